// Where the application's own files lie, and the only way that a page can read any of them.
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

// Bundles lie in dist/main.
const DIST = path.dirname(__dirname);
const PAGES = path.join(DIST, 'renderer');

export const ROOT_FOLDER = path.dirname(DIST);
export const ASSETS_FOLDER = path.join(ROOT_FOLDER, 'assets');
export const ENGINE_SCRIPT = path.join(DIST, 'engine', 'service.js');
export const PRELOAD_SCRIPT = path.join(DIST, 'bridges', 'preload.js');
export const PAGE_BRIDGE_SCRIPT = path.join(DIST, 'bridges', 'page-bridge.js');

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Both shells use the folder that Electron would choose, so each finds the other's preferences and backups. */
export function userDataFolder(): string {
  const { OGIVE_USER_DATA, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (OGIVE_USER_DATA) return path.resolve(OGIVE_USER_DATA);
  if (process.platform === 'win32') return path.join(APPDATA ?? os.homedir(), 'Ogive');
  if (process.platform === 'darwin') return path.join(os.homedir(), 'Library', 'Application Support', 'Ogive');
  return path.join(XDG_CONFIG_HOME || path.join(os.homedir(), '.config'), 'Ogive');
}

/** A desktop starts an application in the root or in the application's own folder, where no user keeps files. */
export function workingFolder(): string {
  const folder = process.cwd();
  return folder === path.parse(folder).root || folder === path.dirname(process.execPath) ? os.homedir() : folder;
}

/** `connection` is the one address that a page may talk to. */
export function pageHeaders(fileName: string, connection = "'none'"): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    // CodeMirror and the floating menus write styles of their own.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    `connect-src ${connection}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    'Content-Type': CONTENT_TYPES[path.extname(fileName)] ?? 'application/octet-stream',
    'Content-Security-Policy': policy.join('; '),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cross-Origin-Resource-Policy': 'same-origin',
  };
}

/** One of the windows' built files. They lie in one flat folder, so a name can never lead out of it. */
export async function readPageFile(name: string): Promise<Buffer<ArrayBuffer> | undefined> {
  if (!/^\w[\w.-]*$/.test(name)) return undefined;
  return fs.readFile(path.join(PAGES, name)).catch(() => undefined);
}
