// Reads results from a window as a user would: numbers in tables, and the text of charts and their tooltips.
import { expect, type Locator, type Page } from '@playwright/test';

/** Makes the tables and charts that are there now invisible to the checks below, and starts recording drawn text. */
export function forgetResults(page: Page) {
  return page.evaluate(() => {
    for (const element of document.querySelectorAll('table, canvas')) element.setAttribute('data-seen', '');
    if (window.drawn) return;
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawn = new WeakMap();
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      window.drawn.set(this.canvas, (window.drawn.get(this.canvas) ?? new Set()).add(text));
      fillText.call(this, text, ...rest);
    };
  });
}

/** Whether a text has the number, to the decimals that it shows. Only a whole number may be shown without any. */
function shows(text: string, expected: number) {
  return [...text.replaceAll('−', '-').matchAll(/-?\d*\.?\d+/g)].some(([shown]) => {
    const decimals = shown.split('.')[1]?.length ?? 0;
    return Math.abs(Number(shown) - expected) <= (decimals ? 0.501 * 10 ** -decimals : 0);
  });
}

/** Scrolls on until a table has the number. */
export async function expectInTable(scope: Page | Locator, expected: number) {
  const cells = scope.locator('table:not([data-seen]) td');
  await expect(async () => {
    const texts = await cells.evaluateAll((all) => {
      all.at(-1)?.scrollIntoView();
      return all.map(({ textContent }) => textContent);
    });
    expect(
      texts.some((text) => shows(text, expected)),
      `${expected} among ${texts.join(' | ')}`,
    ).toBe(true);
  }).toPass({ timeout: 30_000, intervals: [50, 100, 250] });
}

/** Points at one place of the chart after another, from `start`, until it has drawn the number. */
export async function expectInChart(page: Page, expected: number, start = { x: 0.6, y: 0.45 }) {
  const canvas = page.locator('canvas:not([data-seen])').last();
  await canvas.scrollIntoViewIfNeeded();
  let step = 0;
  await expect(async () => {
    const { width, height } = await canvas.boundingBox();
    const [x, y] =
      step++ % 5 ? [0.1 + 0.8 * ((step * 0.618) % 1), 0.2 + 0.6 * ((step * 0.414) % 1)] : [start.x, start.y];
    await canvas.hover({ position: { x: width * x, y: height * y }, force: true });
    const texts = await canvas.evaluate(async (element) => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      return [...(window.drawn.get(element) ?? [])];
    });
    expect(
      texts.some((text) => shows(text, expected)),
      `${expected} among ${texts.join(' | ')}`,
    ).toBe(true);
  }).toPass({ timeout: 30_000, intervals: [20] });
}
