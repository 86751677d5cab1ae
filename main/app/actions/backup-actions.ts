import { UserError } from '../../../engine/values/user-error';
import type { Application } from '../application';
import type { Backup } from '../recovery/backup-store';
import type { AppWindow } from '../windows/app-window';
import { DatasetWindow } from '../windows/dataset-window';
import type { DocumentWindow } from '../windows/document-window';
import { OutputWindow } from '../windows/output-window';
import { SyntaxWindow } from '../windows/syntax-window';
import type { MainActions } from './action';

function findBackup(application: Application, id: unknown): Backup {
  application.findBackups();
  const backup = application.abandonedBackups.find((candidate) => candidate.id === id);
  if (!backup) throw new UserError('That backup has been restored or discarded already.');
  return backup;
}

function windowFor(application: Application, backup: Backup): DocumentWindow {
  const options = { backup, place: 'hidden' } as const;
  if (backup.kind === 'syntax') return new SyntaxWindow(application, options);
  if (backup.kind === 'output') return new OutputWindow(application, options);
  const isFree = backup.name !== undefined && !application.datasetNamed(backup.name);
  return new DatasetWindow(application, { ...options, name: isFree ? backup.name : undefined });
}

async function restore({ application }: AppWindow, id: unknown): Promise<void> {
  const backup = findBackup(application, id);
  const window = windowFor(application, backup);
  application.findBackups();
  try {
    await window.restore(backup);
  } catch (error) {
    await window.destroy('keep');
    throw error;
  }
  window.bringToFront();
  application.dismissStartFor(window);
}

async function discard(window: AppWindow, id: unknown): Promise<void> {
  const { application } = window;
  const answer = await window.ask('ask.confirm', {
    title: `Discard the unsaved work in ${findBackup(application, id).title}?`,
    message: 'This cannot be undone.',
    buttons: [{ id: 'discard', label: 'Discard', variant: 'danger' }],
  });
  if (!answer) return;
  application.backups.remove(findBackup(application, id).id);
  application.findBackups();
}

export const backupActions: MainActions = {
  'backup.restore': { run: restore },
  'backup.discard': { run: discard },
};
