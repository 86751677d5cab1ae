// The bytes here are laid out by hand. Day 0 of SAS is 1 January 1960.
import { expect, test } from 'vitest';
import { expandPatterns, expandRuns } from '../../../../engine/files/sas/decompress';
import { dateFromCalendar } from '../../../../engine/values/dates';
import { createVariable } from '../../../../engine/values/variable';
import { datasetOf, fields, readBytes, writeBytes } from '../../../support/data-files';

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

/** One page with a date and a string, in the 32-bit layout. `rows` are subheaders, each with its kind of storage. */
function compressedDataset(littleEndian: boolean, rows: [Buffer, number][]) {
  const { integers, int32, text } = fields(littleEndian);
  const pad = (parts: Buffer[], length: number) => Buffer.concat(parts, length);
  const descriptions = [
    pad([int32(0xf7f7f7f7, 0, 0, 0, 0, 16, rows.length)], 480),
    int32(0xf6f6f6f6, 2, 0),
    Buffer.concat([int32(-3), text('', 12), text('SASYZCRLborntownDATEBirthday')]),
    pad([int32(-1, 0, 0), integers(2, 0, 20, 4, 0, 0, 24, 4, 0)], 36),
    pad([int32(-4, 0, 0, 0, 8), Buffer.from([0, 0, 1, 0]), int32(8, 8), Buffer.from([0, 0, 2, 0])], 44),
    pad([int32(0xfffffbfe), Buffer.alloc(30), integers(2, 0, 28, 4, 0, 32, 8)], 52),
    pad([int32(0xfffffbfe)], 52),
  ];
  const parts = [...descriptions.map((bytes) => [bytes, 0] as const), ...rows];
  const page = pad([Buffer.alloc(16), integers(2, 0, parts.length, parts.length, 0)], 2048);
  let end = page.length;
  parts.forEach(([bytes, storage], i) => {
    bytes.copy(page, (end -= bytes.length));
    Buffer.concat([int32(end, bytes.length), Buffer.from([storage, Number(i >= descriptions.length)])]).copy(
      page,
      24 + i * 12,
    );
  });
  const header = pad([Buffer.alloc(12), Buffer.from('c2ea8160b31411cfbd92080009c7318c181f1011', 'hex')], 1024);
  header[37] = Number(littleEndian);
  int32(1024, 2048, 1).copy(header, 196);
  return Buffer.concat([header, page]);
}

test.each([true, false])(
  'a dataset with compressed, plain and deleted rows is read (little-endian: %s)',
  async (littleEndian) => {
    const { double, integers } = fields(littleEndian);
    const packed = Buffer.concat([bytesOf('\x89'), double(366), bytesOf('Ba\xe4')]);
    const lettered = Buffer.concat([integers(8, -(2 ** 41) - 2 ** 40), bytesOf('Aberdeen')]);
    const { columns, variable, notes, warnings } = await readBytes(
      compressedDataset(littleEndian, [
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
