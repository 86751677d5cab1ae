import { readClipboard, setClipboard } from './support/clipboard';
import { expect, expectAccessible, sample, screenshot, sharedOgive, test } from './support/fixtures';
import { cell, columnHeader, dragMouse, enterCell, rowHeader } from './support/grid';
import { selectCells, typeKeys } from './support/grid';

const PEOPLE = `DATA LIST LIST /id (F2) name (A6) vote (F1) score (F4.1).
BEGIN DATA
1 Ann 1 12.25
2 Bo 2 7
3 Cleo 9 30
4 Dev 1 .
END DATA.
VALUE LABELS vote 1 'Yes' 2 'No' 9 'No answer'.
MISSING VALUES vote (9).
EXECUTE.`;

let page;
const app = sharedOgive(async (ogive) => {
  await ogive.launch(sample('wellbeing.sav'));
  page = await ogive.window('dataset');
});

const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
};
const expectData = (wanted) => expect.poll(() => app().data(page), { intervals: [20, 100] }).toMatchObject(wanted);
const expectNames = (names: string) =>
  expect.poll(async () => Object.keys(await app().data(page)).join(' ')).toBe(names);
const activeCell = () => page.getByRole('group', { name: 'Active cell' });
const statusBar = () => page.getByRole('group', { name: 'Status bar' });
const menuItem = (name: string) => page.getByRole('menuitem', { name });

/** Without a name, the dataset is replaced in its own window. */
async function load(syntax: string, size: string) {
  expect((await app().run(page, `DATASET CLOSE ALL.\nNEW FILE.\n${syntax}`)).errors).toBe(0);
  await expect(statusBar()).toContainText(size);
  await page.getByRole('grid').focus();
  await press('Mod+Home');
}

async function loadPeople() {
  await load(PEOPLE, '4 cases 4 variables');
  await expect(cell(page, 1, 2)).toHaveText('Ann');
}

test('marks filtered cases and missing values, and shows labels and settings', async () => {
  await app().run(page, 'FILTER BY job.\nWEIGHT BY weight.\nSPLIT FILE BY campus.\nEXECUTE.');
  const { job, gender } = await app().data(page);
  await expect(rowHeader(page, job.indexOf(0) + 1)).toContainText('filtered out');
  await expect(rowHeader(page, job.indexOf(1) + 1)).not.toContainText('filtered out');
  await expect(statusBar()).toContainText('Filter by job Weight by weight Split by campus');
  const missing = cell(page, gender.indexOf(9) + 1, 4);
  await expect(missing).toHaveAttribute('title', 'User-missing value');
  await page.getByRole('button', { name: 'Value Labels' }).click();
  await expect(missing).toHaveText('No answer');
  await selectCells(page, [3, 3], [7, 6]);
  for (const theme of ['dark', 'light'] as const) {
    await app().setTheme(page, theme);
    await screenshot(page, `data-view-${theme}`);
    await expectAccessible(page);
  }
  await press('Mod+L');
  await expect(missing).toHaveText('9');
  await page.getByRole('button', { name: 'Filter by job' }).click();
  await menuItem('Turn Filter Off').click();
  await expect(rowHeader(page, job.indexOf(0) + 1)).not.toContainText('filtered out');
});

test('freezes columns, splits the view and goes to a place', async () => {
  await cell(page, 1, 1).click();
  await app().menu(page, 'View', 'Freeze Columns up to Here');
  await press('Mod+Shift+G');
  await expect(page.getByRole('combobox')).toBeFocused();
  await typeKeys(page, 'stress');
  await screenshot(page, 'go-to-variable');
  await expectAccessible(page);
  await press('ArrowDown', 'Enter');
  await expect(activeCell()).toContainText('1 : stress_after');
  await expect(columnHeader(page, 1)).toBeInViewport();
  await app().menu(page, 'View', 'Split Top and Bottom');
  await app().menu(page, 'View', 'Split Side by Side');
  await expect(page.getByRole('grid')).toHaveCount(4);
  await page.getByRole('grid').last().focus();
  await press('Mod+G');
  await page.getByRole('textbox', { name: 'Case number' }).fill('200');
  await press('Enter');
  await expect(page.getByRole('rowheader', { name: '200', exact: true })).toHaveCount(2);
  await expect(page.getByRole('rowheader', { name: '1', exact: true })).toHaveCount(2);
  await screenshot(page, 'data-split');
  for (const item of ['Split Top and Bottom', 'Split Side by Side', 'Unfreeze Columns'])
    await app().menu(page, 'View', item);
  await expect(page.getByRole('grid')).toHaveCount(1);
});

