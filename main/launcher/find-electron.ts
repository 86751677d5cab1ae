import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { devDependencies } from '../../package.json';
import { ROOT_FOLDER } from '../app/installation';

/** Electron's package downloads its binary on first use, which may never end behind a firewall. */
const DOWNLOAD_TIMEOUT_MS = 180_000;

const INSTALL_ADVICE =
  `For windows of its own, run "npm install electron@${devDependencies.electron}" where you installed Ogive ` +
  '(with --global if Ogive has that), and start it again.';

export interface Obstacle {
  readonly obstacle: string;
  readonly remedy?: string;
}

export type ElectronSearch = { readonly binary: string } | Obstacle;

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Chromium refuses to start as root with its sandbox on, as it would in most containers. */
export function electronFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** The package that is installed with Ogive or beside it. */
function electronPackage(): string | undefined {
  try {
    return createRequire(path.join(ROOT_FOLDER, 'package.json')).resolve('electron');
  } catch {
    return undefined;
  }
}

function locateBinary(onDownload?: () => void): ElectronSearch {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override && process.platform === 'linux') return { binary: path.join(override, 'electron') };
  const entry = electronPackage();
  if (!entry) return { obstacle: 'Electron is not installed', remedy: INSTALL_ADVICE };
  if (!fs.existsSync(path.join(path.dirname(entry), 'path.txt'))) onDownload?.();
  // In a process of its own, so that a failed download prints nothing here.
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', entry], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  if (status === 0) return { binary: stdout.trim().split(/\r?\n/).at(-1)! };
  return { obstacle: "Electron's binary could not be downloaded", remedy: 'Behind a firewall, set ELECTRON_MIRROR.' };
}

export function findElectron(onDownload?: () => void): ElectronSearch {
  const found = locateBinary(onDownload);
  if (!('binary' in found)) return found;
  const { binary } = found;
  // As plain Node it needs no display, but still loads every system library.
  const { status } = spawnSync(binary, ['-e', ''], { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } });
  return status === 0 ? { binary } : { obstacle: 'Electron cannot run on this system' };
}
