import { version } from '../../../package.json';
import { resolveMenus } from '../menus/resolve';
import type { WindowState } from '../protocol/windows';
import { SAMPLES } from '../samples';
import type { AppWindow } from './app-window';

export function windowState(window: AppWindow): WindowState {
  const { application, id, kind, title, path, dirty, fault } = window;
  return {
    id,
    kind,
    title,
    path,
    dirty,
    fault,
    version,
    shell: application.shell.name,
    menus: resolveMenus(window),
    datasets: application.datasets.map(({ id, name = '', title, progress }) => ({ window: id, name, title, progress })),
    activeDataset: application.activeDataset?.id,
    preferences: application.preferences.current,
    recentFiles: application.recentFiles.list(),
    samples: SAMPLES,
    backups: application.abandonedBackups,
  };
}
