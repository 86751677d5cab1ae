import { numberCell, valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories } from '../../../output/table-builder';
import { Cases, type Input } from '../../../runtime/cases/cases';
import { Factor } from '../../../runtime/cases/factor';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariables } from '../../../syntax/variable-lists';
import { isMissing } from '../../../values/missing';
import { UserError } from '../../../values/user-error';
import { isNumeric, type Variable } from '../../../values/variable';
import { breakDown, marginOf, type Group } from '../describe/breakdown';
import { groupBy } from '../describe/cell-index';
import { parseLines, variableText } from '../describe/labels';
import { ANOVA_KEYWORDS, anovaRequestOf, anovasOf, anovaTables, type AnovaRequest } from './anova';
import {
  CELL_KEYWORDS,
  CELL_STATISTICS,
  DEFAULT_CELLS,
  parseCells,
  putCellStatistic,
  type CellKeyword,
} from './cell-statistics';
import { caseSummaryTable, hasValidCases, joinNames, parseBreakdowns, type Report, type ReportRequest } from './report';

const MAX_LISTED_CELLS = 2_000_000;

const SUBCOMMANDS = {
  TABLES: {
    usage: 'var_list [BY var_list] ...',
    summary: 'The variables to list and summarise, and the layers of groups.',
  },
  CELLS: { keywords: CELL_KEYWORDS, summary: 'The statistics to show for each group, in the order given.' },
  FORMAT: {
    keywords: ['NOLIST', 'LIST', 'VALIDLIST', 'CASENUM', 'NOCASENUM', 'TOTAL', 'NOTOTAL', 'LIMIT'],
    summary: 'Whether to list the cases, with their numbers, and to show totals. LIMIT=n uses the first n cases only.',
  },
  TITLE: { usage: "'text' ...", summary: 'The title of the table.' },
  FOOTNOTE: { usage: "'text' ...", summary: 'The caption of the table.' },
  STATISTICS: {
    keywords: ANOVA_KEYWORDS,
    summary: 'An analysis of variance by the first layer, with a test of linearity.',
  },
  MISSING: {
    keywords: ['VARIABLE', 'TABLE', 'EXCLUDE', 'INCLUDE', 'DEPENDENT'],
    summary: 'TABLE leaves out a case that lacks any variable. DEPENDENT keeps user-missing values as groups.',
  },
} as const satisfies Subcommands;

interface Options {
  readonly requests: ReportRequest[];
  cells: readonly CellKeyword[];
  list: 'NOLIST' | 'LIST' | 'VALIDLIST';
  caseNumbers: boolean;
  totals: boolean;
  limit: number;
  title: string;
  footnote?: string;
  anova: AnovaRequest;
  listwise: boolean;
  userMissing: 'EXCLUDE' | 'INCLUDE' | 'DEPENDENT';
  /** What a listed missing value shows as. */
  missingText?: string;
}

interface Listing extends Report {
  readonly cases: Cases;
  readonly inputs: readonly Input[];
  readonly isLimited: boolean;
  /** The rows to list in each group, under its codes joined by commas. */
  readonly listed: ReadonlyMap<string, readonly number[]>;
}

function parseFormat(cursor: Cursor, options: Options): void {
  for (; !cursor.atSlashOrEnd; cursor.match(',')) {
    const keyword = cursor.keyword(SUBCOMMANDS.FORMAT.keywords);
    if (keyword === 'CASENUM' || keyword === 'NOCASENUM') options.caseNumbers = keyword === 'CASENUM';
    else if (keyword === 'TOTAL' || keyword === 'NOTOTAL') options.totals = keyword === 'TOTAL';
    else if (keyword !== 'LIMIT') options.list = keyword;
    else {
      cursor.match('=');
      options.limit = cursor.integer({ min: 1 });
    }
  }
}

