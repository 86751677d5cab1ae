// Builds the unpacked Linux application and runs the main job in it, from inside its archive. Build first.
// Arguments go to electron-builder, as in `-c.electronDist=FOLDER`.
import { execFileSync } from 'node:child_process';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');
const options = { cwd: ROOT, stdio: 'inherit' };

// Playwright drives the main process through its inspector, which the fuses of a release shut off.
const flags = ['--linux', 'dir', '-c.electronFuses.enableNodeCliInspectArguments=true', ...process.argv.slice(2)];
execFileSync(process.execPath, ['node_modules/electron-builder/cli.js', ...flags], options);
execFileSync(process.execPath, ['scripts/test-windows.mjs', 'tests/e2e/main-job.spec.ts'], {
  ...options,
  env: {
    ...process.env,
    OGIVE_SHELL: 'electron',
    OGIVE_PACKAGED: path.join(ROOT, 'release/linux-unpacked/ogive-desktop'),
  },
});
