// Follows docs/tutorial.md from its second step, and takes its pictures. The values are from R 4.2.
import { DialogPage } from './support/dialog';
import { expect, sample, screenshot, test } from './support/fixtures';
import { cell } from './support/grid';
import { expectInTable } from './support/results';

test('the tutorial gives the results that it quotes', async ({ ogive }) => {
  test.slow();
  await ogive.launch(sample('wellbeing.sav'));
  const data = await ogive.window('dataset');
  const open = (...menu: string[]) => DialogPage.open(ogive, data, ...menu);
  const look = async (dialog: DialogPage, picture: string, ...values: number[]) => {
    await dialog.settled();
    await screenshot(data, `tutorial-${picture}`);
    for (const value of values) await expectInTable(dialog.preview, value);
  };
  await expect(cell(data, 1, 1)).toHaveText('1');
  await screenshot(data, 'tutorial-data');

  const dialog = await open('Analyze', 'Descriptive Statistics', 'Descriptives…');
  for (const name of ['age', 'sleep', 'grade']) await dialog.variable(name).dblclick();
  await look(dialog, 'screen', 210, 12.455);
  await dialog.press('Cancel');
  await ogive.run(data, 'IF ($CASENUM = 87) age = $SYSMIS.\nEXECUTE.');

  await open('Transform', 'Recode into Different Variables…');
  await dialog.root.getByRole('button', { name: 'Reverse Scale' }).waitFor();
  await dialog.variable('wb3').dblclick();
  await dialog.root.getByRole('button', { name: 'Reverse Scale' }).click();
  await look(dialog, 'recode');
  await dialog.press('OK');

  await open('Analyze', 'Scale', 'Reliability Analysis…');
  await dialog.variable('wb3_r').waitFor();
  await dialog.fill({ Items: ['wb1', 'wb2', 'wb3_r', 'wb4', 'wb5'], 'Scale if item deleted': true });
  await look(dialog, 'reliability', 0.806296);
  await dialog.press('Cancel');

  const computed = { wellbeing: 'MEAN.4(wb1, wb2, wb3_r, wb4, wb5)', change: 'stress_after - stress_before' };
  for (const [name, expression] of Object.entries(computed)) {
    await open('Transform', 'Compute Variable…');
    await dialog.root.getByLabel('Target variable', { exact: true }).fill(name);
    await dialog.root.getByLabel('Expression', { exact: true }).fill(expression);
    await dialog.press('OK');
    await expect.poll(() => ogive.data(data)).toHaveProperty(name);
  }

  await open('Analyze', 'Descriptive Statistics', 'Explore…');
  await dialog.fill({ 'Dependent variables': 'change', Factors: 'workshop', Plots: ['Normality plots with tests'] });
  await dialog.settled();
  await dialog.preview.getByRole('heading', { name: 'Tests of Normality' }).evaluate((title) => title.scrollIntoView());
  await look(dialog, 'normality', 0.1797, 0.02226);
  await dialog.press('Cancel');

  await open('Analyze', 'Compare Means', 'Independent-Samples T Test…');
  await dialog.fill({ 'Test variables': 'change', 'Grouping variable': 'workshop' });
  await dialog.root.getByRole('button', { name: 'Widen the preview' }).click();
  await look(dialog, 't-test', 0.3343, 6.8781, 1.995186, 0.911588);
  await dialog.press('Cancel');

  await open('Analyze', 'Regression', 'Linear…');
  await dialog.add('Dependent variable', 'grade');
  await dialog.add('Predictors', 'wellbeing', 'sleep', 'job');
  await dialog.press('OK');
  const output = await ogive.window('output');
  await output.getByRole('heading', { name: 'Coefficients' }).waitFor();
  await screenshot(output, 'tutorial-regression');
  for (const value of [4.8524, 1.8914, 0.08376]) await expectInTable(output, value);
});
