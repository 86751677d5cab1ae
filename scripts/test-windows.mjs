// Runs the window tests: in Electron where it can run, and otherwise through the fallback shell in headless Chromium.
// OGIVE_SHELL=electron or OGIVE_SHELL=browser insists on one. Arguments go to Playwright. Build first.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { findElectron, hasDisplay } = require('../dist/main/find-electron.js');

const VIRTUAL_DISPLAY = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1440x900x24'];

function chooseElectron() {
  if (process.env.OGIVE_SHELL === 'browser') return { obstacle: 'OGIVE_SHELL asks for it' };
  if (!hasDisplay() && spawnSync('xvfb-run', ['--help']).error) return { obstacle: 'There is no display' };
  return process.env.OGIVE_PACKAGED ? { binary: process.env.OGIVE_PACKAGED } : findElectron();
}

const { binary, obstacle } = chooseElectron();
if (!binary && process.env.OGIVE_SHELL === 'electron') {
  console.error(`The window tests cannot run in Electron. ${obstacle}.`);
  process.exit(1);
}
console.log(
  binary
    ? 'The window tests run in Electron.'
    : `The window tests run through the fallback shell in headless Chromium. ${obstacle}.`,
);
const [program, ...words] = [
  ...(binary && !hasDisplay() ? VIRTUAL_DISPLAY : []),
  process.execPath,
  require.resolve('@playwright/test/cli'),
  'test',
  ...process.argv.slice(2),
];
const env = { ...process.env, OGIVE_ELECTRON: binary ?? '' };
process.exitCode = spawnSync(program, words, { stdio: 'inherit', env }).status ?? 1;
