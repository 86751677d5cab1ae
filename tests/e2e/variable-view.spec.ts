import fs from 'node:fs';
import { setClipboard } from './support/clipboard';
import { expect, expectAccessible, sample, screenshot, sharedOgive, test } from './support/fixtures';
import { cell, enterCell, rowHeader, selectCells, typeKeys } from './support/grid';

const [NAME, TYPE, WIDTH, DECIMALS, LABEL, VALUES, MISSING] = [1, 2, 3, 4, 5, 6, 7];

let page;
const app = sharedOgive(async (ogive) => {
  await ogive.launch(ogive.file('survey.sav', fs.readFileSync(sample('wellbeing.sav'))));
  page = await ogive.window('dataset');
  await page.getByRole('tab', { name: 'Variable View' }).click();
});

const press = (key: string) => page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
const button = (name: string) => page.getByRole('button', { name, exact: true });

/** The variables as the engine holds them, with their value labels as a list. */
function variables() {
  return page.evaluate(async () => {
    const { dictionary } = await window.ogive.request('engine.call', { name: 'data.summary', params: {} });
    return dictionary.variables.map((each) => ({ ...each, valueLabels: [...each.valueLabels], attributes: [] }));
  });
}

const expectVariable = (name: string, wanted) =>
  expect
    .poll(async () => (await variables()).find((each) => each.name === name), { intervals: [20, 100] })
    .toMatchObject(wanted);

async function look(name: string) {
  await screenshot(page, name);
  await expectAccessible(page);
}

test('summarises the selected variable', async () => {
  const { gender, grade } = await app().data(page);
  const summary = page.getByRole('complementary');
  await cell(page, 4, NAME).click();
  await expect(summary.getByRole('listitem').first()).toContainText(
    `Woman ${gender.filter((code) => code === 1).length}`,
  );
  await expect(summary).toContainText(new RegExp(`User-missing\\s*${gender.filter((code) => code === 9).length}`));
  await look('variable-view-light');
  await cell(page, 19, NAME).click();
  await expect(summary.getByRole('img', { name: 'Histogram of grade' })).toBeVisible();
  const valid = grade.filter(Number.isFinite);
  await expect(summary).toContainText((valid.reduce((a, b) => a + b) / valid.length).toFixed(2));
  await app().setTheme(page, 'dark');
  await look('variable-view-dark');
  await app().setTheme(page, 'light');
});

test('a new variable is typed along a blank row', async () => {
  await cell(page, 22, NAME).click();
  await typeKeys(page, 'city\tstr\t60\t\tHome town\tO=Oslo; B=Bergen\tNA\to\tn\t20\tc\n');
  await expectVariable('city', {
    width: 60,
    label: 'Home town',
    valueLabels: [
      ['O', 'Oslo'],
      ['B', 'Bergen'],
    ],
    missing: { values: ['NA'] },
    measure: 'ordinal',
    role: 'none',
    displayWidth: 20,
    alignment: 'center',
  });
  await rowHeader(page, 22).click();
  await press('Delete');
  await expect(cell(page, 22, NAME)).toHaveText('');
  await press('Mod+Home');
});

test('a name that will not do stays in the editor', async () => {
  await enterCell(page, 1, NAME, 'AGE');
  await expect(page.getByRole('alert')).toHaveText('There is already a variable "age".');
  await typeKeys(page, ' 2\n');
  await expect(page.getByRole('alert')).toContainText('cannot contain a space');
  await page.getByRole('textbox', { name: 'Name, row 1' }).fill('respondent');
  await press('Enter');
  await enterCell(page, 1, DECIMALS, '3');
  await expectVariable('respondent', { print: { type: 'F', width: 4, decimals: 3 } });
});

test('a change of type or width asks before it loses values', async () => {
  const { campus } = await app().data(page);
  await enterCell(page, 3, WIDTH, '5');
  const long = campus.filter((name) => name.length > 5).length;
  await expect(page.getByRole('alertdialog')).toContainText(`${long} values of campus would be cut short`);
  await look('variable-loss');
  await button('Cancel').click();
  expect((await app().data(page)).campus).toEqual(campus);

  await cell(page, 3, TYPE).dblclick();
  await page.getByRole('radio', { name: 'Date' }).check();
  await look('variable-type');
  await page.getByRole('radio', { name: 'Numeric' }).check();
  await button('OK').click();
  await button('Change Anyway').click();
  await expectVariable('campus', { width: 0 });
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await press('Mod+Z');
  await expect.poll(async () => (await app().data(page)).campus).toEqual(campus);
});

