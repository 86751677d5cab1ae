// Expected values are written by hand, following the quoting rules of RFC 4180 with tabs for commas.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_FORMAT_SETTINGS } from '../../../engine/values/format-settings';
import { createVariable } from '../../../engine/values/variable';
import { fromTabbedText, toTabbedText } from '../../../renderer/data/grid/table-text';
import { labelsText, missingText, readLabels, readMissing } from '../../../renderer/data/variables/value-lists';

const context = { formats: DEFAULT_FORMAT_SETTINGS, encoding: 'UTF-8' };
const [number, string] = [createVariable('x'), createVariable('s', 8)];

test('reads a table with quoted cells, stray quotes and short rows', () => {
  expect(fromTabbedText('a\t"two\r\nlines"\t"say ""hi"""\r\n"Big" Joe\t5" nail\r\n')).toEqual([
    ['a', 'two\nlines', 'say "hi"'],
    ['"Big" Joe', '5" nail', ''],
  ]);
});

test('any table comes back from the clipboard unchanged', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', ' '), maxLength: 4 });
  const table = fc
    .integer({ min: 1, max: 3 })
    .chain((width) => fc.array(fc.array(text, { minLength: width, maxLength: width }), { minLength: 1 }));
  const property = fc.property(table, (rows) => void expect(fromTabbedText(toTabbedText(rows))).toEqual(rows));
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test('value labels are written and read on one line', () => {
  const valueLabels = readLabels('2=No; never ;1 = Yes', number, context);
  expect(labelsText({ ...number, valueLabels }, context.formats)).toBe('1 = Yes; 2 = No; never');
  expect(() => readLabels('Yes', number, context)).toThrow('is not a value label');
  expect(() => readLabels('1=a; 1=b', number, context)).toThrow('has two labels');
});

test.each([
  [number, '8, 9', { values: [8, 9] }],
  [number, 'LO thru -1, 99', { values: [99], range: [-Infinity, -1] }],
  [string, '"", "a, b"', { values: ['', 'a, b'] }],
])('missing values are written and read on one line', (variable, text, missing) => {
  expect(readMissing(text, variable, context)).toEqual(missing);
  expect(missingText({ ...variable, missing }, context.formats)).toBe(text);
});
