// Installs Ogive in scratch folders as a user would, from a tarball and from a git URL, and runs every program.
// Build first. The git route installs the commit that is checked out, without any uncommitted change.
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const ROOT = path.resolve(import.meta.dirname, '..');
const NPM_FLAGS = '--prefer-offline --no-audit --no-fund --loglevel=error';
const DESKTOP_TIMEOUT_MS = 120_000;

// The mean of 2, 4 and 9 is 5.
const JOB = `DATA LIST FREE /score.
BEGIN DATA
2 4 9
END DATA.
SAVE OUTFILE='scores.sav'.
DESCRIPTIVES score.
GRAPH /HISTOGRAM=score.
`;

const API_USE = `require('ogive')
  .runSyntax("GET FILE='scores.sav'.\\nCOMPUTE score = score * 2.\\nSAVE OUTFILE='doubled.sav'.")
  .then(() => require('ogive').readDataset('doubled.sav'))
  .then((data) => console.log(JSON.stringify(Array.from(data.variables[0].values))));`;

/** Through the shell, since npm and the installed programs are .cmd files on Windows. */
const shell = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function checkEngine(folder) {
  const run = (command) => shell(path.join('node_modules', '.bin', command), folder);
  const read = (name) => fs.readFileSync(path.join(folder, name), 'latin1');
  fs.writeFileSync(path.join(folder, 'job.sps'), JOB);
  run('ogive -o results.csv -o results.pdf -o results.docx job.sps');
  assert.match(read('results.csv'), /^score,3,5\.00,/m);
  assert.match(read('results.pdf'), /^%PDF-.*Arimo/s);
  assert.match(read('results.docx'), /^PK.*\.png/s);
  run('ogive-convert scores.sav scores.xls');
  run('ogive-convert scores.xls scores.csv');
  assert.deepEqual(read('scores.csv').match(/\d+/g), ['2', '4', '9']);
  assert.match(run('ogive-dump-sav scores.sav'), /SCORE/);
  assert.match(run('ogive-desktop --version'), /^ogive-desktop \d/);
  assert.equal(execFileSync(process.execPath, ['-e', API_USE], { cwd: folder, encoding: 'utf8' }).trim(), '[4,8,18]');
  assert.ok(fs.existsSync(path.join(folder, 'node_modules/ogive/dist/types/api.d.ts')));
}

/** The desktop serves its first window, and that window's script. */
async function checkDesktop(folder) {
  const launcher = path.join(folder, 'node_modules/ogive/dist/main/ogive-desktop.js');
  const home = path.join(folder, 'home');
  const desktop = spawn(process.execPath, [launcher, '--browser'], {
    cwd: folder,
    env: { ...process.env, OGIVE_USER_DATA: home },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: DESKTOP_TIMEOUT_MS,
  });
  const ended = once(desktop, 'exit');
  try {
    const { value: line = '' } = await createInterface(desktop.stdout)[Symbol.asyncIterator]().next();
    assert.match(line, /^Open http:\/\/127\.0\.0\.1:/);
    const page = await fetch(line.slice('Open '.length));
    const scripts = [...(await page.text()).matchAll(/<script[^>]* src="([^"]+)"/g)];
    assert.ok(page.ok && scripts.length, `The desktop's page did not load (status ${page.status}).`);
    for (const [, source] of scripts) {
      const script = await fetch(new URL(source, page.url));
      await script.arrayBuffer();
      assert.ok(script.ok, `${source} is not served.`);
    }
  } finally {
    desktop.kill();
    await ended;
  }
}

/** The launcher asks for Electron, and takes one that is installed beside it. Node stands in for its binary. */
function checkElectronSearch(folder) {
  const search = "JSON.stringify(require('./node_modules/ogive/dist/main/find-electron.js').findElectron())";
  const options = { cwd: folder, env: { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: '' } };
  const find = () => JSON.parse(execFileSync(process.execPath, ['-p', search], options));
  assert.match(find().remedy, /npm install electron@\d/);
  fs.mkdirSync(path.join(folder, 'node_modules/electron'));
  fs.writeFileSync(path.join(folder, 'node_modules/electron/index.js'), 'module.exports = process.execPath;');
  assert.deepEqual(find(), { binary: process.execPath });
}

const ROUTES = {
  tarball(scratch) {
    shell(`npm pack ${NPM_FLAGS} --ignore-scripts --pack-destination "${scratch}"`, ROOT);
    const tarball = fs.readdirSync(scratch).find((name) => name.endsWith('.tgz'));
    return path.join(scratch, tarball);
  },
  git(scratch) {
    // A clone of our own has a branch, which a CI checkout may lack.
    const clone = path.join(scratch, 'ogive.git');
    execFileSync('git', ['init', '--quiet', '--bare', '--initial-branch=main', clone]);
    execFileSync('git', ['fetch', '--quiet', '--update-shallow', ROOT, 'HEAD:main'], { cwd: clone });
    return `git+${pathToFileURL(clone)}`;
  },
};

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-install-'));
try {
  for (const route of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROUTES)) {
    const folder = path.join(scratch, `from ${route}`);
    fs.mkdirSync(folder);
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
    shell(`npm install ${NPM_FLAGS} "${ROUTES[route](scratch)}"`, folder);
    checkEngine(folder);
    await checkDesktop(folder);
    checkElectronSearch(folder);
    console.log(`Installed from ${route}: every program works.`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
