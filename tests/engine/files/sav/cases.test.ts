// The kernels for cases are checked against a plain encoder, written here from the description of the format in PSPP's
// developers' guide, over enough cases to cross blocks and refills.
import { describe, expect, test } from 'vitest';
import { memorySource, streamOfRange } from '../../../../engine/files/binary/byte-source';
import { decodeNumbers, decodeStrings } from '../../../../engine/data/chunk';
import { readCases } from '../../../../engine/files/sav/read-cases';
import { writeCases } from '../../../../engine/files/sav/write-cases';
import { Random } from '../../../../engine/numerics/random';
import { createVariable } from '../../../../engine/values/variable';
import { datasetOf } from '../../../support/data-files';

const NUMBERS = [1, 2, 3, NaN, -99, -100, 151, 152, 154, 0.5, 1e9];
const STRINGS = ['', 'a', 'eight ch', 'nine char', 'eleven char'];
const WIDTH = 11;

/** Two columns hold strings. Every third, and all the later ones, hold only small numbers. */
function sample(columns, rows) {
  const random = new Random(columns);
  const pick = (list) => list[Math.floor(random.uniform() * list.length)];
  const widths = Array.from({ length: columns }, (_, i) => (i === 6 || i === 13 ? WIDTH : 0));
  const value = (width, i) => (width ? pick(STRINGS) : pick(i % 3 === 1 || i > 20 ? NUMBERS.slice(0, 4) : NUMBERS));
  return { widths, cases: Array.from({ length: rows }, () => widths.map(value)) };
}

/** Each slot's bytecode and its eight bytes. */
function slotsOf(value) {
  if (typeof value === 'string') {
    const halves = value.padEnd(16).match(/.{8}/g);
    return halves.map((half) => [half.trim() ? 253 : 254, Buffer.from(half)]);
  }
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleLE(Number.isNaN(value) ? -Number.MAX_VALUE : value);
  const isSmall = Number.isInteger(value) && value > -100 && value < 152;
  return [[isSmall ? value + 100 : Number.isNaN(value) ? 255 : 253, bytes]];
}

const SLOTS = new Map([...NUMBERS, ...STRINGS].map((value) => [value, slotsOf(value)]));

function encode(cases, isCompressed, paddingEvery = Infinity) {
  let slots = cases.flat().flatMap((value) => SLOTS.get(value));
  if (!isCompressed) return Buffer.concat(slots.map(([, bytes]) => bytes));
  slots = slots.flatMap((slot, i) => ((i + 1) % paddingEvery ? [slot] : [[0], slot]));
  const parts = [];
  for (let i = 0; i < slots.length; i += 8) {
    const group = slots.slice(i, i + 8);
    parts.push(Uint8Array.from({ length: 8 }, (_, k) => group[k]?.[0] ?? 0));
    for (const [code, bytes] of group) if (code === 253) parts.push(bytes);
  }
  return Buffer.concat(parts);
}

function decode(bytes, widths, isCompressed) {
  let slotCount = 0;
  const fields = widths.map((width) => ({ width, slot: (slotCount += width ? 2 : 1) - (width ? 2 : 1) }));
  const header = { compression: isCompressed ? 'bytecode' : 'none', bias: 100, floatLayout: 'IDL', isEbcdic: false };
  const reading = { header, layout: { slotCount, fields }, systemMissing: NaN, limit: Infinity };
  return [...readCases(streamOfRange(memorySource(bytes, ''), 0), reading)].flatMap(({ length, chunks }) => {
    const columns = chunks.map((chunk) => {
      const values = chunk.kind === 'text' ? [] : new Float64Array(length);
      (chunk.kind === 'text' ? decodeStrings : decodeNumbers)(chunk, 0, length, values);
      return values;
    });
    return Array.from({ length }, (_, row) => columns.map((column) => column[row]));
  });
}

describe.each([
  [1, 40_001],
  [3, 20_003],
  [7, 17_001],
  [15, 33],
  [17, 15],
  [300, 603],
])('%i variables and %i cases', (columns, rows) => {
  const { widths, cases } = sample(columns, rows);
  const agrees = (decoded) => decoded.join('\n') === cases.join('\n');

  test.each([true, false])('are written and read as the format says (compressed: %s)', (isCompressed) => {
    const expected = encode(cases, isCompressed);
    const written = [];
    const variables = widths.map((width, i) => createVariable(`v${i}`, width));
    writeCases(datasetOf(variables, cases), { write: (bytes) => written.push(Buffer.from(bytes)) }, isCompressed);
    expect(Buffer.concat(written).equals(expected)).toBe(true);
    expect(agrees(decode(expected, widths, isCompressed))).toBe(true);
  });

  test('are read with padding anywhere among them', () => {
    expect(agrees(decode(encode(cases, true, 29), widths, true))).toBe(true);
  });
});
