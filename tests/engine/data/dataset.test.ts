// Columns and sorting are checked against plain arrays and the language's own stable sort.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeNumbers, decodeStrings, encodeNumbers, encodeStrings } from '../../../engine/data/chunk';
import { DatasetBuilder } from '../../../engine/data/dataset-builder';
import { Dictionary } from '../../../engine/data/dictionary';
import { gatherRows, NO_ROW } from '../../../engine/data/gather';
import { sortDataset } from '../../../engine/data/sort';
import { sortOrder } from '../../../engine/numerics/sort-order';
import { compareValues } from '../../../engine/values/value';
import { createVariable } from '../../../engine/values/variable';

const edges = [NaN, -101, -100, 154, 155, -32768, 32767, 32768, -(2 ** 31), 2 ** 31 - 1, 2 ** 31, 0.5];
const number = fc
  .oneof(fc.integer({ min: -3, max: 9 }), fc.constantFrom(...edges), fc.double({ noDefaultInfinity: true }))
  .map((x) => x + 0);

test('numbers and strings survive their chunks', () => {
  const property = fc.property(
    fc.array(number),
    fc.array(fc.string({ unit: fc.constantFrom('a', 'é', '漢', '\udc80') })),
    (numbers, strings) => {
      const [decoded, texts] = [new Float64Array(numbers.length), [] as string[]];
      decodeNumbers(encodeNumbers(Float64Array.from(numbers)), 0, numbers.length, decoded);
      decodeStrings(encodeStrings(strings), 0, strings.length, texts);
      expect([[...decoded], texts]).toEqual([numbers, strings]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('survey answers take one byte each', () => {
  expect(encodeNumbers(Float64Array.of(1, 5, 99, -9, NaN)).data.byteLength).toBe(5);
});

test('sorting is stable at any size, in both directions', () => {
  const variables = [createVariable('x'), createVariable('s', 2), createVariable('row')];
  const property = fc.property(
    fc.array(number, { minLength: 1 }),
    fc.constantFrom(7, 900, 20000),
    fc.boolean(),
    (pool, count, descending) => {
      const rows = Array.from({ length: count }, (_, i) => [pool[(i * 7919) % pool.length], 'cab'[i % 3], i]);
      const builder = new DatasetBuilder(Dictionary.of(variables));
      for (const row of rows) builder.addCase(row);
      const sorted = sortDataset(builder.finish(), [
        { variable: variables[0], descending },
        { variable: variables[1] },
      ]);
      rows.sort((a, b) => compareValues(a[0], b[0]) * (descending ? -1 : 1) || compareValues(a[1], b[1]));
      expect(sorted.numbers(variables[2]).join()).toBe(rows.map((row) => row[2]).join());
    },
  );
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test('dictionaries that branch from one another do not see each other’s variables', () => {
  const base = Dictionary.of([createVariable('a')]);
  const [left, right] = [base.add([createVariable('b')]), base.add([createVariable('c'), createVariable('B')])];
  expect([base.lookup('b'), left.lookup('c')]).toEqual([undefined, undefined]);
  expect([left.lookup('B')?.name, right.lookup('b')?.name]).toEqual(['b', 'B']);
  expect(() => left.add([createVariable('A')])).toThrow('There is already a variable "A".');
});

test('some of the rows sort as they would among all', () => {
  const property = fc.property(fc.array(number, { minLength: 1 }), fc.boolean(), (pool, descending) => {
    const keys = Float64Array.from({ length: 3000 }, (_, i) => pool[(i * 7919) % pool.length]);
    const rows = [...keys.keys()].filter((row) => row % 3);
    const sorted = sortOrder(keys, descending, Uint32Array.from(rows));
    rows.sort((a, b) => compareValues(keys[a], keys[b]) * (descending ? -1 : 1));
    expect(sorted.join()).toBe(rows.join());
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
});

test.each([5, 40_003])('rows are gathered from %i cases as a plain lookup would', (count) => {
  const variables = Array.from({ length: 13 }, (_, i) => createVariable(`v${i}`, i === 12 ? 8 : 0));
  const valueAt = (row, i) => (i === 12 ? `s${row % 97}` : i === 4 ? row / 2 : (row * (i + 3)) % 101 || NaN);
  const builder = new DatasetBuilder(Dictionary.of(variables));
  for (let row = 0; row < count; row++) builder.addCase(variables.map((_, i) => valueAt(row, i)));
  const rows = Uint32Array.from({ length: count + 7 }, (_, i) => (i % 11 === 3 ? NO_ROW : (i * 7919) % count));
  const gathered = gatherRows(builder.finish(), rows);
  variables.forEach((variable, i) => {
    const expected = Array.from(rows, (row) => (row === NO_ROW ? (variable.width ? '' : NaN) : valueAt(row, i)));
    expect(gathered.values(variable).join() === expected.join()).toBe(true);
  });
});
