// The counts and means expected here are worked by hand from the six cases below.
import fs from 'node:fs';
import { unzipSync, strFromU8 } from 'fflate';
import { clipboard } from './support/clipboard';
import { DialogPage } from './support/dialog';
import { setSyntax } from './support/editor';
import { expect, expectAccessible, screenshot, sharedOgive, test } from './support/fixtures';
import { outlineNames, outlineRow, results, showTable, tableText } from './support/output';

const SYNTAX = `DATA LIST LIST NOTABLE /sex (F1) town (F1) score (F4.1).
BEGIN DATA
1 1 10
1 2 11
1 2 13
2 1 20
2 1 21
2 2 25
END DATA.
VALUE LABELS sex 1 'Women' 2 'Men' /town 1 '<b>North</b>' 2 '=1+1'.
TITLE 'Pilot study'.
CROSSTABS sex BY town.
DESCRIPTIVES score /STATISTICS=MEAN.
GRAPH /BAR=MEAN(score) BY sex /TITLE='Scores'.
FREQUENCIES scor.
`;
const CROSSTAB = 'sex × town';
const OUTLINE = [
  'Pilot study',
  'Crosstabs',
  '  Summary',
  `  ${CROSSTAB}`,
  'Descriptives',
  '  Descriptive Statistics',
  'Graph',
  '  Scores',
  'Frequencies',
  expect.stringContaining('There is no variable "scor"'),
];

let syntax, data, output;

const app = sharedOgive(async (ogive) => {
  await ogive.launch();
  const start = await ogive.window('start');
  syntax = await ogive.newWindow('syntax', () => start.getByRole('button', { name: 'New Syntax' }).click());
  await setSyntax(syntax, SYNTAX);
  await ogive.menu(syntax, 'Run', 'All');
  [data, output] = [await ogive.window('dataset'), await ogive.window('output')];
  await expect.poll(() => outlineNames(output)).toEqual(OUTLINE);
});

const formatPane = () => output.getByRole('complementary', { name: 'Format' });
const button = (name: string, within = output) => within.getByRole('button', { name, exact: true });
const undo = async (times = 1) => {
  for (let i = 0; i < times; i++) await output.getByRole('toolbar').getByRole('button', { name: /^Undo/ }).click();
};
const bodyOf = async (table) =>
  (await tableText(table)).map((row) => row.filter((text) => /^\d+$/.test(text)).join(' ')).filter(Boolean);

async function written(file: string) {
  await expect.poll(() => fs.existsSync(file), { intervals: [50, 100, 200] }).toBe(true);
  return fs.readFileSync(file);
}

test('a table is transposed, pivoted into layers and given decimals and a look', async () => {
  const table = await showTable(output, CROSSTAB);
  await expect(table.getByRole('columnheader', { name: '<b>North</b>' })).toBeVisible();
  expect(await bodyOf(table)).toEqual(['1 2 3', '2 1 3', '3 3 6']);
  await app().menu(output, 'Output', 'Transpose');
  await expect(table.getByRole('columnheader', { name: 'Women' })).toBeVisible();
  await undo();

  await table.dblclick();
  await button('town', formatPane()).dragTo(formatPane().getByRole('group', { name: 'Layers' }));
  await expect.poll(() => bodyOf(table)).toEqual(['1', '2', '3']);
  await results(output).getByLabel('town', { exact: true }).selectOption({ label: '=1+1' });
  await expect.poll(() => bodyOf(table)).toEqual(['2', '1', '3']);
  await screenshot(output, 'output-layers');
  await expectAccessible(output);
  await button('town', formatPane()).click();
  await output.getByRole('menuitem', { name: 'Move to Rows' }).click();
  await expect(table.getByRole('rowheader', { name: '=1+1' })).toHaveCount(3);
  await undo(3);

  const means = await showTable(output, 'Descriptive Statistics');
  await means.getByRole('columnheader', { name: 'Mean' }).click();
  await button('4 decimals').click();
  await expect.poll(async () => (await tableText(means))[1]).toEqual(['score', '6', '16.6667']);
  await formatPane().getByRole('combobox', { name: 'Look' }).selectOption('APA 7');
  await expect(results(output).getByRole('heading', { name: 'Descriptive Statistics' })).toHaveCSS(
    'font-style',
    'italic',
  );
  await screenshot(output, 'output-apa');
});

