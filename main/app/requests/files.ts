import fs from 'node:fs/promises';
import path from 'node:path';
import { listOf, oneOf, optional, shape, text, type Check } from '../../../engine/service/checks';
import type { Handlers } from '../../../engine/service/dispatch';
import { UserError } from '../../../engine/values/user-error';
import { chooseFile } from '../choose-file';
import { runImport } from '../import-data';
import { openFiles } from '../open-files';
import type { FileFilter, FileRequests, FolderListing } from '../protocol/files';
import type { AppWindow } from '../windows/app-window';

const absolutePath: Check<string> = (value): value is string => text(value) && path.isAbsolute(value);

async function listFolder(name: string, sender: AppWindow): Promise<FolderListing> {
  if (sender.frame.native) throw new UserError('Folders are listed only for the file chooser of the fallback shell.');
  const folder = path.resolve(name);
  const found = await fs.readdir(folder, { withFileTypes: true }).catch(() => {
    throw new UserError(`The folder "${folder}" cannot be read.`);
  });
  const entries = [];
  for (const entry of found.filter(({ name }) => !name.startsWith('.'))) {
    const target = entry.isSymbolicLink() ? await fs.stat(path.join(folder, entry.name)).catch(() => entry) : entry;
    entries.push({ name: entry.name, isFolder: target.isDirectory() });
  }
  entries.sort(
    (a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name, undefined, { numeric: true }),
  );
  const parent = path.dirname(folder);
  return { path: folder, parent: parent === folder ? undefined : parent, separator: path.sep, entries };
}

export const fileHandlers: Handlers<FileRequests, AppWindow> = {
  'files.choose': {
    params: shape({
      mode: oneOf('open', 'save'),
      title: text,
      filters: listOf(shape<FileFilter>({ name: text, extensions: listOf(text) })),
      suggestion: optional(text),
    }),
    handle: (choice, sender) => chooseFile(sender, choice),
  },
  'files.open': { params: listOf(absolutePath), handle: (files, sender) => openFiles(sender.application, files) },
  'files.import': { params: shape({ file: text, syntax: text }), handle: runImport },
  'files.list': { params: absolutePath, handle: listFolder },
};
