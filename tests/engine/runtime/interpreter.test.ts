// Expected values are worked out by hand from the rules in the PSPP manual.
import { expect, test } from 'vitest';
import { COMMANDS } from '../../../engine/commands/registry';
import { Interrupted, setProgressListener } from '../../../engine/data/progress';
import { COMMAND_NAMES } from '../../../engine/syntax/command-names';
import { attempt, inlineData, run } from '../../support/run';

const DATA = inlineData({ id: [1, 2, 3, 4], income: [10, 30, 20, NaN], keep: [1, 0, 1, 1] });

test('every command is registered under its own, known name', async () => {
  for (const [name, load] of Object.entries(COMMANDS)) {
    expect(COMMAND_NAMES).toContain(name);
    expect((await load()).name).toBe(name);
  }
});

test('errors give the place, the cause and the nearest name', async () => {
  const { errors } = await attempt(`${DATA}SORT CASES BY id incme.\nFREQENCIES id.\nARIMA id.\nSET FROMAT=F8.2.`);
  expect(errors).toEqual([
    'test.sps:8.18-8.22: error: SORT CASES: There is no variable "incme". Did you mean "income"?',
    'test.sps:9.1-9.10: error: There is no command "FREQENCIES". Did you mean "FREQUENCIES"?',
    'test.sps:10.1-10.5: error: ARIMA: ARIMA is not implemented in Ogive, so it was skipped.',
    'test.sps:11.5-11.10: error: SET: There is no subcommand "FROMAT". Did you mean "FORMAT"?',
  ]);
});

test('a command that fails half-way changes nothing', async () => {
  const { session, errors } = await attempt(`${DATA}VARIABLE LABELS id 'Number' /nosuch 'x'.\nSET MXLOOPS=7 EPOCH=3.`);
  expect(errors).toHaveLength(2);
  expect([session.dictionary.lookup('id')!.label, session.settings.maxLoops]).toEqual([undefined, 40]);
});

test('a foreign block is skipped whole with one message', async () => {
  const result = await attempt("BEGIN PROGRAM Python3.\nimport spss\n\nprint('x').\nEND PROGRAM.\nECHO 'after'.");
  expect([result.errors.length, result.log]).toEqual([1, 'after']);
});

test('a stopped command leaves the data as they were, and the rest does not run', async () => {
  const result = await run(DATA);
  setProgressListener(() => {
    throw new Interrupted();
  });
  await result.more("SORT CASES BY income.\nECHO 'after'.").finally(() => setProgressListener(undefined));
  expect([result.column('id'), result.log]).toEqual([[1, 2, 3, 4], '']);
});

test('TEMPORARY ends with the next procedure, and N OF CASES is permanent', async () => {
  const result = await run(`${DATA}TEMPORARY.\nN OF CASES 1.\nLIST id.\nN OF CASES 3.\nFILTER BY keep.\nLIST id.`);
  expect(result.tables('Data List').map((table) => table.values('id'))).toEqual([[1], [1, 3]]);
  expect(result.column('id')).toEqual([1, 2, 3]);
});

test('a split of unsorted cases warns', async () => {
  const result = await run(`${DATA}SPLIT FILE SEPARATE BY keep.\nLIST id.`);
  expect(result.tables('Data List').map((table) => table.values('id'))).toEqual([[1], [2], [3, 4]]);
  expect(result.warnings[0]).toMatch(/not sorted/);
});

test('a named dataset stays open when another is defined', async () => {
  const result = await run(`${DATA}DATASET NAME first.\n${inlineData({ z: [9] })}DATASET NAME second.
DATASET COPY third.\nDATASET ACTIVATE first.\nDATASET CLOSE second.\nDATASET DISPLAY.`);
  expect(result.column('id')).toEqual([1, 2, 3, 4]);
  expect(result.table('Datasets').values()).toEqual(['first (active dataset)', 'third']);
});

test.each([
  "GET FILE='absent.sav'",
  "GET TRANSLATE FILE='absent.dbf'",
  "MATCH FILES /FILE=* /FILE='absent.sav'",
  'DATASET ACTIVATE absent',
  'DATA LIST /x (Q3)',
])('after a failed %s, nothing runs on the earlier data, and they are kept', async (opening) => {
  const result = await attempt(`${DATA}${opening}.\nCOMPUTE id = 0.\nLIST.`);
  expect([result.errors.length, result.tables('Data List').length]).toEqual([1, 0]);
  expect(result.notes).toEqual([expect.stringMatching(/^test.sps:9: note: The rest of the syntax was not run/)]);
  expect(result.column('id')).toEqual([1, 2, 3, 4]);
  expect((await result.more('LIST.')).tables('Data List')).toHaveLength(1);
});

test('a failed GET stops nothing when there are no earlier data, or no later commands', async () => {
  const result = await attempt(`GET FILE='absent.sav'.\n${DATA}LIST.\nGET FILE='absent.sav'.\n* The end.`);
  expect([result.errors.length, result.tables('Data List').length, result.notes]).toEqual([2, 1, []]);
});