test('a chart is edited, shows values on hover and is saved as a picture', async () => {
  await outlineRow(output, 'Scores').click();
  if (!(await formatPane().isVisible())) await button('Format').click();
  const chart = results(output).getByRole('img', { name: /^Bar chart/ });
  const picture = () => chart.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  await formatPane().getByLabel('Title', { exact: true }).fill('Mean scores');
  const axis = formatPane().getByRole('group', { name: 'Vertical Axis' });
  await axis.getByLabel('Label').fill('Points');
  await axis.getByLabel('Minimum').fill('5');
  await axis.getByLabel('Maximum').fill('4');
  await expect(axis.getByRole('alert')).toHaveText('The minimum must be below the maximum.');
  await axis.getByLabel('Maximum').fill('40');
  await formatPane().locator('input[type=color]').fill('#aa3366');
  await formatPane().getByLabel('Width').fill('500');
  await expect(chart).toHaveAccessibleName('Bar chart of Points by sex: Mean scores');
  await expect(chart.locator('canvas')).toHaveCSS('width', '500px');
  const plain = await picture();
  await chart.hover({ position: { x: 370, y: 290 } });
  await expect.poll(picture).not.toBe(plain);
  await screenshot(output, 'output-chart');

  const file = app().file('chart.svg');
  await app().chooseFile(output, file, () => button('Save as SVG').click());
  const svg = String(await written(file));
  for (const part of ['width="375pt"', '>Mean scores<', '>Points<', '>40<', '#aa3366']) expect(svg).toContain(part);
  await button('Close the format pane').click();
});

test('a table is copied as HTML and text, and a chart as a picture', async () => {
  await showTable(output, CROSSTAB);
  await output.keyboard.press('ControlOrMeta+c');
  await expect.poll(async () => (await clipboard(output))['text/plain']).toContain('Women\tCount\t1\t2\t3');
  const { 'text/html': html, 'text/plain': text } = await clipboard(output);
  expect(text).toContain("\t'=1+1");
  expect(html).toMatch(/<table.*border-collapse.*&lt;b&gt;North/s);
  await output.keyboard.press('ControlOrMeta+v');
  await expect(outlineRow(output, CROSSTAB)).toHaveCount(2);
  await undo();

  await output.getByRole('treeitem', { name: /scores/i }).click();
  await button('Copy chart').click();
  await expect.poll(async () => (await clipboard(output))['image/png']?.height).toBe(1200);
});

test('the outline renames, moves, hides, deletes, searches and takes notes, and all of it is undone', async () => {
  const before = await outlineNames(output);
  const keys = async (...names: string[]) => {
    for (const name of names) await output.keyboard.press(name);
  };
  await outlineRow(output, 'Descriptives').click();
  await keys('F2');
  await output.getByRole('textbox', { name: 'Name' }).fill('Baseline');
  await keys('Enter', 'Alt+Shift+ArrowUp', 'ControlOrMeta+Shift+m');
  await output.getByRole('textbox', { name: 'Note' }).pressSequentially('Low.');
  await keys('Escape');
  await outlineRow(output, 'Summary').dragTo(outlineRow(output, 'Baseline'), { targetPosition: { x: 80, y: 22 } });
  await outlineRow(output, 'Graph').click();
  await keys('Delete');
  await outlineRow(output, CROSSTAB).click();
  await app().menu(output, 'Edit', 'Hide');
  await expect
    .poll(async () => (await outlineNames(output)).slice(1, -1))
    .toEqual([
      'Baseline',
      '  Summary',
      '  Descriptive Statistics',
      'Low.',
      'Crosstabs',
      `  ${CROSSTAB} (hidden)`,
      'Frequencies',
    ]);
  await expect(results(output).getByRole('table', { name: CROSSTAB })).toHaveCount(0);
  await undo(6);
  expect(await outlineNames(output)).toEqual(before);

  await keys('ControlOrMeta+f');
  await output.getByRole('textbox', { name: 'Search the output' }).fill('WOMEN');
  await expect.poll(() => outlineNames(output)).toEqual(['Crosstabs', `  ${CROSSTAB}`, 'Graph', before[7]]);
  await keys('Enter');
  await expect(outlineRow(output, before[7].trim())).toHaveAttribute('aria-selected', 'true');
  await keys('Enter', 'Escape', 'ArrowLeft', 'ArrowLeft');
  await expect(outlineRow(output, 'Crosstabs')).toHaveAttribute('aria-expanded', 'false');
  await expect(results(output).getByRole('table', { name: 'Summary' })).toHaveCount(0);
  await keys('ArrowRight');
});

test('an analysis shows its syntax, and an error leads to its line', async () => {
  await outlineRow(output, 'Frequencies').click();
  await button('Syntax').last().click();
  await expect(results(output).getByText('FREQUENCIES scor.')).toBeVisible();
  await app().setTheme(output, 'dark');
  await screenshot(output, 'output-error');
  await expectAccessible(output);
  await app().setTheme(output, 'light');
  await button('Syntax1, line 15').click();
  await expect.poll(() => syntax.evaluate(() => getSelection().toString())).toBe('scor');
});

