// `var_list BY variable (a, b)`: independent samples, given as two values or as a range.
import { valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import { Factor } from '../../../runtime/cases/factor';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseValueFor } from '../../../syntax/value-syntax';
import { parseVariable, parseVariables } from '../../../syntax/variable-lists';
import { compareValues, type Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import type { Sample } from './test';

export interface Grouping {
  readonly tested: readonly Variable[];
  readonly by: Variable;
  readonly bounds: readonly [Value, Value];
}

export const NO_COMPARISON = 'The test needs cases in at least two groups, and values that differ.';

export function parseGrouping(cursor: Cursor, { dictionary }: ProcedureContext): Grouping {
  const tested = parseVariables(cursor, dictionary, { type: 'numeric' });
  cursor.expect('BY');
  const by = parseVariable(cursor, dictionary);
  const start = cursor.position;
  const bounds = cursor.parenthesized(() => {
    const first = parseValueFor(cursor, by, dictionary.encoding);
    cursor.match(',');
    return [first, parseValueFor(cursor, by, dictionary.encoding)] as const;
  });
  if (bounds[0] === bounds[1]) cursor.fail('The two values of the grouping variable must differ.', start);
  return { tested, by, bounds };
}

/** The two values, in the order given. A value that is missing or absent is an empty group. */
export function twoGroups(sample: Sample, { by, bounds }: Grouping): Factor {
  const { levels } = sample.factor(by);
  return new Factor(
    by,
    bounds.map((value) => (levels.includes(value) ? value : Infinity)),
  );
}

/** The valid values between the bounds, in ascending order. */
export function groupsInRange(sample: Sample, { by, bounds }: Grouping): Factor {
  const [low, high] = [...bounds].sort(compareValues);
  const isInside = (value: Value): boolean => compareValues(value, low) >= 0 && compareValues(value, high) <= 0;
  return new Factor(by, sample.factor(by).levels.filter(isInside));
}

export interface GroupSizes {
  readonly variable: Variable;
  readonly sizes: Float64Array;
  readonly rankSums?: Float64Array;
}

/** Each group's size and, where there are ranks, its mean rank. */
export function groupTable(
  results: readonly GroupSizes[],
  { by, levels, withSums = false }: { by: Variable; levels: readonly Value[]; withSums?: boolean },
  context: ProcedureContext,
): PivotTable {
  const table = context.table(results[0].rankSums ? 'Ranks' : 'Frequencies');
  const column = table.columns('Statistics').addAll({ n: ['N', 'count'], mean: 'Mean Rank', sum: 'Sum of Ranks' });
  const [variables, groups] = [table.rows('Variables'), table.rows(variableCell(by))];
  const rows = levels.map((level) => groups.add(valueCell(by, level)));
  const total = groups.add('Total');
  for (const { variable, sizes, rankSums } of results) {
    const own = variables.add(variableCell(variable));
    sizes.forEach((size, g) => {
      if (!size && sizes.length > 2) return;
      table.put([own, rows[g], column.n], size);
      if (rankSums) table.put([own, rows[g], column.mean], rankSums[g] / size);
      if (rankSums && withSums) table.put([own, rows[g], column.sum], rankSums[g]);
    });
    table.put(
      [own, total, column.n],
      sizes.reduce((sum, size) => sum + size, 0),
    );
  }
  return table.build();
}
