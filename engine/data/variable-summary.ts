// A quick look at one variable. Every case counts once, whatever the filter and the weight.
import { Moments } from '../numerics/moments';
import { SECONDS_PER_DAY } from '../values/dates';
import { formatFamily } from '../values/format-spec';
import { isMissing } from '../values/missing';
import { compareValues, type Value } from '../values/value';
import { isNumeric, type Variable } from '../values/variable';
import type { Dataset } from './dataset';
import type { Histogram, VariableSummary } from './editor-types';

/** Distinct values are counted up to this many. */
export const MAX_DISTINCT = 1000;
const MAX_CATEGORIES = 12;
const MOST_BINS = 24;

function* blocksOf(dataset: Dataset, variable: Variable): Generator<Float64Array | string[]> {
  for (let block = 0; block < dataset.blockLengths.length; block++) {
    yield dataset.values(variable, dataset.blockStarts[block], dataset.blockStarts[block + 1]);
  }
}

/** Bins are 1, 2 or 5 times a power of ten wide, counted in days for dates, and whole for whole numbers. */
function histogramOf(dataset: Dataset, variable: Variable, { minimum, maximum }: Moments, whole: boolean): Histogram {
  const isInDays = formatFamily(variable.print.type) === 'date' && maximum - minimum > 2 * SECONDS_PER_DAY;
  const unit = isInDays ? SECONDS_PER_DAY : 1;
  const least = Math.max((maximum / MOST_BINS - minimum / MOST_BINS) / unit, whole ? 1 : 1e-300);
  const power = 10 ** Math.floor(Math.log10(least));
  const binWidth = unit * power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
  const start = Math.floor(minimum / binWidth) * binWidth;
  const binOf = (value: number): number => Math.max(0, Math.floor(value / binWidth - start / binWidth + 1e-9));
  const counts = new Array<number>(Math.min(MOST_BINS * 2, binOf(maximum) + 1)).fill(0);
  for (const values of blocksOf(dataset, variable) as Generator<Float64Array>) {
    for (let i = 0; i < values.length; i++) {
      if (!isMissing(variable.missing, values[i])) counts[Math.min(counts.length - 1, binOf(values[i]))]++;
    }
  }
  return { start, binWidth, counts };
}

function categoriesOf(tally: ReadonlyMap<Value, number>): [Value, number][] {
  const entries = [...tally].sort(([a], [b]) => compareValues(a, b));
  return entries.length <= MAX_CATEGORIES ? entries : entries.sort((a, b) => b[1] - a[1]).slice(0, MAX_CATEGORIES);
}

export function summarizeVariable(dataset: Dataset, variable: Variable): VariableSummary {
  const tally = new Map<Value, number>();
  const moments = new Moments();
  let [userMissing, empty, overflows, whole] = [0, 0, false, true];
  for (const values of blocksOf(dataset, variable)) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value !== value || value === '') empty++;
      else if (isMissing(variable.missing, value)) {
        userMissing++;
        if (typeof value === 'number') values[i] = NaN;
      } else {
        whole &&= Number.isInteger(value);
        if (overflows) continue;
        tally.set(value, (tally.get(value) ?? 0) + 1);
        overflows = tally.size > MAX_DISTINCT;
      }
    }
    if (values instanceof Float64Array) moments.add(values);
  }
  const valid = dataset.caseCount - userMissing - empty;
  const counts = { valid, userMissing, empty, distinct: overflows ? undefined : tally.size };
  if (!valid) return counts;
  if (!isNumeric(variable)) return { ...counts, categories: overflows ? undefined : categoriesOf(tally) };
  const { minimum, maximum, mean } = moments;
  const statistics = { minimum, maximum, mean, deviation: Math.sqrt(moments.sumOfSquares / (valid - 1)) };
  const hasFewValues = tally.size <= (variable.measure === 'scale' ? 2 : MAX_CATEGORIES);
  if (hasFewValues || (variable.measure === 'nominal' && !overflows)) {
    return { ...counts, statistics, categories: categoriesOf(tally) };
  }
  return { ...counts, statistics, histogram: histogramOf(dataset, variable, moments, whole) };
}
