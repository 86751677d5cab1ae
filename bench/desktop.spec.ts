// Times the desktop application. `npm run bench -- desktop` runs it, with a large file named in OGIVE_BENCH_FILE.
import path from 'node:path';
import { _electron, type Page } from '@playwright/test';
import { ELECTRON_FLAGS } from '../tests/e2e/support/electron-driver';
import { expect, SHELL, test } from '../tests/e2e/support/fixtures';
import { cell } from '../tests/e2e/support/grid';

const STARTS = 11;
const STEPS = 100;
/** With a million cases, a pixel of the scroll bar stands for half a row. */
const SCROLLS = {
  'three rows by the wheel': { pixels: 78, byWheel: true },
  'a screenful': { pixels: 52 },
  'to rows not yet fetched': { pixels: 5000 },
};

const percentile = (times: number[], share: number) => times.sort((a, b) => a - b)[Math.ceil(share * times.length) - 1];
const report = (name: string, milliseconds: number) => console.log(`${name.padEnd(60)}${milliseconds.toFixed(0)} ms`);

/** From the start of the process to the first paint with content, by the page's own clock. */
async function timeStart(application: string, env: Record<string, string>) {
  const launched = await _electron.launch({
    executablePath: process.env.OGIVE_ELECTRON,
    args: [...ELECTRON_FLAGS, application],
    env,
  });
  const page = await launched.firstWindow();
  await page.getByRole('heading').first().waitFor();
  const painted = () =>
    page.evaluate(() => performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0]?.startTime);
  await expect.poll(painted).toBeGreaterThan(0);
  const milliseconds = (await painted()) - (await launched.evaluate(() => Date.now() - process.uptime() * 1000));
  await launched.close();
  return milliseconds;
}

/** Each time runs from a scroll to the first frame in which the last row in view has its values. */
function timeScrolling(page: Page, { pixels, byWheel }) {
  return page.getByRole('grid').evaluate(
    async (grid, { pixels, byWheel, steps }) => {
      const lastRow = () =>
        [...grid.querySelectorAll('[role=row]')].reduce((a, b) =>
          Number(a.ariaRowIndex) > Number(b.ariaRowIndex) ? a : b,
        );
      const times = [];
      for (let step = 0; step < steps; step++) {
        await new Promise((resolve) => setTimeout(resolve, 30));
        const [before, start] = [lastRow().ariaRowIndex, performance.now()];
        if (byWheel) grid.dispatchEvent(new WheelEvent('wheel', { deltaY: pixels, bubbles: true, cancelable: true }));
        else grid.scrollTop += pixels;
        do await new Promise(requestAnimationFrame);
        while (lastRow().ariaRowIndex === before || !lastRow().querySelector('[aria-colindex="2"]').textContent.trim());
        times.push(performance.now() - start);
      }
      return times;
    },
    { pixels, byWheel, steps: STEPS },
  );
}

/** Each time runs from Enter to the frame that shows the value, which the engine has by then formatted. */
async function timeEdits(page: Page) {
  await page.getByRole('grid').focus();
  await page.keyboard.press('ControlOrMeta+Home');
  const times = [];
  for (let step = 1; step <= STEPS / 2; step++) {
    await cell(page, 1, 6).click();
    await page.keyboard.type(`${step}`);
    await cell(page, 1, 6).evaluate((target, shown) => {
      const frames = async () => {
        const start = performance.now();
        while (target.textContent.trim() !== shown) await new Promise(requestAnimationFrame);
        return performance.now() - start;
      };
      window.edited = new Promise((resolve) =>
        addEventListener('keydown', () => resolve(frames()), { capture: true, once: true }),
      );
    }, `${step}.00`);
    await page.keyboard.press('Enter');
    times.push(await page.evaluate(() => window.edited));
  }
  return times;
}

/** Runs in each page. It notes when the first cell has a value, how many cases there were then, and when all are read. */
function noteFirstRows() {
  const shown = (window.shown = {});
  const observer = new MutationObserver(() => {
    if (!document.querySelector('[aria-rowindex="2"] > [aria-colindex="2"]')?.textContent.trim()) return;
    shown.cases ??= document.querySelector('[role=grid]').ariaRowCount - 1;
    const isWhole = document.querySelector('main').ariaBusy !== 'true';
    if (isWhole) observer.disconnect();
    requestAnimationFrame(() => {
      shown.rows ??= Date.now();
      if (isWhole) shown.whole = Date.now();
    });
  });
  observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
}

test('start', async ({ ogive }) => {
  test.skip(SHELL !== 'electron', 'Only Electron has a start-up to compare.');
  const [ours, empty] = [[], []];
  for (let i = 0; i < STARTS; i++) {
    ours.push(await timeStart(path.resolve('.'), ogive.env));
    empty.push(await timeStart(path.resolve('bench/empty-window.cjs'), ogive.env));
  }
  report('First window, median', percentile(ours, 0.5));
  report('An empty Electron window, median', percentile(empty, 0.5));
});

test('a large file', async ({ ogive }) => {
  test.skip(SHELL !== 'electron', 'The times are taken in Electron.');
  const start = await (await ogive.launch()).window('start');
  await start.waitForTimeout(5000);
  const { context, electron } = ogive.driver;
  await context.addInitScript(noteFirstRows);
  for (const page of context.pages()) await page.evaluate(noteFirstRows);
  await electron.evaluate(({ dialog }, file) => {
    dialog.showOpenDialog = async () => {
      globalThis.chosen = Date.now();
      return { filePaths: [file] };
    };
  }, process.env.OGIVE_BENCH_FILE);
  await ogive.menu(start, 'File', 'Open…');
  // Asking the pages anything meanwhile would slow them.
  await new Promise((resolve) => setTimeout(resolve, 3000));
  const page = await ogive.window('dataset');
  const [chosen, shown] = [await electron.evaluate(() => globalThis.chosen), await page.evaluate(() => window.shown)];
  report(`From Open to the first rows, ${shown.cases.toLocaleString('en')} read`, shown.rows - chosen);
  report('From Open to the whole file', shown.whole - chosen);

  const timeSheet = async (when: string) => {
    for (const [name, scroll] of Object.entries(SCROLLS)) {
      report(`Scrolling ${name}${when}`, percentile(await timeScrolling(page, scroll), 0.95));
    }
    report(`Editing a cell${when}`, percentile(await timeEdits(page), 0.95));
  };
  await timeSheet(', 95th percentile');
  const running = ogive.run(page, 'LOGISTIC REGRESSION stayed WITH item1 TO item30.\n'.repeat(100));
  await ogive.window('output');
  await page.bringToFront();
  await timeSheet(', during an analysis');
  await page.getByRole('button', { name: 'Stop' }).click();
  await running;
});
