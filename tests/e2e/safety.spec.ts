import fs from 'node:fs';
import path from 'node:path';
import { setSyntax, syntaxText } from './support/editor';
import { expect, expectAccessible, sample, screenshot, test } from './support/fixtures';
import type { Ogive } from './support/ogive';

function backups(ogive: Ogive) {
  const root = path.join(ogive.userData, 'recovery');
  const records = fs.existsSync(root) ? fs.readdirSync(root).map((id) => path.join(root, id, 'backup.json')) : [];
  return records.flatMap((file) => {
    try {
      return [JSON.parse(fs.readFileSync(file, 'utf8'))];
    } catch (error) {
      // The backup is not finished yet, or has just been removed.
      if (error.code === 'ENOENT') return [];
      throw error;
    }
  });
}

const backedUpKinds = (ogive: Ogive) =>
  backups(ogive)
    .map(({ kind }) => kind)
    .sort();

async function openCopy(ogive: Ogive) {
  const file = ogive.file('reading.sav', fs.readFileSync(sample('reading.sav')));
  await ogive.launch(file);
  return { file, data: await ogive.window('dataset') };
}

test('data, syntax and output come back after the application is killed', async ({ ogive }) => {
  const { file, data } = await openCopy(ogive);
  const original = fs.readFileSync(file);
  const syntax = await ogive.newWindow('syntax', () => ogive.menu(data, 'File', 'New', 'Syntax'));
  await setSyntax(syntax, "* Größe 大.\nECHO 'kept'.");
  await ogive.run(data, 'COMPUTE gain = posttest - pretest.\nDESCRIPTIVES gain.');
  const expected = await ogive.data(data);
  await expect.poll(() => backedUpKinds(ogive)).toEqual(['dataset', 'output', 'syntax']);
  await ogive.kill();
  expect(fs.readFileSync(file).equals(original)).toBe(true);

  // A start that restores nothing loses nothing.
  await ogive.launch();
  await expect((await ogive.window('start')).getByRole('button', { name: 'Restore' })).toHaveCount(3);
  await ogive.kill();

  await ogive.launch();
  const start = await ogive.window('start');
  for (const theme of ['dark', 'light'] as const) {
    await ogive.setTheme(start, theme);
    await expectAccessible(start);
    await screenshot(start, `start-recovered-${theme}`);
  }
  const restore = (name) => start.getByRole('listitem', { name }).getByRole('button', { name: 'Restore' }).click();
  const restored = await ogive.newWindow('dataset', () => restore('reading.sav'));
  expect(await ogive.data(restored)).toEqual(expected);
  await expect(restored).toHaveTitle('• reading.sav [DataSet1] – Ogive');
  expect(await syntaxText(await ogive.newWindow('syntax', () => restore('Syntax1')))).toContain('Größe 大');
  const output = await ogive.newWindow('output', () => restore('Output1'));
  await expect(output.getByText('Descriptive Statistics').first()).toBeVisible();

  await ogive.menu(restored, 'File', 'Save');
  await expect.poll(() => backedUpKinds(ogive)).toEqual(['output', 'syntax']);
  expect(fs.readFileSync(file).equals(original)).toBe(false);
});

test('a killed engine takes down nothing else, and its data are restored', async ({ ogive }) => {
  const { data } = await openCopy(ogive);
  const crashAndRestore = async (expected) => {
    await ogive.killEngines();
    await expect(data.getByRole('alert').filter({ hasText: 'engine behind this window' })).toBeVisible();
    await screenshot(data, 'engine-crashed');
    await data.getByRole('button', { name: 'Restore', exact: true }).click();
    await expect(data.getByText('engine behind this window')).toBeHidden();
    expect(await ogive.data(data)).toEqual(expected);
  };
  await crashAndRestore(await ogive.data(data));

  await ogive.run(data, 'SORT CASES BY pretest.');
  await expect.poll(() => backedUpKinds(ogive)).toContain('dataset');
  await crashAndRestore(await ogive.data(data));
  await expect(data).toHaveTitle(/^• reading\.sav/);
  expect((await ogive.run(data, 'SORT CASES BY id.')).errors).toBe(0);
  expect((await ogive.data(data)).id.slice(0, 3)).toEqual([1, 2, 3]);
});

test('saving notices a changed file, a failed save loses nothing, and closing asks', async ({ ogive }) => {
  const { file, data } = await openCopy(ogive);
  await ogive.run(data, 'SELECT IF id <= 5.\nEXECUTE.');
  const theirs = fs.readFileSync(sample('wellbeing.sav'));
  fs.writeFileSync(file, theirs);
  await ogive.menu(data, 'File', 'Save');
  const question = data.getByRole('alertdialog');
  await expect(question).toContainText('reading.sav has changed on disk');
  await expectAccessible(data);
  await screenshot(data, 'changed-on-disk');
  await question.getByRole('button', { name: 'Cancel' }).click();

  await ogive.chooseFile(data, ogive.file('nowhere/new.sav'), () => ogive.menu(data, 'File', 'Save As'));
  await expect(data.getByRole('alert').filter({ hasText: 'new.sav' })).toContainText('folder does not exist');
  await screenshot(data, 'failed-save');

  await ogive.menu(data, 'File', 'Quit');
  await expect(question).toContainText('Save the changes to reading.sav?');
  await question.getByRole('button', { name: 'Cancel' }).click();
  expect(fs.readFileSync(file).equals(theirs)).toBe(true);
  await expect.poll(() => backedUpKinds(ogive)).toEqual(['dataset']);

  await ogive.menu(data, 'File', 'Quit');
  await question.getByRole('button', { name: 'Save', exact: true }).click();
  await question
    .getByRole('button', { name: 'Replace' })
    .click({ noWaitAfter: true })
    .catch(() => undefined);
  await ogive.driver.exited;
  expect(backups(ogive)).toEqual([]);

  await ogive.kill();
  await ogive.launch(file);
  expect((await ogive.data(await ogive.window('dataset'))).id).toEqual([1, 2, 3, 4, 5]);
});

test('a backup that cannot be written is announced, and resumes by itself', async ({ ogive }) => {
  const { data } = await openCopy(ogive);
  const obstacle = ogive.file('user-data/recovery', 'A file where the folder should be.');
  await ogive.run(data, 'SORT CASES BY pretest.');
  await expect(data.getByText('not being backed up')).toBeVisible();
  fs.rmSync(obstacle);
  await expect(data.getByText('not being backed up')).toBeHidden();
  expect(backedUpKinds(ogive)).toEqual(['dataset']);
});
