// Output formats and limits are those that GNU PSPP 1.6.2 reports for the same specifications.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  fixFormat,
  FORMAT_TYPES,
  formatFault,
  formatToString,
  formatTypeCode,
  formatTypeFromCode,
  outputFormatFor,
  parseFormatSpec,
} from '../../../engine/values/format-spec';

test.each([
  ['PIBHEX4', 'F6.0'],
  ['P3.1', 'F7.1'],
  ['IB2.1', 'F7.1'],
  ['IB8', 'F21.0'],
  ['RBHEX8', 'F8.2'],
  ['E5', 'E10.3'],
  ['DOLLAR8.2', 'DOLLAR11.2'],
  ['COMMA4', 'COMMA5.0'],
  ['PCT3.1', 'PCT5.1'],
  ['Z3.1', 'F5.1'],
  ['YMDHMS16', 'YMDHMS20.0'],
  ['ahex4', 'A2'],
])('data read as %s show as %s', (input, output) => {
  expect(formatToString(outputFormatFor(parseFormatSpec(input)))).toBe(output);
});

test.each([
  ['TIME10.2', 'input', /at most 1/],
  ['RBHEX5', 'input', /even width/],
  ['PIBHEX4.1', 'input', /takes none/],
  ['F41', 'output', /from 1 to 40/],
  ['E7.1', 'output', /allows none/],
  ['CCA8', 'input', /output only/],
])('%s is refused for %s', (spec, use, reason) => expect(formatFault(parseFormatSpec(spec), use)).toMatch(reason));

test('a text that names no type is not a format', () => {
  expect(['G8', 'F8.2.1', '8', 'constructor8'].map(parseFormatSpec)).toEqual(Array(4).fill(undefined));
});

test('any format can be mended, and every valid input format has a valid output format', () => {
  const anyFormat = fc.record({
    type: fc.constantFrom(...FORMAT_TYPES),
    width: fc.integer({ min: -1, max: 50 }),
    decimals: fc.integer({ min: -1, max: 20 }),
  });
  const property = fc.property(anyFormat, (format) => {
    expect(formatFault(fixFormat(format), 'output')).toBeUndefined();
    expect(formatTypeFromCode(formatTypeCode(format.type))).toBe(format.type);
    if (!formatFault(format, 'input')) expect(formatFault(outputFormatFor(format), 'output')).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
