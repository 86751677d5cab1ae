// The files here are laid out by hand from the format descriptions in the PSPP Developers Guide.
import { createDecipheriv } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { PasswordNeeded } from '../../../../engine/files/data-file';
import { unscramblePassword } from '../../../../engine/files/encryption';
import { encodeText } from '../../../../engine/values/encoding';
import { createVariable } from '../../../../engine/values/variable';
import { datasetOf, readBytes, writeBytes } from '../../../support/data-files';
import { fields, pcPlusFile } from '../../../support/laid-out-files';

/** A number AGE and a string TOWN, in two compressed cases. It declares no encoding. */
function smallFile({ littleEndian = true, label = 'Age', town = 'Leeds', caseCount = 2, more = Buffer.alloc(0) } = {}) {
  const { int32, double, text } = fields(littleEndian);
  return Buffer.concat([
    ...[
      text('$FL2@(#) SPSS DATA FILE test', 64),
      int32(2, 2, 1, 1, caseCount),
      double(100),
      text('01 Jan 9912:00:00', 84),
    ],
    ...[
      int32(2, 0, 1, -3, 0x050802, 0x050802),
      text('AGE', 8),
      int32(label.length),
      text(label, (label.length + 3) & ~3),
    ],
    double(-Number.MAX_VALUE, -1, 99),
    ...[int32(2, 8, 0, 0, 0x010800, 0x010800), text('TOWN', 8)],
    ...[int32(3, 1), double(99), text('\x07Refused'), int32(4, 1, 1), more, int32(999, 0)],
    ...[Buffer.from([141, 253, 253, 254, 0, 0, 0, 0]), text(town, 8), double(2.5)],
  ]);
}

const byteString = (text: string, encoding: string) => Buffer.from(encodeText(text, encoding)).toString('latin1');

describe('system files', () => {
  test.each([true, false])('are read in either byte order (little-endian: %s)', async (littleEndian) => {
    const { columns, variable, dataset, facts, notes } = await readBytes(smallFile({ littleEndian }));
    expect(columns).toEqual({ age: [41, 2.5], town: ['Leeds', ''] });
    expect(variable('age')).toMatchObject({ label: 'Age', missing: { values: [99], range: [-Infinity, -1] } });
    expect(variable('age').valueLabels).toEqual(new Map([[99, 'Refused']]));
    expect(dataset.dictionary.weight?.name).toBe('age');
    expect(facts).toMatchObject({ format: 'sav', created: '01 Jan 99 12:00:00', isEncodingGuessed: false });
    expect(notes).toEqual([]);
  });

  test.each([
    ['UTF-8', 'Größe'],
    ['windows-1252', 'Größe der Gemeinde, année'],
    ['windows-1252', 'Hvor gammel er du på første skoledag'],
    ['windows-1250', 'Płeć i wykształcenie osoby badanej, miesiąc'],
    ['windows-1251', 'Возраст респондента'],
    ['windows-1253', 'Ηλικία του ερωτώμενου'],
    ['windows-1255', 'גיל המשיב בשנים'],
    ['Shift_JIS', 'あなたの年齢'],
    ['GBK', '您的年龄和性别'],
    ['EUC-KR', '응답자의 연령은'],
  ])('have %s guessed from "%s", with a note', async (encoding, label) => {
    const { variable, notes } = await readBytes(smallFile({ label: byteString(label, encoding) }));
    expect(variable('age').label).toBe(label);
    expect(notes).toEqual([expect.stringContaining(`read as ${encoding}`)]);
  });

  test('have the encoding guessed from the cases too, unless the user names one', async () => {
    expect((await readBytes(smallFile({ town: 'K\xf6ln' }))).columns.town[0]).toBe('Köln');
    const named = await readBytes(smallFile({ town: 'K\xf6ln' }), { encoding: 'cp1251' });
    expect([named.columns.town[0], named.notes]).toEqual(['Kцln', []]);
  });

  test('refuse a count that the file cannot hold', async () => {
    const more = fields(true).int32(7, 99, 8, 0x7fffffff);
    await expect(readBytes(smallFile({ more }))).rejects.toThrow(
      /cut short or damaged at offset 324: 17179869176 more bytes/,
    );
  });

  test('warn when there are fewer or more cases than the header says', async () => {
    expect((await readBytes(smallFile({ caseCount: 2e9 }))).warnings[0]).toMatch(/2000000000 cases, but only 2 whole/);
    expect((await readBytes(smallFile({ caseCount: 1 }))).warnings[0]).toMatch(/more data follow/);
  });

  test('are written in UTF-8, with wider strings, when their code page lacks a character', async () => {
    const variables = [createVariable('name', 4, { label: 'Имя' })];
    const written = await writeBytes(datasetOf(variables, [['Zoë!']], { encoding: 'windows-1252' }), 'sav');
    const { variable, columns } = await readBytes(written.bytes);
    expect([variable('name').label, variable('name').width, columns.name]).toEqual(['Имя', 5, ['Zoë!']]);
    expect(written.notes).toHaveLength(2);
  });

  test('have distinct names of eight bytes in version 2', async () => {
    const dataset = datasetOf(
      ['satisfaction1', 'satisfaction2', 'satisfac'].map((name) => createVariable(name)),
      [[1, 2, 3]],
    );
    const { columns } = await readBytes((await writeBytes(dataset, 'sav', { version: 2 })).bytes);
    expect(columns).toEqual({ satisf_1: [1], satisf_2: [2], satisfac: [3] });
  });
});

