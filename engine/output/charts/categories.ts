// Bars, lines, error bars and pies: one value for each category.
import type { ChartDataset, Chart as LiveChart } from 'chart.js';
import type { CategoryChart, CategorySeries, PieChart } from '../chart';
import { categoryAxis, colorOf, legendText, numberAxis, numberText, type Frame, type Plot } from './frame';
import type { Pen } from './pen';
import { markerOf } from './points';

const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function rangeOf(values: Iterable<number>): { suggestedMin?: number; suggestedMax?: number } {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  const margin = (high - low) * 0.03;
  return low > high
    ? {}
    : { suggestedMin: low >= 0 ? Math.max(0, low - margin) : low - margin, suggestedMax: high + margin };
}

function dataset(chart: CategoryChart, series: CategorySeries, index: number, frame: Frame): ChartDataset {
  const color = colorOf(frame, index);
  const common = { label: legendText(frame, series.name), backgroundColor: color, borderColor: color };
  const data = series.values.map(orNull);
  if (chart.type === 'bar') return { ...common, type: 'bar', data, pointStyle: 'rect', maxBarThickness: 90 };
  if (chart.type === 'line')
    return {
      ...common,
      type: 'line',
      data,
      borderWidth: 2,
      pointRadius: 3.5,
      pointHitRadius: 16,
      pointStyle: markerOf(index),
    };
  // Unseen bars set the series side by side and answer the pointer; the marks are drawn over them.
  const spans = series.values.map((value, i): [number, number] | null =>
    Number.isFinite(value)
      ? ((series.errorBars?.[i]?.map((end) => orNull(end) ?? value) as [number, number]) ?? [value, value])
      : null,
  );
  return { ...common, type: 'bar', data: spans, minBarLength: 8, categoryPercentage: 0.5 };
}

function drawErrorBars(chart: CategoryChart, frame: Frame, pen: Pen, live: LiveChart): void {
  const pixel = (value: number): number => live.scales.y.getPixelForValue(value);
  pen.clipTo(live);
  chart.series.forEach(({ values, errorBars }, index) => {
    const color = chart.type === 'bar' ? frame.theme.text : colorOf(frame, index);
    live.getDatasetMeta(index).data.forEach(({ x }, i) => {
      if (!Number.isFinite(values[i])) return;
      const ends = errorBars?.[i];
      if (ends?.every(Number.isFinite)) {
        pen.line(x, pixel(ends[0]), x, pixel(ends[1]), color, 1.25);
        for (const end of ends) pen.line(x - 5, pixel(end), x + 5, pixel(end), color, 1.25);
      }
      if (chart.type === 'error-bar') pen.circle(x, pixel(values[i]), 4, color);
    });
  });
}

export function categoryPlot(chart: CategoryChart, frame: Frame): Plot {
  const { series, categories } = chart;
  const stacked = chart.type === 'bar' && chart.stacked === true;
  const values = series.flatMap((each) => [...each.values, ...(each.errorBars?.flat() ?? [])]);
  const whole = values.every((value) => Number.isInteger(value) || Number.isNaN(value));
  const range = { ...rangeOf(values), beginAtZero: chart.type === 'bar', stacked };
  return {
    type: chart.type === 'line' ? 'line' : 'bar',
    data: { labels: categories.map((_, i) => i), datasets: series.map((each, i) => dataset(chart, each, i, frame)) },
    scales: {
      x: { ...categoryAxis(frame, chart.x, categories, series.length > 1), stacked },
      y: numberAxis(frame, chart.y, 'y', range, whole ? { precision: 0 } : {}),
    },
    legend: series.length > 1 ? () => true : undefined,
    unseenDatasets: chart.type === 'error-bar',
    hoverTitle: ({ dataIndex }) => categories[dataIndex],
    hover: ({ datasetIndex, dataIndex }) => {
      const { name, values, errorBars } = series[datasetIndex];
      const ends = errorBars?.[dataIndex]?.map((end) => numberText(end, chart.y));
      const label = (series.length > 1 ? name : chart.y.label) || 'Value';
      return `${label}: ${numberText(values[dataIndex], chart.y)}${ends ? ` (${ends.join(' to ')})` : ''}`;
    },
    drawOver: (pen, live) => drawErrorBars(chart, frame, pen, live),
  };
}

export function piePlot(chart: PieChart, frame: Frame): Plot {
  const values = chart.slices.map(({ value }) => (value > 0 ? value : 0));
  const total = values.reduce((a, b) => a + b, 0);
  const share = (index: number): string => `${(total ? (100 * values[index]) / total : 0).toFixed(1)}%`;
  return {
    type: 'pie',
    data: {
      labels: chart.slices.map(({ label }, i) => `${legendText(frame, label)} (${share(i)})`),
      datasets: [
        {
          data: values,
          backgroundColor: values.map((_, i) => colorOf(frame, i)),
          borderColor: frame.theme.background,
          borderWidth: values.length > 1 ? 1.5 : 0,
          radius: '90%',
        } as ChartDataset,
      ],
    },
    legend: () => true,
    drawOver: (pen, { width, height }) =>
      total || pen.text('There are no values to show.', width / 2, height / 2, { align: 'center' }),
    hoverTitle: ({ dataIndex }) => chart.slices[dataIndex].label,
    hover: ({ dataIndex }) => `${numberText(chart.slices[dataIndex].value)} (${share(dataIndex)})`,
  };
}
