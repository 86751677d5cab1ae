import { app, BrowserWindow, nativeTheme, utilityProcess } from 'electron';
import type { Child, ChildListener, Shell } from '../app/shell';
import { BlankWindow } from './blank-window';
import { ElectronWindow } from './electron-window';
import { Standby } from './standby';

function fork(script: string, listener: ChildListener): Child {
  const child = utilityProcess.fork(script, [], { serviceName: 'Ogive engine', stdio: 'inherit' });
  child.on('message', (message: unknown) => listener.message(message));
  child.on('exit', () => listener.exited());
  return {
    send: (envelope) => child.postMessage(envelope),
    // A process cannot be killed before it has started.
    kill: () => void (child.pid === undefined ? child.once('spawn', () => child.kill()) : child.kill()),
  };
}

export function createElectronShell(): Shell {
  let zoom = 1;
  const windows = new Standby((lost) => {
    const blank = new BlankWindow('dataset');
    blank.whenLost(lost);
    return blank;
  });
  return {
    name: 'electron',
    userDataFolder: app.getPath('userData'),
    openWindow: ({ kind, place }, listener) => new ElectronWindow(kind, place, listener, () => zoom, windows.take()),
    fork,
    applyPreferences(preferences) {
      nativeTheme.themeSource = preferences.theme;
      zoom = preferences.zoom / 100;
      for (const window of BrowserWindow.getAllWindows()) window.webContents.setZoomFactor(zoom);
    },
    exit: () => app.exit(0),
  };
}
