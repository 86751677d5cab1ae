// Expected values are read off the inputs by eye.
import { expect, test } from 'vitest';
import { dateValue } from '../../../support/dates';
import { attempt, inlineData, run, scratchFolder } from '../../../support/run';

const read = (content: string | Uint8Array, options: string, before = '') =>
  attempt(`${before}GET DATA /TYPE=TXT /FILE='d.txt' ${options}.`, scratchFolder({ 'd.txt': content }));

test('reports each fault with its line', async () => {
  const result = await read(
    '1;"a\nb"\nx;c\n3\n4;toolong;extra\n',
    `/DELIMITERS=';' /QUALIFIER='"' /VARIABLES=n F2 s A3`,
  );
  expect([result.column('n'), result.column('s')]).toEqual([
    [1, NaN, 3, 4],
    ['a\nb', 'c', '', 'too'],
  ]);
  expect(result.warnings).toEqual(
    [
      /Line 3 .*"x" is not a valid F value of n/,
      /Line 4 .*1 of the 2 fields/,
      /Line 5 .*too long for s/,
      /Line 5 .*"extra" on are left out/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('counts the faults past the twentieth', async () => {
  const { warnings } = await read('x\n'.repeat(500), '/VARIABLES=n F2');
  expect(warnings).toHaveLength(21);
  expect(warnings[20]).toMatch(/invalid values of n \(480\)/);
});

test('does not take a decimal comma for a mark between thousands', async () => {
  const options = "/DELIMITERS='\\t' /VARIABLES=n F8";
  expect((await read('1,234\n', options)).column('n')).toEqual([NaN]);
  expect((await read('1,234\n', options, 'SET DECIMAL=COMMA.\n')).column('n')).toEqual([1.234]);
});

test('AUTO lets through as many misfits as DATATYPEMIN allows, and warns of them', async () => {
  const text = `${'7\n'.repeat(19)}1-2\n`;
  expect((await read(text, '/VARIABLES=n AUTO')).column('n').at(-1)).toBe('1-2');
  const result = await read(text, '/DATATYPEMIN PERCENTAGE=95 /VARIABLES=n AUTO /MAP');
  expect(result.column('n').slice(-2)).toEqual([7, NaN]);
  expect(result.warnings).toEqual([expect.stringMatching(/Line 20 .*"1-2"/)]);
  expect(result.tables('Variable Map')).toHaveLength(1);
});

test('widens a string whose letters take more bytes in UTF-8', async () => {
  const result = await read(Buffer.from('ÅÄÖ\n', 'latin1'), "/ENCODING='windows-1252' /VARIABLES=s A3");
  expect([result.column('s'), result.session.dictionary.variables[0].width]).toEqual([['ÅÄÖ'], 6]);
  expect((await read(Buffer.from('Åa\n', 'latin1'), "/ENCODING='UTF8' /VARIABLES=s A3")).warnings[0]).toMatch(
    /not valid UTF-8/,
  );
});

test('reads inline cases that run across lines', async () => {
  const result =
    await run(`GET DATA /TYPE=TXT /FILE=INLINE /DELIMITERS=' §' /DELCASE=VARIABLES 2 /VARIABLES=a F1 b F1 /RENAME=(b=c).
BEGIN DATA
1   2 § 3
4§§6
END DATA.`);
  expect([result.column('a'), result.column('c')]).toEqual([
    [1, 3, NaN],
    [2, 4, 6],
  ]);
});

test('reads fixed columns on several lines', async () => {
  const result = await read(
    'title\n1234ab\n2020-01-31\n  56c\n1999-12-01\n0\n0\n',
    '/ARRANGEMENT=FIXED /FIXCASE=2 /FIRSTCASE=2 /IMPORTCASES=FIRST 2 /VARIABLES=/1 n 0-3 F4.1 s 4-5 A /2 d 0-9 AUTO',
  );
  expect(['n', 's', 'd'].map((name) => result.column(name))).toEqual([
    [123.4, 5.6],
    ['ab', 'c'],
    [dateValue('2020-01-31'), dateValue('1999-12-01')],
  ]);
});

test.each([
  ['/SHEET=INDEX 1 /VARIABLES=a F1', /SHEET does not apply to delimited text/],
  ["/DELIMITERS=','", /give \/VARIABLES/],
  ['/VARIABLES=a F1 A F1', /already a variable "A"/],
  ['/DELCASE=VARIABLES 3 /VARIABLES=a F1', /3 variables, but 1 are listed/],
])('refuses %s and keeps the open data', async (options, message) => {
  const result = await read('1\n', options, inlineData({ x: [5] }));
  expect(result.errors).toEqual([expect.stringMatching(message)]);
  expect(result.column('x')).toEqual([5]);
});
