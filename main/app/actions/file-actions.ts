import path from 'node:path';
import { DATA_FORMATS } from '../../../engine/files/registry';
import { ENCODING_CHOICES } from '../../../engine/values/encoding-choices';
import type { Application } from '../application';
import { chooseFile } from '../choose-file';
import { ALL_FILES, OUTPUT_FILES, SYNTAX_FILES } from '../file-kinds';
import { chooseAndImport } from '../import-data';
import { ASSETS_FOLDER } from '../installation';
import { loadData, openFiles, openSyntax } from '../open-files';
import { SAMPLES } from '../samples';
import type { AppWindow } from '../windows/app-window';
import { DatasetWindow } from '../windows/dataset-window';
import { DocumentWindow } from '../windows/document-window';
import { OutputWindow } from '../windows/output-window';
import { SyntaxWindow } from '../windows/syntax-window';
import type { MainAction, MainActions } from './action';

function newWindow(kind: new (application: Application) => AppWindow): MainAction {
  return { run: ({ application }) => application.dismissStartFor(new kind(application)) };
}

async function chooseAndOpen(window: AppWindow): Promise<void> {
  const readable = DATA_FORMATS.filter(({ loadReader }) => loadReader);
  const kinds = [...readable.map(({ title, extensions }) => ({ name: title, extensions })), SYNTAX_FILES, OUTPUT_FILES];
  const filters = [
    { name: 'Data, syntax and output', extensions: [...new Set(kinds.flatMap(({ extensions }) => extensions))] },
    ...kinds,
    ALL_FILES,
  ];
  const file = await chooseFile(window, { mode: 'open', title: 'Open', filters });
  if (file) await openFiles(window.application, [file]);
}

async function openSample({ application }: AppWindow, name: unknown): Promise<void> {
  const sample = SAMPLES.find(({ file }) => file === name);
  if (sample) await openFiles(application, [path.join(ASSETS_FOLDER, 'samples', sample.file)], { title: sample.title });
}

async function reopenWithEncoding(window: AppWindow): Promise<void> {
  const file = window.path;
  if (!file) return;
  const encoding = await window.ask('ask.text', {
    title: 'Reopen with Encoding',
    message: `Reads ${path.basename(file)} again, taking its text to be in this encoding.`,
    label: 'Encoding',
    choices: ENCODING_CHOICES,
    accept: 'Reopen',
  });
  if (!encoding) return;
  if (window instanceof DatasetWindow) await loadData(window, { path: file, encoding, password: window.password });
  else if (await openSyntax(window.application, file, { encoding })) await window.close();
}

export const fileActions: MainActions = {
  'file.newData': newWindow(DatasetWindow),
  'file.newSyntax': newWindow(SyntaxWindow),
  'file.newOutput': newWindow(OutputWindow),
  'file.open': { run: chooseAndOpen },
  'file.import': { run: chooseAndImport },
  'file.openPath': { run: ({ application }, file) => typeof file === 'string' && openFiles(application, [file]) },
  'file.openSample': { run: openSample },
  'file.reopen': { state: ({ path }) => ({ enabled: path !== undefined }), run: reopenWithEncoding },
  'file.clearRecent': {
    state: ({ application }) => ({ enabled: application.recentFiles.list().length > 0 }),
    run({ application }) {
      application.recentFiles.clear();
      application.refresh();
    },
  },
  'file.save': { run: (window) => window instanceof DocumentWindow && window.save() },
  'file.saveAs': { run: (window) => window instanceof DocumentWindow && window.saveAs() },
};
