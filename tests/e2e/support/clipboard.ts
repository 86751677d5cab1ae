import type { Page } from '@playwright/test';

/** Puts a text on the system's clipboard, as another program would. */
export async function setClipboard(page: Page, text: string) {
  await page.evaluate((text) => {
    const write = (event: ClipboardEvent) => {
      event.stopImmediatePropagation();
      event.preventDefault();
      event.clipboardData.setData('text/plain', text);
    };
    window.addEventListener('copy', write, { capture: true, once: true });
  }, text);
  await page.keyboard.press('ControlOrMeta+C');
}

/** What is on the system's clipboard, by type. A picture is given as its size. */
export async function clipboard(page: Page) {
  await page.evaluate(() => {
    const read = async ({ clipboardData }: ClipboardEvent) => {
      const texts = ['text/plain', 'text/html'].map((type) => [type, clipboardData.getData(type)]);
      const [file] = clipboardData.files;
      const { width, height } = file ? await createImageBitmap(file) : {};
      return { ...Object.fromEntries(texts), ...(file && { [file.type]: { width, height } }) };
    };
    window.pasted = new Promise((resolve) => {
      const take = (event: ClipboardEvent) => {
        event.stopImmediatePropagation();
        event.preventDefault();
        resolve(read(event));
      };
      window.addEventListener('paste', take, { capture: true, once: true });
    });
  });
  await page.keyboard.press('ControlOrMeta+V');
  return page.evaluate(() => window.pasted);
}

/** The text that another program would get by pasting. */
export async function readClipboard(page: Page, type = 'text/plain') {
  return (await clipboard(page))[type].replaceAll('\r\n', '\n');
}