describe('encrypted files', () => {
  const encrypted = async () =>
    (await writeBytes(datasetOf([createVariable('x')], [[7]]), 'sav', { password: 'pspp' })).bytes;

  test("use the key of the guide's worked example", async () => {
    const key = Buffer.from('3eda098e6604d4fdf9630c2ca86fb045'.repeat(2), 'hex');
    const start = createDecipheriv('aes-256-ecb', key, null).update((await encrypted()).subarray(36));
    expect(start.toString('latin1', 0, 8)).toBe('$FL2@(#)');
  });

  test('tell a missing password from a wrong one', async () => {
    const bytes = await encrypted();
    await expect(readBytes(bytes)).rejects.toSatisfy((error) => error instanceof PasswordNeeded && !error.wasWrong);
    await expect(readBytes(bytes, { password: 'spss' })).rejects.toMatchObject({ wasWrong: true });
    expect((await readBytes(bytes, { password: 'pspp' })).facts.isEncrypted).toBe(true);
  });

  test("unscramble the guide's example password", () => {
    expect(unscramblePassword('-|')).toEqual(Uint8Array.of(0x62));
  });
});

test('a missing value of an SPSS/PC+ file that is no number is left out', async () => {
  const bytes = pcPlusFile();
  bytes.writeDoubleLE(NaN, bytes.indexOf('SEX') + 8);
  expect((await readBytes(bytes)).variable('SEX').missing).toEqual({ values: [] });
});

test('SPSS/PC+ files are read', async () => {
  const { columns, variable, facts } = await readBytes(pcPlusFile());
  expect(columns).toEqual({
    CASENUM_: [1, 2],
    DATE_: ['2/4/93', '2/5/93'],
    WEIGHT_: [1, 1],
    SEX: [1, 9],
    PAY: [12.5, NaN],
  });
  expect(variable('SEX')).toMatchObject({
    label: 'Género',
    missing: { values: [9] },
    valueLabels: new Map([[1, 'Male']]),
  });
  expect(facts).toMatchObject({ format: 'pc-plus', encoding: 'IBM437' });
});

test("a response set's name cannot carry syntax", async () => {
  const [a, b] = [createVariable('a'), createVariable('b')];
  const dataset = datasetOf([a, b], [[1, 0]]);
  const responseSets = [
    { name: "$x.\rERASE 'y'", type: 'category', variables: dataset.dictionary.variables.map(({ id }) => id) },
  ];
  const { bytes } = await writeBytes(dataset.withDictionary(dataset.dictionary.with({ responseSets })), 'sav');
  const read = await readBytes(bytes);
  expect(read.dataset.dictionary.properties.responseSets[0].name).toBe('$x._ERASE__y_');
  expect(read.warnings).toEqual([expect.stringContaining('no valid name')]);
});
