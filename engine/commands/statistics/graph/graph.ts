import type { Chart } from '../../../output/chart';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariable, parseVariables, type VariableLookup } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { parseLines } from '../describe/labels';
import { drawGraph } from './draw';
import { FUNCTION_NAMES, functionOf, parameterFault, type FunctionName, type Measure } from './measures';
import type { Decoration, GraphRequest, Interval, Plot, SummaryPlot } from './request';

const MAX_MATRIX_VARIABLES = 20;
const FUNCTIONS = ['COUNT', 'PCT', 'CUPCT', 'CUFREQ', 'CUSUM', 'VALUE', ...FUNCTION_NAMES] as const;
const SUMMARY_USAGE = 'function[(var_list)] [BY variable [BY variable]]';

const SUBCOMMANDS = {
  BAR: {
    keywords: ['SIMPLE', 'GROUPED', 'STACKED', ...FUNCTIONS],
    usage: `[(kind)]=${SUMMARY_USAGE}`,
    summary: 'A bar chart.',
  },
  LINE: {
    keywords: ['SIMPLE', 'MULTIPLE', ...FUNCTIONS],
    usage: `[(kind)]=${SUMMARY_USAGE}`,
    summary: 'A line chart.',
  },
  PIE: { keywords: FUNCTIONS, usage: 'function[(var_list)] [BY variable]', summary: 'A pie chart.' },
  ERRORBAR: {
    keywords: ['CI', 'STERROR', 'STDDEV'],
    usage: '[(kind n)]=var_list [BY variable [BY variable]]',
    summary: 'Means with their confidence intervals, standard errors or standard deviations.',
  },
  HISTOGRAM: {
    keywords: ['NORMAL'],
    usage: '[(NORMAL)]=variable',
    summary: 'A histogram, with a normal curve if asked.',
  },
  SCATTERPLOT: {
    keywords: ['BIVARIATE', 'OVERLAY', 'MATRIX', 'PAIR'],
    usage: '[(kind)]=var_list [WITH var_list] [BY variable]',
    summary: 'A scatter plot, several in one frame, or a matrix of them.',
  },
  INTERVAL: {
    keywords: ['CI', 'SE', 'STDDEV'],
    usage: 'kind(n)',
    summary: 'Adds error bars to bars or lines of means.',
  },
  PANEL: {
    keywords: ['ROWVAR', 'COLVAR', 'ROWOP', 'COLOP'],
    summary: 'Draws a chart for each combination of some variables.',
  },
  TITLE: { usage: "'text' ...", summary: 'The title.' },
  SUBTITLE: { usage: "'text' ...", summary: 'The subtitle.' },
  FOOTNOTE: { usage: "'text' ...", summary: 'The footnote.' },
  TEMPLATE: { usage: "'file'", summary: 'Chart templates are not applied; a note says so.' },
  MISSING: {
    keywords: ['LISTWISE', 'VARIABLE', 'EXCLUDE', 'INCLUDE', 'REPORT', 'NOREPORT'],
    summary: 'How missing values are left out. REPORT makes categories of them.',
  },
} as const satisfies Subcommands;

/** The keyword in parentheses before a chart's `=`. SPSS's kinds that cannot be drawn are refused by name. */
function parseKind<Kind extends string>(
  cursor: Cursor,
  kinds: readonly Kind[],
  refused: readonly string[] = [],
): Kind | undefined {
  if (!cursor.match('(')) return undefined;
  const start = cursor.position;
  const other = cursor.matchKeyword(refused);
  if (other) cursor.fail(`${other} charts are not supported. Use ${kinds.join(' or ')}.`, start);
  const kind = cursor.keyword(kinds);
  cursor.expect(')');
  cursor.match('=');
  return kind;
}

function parseBy(cursor: Cursor, dictionary: VariableLookup): Variable | undefined {
  return cursor.match('BY') ? parseVariable(cursor, dictionary) : undefined;
}

function measuresOf(name: FunctionName, variables: readonly Variable[], parameters: readonly number[] = []): Measure[] {
  return variables.map((variable) => ({ name, variable, parameters }));
}

function checked(plot: SummaryPlot, cursor: Cursor, start: number): SummaryPlot {
  const { type, measures, category, series } = plot;
  const dimensions = [measures.length > 1, category, series].filter(Boolean).length;
  if (dimensions > (type === 'pie' ? 1 : 2))
    cursor.fail('The chart cannot show so many breakdowns. Use one summary, or one BY less.', start);
  if (!category && measures.includes('COUNT'))
    cursor.fail('Counts need BY and a variable, as in COUNT BY region.', start);
  return plot;
}

