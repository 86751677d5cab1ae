import { Distribution } from '../../../numerics/percentiles';
import { tallyNumbers } from '../../../runtime/cases/tally';

/** The distribution of the values within each group, which are numbered from 0. NaN in either is skipped. */
export function groupDistributions(
  values: Float64Array,
  groups: Float64Array,
  weights: Float64Array,
  groupCount: number,
): Distribution[] {
  const isValid = (i: number): boolean => values[i] === values[i] && groups[i] === groups[i];
  const sizes = new Uint32Array(groupCount);
  for (let i = 0; i < values.length; i++) if (isValid(i)) sizes[groups[i]]++;
  const parts = Array.from(sizes, (size) => ({ values: new Float64Array(size), weights: new Float64Array(size) }));
  for (let i = 0; i < values.length; i++) {
    if (!isValid(i)) continue;
    const at = --sizes[groups[i]];
    parts[groups[i]].values[at] = values[i];
    parts[groups[i]].weights[at] = weights[i];
  }
  return parts.map((part) => new Distribution(tallyNumbers(part.values, part.weights)));
}
