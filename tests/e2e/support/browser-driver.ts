import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import zlib from 'node:zlib';
import { chromium, expect, type Browser } from '@playwright/test';
import { labelPattern, ROOT, type Driver, type LaunchOptions } from './driver';

let browser: Promise<Browser> | undefined;

/** The packaged Chromium is for Linux on x64. Elsewhere, an installed Chrome or Edge serves. */
async function launchChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    return chromium.launch({ channel: 'chrome' }).catch(() => chromium.launch({ channel: 'msedge' }));
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  const options = { executablePath: await packaged.executablePath(), args: ['--no-sandbox', '--disable-gpu'] };
  const fonts = fs.existsSync('/etc/fonts') ? {} : { FONTCONFIG_PATH: path.join(os.tmpdir(), 'fonts') };
  const env = { ...process.env, ...fonts };
  return chromium
    .launch({ ...options, env })
    .catch(() => chromium.launch({ ...options, env: { ...env, LD_LIBRARY_PATH: unpackLibraries() } }));
}

/** The package carries the few system libraries that a bare machine lacks. */
function unpackLibraries() {
  const folder = path.join(ROOT, 'node_modules/.cache/chromium-libraries');
  const archive = fs.readFileSync(path.join(ROOT, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
  fs.mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: zlib.brotliDecompressSync(archive) });
  return path.join(folder, 'lib');
}

/** Starts the fallback shell, and gives its process and the address that it prints. */
export async function startFallback({ files, env, cwd }: LaunchOptions) {
  const script = path.join(ROOT, 'dist/main/ogive-desktop.js');
  const child = spawn(process.execPath, [script, '--browser', ...files], {
    env,
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const address = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (data) => /http:\S+/.test(data) && resolve(/http:\S+/.exec(data)[0]));
    void exited.then(() => reject(new Error('The fallback shell ended without printing an address.')));
  });
  return { child, exited, address };
}

function childrenOf(id: number) {
  const list =
    process.platform === 'linux'
      ? fs.readFileSync(`/proc/${id}/task/${id}/children`, 'utf8')
      : process.platform === 'win32'
        ? execFileSync('powershell', ['-c', `(gcim Win32_Process -Filter ParentProcessId=${id}).ProcessId`])
        : execFileSync('pgrep', ['-P', String(id)]);
  return String(list).match(/\d+/g).map(Number);
}

async function openMenus(page, labels) {
  await page.bringToFront();
  let item = page.getByRole('menubar').getByRole('menuitem', { name: new RegExp(labelPattern(labels[0])) });
  for (const [depth, label] of labels.slice(1).entries()) {
    await item.click();
    const menu = page.getByRole('menu').nth(depth);
    await menu.waitFor();
    const name = new RegExp(labelPattern(label));
    item = menu.getByRole('menuitem', { name }).or(menu.getByRole('menuitemcheckbox', { name }));
    if ((await item.count()) === 0) return undefined;
  }
  return item;
}

export async function launchInBrowser(options: LaunchOptions): Promise<Driver> {
  const [{ child, exited, address }, chromium] = await Promise.all([
    startFallback(options),
    (browser ??= launchChromium()),
  ]);
  const context = await chromium.newContext({
    viewport: { width: 1200, height: 780 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await (await context.newPage()).goto(address);

  return {
    context,
    processId: child.pid,
    exited,
    async menuItem(page, labels) {
      const item = await openMenus(page, labels);
      const state = await item?.evaluate((element) => ({
        enabled: element.getAttribute('aria-disabled') !== 'true',
        checked: element.getAttribute('aria-checked') === 'true',
      }));
      await expect(async () => {
        await page.keyboard.press('Escape');
        await expect(page.getByRole('menu')).toHaveCount(0, { timeout: 500 });
      }).toPass();
      return state;
    },
    async clickMenuItem(page, labels) {
      const item = await openMenus(page, labels);
      // The item may close its own tab.
      await item.click().catch((error) => (page.isClosed() ? undefined : Promise.reject(error)));
    },
    async answerChooser(page, file, open) {
      await open();
      const name = page.getByRole('textbox', { name: 'File name' });
      if (file) await name.fill(file);
      await name.press(file ? 'Enter' : 'Escape');
    },
    async printToFile(page, file, print) {
      // A page may tidy up after printing, so the PDF is made from what it held at that moment.
      await page.evaluate(() => {
        window.printed = undefined;
        window.print = () => {
          window.dispatchEvent(new Event('beforeprint'));
          window.printed = document.documentElement.outerHTML.replace(/<script.*?<\/script>/gs, '');
          window.dispatchEvent(new Event('afterprint'));
        };
      });
      await print();
      await expect.poll(() => page.evaluate(() => window.printed !== undefined)).toBe(true);
      const copy = await context.newPage();
      const body = await page.evaluate(() => window.printed);
      await copy.route('**/printed.html', (route) =>
        route.fulfill({ contentType: 'text/html', body: `<!doctype html>${body}` }),
      );
      await copy.goto(new URL('printed.html', address).href);
      fs.writeFileSync(file, await copy.pdf({ printBackground: true, preferCSSPageSize: true }));
      await copy.close();
    },
    engineIds: async () => childrenOf(child.pid),
    isShown: async () => true,
    async kill() {
      child.kill('SIGKILL');
      await exited;
      await context.close();
    },
  };
}
