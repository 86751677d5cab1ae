import type { Dataset } from '../../data/dataset';
import { valueCell, variableCell } from '../../output/cell';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import { sameValue, type Value } from '../../values/value';
import { Cases } from './cases';

interface Warner {
  warn(text: string): void;
}

function groupsOf(all: Cases, weighted: boolean, session: Warner): Cases[] {
  const { dataset } = all;
  const runs: { start: number; values: Value[] }[] = [];
  all.scanValues(dataset.dictionary.splits, ({ length, columns, rows }) => {
    for (let i = 0; i < length; i++) {
      const current = runs.at(-1)?.values;
      let same = current !== undefined;
      for (let k = 0; same && k < columns.length; k++) same = sameValue(columns[k][i], current![k]);
      if (!same) runs.push({ start: rows[i], values: columns.map((column) => column[i]) });
    }
  });
  if (new Set(runs.map((run) => JSON.stringify(run.values))).size < runs.length) {
    session.warn(
      'The cases are not sorted by the split variables, so some groups appear more than once. Use SORT CASES.',
    );
  }
  return runs.map(({ start, values }, i) => new Cases(dataset, { start, end: runs[i + 1]?.start, weighted }, values));
}

/** The cases of each SPLIT FILE group: runs of equal values. Without a split, or without cases, there is one group. */
export function splitCases(dataset: Dataset, session: Warner, { weighted = true } = {}): Cases[] {
  const all = new Cases(dataset, { weighted });
  const bad = all.badWeightCount;
  if (bad) session.warn(`${bad} ${bad === 1 ? 'case was' : 'cases were'} left out for a negative or missing weight.`);
  return dataset.dictionary.splits.length && all.count ? groupsOf(all, weighted, session) : [all];
}

/** The table that heads one group's results. */
export function splitValuesTable({ dictionary, splitValues }: Pick<Cases, 'dictionary' | 'splitValues'>): PivotTable {
  const table = new TableBuilder('Split Values');
  const value = table.columns('Value').add('Value');
  const rows = table.rows('Variable', { showName: true });
  dictionary.splits.forEach((variable, i) => {
    table.put([rows.add(variableCell(variable)), value], valueCell(variable, splitValues[i]));
  });
  return table.build();
}
