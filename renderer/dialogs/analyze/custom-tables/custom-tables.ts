import { formatFamily } from '../../../../engine/values/format-spec';
import { analysis } from '../../framework/dialog';
import {
  choice,
  custom,
  flag,
  flags,
  number,
  optionalNumber,
  section,
  text,
  variable,
  type DataContext,
  type StateOf,
} from '../../framework/fields';
import { command, quote, sub, words, type Part } from '../../framework/syntax';
import {
  AXES,
  AXIS_NAMES,
  choicesOf,
  EMPTY_LAYOUT,
  findSet,
  isScale,
  layoutFault,
  namesOf,
  restoreLayout,
  type Axis,
  type Layout,
} from './layout';

const OF_CATEGORIES = {
  COUNT: 'Count',
  UCOUNT: 'Unweighted count',
  COLPCT: 'Column %',
  ROWPCT: 'Row %',
  TABLEPCT: 'Table %',
  SUBTABLEPCT: 'Subtable %',
  LAYERCOLPCT: 'Layer column %',
  LAYERROWPCT: 'Layer row %',
};

const OF_SETS = {
  RESPONSES: 'Responses',
  'COLPCT.RESPONSES': 'Column responses %',
  'ROWPCT.RESPONSES': 'Row responses %',
};

const OF_SCALES = {
  MEAN: 'Mean',
  STDDEV: 'Standard deviation',
  MEDIAN: 'Median',
  SEMEAN: 'S.E. of the mean',
  MINIMUM: 'Minimum',
  MAXIMUM: 'Maximum',
  'PTILE 25': 'Lower quartile',
  'PTILE 75': 'Upper quartile',
  'MEAN.LCL': 'Lower 95% limit',
  'MEAN.UCL': 'Upper 95% limit',
  SUM: 'Sum',
  MODE: 'Mode',
  VALIDN: 'Valid N',
  MISSING: 'Missing',
};

/** These are counts, or values that the variable has, so they keep their own formats. */
const WITHOUT_DECIMALS = ['MINIMUM', 'MAXIMUM', 'MODE', 'VALIDN', 'MISSING'];

const MOVES = { AUTO: 'No', ROWLABELS: 'From rows to columns', COLLABELS: 'From columns to rows' };
const DECIMALS = { min: 0, max: 8, integer: true };

const fields = {
  layout: custom<Layout>('Table', {
    initial: EMPTY_LAYOUT,
    component: () => import('./LayoutField.svelte'),
    fault: layoutFault,
    restore: restoreLayout,
  }),
  ...section('Summaries', {
    summaries: flags('Of categories', OF_CATEGORIES, ['COUNT', 'COLPCT'], { required: true }),
    setSummaries: flags('Of multiple response sets', OF_SETS),
    percentDecimals: number('Decimals of percentages', 1, DECIMALS),
    scaleSummaries: flags('Of scale variables', OF_SCALES, ['MEAN', 'STDDEV'], { required: true }),
    scaleDecimals: number('Decimals of statistics', 2, DECIMALS),
    summaryPosition: choice('Summaries in', { COLUMN: 'Columns', ROW: 'Rows', LAYER: 'Layers' }),
  }),
  ...section('Categories and totals', {
    totals: flags('Add totals to', AXES),
    totalsFirst: flag('Put totals first'),
    userMissing: flag('Show user-missing values'),
    hideEmpty: flag('Hide categories without cases'),
    move: choice('Move categories', MOVES, { menu: true }),
  }),
  ...section('Tests', {
    tests: flags('Tests', {
      CHISQUARE: 'Chi-square test of independence',
      PROP: 'Compare column proportions',
      MEAN: 'Compare column means',
    }),
    alpha: number('Significance level', 0.05, { above: 0, below: 1 }),
    adjustment: choice(
      'Adjustment',
      { BONFERRONI: 'Bonferroni', BH: 'Benjamini-Hochberg', NONE: 'None' },
      { menu: true },
    ),
    marks: choice(
      'Show differences',
      { SIMPLE: 'As letters in the table', APA: 'As APA subscripts', APART: 'In a table of their own' },
      { menu: true },
    ),
  }),
  ...section('Options', {
    title: text('Title', { placeholder: 'Custom Tables' }),
    caption: text('Caption'),
    smallCount: optionalNumber('Hide counts below', { min: 2, integer: true }),
    weight: variable('Adjustment weight', {
      type: 'numeric',
      optional: true,
      shared: true,
      hint: 'Weights percentages and statistics, but not counts. Tests use the effective base.',
    }),
  }),
};

type State = StateOf<typeof fields>;

function hasScale(layout: Layout, names: readonly string[], data: DataContext): boolean {
  return names.some((name) => isScale(layout, name, data));
}

/** The axis with the scale variables, or else the first that has any variables. */
function summarizedAxis(layout: Layout, data: DataContext): Axis {
  const withScale = AXIS_NAMES.find((axis) => hasScale(layout, namesOf(layout, [axis]), data));
  return withScale ?? AXIS_NAMES.find((axis) => layout[axis].length) ?? 'rows';
}

function summarizesCategories({ layout }: State, data: DataContext): boolean {
  const stack = layout[summarizedAxis(layout, data)];
  return !stack.length || stack.some((nest) => !hasScale(layout, nest, data));
}

function summarizesScales({ layout }: State, data: DataContext): boolean {
  return hasScale(layout, namesOf(layout), data);
}

