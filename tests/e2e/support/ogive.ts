// One way to drive the application in either shell.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { launchInBrowser } from './browser-driver';
import { ROOT, type Driver } from './driver';
import { launchElectron } from './electron-driver';

export const SHELL = process.env.OGIVE_ELECTRON ? 'electron' : 'browser';

export type Kind = 'start' | 'dataset' | 'syntax' | 'output' | 'help';

export class Ogive {
  /** A scratch folder, which is also where the application starts. */
  readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-test-')));
  readonly userData = path.join(this.folder, 'user-data');
  readonly env = { ...process.env, OGIVE_USER_DATA: this.userData } as Record<string, string>;
  /** Uncaught errors of any page. A test that leaves some fails. */
  readonly pageErrors: string[] = [];
  driver: Driver;

  /** A path in the scratch folder, written first if there is content. */
  file(name: string, content?: string | Uint8Array) {
    const file = path.join(this.folder, name);
    if (content !== undefined) fs.writeFileSync(file, content);
    return file;
  }

  /** After `kill`, it starts again with the same user data. */
  async launch(...files: string[]) {
    this.driver = await (SHELL === 'electron' ? launchElectron : launchInBrowser)({
      files,
      env: this.env,
      cwd: this.folder,
    });
    this.driver.context.setDefaultTimeout(30_000);
    this.driver.context.on('weberror', (error) => this.pageErrors.push(error.error().stack ?? String(error.error())));
    return this;
  }

  async kill() {
    await this.driver?.kill();
    this.driver = undefined;
  }

  async killEngines() {
    const ids = await this.driver.engineIds();
    expect(ids).not.toEqual([]);
    for (const id of ids) process.kill(id, 'SIGKILL');
  }

  async dispose() {
    await this.kill();
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** The windows that are shown and ready now, oldest first. */
  async windows(kind: Kind, title: string | RegExp = '') {
    const found: Page[] = [];
    for (const page of this.driver.context.pages()) {
      const [shown, name] = await page
        .evaluate(() => [
          document.querySelector('#app:not([inert]) main:not([aria-busy=true])') &&
            document.documentElement.dataset.window,
          document.title,
        ])
        .catch(() => []);
      const fits = shown === kind && (typeof title === 'string' ? name.includes(title) : title.test(name));
      if (fits && (await this.driver.isShown(page).catch(() => false))) found.push(page);
    }
    return found;
  }

  /** Waits for a window, and gives the newest that fits. */
  async window(kind: Kind, title: string | RegExp = '') {
    let found: Page[];
    const count = async () => (found = await this.windows(kind, title)).length;
    await expect.poll(count, { message: `a ${kind} window "${title}"`, intervals: [50, 100, 200] }).toBeGreaterThan(0);
    return found.at(-1);
  }

  /** Does something that opens a window, and gives that window. */
  async newWindow(kind: Kind, open: () => Promise<unknown>) {
    const before = await this.windows(kind);
    await open();
    let page: Page;
    const find = async () => (page = (await this.windows(kind)).find((other) => !before.includes(other))) !== undefined;
    await expect.poll(find, { message: `a new ${kind} window`, intervals: [50, 100, 200] }).toBe(true);
    return page;
  }

  /** `{ enabled, checked }`, or undefined if there is no such item. Use it in `expect.poll`. */
  menuItem(page: Page, ...labels: string[]) {
    return this.driver.menuItem(page, labels);
  }

  /** Waits until an item is enabled and chooses it, as in `menu(page, 'File', 'New', 'Syntax')`. */
  async menu(page: Page, ...labels: string[]) {
    const options = { message: `the menu item ${labels.join(' > ')}`, intervals: [20, 50, 200] };
    await expect.poll(async () => (await this.menuItem(page, ...labels))?.enabled, options).toBe(true);
    await this.driver.clickMenuItem(page, labels);
  }

  /** Does something that shows a file chooser, and answers it. Undefined cancels. */
  chooseFile(page: Page, file: string | undefined, open: () => Promise<unknown>) {
    return this.driver.answerChooser(page, file, open);
  }

  /** Does something that prints, and leaves the pages in a PDF file. */
  printToFile(page: Page, file: string, print: () => Promise<unknown>) {
    return this.driver.printToFile(page, file, print);
  }

  /** Runs syntax as that window would, and gives `{ errors, stopped, messages }`. For setting a test up. */
  run(page: Page, text: string) {
    return page.evaluate((text) => window.ogive.request('syntax.run', { text }), text);
  }

  /** What the engine holds, by variable name. System-missing is NaN. */
  data(page: Page): Promise<Record<string, (number | string)[]>> {
    return page.evaluate(async () => {
      const call = (name, params) => window.ogive.request('engine.call', { name, params });
      for (;;) {
        const { dictionary, caseCount, version } = await call('data.summary', {});
        const variables = dictionary.variables.map(({ id }) => id);
        const rows = await call('data.page', { start: 0, count: caseCount, variables });
        // The data may change between the two calls.
        if (rows.version !== version) continue;
        return Object.fromEntries(dictionary.variables.map(({ name }, i) => [name, Array.from(rows.columns[i])]));
      }
    });
  }

  async setTheme(page: Page, theme: 'light' | 'dark') {
    await page.evaluate((theme) => window.ogive.request('preferences.set', { theme }), theme);
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
  }
}

/** With OGIVE_SCREENSHOTS set to a folder, leaves NAME.png there to be looked at. */
export async function screenshot(page: Page, name: string) {
  const folder = process.env.OGIVE_SCREENSHOTS;
  if (!folder) return;
  // A window that has just been shown has no size yet.
  await expect.poll(() => page.evaluate(() => innerWidth)).toBeGreaterThan(0);
  await page.screenshot({ path: path.join(folder, `${name}.png`), animations: 'disabled' });
}

/** Fails on any fault that axe calls serious or critical. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(fs.readFileSync(path.join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8'));
  }
  const faults = await page.evaluate(async () => {
    const { violations } = await window.axe.run(document, { resultTypes: ['violations'], preload: false });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
      );
  });
  expect(faults).toEqual([]);
}
