// Expected values are read off the data by hand; the date value comes from Python's datetime.
import { describe, expect, test } from 'vitest';
import { attempt, run, scratchFolder } from '../../../support/run';

describe('fixed columns', () => {
  test('reads shared columns, implied decimals, strings and several records', async () => {
    const result = await run(`
      DATA LIST RECORDS=3 /q1 TO q3 1-6 (1) town 8-13 (A) /3 seen 1-10 (SDATE).
      BEGIN DATA
      12.5-3 Leeds
      skipped
      2021/03/05
        99

      .
      END DATA.`);
    expect(['q1', 'q2', 'q3', 'town', 'seen'].map((name) => result.column(name))).toEqual([
      [1.2, NaN],
      [0.5, 9.9],
      [-0.3, NaN],
      ['Leeds', ''],
      [13834281600, NaN],
    ]);
    expect(result.table('Reading 3 records from INLINE.').values('seen')).toEqual([3, '1-10', 'SDATE10']);
    expect(result.warnings).toEqual([]);
  });

  test('follows FORTRAN formats', async () => {
    const result = await run('DATA LIST /a b c d e (2(F1, 1X), T1, F3.1 / 2E3.0).\nBEGIN DATA\n172\n1e22e1\nEND DATA.');
    expect([...'abcde'].flatMap((name) => result.column(name))).toEqual([1, 2, 17.2, 100, 20]);
  });

  test('drops a last case that lacks records, and says so', async () => {
    const result = await run('DATA LIST /a 1 /b 1.\nBEGIN DATA\n1\n2\n3\nEND DATA.');
    expect(result.column('a')).toEqual([1]);
    expect(result.warnings).toEqual([expect.stringMatching(/test.sps:5: .*1 of the last case's 2 records/)]);
  });
});

describe('free format', () => {
  test('FREE runs across lines, with quotes and empty fields', async () => {
    const result = await run(`DATA LIST FREE /n * s (A9).\nBEGIN DATA\n1 'it''s, ok',,\n"x y" 3\n\n z\nEND DATA.`);
    expect(result.column('n')).toEqual([1, NaN, 3]);
    expect(result.column('s')).toEqual(["it's, ok", 'x y', 'z']);
  });

  test('LIST keeps to its line and reports too few or too many values', async () => {
    const result = await run('DATA LIST LIST /a b.\nBEGIN DATA\n1\n2 3 4\n5,\nEND DATA.');
    expect([result.column('a'), result.column('b')]).toEqual([
      [1, 2, 5],
      [NaN, 3, NaN],
    ]);
    expect(result.warnings).toEqual([
      expect.stringMatching(/:3: .*from b on/),
      expect.stringMatching(/:4.5: .*more values/),
    ]);
  });

  test('named delimiters keep spaces, and may be any character', async () => {
    const result = await run("DATA LIST LIST ('§', TAB) /s (A6) a b.\nBEGIN DATA\n a,©§\t7\nEND DATA.");
    expect([...'sab'].flatMap((name) => result.column(name))).toEqual([' a,©', NaN, 7]);
  });

  test('the data may follow the first procedure', async () => {
    const result = await run('DATA LIST FREE /a.\nLIST.\nBEGIN DATA\n4 5\nEND DATA.');
    expect(result.table('Data List').values('a')).toEqual([4, 5]);
  });
});

describe('faulty data', () => {
  test('a warning gives the place and the cause, and a flood of them is counted', async () => {
    const folder = scratchFolder({ 'a.txt': '1 n/a\n'.repeat(500) });
    const result = await run("DATA LIST LIST FILE='a.txt' /id age.\nLIST /CASES=1.", folder);
    expect(result.warnings[0]).toMatch(/^a.txt:1.3-1.5: .*"n\/a" is not a valid F value of age/);
    expect(result.warnings.slice(20)).toEqual([expect.stringMatching(/invalid values of age \(480\)/)]);
  });

  test('a string that is cut short is reported', async () => {
    const result = await run('DATA LIST LIST /s (A3).\nBEGIN DATA\nabcd\nEND DATA.');
    expect(result.warnings).toEqual([expect.stringMatching(/"abcd" is too long for s/)]);
  });

  test.each([
    ['DATA LIST /a b 1-3.', /cannot be shared evenly/],
    ['DATA LIST /a 5-1.', /run backwards/],
    ['DATA LIST /a b (F2).', /number of formats \(1\)/],
    ['DATA LIST /a (999999999F2).', /cannot be repeated/],
    ['DATA LIST /a 1 a 2.', /listed twice/],
    ['DATA LIST /2 a 1 /1 b 1.', /in order/],
    ['DATA LIST RECORDS=1 /a 1 /b 1.', /RECORDS is 1/],
    ['DATA LIST END=#e /a 1.', /only in an input program/],
    ['DATA LIST LIST /a (CCA8).', /output only/],
    ["DATA LIST FILE='.' /a 1.\nLIST.", /it is a folder/],
    ['DATA LIST /a 1.\nLIST.', /between BEGIN DATA and END DATA/],
    ['BEGIN DATA\n1\nEND DATA.', /No DATA LIST is waiting/],
  ])('%j is refused', async (syntax, reason) => {
    expect((await attempt(syntax)).errors).toEqual([expect.stringMatching(reason)]);
  });
});

describe('files as people save them', () => {
  const TEXT = 'José12\nZoë  7\n';
  test.each([
    ['windows-1252', Buffer.from(TEXT, 'latin1')],
    ['UTF-16 with CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['carriage returns alone', Buffer.from(TEXT.replaceAll('\n', '\r'), 'latin1')],
    ['an end-of-file mark', Buffer.from(`${TEXT}\x1a`, 'latin1')],
  ])('%s', async (_, bytes) => {
    const result = await run("DATA LIST FILE='a.txt' /name 1-4 (A) n 5-6.", scratchFolder({ 'a.txt': bytes }));
    expect([result.column('name'), result.column('n')]).toEqual([
      ['José', 'Zoë'],
      [12, 7],
    ]);
    expect(result.warnings).toEqual([]);
  });

  test('a second byte that looks like a delimiter is not one', async () => {
    // In Shift_JIS, 83 7C is the letter PO, and 7C alone is the bar.
    const folder = scratchFolder({ 'a.txt': Buffer.from('837c7c35', 'hex') });
    const result = await run("DATA LIST LIST ('|') FILE='a.txt' ENCODING='Shift_JIS' /s (A2) n.", folder);
    expect([result.column('s'), result.column('n')]).toEqual([['ポ'], [5]]);
  });
});

test('LIST chooses and numbers cases', async () => {
  const result = await run(
    'DATA LIST FREE /a b.\nBEGIN DATA\n1 10 2 20 3 30 4 40\nEND DATA.\nLIST b /CASES=FROM 2 BY 2 /FORMAT=NUMBERED.',
  );
  expect(result.table('Data List').values()).toEqual([20, 40]);
  expect(result.table('Data List').value('4', 'b')).toBe(40);
});
