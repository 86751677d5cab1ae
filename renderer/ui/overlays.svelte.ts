// What lies over a window's content: dialogs, a context menu and notices. Any code may ask for one; Overlays.svelte
// shows them.
import type { Component } from 'svelte';
import type { MenuItem } from '../../main/app/protocol/menus';
import type { Confirmation, Prompt } from '../../main/app/protocol/questions';
import type { Notice } from '../../main/app/protocol/windows';
import ConfirmDialog from './ConfirmDialog.svelte';
import PromptDialog from './PromptDialog.svelte';

/** A passing notice stays long enough to be found and read. */
const NOTICE_MS = 4000;
const NOTICE_MS_PER_CHARACTER = 80;
const OFFER_MS = 20_000;
const MAX_NOTICES = 4;

interface OpenDialog {
  readonly component: Component<Record<string, unknown>>;
  readonly props: Record<string, unknown>;
}

export type ContextMenuItem =
  | 'separator'
  | { readonly label: string; readonly items: readonly ContextMenuItem[] }
  | {
      readonly label: string;
      readonly run: () => unknown;
      readonly enabled?: boolean;
      readonly checked?: boolean;
      readonly shortcut?: string;
    };

export interface OpenContextMenu {
  readonly x: number;
  readonly y: number;
  readonly items: readonly MenuItem[];
  /** What each command does, by its `argument`. */
  readonly commands: readonly (() => unknown)[];
}

export interface ShownNotice extends Pick<Notice, 'severity' | 'text'> {
  readonly offer?: { readonly label: string; readonly run: () => unknown };
}

class Overlays {
  dialogs = $state.raw<readonly OpenDialog[]>([]);
  notices = $state.raw<readonly ShownNotice[]>([]);
  contextMenu = $state.raw<OpenContextMenu>();
}

export const overlays = new Overlays();

/** Mounts a component that draws a Dialog, until it calls its `onclose` property. Gives what it passed to that. */
export function showDialog<Props extends { onclose: (result?: never) => void }>(
  component: Component<Props>,
  props: Omit<Props, 'onclose'>,
): Promise<Parameters<Props['onclose']>[0]> {
  return new Promise((resolve) => {
    const onclose = (result?: never): void => {
      overlays.dialogs = overlays.dialogs.filter((other) => other !== dialog);
      resolve(result);
    };
    const dialog = { component: component as unknown as OpenDialog['component'], props: { ...props, onclose } };
    overlays.dialogs = [...overlays.dialogs, dialog];
  });
}

/** Gives the id of the button pressed, or undefined for Cancel. */
export function confirm(confirmation: Confirmation): Promise<string | undefined> {
  return showDialog(ConfirmDialog, { confirmation });
}

export function prompt(question: Prompt): Promise<string | undefined> {
  return showDialog(PromptDialog, { question });
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

export function dismissNotice(notice: ShownNotice): void {
  overlays.notices = overlays.notices.filter((other) => other !== notice);
}

/** Errors and warnings stay until they are dismissed. */
export function notify(severity: Notice['severity'], text: string, offer?: ShownNotice['offer']): void {
  const notice = { severity, text, offer };
  overlays.notices = [...overlays.notices.filter((other) => other.text !== text), notice].slice(-MAX_NOTICES);
  if (severity === 'note' || severity === 'success')
    setTimeout(() => dismissNotice(notice), offer ? OFFER_MS : NOTICE_MS + text.length * NOTICE_MS_PER_CHARACTER);
}

export function notifyFailure(error: unknown): void {
  notify('error', error instanceof Error ? error.message : String(error));
}

/** Opens a menu at the pointer, or at a point in the window. */
export function showContextMenu(at: MouseEvent | { x: number; y: number }, entries: readonly ContextMenuItem[]): void {
  if (at instanceof MouseEvent) at.preventDefault();
  const commands: (() => unknown)[] = [];
  const toItem = (entry: ContextMenuItem): MenuItem => {
    if (entry === 'separator') return { type: 'separator' };
    if ('items' in entry) return { type: 'menu', label: entry.label, items: entry.items.map(toItem) };
    const { run, enabled = true, ...shown } = entry;
    return { type: 'command', action: 'context', argument: commands.push(run) - 1, enabled, ...shown };
  };
  overlays.contextMenu = { x: at.x, y: at.y, items: entries.map(toItem), commands };
}
