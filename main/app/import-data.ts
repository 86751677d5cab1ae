// Main's part in the import assistant: choosing the file, and giving its data a window.
import path from 'node:path';
import { DATA_FORMATS } from '../../engine/files/registry';
import type { RunResult } from '../../engine/service/protocol/runs';
import { chooseFile } from './choose-file';
import { ALL_FILES } from './file-kinds';
import type { ImportOrder } from './protocol/files';
import type { AppWindow } from './windows/app-window';
import { DatasetWindow } from './windows/dataset-window';

const IMPORTED_FORMATS = ['csv', 'tsv', 'xlsx', 'xls', 'ods', 'gnumeric'];

export async function chooseAndImport(window: AppWindow): Promise<void> {
  const kinds = DATA_FORMATS.filter(({ id }) => IMPORTED_FORMATS.includes(id));
  const filters = [
    { name: 'Text and spreadsheets', extensions: kinds.flatMap(({ extensions }) => extensions) },
    ...kinds.map(({ title, extensions }) => ({ name: title, extensions })),
    ALL_FILES,
  ];
  const file = await chooseFile(window, { mode: 'open', title: 'Import Data', filters });
  if (file) window.emit('actions.chosen', { action: 'import.open', argument: file });
}

/** A window that shows the same file as it was first read has served its purpose. */
async function giveWay(earlier: AppWindow, later: AppWindow): Promise<void> {
  await later.whenReady();
  await earlier.close();
}

/** The data go to a new window, unless the sender is an empty one. A failure leaves no window behind. */
export async function runImport({ file, syntax }: ImportOrder, sender: AppWindow): Promise<RunResult> {
  const { application } = sender;
  const isVacant = sender instanceof DatasetWindow && sender.status.untouched && !sender.progress;
  const window = isVacant ? sender : new DatasetWindow(application, { name: null });
  // GET DATA would leave a dataset that has a name as it is, and open yet another window.
  const { name } = window;
  window.name = undefined;
  try {
    const result = await application.runner.runNow(window, window, { text: syntax });
    if (window.status.untouched) {
      if (!isVacant) await window.destroy('discard');
      sender.bringToFront();
    } else {
      window.untitled = path.basename(file);
      window.bringToFront();
      application.dismissStartFor(window);
      if (!isVacant && sender.path === file && !sender.dirty) sender.attempt(() => giveWay(sender, window));
    }
    return result;
  } finally {
    window.name = name ?? window.name ?? application.newDatasetName();
    application.refresh();
  }
}
