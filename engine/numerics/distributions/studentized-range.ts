// The range of several standard normal means, and the largest of their sizes (the maximum modulus), each divided by an
// independent estimate of their standard deviation. Both are integrals of positive terms, summed on a grid.

import { erf } from '../special/error-function';
import { scaleMixture, sumOverGrid } from '../special/mixtures';
import { invertTail } from '../special/roots';
import { normalCdf, normalPdf, normalSf, normalTwoTailed } from './normal';

/** The grids grow with the square root of this. */
const MAX_GROUPS = 1e4;

/** The chance that a standard normal value lies between top − width and top. */
function chanceBelow(top: number, width: number): number {
  const middle = top - width / 2;
  if (width < 1e-3) return width * normalPdf(middle) * (1 + (width * width * (middle * middle - 1)) / 24);
  return middle > 0 ? normalSf(top - width) - normalSf(top) : normalCdf(top) - normalCdf(top - width);
}

/** Integrates, over the largest value, the chance that all the others are (or are not) within `width` of it. */
function rangeTail(width: number, groups: number, upper: boolean): number {
  if (width > 55) return upper ? 0 : 1;
  const within = (top: number): number => chanceBelow(top, width) ** (groups - 1);
  const beyond = (top: number): number => {
    const below = normalCdf(top);
    const share = below > 0 ? Math.min(1, normalCdf(top - width) / below) : 0;
    return -(below ** (groups - 1)) * Math.expm1((groups - 1) * Math.log1p(-share));
  };
  const start = upper ? width / 2 : Math.min(width / 2, 2);
  return groups * sumOverGrid(normalPdf, upper ? beyond : within, start, 0.7 / Math.sqrt(groups + 2));
}

function studentizedRangeTail(q: number, groups: number, df: number, upper: boolean): number {
  if (!(groups >= 2 && groups <= MAX_GROUPS && df > 0) || q !== q) return NaN;
  if (q <= 0 || q === Infinity) return Number(q <= 0 === upper);
  return Math.min(
    1,
    scaleMixture(df, 4 * groups, (scale) => rangeTail(q * scale, groups, upper)),
  );
}

export function studentizedRangeCdf(q: number, groups: number, df: number): number {
  return studentizedRangeTail(q, groups, df, false);
}

export function studentizedRangeSf(q: number, groups: number, df: number): number {
  return studentizedRangeTail(q, groups, df, true);
}

export function studentizedRangeQuantile(p: number, groups: number, df: number): number {
  return invertTail((q, upper) => studentizedRangeTail(q, groups, df, upper), p, false, 3.5, 0.3);
}

function maximumModulusTail(m: number, count: number, df: number, upper: boolean): number {
  if (!(count >= 1 && count <= MAX_GROUPS && df > 0) || m !== m) return NaN;
  if (m <= 0 || m === Infinity) return Number(m <= 0 === upper);
  const tail = (scale: number): number =>
    upper ? -Math.expm1(count * Math.log1p(-normalTwoTailed(m * scale))) : erf(m * scale * Math.SQRT1_2) ** count;
  return Math.min(1, scaleMixture(df, 8 * count, tail));
}

export function maximumModulusCdf(m: number, count: number, df: number): number {
  return maximumModulusTail(m, count, df, false);
}

export function maximumModulusSf(m: number, count: number, df: number): number {
  return maximumModulusTail(m, count, df, true);
}

export function maximumModulusQuantile(p: number, count: number, df: number): number {
  return invertTail((m, upper) => maximumModulusTail(m, count, df, upper), p, false, 2.5, 0.3);
}
