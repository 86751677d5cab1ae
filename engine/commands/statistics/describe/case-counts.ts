import type { Format } from '../../../values/format';
import type { NumberKind } from '../../../output/cell';
import type { Leaf, TableBuilder } from '../../../output/table-builder';

export type PutCaseCounts = (row: readonly Leaf[], valid: number, total: number) => void;

/** Gives a table the columns of a case processing summary, and returns what fills one of its rows. */
export function addCaseCountColumns(
  table: TableBuilder,
  headings: readonly [valid: string, missing: string] = ['Valid', 'Missing'],
  countStyle: NumberKind | Format = 'count',
): PutCaseCounts {
  const kinds = table.columns('Cases', { showName: true });
  const leaves = [...headings, 'Total'].map((heading) => kinds.add(heading));
  const column = table.columns('Statistics').addAll({ count: ['N', countStyle], percent: ['Percent', 'percent'] });
  return (row, valid, total) => {
    [valid, Math.max(0, total - valid), total].forEach((weight, i) => {
      table.put([...row, leaves[i], column.count], weight);
      table.putOrExplain([...row, leaves[i], column.percent], (100 * weight) / total, 'There are no cases.');
    });
  };
}
