// What can be changed in each type of chart.
import type { Chart, ChartAxis } from '../../../engine/output/chart';

/** What each of a chart's `colors` paints. */
export function seriesNames(chart: Chart): string[] {
  if (chart.type === 'histogram') return chart.normalCurve ? ['Bars', 'Normal curve'] : ['Bars'];
  if (chart.type === 'pie') return chart.slices.map(({ label }) => label);
  const series = chart.type === 'scatter-matrix' ? chart.groups : chart.series;
  return series.map(({ name }, i) => name || (series.length > 1 ? `Series ${i + 1}` : 'Data'));
}

export function hasRange(chart: Chart, side: 'x' | 'y'): boolean {
  return side === 'y' || chart.type === 'histogram' || chart.type === 'xy';
}

export function rangeFault({ min, max }: Pick<ChartAxis, 'min' | 'max'>): string | undefined {
  return min !== undefined && max !== undefined && min >= max ? 'The minimum must be below the maximum.' : undefined;
}

/** Greys that stay apart on paper. Neighbours differ the most. */
const GREYS = ['#737373', '#c4c4c4', '#2e2e2e', '#9c9c9c', '#e2e2e2', '#505050'];

export function greyColors(chart: Chart): string[] {
  if (chart.type === 'histogram') return [GREYS[3]];
  return seriesNames(chart).map((_, i) => GREYS[i % GREYS.length]);
}
