// Whatever happens during a save, the user's file is the old one or the new one, whole.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { run, scratchFolder } from '../../support/run';

const OGIVE = path.resolve('dist/engine/ogive.js');
const OLD = 'What the file held before.';

const makeCases = (count: number) => `INPUT PROGRAM.
VECTOR x(10).
LOOP id = 1 TO ${count}.
LOOP #i = 1 TO 10.
COMPUTE x(#i) = UNIFORM(1).
END LOOP.
END CASE.
END LOOP.
END FILE.
END INPUT PROGRAM.
`;

const draftsIn = (folder: string) => fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'));

test.each([
  ['its first bytes', 1],
  ['half of its bytes', 12e6],
])('a SAVE that is killed after %s leaves a whole file, and the next save tidies up', async (_, bytes) => {
  const CASES = 300_000;
  const folder = scratchFolder({ 'data.sav': OLD, 'job.sps': `${makeCases(CASES)}SAVE OUTFILE='data.sav'.` });
  const file = path.join(folder, 'data.sav');
  const written = () =>
    Math.max(
      0,
      ...draftsIn(folder).map((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.size ?? 0),
    );
  // On a busy machine the save may end before the signal arrives, so it is tried until one is caught midway.
  for (let tries = 0; tries < 10 && !written(); tries++) {
    fs.writeFileSync(file, OLD);
    const child = spawn(process.execPath, [OGIVE, 'job.sps'], { cwd: folder, stdio: 'ignore' });
    const ended = once(child, 'exit');
    while (child.exitCode === null && child.signalCode === null && written() < bytes) await pause(1);
    child.kill('SIGKILL');
    await ended;
    if (!written()) expect((await run("GET FILE='data.sav'.", folder)).column('id').at(-1)).toBe(CASES);
  }
  expect(written()).toBeGreaterThanOrEqual(bytes);
  expect(fs.readFileSync(file, 'latin1')).toBe(OLD);
  await run(`${makeCases(1)}SAVE OUTFILE='data.sav'.`, folder);
  expect(draftsIn(folder)).toEqual([]);
});

// A limit on the size of files makes a write fail midway, as a full disk does.
test.skipIf(process.platform === 'win32')('every kind of save that runs out of room keeps the old file', () => {
  const translate = (file: string, type: string) => `SAVE TRANSLATE /OUTFILE='${file}' /TYPE=${type} /REPLACE.`;
  const saves = {
    'a.sav': "SAVE OUTFILE='a.sav'.",
    'a.zsav': "SAVE OUTFILE='a.zsav' /ZCOMPRESSED.",
    'a.por': "EXPORT OUTFILE='a.por'.",
    'a.csv': translate('a.csv', 'CSV'),
    'a.xlsx': translate('a.xlsx', 'XLSX'),
    'a.ods': translate('a.ods', 'ODS'),
    'a.dta': translate('a.dta', 'STATA'),
    'a.xpt': translate('a.xpt', 'SAS'),
    'a.spv': "LIST /CASES=500.\nOUTPUT SAVE OUTFILE='a.spv'.",
    'a.html': "OUTPUT EXPORT /HTML DOCUMENTFILE='a.html'.",
    'x.sav': "XSAVE OUTFILE='x.sav'.\nEXECUTE.\nCLEAR TRANSFORMATIONS.",
    'a.txt': "WRITE OUTFILE='a.txt' /ALL.\nEXECUTE.",
  };
  const names = Object.keys(saves);
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, OLD])));
  const { stdout, stderr, status } = spawnSync(
    'sh',
    ['-c', 'ulimit -f 16 && exec "$@"', 'sh', process.execPath, OGIVE, '-O', 'format=csv'],
    { cwd: folder, encoding: 'utf8', input: `${makeCases(1000)}${Object.values(saves).join('\n')}\n` },
  );
  const refused = [...(stdout + stderr).matchAll(/Cannot write "+.*?([\w.]+)"+: it is larger than this disk allows/g)];
  expect([...new Set(refused.map(([, name]) => name))]).toEqual(names);
  expect(status).toBe(1);
  for (const name of names) expect(fs.readFileSync(path.join(folder, name), 'latin1'), name).toBe(OLD);
  expect(draftsIn(folder)).toEqual([]);
});
