import { expect, test } from 'vitest';
import { toBase30 } from '../../../../engine/files/por/base-30';
import { encodeText } from '../../../../engine/values/encoding';
import { format } from '../../../../engine/values/format';
import { createVariable } from '../../../../engine/values/variable';
import { datasetOf, readBytes, writeBytes } from '../../../support/data-files';

// Worked by hand: 1.1 is 1 + 3/30, 1000.3 is 900 + 3 * 30 + 10 + 9/30, and 0.5 is 15/30.
test.each([
  [0, '0/'],
  [29, 'T/'],
  [1.1, '1.3/'],
  [-1000.3, '-13A.9/'],
  [0.5, 'F-1/'],
  [NaN, '*.'],
])('%d is written as %s', (value, text) => {
  expect(toBase30(value)).toBe(text);
});

async function sample(values: number[], options = {}) {
  const variables = [
    createVariable('when', 0, { print: format('EDATE', 10), valueLabels: new Map([[1, 'a'.padEnd(200) + 'b']]) }),
  ];
  return (
    await writeBytes(
      datasetOf(
        variables,
        values.map((value) => [value]),
      ),
      'por',
      options,
    )
  ).bytes.toString('latin1');
}

const readText = (text: string) => readBytes(Buffer.from(text, 'latin1'));

test('the extremes of the doubles survive', async () => {
  const values = [Number.MAX_VALUE, 5e-324, 2.2250738585072014e-308, 2 ** 53 + 2, Math.PI, -1e-300];
  expect((await readText(await sample(values))).columns.WHEN).toEqual(values);
});

test('DIGITS rounds only numbers that are not whole', async () => {
  expect((await readText(await sample([Math.PI, 123456], { digits: 3 }))).columns.WHEN).toEqual([3.14, 123456]);
});

test('lines that have lost their trailing spaces are filled', async () => {
  const { variable } = await readText((await sample([1])).replace(/ *\r/g, ''));
  expect(variable('WHEN').valueLabels.get(1)).toBe('a'.padEnd(200) + 'b');
});

test('date formats with the shifted codes of recent SPSS are recognised', async () => {
  const { variable, warnings } = await readText(
    (await sample([1])).replaceAll('\r\n', '').replaceAll('18/A/0/', '40/A/0/'),
  );
  expect([variable('WHEN').print, warnings]).toEqual([format('EDATE', 10), []]);
});

test('a file in EBCDIC is translated through its own table', async () => {
  const { columns } = await readBytes(encodeText((await sample([-2.5])).replaceAll('\r\n', ''), 'IBM037'));
  expect(columns).toEqual({ WHEN: [-2.5] });
});

test('the system-missing value cannot be a length, or have a label', async () => {
  const text = (await sample([1])).replaceAll('\r\n', '');
  await expect(readText(text.replace('4/WHEN', '*.WHEN'))).rejects.toThrow('the length of a string is missing');
  expect((await readText(text.replace('WHEN1/1/', 'WHEN1/*.'))).variable('WHEN').valueLabels.size).toBe(0);
});
