import {
  normalScore,
  proportionOf,
  rankAt,
  savageScore,
  type FractionRule,
  type Place,
  type TieRule,
} from '../../numerics/rank-scores';
import { sortOrder } from '../../numerics/sort-order';
import { variableCell } from '../../output/cell';
import type { PivotTable } from '../../output/pivot-table';
import type { Cases } from '../../runtime/cases/cases';
import { procedure, type NewColumn, type ProcedureContext } from '../../runtime/procedure';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { atVariables, parseNewNames, parseVariables } from '../../syntax/variable-lists';
import { format, type Format } from '../../values/format';
import { foldName, nameFault } from '../../values/names';
import { UserError } from '../../values/user-error';
import { sameValue } from '../../values/value';
import { createVariable, isNumeric, type Variable } from '../../values/variable';

const INTO = '[INTO var_list]';

const SUBCOMMANDS = {
  VARIABLES: {
    usage: 'var_list [(A | D)]... [BY var_list]',
    summary: 'The variables to rank, and the groups to rank within.',
  },
  RANK: { usage: INTO, summary: 'Saves the rank. This is the default.' },
  NTILES: { usage: `(k) ${INTO}`, summary: 'Saves which of k equal parts the case is in.' },
  NORMAL: { usage: INTO, summary: 'Saves the normal score of the proportion.' },
  PERCENT: { usage: INTO, summary: 'Saves the rank as a percentage of the cases.' },
  RFRACTION: { usage: INTO, summary: 'Saves the rank as a fraction of the cases.' },
  PROPORTION: { usage: INTO, summary: 'Saves an estimate of the cumulative proportion.' },
  N: { usage: INTO, summary: 'Saves the number of cases in the group.' },
  SAVAGE: { usage: INTO, summary: 'Saves the exponential score.' },
  TIES: { keywords: ['MEAN', 'LOW', 'HIGH', 'CONDENSE'], summary: 'The rank that equal values share.' },
  FRACTION: { keywords: ['BLOM', 'TUKEY', 'VW', 'RANKIT'], summary: 'The formula of PROPORTION and NORMAL.' },
  PRINT: { keywords: ['YES', 'NO'], summary: 'Whether to list the new variables.' },
  MISSING: { keywords: ['EXCLUDE', 'INCLUDE'], summary: 'Whether user-missing values are ranked.' },
} as const satisfies Subcommands;

interface ScoreRules {
  readonly fraction: FractionRule;
  readonly parts: number;
}

interface RankFunction {
  readonly print: Format;
  score(rank: number, place: Place, rules: ScoreRules): number;
}

const FUNCTIONS = {
  RANK: { print: format('F', 9, 3), score: (rank) => rank },
  NTILES: {
    print: format('F', 3),
    score: (rank, { total }, { parts }) => Math.floor((rank * parts) / (total + 1)) + 1,
  },
  NORMAL: {
    print: format('F', 6, 4),
    score: (rank, { total }, { fraction }) => normalScore(proportionOf(rank, total, fraction)),
  },
  PERCENT: { print: format('F', 6, 2), score: (rank, { total }) => (rank * 100) / total },
  RFRACTION: { print: format('F', 6, 4), score: (rank, { total }) => rank / total },
  PROPORTION: {
    print: format('F', 6, 4),
    score: (rank, { total }, { fraction }) => proportionOf(rank, total, fraction),
  },
  N: { print: format('F', 6), score: (_, { total }) => total },
  SAVAGE: { print: format('F', 8, 4), score: (_, place) => savageScore(place) },
} as const satisfies Record<string, RankFunction>;

type FunctionName = keyof typeof FUNCTIONS;

interface Ranked {
  readonly variable: Variable;
  readonly descending: boolean;
}

interface Request {
  readonly name: FunctionName;
  readonly parts: number;
  readonly into: readonly string[];
}

