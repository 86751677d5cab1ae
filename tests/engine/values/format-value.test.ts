// Expected texts come from GNU PSPP 1.6.2 printing the same numbers, unless a test names another source.
import { describe, expect, test } from 'vitest';
import { DEFAULT_FORMAT_SETTINGS } from '../../../engine/values/format-settings';
import { parseFormatSpec } from '../../../engine/values/format-spec';
import { displayValue, formatValue } from '../../../engine/values/format-value';
import { formatValueAsBytes } from '../../support/field-bytes';

const settings = { ...DEFAULT_FORMAT_SETTINGS, epoch: 1950 };
const show = (value, spec, changes = {}) => formatValue(value, parseFormatSpec(spec), { ...settings, ...changes });
const hex = (value, spec, changes = {}) =>
  Buffer.from(formatValueAsBytes(value, parseFormatSpec(spec), { ...settings, ...changes }, 'IBM037')).toString('hex');

describe('numbers', () => {
  test.each([
    [0.5, 'F8.2', '     .50'],
    [0.5, 'F6.0', '     1'],
    [0.95, 'F4.1', ' 1.0'],
    [123456789, 'PCT6.0', '1E+008'],
    [2.675, 'F8.2', '    2.67'],
    [-0.001, 'F8.2', '     .00'],
    [9.9999, 'F2.1', '10'],
    [123456789, 'F8.2', '1.2E+008'],
    [1e100, 'F7.0', ' 1E+100'],
    [1e100, 'F2.1', '**'],
    [-1234.56, 'COMMA9.2', '-1,234.56'],
    [123456789, 'COMMA9.2', '123456789'],
    [-1234.56, 'DOLLAR7.2', ' -$1235'],
    [123456789, 'DOLLAR7.2', '$1E+008'],
    [-1234.56, 'PCT8.1', '-1234.6%'],
    [0.5, 'E8.0', ' 5.E-001'],
    [9.9999, 'E10.2', ' 1.00E+001'],
    [-0.001, 'E6.0', '******'],
    [-1234.56, 'Z6.2', '12345O'],
    [0.5, 'N6.2', '000050'],
    [-1234.56, 'N6.2', '     .'],
    [9.9999, 'PIBHEX4', '000A'],
    [0.5, 'RBHEX16', '000000000000E03F'],
    [NaN, 'F8.2', '     .  '],
    [NaN, 'E10.2', '   .      '],
    [NaN, 'PCT8.1', '     .  '],
    [NaN, 'TIME11.2', '        .  '],
  ])('%d in %s is "%s"', (value, spec, text) => expect(show(value, spec)).toBe(text));

  test('a huge number shows its exact digits (Python: int(1e25))', () => {
    expect(show(1e25, 'F26.0')).toBe('10000000000000000905969664');
  });

  test('settings choose the decimal mark, the leading zero and currencies (worked by hand)', () => {
    expect(show(1234.5, 'COMMA8.2', { decimal: ',' })).toBe('1.234,50');
    expect(show(1234.5, 'DOT8.2', { decimal: ',' })).toBe('1,234.50');
    expect(show(-0.25, 'F5.2', { leadingZero: true })).toBe('-0.25');
    const CCB = { negativePrefix: '(', prefix: '', suffix: ' €', negativeSuffix: ')', decimal: ',' };
    expect(show(-9876.5, 'CCB13.2', { currencies: { CCB } })).toBe(' (9.876,50 €)');
    expect(show(9876.5, 'CCB13.2', { currencies: { CCB } })).toBe('  9.876,50 € ');
  });

  test('binary formats ignore the encoding (Python struct, and the digits written out)', () => {
    expect(hex(-12.5, 'P3.1')).toBe('00125d');
    expect(hex(987, 'PK2.0')).toBe('0987');
    expect(hex(-2, 'IB2.0')).toBe('feff');
    expect(hex(0x01020304, 'PIB4.0', { outputIntegers: 'VAX' })).toBe('02010403');
    expect(hex(128, 'IB1.0')).toBe('00');
    expect(hex(1.5, 'RB4', { outputFloats: 'ISB' })).toBe('3fc00000');
    expect(hex(7, 'F2.0')).toBe('40f7');
  });
});

describe('dates and times', () => {
  // Python: (datetime(2021, 3, 5, 7, 8, 9) - datetime(1582, 10, 14)).total_seconds()
  const moment = 13834307289;

  test.each([
    ['DATE9', '05-MAR-21'],
    ['DATE11', '05-MAR-2021'],
    ['ADATE10', '03/05/2021'],
    ['EDATE8', '05.03.21'],
    ['SDATE10', '2021/03/05'],
    ['JDATE7', '2021064'],
    ['QYR8', '1 Q 2021'],
    ['MOYR8', 'MAR 2021'],
    ['WKYR10', '10 WK 2021'],
    ['DATETIME17', '05-MAR-2021 07:08'],
    ['YMDHMS22.2', '2021-03-05 07:08:09.00'],
  ])('%s is "%s"', (spec, text) => expect(show(moment, spec)).toBe(text));

  test.each([
    [-1234.56, 'TIME11.2', '-00:20:34.6'],
    [-1234.56, 'TIME5', '*****'],
    [9.9999, 'MTIME5', '00:09'],
    [123456789, 'DTIME13.1', '1428 21:33:09'],
    [2.675, 'DTIME13.1', ' 0 00:00:02.7'],
    [4.9, 'WKDAY5', 'WEDNE'],
    [5, 'MONTH5', 'MAY  '],
    [13, 'MONTH3', '  .'],
  ])('%d in %s is "%s"', (value, spec, text) => expect(show(value, spec)).toBe(text));

  test('a two-digit year outside the epoch does not fit', () => {
    expect(show(moment, 'DATE9', { epoch: 1900 })).toBe('*********');
  });

  test('seconds that round to 60 carry (worked by hand)', () => {
    expect(show(3599.999, 'TIME11.2')).toBe('01:00:00.00');
  });
});

test('strings are padded by bytes, and tables show no padding', () => {
  expect(show('né', 'A5')).toBe('né  ');
  expect(show('né', 'AHEX8')).toBe('6EC3A920');
  expect(displayValue(3, parseFormatSpec('F8.2'), settings)).toBe('3.00');
  expect(displayValue(NaN, parseFormatSpec('F8.2'), settings)).toBe('.');
});
