import type { Moments } from '../../../numerics/moments';
import type { Distribution } from '../../../numerics/percentiles';
import type { Histogram } from '../../../output/chart';

const MAX_AUTOMATIC_BINS = 80;
export const MAX_BINS = 1000;

export interface HistogramOptions {
  readonly normalCurve?: boolean;
  readonly percent?: boolean;
  /** Values outside these are not drawn. */
  readonly minimum?: number;
  readonly maximum?: number;
  /** The top of the vertical axis. */
  readonly ceiling?: number;
  /** How wide the bins are: by Freedman and Diaconis's rule unless one of these is given. */
  readonly sturges?: boolean;
  readonly binCount?: number;
  readonly binWidth?: number;
}

/** The nearest of 1, 2 and 5 times a power of ten. */
function roundWidth(width: number): number {
  const power = 10 ** Math.floor(Math.log10(width));
  const digit = width / power;
  return power * (digit < 1.5 ? 1 : digit < 3.5 ? 2 : digit < 7.5 ? 5 : 10);
}

function chooseBins(
  { total, interquartileRange }: Distribution,
  values: Float64Array,
  { sturges, binCount, binWidth }: HistogramOptions,
): { start: number; binWidth: number; count: number } {
  const [low, high] = [values[0], values[values.length - 1]];
  const range = high - low;
  if (!range) return { start: low - 0.5, binWidth: 1, count: 1 };
  if (binCount) return { start: low, binWidth: range / binCount, count: binCount };
  const cases = Math.max(total, 2);
  const ruled =
    sturges || !interquartileRange ? range / (1 + Math.log2(cases)) : (2 * interquartileRange) / Math.cbrt(cases);
  const whole = values.every(Number.isInteger);
  const width = binWidth
    ? Math.max(binWidth, range / MAX_BINS)
    : Math.max(+whole, roundWidth(Math.min(range / 4, Math.max(ruled, range / MAX_AUTOMATIC_BINS))));
  // Bars of single whole numbers stand over their values, not between them.
  const start = whole && width === 1 ? low - 0.5 : Math.floor(low / width + 1e-9) * width;
  return { start, binWidth: width, count: Math.floor((high - start) / width + 1e-9) + 1 };
}

/** Undefined when there is no value to draw. A bin holds its lower edge. */
export function histogramOf(
  distribution: Distribution,
  moments: Moments,
  label: string,
  options: HistogramOptions,
): Histogram | undefined {
  const { minimum = -Infinity, maximum = Infinity, percent } = options;
  const isDrawn = (_: number, i: number): boolean =>
    distribution.values[i] >= minimum && distribution.values[i] <= maximum;
  const [values, weights] = [distribution.values.filter(isDrawn), distribution.weights.filter(isDrawn)];
  if (!values.length) return undefined;
  const { start, binWidth, count } = chooseBins(distribution, values, options);
  if (!(count <= MAX_BINS + 2)) return undefined;
  const heights = new Array<number>(count).fill(0);
  const scale = percent ? 100 / distribution.total : 1;
  values.forEach((value, i) => {
    heights[Math.max(0, Math.min(count - 1, Math.floor((value - start) / binWidth + 1e-9)))] += weights[i] * scale;
  });
  return {
    kind: 'chart',
    type: 'histogram',
    title: `Histogram of ${label}`,
    x: { label, min: options.minimum, max: options.maximum },
    y: { label: percent ? 'Percent' : 'Frequency', max: options.ceiling },
    ...{ start, binWidth, heights },
    summary: { n: moments.weight, mean: moments.mean, sd: moments.standardDeviation },
    normalCurve: Boolean(options.normalCurve) && moments.variance > 0,
  };
}
