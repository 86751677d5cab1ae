import type { Page } from '@playwright/test';

export function syntaxEditor(page: Page) {
  return page.getByRole('textbox', { name: 'Syntax' }).first();
}

/** The text in view in a syntax window. */
export function syntaxText(page: Page) {
  return syntaxEditor(page).evaluate((editor) => editor.value ?? editor.innerText);
}
