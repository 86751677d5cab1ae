// The bytes here are laid out by hand. Day 0 of SAS is 1 January 1960.
import { expect, test } from 'vitest';
import { expandPatterns, expandRuns } from '../../../../engine/files/sas/decompress';
import { dateFromCalendar } from '../../../../engine/values/dates';
import { createVariable } from '../../../../engine/values/variable';
import { datasetOf, readBytes, writeBytes } from '../../../support/data-files';
import { fields, sasFile } from '../../../support/laid-out-files';

const bytesOf = (text: string) => Buffer.from(text, 'latin1');

test.each([
  [expandRuns, '\x82abc\xc1x\xe0\xf1\xd0\x60\x01\x40\x02y', `abcxxxx  \0\0\0@@${' '.repeat(18)}${'y'.repeat(20)}`],
  [expandPatterns, '\x1c\x00abc\x50\x00\x01z\x11\x01-', `abcabcabzzzz${'-'.repeat(36)}`],
])('compressed rows expand (%#)', (expand, input, expected) => {
  const row = Buffer.alloc(expected.length);
  expect(expand(bytesOf(input), row)).toBe(true);
  expect(row.toString('latin1')).toBe(expected);
  expect(expand(bytesOf(input), Buffer.alloc(expected.length + 1))).toBe(false);
});

test.each([true, false])(
  'a dataset with compressed, plain and deleted rows is read (little-endian: %s)',
  async (littleEndian) => {
    const { double, integers } = fields(littleEndian);
    const packed = Buffer.concat([bytesOf('\x89'), double(366), bytesOf('Ba\xe4')]);
    const lettered = Buffer.concat([integers(8, -(2 ** 41) - 2 ** 40), bytesOf('Aberdeen')]);
    const { columns, variable, notes, warnings } = await readBytes(
      sasFile(littleEndian, [
        [packed, 4],
        [packed, 5],
        [lettered, 0],
      ]),
    );
    expect(columns).toEqual({ born: [dateFromCalendar(1961, 1, 1), NaN], town: ['Ba', 'Aberdeen'] });
    expect(variable('born')).toMatchObject({ label: 'Birthday', print: { type: 'DATE' } });
    expect([notes, warnings]).toEqual([[expect.stringMatching(/\.a to \.z .* born/)], []]);
  },
);

test('a transport file stores IBM numbers, and its padding is not taken for cases', async () => {
  const { bytes } = await writeBytes(datasetOf([createVariable('x')], [[1], [-118.625], [NaN]]), 'xpt');
  // -118.625 is the usual worked example of IBM's hexadecimal floating point.
  expect(bytes.subarray(-80, -56).toString('hex')).toBe('4110000000000000c276a000000000002e00000000000000');
  expect((await readBytes(bytes)).columns).toEqual({ x: [1, -118.625, NaN] });
});

test('one dataset of several in a transport file is chosen by name', async () => {
  const write = async (name: string) => (await writeBytes(datasetOf([createVariable(name)], [[1]]), 'xpt')).bytes;
  const second = bytesOf((await write('b')).toString('latin1', 240).replace('SAS     DATA', 'SAS     MORE'));
  const both = Buffer.concat([await write('a'), second]);
  expect(await readBytes(both)).toMatchObject({ columns: { a: [1] }, notes: [expect.stringContaining('DATA, MORE')] });
  expect((await readBytes(both, { member: 'more' })).columns).toEqual({ b: [1] });
});

test('a transport file that is cut between two cases says so', async () => {
  const { bytes } = await writeBytes(datasetOf([createVariable('x')], [[1], [2], [3]]), 'xpt');
  expect(await readBytes(bytes.subarray(0, -64))).toMatchObject({
    columns: { x: [1, 2] },
    facts: { isCutShort: true },
  });
});
