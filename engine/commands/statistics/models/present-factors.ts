import type { Cases, Input, ScanOptions } from '../../../runtime/cases/cases';
import { Factor } from '../../../runtime/cases/factor';
import type { Variable } from '../../../values/variable';

export interface PresentFactor {
  readonly factor: Factor;
  /** The weight of each level. */
  readonly frequencies: readonly number[];
}

/**
 * Factors that have only the levels found among the complete cases, and the number of those cases, unweighted.
 * `accepts` can leave out more cases by their value of the last of the other inputs.
 */
export function presentFactors(
  cases: Cases,
  variables: readonly Variable[],
  others: readonly Input[],
  { includeUserMissing }: ScanOptions,
  accepts?: (value: number) => boolean,
): { factors: PresentFactor[]; count: number } {
  const all = variables.map((variable) => cases.factor(variable, { includeUserMissing }));
  const totals = all.map(({ levels }) => new Float64Array(levels.length));
  let count = 0;
  cases.scan([...all, ...others], { includeUserMissing, listwise: true }, ({ length, columns, weights }) => {
    count += length;
    for (let i = 0, last = columns[columns.length - 1]; accepts && i < length; i++) {
      if (accepts(last[i])) continue;
      weights[i] = 0;
      count--;
    }
    totals.forEach((total, j) => {
      for (let i = 0, levels = columns[j]; i < length; i++) total[levels[i]] += weights[i];
    });
  });
  const factors = all.map(({ variable, levels }, j) => ({
    factor: new Factor(
      variable,
      levels.filter((_, level) => totals[j][level] > 0),
    ),
    frequencies: [...totals[j]].filter((total) => total > 0),
  }));
  return { factors, count };
}