interface Options {
  readonly ranked: readonly Ranked[];
  readonly groups: readonly Variable[];
  /** Each with one new variable for each ranked one. */
  readonly requests: readonly (Request & { readonly targets: readonly Variable[] })[];
  readonly ties: TieRule;
  readonly fraction: FractionRule;
  readonly print: boolean;
  readonly includeUserMissing: boolean;
}

function* defaultNames(name: FunctionName, source: Variable): Iterable<string> {
  yield name[0] + source.name;
  for (let i = 1; i <= 999; i++) yield name.slice(0, 3) + `${i}`.padStart(3, '0');
  for (let i = 1; i <= 99; i++) yield `RNK${name.slice(0, 2)}${`${i}`.padStart(2, '0')}`;
}

function parseRanked(cursor: Cursor, { dictionary }: ProcedureContext): Ranked[] {
  const ranked: Ranked[] = [];
  do {
    const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
    const order = cursor.is('(') ? cursor.parenthesized(() => cursor.keyword(['A', 'D', 'UP', 'DOWN'])) : 'A';
    for (const variable of variables) ranked.push({ variable, descending: order[0] === 'D' });
  } while (atVariables(cursor, dictionary));
  return ranked;
}

function parseRank(cursor: Cursor, context: ProcedureContext): Options {
  const { dictionary } = context;
  const chosen = { ties: 'MEAN' as TieRule, fraction: 'BLOM' as FractionRule, print: true, includeUserMissing: false };
  const requests: Request[] = [];
  let [ranked, groups]: [Ranked[], Variable[]] = [[], []];
  const claimed = new Set<string>();
  const claim = (name: string): boolean => {
    const isFree = !dictionary.lookup(name) && !claimed.has(foldName(name)) && !nameFault(name);
    if (isFree) claimed.add(foldName(name));
    return isFree;
  };
  const request = (name: FunctionName) => (): void => {
    const parts = name === 'NTILES' ? cursor.parenthesized(() => cursor.integer({ min: 1 })) : 0;
    const start = cursor.position;
    const into = cursor.match('INTO') ? parseNewNames(cursor) : [];
    if (into.length > ranked.length) cursor.fail('INTO names more variables than there are to rank.', start);
    for (const target of into) if (!claim(target)) cursor.fail(`There is already a variable "${target}".`, start);
    requests.push({ name, parts, into });
  };
  const functions = Object.fromEntries(Object.keys(FUNCTIONS).map((name) => [name, request(name as FunctionName)]));
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      ...(functions as Record<FunctionName, () => void>),
      VARIABLES() {
        if (ranked.length) cursor.fail('RANK takes one list of variables.');
        ranked = parseRanked(cursor, context);
        groups = cursor.match('BY') ? parseVariables(cursor, dictionary) : [];
      },
      TIES: ({ keyword }) => (chosen.ties = keyword()),
      FRACTION: ({ keyword }) => (chosen.fraction = keyword()),
      PRINT: ({ matchKeyword }) => (chosen.print = matchKeyword() !== 'NO'),
      MISSING: ({ keyword }) => (chosen.includeUserMissing = keyword() === 'INCLUDE'),
    },
    { implicit: 'VARIABLES', dictionary },
  );
  if (!ranked.length) cursor.expected('the variables to rank');
  if (!requests.length) requests.push({ name: 'RANK', parts: 0, into: [] });

  const freeName = (name: FunctionName, source: Variable): string => {
    for (const candidate of defaultNames(name, source)) if (claim(candidate)) return candidate;
    throw new UserError(`Every default name for ${name} of "${source.name}" is taken. Give a name with INTO.`);
  };
  const within = groups.length ? ` by ${groups.map((group) => group.name).join(' ')}` : '';
  const targetsOf = ({ name, into }: Request): Variable[] =>
    ranked.map(({ variable }, i) =>
      createVariable(into[i] ?? freeName(name, variable), 0, {
        print: FUNCTIONS[name].print,
        label: `${name} of ${variable.name}${within}`,
        measure: name === 'N' ? 'scale' : 'ordinal',
      }),
    );
  return { ...chosen, ranked, groups, requests: requests.map((own) => ({ ...own, targets: targetsOf(own) })) };
}

