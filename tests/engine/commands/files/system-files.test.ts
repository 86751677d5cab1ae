// Expected values follow from the inputs and the PSPP manual's description of each command.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { encryptingSink } from '../../../../engine/files/encryption';
import { attempt, inlineData, run, scratchFolder, type Run } from '../../../support/run';

const PEOPLE = inlineData({ id: [1, 2, 3], age: [30, 41, NaN], town: ['Ayr', 'Bath', 'Cork'] });
const LABELLED = `${PEOPLE}VARIABLE LABELS age 'Âge'.\nVALUE LABELS age 30 'Thirty'.\nMISSING VALUES age (99).\nWEIGHT BY id.\n`;
const names = (result: Run) => result.session.dictionary.variables.map(({ name }) => name);
const inFolder = (syntax: string) => run(syntax, scratchFolder());

describe('GET and SAVE', () => {
  test('drop, keep and rename from left to right', async () => {
    const result = await inFolder(
      `${PEOPLE}SAVE OUTFILE='a.sav' /RENAME=(id age=age id) /DROP=age.\nGET FILE='a.sav' /KEEP=town ALL /RENAME town=place /MAP.`,
    );
    expect([names(result), result.column('id')]).toEqual([
      ['place', 'id'],
      [30, 41, NaN],
    ]);
    expect(result.table('Variable Map').value('place')).toBe('town');
  });

  test('leave out filtered cases only on request, and may replace the file being read', async () => {
    const result = await inFolder(
      `${PEOPLE}FILTER BY age.\nSAVE OUTFILE='a.sav'.\nGET 'a.sav'.\nFILTER BY age.\nSAVE OUTFILE='a.sav' /UNSELECTED=DELETE /ZCOMPRESSED.`,
    );
    expect(result.column('id')).toEqual([1, 2, 3]);
    expect((await result.more("GET FILE='a.sav'.")).column('id')).toEqual([1, 2]);
  });

  test('keep the open data when the file is of another kind', async () => {
    const result = await attempt(`${PEOPLE}GET FILE='a.sav'.`, scratchFolder({ 'a.sav': new Uint8Array(200) }));
    expect([result.errors, result.column('id')]).toEqual([
      [expect.stringMatching(/a\.sav" is not a data file/)],
      [1, 2, 3],
    ]);
  });

  test('take passwords', async () => {
    const result = await attempt(
      `${PEOPLE}SAVE OUTFILE='a.sav' /PASSPROTECT PASSWORD='b'.\nNEW FILE.\nGET FILE='a.sav'.`,
      scratchFolder(),
    );
    await result.more("GET FILE='a.sav' PASSWORD='-|'.");
    expect([result.errors, result.column('town')]).toEqual([
      [expect.stringContaining('/PASSWORD')],
      ['Ayr', 'Bath', 'Cork'],
    ]);
  });

  test('write to and read from a dataset', async () => {
    const result = await inFolder(`${PEOPLE}DATASET DECLARE part.\nSAVE OUTFILE=part /KEEP=town.\nGET FILE=part.`);
    expect(names(result)).toEqual(['town']);
  });
});

test('XSAVE and XEXPORT write each case that reaches them', async () => {
  const result = await inFolder(
    `${PEOPLE}LOOP k=1 TO id.\nXSAVE OUTFILE='a.sav' /KEEP=town k.\nEND LOOP.\nXEXPORT OUTFILE='a.por'.\nEXECUTE.\nGET FILE='a.sav'.`,
  );
  expect([result.column('town').join(), result.column('k')]).toEqual([
    'Ayr,Bath,Bath,Cork,Cork,Cork',
    [1, 1, 2, 1, 2, 3],
  ]);
  expect((await result.more("IMPORT FILE='a.por' /TYPE=COMM.")).column('AGE')).toEqual([30, 41, NaN]);
});

test('INSERT runs an encrypted syntax file', async () => {
  const parts: Uint8Array[] = [];
  const sink = encryptingSink({ write: (bytes) => parts.push(bytes) }, 'SPS', 'secret');
  sink.write(Buffer.from(`* Encoding: UTF-8.\n${PEOPLE}`));
  sink.finish();
  const result = await run("INSERT FILE='a.sps' PASSWORD='secret'.", scratchFolder({ 'a.sps': Buffer.concat(parts) }));
  expect(result.column('id')).toEqual([1, 2, 3]);
});

test('SYSFILE INFO describes a file and compares encodings', async () => {
  const result = await inFolder(
    `${LABELLED}SAVE OUTFILE='a.sav'.\nNEW FILE.\nSYSFILE INFO 'a.sav'.\nSYSFILE INFO FILE='a.sav' ENCODING='DETECT'.`,
  );
  const table = result.table('File Information');
  expect(['Cases', 'Weight', 'Compression', 'Type'].map((row) => table.value(row))).toEqual([
    3,
    'id',
    'SAV',
    'SPSS System File',
  ]);
  expect(result.table("`a.sav' Encoded Text Strings").values('Variable 2 Label').slice(0, 2)).toEqual(['Âge', 'Ã‚ge']);
});

describe('APPLY DICTIONARY', () => {
  test('copies to variables of the same name and type, and erases nothing', async () => {
    const other = `${inlineData({ id: [5], age: [1], town: [2] })}VARIABLE LABELS id 'Kept'.\n`;
    const { session, warnings } = await inFolder(
      `${LABELLED}SAVE OUTFILE='a.sav'.\n${other}APPLY DICTIONARY FROM='a.sav'.`,
    );
    expect(session.dictionary.lookup('age')).toMatchObject({ label: 'Âge', missing: { values: [99] } });
    expect([session.dictionary.weight?.label, warnings]).toEqual([
      'Kept',
      [expect.stringContaining('town is numeric')],
    ]);
  });

  test('takes the form that SPSS pastes', async () => {
    const { session } = await run(
      `${LABELLED}VALUE LABELS id 1 'One'.\nAPPLY DICTIONARY /FROM * /SOURCE VARIABLES=age /TARGET VARIABLES=id /FILEINFO /VARINFO VALLABELS=MERGE MISSING.`,
    );
    const { label, valueLabels, missing } = session.dictionary.lookup('id')!;
    expect([label, Object.fromEntries(valueLabels), missing.values]).toEqual([
      undefined,
      { 1: 'One', 30: 'Thirty' },
      [99],
    ]);
  });
});

test('SAVE DATA COLLECTION writes the categories beside the data', async () => {
  const folder = scratchFolder();
  await run(`${LABELLED}SAVE DATA COLLECTION /OUTFILE='a.sav' /METADATA='a.mdd'.\nGET FILE='a.sav'.`, folder);
  expect(fs.readFileSync(path.join(folder, 'a.mdd'), 'utf8')).toMatch(
    /dblocation="a.sav".*<nativevalue fullname="Thirty" value="30"/s,
  );
});
