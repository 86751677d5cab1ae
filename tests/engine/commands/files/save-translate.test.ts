// Text follows the PSPP manual's description of SAVE TRANSLATE. Workbooks are read back by SheetJS as well as by Ogive.
import fs from 'node:fs';
import path from 'node:path';
import { read, type CellObject } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DatasetBuilder } from '../../../../engine/data/dataset-builder';
import { Dictionary } from '../../../../engine/data/dictionary';
import { readDataFile, writeDataFile } from '../../../../engine/files/registry';
import { createVariable } from '../../../../engine/values/variable';
import { columnsOf } from '../../../support/data-files';
import { attempt, run, scratchFolder } from '../../../support/run';

const DATA = `DATA LIST LIST NOTABLE /n (F8.2) s (A12) d (SDATE10) t (TIME10.1).
BEGIN DATA
1.5 '=1+1' 2024-02-29 30:00:01.5
9 'a "b", c' . .
0.00001 '-5' 1899-01-02 0:1:0
END DATA.
MISSING VALUES n (9).
VALUE LABELS n 1.5 'some'.
VARIABLE LABELS n 'How many'.
`;

async function saved(options: string, name = 'out') {
  const folder = scratchFolder();
  const result = await run(`${DATA}SAVE TRANSLATE /OUTFILE='${name}' ${options}.`, folder);
  return { result, bytes: fs.readFileSync(path.join(folder, name)) };
}

test('writes CSV, and guards text that would run as a formula', async () => {
  const { bytes, result } = await saved('/TYPE=CSV /FIELDNAMES');
  expect(`${bytes}`).toBe(
    `n,s,d,t\n1.5,'=1+1,02/29/2024,30:00:01.5\n9,"a ""b"", c", , \n1e-05,-5,01/02/1899,00:01:00\n`,
  );
  expect(result.notes).toEqual([expect.stringMatching(/apostrophe before it, in s\..*FORMULAS=KEEP/)]);
});

test('honours the options for text', async () => {
  const options =
    "/TYPE=TAB /ENCODING='UTF16' /FIELDNAMES VALUE=LABELS /CELLS=LABELS /MISSING=RECODE /TEXTOPTIONS FORMULAS=KEEP FORMAT=VARIABLE DECIMAL=COMMA /KEEP=n s /RENAME s='a text'";
  expect((await saved(options)).bytes.toString('utf16le')).toBe(
    '\ufeffHow many\ta text\nsome\t=1+1\n \t"a ""b"", c"\n,00\t-5\n',
  );
});

test('replaces a file only when told to', async () => {
  const folder = scratchFolder({ out: 'precious' });
  expect((await attempt(`${DATA}SAVE TRANSLATE /OUTFILE='out' /TYPE=CSV.`, folder)).errors[0]).toMatch(/Add \/REPLACE/);
  expect(fs.readFileSync(path.join(folder, 'out'), 'utf8')).toBe('precious');
});

test.each([
  ['/TYPE=XLS /VERSION=12', 'PK'],
  ['/TYPE=XLS /VERSION=8', '\xd0\xcf'],
  ['/TYPE=ODS', 'PK'],
])('%s keeps text as text', async (type, signature) => {
  const { bytes } = await saved(`${type} /FIELDNAMES /EXCELOPTIONS SHEET='Wave 1'`);
  const cells = read(bytes).Sheets['Wave 1'] as Record<string, CellObject>;
  expect(bytes.toString('latin1', 0, 2)).toBe(signature);
  expect(['A1', 'A2', 'B2', 'B3', 'B4'].map((cell) => [cells[cell].t, cells[cell].v, cells[cell].f])).toEqual([
    ['s', 'n', undefined],
    ['n', 1.5, undefined],
    ['s', '=1+1', undefined],
    ['s', 'a "b", c', undefined],
    ['s', '-5', undefined],
  ]);
});

const QUIET = { warn: (text: string) => expect.fail(text), note() {} };

test.each(['csv', 'tsv', 'xlsx', 'xls', 'ods'])('values survive a trip through .%s', async (extension) => {
  const file = path.join(scratchFolder(), `trip.${extension}`);
  const dated = (await run(`${DATA}DELETE VARIABLES s.`)).session.readData();
  await writeDataFile(dated, file, QUIET);
  expect(columnsOf((await readDataFile(file, QUIET)).dataset)).toEqual(columnsOf(dated));

  const decimal = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => Number(`${digits}e-${places}`));
  const number = fc.oneof(
    fc.integer({ min: -120, max: 170 }),
    decimal,
    fc.double({ min: -1e22, max: 1e22 }).map((value) => value + 0),
  );
  const text = fc
    .string({ unit: fc.constantFrom(...'a ,;"\'\t\n<&é😀'), maxLength: 8 })
    .map((middle) => `x${middle}_x0041_`);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(number, text, number), { minLength: 1, maxLength: 20 }), async (cases) => {
      const builder = new DatasetBuilder(
        Dictionary.of([createVariable('a'), createVariable('b', 60), createVariable('c')]),
      );
      for (const values of cases) builder.addCase(values);
      const dataset = builder.finish();
      await writeDataFile(dataset, file, QUIET);
      expect(columnsOf((await readDataFile(file, QUIET)).dataset)).toEqual(columnsOf(dataset));
    }),
    { seed: 9, numRuns: 25 },
  );
});
