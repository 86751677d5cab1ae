#!/usr/bin/env node
// Opens the application in Electron, or where that cannot be done, serves it to a browser.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { version } from '../../package.json';
import { ROOT_FOLDER } from '../app/installation';
import { electronFlags, findElectron, hasDisplay, type Obstacle } from './find-electron';

const USAGE = `Usage: ogive-desktop [OPTION...] [FILE...]
Opens Ogive with the given data, syntax and output files.

  --browser   serve the windows to a web browser on this machine, and print the address
  --version   print the version
  --help      print this text`;

/** An Electron that fails this soon never came up. */
const STARTUP_MS = 5000;

async function runInBrowser(files: readonly string[], why?: Obstacle): Promise<void> {
  if (why) console.log(`${why.obstacle}, so Ogive runs in your web browser instead.`);
  if (why?.remedy) console.log(why.remedy);
  const { serveToBrowser } = await import('../browser/browser-shell');
  console.log(`Open ${await serveToBrowser(files)}`);
}

function runInElectron(binary: string, files: readonly string[]): void {
  const started = Date.now();
  // Some editors' terminals set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [...electronFlags(), ROOT_FOLDER, ...files], { stdio: 'inherit', env });
  child.on('exit', (status, signal) => {
    const failed = status !== 0 && !['SIGINT', 'SIGTERM', 'SIGKILL'].includes(signal ?? '');
    if (failed && Date.now() - started < STARTUP_MS) void runInBrowser(files, { obstacle: 'Electron did not start' });
    else process.exitCode = status ?? 1;
  });
}

async function main(words: readonly string[]): Promise<void> {
  const options = words.filter((word) => word.startsWith('-'));
  const files = words.filter((word) => !word.startsWith('-')).map((file) => path.resolve(file));
  if (options.includes('--help')) return console.log(USAGE);
  if (options.includes('--version')) return console.log(`ogive-desktop ${version}`);
  const unknown = options.find((option) => option !== '--browser');
  if (unknown) throw new Error(`There is no option ${unknown}. See ogive-desktop --help.`);
  if (options.length > 0) return runInBrowser(files);
  if (!hasDisplay()) return runInBrowser(files, { obstacle: 'There is no display' });
  const found = findElectron(() => console.log('Downloading Electron, which is needed only once.'));
  return 'binary' in found ? runInElectron(found.binary, files) : runInBrowser(files, found);
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(`ogive-desktop: ${error.message}`);
  process.exit(1);
});
