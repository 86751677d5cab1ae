// The /STATISTICS table of NPAR TESTS, which is run like one more test.
import { momentsOf, type Moments } from '../../../numerics/moments';
import { Distribution } from '../../../numerics/percentiles';
import { numberCell, variableCell } from '../../../output/cell';
import type { Variable } from '../../../values/variable';
import type { NparTest } from './test';

interface Summary {
  readonly moments: Moments;
  readonly quartiles: readonly number[];
}

export function summaryOf(
  variables: readonly Variable[],
  { descriptives, quartiles }: { descriptives: boolean; quartiles: boolean },
): NparTest<Summary[]> {
  return {
    variables,
    compute: (sample) =>
      variables.map((variable) => {
        const tally = sample.tally(variable);
        const distribution = new Distribution(tally);
        const fractions = quartiles ? [0.25, 0.5, 0.75] : [];
        return {
          moments: momentsOf(tally.values, tally.weights),
          quartiles: fractions.map((fraction) => distribution.percentile(fraction)),
        };
      }),
    present(results, context) {
      const table = context.table('Descriptive Statistics');
      const [columns, rows] = [table.columns('Statistics'), table.rows('Variable')];
      const column = columns.addAll({
        n: ['N', 'count'],
        mean: 'Mean',
        deviation: 'Std. Deviation',
        minimum: 'Minimum',
        maximum: 'Maximum',
      });
      const percentiles = columns.group('Percentiles');
      const quartileColumns = ['25th', '50th (Median)', '75th'].map((label) => percentiles.add(label));
      results.forEach(({ moments, quartiles }, i) => {
        const row = rows.add(variableCell(variables[i]));
        table.put([row, column.n], moments.weight);
        quartiles.forEach((value, k) => table.put([row, quartileColumns[k]], value));
        if (!descriptives) return;
        table.put([row, column.mean], moments.mean);
        table.putOrExplain([row, column.deviation], moments.standardDeviation, 'There are too few valid cases.');
        for (const end of ['minimum', 'maximum'] as const) {
          table.put([row, column[end]], numberCell(moments[end], { format: variables[i].print }));
        }
      });
      return [table.build()];
    },
  };
}