function parseSummaryPlot(
  cursor: Cursor,
  dictionary: VariableLookup,
  type: 'bar' | 'line' | 'pie',
  kind?: string,
): Plot {
  const start = cursor.position;
  const variableList = (): Variable[] =>
    cursor.parenthesized(() => parseVariables(cursor, dictionary, { type: 'numeric' }));
  const stacked = kind === 'STACKED';
  if (cursor.match('VALUE')) {
    const variables = variableList();
    if (type === 'pie' && variables.length > 1) cursor.fail('A pie of cases takes one variable.', start);
    return { type: 'cases', shape: type, variables, label: parseBy(cursor, dictionary), stacked };
  }
  const measures: Measure[] = [];
  const names: string[] = [];
  do {
    const at = cursor.position;
    const name = cursor.keyword(FUNCTIONS.filter((keyword) => keyword !== 'VALUE'));
    names.push(name);
    if (name === 'CUSUM') measures.push(...measuresOf('SUM', variableList()));
    else if (
      name === 'COUNT' ||
      name === 'PCT' ||
      name === 'CUPCT' ||
      name === 'CUFREQ' ||
      (name === 'N' && !cursor.is('('))
    )
      measures.push('COUNT');
    else {
      const parameters = functionOf(name).parameterCount ? cursor.parenthesized(() => cursor.numbers()) : [];
      const fault = parameterFault(name, parameters);
      if (fault) cursor.fail(fault, at);
      measures.push(...measuresOf(name, variableList(), parameters));
    }
  } while (cursor.isName() && !cursor.is('=', 1));
  const isSpecial = (name: string): boolean => /^(CU|PCT|COUNT)/.test(name);
  if (new Set(names).size > 1 && names.some(isSpecial))
    cursor.fail(`${names.find(isSpecial)} cannot share a chart with another function.`, start);
  const [category, series] = [parseBy(cursor, dictionary), parseBy(cursor, dictionary)];
  // SPSS, whose syntax names the kind of chart, takes percentages within each series. PSPP takes them of the total.
  const percentOf = !names[0].endsWith('PCT') ? undefined : kind && series ? 'series' : 'total';
  return checked(
    { type, measures, category, series, stacked, percentOf, cumulative: names[0].startsWith('CU') },
    cursor,
    start,
  );
}

function parseIntervalSize(cursor: Cursor, kind: Interval['kind']): Interval {
  const size = cursor.isNumber()
    ? cursor.number({ above: 0, below: kind === 'CI' ? 100 : undefined })
    : kind === 'CI'
      ? 95
      : 2;
  return { kind, size };
}

function parseErrorBars(cursor: Cursor, dictionary: VariableLookup): Plot {
  const interval = cursor.is('(')
    ? cursor.parenthesized(() => parseIntervalSize(cursor, cursor.keyword(SUBCOMMANDS.ERRORBAR.keywords)))
    : parseIntervalSize(cursor, 'CI');
  cursor.match('=');
  const start = cursor.position;
  const measures = measuresOf('MEAN', parseVariables(cursor, dictionary, { type: 'numeric' }));
  const [category, series] = [parseBy(cursor, dictionary), parseBy(cursor, dictionary)];
  return checked({ type: 'error-bar', measures, category, series, interval }, cursor, start);
}

function parseMarkers(cursor: Cursor, context: ProcedureContext): Variable | undefined {
  let series: Variable | undefined;
  for (let variable; (variable = parseBy(cursor, context.dictionary));) {
    if (!cursor.is('(') && !series) series = variable;
    else {
      cursor.parenthesized(() => cursor.keyword(['NAME', 'IDENTIFY']));
      context.note(`The points are not labelled by "${variable.name}".`);
    }
  }
  return series;
}

function parseScatterPlot(cursor: Cursor, context: ProcedureContext): Plot {
  const kind = parseKind(cursor, ['BIVARIATE', 'OVERLAY', 'MATRIX'], ['XYZ']);
  const start = cursor.position;
  const list = (): Variable[] => parseVariables(cursor, context.dictionary, { type: 'numeric', duplicates: 'keep' });
  const xs = list();
  if (kind === 'MATRIX') {
    if (xs.length < 2 || xs.length > MAX_MATRIX_VARIABLES)
      cursor.fail(`A matrix takes 2 to ${MAX_MATRIX_VARIABLES} variables.`, start);
    return { type: 'matrix', variables: xs, series: parseMarkers(cursor, context) };
  }
  cursor.expect('WITH');
  const ys = list();
  const paired = cursor.is('(') && cursor.parenthesized(() => cursor.keyword(['PAIR']));
  if (paired && xs.length !== ys.length) cursor.fail('PAIR needs as many variables after WITH as before it.', start);
  const pairs = xs.flatMap((x, i) => (paired ? [ys[i]] : ys).map((y) => [x, y] as const));
  if (pairs.length > MAX_MATRIX_VARIABLES)
    cursor.fail(`An overlay takes at most ${MAX_MATRIX_VARIABLES} pairs.`, start);
  const series = parseMarkers(cursor, context);
  if (pairs.length > 1 && series) cursor.fail('BY can colour the points of one pair of variables only.', start);
  return { type: 'scatter', pairs, series };
}

