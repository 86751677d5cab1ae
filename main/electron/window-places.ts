// Where new windows go. Each kind opens at the size that the user last gave one.
import path from 'node:path';
import { app, BrowserWindow, screen, type Rectangle } from 'electron';
import { count, shape } from '../../engine/service/checks';
import type { WindowKind } from '../app/protocol/windows';
import { readStoredFile, writeStoredFile } from '../app/stored-file';

type Size = Pick<Rectangle, 'width' | 'height'>;

const FORMAT_VERSION = 1;
const CASCADE_STEP = 28;
const CASCADE_PLACES = 6;
const USUAL_SIZES: Readonly<Record<WindowKind, Size>> = {
  start: { width: 900, height: 620 },
  dataset: { width: 1200, height: 780 },
  syntax: { width: 1080, height: 720 },
  output: { width: 1100, height: 780 },
  help: { width: 1000, height: 720 },
};

const isSize = shape<Size>({ width: count, height: count });
const sizesFile = (): string => path.join(app.getPath('userData'), 'window-sizes.json');

/** Each new window lies a step from the one before, so that it hides none completely. */
export function placeWindow(kind: WindowKind): Rectangle {
  const stored = readStoredFile(sizesFile())?.[kind];
  const size = isSize(stored) ? stored : USUAL_SIZES[kind];
  const area = screen.getDisplayNearestPoint(screen.getCursorScreenPoint()).workArea;
  const width = Math.min(size.width, area.width);
  const height = Math.min(size.height, area.height);
  const shift =
    (BrowserWindow.getAllWindows().filter((window) => window.isVisible()).length % CASCADE_PLACES) * CASCADE_STEP;
  const offset = (room: number): number => Math.min(room, Math.round(room / 2) + shift);
  return { width, height, x: area.x + offset(area.width - width), y: area.y + offset(area.height - height) };
}

export function rememberSize(kind: WindowKind, { width, height }: Size): void {
  try {
    writeStoredFile(sizesFile(), FORMAT_VERSION, { ...readStoredFile(sizesFile()), [kind]: { width, height } });
  } catch {
    // Not worth keeping a window open for.
  }
}
