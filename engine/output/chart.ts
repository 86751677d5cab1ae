// Charts as data: what to draw, never how. Procedures compute everything that is statistical (bins, quartiles, fits).
import type { Format } from '../values/format';

export interface ChartAxis {
  readonly label: string;
  /** How its numbers read, where they are not plain: dates, times, percentages or money. */
  readonly format?: Format;
  /** Set by the user or by options such as /MINIMUM; otherwise the range fits the data. */
  readonly min?: number;
  readonly max?: number;
}

interface ChartBase {
  readonly kind: 'chart';
  readonly title: string;
  /** Its name in the outline, where that is not its title. */
  readonly label?: string;
  readonly subtitle?: string;
  readonly footnote?: string;
  /** The user's choices: CSS colours by series, and a size in CSS pixels. */
  readonly colors?: readonly string[];
  readonly size?: { readonly width: number; readonly height: number };
}

interface ChartWithAxes extends ChartBase {
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  /** Heads the legend, when there are several series. */
  readonly legendTitle?: string;
}

export interface Histogram extends ChartWithAxes {
  readonly type: 'histogram';
  readonly start: number;
  readonly binWidth: number;
  readonly heights: readonly number[];
  readonly summary: { readonly n: number; readonly mean: number; readonly sd: number };
  readonly normalCurve: boolean;
}

export interface CategorySeries {
  readonly name: string;
  /** One for each category; NaN where there is none. */
  readonly values: readonly number[];
  readonly errorBars?: readonly (readonly [low: number, high: number])[];
}

/** Bars (clustered when there are several series), lines, or points with error bars, over categories. */
export interface CategoryChart extends ChartWithAxes {
  readonly type: 'bar' | 'line' | 'error-bar';
  readonly categories: readonly string[];
  readonly series: readonly CategorySeries[];
  readonly stacked?: boolean;
}

export interface PieChart extends ChartBase {
  readonly type: 'pie';
  readonly slices: readonly { readonly label: string; readonly value: number }[];
}

export interface PointSeries {
  readonly name: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly draw: 'points' | 'line' | 'both';
}

export interface ReferenceLine {
  readonly intercept: number;
  readonly slope: number;
  readonly label?: string;
}

/** Scatter, Q-Q, spread-versus-level, scree and ROC plots. */
export interface XyChart extends ChartWithAxes {
  readonly type: 'xy';
  readonly series: readonly PointSeries[];
  readonly lines?: readonly ReferenceLine[];
}

export interface Box {
  readonly lowWhisker: number;
  readonly lowerHinge: number;
  readonly median: number;
  readonly upperHinge: number;
  readonly highWhisker: number;
  readonly outliers: readonly { readonly value: number; readonly label: string; readonly extreme: boolean }[];
}

export interface BoxPlot extends ChartWithAxes {
  readonly type: 'box';
  readonly categories: readonly string[];
  readonly series: readonly { readonly name: string; readonly boxes: readonly (Box | undefined)[] }[];
}

/** Every variable against every other. Each group holds one array of values per variable. */
export interface ScatterMatrix extends ChartBase {
  readonly type: 'scatter-matrix';
  readonly variables: readonly string[];
  readonly groups: readonly { readonly name: string; readonly values: readonly ArrayLike<number>[] }[];
}

export type Chart = Histogram | CategoryChart | PieChart | XyChart | BoxPlot | ScatterMatrix;
