// Builds the unpacked Linux application, checks its fuses, and runs the main job in it, from inside its archive.
// Build first. An argument names the folder of a runtime to pack in place of the one that package.json names.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');
const BINARY = path.join(ROOT, 'release/linux-unpacked/ogive-desktop');
const CONFIG = path.join(ROOT, 'release/tested.yml');
const options = { cwd: ROOT, stdio: 'inherit' };

/** In Electron's binary this is followed by a version, a length, and a digit for each fuse. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
const FUSES = {
  runAsNode: 0,
  cookieEncryption: 1,
  nodeOptions: 0,
  inspectArguments: 1,
  archiveIntegrity: 1,
  onlyFromArchive: 1,
  ownSnapshot: 0,
  fileProtocolPrivileges: 0,
};

function fusesOf(file) {
  const bytes = fs.readFileSync(file);
  const at = bytes.indexOf(FUSE_MARK) + FUSE_MARK.length + 2;
  return [...bytes.toString('latin1', at, at + bytes[at - 1])].map(Number).slice(0, Object.keys(FUSES).length);
}

const runtime = process.argv[2];
const expected = Object.values(FUSES).slice(0, runtime && fusesOf(path.join(runtime, 'electron')).length);

// Playwright drives the main process through its inspector, which the fuses of a release shut off.
let config = fs.readFileSync(path.join(ROOT, 'electron-builder.yml'), 'utf8');
assert.match(config, /InspectArguments: false/);
config = config.replace('InspectArguments: false', 'InspectArguments: true');
// Older runtimes lack the last fuse.
if (expected.length < Object.keys(FUSES).length) config = config.replace(/.*grantFileProtocol.*/, '');
if (runtime) config += `electronDist: ${JSON.stringify(runtime)}\n`;
fs.mkdirSync(path.dirname(CONFIG), { recursive: true });
fs.writeFileSync(CONFIG, config);

const flags = ['--linux', 'dir', '--config', CONFIG];
execFileSync(process.execPath, ['node_modules/electron-builder/cli.js', ...flags], options);
assert.deepEqual(fusesOf(BINARY), expected);
execFileSync(process.execPath, ['scripts/test-windows.mjs', 'tests/e2e/main-job.spec.ts'], {
  ...options,
  env: { ...process.env, OGIVE_SHELL: 'electron', OGIVE_PACKAGED: BINARY },
});
