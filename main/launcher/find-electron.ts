import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT_FOLDER } from '../app/installation';

/** Electron's package downloads its binary on first use, which may never end behind a firewall. */
const DOWNLOAD_TIMEOUT_MS = 180_000;

export type ElectronSearch = { readonly binary: string } | { readonly obstacle: string };

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Chromium refuses to start as root with its sandbox on, as it would in most containers. */
export function electronFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

function locateBinary(): string | undefined {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (override && process.platform === 'linux') return path.join(override, 'electron');
  // In a process of its own, so that a failed download prints nothing here.
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: ROOT_FOLDER,
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  return status === 0 ? stdout.trim().split(/\r?\n/).at(-1) : undefined;
}

export function findElectron(): ElectronSearch {
  const binary = locateBinary();
  if (!binary || !fs.existsSync(binary)) return { obstacle: "Electron's binary is not available" };
  // As plain Node it needs no display, but still loads every system library.
  const { status } = spawnSync(binary, ['-e', ''], { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } });
  return status === 0 ? { binary } : { obstacle: 'Electron cannot run on this system' };
}
