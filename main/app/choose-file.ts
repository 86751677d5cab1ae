import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { matchesFilter } from './file-kinds';
import type { FileChoice } from './protocol/files';
import type { AppWindow } from './windows/app-window';

let lastFolder: string | undefined;

function startingFolder({ application, path: file }: AppWindow, suggestion: string | undefined): string {
  const candidates = [
    suggestion && path.isAbsolute(suggestion) ? path.dirname(suggestion) : undefined,
    lastFolder,
    file && path.dirname(file),
    application.recentFiles.list()[0]?.folder,
  ];
  return candidates.find((folder) => folder && fs.existsSync(folder)) ?? os.homedir();
}

async function mayReplace(window: AppWindow, file: string): Promise<boolean> {
  const answer = await window.ask('ask.confirm', {
    title: `Replace ${path.basename(file)}?`,
    message: 'There is already a file of that name.',
    detail: file,
    buttons: [{ id: 'replace', label: 'Replace', variant: 'danger' }],
  });
  return answer !== undefined;
}

export async function chooseFile(window: AppWindow, request: FileChoice): Promise<string | undefined> {
  const folder = startingFolder(window, request.suggestion);
  const choice = { ...request, suggestion: request.suggestion && path.basename(request.suggestion) };
  const { native } = window.frame;
  const answer = await (native ? native.chooseFile(choice, folder) : window.ask('ask.file', { ...choice, folder }));
  if (typeof answer !== 'string') return undefined;
  const chosen = path.resolve(folder, answer);
  lastFolder = path.dirname(chosen);
  if (choice.mode === 'open') return chosen;
  const file = matchesFilter(chosen, choice.filters) ? chosen : `${chosen}.${choice.filters[0].extensions[0]}`;
  // The system's chooser has asked already, but only about the name as it was typed.
  const isAgreed = (native && file === chosen) || !fs.existsSync(file) || (await mayReplace(window, file));
  return isAgreed ? file : undefined;
}
