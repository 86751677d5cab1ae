// What all dialogs share.
import { DialogPage } from './support/dialog';
import { syntaxText } from './support/editor';
import { expect, expectAccessible, sample, screenshot, sharedOgive, test } from './support/fixtures';

let data;
const app = sharedOgive(async (ogive) => {
  await ogive.launch(sample('wellbeing.sav'));
  data = await ogive.window('dataset');
});
const describing = (name: string) => DialogPage.open(app(), data, 'Analyze', 'Descriptive Statistics', `${name}…`);

test('OK waits for what is missing, and a slot takes only suitable variables', async () => {
  const dialog = await describing('Descriptives');
  await expect(dialog.button('OK')).toBeDisabled();
  await expect(dialog.advice).toHaveText('Add a numeric variable to “Variables”.');
  await screenshot(data, 'dialog-empty');
  await dialog.variable('campus').dblclick();
  await expect(dialog.advice).toHaveText('campus was left out: only numeric variables fit there.');
  expect(await dialog.namesIn('Variables')).toEqual([]);
  await dialog.press('Cancel');
});

test('variables move by double-click, dragging, the arrow button and the keyboard', async () => {
  const dialog = await describing('Frequencies');
  const names = () => dialog.namesIn('Variables');
  await dialog.variable('faculty').dblclick();
  await dialog.variable('year').dragTo(dialog.slot('Variables'));
  await dialog.variable('wb1').click();
  await data.keyboard.press('Shift+ArrowDown');
  await data.keyboard.press('Enter');
  await dialog.root.getByRole('searchbox').fill('paid job');
  await dialog.root.getByRole('button', { name: 'Add to Variables' }).click();
  await expect.poll(names).toEqual(['faculty', 'year', 'wb1', 'wb2', 'job']);
  await dialog.root.getByRole('searchbox').fill('');

  await dialog.variable('year', 'Variables').click();
  await data.keyboard.press('Alt+ArrowUp');
  await dialog.variable('wb1', 'Variables').dragTo(dialog.source);
  await dialog.variable('wb2', 'Variables').click();
  await data.keyboard.press('Delete');
  await expect.poll(names).toEqual(['year', 'faculty', 'job']);
  await expect(dialog.syntax).toContainText('FREQUENCIES VARIABLES=year faculty job');
  await dialog.fill({ Charts: ['Bar chart'] });
  await dialog.settled();
  await screenshot(data, 'dialog-filled');
  await expectAccessible(data);
  await dialog.press('Paste');
  const syntax = await app().window('syntax');
  await expect.poll(() => syntaxText(syntax)).toContain('FREQUENCIES VARIABLES=year faculty job');
});

test('choices are remembered, less the variables that are gone, until Reset', async () => {
  await app().run(data, 'DELETE VARIABLES year.');
  const dialog = await describing('Frequencies');
  await expect.poll(() => dialog.namesIn('Variables')).toEqual(['faculty', 'job']);
  await expect(dialog.syntax).toContainText('BARCHART');
  await dialog.button('Reset').click();
  await expect(dialog.button('OK')).toBeDisabled();
  await dialog.press('Cancel');
});

test('the preview never changes the data, and OK does', async () => {
  const dialog = await describing('Descriptives');
  await dialog.fill({ Variables: ['grade'], 'Save z-scores as variables': true });
  await dialog.settled();
  await expect(dialog.preview).toContainText('Descriptive Statistics');
  expect(await app().data(data)).not.toHaveProperty('Zgrade');
  await dialog.press('OK');
  await expect.poll(() => app().data(data)).toHaveProperty('Zgrade');
});

test('an analysis is reopened from the output and run again in place', async () => {
  const oneSample = () => DialogPage.open(app(), data, 'Analyze', 'Compare Means', 'One-Sample T Test…');
  const dialog = await oneSample();
  await dialog.fill({ 'Test variables': ['grade'], 'Test value': 60 });
  await dialog.press('OK');
  const output = await app().window('output');
  await expect(output.getByText('Test Value = 60')).toBeVisible();
  await (await oneSample()).fill({ 'Test value': 1 });
  await dialog.press('Cancel');

  await output.getByRole('button', { name: 'Edit Analysis' }).last().click();
  await expect(dialog.syntax).toContainText('TESTVAL=60');
  await dialog.fill({ 'Test value': 65 });
  await dialog.press('OK');
  await expect(output.getByText('Test Value = 65')).toBeVisible();
  await expect(output.getByText('Test Value = 60')).toHaveCount(0);

  await output.getByRole('button', { name: 'Edit Analysis' }).last().click();
  await expect(dialog.syntax).toContainText('TESTVAL=65');
  await dialog.fill({ 'Test value': 70 });
  await dialog.press('Add as New');
  await expect(output.getByText(/^Test Value = /)).toHaveText(['Test Value = 65', 'Test Value = 70']);
});

