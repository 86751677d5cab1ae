import { mount, tick, type Component } from 'svelte';
import type { WindowKind } from '../main/app/protocol/windows';
import { request } from './frame/bridge';
import { loadDocument } from './frame/document';
import Frame from './frame/Frame.svelte';
import { loadWindowState } from './frame/window-state.svelte';
import StartWindow from './start/StartWindow.svelte';
import './ui/base.css';

const CONTENTS: Record<WindowKind, () => Promise<{ default: Component }>> = {
  // It is small, and the first that is wanted.
  start: async () => ({ default: StartWindow }),
  dataset: () => import('./data/DatasetWindow.svelte'),
  syntax: () => import('./syntax/SyntaxWindow.svelte'),
  output: () => import('./output/OutputWindow.svelte'),
  help: () => import('./help/HelpWindow.svelte'),
};

const WAITING_MS = 500;

/** A page that waits to be used does meanwhile what is slow only the first time. */
async function warmUp(): Promise<void> {
  const sample = document.body.appendChild(document.createElement('p'));
  sample.textContent = `Variable ${(1234567890).toLocaleString('en')}`;
  sample.getBoundingClientRect();
  await document.fonts.ready;
  sample.getBoundingClientRect();
  sample.remove();
}

async function start(): Promise<void> {
  const likelyKind = location.hash.slice(1);
  if (Object.hasOwn(CONTENTS, likelyKind)) void CONTENTS[likelyKind as WindowKind]();
  const warming = setTimeout(warmUp, WAITING_MS);
  const { kind } = await loadWindowState();
  clearTimeout(warming);
  const [{ default: content }] = await Promise.all([CONTENTS[kind](), loadDocument(kind)]);
  mount(Frame, { target: document.getElementById('app')!, props: { content } });
  await tick();
  await request('window.ready', undefined);
  document.documentElement.dataset.window = kind;
}

void start();
