import { Moments, momentsOf } from '../../numerics/moments';
import { valueCell, variableCell } from '../../output/cell';
import type { PivotTable } from '../../output/pivot-table';
import type { Cases } from '../../runtime/cases/cases';
import { validTally } from '../../runtime/cases/tally';
import { procedure, type GroupResult, type NewColumn, type ProcedureContext } from '../../runtime/procedure';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { atVariables, parseNewName, parseVariables } from '../../syntax/variable-lists';
import { foldName, nameFault } from '../../values/names';
import { UserError } from '../../values/user-error';
import { compareStrings, compareValues } from '../../values/value';
import { createVariable, type Variable } from '../../values/variable';
import {
  DEFAULT_MOMENT_KEYWORDS,
  MOMENT_KEYWORDS,
  MOMENT_STATISTICS,
  whyUndefined,
  type MomentKeyword,
} from './describe/moment-statistics';

const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list [(z_name)] ...', summary: 'The variables, with optional names for their z-scores.' },
  MISSING: {
    keywords: ['VARIABLE', 'LISTWISE', 'INCLUDE', 'NOINCLUDE'],
    summary: 'Whether a case is left out for one variable or for all, and whether user-missing values count.',
  },
  FORMAT: {
    keywords: ['LABELS', 'NOLABELS', 'INDEX', 'NOINDEX', 'LINE', 'SERIAL'],
    summary: 'NOLABELS shows variables by name. The other keywords are for line printers and have no effect.',
  },
  SAVE: { summary: 'Adds the z-scores of each variable to the dataset.' },
  STATISTICS: { keywords: [...MOMENT_KEYWORDS, 'DEFAULT', 'ALL'], summary: 'The statistics to show.' },
  SORT: {
    keywords: [...MOMENT_KEYWORDS, 'NAME', 'NONE'],
    usage: 'statistic [(A) | (D)]',
    summary: 'Orders the variables by a statistic or by name.',
  },
} as const satisfies Subcommands;

interface Options {
  variables: Variable[];
  statistics: Set<MomentKeyword>;
  listwise: boolean;
  includeUserMissing: boolean;
  showLabels: boolean;
  sort?: { readonly key: MomentKeyword | 'NAME'; readonly descending: boolean };
  /** The new variable for each one that is standardised. */
  zScores: Map<Variable, Variable>;
}

interface Result {
  readonly moments: readonly Moments[];
  readonly complete: number;
  readonly total: number;
}

function* fallbackNames(): Generator<string> {
  for (let i = 1; i <= 999; i++) yield `ZSC${String(i).padStart(3, '0')}`;
  for (const stem of ['STDZ', 'ZZZZ', 'ZQZQ']) for (let i = 1; i <= 9; i++) yield `${stem}0${i}`;
}

function zScoreVariables(
  variables: readonly Variable[],
  givenNames: ReadonlyMap<Variable, string>,
  { dictionary }: ProcedureContext,
): Map<Variable, Variable> {
  const taken = new Set([...givenNames.values()].map(foldName));
  const isFree = (name: string): boolean => !nameFault(name) && !dictionary.lookup(name) && !taken.has(foldName(name));
  const nameFor = ({ name }: Variable): string => {
    const free = isFree(`Z${name}`) ? `Z${name}` : [...fallbackNames()].find(isFree);
    if (!free) throw new UserError(`No name is left for the z-scores of "${name}". Give one in parentheses after it.`);
    taken.add(foldName(free));
    return free;
  };
  return new Map(
    variables.map((variable) => {
      const label = `Z-score of ${variable.label ?? variable.name}`;
      return [variable, createVariable(givenNames.get(variable) ?? nameFor(variable), 0, { label, measure: 'scale' })];
    }),
  );
}

