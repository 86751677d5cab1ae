import path from 'node:path';
import { dialog, Menu as NativeMenu, type BrowserWindow } from 'electron';
import type { Envelope } from '../../engine/service/channel';
import { UserError } from '../../engine/values/user-error';
import type { FileChoice } from '../app/protocol/files';
import type { Menu } from '../app/protocol/menus';
import type { EditCommand, PrintOptions, WindowKind } from '../app/protocol/windows';
import type { NativeWindow, Placement, ShellWindow, WindowListener } from '../app/shell';
import { backgroundColor, BlankWindow } from './blank-window';
import { IPC_CHANNEL } from './ipc-channel';
import { buildNativeMenu, textMenu } from './native-menu';
import { placeWindow, rememberSize } from './window-places';

const MICRONS_PER_MILLIMETRE = 1000;
const MAX_RELOADS = 5;

export class ElectronWindow implements ShellWindow, NativeWindow {
  readonly native = this;
  /** Electron cannot be asked for a window's menu, so the window carries it. */
  private readonly window: BrowserWindow & { currentMenu?: NativeMenu };

  constructor(
    private readonly kind: WindowKind,
    place: Placement,
    private readonly listener: WindowListener,
    zoom: () => number,
    standby?: BlankWindow,
  ) {
    const blank = standby ?? new BlankWindow(kind);
    this.window = blank.window;
    if (standby) {
      this.window.setBounds(placeWindow(kind));
      this.window.setBackgroundColor(backgroundColor());
      this.window.webContents.setZoomFactor(zoom());
    }
    this.watchWindow();
    this.watchPage(blank, zoom);
    if (place === 'front') this.window.show();
    else if (place !== 'hidden') this.window.showInactive();
    if (place === 'minimized') this.window.minimize();
  }

  private watchWindow(): void {
    let isHung = false;
    this.window.on('unresponsive', () => (isHung = true));
    this.window.on('responsive', () => (isHung = false));
    this.window.on('close', (event) => {
      event.preventDefault();
      // A page that hangs cannot ask about unsaved work, so its backup stays.
      if (isHung) this.listener.vanished();
      else this.listener.closeRequested();
    });
    this.window.on('focus', () => {
      this.showMenu();
      this.listener.focused();
    });
  }

  private watchPage(blank: BlankWindow, zoom: () => number): void {
    const { webContents } = this.window;
    blank.listen((message) => this.listener.message(message));
    webContents.on('dom-ready', () => webContents.setZoomFactor(zoom()));
    webContents.on('context-menu', (_event, place) => textMenu(place)?.popup({ window: this.window }));
    let reloads = 0;
    webContents.on('render-process-gone', () => {
      this.listener.pageLost();
      setImmediate(() => {
        if (this.window.isDestroyed()) return;
        if (reloads++ < MAX_RELOADS) blank.load();
        else this.listener.vanished();
      });
    });
  }

  /** macOS has one menu bar, which shows the menus of the window in front. */
  private showMenu(): void {
    const menu = this.window.currentMenu;
    if (menu && process.platform === 'darwin' && this.window.isFocused()) NativeMenu.setApplicationMenu(menu);
  }

  send(envelope: Envelope): void {
    if (!this.window.isDestroyed()) this.window.webContents.send(IPC_CHANNEL, envelope);
  }

  focus(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.show();
  }

  destroy(): void {
    if (this.window.isVisible()) rememberSize(this.kind, this.window.getBounds());
    this.window.destroy();
  }

  setMenus(menus: readonly Menu[]): void {
    const menu = buildNativeMenu(menus, (call) => this.listener.menuChosen(call));
    this.window.currentMenu = menu;
    if (process.platform === 'darwin') this.showMenu();
    else this.window.setMenu(menu);
  }

  minimize(): void {
    if (this.window.isVisible()) this.window.minimize();
  }

  setEdited(edited: boolean): void {
    if (process.platform === 'darwin') this.window.setDocumentEdited(edited);
  }

  async chooseFile({ mode, title, filters, suggestion }: FileChoice, folder: string): Promise<string | undefined> {
    const options = {
      title,
      defaultPath: path.join(folder, suggestion ?? ''),
      filters: filters.map(({ name, extensions }) => ({ name, extensions: [...extensions] })),
    };
    if (mode === 'open') {
      return (await dialog.showOpenDialog(this.window, { ...options, properties: ['openFile'] })).filePaths[0];
    }
    const chosen = await dialog.showSaveDialog(this.window, {
      ...options,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return chosen.canceled ? undefined : chosen.filePath || undefined;
  }

  print({ landscape, paper }: PrintOptions): Promise<boolean> {
    const pageSize = paper && {
      width: Math.round(paper.width * MICRONS_PER_MILLIMETRE),
      height: Math.round(paper.height * MICRONS_PER_MILLIMETRE),
    };
    const options = { printBackground: true, landscape: landscape ?? false, ...(pageSize && { pageSize }) };
    return new Promise((resolve, reject) => {
      this.window.webContents.print(options, (printed, reason) => {
        if (printed || /cancel/i.test(reason)) resolve(printed);
        else reject(new UserError(`Nothing was printed: ${reason}.`));
      });
    });
  }

  edit(command: EditCommand): void {
    this.window.webContents[command]();
  }
}
