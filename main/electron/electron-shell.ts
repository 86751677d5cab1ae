import { app, BrowserWindow, nativeTheme } from 'electron';
import { ENGINE_SCRIPT } from '../app/installation';
import type { Shell } from '../app/shell';
import { BlankWindow } from './blank-window';
import { ElectronWindow } from './electron-window';
import { EngineProcess } from './engine-process';
import { Standby } from './standby';

export function createElectronShell(): Shell {
  let zoom = 1;
  const windows = new Standby((lost) => {
    const blank = new BlankWindow('dataset');
    blank.whenLost(lost);
    return blank;
  });
  const engines = new Standby((exited) => new EngineProcess(ENGINE_SCRIPT, { message() {}, exited }));
  engines.prepare();
  return {
    name: 'electron',
    userDataFolder: app.getPath('userData'),
    openWindow: ({ kind, place }, listener) => new ElectronWindow(kind, place, listener, () => zoom, windows.take()),
    fork(script, listener) {
      const standby = script === ENGINE_SCRIPT ? engines.take() : undefined;
      return standby ? Object.assign(standby, { listener }) : new EngineProcess(script, listener);
    },
    applyPreferences(preferences) {
      nativeTheme.themeSource = preferences.theme;
      zoom = preferences.zoom / 100;
      for (const window of BrowserWindow.getAllWindows()) window.webContents.setZoomFactor(zoom);
    },
    exit: () => app.exit(0),
  };
}
