// Each kernel is checked against the plain loop that it stands for, written out here. The scratch memory is filled with
// rubbish first, since kernels read past the ends of their arrays.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeNumbers, encodeNumbers } from '../../../engine/data/chunk';
import { countBytes, decodeBytes, flagBytes, missingCodes, pickBytes, weighBytes } from '../../../engine/data/kernels';
import { scratchMemory } from '../../../engine/kernels/memory';
import { Matrix } from '../../../engine/numerics/linear-algebra/matrix';
import { momentsOf } from '../../../engine/numerics/moments';

function check(...parts) {
  const soil = () => {
    const memory = scratchMemory();
    memory.bytesAt(memory.reserve(1 << 16), 1 << 16).fill(0xff);
  };
  fc.assert(fc.property(...parts).beforeEach(soil), { seed: 1, numRuns: 150 });
}

const size = { maxLength: 70, size: 'max' } as const;
const codes = fc.uint8Array({ ...size, minLength: 1 });
const sum = (values) => values.reduce((a, b) => a + b, 0);
const ALL_CODES = [...Array(256).keys()];

test.each([
  ['byte', -100, 154],
  ['short', -32767, 32767],
  ['int', 1 - 2 ** 31, 2 ** 31 - 1],
])('whole numbers make a %s chunk from %i to %i, and no further', (kind, min, max) => {
  check(fc.array(fc.oneof(fc.integer({ min, max }), fc.constant(NaN)), size), fc.nat(), (some, place) => {
    const around = (...added) => some.toSpliced(place % (some.length + 1), 0, ...added);
    const chunk = encodeNumbers(Float64Array.from(around(min, max)));
    const decoded = new Float64Array(chunk.data.length);
    decodeNumbers(chunk, 0, decoded.length, decoded);
    expect([chunk.kind, [...decoded]]).toEqual([kind, around(min, max)]);
    for (const outside of [min - 1, max + 1, 0.5]) {
      expect(encodeNumbers(Float64Array.from(around(outside))).kind).not.toBe(kind);
    }
  });
});

test('an infinity is stored as missing', () => {
  expect([...encodeNumbers(Float64Array.of(Infinity, 2, -Infinity)).data]).toEqual([NaN, 2, NaN]);
});

test('bytes are picked and decoded', () => {
  const table = Float64Array.from(ALL_CODES, (code) => code / 8);
  check(codes, fc.array(fc.nat(), size), (all, places) => {
    const rows = Uint16Array.from(places, (place) => place % all.length);
    const [picked, values] = [new Uint8Array(rows.length), new Float64Array(rows.length)];
    pickBytes(all, rows, picked);
    decodeBytes(all, table, values, rows);
    expect([...picked]).toEqual([...rows].map((row) => all[row]));
    expect([...values]).toEqual([...picked].map((code) => code / 8));
  });
});

test('bytes are counted and weighed', () => {
  const answers = fc.array(fc.constantFrom(101, 102, 109, 255), size).map((some) => Uint8Array.from(some));
  check(fc.oneof(fc.array(codes), fc.array(answers)), (pieces) => {
    const all = pieces.flatMap((piece) => [...piece]);
    expect([...countBytes(pieces)]).toEqual(ALL_CODES.map((code) => all.filter((one) => one === code).length));
    const totals = new Float64Array(256).fill(1);
    weighBytes(Uint8Array.from(all), Float64Array.from(all.keys()), totals);
    expect([...totals]).toEqual(ALL_CODES.map((code) => 1 + sum(all.map((one, i) => (one === code ? i : 0)))));
  });
  expect(countBytes(Array(9).fill(new Uint8Array(16_001).fill(7)))[7]).toBe(9 * 16_001);
});

test('missing bytes are flagged, and earlier flags stay', () => {
  check(codes, fc.subarray(ALL_CODES), (all, missing) => {
    const table = Float64Array.from(ALL_CODES, (code) => (missing.includes(code) ? NaN : code));
    const before = Array.from({ length: all.length + 20 }, (_, i) => Number(i % 5 === 0));
    const flags = Uint8Array.from(before);
    flagBytes(all, missingCodes(table), flags);
    expect([...flags]).toEqual(before.map((flag, i) => flag | Number(missing.includes(all[i]))));
  });
});

test('moments are those of the two-pass formulas', () => {
  const value = fc.oneof(fc.integer({ min: -50, max: 50 }), fc.constant(NaN));
  check(fc.array(fc.tuple(value, fc.integer({ min: 1, max: 4 })), size), (pairs) => {
    const values = pairs.flatMap(([x, weight]) => (Number.isNaN(x) ? [] : Array(weight).fill(x)));
    fc.pre(new Set(values).size > 3);
    const n = values.length;
    const power = (k) => sum(values.map((x) => (x - sum(values) / n) ** k));
    const variance = power(2) / (n - 1);
    const weighted = momentsOf(...[0, 1].map((k) => Float64Array.from(pairs, (pair) => pair[k])));
    for (const moments of [weighted, momentsOf(Float64Array.from(values))]) {
      expect([moments.weight, moments.sum]).toEqual([n, sum(values)]);
      expect([moments.minimum, moments.maximum]).toEqual([Math.min(...values), Math.max(...values)]);
      expect(moments.variance).toBeCloseTo(variance, 9);
      expect(moments.skewness).toBeCloseTo((n * power(3)) / ((n - 1) * (n - 2) * variance ** 1.5), 9);
      const excess = n * (n + 1) * power(4) - 3 * (n - 1) * power(2) ** 2;
      expect(moments.kurtosis).toBeCloseTo(excess / ((n - 1) * (n - 2) * (n - 3) * variance ** 2), 9);
    }
  });
});

test('matrices of any shape are multiplied and transposed to the last bit', () => {
  const side = fc.integer({ min: 1, max: 24 });
  check(side, side, side, (rows, inner, columns) => {
    const left = Matrix.from(rows, inner, (i, j) => Math.sin(i * 31 + j + 1));
    const right = Matrix.from(inner, columns, (i, j) => Math.cos(i * 17 + j));
    const product = Matrix.from(rows, columns, (i, j) => sum([...left.row(i)].map((x, k) => x * right.get(k, j))));
    expect(left.times(right)).toEqual(product);
    expect(left.transpose()).toEqual(Matrix.from(inner, rows, (i, j) => left.get(j, i)));
  });
});