test('typing into an empty sheet makes variables and cases, at any speed', async () => {
  await load('', '0 cases 0 variables');
  await screenshot(page, 'data-empty');
  await expectAccessible(page);
  await typeKeys(page, '1\tAnn\t2.5\n2\tBo\t4\n');
  await expectData({ VAR00001: [1, 2], VAR00002: ['Ann', 'Bo'], VAR00003: [2.5, 4] });
  await typeKeys(page, '3\tCleo\t6\t4');
  await press('ArrowUp', 'ArrowRight', 'F2');
  await typeKeys(page, 'patra\n');
  await expectData({ VAR00001: [1, 2, 3, 4], VAR00002: ['Ann', 'Bo', 'Cleopatra', ''] });
  await press('Mod+Z');
  await expect(cell(page, 3, 2)).toHaveText('Cleo');
});

test('a value that does not fit stays in the editor with the reason', async () => {
  await loadPeople();
  await enterCell(page, 1, 4, '1,5');
  await expect(page.getByRole('alert')).toHaveText(
    '"1,5" does not fit score. It is not a number. Decimals follow a period.',
  );
  await cell(page, 3, 1).click();
  await page.getByRole('tab', { name: 'Variable View' }).click();
  await expect(page.getByRole('textbox', { name: 'score, row 1' })).toHaveValue('1,5');
  await expect(page.getByRole('textbox', { name: 'score, row 1' })).toBeFocused();
  await press('Escape');
  await enterCell(page, 2, 2, 'Bartholomew');
  await screenshot(page, 'data-refused');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Widen to 11' }).click();
  await expectData({ name: ['Ann', 'Bartholomew', 'Cleo', 'Dev'], score: [12.25, 7, 30, NaN] });
});

test('Tab keeps to a row whose variables the engine has not made yet', async () => {
  test.skip(process.platform === 'win32', 'It pauses the engine with a signal.');
  await load('', '0 cases 0 variables');
  await typeKeys(page, '1\t');
  await expectNames('VAR00001');
  const engines = await app().driver.engineIds();
  for (const id of engines) process.kill(id, 'SIGSTOP');
  await typeKeys(page, '2\t3\n4\t5\t6\t7\n').finally(() => engines.forEach((id) => process.kill(id, 'SIGCONT')));
  await expectData({ VAR00001: [1, 4, 7], VAR00002: [2, 5, NaN], VAR00003: [3, 6, NaN] });
});

test('an entry waits for pending transformations, and is not lost', async () => {
  await loadPeople();
  await app().run(page, 'COMPUTE id = 10 * id.');
  await expect(statusBar()).toContainText('Transformations pending');
  await enterCell(page, 1, 4, '5');
  await page.getByRole('button', { name: 'Run Them' }).click();
  await expectData({ id: [10, 20, 30, 40], score: [5, 7, 30, NaN] });
});

test('an entry that the engine refuses comes back to the editor', async () => {
  await loadPeople();
  const running = app().run(
    page,
    'SET MXLOOPS=1000000000.\nLOOP #i = 1 TO 1e15.\nCOMPUTE id = #i.\nEND LOOP.\nEXECUTE.',
  );
  await expect(page.getByRole('progressbar')).toBeVisible();
  await enterCell(page, 2, 4, '8');
  await expect(page.getByRole('textbox', { name: 'score, row 2' })).toHaveValue('8');
  await expect(page.getByRole('alert')).toContainText(/while a command|pending/);
  await press('Escape');
  await page.getByRole('button', { name: 'Stop' }).click();
  await running;
});

test('cells can be edited during an analysis, and an edit outlasts what the analysis saves', async () => {
  await loadPeople();
  await app().run(page, 'DEFINE !scores () /SAVE !ENDDEFINE.');
  const running = app().run(page, `DESCRIPTIVES id !scores.\n${'MEANS score BY id.\n'.repeat(20_000)}`);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await enterCell(page, 2, 4, '8');
  await expect(cell(page, 2, 4)).toHaveText(/^8/);
  await page.getByRole('button', { name: 'Stop' }).click();
  const { messages } = await running;
  expect(messages.at(-1).text).toContain('The data were edited while this ran');
  await expect(cell(page, 2, 4)).toHaveText(/^8/);
  await expect(page.getByRole('columnheader', { name: 'Zid' })).toHaveCount(0);
});