test('the selection is printed on the paper that was set up', async () => {
  await outlineRow(output, 'Crosstabs').click();
  await app().menu(output, 'File', 'Print Preview');
  const dialog = output.getByRole('dialog');
  await dialog.getByLabel('Selection (2 items)').check();
  await dialog.getByLabel('Paper size').selectOption('Letter');
  await dialog.getByLabel('Landscape').check();
  await expect.poll(() => dialog.getByAltText('Page 1').evaluate((image) => image.naturalWidth)).toBe(11 * 96);
  await screenshot(output, 'output-preview');
  await expectAccessible(output);
  await output.evaluate(() =>
    addEventListener('beforeprint', () => (window.onPaper = document.getElementById('paper').textContent)),
  );
  const file = app().file('printed.pdf');
  await app().printToFile(output, file, () => button('Print…').click());
  const boxes = fs.readFileSync(file, 'latin1').match(/\/MediaBox \[[^\]]*\]/g);
  expect(boxes).toEqual(['/MediaBox [0 0 792 612]']);
  const words = await output.evaluate(() => window.onPaper);
  expect(words).toMatch(/Pilot study/);
  expect(words).toMatch(/Women/);
  expect(words).not.toMatch(/Descriptive/);
});

test('everything is exported to Word', async () => {
  await app().menu(output, 'File', 'Export');
  await output.getByRole('radio', { name: 'Word' }).check();
  await expectAccessible(output);
  const file = app().file('thesis.docx');
  await app().chooseFile(output, file, () => button('Export…').click());
  const parts = unzipSync(await written(file));
  expect(strFromU8(parts['word/document.xml'])).toMatch(/Women.*Descriptive Statistics/s);
  expect(Object.keys(parts).filter((name) => name.endsWith('.png'))).toHaveLength(1);
});

test('saved output reopens with its edits, and an analysis from a dialog is run again in place', async () => {
  const dialog = await DialogPage.open(app(), data, 'Analyze', 'Descriptive Statistics', 'Frequencies');
  await dialog.add('Variables', 'sex');
  await dialog.button('OK').click();
  await outlineRow(output, 'sex').click();
  await button('Add Note').click();
  await output.getByRole('textbox', { name: 'Note' }).fill('Evenly split.');
  const file = app().file('pilot.spv');
  await app().chooseFile(output, file, () => app().menu(output, 'File', 'Save'));
  await expect(output).toHaveTitle('pilot.spv – Ogive');
  const saved = await outlineNames(output);
  const means = await tableText(await showTable(output, 'Descriptive Statistics'));
  await Promise.all([output.waitForEvent('close'), app().menu(output, 'File', 'Close')]);

  output = await app().newWindow('output', () => app().menu(data, 'File', 'Open Recent', 'pilot.spv'));
  await expect.poll(() => outlineNames(output)).toEqual(saved);
  expect(await tableText(await showTable(output, 'Descriptive Statistics'))).toEqual(means);
  await outlineRow(output, 'Frequencies').last().click();
  await button('Edit Analysis').click();
  await expect.poll(() => dialog.namesIn('Variables')).toEqual(['sex']);
  await dialog.add('Variables', 'town');
  await dialog.root.locator('[type=submit]').click();
  await expect.poll(() => outlineNames(output)).toEqual([...saved.slice(0, -1), '  town', 'Evenly split.']);
});

test('syntax makes, exports and closes an output window, in which a long list scrolls to its end', async () => {
  await data.evaluate(() => window.ogive.request('preferences.set', { outputDecimals: 4 }));
  const run = `OUTPUT NEW NAME=long.
    INPUT PROGRAM.\nLOOP id = 1 TO 20000.\nEND CASE.\nEND LOOP.\nEND FILE.\nEND INPUT PROGRAM.
    FORMATS id (F5).\nDESCRIPTIVES id.
    LIST.
    OUTPUT EXPORT /TEXT DOCUMENTFILE='long.txt' TABLEFORMAT=TAB.`;
  const long = await app().newWindow('output', async () => expect((await app().run(syntax, run)).messages).toEqual([]));
  await expect(long).toHaveTitle(/\[long\]/);
  expect(fs.readFileSync(app().file('long.txt'), 'utf8')).toMatch(/10000\.5000.*\n19999\n20000\n/s);
  const table = await showTable(long, 'Data List');
  await expect(table).toHaveAttribute('aria-rowcount', '20001');
  await results(long).getByRole('group', { name: 'Data List' }).press('End');
  await expect(table.getByRole('cell', { name: '20000' })).toBeVisible();
  expect(await table.getByRole('row').count()).toBeLessThan(50);
  await Promise.all([long.waitForEvent('close'), app().run(syntax, 'OUTPUT CLOSE long.')]);
});
