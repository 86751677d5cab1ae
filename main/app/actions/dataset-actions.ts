import path from 'node:path';
import { DATA_FORMATS } from '../../../engine/files/registry';
import { quoteString } from '../../../engine/syntax/lexer';
import { nameFault } from '../../../engine/values/names';
import { chooseFile } from '../choose-file';
import { ALL_FILES } from '../file-kinds';
import { DatasetWindow } from '../windows/dataset-window';
import type { MainAction, MainActions } from './action';

function onDataset(run: (window: DatasetWindow) => unknown, enabled?: (window: DatasetWindow) => boolean): MainAction {
  return {
    state: (window) => ({ enabled: window instanceof DatasetWindow && (enabled?.(window) ?? true) }),
    run: (window) => window instanceof DatasetWindow && run(window),
  };
}

async function exportData(window: DatasetWindow): Promise<void> {
  const writable = DATA_FORMATS.filter(({ loadWriter }) => loadWriter);
  const filters = writable.map(({ title, extensions }) => ({ name: title, extensions }));
  const usual = filters.find(({ extensions }) => extensions[0] === 'csv') ?? filters[0];
  const file = await chooseFile(window, {
    mode: 'save',
    title: 'Export Data',
    filters: [usual, ...filters.filter((filter) => filter !== usual)],
    suggestion: window.suggestFile(usual.extensions[0]),
  });
  if (!file) return;
  await window.export(file);
  window.notify('success', `Exported to ${path.basename(file)}.`);
}

async function rename(window: DatasetWindow): Promise<void> {
  const { application } = window;
  for (let value = window.name, error: string | undefined; ;) {
    const question = { title: 'Rename Dataset', message: 'Syntax refers to the dataset by this name.', label: 'Name' };
    value = (await window.ask('ask.text', { ...question, value, error, accept: 'Rename' }))?.trim();
    if (value === undefined) return;
    const holder = value ? application.datasetNamed(value) : undefined;
    error = holder && holder !== window ? `${holder.title} has that name.` : nameFault(value);
    if (error) continue;
    window.name = value;
    return application.refresh();
  }
}

async function describeExternalFile(window: DatasetWindow): Promise<void> {
  const extensions = DATA_FORMATS.flatMap((format) => (format.loadReader ? format.extensions : []));
  const filters = [{ name: 'Data', extensions }, ALL_FILES];
  const file = await chooseFile(window, { mode: 'open', title: 'File Information', filters });
  if (file) await window.application.runner.run(window, { text: `SYSFILE INFO FILE=${quoteString(file)}.` });
}

function describeWorkingFile(window: DatasetWindow): Promise<unknown> {
  return window.application.runner.run(window, { text: 'DISPLAY FILE LABEL.\nDISPLAY DICTIONARY.' });
}

const hasData = ({ status }: DatasetWindow): boolean => !status.untouched;

export const datasetActions: MainActions = {
  'dataset.restore': onDataset((window) => window.revive()),
  'dataset.export': onDataset(exportData, hasData),
  'dataset.describe': onDataset(describeWorkingFile, hasData),
  'dataset.describeExternal': onDataset(describeExternalFile),
  'dataset.rename': onDataset(rename),
  /** With a dataset window as its argument it stops that one alone. */
  'run.stop': {
    state: ({ application }) => ({ enabled: application.datasets.some(({ progress }) => progress) }),
    run({ application }, id) {
      const busy = application.datasets.filter((dataset) => dataset.progress && (id ?? dataset.id) === dataset.id);
      return Promise.all(busy.map((dataset) => dataset.stop()));
    },
  },
};
