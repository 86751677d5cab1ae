// Opening files, each in a window of its kind. A file that fails leaves no window behind, only a message.
import fs from 'node:fs';
import path from 'node:path';
import { PasswordNeeded } from '../../engine/files/data-file';
import { readSyntaxFile } from '../../engine/files/syntax-file';
import '../../engine/files/text/code-pages';
import { describeFailure } from '../../engine/service/channel';
import type { OpenJob } from '../../engine/service/protocol/control';
import { UserError } from '../../engine/values/user-error';
import type { Application } from './application';
import { kindOfFile, type DocumentKind } from './file-kinds';
import type { AppWindow } from './windows/app-window';
import { DatasetWindow } from './windows/dataset-window';
import { OutputWindow } from './windows/output-window';
import { SyntaxWindow } from './windows/syntax-window';

/** A window whose file takes longer than this to read is shown with its progress. */
const QUIET_OPENING_MS = 1500;
export const MAX_SYNTAX_BYTES = 64 * 2 ** 20;

export interface OpenOptions {
  /** By default the extension decides. */
  readonly kind?: DocumentKind;
  readonly encoding?: string;
  /** For a sample: the window gets this title, and no file to save to. */
  readonly title?: string;
}

/** Tries a file without a password, and then with those that the user gives. Undefined if the user gives up. */
async function unlocking<Result>(
  file: string,
  asker: () => AppWindow,
  read: (password?: string) => Promise<Result | 'locked'>,
): Promise<(Result & { readonly wasLocked: boolean }) | undefined> {
  for (let password: string | undefined; ;) {
    const result = await read(password);
    if (result !== 'locked') return { ...result, wasLocked: password !== undefined };
    const window = asker();
    window.bringToFront();
    password = await window.ask('ask.text', {
      title: `${path.basename(file)} is encrypted`,
      label: 'Password',
      secret: true,
      error: password === undefined ? undefined : 'That password is wrong.',
      accept: 'Open',
    });
    if (password === undefined) return undefined;
  }
}

/** Gives whether the window now has the file's data. */
export async function loadData(window: DatasetWindow, job: OpenJob): Promise<boolean> {
  const outcome = await unlocking(
    job.path,
    () => window,
    async (password = job.password) => {
      const read = await window.read({ ...job, password });
      return read.result === 'locked' ? 'locked' : read;
    },
  );
  for (const { severity, text } of outcome?.messages ?? []) window.notify(severity, text);
  if (outcome?.facts?.settings) {
    const offer = { label: 'Adjust…', action: 'import.open', argument: job.path };
    window.emit('window.notice', { severity: 'note', text: 'Not read as you expected?', offer });
  } else if (outcome?.facts?.isEncodingGuessed) {
    window.notify('note', 'If letters look wrong, choose File > Reopen with Encoding.');
  }
  return outcome?.result === 'opened';
}

async function openData(
  application: Application,
  file: string,
  { encoding, title }: OpenOptions,
): Promise<AppWindow | undefined> {
  const front = application.frontWindow;
  const isVacant = front instanceof DatasetWindow && front.status.untouched && !front.progress && !front.hidden;
  const window = isVacant ? front : new DatasetWindow(application, { place: 'hidden' });
  const timer = setTimeout(() => window.bringToFront(), QUIET_OPENING_MS);
  window.onFirstData = () => window.bringToFront();
  let opened = false;
  try {
    opened = await loadData(window, { path: file, encoding, detached: title !== undefined });
    if (!opened) return undefined;
    window.untitled = title ?? window.untitled;
    window.name ??= application.newDatasetName();
    return window;
  } finally {
    clearTimeout(timer);
    window.onFirstData = undefined;
    if (!opened && !isVacant && !window.closed) {
      if (application.windows.every((other) => other === window || other.hidden)) application.showStart();
      await window.destroy('discard');
    }
  }
}

export async function openSyntax(
  application: Application,
  file: string,
  { encoding }: OpenOptions,
): Promise<AppWindow | undefined> {
  if (fs.existsSync(file) && fs.statSync(file).size > MAX_SYNTAX_BYTES) {
    throw new UserError(`"${file}" is over ${MAX_SYNTAX_BYTES >> 20} MB, too large to edit. Run it with INSERT.`);
  }
  const syntax = await unlocking(
    file,
    () => application.visibleWindow(),
    (password) =>
      readSyntaxFile(file, { encoding, password }).catch((error: unknown) => {
        if (error instanceof PasswordNeeded) return 'locked' as const;
        throw error;
      }),
  );
  if (!syntax) return undefined;
  const window = new SyntaxWindow(application);
  window.loadText(file, syntax.text, syntax.wasLocked);
  if (syntax.note) {
    window.notify(
      'note',
      `This file was read as ${syntax.encoding}. If letters look wrong, choose File > Reopen with Encoding.`,
    );
  }
  return window;
}

async function openOutput(application: Application, file: string): Promise<AppWindow | undefined> {
  const read = await unlocking(
    file,
    () => application.visibleWindow(),
    async (password) => (await application.spareEngine().request('openOutput', { path: file, password })) ?? 'locked',
  );
  if (!read) return undefined;
  const window = new OutputWindow(application);
  window.loadDocument(file, read.document, read.wasLocked || read.messages.length > 0);
  for (const { severity, text } of read.messages) window.notify(severity, text);
  return window;
}

const OPENERS = { dataset: openData, syntax: openSyntax, output: openOutput };

async function openFile(application: Application, file: string, options: OpenOptions): Promise<void> {
  const shown = application.windows.find((window) => window.path === file && !window.closed);
  const window = shown ?? (await OPENERS[options.kind ?? kindOfFile(file)](application, file, options));
  if (!window) return;
  if (options.title === undefined) application.recentFiles.add(file);
  window.bringToFront();
  application.refresh();
  application.dismissStartFor(window);
}

/** A file that is open already comes to the front. Failures are shown, not thrown. */
export async function openFiles(
  application: Application,
  files: readonly string[],
  options: OpenOptions = {},
): Promise<void> {
  const failures: string[] = [];
  for (const file of files) {
    await openFile(application, file, options).catch((error: unknown) => failures.push(describeFailure(error)));
  }
  // Shown last, in the window that ends up in front.
  for (const failure of failures) application.visibleWindow().notify('error', failure);
}
