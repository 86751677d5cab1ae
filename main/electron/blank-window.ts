// A window whose page is loading or has loaded, and which is nobody's yet. Starting a page takes longer than anything
// else in opening a file, so one is kept ready.
import path from 'node:path';
import { BrowserWindow, nativeTheme } from 'electron';
import { ASSETS_FOLDER, PRELOAD_SCRIPT } from '../app/installation';
import type { WindowKind } from '../app/protocol/windows';
import { IPC_CHANNEL } from './ipc-channel';
import { PAGE_URL } from './security';
import { placeWindow } from './window-places';

export class BlankWindow {
  readonly window: BrowserWindow;
  private receive?: (message: unknown) => void;
  private readonly held: unknown[] = [];

  /** The page fetches the code of the likely kind while it waits to be told its own. */
  constructor(private readonly likelyKind: WindowKind) {
    this.window = new BrowserWindow({
      ...placeWindow(likelyKind),
      minWidth: 560,
      minHeight: 400,
      show: false,
      title: 'Ogive',
      icon: path.join(ASSETS_FOLDER, 'window-icon.png'),
      backgroundColor: backgroundColor(),
      webPreferences: {
        preload: PRELOAD_SCRIPT,
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
        // Backups are sent on timers, which must keep time in a window that is covered.
        backgroundThrottling: false,
      },
    });
    this.window.webContents.ipc.on(IPC_CHANNEL, ({ senderFrame }, message: unknown) => {
      if (!senderFrame || senderFrame.parent || senderFrame.url.split('#')[0] !== PAGE_URL) return;
      if (this.receive) this.receive(message);
      else this.held.push(message);
    });
    this.load();
  }

  load(): void {
    // Loading fails only when the window is closed meanwhile.
    const { webContents } = this.window;
    if (webContents.getURL()) webContents.reload();
    else webContents.loadURL(`${PAGE_URL}#${this.likelyKind}`).catch(() => undefined);
  }

  /** If the page dies before the window is anybody's, the window goes too. */
  whenLost(lost: () => void): void {
    this.window.webContents.once('render-process-gone', () => {
      if (this.receive) return;
      lost();
      setImmediate(() => this.window.destroy());
    });
  }

  /** Messages that came earlier are passed on once the caller has returned. */
  listen(receive: (message: unknown) => void): void {
    queueMicrotask(() => {
      this.receive = receive;
      this.held.splice(0).forEach(receive);
    });
  }
}

export const backgroundColor = (): string => (nativeTheme.shouldUseDarkColors ? '#171b21' : '#ffffff');
