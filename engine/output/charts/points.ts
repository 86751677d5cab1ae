// Thins points to what can be seen. A large cloud is laid on a grid of about a marker's size; one real point stands for
// each occupied square and is drawn darker the more it stands for, so outliers and density both survive.
import type { ChartDataset } from 'chart.js';
import type { ChartAxis } from '../chart';
import { translucent } from './theme';

const MARKERS = ['circle', 'triangle', 'rect', 'rectRot'] as const;
const DENSITY_OPACITIES = [0.3, 0.45, 0.6, 0.8, 1];
const MAX_LINE_POINTS = 2000;

export interface Extent {
  readonly min: number;
  readonly max: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
  /** How many cases it stands for, in a thinned cloud. */
  readonly count?: number;
}

export interface Cloud {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly xExtent: Extent;
  readonly yExtent: Extent;
}

/** Series differ in shape as well as colour, for print in grey. */
export function markerOf(index: number): (typeof MARKERS)[number] {
  return MARKERS[index % MARKERS.length];
}

export function extentOf(lists: readonly ArrayLike<number>[], axis?: ChartAxis): Extent {
  let [min, max] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const value = list[i];
      if (value < min && value > -Infinity) min = value;
      if (value > max && value < Infinity) max = value;
    }
  }
  if (min > max) [min, max] = [0, 1];
  if (min === max) [min, max] = [min - (Math.abs(min) / 10 || 1), max + (Math.abs(max) / 10 || 1)];
  return { min: axis?.min ?? min, max: axis?.max ?? max };
}

export function allPoints({ x, y }: Cloud): Point[] {
  const points: Point[] = [];
  for (let i = 0; i < x.length; i++) if (Number.isFinite(x[i] + y[i])) points.push({ x: x[i], y: y[i] });
  return points;
}

/** One point for each occupied square of a grid. */
export function thinCloud({ x, y, xExtent, yExtent }: Cloud, columns: number, rows: number): Point[] {
  const counts = new Uint32Array(columns * rows);
  const nearest = new Uint32Array(columns * rows);
  const distances = new Float32Array(columns * rows).fill(Infinity);
  const xScale = (columns - 1) / (xExtent.max - xExtent.min);
  const yScale = (rows - 1) / (yExtent.max - yExtent.min);
  for (let i = 0; i < x.length; i++) {
    const across = (x[i] - xExtent.min) * xScale;
    const up = (y[i] - yExtent.min) * yScale;
    const column = Math.round(across);
    const row = Math.round(up);
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) continue;
    const square = row * columns + column;
    const distance = Math.abs(across - column) + Math.abs(up - row);
    counts[square]++;
    if (distance >= distances[square]) continue;
    distances[square] = distance;
    nearest[square] = i;
  }
  const points: Point[] = [];
  counts.forEach((count, square) => count && points.push({ x: x[nearest[square]], y: y[nearest[square]], count }));
  return points;
}

/** Drops the points of a long line that lie too near the last one kept to be seen. */
export function thinLine(cloud: Cloud): Point[] {
  const { x, y, xExtent, yExtent } = cloud;
  if (x.length <= MAX_LINE_POINTS) return allPoints(cloud);
  const xStep = (xExtent.max - xExtent.min) / MAX_LINE_POINTS;
  const yStep = (yExtent.max - yExtent.min) / MAX_LINE_POINTS;
  const points: Point[] = [];
  let last: Point | undefined;
  for (let i = 0; i < x.length; i++) {
    const near = last && i < x.length - 1 && Math.abs(x[i] - last.x) < xStep && Math.abs(y[i] - last.y) < yStep;
    if (!near && Number.isFinite(x[i] + y[i])) points.push((last = { x: x[i], y: y[i] }));
  }
  return points;
}

/** Datasets for one series, darkest first: one for each shade, since a colour for each point is slow to resolve. */
export function shadedDatasets(
  points: readonly Point[],
  color: string,
  marker: number,
  radius: number,
): ChartDataset<'scatter'>[] {
  const most = points.reduce((largest, { count }) => Math.max(largest, count ?? 1), 1);
  const shades = most > 1 ? DENSITY_OPACITIES : [points.length > 200 ? 0.6 : 0.85];
  const byShade = shades.map((): Point[] => []);
  for (const point of points) {
    byShade[most > 1 ? Math.round((shades.length - 1) * Math.sqrt(((point.count ?? 1) - 1) / (most - 1))) : 0].push(
      point,
    );
  }
  return byShade
    .map((data, shade): ChartDataset<'scatter'> => ({
      type: 'scatter',
      data,
      parsing: false,
      backgroundColor: translucent(color, shades[shade]),
      borderWidth: 0,
      pointStyle: markerOf(marker),
      pointRadius: markerOf(marker) === 'circle' ? radius : radius * 1.2,
    }))
    .reverse();
}
