// Reads and drives an output window.
import type { Locator, Page } from '@playwright/test';

export const results = (page: Page) => page.getByRole('region', { name: 'Results' });

export const outlineRow = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });

/** The names that the outline shows, with those within an analysis indented. */
export function outlineNames(page: Page) {
  return page
    .getByRole('treeitem')
    .evaluateAll((rows) => rows.map((row) => (row.ariaLevel === '2' ? '  ' : '') + row.ariaLabel));
}

/** The text of each row's cells. */
export function tableText(table: Locator) {
  return table.evaluate((element) => [...element.rows].map((row) => [...row.cells].map((cell) => cell.textContent)));
}

/** Selects a table in the outline, which brings it into view. */
export async function showTable(page: Page, name: string) {
  await outlineRow(page, name).first().click();
  return results(page).getByRole('table', { name, exact: true }).first();
}
