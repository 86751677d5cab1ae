// Rows joined by the kernels are checked against the language's own wording of each cell.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowPieces } from '../../../engine/files/table/row-writer';
import { createVariable } from '../../../engine/values/variable';
import { datasetOf } from '../../support/data-files';

const cell = (value) => `<a cell of over 16 bytes>${value}</>`;
const plain = { before: '<a cell of over 16 bytes>', after: '</>', decimal: '.' };

function expectPlainWording(variables, cases) {
  const writers = variables.map(({ width }) => ({ cell, plain: width ? undefined : plain }));
  const text = Buffer.concat([...rowPieces(datasetOf(variables, cases), writers)]).toString();
  expect(text === cases.flat().map(cell).join('')).toBe(true);
}

test('numbers get the fewest digits that read back', () => {
  const decimal = fc.tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(10)).map(([digits, cut, decimals]) => {
    return Math.trunc(digits / 10 ** cut) / 10 ** decimals;
  });
  const number = fc.oneof(decimal, fc.double({ noDefaultInfinity: true })).map((x) => x + 0);
  const row = fc.tuple(number, fc.nat(5), fc.string({ unit: 'grapheme' }));
  const variables = [createVariable('x'), createVariable('code'), createVariable('text', 200)];
  const property = fc.property(fc.array(row, { maxLength: 50, size: 'max' }), (cases) =>
    expectPlainWording(variables, cases),
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('cells may outgrow the memory that they began in', () => {
  const cases = Array.from({ length: 20_000 }, (_, i) => [i / 4, `${i}é`.repeat(30)]);
  expectPlainWording([createVariable('x'), createVariable('text', 300)], cases);
});
