// The reader's fast paths for byte chunks are checked against plain loops over the same values.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DatasetBuilder } from '../../../engine/data/dataset-builder';
import { Dictionary } from '../../../engine/data/dictionary';
import { Cases } from '../../../engine/runtime/cases/cases';
import { createVariable } from '../../../engine/values/variable';

const missing = { values: [9] };
const [x, y, w, keep] = ['x', 'y', 'w', 'keep'].map((name) => createVariable(name, 0, { missing }));
const pool = fc.array(fc.constantFrom(0, 1, 2, 9, -3, NaN, 700, 1.5), { minLength: 1, maxLength: 5 });

test('scans, tallies and complete weights agree with plain loops', () => {
  const sizes = fc.constantFrom(3, 301, 5003);
  const property = fc.property(
    fc.tuple(pool, pool, pool, pool),
    sizes,
    fc.nat(2),
    fc.boolean(),
    (pools, count, start, weighted) => {
      const rows = Array.from({ length: count }, (_, i) =>
        pools.map((values, k) => values[((i * (k + 3)) >> k) % values.length]),
      );
      const builder = new DatasetBuilder(Dictionary.of([x, y, w, keep], { weightId: w.id, filterId: keep.id }));
      for (const row of rows) builder.addCase(row);
      const cases = new Cases(builder.finish(), { start, weighted });

      const isValid = (value: number) => !Number.isNaN(value) && value !== 9;
      const weightOf = (row: number[]) => (weighted ? row[2] : 1);
      const seen = rows
        .slice(start)
        .filter((row) => isValid(row[3]) && row[3] && isValid(weightOf(row)) && weightOf(row) > 0);
      const complete = seen.filter(([a, b]) => isValid(a) && isValid(b));
      const factor = cases.factor(y);
      const { columns, weights } = cases.collect([x, factor], { listwise: true });
      expect([columns[0].join(), Array.from(columns[1], (code) => factor.levels[code]).join(), weights.join()]).toEqual(
        [complete.map(([a]) => a), complete.map(([, b]) => b), complete.map(weightOf)].map((values) => values.join()),
      );
      expect(cases.completeWeight([x, y])).toBe(complete.reduce((sum, row) => sum + weightOf(row), 0));

      const totals = new Map<number, number>();
      for (const row of seen) totals.set(row[0], (totals.get(row[0]) ?? 0) + weightOf(row));
      const tally = cases.numberTally(x);
      expect(new Map(Array.from(tally.values, (value, i) => [value, tally.weights[i]]))).toEqual(totals);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 150 });
});