test('Help opens the reference at the command', async () => {
  const dialog = await describing('Descriptives');
  const help = await app().newWindow('help', () => dialog.button('Help').click());
  await expect(help.getByRole('heading', { name: 'DESCRIPTIVES', exact: true })).toBeVisible();
  await dialog.press('Cancel');
});

test('the command palette finds a dialog by a common name, from any window', async () => {
  const syntax = await app().newWindow('syntax', () => app().menu(data, 'File', 'New', 'Syntax'));
  await syntax.keyboard.press('ControlOrMeta+K');
  await syntax.getByRole('combobox', { name: 'Command' }).fill('chi square');
  const options = syntax.getByRole('listbox', { name: 'Commands' }).getByRole('option');
  await expect(options).toHaveText([/^Chi-Square/, /^Crosstabs/]);
  await screenshot(syntax, 'palette');
  await expectAccessible(syntax);
  await syntax.keyboard.press('ArrowDown');
  await syntax.keyboard.press('Enter');
  await expect(data.getByRole('dialog', { name: 'Crosstabs' })).toBeVisible();
  await new DialogPage(data).press('Cancel');
});

test('a double-click finds the slot, and groups are picked from the data', async () => {
  const dialog = await DialogPage.open(app(), data, 'Analyze', 'Compare Means', 'Independent-Samples T Test…');
  await dialog.variable('campus').dblclick();
  await dialog.variable('grade').dblclick();
  await expect(dialog.root.getByLabel('Group 2').locator('option')).toHaveText([/^North/, /^Old Town/, /^Riverside/]);
  await expect(dialog.syntax).toContainText("GROUPS=campus('North', 'Old Town')");
  await dialog.fill({ 'Grouping variable': 'gender' });
  // 9, "No answer", is a missing value.
  await expect(dialog.root.getByLabel('Group 1').locator('option')).toHaveText([/^1 = Woman/, /^2 = Man/, /^3 = /]);
  await expect(dialog.syntax).toContainText('GROUPS=gender(1, 2)');
  await dialog.fill({ 'Test variables': 'gender' });
  await expect(dialog.advice).toHaveText('Add a variable to “Grouping variable”.');
  await dialog.press('Cancel');
});

test('a regression takes its predictors in blocks', async () => {
  await app().setTheme(data, 'dark');
  const dialog = await DialogPage.open(app(), data, 'Analyze', 'Regression', 'Linear…');
  await dialog.variable('grade').dblclick();
  await dialog.variable('sleep').dblclick();
  await dialog.root.getByRole('button', { name: 'Add Block' }).click();
  await expect(dialog.advice).toHaveText('Add a numeric variable to “Block 2”.');
  await dialog.add('Block 2', 'job', 'exercise');
  await dialog.root.getByLabel('Method for Block 2').selectOption('Stepwise');
  await expect(dialog.syntax).toContainText('/METHOD=ENTER sleep /METHOD=STEPWISE job exercise.');
  await dialog.settled();
  await screenshot(data, 'dialog-dark');
  await expectAccessible(data);
  await dialog.press('Cancel');
  await app().setTheme(data, 'light');
});

test('ten thousand variables are listed and moved without drawing them all', async () => {
  await app().run(data, 'NUMERIC q1 TO q10000.\nEXECUTE.');
  await expect(data.getByRole('group', { name: 'Status bar' })).toContainText(/10,0\d\d variables/);
  const dialog = await describing('Descriptives');
  await dialog.button('Reset').click();
  await dialog.source.press('End');
  await expect(dialog.variable('q10000')).toBeVisible();
  await dialog.root.getByRole('searchbox').fill('q9');
  await dialog.source.press('ControlOrMeta+A');
  await dialog.source.press('Enter');
  await expect(dialog.slot('Variables').getByRole('option').first()).toHaveAttribute('aria-setsize', '1111');
  expect(await dialog.root.locator('[role=option]').count()).toBeLessThan(100);
  await dialog.press('Cancel');
});
