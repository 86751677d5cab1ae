// Expected cases are worked out by hand from the programs.
import { expect, test } from 'vitest';
import { attempt, run, scratchFolder } from '../../../support/run';

test('END CASE and END FILE build cases without any data', async () => {
  const result = await run(
    'INPUT PROGRAM.\nLOOP #i = 1 TO 3.\nCOMPUTE square = #i ** 2.\nEND CASE.\nEND LOOP.\nEND FILE.\nEND INPUT PROGRAM.',
  );
  expect(result.column('square')).toEqual([1, 4, 9]);
});

test('files are read side by side, and END lets the longer go on', async () => {
  const folder = scratchFolder({ short: 'head\n1\n', long: '5\n6\n' });
  const result = await run(
    `
    INPUT PROGRAM.
    NUMERIC #done.
    DO IF NOT #done.
    DATA LIST FILE='short' SKIP=1 END=#done /a 1.
    END IF.
    DATA LIST FILE='long' /b 1.
    END INPUT PROGRAM.`,
    folder,
  );
  expect([result.column('a'), result.column('b')]).toEqual([
    [1, NaN],
    [5, 6],
  ]);
});

test('REREAD lets a record choose its own layout', async () => {
  const result = await run(`
    INPUT PROGRAM.
    DATA LIST /at 1.
    REREAD COLUMN=at.
    DATA LIST /n 1-2.
    END INPUT PROGRAM.
    BEGIN DATA
    2789
    3789
    END DATA.`);
  expect(result.column('n')).toEqual([78, 89]);
});

test('REPEATING DATA makes a case of each group, and checks the records that continue them', async () => {
  const result = await run(`
    INPUT PROGRAM.
    DATA LIST /home 1 pets 3.
    REPEATING DATA STARTS=5-12 /OCCURS=pets /CONTINUED=3 /ID=1=home /DATA=kind 1-3 (A) age 4.
    END INPUT PROGRAM.
    BEGIN DATA
    1 3 cat2dog5
    1 eel1
    2 0
    3 3 hen1owl9
    4 rat2
    END DATA.`);
  expect(result.column('home')).toEqual([1, 1, 1, 3, 3, 3]);
  expect(result.column('kind')).toEqual(['cat', 'dog', 'eel', 'hen', 'owl', 'rat']);
  expect(result.column('age')).toEqual([2, 5, 1, 1, 9, 2]);
  expect(result.warnings).toEqual([expect.stringMatching(/:10.1: .*home is 3, but its ID differs/)]);
});

test.each([
  ['NUMERIC a.', /would never end/],
  ['END FILE.', /no variables/],
  ['DATA LIST /a 1.\nDO IF a.', /Add END IF/],
  ['DATA LIST /a 1.\nDATA LIST /a 1 (A).', /numeric already/],
  ['REREAD.\nDATA LIST /a 1.', /Put a DATA LIST before/],
  ['DATA LIST /a 1.\nREPEATING DATA STARTS=2 /DATA=b 1.', /OCCURS subcommand is required/],
])('the program %j is refused', async (body, reason) => {
  expect((await attempt(`INPUT PROGRAM.\n${body}\nEND INPUT PROGRAM.`)).errors).toEqual([
    expect.stringMatching(reason),
  ]);
});

test('a program that ignores the end of its file stops with an error', async () => {
  const result = await attempt('INPUT PROGRAM.\nDATA LIST END=#e /a 1.\nEND INPUT PROGRAM.\nBEGIN DATA\n1\nEND DATA.');
  expect(result.errors).toEqual([expect.stringMatching(/after the end of INLINE/)]);
});

test('NEW FILE leaves no data', async () => {
  const result = await attempt('DATA LIST /a 1.\nBEGIN DATA\n1\nEND DATA.\nNEW FILE.\nLIST.');
  expect(result.errors).toEqual([expect.stringMatching(/no data yet/)]);
});