test('value labels drop down while editing', async () => {
  await loadPeople();
  await cell(page, 1, 3).dblclick();
  await expect(page.getByRole('option')).toHaveText(['1 Yes', '2 No', '9 No answer']);
  await screenshot(page, 'data-labels');
  await expectAccessible(page);
  await press('ArrowDown', 'Enter');
  await typeKeys(page, 'y\nno\n');
  await press('F2');
  await page.getByRole('option', { name: 'No answer' }).click();
  await expectData({ vote: [2, 1, 2, 9] });
});

test('selects ranges, and fills, cuts, copies and pastes them', async () => {
  await loadPeople();
  const [from, to] = [await cell(page, 1, 2).boundingBox(), await cell(page, 2, 4).boundingBox()];
  await dragMouse(page, { x: from.x + 9, y: from.y + 9 }, { x: to.x + 9, y: to.y + 9 });
  await expect(page.getByRole('gridcell', { selected: true })).toHaveCount(6);
  await press('Mod+C');
  expect(await readClipboard(page)).toBe('Ann\t1\t12.25\nBo\t2\t7\n');
  expect(await readClipboard(page, 'text/html')).toContain('<td>Ann</td>');
  await cell(page, 4, 2).click();
  await press('Mod+V');
  await expectData({
    id: [1, 2, 3, 4, NaN],
    name: ['Ann', 'Bo', 'Cleo', 'Ann', 'Bo'],
    score: [12.25, 7, 30, 12.25, 7],
  });
  await cell(page, 1, 1).click();
  await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Mod+D');
  await expectData({ id: [1, 1, 1, 4, NaN] });
  await press('Mod+X');
  await expectData({ id: [NaN, NaN, NaN, 4, NaN] });
  await typeKeys(page, '6');
  await press('Mod+Enter');
  await expectData({ id: [6, 6, 6, 4, NaN] });
  await app().menu(page, 'Edit', 'Copy with Variable Names');
  await expect.poll(() => readClipboard(page)).toBe('id\n6\n6\n6\n');
});

test("a spreadsheet's table grows the sheet, and misfits are asked about", async () => {
  await load('', '0 cases 0 variables');
  await setClipboard(page, 'id\tRemark\r\n1\t"two\nlines"\r\n2\tfine\r\n');
  await press('Mod+V');
  await expectData({ id: [1, 2], Remark: ['two\nlines', 'fine'] });
  await setClipboard(page, '5\r\nunknown\r\n7\r\n');
  await cell(page, 1, 1).click();
  await press('Mod+V');
  await expect(page.getByRole('alertdialog')).toContainText('Case 2: "unknown" does not fit id.');
  await screenshot(page, 'data-paste');
  await expectData({ id: [1, 2] });
  await page.getByRole('button', { name: 'Paste the Rest' }).click();
  await expectData({ id: [5, NaN, 7] });
});

test('inserts, deletes, moves, resizes and sorts from the headers', async () => {
  await loadPeople();
  await rowHeader(page, 2).click({ button: 'right' });
  await menuItem('Insert Case').click();
  await expectData({ id: [1, NaN, 2, 3, 4] });
  await rowHeader(page, 1).click();
  await press('Shift+ArrowDown', 'Delete');
  await expectData({ id: [2, 3, 4] });
  await press('Alt+Shift+ArrowDown');
  await expectData({ id: [3, 2, 4] });

  await columnHeader(page, 4).click();
  const [score, id] = [await columnHeader(page, 4).boundingBox(), await columnHeader(page, 1).boundingBox()];
  await dragMouse(page, { x: score.x + 40, y: score.y + 9 }, { x: id.x + 9, y: id.y + 9 });
  await expectNames('score id name vote');
  await expect(columnHeader(page, 1)).toHaveText('score');
  await dragMouse(page, { x: id.x + id.width - 2, y: id.y + 9 }, { x: id.x + id.width + 80, y: id.y + 9 });
  await expect.poll(() => app().menuItem(page, 'Edit', 'Undo Column Width')).toBeTruthy();
  expect((await columnHeader(page, 1).boundingBox()).width).toBeGreaterThan(id.width + 70);
  await press('Mod+Z');
  await expect.poll(async () => (await columnHeader(page, 1).boundingBox()).width).toBe(score.width);

  await columnHeader(page, 1).click({ button: 'right' });
  await expect(menuItem('Sort Ascending')).toBeVisible();
  await screenshot(page, 'data-header-menu');
  await menuItem('Sort Ascending').click();
  await expectData({ id: [4, 2, 3] });
  await app().menu(page, 'Edit', 'Insert Variable');
  await expectNames('VAR00001 score id name vote');
  await columnHeader(page, 4).click();
  await app().menu(page, 'Edit', 'Delete Variable');
  await expectNames('VAR00001 score id vote');
});

