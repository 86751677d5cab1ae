import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './support/driver';
import { setSyntax, syntaxText } from './support/editor';
import { ELECTRON_FLAGS } from './support/electron-driver';
import { expect, expectAccessible, sample, screenshot, sharedOgive, SHELL, test } from './support/fixtures';

let data;

const app = sharedOgive(async (ogive) => {
  await ogive.launch(ogive.file('absent.sav'));
  const start = await ogive.window('start');
  await expect(start.getByRole('alert')).toContainText('absent.sav');
  data = await ogive.newWindow('dataset', () => start.getByRole('button', { name: 'Reading experiment' }).click());
});

const open = (file: string) => app().chooseFile(data, file, () => app().menu(data, 'File', 'Open'));

async function close(page) {
  await app().menu(page, 'File', 'Close');
  await expect.poll(() => page.isClosed()).toBe(true);
}

test('a sample opens without a file, and the start window gives way', async () => {
  await expect(data).toHaveTitle('Reading experiment [DataSet1] – Ogive');
  await expect.poll(async () => (await app().windows('start')).length).toBe(0);
});

test('a file of another kind gets a message, and the open data stay', async () => {
  const before = await app().data(data);
  await open(app().file('picture.sav', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0])));
  await expect(data.getByRole('alert').filter({ hasText: 'picture.sav' })).toContainText('not a data file');
  await data.getByRole('button', { name: 'Dismiss' }).click();
  expect(await app().windows('dataset')).toHaveLength(1);
  expect(await app().data(data)).toEqual(before);
});

test('Save adds the extension, and the file joins the recent ones', async () => {
  await app().chooseFile(data, app().file('mine'), () => app().menu(data, 'File', 'Save'));
  await expect(data).toHaveTitle('mine.sav [DataSet1] – Ogive');
  await expect.poll(() => app().menuItem(data, 'File', 'Open Recent', 'mine.sav')).toBeDefined();
});

test('Export writes another format and leaves the window with its own file', async () => {
  const file = app().file('mine.por');
  await app().chooseFile(data, file, () => app().menu(data, 'File', 'Export'));
  await expect(data.getByText('Exported to mine.por')).toBeVisible();
  expect(fs.readFileSync(file, 'utf8')).toContain('SPSSPORT');
  await expect(data).toHaveTitle('mine.sav [DataSet1] – Ogive');
});

test('an encrypted file asks for its password, and stays encrypted', async () => {
  const job = app().file(
    'lock.sps',
    `GET FILE='${sample('reading.sav')}'.\nSAVE OUTFILE='locked.sav' /PASSPROTECT PASSWORD='sesame'.`,
  );
  execFileSync(process.execPath, [path.join(ROOT, 'dist/engine/ogive.js'), job], { cwd: app().folder });
  const locked = await app().newWindow('dataset', () => open(app().file('locked.sav')));
  const password = locked.getByLabel('Password');
  await password.fill('wrong');
  await password.press('Enter');
  await expect(locked.getByRole('dialog')).toContainText('That password is wrong');
  await screenshot(locked, 'password');
  await password.fill('sesame');
  await password.press('Enter');
  await expect(locked).toHaveTitle(/^locked\.sav/);
  await app().run(locked, 'SORT CASES BY pretest.');
  await expect(locked).toHaveTitle(/^•/);
  await app().menu(locked, 'File', 'Save');
  await expect(locked).toHaveTitle(/^locked\.sav/);
  expect(fs.readFileSync(app().file('locked.sav'), 'latin1').slice(8, 20)).toBe('ENCRYPTEDSAV');
  await close(locked);
});

test('syntax is not run when opened, can be read in another encoding, and keeps its line ends', async () => {
  // "Мир" in windows-1251.
  const file = app().file('old.sps', Buffer.from("* \xcc\xe8\xf0.\r\nSAVE OUTFILE='ran.sav'.\r\n", 'latin1'));
  const first = await app().newWindow('syntax', () => open(file));
  await app().menu(first, 'File', 'Reopen with Encoding');
  await first.getByRole('dialog').getByRole('combobox').selectOption({ label: 'Cyrillic (windows-1251)' });
  const second = await app().newWindow('syntax', () => first.getByRole('button', { name: 'Reopen' }).click());
  expect(await syntaxText(second)).toContain('* Мир.');
  await setSyntax(second, '* Мир.\nLIST.');
  await app().menu(second, 'File', 'Save');
  await expect.poll(() => fs.readFileSync(file, 'utf8')).toBe('\ufeff* Мир.\r\nLIST.');
  expect(fs.existsSync(app().file('ran.sav'))).toBe(false);
  await close(second);
});

test('file information goes to the output, which is saved and opened again', async () => {
  await app().menu(data, 'File', 'File Information', 'Working File');
  const output = await app().window('output');
  await expect(output.getByText('Value Labels').first()).toBeAttached();
  await app().chooseFile(data, sample('wellbeing.sav'), () =>
    app().menu(data, 'File', 'File Information', 'External File'),
  );
  await expect(output.getByText('File Information').first()).toBeAttached();
  const file = app().file('report.spv');
  await app().chooseFile(output, file, () => app().menu(output, 'File', 'Save'));
  await expect(output).toHaveTitle('report.spv – Ogive');
  await close(output);
  const reopened = await app().newWindow('output', () => app().menu(data, 'File', 'Open Recent', 'report.spv'));
  await expect(reopened.getByText('Value Labels').first()).toBeAttached();
  await close(reopened);
});

test('a dropped file opens, or in a browser says why it cannot', async () => {
  const file = app().file('dropped.sps', 'LIST.');
  const devtools = await data.context().newCDPSession(data);
  const drag = { x: 400, y: 300, data: { items: [], files: [file], dragOperationsMask: 1 } };
  await data.bringToFront();
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, ...drag });
  if (SHELL === 'browser') await expect(data.getByText('does not tell where a dropped file lies')).toBeVisible();
  else await close(await app().window('syntax', 'dropped.sps'));
});

if (SHELL === 'electron') {
  test('a second launch hands its file to the running application', async () => {
    app().file('second.sps', 'LIST.');
    const options = { cwd: app().folder, env: app().env, timeout: 60_000 };
    const { status } = spawnSync(process.env.OGIVE_ELECTRON, [...ELECTRON_FLAGS, ROOT, 'second.sps'], options);
    expect(status).toBe(0);
    await close(await app().window('syntax', 'second.sps'));
  });
}

test('preferences apply at once and outlast the application, as recent files do', async () => {
  await data.keyboard.press('ControlOrMeta+,');
  await data.getByRole('radio', { name: 'Dark' }).check();
  await expect(data.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(data);
  await screenshot(data, 'preferences');
  await app().kill();
  await app().launch();
  const start = await app().window('start');
  await expect(start.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(start.getByRole('region', { name: 'Recent files' })).toContainText('mine.sav');
  await screenshot(start, 'start-dark');
});
