// What GRAPH and GGRAPH both parse into: a chart to compute from the cases.
import type { ChartAxis } from '../../../output/chart';
import type { Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import type { HistogramOptions } from '../describe/histogram';
import type { Measure } from './measures';

/** Error bars of a confidence level in percent, or of so many standard deviations or standard errors. */
export interface Interval {
  readonly kind: 'CI' | 'STDDEV' | 'STERROR';
  readonly size: number;
}

/** Several measures take the place of the categories, or if there are categories, of the series. */
export interface SummaryPlot {
  readonly type: 'bar' | 'line' | 'error-bar' | 'pie';
  readonly measures: readonly Measure[];
  readonly category?: Variable;
  readonly series?: Variable;
  readonly stacked?: boolean;
  readonly interval?: Interval;
  /** What the values are turned into percentages of. */
  readonly percentOf?: 'total' | 'series' | 'category';
  readonly cumulative?: boolean;
}

/** A bar, point or slice for each case. */
export interface CasePlot {
  readonly type: 'cases';
  readonly shape: 'bar' | 'line' | 'pie';
  readonly variables: readonly Variable[];
  readonly label?: Variable;
  readonly stacked?: boolean;
}

export interface HistogramPlot extends HistogramOptions {
  readonly type: 'histogram';
  readonly variable: Variable;
}

export interface ScatterPlot {
  readonly type: 'scatter';
  readonly pairs: readonly (readonly [x: Variable, y: Variable])[];
  readonly series?: Variable;
  readonly fitTotal?: boolean;
  readonly fitSeries?: boolean;
}

export interface MatrixPlot {
  readonly type: 'matrix';
  readonly variables: readonly Variable[];
  readonly series?: Variable;
}

export interface BoxesPlot {
  readonly type: 'box';
  readonly variable: Variable;
  readonly category?: Variable;
  readonly series?: Variable;
  readonly id?: Variable;
}

export type Plot = SummaryPlot | CasePlot | HistogramPlot | ScatterPlot | MatrixPlot | BoxesPlot;

export interface Decoration {
  title?: string;
  subtitle?: string;
  footnote?: string;
  legendTitle?: string;
  x?: Partial<ChartAxis>;
  y?: Partial<ChartAxis>;
}

export interface GraphRequest {
  readonly plot: Plot;
  /** Each combination of their values gets a chart of its own. */
  readonly panels: readonly Variable[];
  readonly decoration: Decoration;
  /** Categories to show even if they have no cases. */
  readonly included?: ReadonlyMap<Variable, readonly Value[]>;
  /** Which categories of a variable are drawn, where not all are. */
  readonly filters?: ReadonlyMap<Variable, (value: Value) => boolean>;
  readonly listwise: boolean;
  readonly includeUserMissing: boolean;
  readonly reportMissing: boolean;
}
