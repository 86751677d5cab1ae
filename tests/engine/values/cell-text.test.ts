// Expected values are worked by hand. Dates are days since 14 October 1582, counted with JavaScript's Date, times 86,400.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editText, readNumber } from '../../../engine/values/cell-text';
import { DEFAULT_FORMAT_SETTINGS } from '../../../engine/values/format-settings';
import { parseFormatSpec } from '../../../engine/values/format-spec';

const date = (iso: string) => (Date.parse(`${iso}Z`) - Date.parse('1582-10-14T00:00Z')) / 1000;
const read = (text: string, spec: string, decimal = '.') =>
  readNumber(text, parseFormatSpec(spec), { ...DEFAULT_FORMAT_SETTINGS, decimal });
const write = (value: number, spec: string, decimal = '.') =>
  editText(value, parseFormatSpec(spec), { ...DEFAULT_FORMAT_SETTINGS, decimal });

test.each([
  ['$1,234.5', 'DOLLAR8.2', 1234.5],
  ['1.234,5', 'DOT8.2', 1234.5],
  ['12%', 'PCT5', 12],
  ['-1e-3', 'F8.2', -0.001],
  ['7', 'N3', 7],
  [' . ', 'F8.2', NaN],
  ['5.3.2024', 'EDATE10', date('2024-03-05T00:00')],
  ['2024-03-05', 'ADATE10', date('2024-03-05T00:00')],
  ['05-Mar-2024', 'DATETIME20', date('2024-03-05T00:00')],
])('reads %s as %s', (text, spec, value) => expect(read(text, spec)).toBe(value));

test.each([
  ['1-2', 'F8.2'],
  ['3+4', 'F8.2'],
  ['1,5', 'F8.2'],
  ['1,5', 'COMMA8.2'],
  ['1,5', 'CCA8.2'],
  ['1e999', 'F8.2'],
  ['31.2.2024', 'EDATE10'],
])('refuses the slip %s as %s', (text, spec) => expect(read(text, spec)).toHaveProperty('fault'));

test('shows what the format hides', () => {
  expect(write(1.23456, 'F3.0')).toBe('1.23456');
  expect(write(date('1931-03-05T00:00'), 'EDATE8')).toBe('05.03.1931');
  expect(write(date('2024-03-05T14:30'), 'DATE9')).toBe('2024-03-05 14:30:00');
});

test('any number comes back from its text unchanged', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const spec = fc.constantFrom('F8.2', 'COMMA8', 'DOT8.1', 'DOLLAR8', 'PCT8', 'E10.3', 'N4', 'CCA8', 'Z4', 'PIBHEX4');
  const property = fc.property(number, spec, fc.constantFrom('.', ','), (value, format, decimal) => {
    expect(read(write(value, format, decimal), format, decimal)).toBe(value);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test('any date or time in whole seconds comes back from its text unchanged', () => {
  const spec = fc.constantFrom('DATE9', 'ADATE8', 'JDATE5', 'QYR6', 'MOYR6', 'WKYR8', 'DATETIME17', 'TIME5', 'DTIME8');
  const property = fc.property(fc.integer({ min: 1e6, max: 2e10 }), spec, (value, format) => {
    expect(read(write(value, format), format)).toBe(value);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
