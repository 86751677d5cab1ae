import type { ChartDataset, Chart as LiveChart } from 'chart.js';
import type { ChartAxis, ScatterMatrix, XyChart } from '../chart';
import { colorOf, FONT_SIZE, legendText, numberAxis, numberText, wrapLabel, type Frame, type Plot } from './frame';
import type { Pen } from './pen';
import { allPoints, extentOf, markerOf, shadedDatasets, thinCloud, thinLine, type Extent, type Point } from './points';

/** With more points than this in a chart, they are thinned. */
const MAX_PLAIN_POINTS = 5000;
/** The side in pixels of the squares that a cloud is thinned to. */
const SQUARE = 3.5;
/** The share of a panel of a matrix that is left clear at each side. */
const PANEL_MARGIN = 0.07;

/** Datasets in series, where a series may have several and its first stands for it in the legend. */
class SeriesDatasets {
  readonly all: ChartDataset[] = [];
  readonly names: string[] = [];
  private readonly firsts = new Set<number>();

  constructor(private readonly frame: Frame) {}

  add(name: string, datasets: readonly ChartDataset<'scatter'>[]): void {
    if (name) this.firsts.add(this.all.length);
    for (const dataset of datasets) {
      this.all.push({ ...dataset, label: legendText(this.frame, name) } as ChartDataset);
      this.names.push(name);
    }
  }

  legend(): Plot['legend'] {
    return this.firsts.size > 1 ? (index) => this.firsts.has(index) : undefined;
  }
}

function countLine({ count = 1 }: Point): string[] {
  return count > 1 ? [`${count} cases near here`] : [];
}

/** Leaves a margin so that no marker sits on an axis. Lines may run along one. */
function scaleRange({ min, max }: Extent, hasMarkers: boolean): object {
  const margin = hasMarkers ? (max - min) * 0.04 : 0;
  return hasMarkers ? { min: min - margin, max: max + margin } : { suggestedMin: min, suggestedMax: max };
}

function drawReferenceLines(chart: XyChart, frame: Frame, pen: Pen, live: LiveChart): void {
  const { x, y } = live.scales;
  pen.clipTo(live);
  for (const { intercept, slope, label } of chart.lines ?? []) {
    if (!Number.isFinite(intercept + slope)) continue;
    const crossings = slope ? [(y.min - intercept) / slope, (y.max - intercept) / slope] : [x.min, x.max];
    const from = Math.max(x.min, Math.min(...crossings));
    const to = Math.min(x.max, Math.max(...crossings));
    if (from > to) continue;
    const [x1, x2] = [from, to].map((value) => x.getPixelForValue(value));
    const [y1, y2] = [from, to].map((value) => y.getPixelForValue(intercept + slope * value));
    pen.line(x1, y1, x2, y2, frame.theme.mutedText, 1.25);
    const labelY = Math.min(live.chartArea.bottom - 9, Math.max(live.chartArea.top + 9, y2 + (slope < 0 ? 12 : -10)));
    if (label)
      pen.text(label, x2 - (Math.abs(labelY - y2) < 10 ? 40 : 4), labelY, { align: 'right', color: frame.theme.text });
  }
}

export function xyPlot(chart: XyChart, frame: Frame): Plot {
  const { series } = chart;
  const xExtent = extentOf(
    series.map(({ x }) => x),
    chart.x,
  );
  const yExtent = extentOf(
    series.map(({ y }) => y),
    chart.y,
  );
  const total = series.reduce((count, { x, draw }) => count + (draw === 'points' ? x.length : 0), 0);
  const datasets = new SeriesDatasets(frame);
  series.forEach(({ name, x, y, draw }, index) => {
    const cloud = { x, y, xExtent, yExtent };
    const color = colorOf(frame, index);
    if (draw !== 'points') {
      const pointRadius = draw === 'both' ? 3.5 : 0;
      const style = {
        borderColor: color,
        backgroundColor: color,
        borderWidth: 2,
        pointStyle: markerOf(index),
        pointRadius,
      };
      datasets.add(name, [
        { type: 'scatter', data: thinLine(cloud), showLine: true, pointHitRadius: 6, clip: 5, ...style },
      ]);
    } else if (total <= MAX_PLAIN_POINTS) {
      datasets.add(name, shadedDatasets(allPoints(cloud), color, index, total > 500 ? 2.25 : 3.25));
    } else {
      const square = SQUARE * Math.sqrt(Math.max(1, series.length / 3));
      const points = thinCloud(cloud, Math.ceil((frame.width - 90) / square), Math.ceil((frame.height - 90) / square));
      datasets.add(name, shadedDatasets(points, color, index, 2.25));
    }
  });
  const hasMarkers = series.some(({ draw }) => draw !== 'line');
  const wholeX = series.every(({ x }) => x.length <= MAX_PLAIN_POINTS && Array.from(x).every(Number.isInteger));
  const describe = (axis: ChartAxis, name: string, value: number): string =>
    `${axis.label || name}: ${numberText(value, axis)}`;
  return {
    type: 'scatter',
    data: { datasets: datasets.all },
    scales: {
      x: numberAxis(frame, chart.x, 'x', scaleRange(xExtent, hasMarkers), wholeX && hasMarkers ? { precision: 0 } : {}),
      y: numberAxis(frame, chart.y, 'y', scaleRange(yExtent, hasMarkers)),
    },
    legend: datasets.legend(),
    hoverTitle: ({ datasetIndex }) => (series.length > 1 ? datasets.names[datasetIndex] : ''),
    hover: ({ raw }) => {
      const point = raw as Point;
      return [describe(chart.x, 'x', point.x), describe(chart.y, 'y', point.y), ...countLine(point)];
    },
    drawOver: (pen, live) => drawReferenceLines(chart, frame, pen, live),
  };
}

