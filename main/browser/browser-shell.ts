// The fallback shell: the same windows as tabs of the user's own browser, for machines that cannot run Electron.
import { fork } from 'node:child_process';
import type { WebSocket } from 'ws';
import { stringifyPlainData } from '../../engine/service/plain-data';
import { Application } from '../app/application';
import { userDataFolder } from '../app/installation';
import type { Child, ChildListener, Placement, Shell, ShellWindow, WindowListener } from '../app/shell';
import type { ToPage } from './page-messages';
import { startServer, type Site } from './server';
import { Tab } from './tab';

/** Time for the last tabs to hear that they are closed. */
const EXIT_DELAY_MS = 100;

class BrowserShell implements Shell, Site {
  readonly name = 'browser';
  readonly userDataFolder = userDataFolder();
  private readonly tabs = new Map<number, Tab>();
  private noteFirstTab = (): void => {};
  readonly firstTab = new Promise<void>((resolve) => (this.noteFirstTab = resolve));

  openWindow({ id, place }: { id: number; place: Placement }, listener: WindowListener): ShellWindow {
    const tab = new Tab(listener, { show: () => this.announceTabs(), forget: () => this.tabs.delete(id) });
    tab.wanted = place !== 'hidden';
    this.tabs.set(id, tab);
    this.announceTabs();
    return tab;
  }

  /** Only a page can open a tab, so new windows wait until one is connected. */
  private announceTabs(): void {
    const opener = [...this.tabs.values()].filter((tab) => tab.connected).at(-1);
    for (const [window, tab] of this.tabs) {
      if (tab.wanted) this.noteFirstTab();
      if (!opener || !tab.wanted || tab.announced) continue;
      tab.announced = true;
      opener.send({ type: 'open', window });
    }
  }

  entryWindow(): number {
    const tabs = [...this.tabs];
    return (tabs.find(([, tab]) => tab.wanted && !tab.connected) ?? tabs[0])[0];
  }

  connect(window: number, socket: WebSocket): void {
    socket.on('error', () => socket.terminate());
    const tab = this.tabs.get(window);
    if (!tab) return socket.send(stringifyPlainData({ type: 'close' } satisfies ToPage), () => socket.close());
    tab.connect(socket);
    this.announceTabs();
  }

  fork(script: string, listener: ChildListener): Child {
    const child = fork(script, { serialization: 'advanced', execArgv: [] });
    child.on('message', (message) => listener.message(message));
    child.on('exit', () => listener.exited());
    child.on('error', () => child.kill('SIGKILL'));
    return { send: (envelope) => child.send(envelope), kill: () => child.kill('SIGKILL') };
  }

  exit(): void {
    setTimeout(() => process.exit(0), EXIT_DELAY_MS);
  }
}

/** Starts the application, and gives the address at which a browser finds it. */
export async function serveToBrowser(files: readonly string[]): Promise<string> {
  const shell = new BrowserShell();
  const address = await startServer(shell);
  const application = new Application(shell);
  process.on('uncaughtException', (error) => application.report(error));
  // A first window that is still being read may yet fail, so the address waits for it or for its question.
  await Promise.race([application.launch(files), shell.firstTab]);
  return address;
}
