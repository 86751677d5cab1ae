// Turns a block of GPL into a request for a chart: its data, coordinates, guides and scales.
import { foldName } from '../../../values/names';
import type { Value } from '../../../values/value';
import { isNumeric, type Variable } from '../../../values/variable';
import { recognisePlot } from './gpl-plots';
import { argumentOf, descendants, parseGpl, settingOf, UnsupportedGpl, type Statement, type Term } from './gpl-syntax';
import type { Column, GraphDataset } from './graph-dataset';
import type { Decoration, GraphRequest, Plot } from './request';

const STATEMENTS = ['SOURCE', 'DATA', 'TRANS', 'COORD', 'GUIDE', 'SCALE', 'ELEMENT'];

function namedColumns(statements: readonly Statement[], dataset: GraphDataset): Map<string, Column> {
  const columns = new Map<string, Column>();
  for (const { label, target = '', terms } of statements) {
    // Chart Builder's only TRANS statements name the rows and columns of a matrix, which has its own names.
    const isConstant = terms[0].text === 'eval' && terms[0].arguments[0]?.type === 'string';
    if (!STATEMENTS.includes(label) || (label === 'TRANS' && !isConstant))
      throw new UnsupportedGpl(`the ${label} statement`);
    if (label !== 'DATA') continue;
    const name = settingOf(terms[0], 'name') ?? target;
    const column = dataset.columns.get(foldName(name));
    if (!column) throw new UnsupportedGpl(`"${name}", which is not in /GRAPHDATASET`);
    columns.set(target, column);
  }
  return columns;
}

/** The values of a variable that a call such as `include("1", "2")` lists. */
function listedValues(variable: Variable, call: Term): Value[] {
  const texts = call.arguments.map(({ text }) => text);
  return isNumeric(variable) ? texts.map(Number).filter(Number.isFinite) : texts;
}

/** The categories that DATA statements keep with `in`, or drop with `notIn`. */
function categoryFilters(
  statements: readonly Statement[],
  columns: ReadonlyMap<string, Column>,
): GraphRequest['filters'] {
  const filters = new Map<Variable, (value: Value) => boolean>();
  for (const { target = '', terms } of statements) {
    const column = columns.get(target);
    const call = argumentOf(terms[0], 'notIn') ?? argumentOf(terms[0], 'in');
    if (!call || column?.kind !== 'variable') continue;
    const listed = listedValues(column.variable, call);
    filters.set(column.variable, (value) => listed.includes(value) === (call.text === 'in'));
  }
  return filters;
}

/** Chart Builder breaks a long label into several strings. */
function labelOf(term: Term): string | undefined {
  return argumentOf(term, 'label')
    ?.arguments.map(({ text }) => text)
    .join('');
}

interface Styling {
  /** The chart's axis for each of GPL's dimensions. */
  readonly axes: Readonly<Record<string, 'x' | 'y' | undefined>>;
  readonly decoration: Decoration;
  readonly included: Map<Variable, Value[]>;
  omit(what: string): void;
}

function applyGuide(guide: Term, { axes, decoration, omit }: Styling): void {
  const label = labelOf(guide);
  const axis = axes[settingOf(guide, 'dim') ?? ''];
  if (guide.text === 'text.title') decoration.title = label;
  else if (/^text\.(sub)+title$/.test(guide.text))
    decoration.subtitle = [decoration.subtitle, label].filter(Boolean).join('\n');
  else if (/^text\.(sub)*footnote$/.test(guide.text))
    decoration.footnote = [decoration.footnote, label].filter(Boolean).join('\n');
  else if (guide.text === 'legend') decoration.legendTitle = label;
  else if (guide.text !== 'axis') omit(guide.text);
  else if (axis && label !== undefined) decoration[axis] = { ...decoration[axis], label };
}

function applyScale(scale: Term, plot: Plot, { axes, decoration, included, omit }: Styling): void {
  const dimension = settingOf(scale, 'dim');
  const axis = axes[dimension ?? ''];
  for (const name of ['sort', 'reverse', 'map', 'values', 'origin'])
    if (argumentOf(scale, name)) omit(`the ${name} of a scale`);
  if (scale.text === 'cat') {
    const [category, series] = [
      'category' in plot ? plot.category : undefined,
      'series' in plot ? plot.series : undefined,
    ];
    const variable =
      axis === 'x' || plot.type === 'pie' ? category : dimension && dimension !== '1' ? undefined : series;
    const include = argumentOf(scale, 'include');
    if (variable && include) included.set(variable, listedValues(variable, include));
  } else if (scale.text !== 'linear' && scale.text !== 'time') omit(`the ${scale.text} scale`);
  else if (axis) {
    for (const end of ['min', 'max'] as const) {
      const value = Number(settingOf(scale, end));
      if (Number.isFinite(value)) decoration[axis] = { ...decoration[axis], [end]: value };
    }
  }
}

/** `omit` is told of each thing that the chart goes without. */
export function requestFromGpl(text: string, dataset: GraphDataset, omit: (what: string) => void): GraphRequest {
  const statements = parseGpl(text);
  const termsOf = (wanted: string): Term[] =>
    statements.filter(({ label }) => label === wanted).flatMap(({ terms }) => terms);
  const coordinates = termsOf('COORD').flatMap(descendants);
  const has = (name: string): boolean => coordinates.some((term) => term.text === name);
  const unknown = coordinates.find(
    ({ type, text }) => type === 'call' && !/^(rect|dim|cluster|transpose|polar\.theta|startAngle|wrap)$/.test(text),
  );
  if (unknown) throw new UnsupportedGpl(`the coordinates ${unknown.text}`);
  const dimensionCount = coordinates.find((term) => term.text === 'dim')?.arguments.length;
  if (dimensionCount === 3) throw new UnsupportedGpl('three-dimensional coordinates');
  const scope = { polar: has('polar.theta'), clustered: has('cluster'), oneDimensional: dimensionCount === 1 };
  if (has('transpose') && !scope.oneDimensional) omit('transposed axes');

  const columns = namedColumns(statements, dataset);
  const { plot, panels } = recognisePlot(termsOf('ELEMENT'), { ...scope, columns, omit });
  const isAcrossPanels = termsOf('ELEMENT')
    .flatMap(descendants)
    .some((term) => term.text === 'acrossPanels');
  if (panels.length && 'percentOf' in plot && plot.percentOf === 'total' && !isAcrossPanels) {
    throw new UnsupportedGpl('percentages of each panel');
  }
  const isLoneBox = plot.type === 'box' && scope.oneDimensional;
  const axes: Styling['axes'] = isLoneBox ? { 1: 'y' } : { [scope.clustered ? 3 : 1]: 'x', 2: 'y' };
  const styling: Styling = { axes, decoration: {}, included: new Map(), omit };
  for (const guide of termsOf('GUIDE')) applyGuide(guide, styling);
  for (const scale of termsOf('SCALE')) applyScale(scale, plot, styling);
  const { listwise, reportMissing } = dataset;
  return {
    plot,
    panels,
    decoration: styling.decoration,
    included: styling.included,
    filters: categoryFilters(statements, columns),
    listwise,
    reportMissing,
    includeUserMissing: false,
  };
}
