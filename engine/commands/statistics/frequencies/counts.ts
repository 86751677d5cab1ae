import { momentsOf, type Moments } from '../../../numerics/moments';
import { Distribution } from '../../../numerics/percentiles';
import type { Cases } from '../../../runtime/cases/cases';
import { validTally, type Tally } from '../../../runtime/cases/tally';
import { isMissing } from '../../../values/missing';
import { UserError } from '../../../values/user-error';
import type { Value } from '../../../values/value';
import { isNumeric, type Variable } from '../../../values/variable';
import type { FrequenciesOptions } from './options';

export interface Counts {
  readonly variable: Variable;
  readonly tally: Tally;
  readonly validWeight: number;
  readonly missingWeight: number;
  /** Of the valid values of a numeric variable. */
  readonly numeric?: { readonly moments: Moments; readonly distribution: Distribution };
}

export interface Entry {
  readonly value: Value;
  readonly weight: number;
}

function isValid(variable: Variable, value: Value, { includeUserMissing }: FrequenciesOptions): boolean {
  return includeUserMissing ? value === value : !isMissing(variable.missing, value);
}

export function countValues(cases: Cases, variable: Variable, options: FrequenciesOptions): Counts {
  const numbers = isNumeric(variable) ? cases.numberTally(variable) : undefined;
  const tally = numbers ?? cases.tally(variable);
  let [validWeight, missingWeight] = [0, 0];
  tally.weights.forEach((weight, i) => {
    if (isValid(variable, tally.values[i], options)) validWeight += weight;
    else missingWeight += weight;
  });
  const valid = numbers && validTally(numbers, variable, options.includeUserMissing);
  const numeric = valid && { moments: momentsOf(valid.values, valid.weights), distribution: new Distribution(valid) };
  return { variable, tally, validWeight, missingWeight, numeric };
}

/** The valid and the missing values, each in the order asked for. */
export function entriesOf(
  { variable, tally }: Counts,
  options: FrequenciesOptions,
): Record<'valid' | 'missing', Entry[]> {
  const entries = Array.from(tally.weights, (weight, i) => ({ value: tally.values[i], weight }));
  if (options.order === 'DVALUE') entries.reverse();
  else if (options.order === 'AFREQ') entries.sort((a, b) => a.weight - b.weight);
  else if (options.order === 'DFREQ') entries.sort((a, b) => b.weight - a.weight);
  return {
    valid: entries.filter(({ value }) => isValid(variable, value, options)),
    missing: entries.filter(({ value }) => !isValid(variable, value, options)),
  };
}

/** A percentile of cases that are spread evenly over their classes, which have one width or given boundaries. */
function percentileInClasses(
  { values, weights, total }: Distribution,
  fraction: number,
  classes: readonly number[],
): number {
  const limitsOf = (value: number): [number, number] => {
    if (classes.length === 1) return [value - classes[0] / 2, value + classes[0] / 2];
    const above = classes.findIndex((boundary, i) => i > 0 && value <= boundary);
    if (above < 0 || value < classes[0]) throw new UserError(`The value ${value} lies outside the GROUPED boundaries.`);
    return [classes[above - 1], classes[above]];
  };
  let rest = total * fraction;
  for (let i = 0; i < values.length;) {
    const [low, high] = limitsOf(values[i]);
    let weight = 0;
    while (i < values.length && limitsOf(values[i])[0] === low) weight += weights[i++];
    if (rest <= weight || i === values.length) return low + Math.min(1, rest / weight) * (high - low);
    rest -= weight;
  }
  return NaN;
}

export function percentileOf(
  variable: Variable,
  distribution: Distribution,
  percent: number,
  options: FrequenciesOptions,
): number {
  const classes = options.grouped.get(variable);
  if (!classes) return distribution.percentile(percent / 100, options.method);
  return classes.length
    ? percentileInClasses(distribution, percent / 100, classes)
    : distribution.groupedPercentile(percent / 100);
}
