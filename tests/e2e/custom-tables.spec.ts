// The counts and the chi-square are R 4.2's, from haven::read_sav on the sample.
import { DialogPage } from './support/dialog';
import { setSyntax } from './support/editor';
import { expect, expectAccessible, sample, screenshot, sharedOgive, test } from './support/fixtures';

let data;
const app = sharedOgive(async (ogive) => {
  await ogive.launch(sample('wellbeing.sav'));
  data = await ogive.window('dataset');
});
const open = () => DialogPage.open(app(), data, 'Analyze', 'Tables', 'Custom Tables…');

test('variables are stacked, nested, moved and removed with the keyboard alone', async () => {
  const dialog = await open();
  await expect(dialog.advice).toHaveText('Add a variable to “Rows” or “Columns”.');
  await screenshot(data, 'custom-tables-empty');
  await dialog.add('Rows', 'job', 'sleep');
  await dialog.add('Columns', 'gender');
  await dialog.root.getByRole('searchbox').fill('year');
  await dialog.root.getByRole('button', { name: 'Nest in Rows' }).press('Enter');
  await expect(dialog.syntax).toContainText('job [COUNT, COLPCT] + (sleep [S] > year)');

  await dialog.slot('Rows').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Alt+ArrowRight', 'Alt+ArrowUp']) await data.keyboard.press(key);
  await expect(dialog.syntax).toContainText('/TABLE (year > sleep [S])');
  await dialog.root.getByRole('searchbox').fill('');
  await dialog.settled();
  await screenshot(data, 'custom-tables-scale');
  await expectAccessible(data);
  await dialog.root.getByLabel('Treat sleep as').selectOption({ label: 'Categories' });
  await expect(dialog.syntax).toContainText('(year > sleep [C] + job)');
  await dialog.slot('Rows').press('Delete');
  await expect(dialog.syntax).toContainText('(year + job) [COUNT, COLPCT] BY gender');
  await dialog.button('Reset').click();
  await dialog.press('Cancel');
});

test('a banner table is built by dragging, and OK puts it in the output', async () => {
  const dialog = await open();
  const stackOn = async (source, axis: string) => {
    const { height } = await dialog.slot(axis).boundingBox();
    await source.dragTo(dialog.slot(axis), { targetPosition: { x: 150, y: height - 10 } });
  };
  await stackOn(dialog.variable('job'), 'Rows');
  await stackOn(dialog.variable('wb1'), 'Rows');
  await stackOn(dialog.variable('faculty'), 'Layers');
  await stackOn(dialog.variable('faculty', 'Layers'), 'Columns');
  await dialog.variable('year').dragTo(dialog.variable('faculty', 'Columns'));
  await expect(dialog.syntax).toContainText('(job + wb1) [COUNT, COLPCT] BY faculty > year');
  await dialog.variable('year', 'Columns').dragTo(dialog.source);
  await expect.poll(() => dialog.namesIn('Columns')).toEqual(['faculty']);

  await dialog.fill({
    'Add totals to': ['Rows', 'Columns'],
    Tests: ['Chi-square test of independence', 'Compare column proportions'],
    'Significance level': 0.2,
  });
  await dialog.settled();
  await expect(dialog.preview).toContainText('Pearson Chi-Square Tests');
  await screenshot(data, 'custom-tables-tests');
  await dialog.press('OK');

  const output = await app().window('output');
  await expect(output.getByText('53.2%').first()).toBeVisible(); // 42 of the 79 in Arts have no job
  await expect(output.getByText('3.184').first()).toBeAttached();
  await screenshot(output, 'custom-tables-output');
});

test('a multiple response set is dragged from above the rows', async () => {
  const syntax = await app().newWindow('syntax', () => app().menu(data, 'File', 'New', 'Syntax'));
  await setSyntax(syntax, 'MRSETS /MDGROUP NAME=$did VARIABLES=job workshop returned VALUE=1.');
  await app().menu(syntax, 'Run', 'All');
  const dialog = await open();
  await dialog.button('Reset').click();
  await dialog.root.getByRole('button', { name: '$did' }).dragTo(dialog.slot('Rows'));
  await dialog.add('Columns', 'faculty');
  await dialog.fill({ 'Of multiple response sets': ['Responses'] });
  await expect(dialog.syntax).toContainText('$did [COUNT, COLPCT, RESPONSES] BY faculty');
  await dialog.settled();
  await expect(dialog.preview).toContainText('Took the stress workshop');
  await dialog.slot('Rows').scrollIntoViewIfNeeded();
  await screenshot(data, 'custom-tables-set');
  await dialog.press('Cancel');
});
