import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runConvert } from '../../../engine/cli/convert/convert';
import { runDump } from '../../../engine/cli/dump-sav';
import { createVariable } from '../../../engine/values/variable';
import { datasetOf, readBytes, writeBytes } from '../../support/data-files';
import { run, scratchFolder } from '../../support/run';

const DATASET = datasetOf(
  [...'abcd'].map((name) => createVariable(name)),
  [
    [1, 2, 3, 4.5],
    [5, 6, 7, NaN],
  ],
);

async function convert(output: string, flags: string[], options = {}, dataset = DATASET) {
  const folder = scratchFolder({ 'in.sav': (await writeBytes(dataset, 'sav', options)).bytes });
  const messages: string[] = [];
  const status = await runConvert([...flags, path.join(folder, 'in.sav'), path.join(folder, output)], (text) =>
    messages.push(String(text)),
  );
  return { status, folder, messages, bytes: () => fs.readFileSync(path.join(folder, output)) };
}

test('ogive-convert keeps, drops and limits', async () => {
  const { bytes } = await convert('out.bin', ['-O', 'dta', '--keep=d a to c', '-d', 'b', '-c1']);
  expect(await readBytes(bytes())).toMatchObject({ columns: { d: [4.5], a: [1], c: [3] }, facts: { format: 'dta' } });
});

test('ogive-convert names a format or a variable that it does not know', async () => {
  expect(await convert('out.bin', [])).toMatchObject({ status: 1, messages: [expect.stringContaining('With -O')] });
  expect((await convert('out.por', ['-k', 'z'])).messages).toEqual([expect.stringContaining('no variable "z"')]);
});

test('ogive-convert decrypts with a password, or finds a short one', async () => {
  expect((await convert('out.sav', ['-p', 'cb'], { password: 'cb' })).bytes().toString('latin1', 0, 4)).toBe('$FL2');
  expect((await convert('out.por', ['-a', 'a-c', '-l', '2'], { password: 'cb' })).messages).toEqual([
    'note: The password is "cb".',
  ]);
  expect((await convert('out.sav', ['-p', 'no'], { password: 'cb' })).status).toBe(1);
});

test('GET STATA and GET SAS read what ogive-convert writes', async () => {
  expect((await run("GET STATA FILE='a.dta'.", (await convert('a.dta', [])).folder)).column('d')).toEqual([4.5, NaN]);
  expect((await run("GET SAS DATA='a.xpt' DSET(a).", (await convert('a.xpt', [])).folder)).column('d')).toEqual([
    4.5,
    NaN,
  ]);
});

test('GET SAS takes value labels from a table of formats', async () => {
  const table = datasetOf(
    ['FMTNAME', 'START', 'LABEL'].map((name) => createVariable(name, 8)),
    [['YESNO', '   1', 'Yes']],
  );
  const data = (await writeBytes(DATASET, 'xpt')).bytes.toString('latin1').replace('F       \0\b', 'YESNO   \0\b');
  const folder = scratchFolder({
    'a.xpt': Buffer.from(data, 'latin1'),
    'f.xpt': (await writeBytes(table, 'xpt')).bytes,
  });
  const { session } = await run("GET SAS DATA='a.xpt' /FORMATS='f.xpt'.", folder);
  expect(session.dictionary.variables.slice(0, 2).map(({ valueLabels }) => [...valueLabels])).toEqual([
    [[1, 'Yes']],
    [],
  ]);
});

test('ogive-dump-sav prints records with their offsets, and cases on request', async () => {
  const lines: string[] = [];
  const file = path.join(scratchFolder({ 'a.sav': (await writeBytes(DATASET, 'sav')).bytes }), 'a.sav');
  expect(runDump(['-d', file], (line) => lines.push(line))).toBe(0);
  expect(lines.join('\n')).toMatch(/176 {2}Variable record 1\s+Name: "A".*Case 2: 5 6 7 SYSMIS$/s);
});

test('ogive-convert passes its text options on, and says where they do not apply', async () => {
  const { bytes } = await convert('out.csv', ['--decimal=,', '--no-var-names', '-c', '1']);
  expect(bytes().toString()).toBe('1;2;3;4,5\n');
  expect((await convert('out.sav', ['--labels'])).messages).toEqual([expect.stringContaining('not used')]);
});