function parseMissing(cursor: Cursor, options: Options): void {
  for (; !cursor.atSlashOrEnd; cursor.match(',')) {
    const keyword = cursor.keyword(SUBCOMMANDS.MISSING.keywords);
    if (keyword === 'VARIABLE' || keyword === 'TABLE') options.listwise = keyword === 'TABLE';
    else options.userMissing = keyword;
    if (keyword === 'EXCLUDE' && cursor.isString()) options.missingText = cursor.string();
  }
}

function parseSummarize(cursor: Cursor, { dictionary }: ProcedureContext): Options {
  const options: Options = {
    requests: [],
    cells: DEFAULT_CELLS,
    list: 'NOLIST',
    caseNumbers: true,
    totals: true,
    limit: Infinity,
    title: 'Case Summaries',
    anova: 'NONE',
    listwise: false,
    userMissing: 'EXCLUDE',
  };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      TABLES: () =>
        options.requests.push({
          dependents: parseVariables(cursor, dictionary),
          breakdowns: parseBreakdowns(cursor, dictionary),
        }),
      CELLS: () => (options.cells = parseCells(cursor)),
      FORMAT: () => parseFormat(cursor, options),
      TITLE: () => (options.title = parseLines(cursor)),
      FOOTNOTE: () => (options.footnote = parseLines(cursor)),
      STATISTICS: (reader) => (options.anova = anovaRequestOf(reader.keywords())),
      MISSING: () => parseMissing(cursor, options),
    },
    { implicit: 'TABLES', dictionary },
  );
  if (!options.requests.length) cursor.fail('Name the variables to summarise, as in SUMMARIZE income BY region.');
  return options;
}

function firstCases(cases: Cases, limit: number): Cases {
  if (cases.count <= limit) return cases;
  const { rows } = cases.collect([]);
  return new Cases(cases.dataset, { start: rows[0], end: rows[limit] }, cases.splitValues);
}

function rowsToList(
  cases: Cases,
  inputs: readonly Input[],
  factors: readonly Factor[],
  options: Options,
): Map<string, number[]> {
  const listed = new Map<string, number[]>();
  if (options.list === 'NOLIST') return listed;
  if (cases.count * inputs.length > MAX_LISTED_CELLS) {
    throw new UserError(
      `This would list more than ${MAX_LISTED_CELLS} values. Add LIMIT=100 to /FORMAT, or use NOLIST.`,
    );
  }
  const scan = {
    includeUserMissing: options.userMissing === 'INCLUDE',
    listwise: options.list === 'VALIDLIST' && options.listwise,
  };
  cases.scan([...factors, ...inputs], scan, ({ columns, rows }) => {
    rows.forEach((row, i) => {
      const values = columns.map((column) => column[i]);
      if (options.list === 'VALIDLIST' && values.slice(factors.length).every(Number.isNaN)) return;
      const key = values.slice(0, factors.length).join();
      if (!listed.get(key)?.push(row)) listed.set(key, [row]);
    });
  });
  return listed;
}

function listingOf(
  all: Cases,
  dependents: readonly Variable[],
  variables: readonly Variable[],
  options: Options,
): Listing {
  const { cells, listwise, userMissing } = options;
  const cases = firstCases(all, options.limit);
  const includeUserMissing = userMissing === 'INCLUDE';
  const factors = variables.map((variable) =>
    cases.factor(variable, { includeUserMissing: userMissing !== 'EXCLUDE' }),
  );
  const inputs = dependents.map((variable) =>
    isNumeric(variable) ? variable : cases.factor(variable, { includeUserMissing }),
  );
  const keepCases = cells.some((keyword) => CELL_STATISTICS[keyword].needsCases);
  const listed = rowsToList(cases, inputs, factors, options);
  const groups = breakDown(cases, inputs, factors, { includeUserMissing, listwise, keepCases }).filter(
    (group) => hasValidCases(group) || listed.has(group.codes.join()),
  );
  return {
    dependents,
    factors,
    groups,
    totalWeight: cases.totalWeight,
    cases,
    inputs,
    listed,
    isLimited: cases !== all,
  };
}

