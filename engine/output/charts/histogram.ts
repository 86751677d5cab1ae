import type { ChartDataset } from 'chart.js';
import type { Histogram } from '../chart';
import { colorOf, numberAxis, numberText, SMALL_FONT_SIZE, type Frame, type Plot } from './frame';
import { blend } from './theme';

const CURVE_POINTS = 120;

/** The normal density with the sample's mean and deviation, scaled to the area of the bars. */
function normalCurve(
  { summary: { mean, sd }, heights, binWidth }: Histogram,
  from: number,
  to: number,
): { x: number; y: number }[] {
  const area = heights.reduce((total, height) => total + height, 0) * binWidth;
  return Array.from({ length: CURVE_POINTS + 1 }, (_, i) => {
    const x = from + ((to - from) * i) / CURVE_POINTS;
    return { x, y: (area * Math.exp(-0.5 * ((x - mean) / sd) ** 2)) / (sd * Math.sqrt(2 * Math.PI)) };
  });
}

function summaryLines({ summary: { n, mean, sd }, x }: Histogram): string[] {
  const decimals = sd > 0 ? Math.min(10, Math.max(2, 2 - Math.floor(Math.log10(sd)))) : 2;
  const fixed = (value: number): string => (Math.abs(value) < 1e9 ? value.toFixed(decimals) : numberText(value));
  return [`Mean = ${x.format ? numberText(mean, x) : fixed(mean)}`, `Std. Dev. = ${fixed(sd)}`, `N = ${numberText(n)}`];
}

export function histogramPlot(chart: Histogram, frame: Frame): Plot {
  const { start, binWidth, heights } = chart;
  // An empty bin at each end keeps the bars off the axis, and gives a lone bar neighbours to take its width from.
  const bins = [0, ...heights, 0].map((y, i) => ({ x: start + (i - 0.5) * binWidth, y }));
  const [min, max] = [bins[0].x, bins[bins.length - 1].x];
  const color = colorOf(frame, 0);
  const datasets: ChartDataset[] = [
    {
      type: 'bar',
      data: bins as unknown as number[],
      backgroundColor: blend(color, frame.theme.background, 0.55),
      borderColor: color,
      borderWidth: heights.length > 150 ? 0 : 0.75,
      barThickness: 'flex',
      barPercentage: 1,
      categoryPercentage: 1,
      order: 1,
    },
  ];
  if (chart.normalCurve && chart.summary.sd > 0) {
    const data = normalCurve(chart, chart.x.min ?? min, chart.x.max ?? max);
    const borderColor = chart.colors?.[1] ? colorOf(frame, 1) : frame.theme.text;
    datasets.push({
      type: 'line',
      data,
      borderColor,
      borderWidth: 1.5,
      pointRadius: 0,
      pointHitRadius: 0,
      pointHoverRadius: 0,
    });
  }
  const summary = summaryLines(chart);
  return {
    type: 'bar',
    data: { datasets },
    scales: {
      x: numberAxis(frame, chart.x, 'x', { min, max, offset: false }),
      y: numberAxis(
        frame,
        chart.y,
        'y',
        { beginAtZero: true },
        heights.every(Number.isInteger) ? { precision: 0 } : {},
      ),
    },
    roomAtRight: Math.max(...summary.map((line) => line.length)) * SMALL_FONT_SIZE * 0.54,
    hoverTitle: ({ datasetIndex, dataIndex }) => {
      const edge = (i: number): string => numberText(start + i * binWidth, chart.x);
      return datasetIndex ? 'Normal curve' : `${edge(dataIndex - 1)} to ${edge(dataIndex)}`;
    },
    hover: ({ raw }) => `${chart.y.label || 'Frequency'}: ${numberText((raw as { y: number }).y)}`,
    drawOver: (pen, { chartArea }) =>
      summary.forEach((line, i) => pen.text(line, chartArea.right + 10, chartArea.top + 6 + 15 * i)),
  };
}
