// The expected values are those that the test writes into its files.
import { utils, write } from '@e965/xlsx';
import { syntaxText } from './support/editor';
import { expect, expectAccessible, screenshot, sharedOgive, test } from './support/fixtures';

const ANSWERS = `Autumn survey
id;Home town;income;visit;remark
007;Malmö;1234,5;03.02.2024;"fine; thanks"
008;Lund;NA;25.12.2023;
009;Ystad;980;01.07.2024;moved
`;
let start;

const app = sharedOgive(async (ogive) => {
  await ogive.launch();
  start = await ogive.window('start');
});

async function openAssistant(page, file) {
  await app().chooseFile(page, file, () => app().menu(page, 'File', 'Import Data…'));
  return page.getByRole('dialog', { name: /^Import / });
}

const firstCase = (dialog) => dialog.getByRole('table', { name: 'Preview' }).locator('tbody tr').first().locator('td');

test('a text file is previewed as detected, adjusted and imported', async () => {
  const dialog = await openAssistant(start, app().file('answers.csv', ANSWERS));
  await expect(firstCase(dialog)).toHaveText(['007', 'Malmö', '1234.5', '03.02.2024', 'fine; thanks']);
  await expect(dialog.getByRole('combobox', { name: 'Separator' })).toHaveValue(';');
  await expect(dialog.getByRole('spinbutton', { name: 'Headings in line' })).toHaveValue('2');
  await screenshot(start, 'import-text');
  await expectAccessible(start);

  await dialog.getByRole('combobox', { name: 'Type of id' }).selectOption('Number');
  await dialog.getByRole('checkbox', { name: 'Import remark' }).uncheck();
  const name = dialog.getByRole('textbox', { name: 'Name of column 2' });
  await name.fill('income');
  await name.press('Enter');
  await expect(dialog.getByRole('status')).toHaveText('There is already a column "income".');
  await name.fill('town');
  const data = await app().newWindow('dataset', () => dialog.getByRole('button', { name: 'OK' }).click());
  await expect(data).toHaveTitle(/answers\.csv \[DataSet1\]/);
  const values = await app().data(data);
  expect(Object.keys(values)).toEqual(['id', 'town', 'income', 'visit']);
  expect(values).toMatchObject({ id: [7, 8, 9], town: ['Malmö', 'Lund', 'Ystad'], income: [1234.5, NaN, 980] });
});

test('a sheet and a range are chosen, and Paste gives syntax that reads them', async () => {
  const book = utils.book_new();
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([
      ['site', 'staff'],
      ['North', 4],
    ]),
    'Sites',
  );
  const scores = [['Scores'], ['pupil', 'maths', 'art'], ['Ada', 71, 60], ['Bo', 64, 82], ['Cy', 90, 55]];
  utils.book_append_sheet(book, utils.aoa_to_sheet(scores), 'Scores');
  const data = await app().window('dataset');
  const dialog = await openAssistant(data, app().file('school.xlsx', write(book, { type: 'buffer' })));
  await expect(firstCase(dialog)).toHaveText(['North', '4']);
  await dialog.getByRole('combobox', { name: 'Sheet' }).selectOption('Scores');
  await expect(firstCase(dialog)).toHaveText(['Ada', '71', '60']);
  await app().setTheme(data, 'dark');
  await screenshot(data, 'import-sheet');
  await expectAccessible(data);
  await dialog.getByRole('tab', { name: 'File Contents' }).click();
  await screenshot(data, 'import-contents');
  await app().setTheme(data, 'light');

  const range = dialog.getByRole('textbox', { name: 'Range' });
  await range.fill('sideways');
  await range.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('SIDEWAYS');
  await expect(dialog.getByRole('button', { name: 'OK' })).toBeDisabled();
  await screenshot(data, 'import-fault');
  await range.fill('a2:b4');
  await range.press('Enter');
  await dialog.getByRole('tab', { name: 'Syntax' }).click();
  await expect(dialog.getByRole('tabpanel')).toContainText("'A2:B4'");
  await screenshot(data, 'import-syntax');

  const syntax = await app().newWindow('syntax', () => dialog.getByRole('button', { name: 'Paste' }).click());
  await expect.poll(() => syntaxText(syntax)).toContain('GET DATA');
  const read = await app().newWindow('dataset', () => app().menu(syntax, 'Run', 'Selection'));
  await expect.poll(() => app().data(read)).toEqual({ pupil: ['Ada', 'Bo'], maths: [71, 64] });
});

test('opening a text file offers the assistant', async () => {
  const file = app().file('codes.csv', 'a,b\n1,2\n');
  const any = await app().window('dataset');
  await app().chooseFile(any, file, () => app().menu(any, 'File', 'Open…'));
  const data = await app().window('dataset', 'codes');
  await screenshot(data, 'import-offer');
  await data.getByRole('button', { name: 'Adjust…' }).click();
  const dialog = data.getByRole('dialog', { name: 'Import codes.csv' });
  await dialog.getByRole('checkbox', { name: 'The file has headings' }).uncheck();
  await expect(firstCase(dialog)).toHaveText(['a', 'b']);
  const again = await app().newWindow('dataset', () => dialog.getByRole('button', { name: 'OK' }).click());
  await expect.poll(() => data.isClosed()).toBe(true);
  expect(await app().data(again)).toEqual({ VAR001: ['a', '1'], VAR002: ['b', '2'] });
});

test('fixed columns are proposed, split by a click and imported', async () => {
  const page = await app().window('dataset', 'codes');
  const dialog = await openAssistant(
    page,
    app().file('wave.dat', '  7 Malmö 12 10.5\n108 Lund   21  9.0\n  9 Ystad  13 11.2\n'),
  );
  await dialog.getByRole('combobox', { name: 'Separator' }).selectOption('Fixed width');
  const starts = dialog.getByRole('textbox', { name: 'Fields start in columns' });
  await expect(starts).toHaveValue('1 5 12 14');
  await dialog.getByRole('textbox', { name: 'Name of column 4' }).fill('score');
  const lines = dialog.locator('.lines');
  await lines.click({ position: { x: ((await lines.boundingBox()).width * 12) / 18, y: 40 } });
  await expect(starts).toHaveValue('1 5 12 13 14');
  await dialog.getByRole('combobox', { name: 'Type of VAR004' }).selectOption('Number');
  await dialog.getByRole('checkbox', { name: 'Import VAR003' }).uncheck();
  await expect(firstCase(dialog)).toHaveText(['7', 'Malmö', '1', '2.00', '10.5']);
  await screenshot(page, 'import-fixed');
  await expectAccessible(page);
  const data = await app().newWindow('dataset', () => dialog.getByRole('button', { name: 'OK' }).click());
  await expect
    .poll(() => app().data(data))
    .toEqual({ VAR001: [7, 108, 9], VAR002: ['Malmö', 'Lund', 'Ystad'], VAR004: [2, 1, 3], score: [10.5, 9, 11.2] });
});

test('a file that is no table is refused by name', async () => {
  const data = await app().window('dataset', 'codes');
  const dialog = await openAssistant(data, app().file('noise.dat', new Uint8Array([0, 1, 2, 0, 255, 0, 0, 7, 3])));
  await expect(dialog.getByRole('alert')).toContainText(/noise\.dat" is neither text nor a spreadsheet/);
  await expect(dialog.getByRole('button', { name: 'OK' })).toBeDisabled();
});
