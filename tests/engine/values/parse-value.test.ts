// Expected values are worked by hand; date values come from Python's datetime.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_FORMAT_SETTINGS } from '../../../engine/values/format-settings';
import { parseFormatSpec } from '../../../engine/values/format-spec';
import { formatValue } from '../../../engine/values/format-value';
import { parseNumberFromBytes, parseValue, parseValueFromBytes } from '../../../engine/values/parse-value';
import { formatValueAsBytes } from '../../support/field-bytes';

const CCA = { negativePrefix: '(', prefix: 'Rp. ', suffix: '', negativeSuffix: ')', decimal: ',' };
const settings = { ...DEFAULT_FORMAT_SETTINGS, epoch: 1950, currencies: { CCA } };
const read = (text, spec, options) => parseValue(text, parseFormatSpec(spec), settings, options);
const MARCH_5_2021 = 13834281600;

test.each([
  [' -12.5 ', 'F8', -12.5],
  ['1.5D+2', 'F8', 150],
  ['15-1', 'F8', 1.5],
  ['2e 3', 'E8', 2000],
  ['1,234,567.5', 'COMMA12', 1234567.5],
  ['1.234,5', 'DOT8', 1234.5],
  ['$-1,200', 'DOLLAR8', -1200],
  ['-$3', 'DOLLAR8', -3],
  ['12.5 %', 'PCT8', 12.5],
  ['12J', 'Z3', -121],
  ['ff', 'PIBHEX2', 255],
  [' . ', 'F8', NaN],
  ['', 'DATE9', NaN],
  ['5 iii 21', 'DATE9', MARCH_5_2021],
  ['05Mar2021', 'DATE9', MARCH_5_2021],
  ['20210305', 'SDATE8', MARCH_5_2021],
  ['21064', 'JDATE5', MARCH_5_2021],
  ['10wk2021', 'WKYR8', MARCH_5_2021],
  ['2021-03-05T01:00:30.5', 'YMDHMS21', MARCH_5_2021 + 3630.5],
  ['-1 02:03', 'DTIME8', -93780],
  ['91:17.5', 'MTIME7', 5477.5],
  ['thurs', 'WKDAY5', 5],
  ['6ec3a9', 'AHEX6', 'né'],
  ['naïve', 'A3', 'na'],
])('"%s" in %s is %s', (text, spec, value) => expect(read(text, spec)).toBe(value));

test.each([
  ['12 34', 'F8', /not a number/],
  ['1,5', 'F8', /SET DECIMAL=COMMA/],
  ['1e999', 'F8', /too large/],
  ['-', 'F8', /not a number/],
  [' 12', 'N3', /digits/],
  ['29-FEB-2021', 'DATE11', /from 1 to 28/],
  ['13/05/2021', 'ADATE10', /month must be from 1 to 12/],
  ['14.10.1582', 'EDATE10', /earliest/],
  ['7:60', 'TIME5', /minute/],
  ['abc', 'AHEX4', /hexadecimal/],
])('"%s" in %s is refused', (text, spec, reason) => expect(read(text, spec).fault).toMatch(reason));

test('decimals are implied only without a point or an exponent', () => {
  const values = ['314', '31.4', '314e0'].map((text) => read(text, 'F5.2', { impliedDecimals: true }));
  expect(values).toEqual([3.14, 31.4, 314]);
});

describe('round trips', () => {
  const check = (property) => fc.assert(property, { seed: 3, numRuns: 300 });

  test.each([
    'F12.3',
    'COMMA15.3',
    'DOT15.3',
    'DOLLAR16.3',
    'PCT13.3',
    'E18.10',
    'CCA22.3',
    'Z11.3',
    'P6.3',
    'IB5.3',
    'RB8',
    'RBHEX16',
  ])('thousandths survive %s', (spec) => {
    const format = parseFormatSpec(spec);
    const cases = [fc.integer(), fc.constantFrom('.', ','), fc.constantFrom('UTF-8', 'IBM037')];
    check(
      fc.property(...cases, (thousandths, decimal, encoding) => {
        const local = { ...settings, decimal };
        const bytes = formatValueAsBytes(thousandths / 1000, format, local, encoding);
        expect(bytes).toHaveLength(format.width);
        expect(parseValueFromBytes(bytes, encoding, format, local, { impliedDecimals: true })).toBe(thousandths / 1000);
      }),
    );
  });

  test.each([
    ...['DATE11', 'ADATE10', 'EDATE10', 'SDATE10', 'JDATE7'].map((spec) => [spec, 86400]),
    ...['DATETIME20', 'YMDHMS19', 'TIME20', 'DTIME20', 'MTIME20'].map((spec) => [spec, 1]),
  ])('moments survive %s', (spec, unit) => {
    check(
      fc.property(fc.integer({ min: 86400 / unit, max: Math.floor(2.6e11 / unit) }), (count) => {
        expect(read(formatValue(count * unit, parseFormatSpec(spec), settings), spec)).toBe(count * unit);
      }),
    );
  });

  test('the fast path agrees with JavaScript’s own conversion or declines', () => {
    check(
      fc.property(fc.stringMatching(/^ ?-?\d{1,12}\.\d{0,9} ?$/), (text) => {
        const value = parseNumberFromBytes(Buffer.from(`x${text}x`), 1, text.length + 1);
        expect(text.length > 16 && Number.isNaN(value) ? Number(text) + 0 : value).toBe(Number(text) + 0);
      }),
    );
    for (const text of ['', '.', '-', '1e3', '1.2.3'])
      expect(parseNumberFromBytes(Buffer.from(text), 0, text.length)).toBeNaN();
  });
});
