import type { Distribution } from '../../../numerics/percentiles';
import type { Box } from '../../../output/chart';
import type { Cases } from '../../../runtime/cases/cases';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Variable } from '../../../values/variable';
import { valueText } from './labels';
import type { Summary } from './summary';

/** More marks than this cannot be told apart, so evenly spaced ones stand for the rest. */
const MAX_MARKS = 2000;
/** How many outliers at each end are named. */
const MAX_LABELS = 10;
const MAX_NAMES_IN_LABEL = 3;

/** Indexes up to a length: all of them, or if there are too many, both ends in full and an even choice between. */
export function thinnedIndexes(length: number): number[] {
  const ends = MAX_MARKS / 4;
  const step = Math.max(1, Math.ceil((length - 2 * ends) / (2 * ends)));
  const indexes: number[] = [];
  for (let i = 0; i < length; i = i < ends || i >= length - ends ? i + 1 : Math.min(i + step, length - ends))
    indexes.push(i);
  return indexes;
}

/** Tukey's fences at some multiple of the box's length beyond the hinges. */
export function fencesOf(
  { hinges: [lower, , upper] }: Pick<Distribution, 'hinges'>,
  lengths: number,
): [low: number, high: number] {
  const reach = lengths * (upper - lower) * (1 + 1e-12);
  return [lower - reach, upper + reach];
}

/** Names a case by a variable's value, or else by its number. */
export function caseNamer(
  { dataset }: Cases,
  id: Variable | undefined,
  context: ProcedureContext,
): (row: number) => string {
  return (row) => (id ? valueText(id, dataset.value(id, row), context) : String(row + 1));
}

export function boxOf({ distribution, samples }: Summary, nameOf: (row: number) => string): Box | undefined {
  if (!distribution.total) return undefined;
  const { hinges } = distribution;
  const [[low, high], [farLow, farHigh]] = [fencesOf({ hinges }, 1.5), fencesOf({ hinges }, 3)];
  const inside = distribution.values.filter((value) => value >= low && value <= high);
  const outside = distribution.values.filter((value) => value < low || value > high);
  const named = new Map(
    [...outside.subarray(0, MAX_LABELS), ...outside.slice(-MAX_LABELS)].map((value) => [value, [] as number[]]),
  );
  for (const { values, rows } of samples) {
    for (let i = 0; i < values.length; i++)
      if (values[i] < low || values[i] > high) named.get(values[i])?.push(rows[i]);
  }
  const outliers = thinnedIndexes(outside.length).map((i) => {
    const value = outside[i];
    const rows = named.get(value) ?? [];
    const label =
      rows.slice(0, MAX_NAMES_IN_LABEL).map(nameOf).join(', ') + (rows.length > MAX_NAMES_IN_LABEL ? ', …' : '');
    return { value, label, extreme: value < farLow || value > farHigh };
  });
  const [lowerHinge, median, upperHinge] = hinges;
  const lowWhisker = Math.min(inside[0] ?? Infinity, lowerHinge);
  return {
    lowWhisker,
    lowerHinge,
    median,
    upperHinge,
    highWhisker: Math.max(inside.at(-1) ?? -Infinity, upperHinge),
    outliers,
  };
}
