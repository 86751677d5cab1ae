// Recognises the charts of SPSS's Chart Builder in the ELEMENT statements of GPL.
import { isNumeric, type Variable } from '../../../values/variable';
import { MAX_BINS } from '../describe/histogram';
import { argumentOf, descendants, settingOf, UnsupportedGpl, type Term } from './gpl-syntax';
import type { Column } from './graph-dataset';
import type { Plot, SummaryPlot } from './request';

export interface GplScope {
  /** The columns that DATA statements have named. */
  readonly columns: ReadonlyMap<string, Column>;
  /** Whether the coordinates are polar, clustered or of one dimension. */
  readonly polar: boolean;
  readonly clustered: boolean;
  readonly oneDimensional: boolean;
  /** Records something that the chart goes without. */
  omit(what: string): void;
}

export interface RecognisedPlot {
  readonly plot: Plot;
  readonly panels: readonly Variable[];
}

interface Element {
  /** `interval`, `point`, `line` and so on, without a modifier such as `.stack`. */
  readonly shape: string;
  readonly stacked: boolean;
  /** The functions around the algebra, from the outermost. */
  readonly statistics: readonly Term[];
  /** What is crossed: one term for each dimension. */
  readonly dimensions: readonly Term[];
  /** The column that colours it. */
  readonly colour?: Column;
  readonly term: Term;
}

const KNOWN_STATISTICS =
  /^(summary\.(count|percent|percent\.count|count\.cumulative|percent\.cumulative|percent\.count\.cumulative)|bin\.rect|bin\.quantile\.letter|region\.spread\.range|density\.normal|smooth\.linear)$/;

function readElement(term: Term, scope: GplScope): Element {
  const statistics: Term[] = [];
  let algebra = argumentOf(term, 'position')?.arguments[0];
  for (; algebra?.type === 'call'; algebra = algebra.arguments[0]) statistics.push(algebra);
  const unknown = statistics.find(({ text }) => !KNOWN_STATISTICS.test(text));
  if (unknown) throw new UnsupportedGpl(`the GPL function ${unknown.text}`);
  if (!algebra) throw new UnsupportedGpl(`the element ${term.text} without a position`);
  const groupings = ['color', 'split', 'texture', 'shape'].flatMap(
    (name) => scope.columns.get(settingOf(term, name) ?? '') ?? [],
  );
  for (const name of ['size', 'transparency']) if (argumentOf(term, name)) scope.omit(`${name} settings`);
  if (argumentOf(term, 'color') && !groupings.length) scope.omit('colour settings');
  const dimensions = algebra.type === 'operation' && algebra.text === '*' ? algebra.arguments : [algebra];
  return {
    shape: term.text.split('.')[0],
    stacked: term.text.endsWith('.stack'),
    statistics,
    dimensions,
    colour: groupings[0],
    term,
  };
}

function uses({ statistics }: Element, name: string): boolean {
  return statistics.some(({ text }) => text.startsWith(name));
}

/** Undefined for the constant 1, which holds a dimension's place. */
function columnOf(term: Term | undefined, { columns }: GplScope): Column | undefined {
  if (!term || term.type === 'number') return undefined;
  const column = term.type === 'name' && columns.get(term.text);
  if (!column)
    throw new UnsupportedGpl(
      term.type === 'name' ? `"${term.text}", which no DATA statement defines` : 'blended or nested dimensions',
    );
  return column;
}

function variableOf(column: Column | undefined): Variable | undefined {
  if (column && column.kind !== 'variable' && column.kind !== 'index')
    throw new UnsupportedGpl('a summary in the place of a category');
  return column?.kind === 'variable' ? column.variable : undefined;
}

function scaleOf(term: Term | undefined, scope: GplScope): Variable {
  const variable = variableOf(columnOf(term, scope));
  if (!variable || !isNumeric(variable)) throw new UnsupportedGpl('an axis that has no numeric variable');
  return variable;
}

function panelsOf(terms: readonly Term[], scope: GplScope): Variable[] {
  return terms.flatMap((term) => variableOf(columnOf(term, scope)) ?? []);
}

/** A clustered chart crosses series, value and category; any other, category and value. The rest are panels. */
function splitDimensions(
  { dimensions, colour }: Element,
  scope: GplScope,
): { category?: Variable; series?: Variable; value?: Term; panels: Variable[] } {
  const at = (i: number): Variable | undefined => variableOf(columnOf(dimensions[i], scope));
  if (scope.clustered)
    return { series: at(0), value: dimensions[1], category: at(2), panels: panelsOf(dimensions.slice(3), scope) };
  if (scope.polar)
    return { category: variableOf(colour), value: dimensions[0], panels: panelsOf(dimensions.slice(1), scope) };
  const series = variableOf(colour);
  return {
    category: at(0),
    series: series === at(0) ? undefined : series,
    value: dimensions[1],
    panels: panelsOf(dimensions.slice(2), scope),
  };
}

function histogram(element: Element, others: readonly Element[], scope: GplScope): RecognisedPlot {
  if (element.shape !== 'interval' || element.colour)
    throw new UnsupportedGpl(element.colour ? 'a stacked histogram' : 'a frequency polygon');
  const bins = element.statistics.find(({ text }) => text === 'bin.rect');
  const [count, width] = ['binCount', 'binWidth'].map((name) => Number(settingOf(bins, name)));
  if (argumentOf(bins, 'binStart')) scope.omit('binStart');
  const plot: Plot = {
    type: 'histogram',
    variable: scaleOf(element.dimensions[0], scope),
    percent: uses(element, 'summary.percent'),
    normalCurve: others.some((other) => uses(other, 'density.normal')),
    binCount: count >= 1 ? Math.min(MAX_BINS, Math.floor(count)) : undefined,
    binWidth: width > 0 ? width : undefined,
  };
  return { plot, panels: panelsOf(element.dimensions.slice(1), scope) };
}

