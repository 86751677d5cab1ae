import fs from 'node:fs';
import { _electron, expect } from '@playwright/test';
import { labelPattern, ROOT, type Driver, type LaunchOptions } from './driver';

export const ELECTRON_FLAGS = ['--no-sandbox', '--disable-gpu'];

/** Runs in the main process. */
function useMenuItem(window, { patterns, click }) {
  let item = { submenu: window.currentMenu };
  for (const pattern of patterns) {
    item = item?.submenu?.items.find(({ label }) => new RegExp(pattern).test(label.replace(/&(.)/g, '$1')));
  }
  if (click) item.click();
  return item && { enabled: item.enabled, checked: item.checked };
}

/** OGIVE_PACKAGED names a packaged application to test in place of the built one. */
export async function launchElectron({ files, env, cwd }: LaunchOptions): Promise<Driver> {
  const packaged = process.env.OGIVE_PACKAGED;
  const app = await _electron.launch({
    executablePath: packaged ?? process.env.OGIVE_ELECTRON,
    args: [...ELECTRON_FLAGS, ...(packaged ? [] : [ROOT]), ...files],
    env,
    cwd,
    colorScheme: null,
  });
  const exited = new Promise((resolve) => app.process().once('exit', resolve));
  const processId = await app.evaluate(() => process.pid);
  const menuItem = async (page, labels, click) =>
    (await app.browserWindow(page)).evaluate(useMenuItem, { patterns: labels.map(labelPattern), click });

  return {
    context: app.context(),
    electron: app,
    processId,
    exited,
    menuItem: (page, labels) => menuItem(page, labels, false),
    async clickMenuItem(page, labels) {
      await menuItem(page, labels, true);
    },
    async answerChooser(_page, file, open) {
      await app.evaluate(({ dialog }, filePath) => {
        const answer = async () => {
          globalThis.chooserAnswered = true;
          return { canceled: !filePath, filePath, filePaths: filePath ? [filePath] : [] };
        };
        globalThis.chooserAnswered = false;
        dialog.showOpenDialog = dialog.showSaveDialog = answer;
      }, file);
      await open();
      await expect.poll(() => app.evaluate(() => globalThis.chooserAnswered).catch(() => true)).toBe(true);
    },
    async printToFile(page, file, print) {
      const window = await app.browserWindow(page);
      await window.evaluate((window) => {
        window.printed = undefined;
        window.webContents.print = async ({ landscape, pageSize }, done) => {
          const inches = pageSize && { width: pageSize.width / 25400, height: pageSize.height / 25400 };
          const options = {
            landscape,
            printBackground: true,
            preferCSSPageSize: true,
            ...(inches && { pageSize: inches }),
          };
          window.printed = (await window.webContents.printToPDF(options)).toString('base64');
          done(true, '');
        };
      });
      await print();
      await expect.poll(() => window.evaluate((window) => window.printed !== undefined)).toBe(true);
      fs.writeFileSync(file, await window.evaluate((window) => window.printed), 'base64');
    },
    engineIds: () =>
      app.evaluate(({ app }) =>
        app
          .getAppMetrics()
          .filter(({ serviceName }) => serviceName?.includes('NodeService'))
          .map(({ pid }) => pid),
      ),
    isShown: async (page) =>
      (await app.browserWindow(page)).evaluate((window) => window.isVisible() || window.isMinimized()),
    async kill() {
      const children = await app.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid)).catch(() => []);
      for (const id of children.length > 0 ? [processId, ...children] : []) {
        try {
          process.kill(id, 'SIGKILL');
        } catch {
          // It went down with its parent.
        }
      }
      await exited;
    },
  };
}
