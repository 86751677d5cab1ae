import { SAMPLES } from '../samples';
import type { AppWindow } from '../windows/app-window';
import { outputFileItems } from './output';
import { DOCUMENT_WINDOWS, SEPARATOR, type ItemTemplate, type MenuTemplate } from './template';

function recentFiles({ application }: AppWindow): ItemTemplate[] {
  const files = application.recentFiles.list();
  return files.map(({ name, folder, path }) => {
    const isAmbiguous = files.filter((other) => other.name === name).length > 1;
    return { label: isAmbiguous ? `${name} (${folder})` : name, action: 'file.openPath', argument: path };
  });
}

export const fileMenu: MenuTemplate = {
  label: 'File',
  items: [
    {
      label: 'New',
      items: [
        { label: 'Data', action: 'file.newData', shortcut: 'Mod+N' },
        { label: 'Syntax', action: 'file.newSyntax', shortcut: 'Mod+Shift+N' },
        { label: 'Output', action: 'file.newOutput' },
      ],
    },
    { label: 'Open…', action: 'file.open', shortcut: 'Mod+O' },
    { label: 'Open Recent', items: [recentFiles, SEPARATOR, { label: 'Clear List', action: 'file.clearRecent' }] },
    {
      label: 'Open Sample',
      items: SAMPLES.map(({ title, file }) => ({ label: title, action: 'file.openSample', argument: file })),
    },
    { label: 'Import Data…', action: 'file.import', keywords: ['csv', 'excel', 'text', 'spreadsheet'] },
    { label: 'Reopen with Encoding…', action: 'file.reopen', windows: ['dataset', 'syntax'] },
    SEPARATOR,
    { label: 'Save', action: 'file.save', shortcut: 'Mod+S', windows: DOCUMENT_WINDOWS },
    { label: 'Save As…', action: 'file.saveAs', shortcut: 'Mod+Shift+S', windows: DOCUMENT_WINDOWS },
    outputFileItems,
    { label: 'Export…', action: 'dataset.export', windows: ['dataset'], keywords: ['csv', 'excel', 'stata'] },
    SEPARATOR,
    {
      label: 'File Information',
      windows: ['dataset'],
      items: [
        { label: 'Working File', action: 'dataset.describe', keywords: ['dictionary', 'codebook'] },
        { label: 'External File…', action: 'dataset.describeExternal' },
      ],
    },
    { label: 'Rename Dataset…', action: 'dataset.rename', windows: ['dataset'] },
    { label: 'Print…', action: 'file.print', shortcut: 'Mod+P', windows: ['syntax'] },
    SEPARATOR,
    { label: 'Close', action: 'window.close', shortcut: 'Mod+W' },
    { label: 'Quit', action: 'application.quit', shortcut: 'Mod+Q', keywords: ['exit'] },
  ],
};