function createdTable({ ranked, groups, requests, fraction }: Options, context: ProcedureContext): PivotTable {
  const table = context.table('Variables Created by RANK');
  const column = table
    .columns('New Variable')
    .addAll({ target: 'New Variable', name: 'Function', fraction: 'Fraction', groups: 'Grouping Variables' });
  const rows = table.rows('Existing Variable', { showName: true });
  for (const { name, targets } of requests) {
    ranked.forEach(({ variable }, i) => {
      const row = rows.add(variableCell(variable));
      table.put([row, column.target], targets[i].name);
      table.put([row, column.name], name);
      if (name === 'NORMAL' || name === 'PROPORTION') table.put([row, column.fraction], fraction);
      if (groups.length) table.put([row, column.groups], groups.map((group) => group.name).join(' '));
    });
  }
  return table.build();
}

/** Where the run of equal keys that begins at `start` ends. */
function endOfRun(keys: readonly Float64Array[], order: Uint32Array, start: number, limit: number): number {
  for (let end = start + 1; end < limit; end++) {
    for (let k = 0; k < keys.length; k++) if (!sameValue(keys[k][order[end]], keys[k][order[start]])) return end;
  }
  return limit;
}

function indexesOfNumbers(values: Float64Array): Uint32Array {
  const indexes = new Uint32Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) indexes[count++] = i;
  return indexes.subarray(0, count);
}

/** A missing value of a grouping variable is a group like any other. */
function groupKeysOf(cases: Cases, { groups }: Options): readonly Float64Array[] {
  const everything = { includeUserMissing: true };
  const inputs = groups.map((group) => (isNumeric(group) ? group : cases.factor(group, everything)));
  return groups.length ? cases.collect(inputs, everything).columns : [];
}

function rankVariable(
  cases: Cases,
  index: number,
  groupKeys: readonly Float64Array[],
  options: Options,
  column: NewColumn,
): void {
  const { variable, descending } = options.ranked[index];
  const { columns: valueKey, weights, rows } = cases.collect([variable], options);
  const ranked = indexesOfNumbers(valueKey[0]);
  const order = groupKeys.reduce(
    (sorted, key) => sortOrder(key, false, sorted),
    sortOrder(valueKey[0], descending, ranked),
  );
  const { length } = order;
  const outputs = options.requests.map(({ name, parts, targets }) => ({
    score: (FUNCTIONS[name] as RankFunction).score,
    rules: { parts, fraction: options.fraction },
    values: column(targets[index]),
  }));
  const weightOf = (from: number, to: number): number => {
    let sum = 0;
    for (let i = from; i < to; i++) sum += weights[order[i]];
    return sum;
  };
  for (let start = 0; start < length;) {
    const groupEnd = endOfRun(groupKeys, order, start, length);
    const place: Place = { before: 0, weight: 0, total: weightOf(start, groupEnd), ordinal: 0 };
    while (start < groupEnd) {
      const end = endOfRun(valueKey, order, start, groupEnd);
      place.before += place.weight;
      place.weight = weightOf(start, end);
      place.ordinal++;
      const rank = rankAt(place, options.ties);
      for (const { score, rules, values } of outputs) {
        const value = score(rank, place, rules);
        for (let i = start; i < end; i++) values[rows[order[i]]] = value;
      }
      start = end;
    }
  }
}

export const rank = procedure({
  name: 'RANK',
  summary: 'Saves ranks, or scores made from them, as new variables.',
  subcommands: SUBCOMMANDS,
  example: 'RANK income (D) BY region /NTILES(4) INTO quartile.',
  parse: parseRank,
  introduce: (options, context) => (options.print ? [createdTable(options, context)] : []),
  compute: () => undefined,
  present: () => [],
  save({ cases }, options, column) {
    const groupKeys = groupKeysOf(cases, options);
    options.ranked.forEach((_, i) => rankVariable(cases, i, groupKeys, options, column));
  },
});
