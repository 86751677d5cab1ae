import { binomialCdf, binomialSf } from '../../../numerics/distributions/binomial';
import { textCell, valueCell, variableCell, type Cell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import type { NparTest, Sample } from './test';

interface Options {
  readonly variables: readonly Variable[];
  readonly proportion: number;
  /** None, a cut point, or the two categories. */
  readonly values: readonly number[];
}

interface Dichotomy {
  readonly variable: Variable;
  readonly categories: readonly number[];
  readonly counts: readonly number[];
}

function countCategories(sample: Sample, variable: Variable, { values }: Options): Dichotomy[] {
  const { columns, weights, length } = sample.collect([variable]);
  const categories = [...values];
  const counts = [0, 0];
  for (let i = 0; i < length; i++) {
    const value = columns[0][i];
    let group = values.length === 1 ? Number(value > values[0]) : categories.indexOf(value);
    if (group < 0 && !values.length) group = categories.push(value) - 1;
    if (group > 1) {
      sample.context.session.error(
        `"${variable.name}" has more than two values. For a binomial test, give a cut point or two values in parentheses.`,
      );
      return [];
    }
    if (group >= 0) counts[group] += weights[i];
  }
  return [{ variable, categories, counts }];
}

/** Two-tailed for one half; otherwise one-tailed in the observed direction. Fractional counts are rounded. */
function significance(counts: readonly number[], proportion: number): number {
  const [first, second] = counts.map(Math.round);
  const n = first + second;
  if (!n) return NaN;
  if (proportion === 0.5) return Math.min(1, 2 * binomialCdf(Math.min(first, second), n, 0.5));
  return first / n >= proportion ? binomialSf(first - 1, n, proportion) : binomialCdf(first, n, proportion);
}

function categoryCell({ variable, categories }: Dichotomy, group: number, isCut: boolean): Cell | undefined {
  if (isCut) return textCell(`${group ? '>' : '<='} ${categories[0]}`);
  return group < categories.length ? valueCell(variable, categories[group]) : undefined;
}

function binomialTable(results: Dichotomy[], { proportion, values }: Options, context: ProcedureContext): PivotTable {
  const table = context.table('Binomial Test');
  const column = table.columns('Statistics').addAll({
    category: 'Category',
    n: ['N', 'count'],
    observed: 'Observed Prop.',
    test: 'Test Prop.',
    significance: [`Exact Sig. (${proportion === 0.5 ? 2 : 1}-tailed)`, 'significance'],
  });
  const [variables, groups] = [table.rows('Variables'), table.rows('Groups')];
  const rows = ['Group 1', 'Group 2', 'Total'].map((label) => groups.add(label));
  for (const result of results) {
    const variable = variables.add(variableCell(result.variable));
    const total = result.counts[0] + result.counts[1];
    [...result.counts, total].forEach((count, group) => {
      const category = group < 2 && categoryCell(result, group, values.length === 1);
      if (category) table.put([variable, rows[group], column.category], category);
      table.put([variable, rows[group], column.n], count);
      table.put([variable, rows[group], column.observed], count / total);
    });
    table.put([variable, rows[0], column.test], proportion);
    const p = significance(result.counts, proportion);
    table.putOrExplain([variable, rows[0], column.significance], p, 'There are no valid cases.');
  }
  return table.build();
}

export function parseBinomial(cursor: Cursor, { dictionary }: ProcedureContext): NparTest<Dichotomy[]> {
  const proportion = cursor.is('(') ? cursor.parenthesized(() => cursor.number({ above: 0, below: 1 })) : 0.5;
  cursor.match('=');
  const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
  const start = cursor.position;
  const values = cursor.is('(') ? cursor.parenthesized(() => cursor.numbers()) : [];
  if (values.length > 2 || (values.length === 2 && values[0] === values[1])) {
    cursor.fail('Give either one cut point or two different values.', start);
  }
  const options = { variables, proportion, values };
  return {
    variables,
    compute: (sample) => variables.flatMap((variable) => countCategories(sample, variable, options)),
    present: (results, context) => (results.length ? [binomialTable(results, options, context)] : []),
  };
}
