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
