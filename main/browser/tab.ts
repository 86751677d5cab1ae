import type { WebSocket } from 'ws';
import { parsePlainData, stringifyPlainData } from '../../engine/service/plain-data';
import type { ShellWindow, WindowListener } from '../app/shell';
import type { FromPage, ToPage } from './page-messages';

/** How long a tab may be away, as it is while it reloads, before its window counts as closed. */
const RELOAD_GRACE_MS = 10_000;

/** A window of the fallback shell, and the browser tab that shows it if there is one. */
export class Tab implements ShellWindow {
  /** Whether some tab has been told to open it, or has shown it. */
  announced = false;
  /** False while the window is hidden. */
  wanted = true;
  private socket: WebSocket | undefined;
  private absence: NodeJS.Timeout | undefined;

  constructor(
    private readonly listener: WindowListener,
    private readonly shell: { show(): void; forget(): void },
  ) {}

  get connected(): boolean {
    return this.socket !== undefined;
  }

  /** A second tab on the same window takes over from the first. */
  connect(socket: WebSocket): void {
    clearTimeout(this.absence);
    if (this.socket) this.listener.pageLost();
    this.socket?.close();
    this.socket = socket;
    this.announced = true;
    socket.on('message', (data) => this.socket === socket && this.receive(socket, data.toString()));
    socket.on('close', () => {
      if (this.socket !== socket) return;
      this.socket = undefined;
      this.listener.pageLost();
      this.absence = setTimeout(() => this.listener.vanished(), RELOAD_GRACE_MS);
    });
  }

  private receive(socket: WebSocket, json: string): void {
    let message: FromPage | undefined;
    try {
      message = parsePlainData(json) as FromPage | undefined;
    } catch {
      return socket.close();
    }
    if (message?.type === 'focused') this.listener.focused();
    else this.listener.message(message);
  }

  send(message: ToPage): void {
    this.socket?.send(stringifyPlainData(message));
  }

  focus(): void {
    this.wanted = true;
    this.shell.show();
    this.send({ type: 'focus' });
  }

  destroy(): void {
    clearTimeout(this.absence);
    this.send({ type: 'close' });
    this.socket?.close();
    this.socket = undefined;
    this.shell.forget();
  }
}