test('value labels and missing values have their dialogs', async () => {
  await cell(page, 10, VALUES).dblclick();
  await expect(page.getByRole('textbox', { name: 'Value 1' })).toBeFocused();
  await typeKeys(page, '0\nNone\nmany\nA lot\n\n');
  await expect(page.getByRole('alert')).toContainText('"many" does not fit exercise');
  await page.getByRole('textbox', { name: 'Value 2' }).fill('20');
  await page.getByRole('textbox', { name: 'Value 3' }).focus();
  await setClipboard(page, '98\tRefused\n99. Not asked');
  await press('Mod+V');
  await expect(page.getByRole('textbox', { name: 'Label 4' })).toHaveValue('Not asked');
  await look('variable-labels');
  await button('OK').click();
  await expectVariable('exercise', {
    valueLabels: [
      [0, 'None'],
      [20, 'A lot'],
      [98, 'Refused'],
      [99, 'Not asked'],
    ],
  });

  await cell(page, 10, MISSING).dblclick();
  await page.getByRole('radio', { name: 'A range' }).check();
  await page.getByRole('textbox', { name: 'From' }).fill('98');
  await page.getByRole('textbox', { name: 'And the value' }).fill('-1');
  await look('variable-missing');
  await press('Enter');
  await expectVariable('exercise', { missing: { values: [-1], range: [98, Infinity] } });
  await expect(cell(page, 10, MISSING)).toHaveText('98 thru HI, -1');
});

test('a property is copied to many variables', async () => {
  await enterCell(page, 16, MISSING, '7 thru HI');
  await expect(cell(page, 16, MISSING)).toHaveText('7 thru HI');
  await selectCells(page, [16, VALUES], [16, MISSING]);
  await press('Mod+C');
  await selectCells(page, [17, VALUES], [19, VALUES]);
  await press('Mod+V');
  await expectVariable('grade', {
    valueLabels: [
      [0, 'No'],
      [1, 'Yes'],
    ],
    missing: { range: [7, Infinity] },
  });

  await cell(page, 7, VALUES).click();
  await button('Copy Properties').click();
  await page.getByRole('textbox', { name: 'To these variables' }).fill('stress_');
  await button('Select All').click();
  await page.getByRole('textbox', { name: 'To these variables' }).fill('');
  await look('variable-copy');
  await button('Copy to 2 Variables').click();
  await expect(cell(page, 18, VALUES)).toContainText('1 = First');
  await expect(cell(page, 19, VALUES)).toContainText('0 = No');
});

test('search narrows the rows, and edits reach the variables found', async () => {
  await press('Mod+F');
  await page.getByRole('searchbox').fill('feel');
  await expect(page.getByRole('rowheader')).toHaveText(['11', '13', '15']);
  await selectCells(page, [1, LABEL], [3, LABEL]);
  await screenshot(page, 'variable-search');
  await press('Mod+D');
  await expectVariable('wb5', { label: 'I feel cheerful most days' });
  await expectVariable('wb2', { label: 'I have energy for my studies' });
  await page.getByRole('searchbox').fill('');
});

test('saving takes in the cell that is being edited', async () => {
  await cell(page, 2, LABEL).click();
  await typeKeys(page, 'Typed just before saving');
  await press('Mod+S');
  await expect
    .poll(() => fs.readFileSync(app().file('survey.sav'), 'latin1').includes('Typed just before saving'))
    .toBe(true);
});

test('the font, the grid lines and the status bar can be changed', async () => {
  const { height } = await cell(page, 1, NAME).boundingBox();
  await app().menu(page, 'View', 'Font');
  await page.getByRole('radio', { name: 'Fixed width' }).check();
  await page.getByRole('combobox', { name: 'Size' }).selectOption({ label: '16 px' });
  await expect(cell(page, 1, NAME)).toHaveCSS('font-family', /JetBrains Mono/);
  await expect(cell(page, 1, NAME)).toHaveCSS('font-size', '16px');
  expect((await cell(page, 1, NAME).boundingBox()).height).toBeGreaterThan(height);
  await app().setTheme(page, 'dark');
  await look('grid-font');
  await button('Done').click();
  await app().menu(page, 'View', 'Grid Lines');
  await expect(cell(page, 1, TYPE)).toHaveCSS('border-bottom-color', 'rgba(0, 0, 0, 0)');
  await app().menu(page, 'View', 'Status Bar');
  await expect(page.getByRole('group', { name: 'Status bar' })).toHaveCount(0);
});
