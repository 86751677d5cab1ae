import type { Page } from '@playwright/test';

/** Rows and columns count from 1, as the sheet's own numbers do. */
export function cell(page: Page, row: number, column: number) {
  return page.locator(`[role="grid"] [aria-rowindex="${row + 1}"] > [aria-colindex="${column + 1}"]`).first();
}

export const columnHeader = (page: Page, column: number) => cell(page, 0, column);
export const rowHeader = (page: Page, row: number) => cell(page, row, 0);

/** Types as a user would: a tab is the Tab key, and a line break is Enter. */
export async function typeKeys(page: Page, text: string) {
  for (const part of text.split(/([\t\n])/).filter(Boolean)) {
    if (part === '\t' || part === '\n') await page.keyboard.press(part === '\t' ? 'Tab' : 'Enter');
    else await page.keyboard.type(part);
  }
}

/** Types over a cell and presses Enter. */
export async function enterCell(page: Page, row: number, column: number, text: string) {
  await cell(page, row, column).click({ position: { x: 30, y: 12 } });
  await typeKeys(page, `${text}\n`);
}

export async function selectCells(page: Page, from: [number, number], to: [number, number]) {
  await cell(page, ...from).click({ position: { x: 30, y: 12 } });
  await cell(page, ...to).click({ modifiers: ['Shift'], position: { x: 30, y: 12 } });
}

export async function dragMouse(page: Page, from: { x: number; y: number }, to: { x: number; y: number }) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}
