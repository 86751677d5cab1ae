import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../engine/commands/registry';
import { logText } from '../../engine/output/item';
import { scratchFolder } from '../support/run';
import { readSamples } from './corpus';
import { Fault, inspectItem } from './inspect';
import { EXTREMES, TARGETS } from './protocol';
import { Sandbox } from './sandbox';

const CORPUS = path.resolve('tests/fuzz/corpus');
const SAMPLES = ['commands', 'procedures', 'situations', 'macros', 'matrix'].flatMap((name) =>
  readSamples(CORPUS, name),
);

test('the corpus uses every command', () => {
  const text = `\n${SAMPLES.join('\n')}`;
  expect(Object.keys(COMMANDS).filter((name) => !text.includes(`\n${name}`))).toEqual([]);
});

test('the corpus is valid before it is mutated, apart from what SAFER forbids', async () => {
  const sandbox = await Sandbox.create(scratchFolder(), CORPUS);
  const errors: string[] = [];
  for (const sample of SAMPLES) errors.push(...(await sandbox.run(`${sample}\n`)));
  expect(errors).toEqual(Array(3).fill(expect.stringContaining('while SAFER is on')));
});

test('fuzzed syntax cannot name a file outside its folder', async () => {
  const folder = scratchFolder();
  const sandbox = await Sandbox.create(folder, CORPUS);
  expect(await sandbox.run(`SAVE OUTFILE='${path.join(folder, 'out.sav')}'.`)).toEqual([
    expect.stringContaining('outside'),
  ]);
});

test('a leaked NaN is a fault', () => {
  expect(() => inspectItem(logText('The mean is NaN.'))).toThrow(Fault);
});

function fuzz(...options: string[]) {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['scripts/fuzz.mjs', ...options], {
    encoding: 'utf8',
  });
  expect(stdout + stderr).not.toContain('FAULT');
  expect(status).toBe(0);
  return stdout;
}

test('extreme requests are refused, done or stoppable', { timeout: 600_000 }, () => {
  const count = readSamples(CORPUS, EXTREMES).length;
  expect(fuzz(`--target=${EXTREMES}`, '--first=0', `--cases=${count}`)).toContain(`${EXTREMES}: ${count} cases`);
});

test('a seeded run finds no fault', { timeout: 600_000 }, () => {
  const report = fuzz('--first=1', '--cases=1800');
  for (const target of TARGETS) expect(report).toMatch(new RegExp(`^${target}: \\d{3,} cases, \\d{2,} accepted`, 'm'));
});
