import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePlainData, stringifyPlainData } from '../../../engine/service/plain-data';

const roundTrip = (value) => parsePlainData(stringifyPlainData(value));

test('keeps what JSON loses', () => {
  const value = {
    numbers: [NaN, Infinity, -Infinity, -0, undefined],
    labels: new Map<unknown, string>([
      [1, 'one'],
      ['1', 'text'],
    ]),
    cells: new Float64Array([1.5, NaN]),
    bytes: Uint8Array.from({ length: 20_000 }, (_, i) => i),
    lookalike: { $: 'number', v: '1' },
  };
  expect(roundTrip(value)).toStrictEqual(value);
});

test('gives back any plain data', () => {
  const data = fc.anything({ withMap: true, withSet: true, withUnicodeString: true });
  fc.assert(
    fc.property(data, (value) => void expect(roundTrip(value)).toEqual(value)),
    { seed: 1, numRuns: 300 },
  );
});

test('a field named __proto__ stays a field', () => {
  const parsed = parsePlainData('{"__proto__": {"polluted": true}}');
  expect(Object.getPrototypeOf(parsed)).toBe(Object.prototype);
  expect(Object.keys(parsed)).toEqual(['__proto__']);
});
