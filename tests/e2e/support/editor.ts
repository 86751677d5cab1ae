import type { Page } from '@playwright/test';

export function syntaxEditor(page: Page) {
  return page.getByRole('textbox', { name: 'Syntax' }).first();
}

/** The text in view in a syntax window. */
export function syntaxText(page: Page) {
  return syntaxEditor(page).evaluate((editor) => editor.value ?? editor.innerText);
}

/** Replaces all of the text. */
export async function setSyntax(page: Page, text: string) {
  await syntaxEditor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}
