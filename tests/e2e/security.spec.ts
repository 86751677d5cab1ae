// The claims of docs/security.md.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { DialogPage } from './support/dialog';
import { expect, sample, sharedOgive, SHELL, test } from './support/fixtures';
import { cell } from './support/grid';
import { outlineRow, results } from './support/output';

const MARKUP = '<img src=x onerror=window.ran=1><script>window.ran=1</script>';

/** Stands for the network: in Electron it is also the proxy of every request. */
const asked: string[] = [];
const server = http.createServer((request, response) => response.end(String(asked.push(request.url))));
server.on('connect', (request, socket) => socket.end(String(asked.push(request.url))));
let data, address;

const app = sharedOgive(async (ogive) => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${server.address().port}/`;
  const flags =
    SHELL === 'electron' ? [`--proxy-server=${new URL(address).host}`, '--proxy-bypass-list=<-loopback>'] : [];
  await ogive.launch(...flags, sample('reading.sav'));
  data = await ogive.window('dataset');
});
test.afterAll(() => server.close());

const open = (kind, file) =>
  app().newWindow(kind, () => app().chooseFile(data, file, () => app().menu(data, 'File', 'Open')));

test('a page has only the bridge, and runs no inline script', async () => {
  const found = await data.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    return [typeof window.require, typeof window.process, typeof window.ran, Object.keys(window.ogive).sort()];
  });
  expect(found).toEqual(['undefined', 'undefined', 'undefined', ['connect', 'pathOf', 'request']]);
});

test('a page reaches no server', async () => {
  const outcomes = await data.evaluate(
    (src) => Promise.allSettled([fetch(src, { mode: 'no-cors' }), Object.assign(new Image(), { src }).decode()]),
    address,
  );
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(asked).toEqual([]);
});

test('a page is refused requests that are unknown, malformed or not its own', async () => {
  const refusal = (name, params) =>
    data.evaluate(
      ([name, params]) => window.ogive.request(name, params).catch((error) => error.message),
      [name, params],
    );
  expect(await refusal('constructor')).toContain('not known');
  expect(await refusal('syntax.run', { text: 7 })).toContain('malformed');
  expect(await refusal('preferences.set', { theme: 'pink' })).toContain('malformed');
  expect(await refusal('document.content')).toContain('Only syntax and output windows');
  expect(await refusal('engine.call', { name: 'data.page', params: { start: -1 } })).toContain('malformed');
  expect(await refusal('engine.call', { name: 'backUp', params: app().folder })).toContain('not known');
});

test('markup in labels and in a file name is only text, and saved output starts nothing', async () => {
  // Windows allows no angle brackets in a name.
  const name = process.platform === 'win32' ? '&lt;b&gt;' : '<img src=x onerror=window.ran=1>';
  const [saved, first, report] = [`${name}.sav`, 'first.spv', `${name}.spv`].map((each) => app().file(each));
  const reopen = { action: 'dialog.visualBinning', argument: { state: { source: 'id' } } };
  const text = `VARIABLE LABELS method '${MARKUP}'.\nVALUE LABELS method 1 '${MARKUP}'.\nSAVE OUTFILE='${saved}'.
FREQUENCIES method /BARCHART.\nOUTPUT SAVE OUTFILE='${first}'.`;
  const ran = await data.evaluate((order) => window.ogive.request('syntax.run', order), { text, reopen });
  expect(ran.messages).toEqual([]);
  fs.copyFileSync(first, report);

  const output = await open('output', report);
  await expect(results(output).getByRole('rowheader', { name: MARKUP })).toBeVisible();
  await outlineRow(output, 'Frequencies').click();
  await output.getByRole('button', { name: 'Edit Analysis' }).click();
  await expect(data.getByRole('alert')).toContainText('Visual Binning cannot be opened from output');
  await expect(data.locator('dialog')).toHaveCount(0);

  const hostile = await open('dataset', saved);
  await app().menu(hostile, 'View', 'Value Labels');
  await expect(hostile.getByRole('heading', { level: 1 })).toContainText(name);
  await expect(cell(hostile, 1, 3)).toHaveText(MARKUP);
  const dialog = await DialogPage.open(app(), hostile, 'Analyze', 'Descriptive Statistics', 'Frequencies');
  await dialog.add('Variables', 'method');
  await expect(dialog.preview).toContainText(MARKUP);
  for (const page of [output, hostile]) {
    expect(await page.evaluate(() => [window.ran, document.body.querySelector('img, script')])).toEqual([
      undefined,
      null,
    ]);
  }
});

test.describe('in Electron', () => {
  test.skip(SHELL !== 'electron', 'A browser has its own rules.');
  const windowOf = (page) => app().driver.electron.browserWindow(page);

  test("a window is sandboxed and isolated, and comes from Ogive's own scheme", async () => {
    const preferences = await (await windowOf(data)).evaluate((window) => window.webContents.getLastWebPreferences());
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      webSecurity: true,
      nodeIntegration: false,
      nodeIntegrationInSubFrames: false,
      allowRunningInsecureContent: false,
      experimentalFeatures: false,
      webviewTag: false,
    });
    expect(preferences.enableBlinkFeatures).toBeFalsy();
    expect(data.url().split('#')[0]).toBe('ogive://app/index.html');
  });

  test('a page gets no permission but to copy', async () => {
    const granted = await data.evaluate(async () => {
      const names = ['camera', 'microphone', 'geolocation', 'notifications', 'clipboard-read', 'clipboard-write'];
      const states = await Promise.all(names.map((name) => navigator.permissions.query({ name })));
      return [names.filter((_, i) => states[i].state !== 'denied'), await Notification.requestPermission()];
    });
    expect(granted).toEqual([['clipboard-write'], 'denied']);
  });

  test('a message from any other page is not heard', async () => {
    const help = await app().newWindow('help', () => app().menu(data, 'Help', 'Reference'));
    await (
      await windowOf(help)
    ).evaluate(async ({ webContents }) => {
      await webContents.loadURL('data:text/html,other');
      const arrived = new Promise((resolve) => webContents.ipc.once('ogive', () => resolve(true)));
      await webContents.executeJavaScript("void window.ogive.request('preferences.set', { gridFont: 'Intruder' })");
      await arrived;
    });
    await app().setTheme(data, 'light');
    expect(fs.readFileSync(app().file('user-data/preferences.json'), 'utf8')).not.toContain('Intruder');
  });

  test('a page goes nowhere, and nothing since the launch has used the network', async () => {
    expect(await data.evaluate((address) => window.open(address), address)).toBeNull();
    await data.evaluate((address) => void (location.href = address), address);
    expect((await app().data(data)).id).toHaveLength(90);
    // A session without our rules shows that the proxy would have seen it.
    await app().driver.electron.evaluate(
      async ({ session }, address) => void (await session.fromPartition('control').fetch(address)),
      address,
    );
    expect(asked).toEqual([address]);
  });
});