/** A point placed in its panel, which remembers its variables and values for hovering. */
interface MatrixPoint extends Point {
  readonly column: number;
  readonly row: number;
  readonly values: Point;
}

function drawPanels(
  chart: ScatterMatrix,
  extents: readonly Extent[],
  frame: Frame,
  pen: Pen,
  { chartArea }: LiveChart,
): void {
  const count = chart.variables.length;
  const [width, height] = [chartArea.width / count, chartArea.height / count];
  chart.variables.forEach((name, row) => {
    const [left, top] = [chartArea.left + row * width, chartArea.top + row * height];
    for (let column = 0; column < count; column++) {
      pen.rectangle(chartArea.left + column * width, top, width, height, undefined, frame.theme.axis);
    }
    const size = count > 6 ? 9 : FONT_SIZE;
    const lines = wrapLabel(name, width - 8, size, Math.max(1, Math.floor(height / (size + 2)) - 2));
    const lineY = (line: number): number => top + height / 2 + (line - lines.length / 2) * (size + 2);
    lines.forEach((line, i) =>
      pen.text(line, left + width / 2, lineY(i), { align: 'center', size, color: frame.theme.text }),
    );
    const range = [extents[row].min, extents[row].max]
      .map((value) => numberText(Number(value.toPrecision(4))))
      .join(' to ');
    if (range.length * (size - 2) * 0.5 < width)
      pen.text(range, left + width / 2, lineY(lines.length), { align: 'center', size: size - 2 });
  });
}

/** The panels share one pair of unseen axes, on which each is a unit square. */
export function scatterMatrixPlot(chart: ScatterMatrix, frame: Frame): Plot {
  const { variables, groups } = chart;
  const count = variables.length;
  const extents = variables.map((_, i) => extentOf(groups.map(({ values }) => values[i])));
  const total = groups.reduce((cases, { values }) => cases + (values[0]?.length ?? 0), 0) * count * (count - 1);
  const squares = Math.ceil(Math.min(frame.width, frame.height) / count / SQUARE) + 1;
  const within = (value: number, { min, max }: Extent): number =>
    PANEL_MARGIN + ((1 - 2 * PANEL_MARGIN) * (value - min)) / (max - min);
  const datasets = new SeriesDatasets(frame);
  groups.forEach((group, index) => {
    const points: MatrixPoint[] = [];
    for (let panel = 0; panel < count * count; panel++) {
      const [row, column] = [Math.floor(panel / count), panel % count];
      if (row === column) continue;
      const cloud = { x: group.values[column], y: group.values[row], xExtent: extents[column], yExtent: extents[row] };
      for (const values of total > MAX_PLAIN_POINTS ? thinCloud(cloud, squares, squares) : allPoints(cloud)) {
        const [x, y] = [column + within(values.x, extents[column]), count - 1 - row + within(values.y, extents[row])];
        points.push({ x, y, count: values.count, column, row, values });
      }
    }
    datasets.add(group.name, shadedDatasets(points, colorOf(frame, index), index, 2));
  });
  const scale = { type: 'linear', display: false, min: 0, max: count } as const;
  return {
    type: 'scatter',
    data: { datasets: datasets.all },
    scales: { x: scale, y: scale },
    legend: datasets.legend(),
    hoverTitle: ({ datasetIndex }) => (groups.length > 1 ? datasets.names[datasetIndex] : ''),
    hover: ({ raw }) => {
      const { column, row, values } = raw as MatrixPoint;
      return [
        `${variables[column]}: ${numberText(values.x)}`,
        `${variables[row]}: ${numberText(values.y)}`,
        ...countLine(values),
      ];
    },
    drawUnder: (pen, live) => drawPanels(chart, extents, frame, pen, live),
  };
}
