import { textCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Cases } from '../../../runtime/cases/cases';
import type { Factor } from '../../../runtime/cases/factor';
import { procedure, type GroupResult, type ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { addFactorRows, breakDown, marginOf } from '../describe/breakdown';
import { groupText } from '../describe/labels';
import { ANOVA_KEYWORDS, anovaRequestOf, anovasOf, anovaTables, type AnovaRequest } from './anova';
import {
  CELL_KEYWORDS,
  CELL_STATISTICS,
  DEFAULT_CELLS,
  isSpssStatistic,
  parseCells,
  putCellStatistic,
  type CellKeyword,
} from './cell-statistics';
import { caseSummaryTable, hasValidCases, joinNames, parseBreakdowns, type Report, type ReportRequest } from './report';

const SUBCOMMANDS = {
  TABLES: { usage: 'var_list [BY var_list] ...', summary: 'The variables to summarise, and the layers of groups.' },
  CELLS: { keywords: CELL_KEYWORDS, summary: 'The statistics to show for each group, in the order given.' },
  STATISTICS: {
    keywords: ANOVA_KEYWORDS,
    summary: 'An analysis of variance by the first layer, with a test of linearity.',
  },
  MISSING: {
    keywords: ['TABLE', 'INCLUDE', 'DEPENDENT'],
    summary: 'INCLUDE counts all user-missing values as valid, and DEPENDENT those of the dependent variables.',
  },
} as const satisfies Subcommands;

interface Options {
  readonly requests: ReportRequest[];
  cells: readonly CellKeyword[];
  anova?: AnovaRequest;
  missing: 'TABLE' | 'INCLUDE' | 'DEPENDENT';
}

/** The reports of each request. */
type Result = Report[][];

function parseMeans(cursor: Cursor, { dictionary }: ProcedureContext): Options {
  const options: Options = { requests: [], cells: DEFAULT_CELLS, missing: 'TABLE' };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      TABLES() {
        const dependents = parseVariables(cursor, dictionary, { type: 'numeric' });
        options.requests.push({ dependents, breakdowns: parseBreakdowns(cursor, dictionary) });
      },
      CELLS: () => (options.cells = parseCells(cursor)),
      STATISTICS: (reader) => (options.anova = anovaRequestOf(reader.keywords())),
      MISSING: (reader) => (options.missing = reader.keywords().at(-1) ?? 'TABLE'),
    },
    { implicit: 'TABLES', dictionary },
  );
  if (!options.requests.length) cursor.fail('Name the variables to summarise, as in MEANS income BY region.');
  return options;
}

function computeMeans(cases: Cases, { requests, cells, missing }: Options): Result {
  const known = new Map<Variable, Factor>();
  const factorOf = (variable: Variable): Factor => {
    if (!known.has(variable))
      known.set(variable, cases.factor(variable, { includeUserMissing: missing === 'INCLUDE' }));
    return known.get(variable)!;
  };
  const scan = {
    includeUserMissing: missing !== 'TABLE',
    keepCases: cells.some((keyword) => CELL_STATISTICS[keyword].needsCases),
  };
  return requests.map(({ dependents, breakdowns }) =>
    breakdowns.map((variables) => {
      const factors = variables.map(factorOf);
      const groups = breakDown(cases, dependents, factors, scan).filter(hasValidCases);
      return { dependents, factors, groups, totalWeight: cases.totalWeight };
    }),
  );
}

function reportTable(
  { dependents, factors, groups }: Report,
  { cells, anova }: Options,
  context: ProcedureContext,
): PivotTable {
  const several = dependents.length > 1;
  const table = context.table(several ? joinNames(dependents, factors) : 'Report');
  const placeOf = addFactorRows(table, factors);
  const variables = table.columns('Dependent Variables', { hideLabels: !several });
  const variableLeaves = dependents.map((variable) => variables.add(variableCell(variable)));
  const statistics = table.dimension(several ? 'rows' : 'columns', 'Statistics');
  const statisticLeaves = cells.map((keyword) => statistics.add(CELL_STATISTICS[keyword].label));
  const extraDecimals = anova || cells.some(isSpssStatistic) ? 2 : 0;
  const rounded = dependents.filter(({ print }) => print.type === 'F' && print.decimals + extraDecimals === 0);
  if (rounded.length && cells.some((keyword) => CELL_STATISTICS[keyword].scale === 'average')) {
    const names = rounded.map(({ name }) => name).join(' ');
    table.caption = `Statistics are rounded to each variable's format. For decimals, use FORMATS ${names} (F8.2).`;
  }
  const [whole] = marginOf(groups, () => false);
  for (let kept = 0; kept < 2 ** factors.length; kept++) {
    for (const { codes, summaries } of marginOf(groups, (k) => Boolean(kept & (1 << k)))) {
      const place = placeOf(codes);
      dependents.forEach((variable, i) => {
        const subject = { variable, summary: summaries[i], whole: whole.summaries[i], extraDecimals };
        cells.forEach((keyword, j) =>
          putCellStatistic(table, [...place, variableLeaves[i], statisticLeaves[j]], keyword, subject),
        );
      });
    }
  }
  return table.build();
}

function* presentMeans(result: Result, options: Options, context: ProcedureContext): Generator<PivotTable> {
  const { cells, anova = 'NONE' } = options;
  for (const reports of result) {
    yield caseSummaryTable(reports, context);
    for (const report of reports) {
      const { dependents, factors, groups } = report;
      if (!groups.length) {
        context.warn(`There is no report of ${joinNames(dependents, factors)}, because it has no valid cases.`);
        continue;
      }
      if (cells.length) yield reportTable(report, options, context);
      if (anova !== 'NONE') yield* anovaTables(anovasOf(dependents, factors, groups, context), anova, context);
    }
  }
}

/** PSPP puts no table of split values before these tables, so each names its group in its caption. */
function* presentLayered(
  groups: readonly GroupResult<Result>[],
  options: Options,
  context: ProcedureContext,
): Generator<PivotTable> {
  for (const { cases, result } of groups) {
    const group = `${groupText(context.dictionary.splits, cases.splitValues, context)}.`;
    for (const table of presentMeans(result, options, context)) {
      yield { ...table, caption: textCell(table.caption?.type === 'text' ? `${group} ${table.caption.text}` : group) };
    }
  }
}

export const means = procedure<Options, Result>({
  name: 'MEANS',
  summary: 'Shows means and other statistics of numeric variables, overall and in groups.',
  example: 'MEANS income BY region BY sex /CELLS=MEAN MEDIAN COUNT.',
  subcommands: SUBCOMMANDS,
  parse: parseMeans,
  compute: computeMeans,
  present: presentMeans,
  presentLayered,
});