function parsePanels(cursor: Cursor, dictionary: VariableLookup): Variable[] {
  const panels: Variable[] = [];
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword(SUBCOMMANDS.PANEL.keywords);
    cursor.match('=');
    if (keyword.endsWith('VAR')) panels.push(...parseVariables(cursor, dictionary));
    else cursor.keyword(['CROSS', 'NEST']);
  }
  return panels;
}

function withInterval(plot: Plot, interval: Interval, cursor: Cursor): Plot {
  const ofMeans =
    'measures' in plot &&
    plot.type !== 'pie' &&
    plot.measures.every((measure) => measure !== 'COUNT' && measure.name === 'MEAN');
  return ofMeans ? { ...plot, interval } : cursor.fail('/INTERVAL needs a bar or line chart of means.');
}

function parseGraph(cursor: Cursor, context: ProcedureContext): GraphRequest {
  const { dictionary } = context;
  const decoration: Decoration = {};
  const missing = { listwise: true, includeUserMissing: false, reportMissing: false };
  const panels: Variable[] = [];
  let plot: Plot | undefined;
  let interval: Interval | undefined;
  const chart = (parse: () => Plot) => (): void => {
    if (plot) cursor.fail('GRAPH draws one chart at a time. Put this one in a command of its own.');
    plot = parse();
  };
  parseSubcommands(cursor, SUBCOMMANDS, {
    BAR: chart(() =>
      parseSummaryPlot(cursor, dictionary, 'bar', parseKind(cursor, ['SIMPLE', 'GROUPED', 'STACKED'], ['RANGE'])),
    ),
    LINE: chart(() =>
      parseSummaryPlot(
        cursor,
        dictionary,
        'line',
        parseKind(cursor, ['SIMPLE', 'MULTIPLE'], ['AREA', 'DROP', 'DIFFERENCE']),
      ),
    ),
    PIE: chart(() => parseSummaryPlot(cursor, dictionary, 'pie')),
    ERRORBAR: chart(() => parseErrorBars(cursor, dictionary)),
    SCATTERPLOT: chart(() => parseScatterPlot(cursor, context)),
    HISTOGRAM: chart(() => {
      const normalCurve = parseKind(cursor, ['NORMAL']) !== undefined;
      return { type: 'histogram', normalCurve, variable: parseVariable(cursor, dictionary, { type: 'numeric' }) };
    }),
    INTERVAL(reader) {
      const keyword = reader.keyword();
      const parse = (): Interval => parseIntervalSize(cursor, keyword === 'SE' ? 'STERROR' : keyword);
      interval = cursor.is('(') ? cursor.parenthesized(parse) : parse();
    },
    PANEL: () => panels.push(...parsePanels(cursor, dictionary)),
    TITLE: () => (decoration.title = parseLines(cursor)),
    SUBTITLE: () => (decoration.subtitle = parseLines(cursor)),
    FOOTNOTE: () => (decoration.footnote = parseLines(cursor)),
    TEMPLATE: () => context.note(`The chart template "${parseLines(cursor)}" was not applied.`),
    MISSING(reader) {
      for (const keyword of reader.keywords()) {
        if (keyword.endsWith('REPORT')) missing.reportMissing = keyword === 'REPORT';
        else if (keyword.endsWith('CLUDE')) missing.includeUserMissing = keyword === 'INCLUDE';
        else missing.listwise = keyword === 'LISTWISE';
      }
    },
  });
  if (!plot) cursor.fail('Say which chart to draw, as in GRAPH /BAR=COUNT BY region.');
  return { plot: interval ? withInterval(plot, interval, cursor) : plot, panels, decoration, ...missing };
}

export const graph = procedure<GraphRequest, Chart[]>({
  name: 'GRAPH',
  summary: 'Draws a bar, line, pie or error-bar chart, a histogram or a scatter plot.',
  example: 'GRAPH /BAR(GROUPED)=MEAN(income) BY region BY sex /INTERVAL=CI(95).',
  subcommands: SUBCOMMANDS,
  parse: parseGraph,
  compute: drawGraph,
  present: (charts) => charts,
});