function parseVariablesAndNames(
  cursor: Cursor,
  { dictionary }: ProcedureContext,
  variables: Set<Variable>,
  zNames: Map<Variable, string>,
): void {
  do {
    const listed = parseVariables(cursor, dictionary, { type: 'numeric' });
    for (const variable of listed) variables.add(variable);
    if (!cursor.match('(')) return;
    const start = cursor.position;
    const name = parseNewName(cursor);
    if (dictionary.lookup(name) || [...zNames.values()].some((other) => foldName(other) === foldName(name))) {
      cursor.fail(`The name "${name}" is taken. Choose another for the z-scores.`, start);
    }
    zNames.set(listed[listed.length - 1], name);
    cursor.expect(')');
    cursor.match(',');
  } while (atVariables(cursor, dictionary));
}

function expandStatistics(keyword: MomentKeyword | 'DEFAULT' | 'ALL'): readonly MomentKeyword[] {
  if (keyword === 'ALL') return MOMENT_KEYWORDS;
  if (keyword === 'DEFAULT') return DEFAULT_MOMENT_KEYWORDS;
  return keyword === 'KURTOSIS' || keyword === 'SKEWNESS' ? [keyword, `SE${keyword}`] : [keyword];
}

function parseDescriptives(cursor: Cursor, context: ProcedureContext): Options {
  const variables = new Set<Variable>();
  const zNames = new Map<Variable, string>();
  const statistics = new Set<MomentKeyword>();
  const options: Omit<Options, 'variables' | 'zScores'> = {
    statistics,
    listwise: false,
    includeUserMissing: false,
    showLabels: true,
  };
  let saveAll = false;
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES: () => parseVariablesAndNames(cursor, context, variables, zNames),
      MISSING(reader) {
        for (const keyword of reader.keywords()) {
          if (keyword === 'VARIABLE' || keyword === 'LISTWISE') options.listwise = keyword === 'LISTWISE';
          else options.includeUserMissing = keyword === 'INCLUDE';
        }
      },
      FORMAT(reader) {
        const keywords = reader.keywords();
        options.showLabels = !keywords.includes('NOLABELS');
        const obsolete = keywords.find((keyword) => keyword === 'INDEX' || keyword === 'SERIAL');
        if (obsolete) context.note(`FORMAT=${obsolete} has no effect: there is one table layout.`);
      },
      SAVE: () => (saveAll = true),
      STATISTICS: (reader) =>
        reader
          .keywords()
          .flatMap(expandStatistics)
          .forEach((keyword) => statistics.add(keyword)),
      SORT(reader) {
        const key = reader.matchKeyword() ?? 'MEAN';
        const direction = cursor.is('(')
          ? cursor.parenthesized(() => cursor.keyword(['A', 'D']))
          : cursor.matchKeyword(['A', 'D']);
        options.sort = key === 'NONE' ? undefined : { key, descending: direction === 'D' };
      },
    },
    { implicit: 'VARIABLES', dictionary: context.dictionary },
  );
  if (!variables.size) cursor.fail('Name the variables to describe, as in DESCRIPTIVES age income.');
  if (!statistics.size) options.statistics = new Set(DEFAULT_MOMENT_KEYWORDS);
  const zScores = zScoreVariables(
    [...variables].filter((variable) => saveAll || zNames.has(variable)),
    zNames,
    context,
  );
  const { session } = context;
  if (zScores.size && session.active.permanent) {
    context.warn('Saving z-scores makes the transformations after TEMPORARY permanent.');
    session.active = { ...session.active, permanent: undefined };
  }
  return { ...options, variables: [...variables], zScores };
}

function momentsOfVariable(
  cases: Cases,
  variable: Variable,
  { includeUserMissing }: Options,
): { moments: Moments; complete: boolean } {
  const tally = cases.byteTally(variable);
  if (tally) {
    const { values, weights } = validTally(tally, variable, includeUserMissing);
    return { moments: momentsOf(values, weights), complete: values.length === tally.values.length };
  }
  const moments = new Moments();
  cases.scan([variable], { includeUserMissing }, ({ columns, weights }) => moments.add(columns[0], weights));
  return { moments, complete: !cases.weight && moments.weight === cases.totalWeight };
}

