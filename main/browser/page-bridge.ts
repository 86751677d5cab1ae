// Runs first in each page of the fallback shell, where it does what the preload does in Electron.
import { parsePlainData, stringifyPlainData } from '../../engine/service/plain-data';
import { createBridge } from '../app/bridge';
import type { FromPage, ToPage } from './page-messages';

const socket = new WebSocket(new URL(`socket${location.search}`, location.href).href.replace(/^http/, 'ws'));
const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
let closing = false;

function post(message: FromPage): void {
  const json = stringifyPlainData(message);
  void opened.then(() => socket.send(json));
}

const { bridge, channel } = createBridge(post, () => undefined);
Object.assign(window, { ogive: bridge });

function showNotice(...content: (string | Node)[]): HTMLElement {
  const notice = Object.assign(document.createElement('p'), { className: 'shell-notice', role: 'alert' });
  notice.append(...content);
  document.body.append(notice);
  return notice;
}

/** A browser may block a tab that no click asked for, so then the user gets a link to click. */
function openTab(id: number): void {
  const href = `index.html?window=${id}`;
  if (window.open(href, '_blank')) return;
  const link = Object.assign(document.createElement('a'), { href, target: '_blank', textContent: 'Open it' });
  const notice = showNotice('The browser blocked a new Ogive window. ', link);
  link.addEventListener('click', () => notice.remove());
}

function end(reason: string): void {
  if (closing) return;
  closing = true;
  // Every request fails from here on, for the one reason that the notice gives.
  window.addEventListener('unhandledrejection', (event) => event.preventDefault());
  channel.close(reason);
  document.getElementById('app')?.setAttribute('inert', '');
  showNotice(reason);
}

socket.addEventListener('message', ({ data }: MessageEvent<string>) => {
  const message = parsePlainData(data) as ToPage;
  if (message.type === 'open') openTab(message.window);
  else if (message.type === 'focus') window.focus();
  else if (message.type === 'close') {
    end('This window is closed. You can close its tab.');
    window.close();
  } else channel.receive(message);
});
socket.addEventListener('close', () =>
  end('This tab is no longer connected to Ogive. Unsaved work is offered back on the start window.'),
);
window.addEventListener('focus', () => post({ type: 'focused' }));
