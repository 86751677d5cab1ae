import { setSyntax, syntaxText } from './support/editor';
import { expect, screenshot, sharedOgive, test } from './support/fixtures';

const SYNTAX = 'DATA LIST LIST /id score.\nBEGIN DATA\n1 12\n2 7\n3 30\nEND DATA.\nLIST.\n';
let syntax, data;

const app = sharedOgive(async (ogive) => {
  await ogive.launch();
  const start = await ogive.window('start');
  await screenshot(start, 'start');
  syntax = await ogive.newWindow('syntax', () => start.getByRole('button', { name: 'New Syntax' }).click());
  await setSyntax(syntax, SYNTAX);
  data = await ogive.newWindow('dataset', () => ogive.menu(syntax, 'Run', 'All'));
});

test('syntax fills a dataset window and an output window', async () => {
  await expect(data.getByRole('gridcell', { name: '30.00' }).first()).toBeVisible();
  await expect((await app().window('output')).getByText('Data List').first()).toBeVisible();
  await screenshot(data, 'dataset');
});

test('a change made by syntax is undone and redone', async () => {
  await app().run(data, 'SORT CASES BY score.');
  expect((await app().data(data)).id).toEqual([2, 1, 3]);
  await app().menu(data, 'Edit', 'Undo SORT CASES');
  await expect.poll(async () => (await app().data(data)).id).toEqual([1, 2, 3]);
  await app().menu(data, 'Edit', 'Redo SORT CASES');
  await expect.poll(async () => (await app().data(data)).id).toEqual([2, 1, 3]);
  await app().menu(data, 'Edit', 'Undo SORT CASES');
});

test('transformations stay pending until they are run', async () => {
  await app().run(data, 'COMPUTE twice = 2 * score.');
  expect((await app().data(data)).twice).toEqual([NaN, NaN, NaN]);
  await app().menu(syntax, 'Transform', 'Run Pending Transforms');
  await expect.poll(async () => (await app().data(data)).twice).toEqual([24, 14, 60]);
});

test('pasted syntax reaches the syntax window', async () => {
  await data.evaluate(() => window.ogive.request('syntax.paste', 'FREQUENCIES score.'));
  await expect.poll(() => syntaxText(syntax)).toContain('FREQUENCIES score.');
});

test('Stop ends a long loop and leaves the data as they were before that command', async () => {
  const before = await app().data(data);
  const running = app().run(
    data,
    'RENAME VARIABLES id = key.\nLOOP #i = 1 TO 1e15.\nCOMPUTE score = #i.\nEND LOOP.\nEXECUTE.',
  );
  await expect(data.getByRole('progressbar', { name: 'EXECUTE' })).toBeVisible();
  expect((await app().data(data)).score).toEqual(before.score);
  await data.getByRole('button', { name: 'Stop' }).click();
  expect((await running).stopped).toBe(true);
  expect(await app().data(data)).toMatchObject({ key: before.id, score: before.score });
  await app().menu(data, 'Transform', 'Discard Pending Transforms');
  await expect
    .poll(() => app().menuItem(data, 'Transform', 'Run Pending Transforms'))
    .toMatchObject({ enabled: false });
  expect((await app().run(data, 'EXECUTE.')).errors).toBe(0);
});

test('a page that is loaded again has its unsaved text', async () => {
  await setSyntax(syntax, '* Not saved yet.');
  const held = () => syntax.evaluate(async () => (await window.ogive.request('document.content')).state.text);
  await expect.poll(held).toBe('* Not saved yet.');
  syntax.on('dialog', (dialog) => dialog.accept());
  await syntax.reload();
  await expect.poll(() => syntaxText(syntax)).toContain('* Not saved yet.');
  await expect(syntax).toHaveTitle(/^• Syntax1/);
});

test('no window gives one shortcut to two menu items', async () => {
  const flatten = (items) => items.flatMap((item) => (item.items ? flatten(item.items) : (item.shortcut ?? [])));
  for (const page of [data, syntax, await app().window('output')]) {
    const shortcuts = flatten((await page.evaluate(() => window.ogive.request('window.hello'))).menus);
    await page.evaluate(() => window.ogive.request('window.ready'));
    expect(shortcuts).toContain('Mod+S');
    expect(shortcuts.filter((shortcut, i) => shortcuts.indexOf(shortcut) !== i)).toEqual([]);
  }
});