function summariesOf(state: State, nest: readonly string[], data: DataContext): string {
  const scale = nest.find((name) => isScale(state.layout, name, data));
  const isDate = scale && ['date', 'time'].includes(formatFamily(data.lookup(scale)!.print.type));
  const summaries = scale
    ? state.scaleSummaries.map((name) =>
        words(name, !isDate && !WITHOUT_DECIMALS.includes(name) && `F40.${state.scaleDecimals}`),
      )
    : [...state.summaries, ...state.setSummaries].map((name) =>
        words(name, name.includes('PCT') && state.percentDecimals !== 1 && `PCT40.${state.percentDecimals}`),
      );
  return `[${summaries.join(', ')}]`;
}

/** Neighbouring lines with the same summaries share one list of them. */
function axisSyntax(state: State, axis: Axis, data: DataContext): string {
  const { layout } = state;
  const term = (name: string): string => {
    if (isScale(layout, name, data)) return `${name} [S]`;
    return words(name, ['scale', 'unknown'].includes(data.lookup(name)?.measure ?? '') && '[C]');
  };
  const runs: { lines: string[]; summaries: string; isSimple: boolean }[] = [];
  for (const nest of layout[axis]) {
    const summaries = axis === summarizedAxis(layout, data) ? summariesOf(state, nest, data) : '';
    if (runs.at(-1)?.summaries !== summaries) runs.push({ lines: [], summaries, isSimple: true });
    const run = runs.at(-1)!;
    run.isSimple = run.lines.push(nest.map(term).join(' > ')) === 1 && nest.length === 1;
  }
  return runs
    .map(({ lines, summaries, isSimple }) =>
      words(summaries && !isSimple ? `(${lines.join(' + ')})` : lines.join(' + '), summaries),
    )
    .join(' + ');
}

/** One subcommand for all the variables that have the same settings. */
function categoriesSyntax(state: State, data: DataContext): string[] {
  const { layout } = state;
  const totalled = namesOf(layout, state.totals);
  const groups = new Map<string, string[]>();
  for (const name of namesOf(layout).filter((each) => !isScale(layout, each, data))) {
    const [key, order] = (choicesOf(layout, name).order ?? 'VALUE A').split(' ');
    const settings = words(
      key !== 'VALUE' && sub('KEY', key),
      order !== 'A' && sub('ORDER', order),
      state.userMissing && 'MISSING=INCLUDE',
      totalled.includes(name) && ['TOTAL=YES', state.totalsFirst && 'POSITION=BEFORE'],
      sub('EMPTY', state.hideEmpty ? 'EXCLUDE' : summarizesScales(state, data) && 'INCLUDE'),
    );
    if (settings) groups.set(settings, [...(groups.get(settings) ?? []), name]);
  }
  return [...groups].map(([settings, names]) => words('CATEGORIES', sub('VARIABLES', names), settings));
}

function testsSyntax({ tests, alpha, adjustment, marks }: State): Part {
  return tests.map((type) =>
    type === 'CHISQUARE'
      ? `SIGTEST TYPE=CHISQUARE ALPHA=${alpha}`
      : words(
          `COMPARETEST TYPE=${type} ALPHA=${alpha} ADJUST=${adjustment}`,
          marks !== 'APART' && `MERGE=YES STYLE=${marks}`,
        ),
  );
}

function moveFault({ layout, move, tests }: State, data: DataContext): string | false | undefined {
  if (move === 'AUTO') return undefined;
  if (tests.length) return 'Tests cannot be done when categories are moved.';
  const bare = layout[move === 'ROWLABELS' ? 'rows' : 'columns'].find((nest) =>
    nest.every((name) => isScale(layout, name, data)),
  );
  return bare && `${bare[0]} is a scale variable, so it has no categories to move.`;
}

const compares = ({ tests }: State): boolean => tests.some((type) => type !== 'CHISQUARE');

export default analysis({
  title: 'Custom Tables',
  summary: 'Stacks and nests variables in rows, columns and layers, with percentages, statistics, totals and tests.',
  command: 'CTABLES',
  fields,
  when: {
    summaries: summarizesCategories,
    setSummaries: (state, data) =>
      summarizesCategories(state, data) && namesOf(state.layout).some((name) => findSet(name, data)),
    percentDecimals: summarizesCategories,
    scaleSummaries: summarizesScales,
    scaleDecimals: summarizesScales,
    totalsFirst: ({ totals }) => totals.length > 0,
    alpha: ({ tests }) => tests.length > 0,
    adjustment: compares,
    marks: compares,
  },
  fault: moveFault,
  syntax(state, data) {
    const [rows, columns, layers] = AXIS_NAMES.map((axis) => axisSyntax(state, axis, data));
    const titles = words(
      sub('TITLE', state.title && quote(state.title)),
      sub('CAPTION', state.caption && quote(state.caption)),
    );
    return command(
      'CTABLES',
      state.hideEmpty && 'FORMAT EMPTY=ZERO',
      state.weight && `WEIGHT VARIABLE=${state.weight}`,
      state.smallCount !== undefined && `HIDESMALLCOUNTS COUNT=${state.smallCount}`,
      words('TABLE', rows, (columns || layers) && 'BY', columns, layers && 'BY', layers),
      state.summaryPosition !== 'COLUMN' && `SLABELS POSITION=${state.summaryPosition}`,
      state.move !== 'AUTO' && `CLABELS ${state.move}=OPPOSITE`,
      categoriesSyntax(state, data),
      titles && `TITLES ${titles}`,
      testsSyntax(state),
    );
  },
});
