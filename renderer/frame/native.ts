// What Electron does for a window, and a page in a browser does by itself.
import type { EditCommand, PrintOptions } from '../../main/app/protocol/windows';
import { describeShortcut } from '../ui/shortcuts';
import { request } from './bridge';
import { windowState } from './window-state.svelte';

async function pasteInBrowser(): Promise<void> {
  const text = await navigator.clipboard.readText().catch(() => {
    throw new Error(`The browser does not let a menu read the clipboard. Press ${describeShortcut('Mod+V')}.`);
  });
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
  if (document.activeElement?.dispatchEvent(event)) document.execCommand('insertText', false, text);
}

/** Does what the keys do: whatever has the focus gets a `cut`, `copy` or `paste` event. */
export async function clipboardCommand(command: EditCommand): Promise<void> {
  if (windowState.shell === 'electron') await request('window.edit', command);
  else if (command === 'paste') await pasteInBrowser();
  else document.execCommand(command);
}

/** Prints the page as its print styles lay it out, through the system's dialog. */
export async function printWindow(options: PrintOptions = {}): Promise<void> {
  if (windowState.shell === 'electron') await request('window.print', options);
  else window.print();
}
