import { somePreferences, ZOOM_STEPS } from '../preferences';
import type { MainActions } from './action';

/** The zoom one step up or down, or the usual one for 0. */
function zoomAfter(zoom: number, step: unknown): number | undefined {
  return step === 0 ? 100 : ZOOM_STEPS[ZOOM_STEPS.indexOf(zoom) + Number(step)];
}

export const windowActions: MainActions = {
  'window.close': { run: (window) => window.close() },
  'window.start': { run: ({ application }) => application.showStart() },
  'window.minimizeAll': {
    run: ({ application }) => application.windows.forEach(({ frame }) => frame.native?.minimize()),
  },
  'window.show': {
    state: (window, id) => ({ enabled: true, checked: window.id === id }),
    run: ({ application }, id) => application.windows.find((window) => window.id === id)?.bringToFront(),
  },
  'application.quit': { run: ({ application }) => application.quit() },
  'view.theme': {
    state: ({ application }, theme) => ({ enabled: true, checked: application.preferences.current.theme === theme }),
    run({ application }, theme) {
      const changes = { theme };
      if (somePreferences(changes)) application.changePreferences(changes);
    },
  },
  'view.zoom': {
    run({ application }, step) {
      const zoom = zoomAfter(application.preferences.current.zoom, step);
      if (zoom) application.changePreferences({ zoom });
    },
  },
};
