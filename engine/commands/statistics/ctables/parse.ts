import type { Dictionary } from '../../../data/dictionary';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands } from '../../../syntax/subcommands';
import { parseVariable } from '../../../syntax/variable-lists';
import {
  SUBCOMMANDS,
  type ComparisonOptions,
  type CtablesOptions,
  type TableRequest,
  type TestOptions,
} from './options';
import { parseSubjectNames, parseTableExpression } from './parse-axis';
import {
  parseCategories,
  parsePostcompute,
  parsePostcomputeProperties,
  parseSettings,
  parseYes,
  type Postcomputes,
} from './parse-categories';

const AXES = { ROW: 'rows', COLUMN: 'columns', LAYER: 'layers' } as const;
const DEFAULT_SMALL_COUNT = 5;
const SIGNIFICANCE_LEVEL = { above: 0, below: 1 };

function parseFormatSettings(cursor: Cursor, options: CtablesOptions, session: Session): void {
  let hasWidth = false;
  const width = (): void => {
    if (cursor.match('DEFAULT')) return;
    cursor.number({ min: 0 });
    hasWidth = true;
  };
  parseSettings(cursor, {
    EMPTY() {
      if (cursor.isString()) options.empty = { text: cursor.string() };
      else options.empty = cursor.keyword(['ZERO', 'BLANK']) === 'ZERO' ? 'ZERO' : { text: '' };
    },
    MISSING: () => (options.missingText = cursor.string()),
    MINCOLWIDTH: width,
    MAXCOLWIDTH: width,
    UNITS: () => cursor.keyword(['POINTS', 'INCHES', 'CM']),
  });
  if (hasWidth) session.note('MINCOLWIDTH and MAXCOLWIDTH are not applied: each column is fitted to its contents.');
}

function parseHeadings(cursor: Cursor, dictionary: Dictionary, { headings }: CtablesOptions): void {
  cursor.expect('VARIABLES');
  cursor.match('=');
  const names = parseSubjectNames(cursor, dictionary);
  cursor.expect('DISPLAY');
  cursor.match('=');
  const display = cursor.keyword(['DEFAULT', 'NAME', 'LABEL', 'BOTH', 'NONE']);
  for (const name of names) headings.set(name, display);
}

function parseMove(cursor: Cursor): TableRequest['move'] {
  const start = cursor.position;
  const which = cursor.keyword(SUBCOMMANDS.CLABELS.keywords);
  if (which === 'AUTO') return undefined;
  cursor.match('=');
  const [from, opposite] = which === 'ROWLABELS' ? (['rows', 'columns'] as const) : (['columns', 'rows'] as const);
  const to = cursor.keyword(['OPPOSITE', 'LAYER']) === 'LAYER' ? 'layers' : opposite;
  if (!cursor.atSlashOrEnd) cursor.fail('CLABELS moves the categories of either the rows or the columns, not both.');
  return { from, to, location: cursor.location(start) };
}

function parseTitles(cursor: Cursor, { titles }: TableRequest): void {
  const lines = (): string => {
    const all = [cursor.string()];
    while (cursor.isString()) all.push(cursor.string());
    return all.join('\n');
  };
  parseSettings(cursor, {
    TITLE: () => (titles.TITLE = lines()),
    CAPTION: () => (titles.CAPTION = lines()),
    CORNER: () => (titles.CORNER = lines()),
  });
}

function defaultTest(): TestOptions {
  return { alphas: [0.05], includeSets: true, useSubtotals: false };
}

function testSettings(cursor: Cursor, test: TestOptions): Record<string, () => unknown> {
  return {
    ALPHA: () => (test.alphas = [cursor.number(SIGNIFICANCE_LEVEL)]),
    INCLUDEMRSETS: () => (test.includeSets = parseYes(cursor)),
    CATEGORIES: () => (test.useSubtotals = cursor.keyword(['ALLVISIBLE', 'SUBTOTALS']) === 'SUBTOTALS'),
  };
}

function parseIndependenceTest(cursor: Cursor): TestOptions {
  const test = defaultTest();
  parseSettings(cursor, { TYPE: () => cursor.keyword(['CHISQUARE']), ...testSettings(cursor, test) });
  return test;
}