function summariesTable(listing: Listing, options: Options, context: ProcedureContext): PivotTable {
  const { dependents, factors, inputs, cases, listed } = listing;
  const { cells, list, missingText } = options;
  const table = context.table(options.title);
  const captions = [options.footnote, listing.isLimited && `Limited to the first ${options.limit} cases.`].filter(
    Boolean,
  );
  if (captions.length) table.caption = captions.join('\n');
  if (factors.length) table.corner = factors.map(({ variable }) => variableText(variable, context)).join(', ');
  const columns = table.columns('Variables');
  const caseNumber = columns.add('Case Number', 'integer');
  const leaves = dependents.map((variable) => columns.add(variableCell(variable)));
  const [whole] = marginOf(listing.groups, () => false);

  const addStatistics = (rows: Categories, { summaries }: Group): void => {
    for (const keyword of cells) {
      const row = rows.add(CELL_STATISTICS[keyword].label);
      dependents.forEach((variable, i) => {
        const input = inputs[i];
        const levels = input instanceof Factor ? input.levels : undefined;
        putCellStatistic(table, [row, leaves[i]], keyword, {
          variable,
          summary: summaries[i],
          whole: whole.summaries[i],
          extraDecimals: 2,
          levels,
        });
      });
    }
  };
  const addCase = (rows: Categories, dataRow: number, index: number): void => {
    const row = rows.add(numberCell(index + 1, table.style('integer')));
    if (options.caseNumbers) table.put([row, caseNumber], dataRow + 1);
    dependents.forEach((variable, i) => {
      const value = cases.dataset.value(variable, dataRow);
      table.put(
        [row, leaves[i]],
        missingText !== undefined && isMissing(variable.missing, value) ? missingText : valueCell(variable, value),
      );
    });
  };
  const addLayer = (rows: Categories, groups: readonly Group[], depth: number): void => {
    if (depth === factors.length) {
      listed.get(groups[0].codes.join())?.forEach((dataRow, index) => addCase(rows, dataRow, index));
      if (cells.length) addStatistics(list === 'NOLIST' ? rows : rows.group('Total'), groups[0]);
      return;
    }
    const { variable, levels } = factors[depth];
    for (const members of groupBy(groups, ({ codes }) => [codes[depth]])) {
      addLayer(rows.group(valueCell(variable, levels[members[0].codes[depth]])), members, depth + 1);
    }
    if (options.totals && cells.length) addStatistics(rows.group('Total'), marginOf(groups, () => false)[0]);
  };
  addLayer(table.rows('Cases'), listing.groups, 0);
  return table.build();
}

function* presentSummarize(
  listings: readonly Listing[],
  options: Options,
  context: ProcedureContext,
): Generator<PivotTable> {
  const { cells, list, anova } = options;
  yield caseSummaryTable(listings, context);
  for (const listing of listings) {
    const { dependents, factors, groups } = listing;
    if (!groups.length)
      context.warn(`There is no summary of ${joinNames(dependents, factors)}, because it has no valid cases.`);
    else if (cells.length || list !== 'NOLIST') yield summariesTable(listing, options, context);
    if (groups.length && anova !== 'NONE')
      yield* anovaTables(anovasOf(dependents, factors, groups, context), anova, context);
  }
}

export const summarize = procedure<Options, Listing[]>({
  name: 'SUMMARIZE',
  summary: 'Lists cases in groups, with statistics for each group.',
  example: 'SUMMARIZE name income BY region /FORMAT=VALIDLIST LIMIT=100 /CELLS=COUNT MEAN.',
  subcommands: SUBCOMMANDS,
  parse: parseSummarize,
  compute: (cases, options) =>
    options.requests.flatMap(({ dependents, breakdowns }) =>
      breakdowns.map((variables) => listingOf(cases, dependents, variables, options)),
    ),
  present: presentSummarize,
});
