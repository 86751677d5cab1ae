import type { BarElement, ChartDataset, Chart as LiveChart } from 'chart.js';
import type { Box, BoxPlot } from '../chart';
import { rangeOf } from './categories';
import { categoryAxis, colorOf, legendText, numberAxis, numberText, type Frame, type Plot } from './frame';
import type { Pen } from './pen';
import { blend } from './theme';

const LABEL_SIZE = 10;

/** Outliers are rings and extremes are stars. A label goes right, else left, else is left out where others crowd it. */
function drawOutliers(box: Box, x: number, pixel: (value: number) => number, color: string, pen: Pen): void {
  const byDistance = [...box.outliers].sort((a, b) => Math.abs(b.value - box.median) - Math.abs(a.value - box.median));
  const drawn = new Set<number>();
  const labelled = { left: [] as number[], right: [] as number[] };
  for (const { value, label, extreme } of byDistance) {
    const y = pixel(value);
    const align = (['left', 'right'] as const).find((side) =>
      labelled[side].every((other) => Math.abs(other - y) >= LABEL_SIZE),
    );
    if (align && label) {
      labelled[align].push(y);
      pen.text(label, x + (align === 'left' ? 7 : -7), y, { align, size: LABEL_SIZE });
    }
    if (drawn.has(Math.round(y))) continue;
    drawn.add(Math.round(y));
    if (!extreme) pen.circle(x, y, 3, undefined, color);
    for (const [dx, dy] of extreme
      ? [
          [0, 4],
          [3.5, 2],
          [3.5, -2],
        ]
      : [])
      pen.line(x - dx, y - dy, x + dx, y + dy, color, 1.25);
  }
}

function drawBoxes(chart: BoxPlot, frame: Frame, pen: Pen, live: LiveChart): void {
  const pixel = (value: number): number => live.scales.y.getPixelForValue(value);
  pen.clipTo(live);
  chart.series.forEach(({ boxes }, index) => {
    const color = colorOf(frame, index);
    live.getDatasetMeta(index).data.forEach((element, i) => {
      const box = boxes[i];
      if (!box) return;
      const { x, width } = (element as BarElement).getProps(['x', 'width'], true) as { x: number; width: number };
      const across = (value: number, half: number, stroke: string, weight: number): void =>
        pen.line(x - half, pixel(value), x + half, pixel(value), stroke, weight);
      for (const [hinge, whisker] of [
        [box.lowerHinge, box.lowWhisker],
        [box.upperHinge, box.highWhisker],
      ]) {
        pen.line(x, pixel(hinge), x, pixel(whisker), color, 1.25);
        across(whisker, width / 4, color, 1.25);
      }
      across(box.median, width / 2, frame.theme.text, 2);
      drawOutliers(box, x, pixel, color, pen);
    });
  });
}

function describeBox(box: Box, chart: BoxPlot): string[] {
  const text = (value: number): string => numberText(value, chart.y);
  return [
    `Upper whisker: ${text(box.highWhisker)}`,
    `Upper hinge: ${text(box.upperHinge)}`,
    `Median: ${text(box.median)}`,
    `Lower hinge: ${text(box.lowerHinge)}`,
    `Lower whisker: ${text(box.lowWhisker)}`,
    `Outliers: ${box.outliers.length}`,
  ];
}

export function boxPlot(chart: BoxPlot, frame: Frame): Plot {
  const { series, categories } = chart;
  const datasets = series.map(({ name, boxes }, index): ChartDataset => ({
    type: 'bar',
    label: legendText(frame, name),
    data: boxes.map((box): [number, number] | null => (box ? [box.lowerHinge, box.upperHinge] : null)),
    backgroundColor: blend(colorOf(frame, index), frame.theme.background, 0.4),
    borderColor: colorOf(frame, index),
    borderWidth: 1.25,
    borderSkipped: false,
    pointStyle: 'rect',
    maxBarThickness: 70,
    barPercentage: 0.8,
    categoryPercentage: 0.75,
  }));
  const ends = series
    .flatMap(({ boxes }) => boxes)
    .flatMap((box) => (box ? [box.lowWhisker, box.highWhisker, ...box.outliers.map(({ value }) => value)] : []));
  return {
    type: 'bar',
    data: { labels: categories.map((_, i) => i), datasets },
    scales: {
      x: categoryAxis(frame, chart.x, categories, series.length > 1),
      y: numberAxis(frame, chart.y, 'y', rangeOf(ends)),
    },
    legend: series.length > 1 ? () => true : undefined,
    hoverTitle: ({ datasetIndex, dataIndex }) =>
      [categories[dataIndex], series.length > 1 ? series[datasetIndex].name : ''].filter(Boolean).join(', '),
    hover: ({ datasetIndex, dataIndex }) => {
      const box = series[datasetIndex].boxes[dataIndex];
      return box ? describeBox(box, chart) : '';
    },
    drawOver: (pen, live) => drawBoxes(chart, frame, pen, live),
  };
}