test('finds and replaces', async () => {
  await loadPeople();
  await press('Mod+H');
  const [find, result] = [page.getByRole('textbox', { name: 'Find' }), page.getByRole('search').getByRole('status')];
  await find.fill('yes');
  await press('Enter');
  await expect(result).toHaveText('Case 1, vote');
  await press('Enter');
  await expect(activeCell()).toContainText('4 : vote');
  await find.fill('1');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('5');
  await page.getByRole('checkbox', { name: 'Only in vote' }).check();
  await page.getByRole('button', { name: 'Replace All' }).click();
  await expect(result).toHaveText('Replaced 2 values');
  await expectData({ id: [1, 2, 3, 4], vote: [5, 2, 9, 5] });
  await screenshot(page, 'data-find');
  await expectAccessible(page);
  await press('Escape');
  await expect(page.getByRole('grid')).toBeFocused();
});

test('ten million cases scroll to the last, by key, scroll bar and wheel', async () => {
  const cases = 'INPUT PROGRAM.\nLOOP n = 1 TO 10000000.\nEND CASE.\nEND LOOP.\nEND FILE.\nEND INPUT PROGRAM.';
  await load(`${cases}\nFORMATS n (F8).\nEXECUTE.`, '10,000,000 cases');
  const grid = page.getByRole('grid');
  await grid.evaluate((element) => (element.scrollTop = element.scrollHeight));
  await expect(cell(page, 10_000_000, 1)).toHaveText('10000000');
  await expect(cell(page, 10_000_000, 1)).toBeInViewport({ ratio: 1 });
  const { y } = await cell(page, 9_999_990, 1).boundingBox();
  await grid.hover();
  await page.mouse.wheel(0, -52);
  await expect.poll(async () => (await cell(page, 9_999_990, 1).boundingBox()).y).toBe(y + 52);
  await press('Mod+End');
  await typeKeys(page, '7\n8\n');
  await expect(statusBar()).toContainText('10,000,001 cases');
  await screenshot(page, 'data-long');
  expect(await page.getByRole('row').count()).toBeLessThan(60);
  // These cases have never been in view, so they are fetched for the copy.
  await press('Mod+Home', 'Shift+PageDown');
  await grid.evaluate((element) => (element.scrollTop = 500));
  await rowHeader(
    page,
    Number(
      await page
        .getByRole('rowheader', { name: /^\d{4,}$/ })
        .nth(5)
        .innerText(),
    ),
  ).click({ modifiers: ['Shift'] });
  await press('Mod+C');
  await expect.poll(async () => (await readClipboard(page)).split('\n')[1999]).toBe('2000');
});

test('ten thousand variables scroll to the last', async () => {
  await load('DATA LIST FREE /first.\nBEGIN DATA\n1 2\nEND DATA.\nNUMERIC v2 TO v10000.\nEXECUTE.', '10,000 variables');
  await press('Mod+End');
  await typeKeys(page, '42\n');
  await expect(columnHeader(page, 10_000)).toHaveText('v10000');
  await expect(cell(page, 2, 10_000)).toHaveText('42.00');
  await expect(cell(page, 2, 10_000)).toBeInViewport({ ratio: 1 });
  expect(await page.getByRole('columnheader').count()).toBeLessThan(40);
  await press('Mod+T');
  await expect(cell(page, 10_000, 1)).toHaveText('v10000');
});
