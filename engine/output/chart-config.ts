import type { ChartConfiguration } from 'chart.js';
import type { Chart } from './chart';
import { boxPlot } from './charts/box-plot';
import { categoryPlot, piePlot } from './charts/categories';
import { framePlot, type Frame, type Plot } from './charts/frame';
import { histogramPlot } from './charts/histogram';
import { scatterMatrixPlot, xyPlot } from './charts/scatter';
import { CHART_THEMES, chartSize, type ChartTheme } from './charts/theme';

export interface ChartStyle {
  readonly theme?: 'light' | 'dark' | ChartTheme;
  readonly fontFamily?: string;
  /** In CSS pixels, where the canvas is not of `chartSize(chart)`. */
  readonly size?: { readonly width: number; readonly height: number };
}

function plotOf(chart: Chart, frame: Frame): Plot {
  switch (chart.type) {
    case 'histogram':
      return histogramPlot(chart, frame);
    case 'bar':
    case 'line':
    case 'error-bar':
      return categoryPlot(chart, frame);
    case 'pie':
      return piePlot(chart, frame);
    case 'box':
      return boxPlot(chart, frame);
    case 'xy':
      return xyPlot(chart, frame);
    case 'scatter-matrix':
      return scatterMatrixPlot(chart, frame);
  }
}

/**
 * The Chart.js configuration that draws a chart, on screen and in files alike. It needs Chart.js's `registerables`, and
 * a canvas whose width and height are set to the chart's size; it does not follow the size of a container.
 */
export function chartConfig(chart: Chart, style: ChartStyle = {}): ChartConfiguration {
  const {
    theme = 'light',
    fontFamily = 'Arial, "Liberation Sans", Arimo, sans-serif',
    size = chartSize(chart),
  } = style;
  const frame = { chart, theme: typeof theme === 'string' ? CHART_THEMES[theme] : theme, fontFamily, ...size };
  return framePlot(frame, plotOf(chart, frame));
}

const TYPE_NAMES: Readonly<Record<Chart['type'], string>> = {
  histogram: 'Histogram',
  bar: 'Bar chart',
  line: 'Line chart',
  'error-bar': 'Error bar chart',
  pie: 'Pie chart',
  box: 'Box plot',
  xy: 'Plot',
  'scatter-matrix': 'Scatter plot matrix',
};

/** Alternative text, for readers who cannot see the picture. */
export function describeChart(chart: Chart): string {
  const axes = 'x' in chart ? [chart.y.label, chart.x.label].filter(Boolean).join(' by ') : '';
  return `${TYPE_NAMES[chart.type]}${axes ? ` of ${axes}` : ''}${chart.title ? `: ${chart.title}` : ''}`;
}
