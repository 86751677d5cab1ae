import type { Page } from '@playwright/test';

export function syntaxEditor(page: Page) {
  return page.getByRole('textbox', { name: 'Syntax' }).first();
}

/** The text in view in a syntax window. */
export function syntaxText(page: Page) {
  return syntaxEditor(page).evaluate((editor) =>
    editor.querySelector('.cm-placeholder')
      ? ''
      : [...editor.querySelectorAll('.cm-line')].map((line) => line.textContent).join('\n'),
  );
}

/** Replaces all of the text, as by pasting. */
export async function setSyntax(page: Page, text: string) {
  await syntaxEditor(page).press('ControlOrMeta+a');
  await syntaxEditor(page).evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  if (!text) await page.keyboard.press('Delete');
}
