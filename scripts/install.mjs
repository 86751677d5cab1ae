// Installs the dependencies, unless they are there already. It uses nothing but Node, since it runs on a fresh clone.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');

const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(ROOT, ...parts), 'utf8'));

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  const names = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });
  return names.every((name) => {
    const folder = `node_modules/${name}`;
    return (
      fs.existsSync(path.join(ROOT, folder)) && readJson(folder, 'package.json').version === packages[folder].version
    );
  });
}

if (!isInstalled()) {
  console.log('Installing the dependencies.');
  // No dependency needs an install script. Electron fetches its binary when it is first used.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit' }).status ?? 1;
}
