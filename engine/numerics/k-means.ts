// K-means clustering (IBM SPSS Statistics Algorithms, QUICK CLUSTER). A case's missing values add nothing to its distances.
import type { WeightedColumns } from './cross-products';

export type Centre = Float64Array;

/** Runs one pass over the cases. */
export type Pass = (visit: (batch: WeightedColumns) => void) => void;

export function squaredDistance(a: Centre, b: Centre): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += (a[j] - b[j]) ** 2;
  return sum;
}

/** For each centre, its nearest other centre and the squared distance to that. */
function neighbours(centres: readonly Centre[]): { own: number; other: number; gap: number }[] {
  return centres.map((centre, own) => {
    const gaps = centres.map((other, i) => (i === own ? Infinity : squaredDistance(centre, other)));
    const gap = Math.min(...gaps);
    return { own, other: gaps.indexOf(gap), gap };
  });
}

export function smallestGap(centres: readonly Centre[]): number {
  return Math.sqrt(Math.min(...neighbours(centres).map(({ gap }) => gap)));
}

/**
 * The first distinct complete cases; fewer if there are not enough. To spread them, each later case replaces a centre if
 * that moves the centres further apart.
 */
export function chooseCentres(pass: Pass, count: number, spread: boolean): Centre[] {
  const centres: Centre[] = [];
  let near = neighbours(centres);
  let closest = near[0];
  const place = (index: number, point: Centre): void => {
    centres[index] = point.slice();
    if (centres.length < count) return;
    near = neighbours(centres);
    closest = near.reduce((best, pair) => (pair.gap < best.gap ? pair : best));
  };
  const distances = new Float64Array(count);
  const consider = (point: Centre): void => {
    let nearest = 0;
    let second = Infinity;
    for (let c = 0; c < count; c++) {
      distances[c] = squaredDistance(point, centres[c]);
      if (!c) continue;
      second = Math.min(second, Math.max(distances[c], distances[nearest]));
      if (distances[c] < distances[nearest]) nearest = c;
    }
    const { own, other, gap } = closest;
    if (distances[nearest] > gap) place(distances[own] < distances[other] ? own : other, point);
    else if (second > near[nearest].gap) place(nearest, point);
  };
  pass(({ length, columns }) => {
    const point = new Float64Array(columns.length);
    for (let i = 0; i < length; i++) {
      for (let j = 0; j < columns.length; j++) point[j] = columns[j][i];
      if (point.some(Number.isNaN)) continue;
      if (centres.length < count) {
        if (centres.every((centre) => squaredDistance(centre, point) > 0)) place(centres.length, point);
      } else if (spread) consider(point);
    }
  });
  return centres;
}

/** Each case's nearest centre, or -1 if it has no values, and its squared distance from that centre. */
export function assign(
  { length, columns }: WeightedColumns,
  centres: readonly Centre[],
): { clusters: Int32Array; squares: Float64Array } {
  const clusters = new Int32Array(length).fill(-1);
  const squares = new Float64Array(length).fill(Infinity);
  const [own, hasValue] = [new Float64Array(length), new Uint8Array(length)];
  for (const column of columns) for (let i = 0; i < length; i++) if (column[i] === column[i]) hasValue[i] = 1;
  centres.forEach((centre, c) => {
    own.fill(0);
    columns.forEach((column, j) => {
      const coordinate = centre[j];
      for (let i = 0; i < length; i++) {
        const difference = column[i] - coordinate;
        if (difference === difference) own[i] += difference * difference;
      }
    });
    for (let i = 0; i < length; i++) {
      if (!hasValue[i] || own[i] >= squares[i]) continue;
      squares[i] = own[i];
      clusters[i] = c;
    }
  });
  return { clusters, squares };
}

/** The means of the cases nearest to each centre. A centre without cases stays where it is. */
export function moveCentres(pass: Pass, centres: readonly Centre[]): Centre[] {
  const size = centres[0].length;
  const [sums, totals] = [new Float64Array(centres.length * size), new Float64Array(centres.length * size)];
  pass((batch) => {
    const { clusters } = assign(batch, centres);
    const { length, weights } = batch;
    batch.columns.forEach((column, j) => {
      for (let i = 0; i < length; i++) {
        if (column[i] !== column[i]) continue;
        sums[clusters[i] * size + j] += weights[i] * column[i];
        totals[clusters[i] * size + j] += weights[i];
      }
    });
  });
  return centres.map((centre, c) =>
    centre.map((old, j) => (totals[c * size + j] ? sums[c * size + j] / totals[c * size + j] : old)),
  );
}