function parseComparison(cursor: Cursor): ComparisonOptions {
  const start = cursor.position;
  const test: ComparisonOptions = {
    ...defaultTest(),
    ...{ type: 'PROP', adjustment: 'BONFERRONI', poolAllColumns: true },
    ...{ merge: false, apaStyle: false, showSignificance: false },
  };
  let style: 'APA' | 'SIMPLE' | undefined;
  parseSettings(cursor, {
    ...testSettings(cursor, test),
    TYPE: () => (test.type = cursor.keyword(['PROP', 'MEAN'])),
    ALPHA() {
      test.alphas = [cursor.number(SIGNIFICANCE_LEVEL)];
      cursor.match(',');
      if (cursor.isNumber()) test.alphas.push(cursor.number(SIGNIFICANCE_LEVEL));
      test.alphas.sort((a, b) => a - b);
    },
    ADJUST: () => (test.adjustment = cursor.keyword(['BONFERRONI', 'BH', 'NONE'])),
    ORIGIN: () => cursor.keyword(['COLUMN']),
    MEANSVARIANCE: () => (test.poolAllColumns = cursor.keyword(['ALLCATS', 'TESTEDCATS']) === 'ALLCATS'),
    MERGE: () => (test.merge = parseYes(cursor)),
    STYLE: () => (style = cursor.keyword(['APA', 'SIMPLE'] as const)),
    SHOWSIG: () => (test.showSignificance = parseYes(cursor)),
  });
  if (style === 'APA' && !test.merge) cursor.fail('STYLE=APA marks the main table, so it needs MERGE=YES.', start);
  if (test.showSignificance && test.merge) {
    cursor.fail('SHOWSIG=YES needs a table of its own for the results, so it needs MERGE=NO.', start);
  }
  if (style === 'APA' && test.alphas.length > 1) cursor.fail('STYLE=APA shows one significance level, not two.', start);
  test.apaStyle = test.merge && style !== 'SIMPLE' && test.alphas.length === 1;
  return test;
}

function newTable(cursor: Cursor, dictionary: Dictionary): TableRequest {
  return {
    ...parseTableExpression(cursor, dictionary),
    categories: new Map(),
    summaryPosition: 'columns',
    showSummaryLabels: true,
    titles: {},
    confidence: 95,
    comparisons: [],
  };
}

export function parseCtables(cursor: Cursor, session: Session): CtablesOptions {
  const { dictionary } = session;
  const options: CtablesOptions = { tables: [], headings: new Map(), countDuplicates: false, listwise: false };
  const postcomputes: Postcomputes = new Map();
  let subcommand = { name: '', position: 0 };
  const ofTable = (parse: (table: TableRequest) => unknown) => (): void => {
    const { name, position } = subcommand;
    parse(options.tables.at(-1) ?? cursor.fail(`${name} must follow the TABLE subcommand that it is for.`, position));
  };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      FORMAT: () => parseFormatSettings(cursor, options, session),
      VLABELS: () => parseHeadings(cursor, dictionary, options),
      MRSETS: () => parseSettings(cursor, { COUNTDUPLICATES: () => (options.countDuplicates = parseYes(cursor)) }),
      SMISSING: (reader) => (options.listwise = reader.keyword() === 'LISTWISE'),
      PCOMPUTE: () => parsePostcompute(cursor, postcomputes),
      PPROPERTIES: () => parsePostcomputeProperties(cursor, postcomputes),
      WEIGHT() {
        cursor.expect('VARIABLE');
        cursor.match('=');
        options.weight = parseVariable(cursor, dictionary, { type: 'numeric', scratch: false });
      },
      HIDESMALLCOUNTS() {
        options.smallCount = DEFAULT_SMALL_COUNT;
        parseSettings(cursor, { COUNT: () => (options.smallCount = cursor.integer({ min: 2 })) });
      },
      TABLE: () => options.tables.push(newTable(cursor, dictionary)),
      SLABELS: ofTable((table) =>
        parseSettings(cursor, {
          POSITION: () => (table.summaryPosition = AXES[cursor.keyword(['COLUMN', 'ROW', 'LAYER'])]),
          VISIBLE: () => (table.showSummaryLabels = parseYes(cursor)),
        }),
      ),
      CLABELS: ofTable((table) => (table.move = parseMove(cursor))),
      CATEGORIES: ofTable((table) => parseCategories(cursor, dictionary, postcomputes, table.categories)),
      TITLES: ofTable((table) => parseTitles(cursor, table)),
      CRITERIA: ofTable((table) =>
        parseSettings(cursor, { CILEVEL: () => (table.confidence = cursor.number({ above: 0, below: 100 })) }),
      ),
      SIGTEST: ofTable((table) => (table.independence = parseIndependenceTest(cursor))),
      COMPARETEST: ofTable((table) => {
        const test = parseComparison(cursor);
        table.comparisons = [...table.comparisons.filter(({ type }) => type !== test.type), test];
      }),
    },
    { onName: (name, position) => (subcommand = { name, position }) },
  );
  if (!options.tables.length) cursor.fail('A TABLE subcommand is needed, such as /TABLE sex BY region.');
  return options;
}