function computeDescriptives(cases: Cases, options: Options): Result {
  const { variables } = options;
  const total = cases.totalWeight;
  if (options.listwise) {
    const moments = variables.map(() => new Moments());
    cases.scan(variables, options, ({ columns, weights }) => moments.forEach((one, i) => one.add(columns[i], weights)));
    return { moments, total, complete: moments[0].weight };
  }
  const results = variables.map((variable) => momentsOfVariable(cases, variable, options));
  const withGaps = variables.filter((_, i) => !results[i].complete);
  const complete = withGaps.length ? cases.completeWeight(withGaps, options) : total;
  return { moments: results.map((result) => result.moments), total, complete };
}

function displayOrder({ moments }: Result, { variables, sort }: Options): number[] {
  const order = variables.map((_, i) => i);
  if (!sort) return order;
  const { key, descending } = sort;
  const compare = (a: number, b: number): number =>
    key === 'NAME'
      ? compareStrings(foldName(variables[a].name), foldName(variables[b].name))
      : compareValues(MOMENT_STATISTICS[key].of(moments[a]), MOMENT_STATISTICS[key].of(moments[b]));
  return order.sort((a, b) => (descending ? compare(b, a) : compare(a, b)));
}

function descriptivesTable(result: Result, options: Options, context: ProcedureContext): PivotTable {
  const table = context.table('Descriptive Statistics');
  const columns = table.columns('Statistics');
  const count = columns.add('N', 'count');
  const shown = MOMENT_KEYWORDS.filter((keyword) => options.statistics.has(keyword));
  const leaves = shown.map((keyword) => columns.add(MOMENT_STATISTICS[keyword].label));
  const rows = table.rows('Variable');
  for (const index of displayOrder(result, options)) {
    const [variable, moments] = [options.variables[index], result.moments[index]];
    const row = rows.add(variableCell(variable, options.showLabels ? undefined : 'value'));
    table.put([row, count], moments.weight);
    shown.forEach((keyword, i) => {
      const value = MOMENT_STATISTICS[keyword].of(moments);
      const isValue = (keyword === 'MINIMUM' || keyword === 'MAXIMUM') && moments.weight > 0;
      if (isValue) table.put([row, leaves[i]], valueCell(variable, value));
      else table.putOrExplain([row, leaves[i]], value, whyUndefined(moments));
    });
  }
  table.put([rows.add('Valid N (listwise)'), count], result.complete);
  table.put([rows.add('Missing N (listwise)'), count], Math.max(0, result.total - result.complete));
  return table.build();
}

function zScoreTable({ zScores }: Options, context: ProcedureContext): PivotTable {
  const table = context.table('Mapping of Variables to Z-scores');
  const column = table.columns('Names').addAll({ source: 'Source', target: 'Target' });
  const rows = table.rows('Variables', { hideLabels: true });
  for (const [source, target] of zScores) {
    const row = rows.add(source.name);
    table.put([row, column.source], source.name);
    table.put([row, column.target], target.name);
  }
  return table.build();
}

function saveZScores(
  { cases, result }: GroupResult<Result>,
  options: Options,
  column: NewColumn,
  context: ProcedureContext,
): void {
  const { variables, zScores, listwise } = options;
  variables.forEach((variable, index) => {
    const target = zScores.get(variable);
    if (!target) return;
    const scores = column(target);
    const { mean, standardDeviation } = result.moments[index];
    if (!(standardDeviation > 0)) {
      return context.warn(`The z-scores of "${variable.name}" are missing. ${whyUndefined(result.moments[index])}`);
    }
    cases.scan(listwise ? variables : [variable], options, ({ length, columns, rows }) => {
      const values = columns[listwise ? index : 0];
      for (let i = 0; i < length; i++) scores[rows[i]] = (values[i] - mean) / standardDeviation;
    });
  });
}

export const descriptives = procedure<Options, Result>({
  name: 'DESCRIPTIVES',
  summary: 'Shows the mean, spread and shape of numeric variables, and can save their z-scores.',
  example: 'DESCRIPTIVES age income /STATISTICS=MEAN STDDEV SKEWNESS.',
  subcommands: SUBCOMMANDS,
  parse: parseDescriptives,
  introduce: (options, context) => (options.zScores.size ? [zScoreTable(options, context)] : []),
  compute: computeDescriptives,
  present: (result, options, context) => [descriptivesTable(result, options, context)],
  save: saveZScores,
});
