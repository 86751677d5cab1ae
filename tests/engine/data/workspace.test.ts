// Results with data spilled to disk are compared with those of the same job in memory.
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { resetWorkspace } from '../../../engine/data/workspace';
import { run, scratchFolder, type Run } from '../../support/run';

// Test files share modules, so a small workspace would outlive this one.
afterEach(() => resetWorkspace(Infinity, () => 0));

const MAKE = `SET SEED=7.
INPUT PROGRAM.
STRING town (A8).
LOOP id = 1 TO 40000.
COMPUTE g = TRUNC(UNIFORM(300)).
COMPUTE x = NORMAL(1).
COMPUTE town = CONCAT('é', STRING(MOD(id, 97), N2)).
END CASE.
END LOOP.
END FILE.
END INPUT PROGRAM.
EXECUTE.
`;
const JOB = `COMPUTE y = 2 * x + g.
SELECT IF g > 5.
SORT CASES BY town (D) x.
AGGREGATE /BREAK=g /m=MEAN(y).
FREQUENCIES town g.
REGRESSION /VARIABLES=x m /DEPENDENT=y.
SAVE OUTFILE='out.sav'.
GET FILE='out.sav'.`;

const outcome = (result: Run) => ({
  tables: result.tables().map(({ table }) => [...table.cells.values()]),
  columns: ['id', 'town', 'm'].map((name) => result.column(name).join()),
});

test('a small workspace changes no result, and leaves no file', async () => {
  const folder = scratchFolder();
  const spilled = await run(`SET WORKSPACE=200.\n${MAKE}${JOB}`, folder);
  expect(spilled.session.readData().bytesInMemory).toBeLessThanOrEqual(200 * 1024);
  const whole = await run(MAKE + JOB, folder);
  expect(whole.session.readData().bytesInMemory).toBeGreaterThan(1_000_000);
  expect(outcome(spilled)).toEqual(outcome(whole));
  expect(fs.readdirSync(path.dirname(folder)).filter((name) => name.startsWith(`ogive-${process.pid}-`))).toEqual([]);
});

test('a full temporary disk is a clear error, and the data stay whole', async () => {
  const result = await run(`SET WORKSPACE=200.\n${MAKE}`);
  const before = result.column('x').join();
  const write = vi.spyOn(fs, 'writeSync').mockImplementation(() => {
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  });
  await result.more('SORT CASES BY x.').finally(() => write.mockRestore());
  expect(result.errors).toEqual([expect.stringMatching(/temporary folder ".*" is full/)]);
  expect(result.column('x').join()).toBe(before);
});
