// The whole of the main job: open a file, analyse it, print and export the result, correct a value and save.
// Expected figures are those of PSPP 1.6.2 on the same sample.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { DialogPage } from './support/dialog';
import { ROOT } from './support/driver';
import { syntaxEditor, syntaxText } from './support/editor';
import { expect, expectAccessible, sample, screenshot, sharedOgive, SHELL, test } from './support/fixtures';
import { cell, columnHeader, enterCell } from './support/grid';

test.describe.configure({ mode: 'serial' });

let data, syntax, output;

const app = sharedOgive((ogive) => ogive.launch());

const convert = (from: string, to: string) =>
  execFileSync(process.execPath, [path.join(ROOT, 'dist/engine/ogive-convert.js'), from, to], { stdio: 'pipe' });
const open = (page, file: string) =>
  app().newWindow('dataset', () => app().chooseFile(page, file, () => app().menu(page, 'File', 'Open')));
const describing = (name: string) => DialogPage.open(app(), data, 'Analyze', 'Descriptive Statistics', name);

test('an empty start offers Open, New and samples, and File > Open shows a .sav in both views', async () => {
  const start = await app().window('start');
  for (const name of ['Open', 'New Data', 'Student wellbeing'])
    await expect(start.getByRole('button', { name })).toBeVisible();
  data = await open(start, app().file('survey.sav', fs.readFileSync(sample('wellbeing.sav'))));
  await expect(cell(data, 1, 3)).toHaveText('Riverside');
  await screenshot(data, 'job-data');
  await data.getByRole('tab', { name: 'Variable View' }).click();
  await expect(data.getByRole('gridcell', { name: 'Date of the survey' })).toBeVisible();
  await data.getByRole('tab', { name: 'Data View' }).click();
});

test('.zsav, .por and .ods files each open in a window and an engine of their own', async () => {
  for (const extension of ['zsav', 'por', 'ods']) {
    const file = app().file(`survey.${extension}`);
    convert(sample('wellbeing.sav'), file);
    const other = await open(data, file);
    await expect(columnHeader(other, 3)).toHaveText(/campus/i);
    await expect(cell(other, 2, 3)).toHaveText('North');
    // Electron keeps one more ready.
    await expect.poll(async () => (await app().driver.engineIds()).length).toBe(SHELL === 'electron' ? 3 : 2);
    await app().menu(other, 'File', 'Close');
    await expect.poll(() => other.isClosed()).toBe(true);
  }
});

test('OK in Frequencies gives an outline, a table and a chart', async () => {
  const dialog = await describing('Frequencies');
  await dialog.fill({ Variables: ['faculty'], Charts: ['Bar chart'] });
  output = await app().newWindow('output', () => dialog.press('OK'));
  await expect(output.getByRole('tree')).toContainText('Frequencies');
  await expect(output.getByRole('row', { name: 'Medicine' }).first()).toContainText(/33.*13\.8%/);
  await expect(output.locator('canvas').first()).toBeAttached();
});

test('Paste in Descriptives fills a syntax window, where Run > Selection runs only what is selected', async () => {
  const dialog = await describing('Descriptives');
  await dialog.fill({ Variables: ['grade'] });
  syntax = await app().newWindow('syntax', () => dialog.press('Paste'));
  await expect.poll(() => syntaxText(syntax)).toContain('DESCRIPTIVES');
  await syntaxEditor(syntax).press('ControlOrMeta+End');
  await syntax.keyboard.insertText('\nDELETE VARIABLES grade.');
  for (const key of ['Home', 'ArrowLeft', 'ControlOrMeta+Shift+Home']) await syntax.keyboard.press(key);
  await app().menu(syntax, 'Run', 'Selection');
  await expect(output.getByRole('row', { name: 'Final grade' }).first()).toContainText(/61\.75.*9\.62/);
  expect(await app().data(data)).toHaveProperty('grade');
  await screenshot(syntax, 'job-syntax');
  await screenshot(output, 'job-output');
});

test('the output is printed, and exported as a PDF', async () => {
  const [printed, exported] = [app().file('printed.pdf'), app().file('exported.pdf')];
  await app().printToFile(output, printed, () => app().menu(output, 'File', 'Print'));
  expect(fs.readFileSync(printed, 'latin1')).toMatch(/^%PDF-[^]*\/Type \/Page\b[^]*\/FontFile/);
  await app().menu(output, 'File', 'Export');
  await app().chooseFile(output, exported, () =>
    output.getByRole('dialog').getByRole('button', { name: 'Export…' }).click(),
  );
  await expect.poll(() => fs.existsSync(exported)).toBe(true);
  // Its bookmarks name the analyses.
  expect(fs.readFileSync(exported, 'latin1')).toMatch(/^%PDF-[^]*\(Frequencies\)[^]*\(Descriptives\)/);
});

test('a cell is edited and the data are saved', async () => {
  await data.bringToFront();
  await enterCell(data, 2, 5, '27');
  await expect(data).toHaveTitle(/^• survey\.sav/);
  await app().menu(data, 'File', 'Save');
  await expect(data).toHaveTitle(/^survey\.sav/);
  convert(app().file('survey.sav'), app().file('survey.csv'));
  const ages = fs
    .readFileSync(app().file('survey.csv'), 'utf8')
    .split('\n')
    .map((line) => line.split(',')[4]);
  expect(ages.slice(0, 4)).toEqual(['age', '21', '27', '20']);
});

test('axe finds no serious fault in any of the windows', async () => {
  for (const page of [data, syntax, output]) await expectAccessible(page);
});
