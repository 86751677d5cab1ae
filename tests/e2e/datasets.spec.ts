// Several dataset windows, and what syntax may do to the computer.
import fs from 'node:fs';
import { expect, sample, screenshot, sharedOgive, test } from './support/fixtures';

const PEOPLE = 'DATA LIST LIST NOTABLE /id age.\nBEGIN DATA\n1 30\n2 41\n3 52\nEND DATA.\nDATASET NAME people.';
let syntax, people;

const app = sharedOgive(async (ogive) => {
  await ogive.launch(ogive.file('job.sps', ''));
  syntax = await ogive.window('syntax');
  people = await ogive.newWindow('dataset', () => ogive.run(syntax, PEOPLE));
});

async function run(text: string) {
  const { messages } = await app().run(syntax, text);
  expect(messages).toEqual([]);
}

const titles = async () => Promise.all((await app().windows('dataset')).map((page) => page.title()));

test('data defined one command at a time get a window of their own', async () => {
  const scores = await app().newWindow('dataset', () => run('DATA LIST LIST NOTABLE /id score.'));
  await run('BEGIN DATA\n1 7\n3 9\nEND DATA.');
  await run('DATASET NAME scores.');
  await expect(scores).toHaveTitle(/\[scores\]/);
  expect(await app().data(scores)).toEqual({ id: [1, 3], score: [7, 9] });
  expect(await app().data(people)).toEqual({ id: [1, 2, 3], age: [30, 41, 52] });
});

test('MATCH FILES merges across two windows, and can be undone in the one that it changed', async () => {
  await run('DATASET ACTIVATE people.\nMATCH FILES /FILE=* /FILE=scores /BY id.\nEXECUTE.');
  expect(await app().data(people)).toEqual({ id: [1, 2, 3], age: [30, 41, 52], score: [7, NaN, 9] });
  expect(await app().data(await app().window('dataset', '[scores]'))).toEqual({ id: [1, 3], score: [7, 9] });
  await app().menu(people, 'Edit', 'Undo MATCH FILES');
  await expect.poll(async () => Object.keys(await app().data(people))).toEqual(['id', 'age']);
});

test('a hidden copy has no visible window until it is asked for, and DATASET CLOSE closes it', async () => {
  await run('DATASET ACTIVATE people.\nDATASET COPY spare WINDOW=HIDDEN.');
  await expect.poll(() => app().menuItem(syntax, 'Window', 'Untitled [spare]')).toBeDefined();
  expect(await app().windows('dataset', '[spare]')).toEqual([]);
  await run('DATASET ACTIVATE spare WINDOW=FRONT.\nSELECT IF age > 45.\nEXECUTE.');
  expect((await app().data(await app().window('dataset', '[spare]'))).age).toEqual([52]);
  expect((await app().data(people)).age).toEqual([30, 41, 52]);
  await run('DATASET ACTIVATE people.\nDATASET CLOSE spare.');
  await expect.poll(async () => (await titles()).join()).not.toContain('spare');
});

test('GET gives a window its file only when it reads all of it', async () => {
  fs.copyFileSync(sample('reading.sav'), app().file('reading.sav'));
  const opened = await app().newWindow('dataset', () => run("GET FILE='reading.sav'."));
  await expect(opened).toHaveTitle('reading.sav – Ogive');
  await run("GET FILE='reading.sav' /KEEP=id.");
  await expect(opened).toHaveTitle('• Untitled – Ogive');
});

test('Rename Dataset refuses a name that is taken', async () => {
  await app().menu(people, 'File', 'Rename Dataset');
  const name = people.getByRole('dialog').getByLabel('Name');
  await name.fill('SCORES');
  await name.press('Enter');
  await expect(people.getByRole('dialog')).toContainText('has that name');
  await screenshot(people, 'rename');
  await name.fill('folk');
  await name.press('Enter');
  await expect(people).toHaveTitle(/\[folk\]/);
  await run('DATASET ACTIVATE folk.');
});

test('ERASE, HOST and pipes ask first', async () => {
  const victim = app().file('victim.txt', 'text');
  const answer = async (text, shown, button) => {
    const running = app().run(syntax, text);
    await expect(syntax.getByRole('alertdialog')).toContainText(shown);
    await screenshot(syntax, 'permission');
    await syntax.getByRole('button', { name: button, exact: true }).click();
    return (await running).errors;
  };
  expect(await answer("ERASE FILE='victim.txt'.", 'victim.txt', 'Cancel')).toBe(1);
  expect(await answer("HOST COMMAND=['echo x > made.txt'].", 'echo x', 'Cancel')).toBe(1);
  expect(await answer("DATA LIST LIST FILE='echo 1 > made.txt|' /x.", 'echo 1', 'Cancel')).toBe(1);
  expect([fs.existsSync(victim), fs.existsSync(app().file('made.txt'))]).toEqual([true, false]);
  expect(await answer("ERASE FILE='victim.txt'.", 'victim.txt', 'Allow')).toBe(0);
  expect(fs.existsSync(victim)).toBe(false);
});

test('Stop ends a command that never looks up, and keeps the commands before it', async () => {
  const wait = `node -e "require(''fs'').writeFileSync(''waiting'', ''''); setTimeout(() => {}, 20000)"`;
  const running = app().run(
    people,
    `COMPUTE older = age + 1.\nMATRIX.\nREAD m /FILE='${wait}|' /FIELD=1 TO 9 /SIZE=1.\nEND MATRIX.\nCOMPUTE never = 1.`,
  );
  const queued = app().run(people, 'COMPUTE dropped = 1.');
  await people.getByRole('button', { name: 'Allow', exact: true }).click();
  await expect.poll(() => fs.existsSync(app().file('waiting'))).toBe(true);
  await people.getByRole('button', { name: 'Stop' }).click();
  expect([(await running).stopped, (await queued).stopped]).toEqual([true, true]);
  await app().run(people, 'EXECUTE.');
  expect(await app().data(people)).toEqual({ id: [1, 2, 3], age: [30, 41, 52], older: [31, 42, 53] });
});

test('a preview gives output and changes nothing', async () => {
  const before = await app().data(people);
  const items = await people.evaluate(() =>
    window.ogive.request('engine.call', { name: 'run.preview', params: 'COMPUTE age = 0.\nDESCRIPTIVES age.' }),
  );
  expect(items.map(({ item }) => item.kind)).toContain('table');
  expect(await app().data(people)).toEqual(before);
});