function boxPlot(element: Element, scope: GplScope): RecognisedPlot {
  const label = scope.columns.get(settingOf(element.term, 'label') ?? '');
  const id = label?.kind === 'variable' ? label.variable : undefined;
  const [first, ...rest] = element.dimensions;
  if (scope.oneDimensional || !rest.length)
    return { plot: { type: 'box', variable: scaleOf(first, scope), id }, panels: panelsOf(rest, scope) };
  const { category, series, value, panels } = splitDimensions(element, scope);
  return { plot: { type: 'box', variable: scaleOf(value, scope), category, series, id }, panels };
}

function scatterPlot(
  { dimensions, colour, term }: Element,
  others: readonly Element[],
  scope: GplScope,
): RecognisedPlot {
  const [x, y, ...rest] = dimensions;
  const [series, panels] = [variableOf(colour), panelsOf(rest, scope)];
  if (argumentOf(term, 'label')) scope.omit('labels of points');
  if (x.type === 'operation') {
    const [across, down] = [x, y ?? x].map((axis) =>
      descendants(axis).filter(({ type, text }) => type === 'name' && scope.columns.has(text)),
    );
    if (across.length !== down.length || across.some(({ text }, i) => text !== down[i].text))
      throw new UnsupportedGpl('blended dimensions');
    return { plot: { type: 'matrix', variables: across.map((name) => scaleOf(name, scope)), series }, panels };
  }
  const fits = others.filter((other) => uses(other, 'smooth.linear'));
  const pairs = [[scaleOf(x, scope), scaleOf(y, scope)] as const];
  return {
    plot: {
      type: 'scatter',
      pairs,
      series,
      fitTotal: fits.some((fit) => !fit.colour),
      fitSeries: fits.some((fit) => fit.colour),
    },
    panels,
  };
}

function percentBase({ statistics }: Element, { clustered }: GplScope): SummaryPlot['percentOf'] {
  const percent = statistics.filter(({ text }) => text.startsWith('summary.percent')).at(-1);
  const base = argumentOf(percent, 'base');
  if (base?.text === 'base.aesthetic') return 'series';
  if (base?.text !== 'base.coordinate') return percent && 'total';
  return clustered && settingOf(base, 'dim') === '1' ? 'series' : 'category';
}

function summaryPlot(element: Element, others: readonly Element[], scope: GplScope): RecognisedPlot {
  const { shape, stacked } = element;
  const { category, series, value, panels } = splitDimensions(element, scope);
  const counted: Column = { kind: 'measures', measures: ['COUNT'] };
  const column = columnOf(value, scope) ?? (uses(element, 'summary.') ? counted : undefined);
  const type = scope.polar ? 'pie' : shape === 'interval' ? 'bar' : shape === 'line' ? 'line' : 'error-bar';
  if (column?.kind === 'variable' && type !== 'error-bar' && !series && !uses(element, 'summary.')) {
    return { plot: { type: 'cases', shape: type, variables: [scaleOf(value, scope)], label: category }, panels };
  }
  if (column?.kind !== 'measures') throw new UnsupportedGpl(`this kind of ${shape} element`);
  const { measures } = column;
  if (measures.length > 1 && category && (series || scope.polar))
    throw new UnsupportedGpl('several summaries in a chart of two categories');
  const interval = others.some((other) => uses(other, 'region.spread.range')) ? column.interval : undefined;
  const cumulative = column.cumulative || element.statistics.some(({ text }) => text.endsWith('cumulative'));
  return {
    plot: { type, measures, category, series, stacked, interval, cumulative, percentOf: percentBase(element, scope) },
    panels,
  };
}

export function recognisePlot(terms: readonly Term[], scope: GplScope): RecognisedPlot {
  const elements = terms.map((term) => readElement(term, scope));
  const overlays = elements.filter((element) => ['region.', 'density.', 'smooth.'].some((name) => uses(element, name)));
  const [main, ...more] = elements.filter((element) => !overlays.includes(element));
  if (!main) throw new UnsupportedGpl('GPL without bars, lines, points or boxes');
  if (more.length) throw new UnsupportedGpl('several elements in one chart');
  if (!['interval', 'line', 'point', 'schema'].includes(main.shape))
    throw new UnsupportedGpl(`the element ${main.term.text}`);
  const recognised = recogniseMain(main, overlays, scope);
  const { plot } = recognised;
  const drawn =
    plot.type === 'histogram'
      ? 'density.'
      : plot.type === 'scatter'
        ? 'smooth.'
        : 'interval' in plot && plot.interval
          ? 'region.'
          : '?';
  for (const overlay of overlays) if (!uses(overlay, drawn)) scope.omit(overlay.statistics[0].text);
  return recognised;
}

function recogniseMain(main: Element, overlays: readonly Element[], scope: GplScope): RecognisedPlot {
  if (uses(main, 'bin.rect')) return histogram(main, overlays, scope);
  if (main.shape === 'schema') return boxPlot(main, scope);
  const isSummary =
    main.dimensions.some(({ text }) => scope.columns.get(text)?.kind === 'measures') || uses(main, 'summary.');
  return main.shape === 'point' && !isSummary ? scatterPlot(main, overlays, scope) : summaryPlot(main, overlays, scope);
}
