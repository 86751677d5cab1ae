// Runs the built program. The flags mean what chapter 3 of the PSPP manual says.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ProgressLine } from '../../../engine/cli/progress-line';
import { complete, isComplete } from '../../../engine/cli/prompt';
import { inlineData, run, scratchFolder } from '../../support/run';

function ogive(args: string[], files: Record<string, string> = {}, input = '') {
  const cwd = scratchFolder(files);
  const result = spawnSync(process.execPath, [path.resolve('dist/engine/ogive.js'), ...args], {
    cwd,
    input,
    encoding: 'utf8',
  });
  return { ...result, read: (name: string) => fs.readFileSync(path.join(cwd, name), 'utf8') };
}

test('reads standard input and writes CSV', () => {
  const { stdout, status } = ogive(['-rO', 'format=csv'], {}, `${inlineData({ x: [7] })}LIST.`);
  expect([stdout, status]).toEqual(['Table: Data List\nx\n7\n', 0]);
});

test('writes files, shows messages on the terminal, and exits 1 after an error', () => {
  const result = ogive(['-o', 'out.csv', '--output=out.txt', 'a.sps'], { rc: "ECHO 'first'.", 'a.sps': 'ZZZZ.' });
  expect(result.status).toBe(1);
  expect(result.stdout).toBe('a.sps:1.1-1.4: error: There is no command "ZZZZ".\n');
  expect([result.read('out.csv'), result.read('out.txt')]).toEqual(
    Array(2).fill(expect.stringMatching(/^first.*ZZZZ/s)),
  );
});

test('--no-output with an error file prints nothing', () => {
  const result = ogive(['--no-output', '-e', 'errors.log', '-s', 'a.sps', 'none.sps'], {
    'a.sps': "HOST COMMAND=['echo'].",
  });
  expect(result.stdout).toBe('');
  expect(result.read('errors.log')).toMatch(/SAFER.*\n.*"none.sps": there is no such file/);
});

test('a wrong flag gets one line', () => {
  expect(ogive(['--ouput=x'])).toMatchObject({
    status: 1,
    stderr: 'ogive: There is no option --ouput. Did you mean "--output"?\n',
  });
});

test('the prompt waits for whole commands and blocks', () => {
  const texts = ['LIST\n', 'LIST.\n', 'BEGIN DATA.\n1.\n', 'DO REPEAT a=1.\nLIST.\n', 'DO REPEAT a=1.\nEND REPEAT.\n'];
  expect(texts.map(isComplete)).toEqual([false, true, false, false, true]);
});

test('the prompt completes commands, subcommands and variables', async () => {
  const { session } = await run(inlineData({ income: [1] }));
  expect(await complete('sort c', session)).toEqual([['SORT CASES'], 'sort c']);
  expect(await complete('SET /mxl', session)).toEqual([['MXLOOPS'], 'mxl']);
  expect(await complete('SORT CASES BY in', session)).toEqual([['income'], 'in']);
});

test('progress shows only for long work', () => {
  const written: string[] = [];
  const line = new ProgressLine((text) => written.push(text));
  line.update('SORT CASES', 0.1);
  line.update('SORT CASES', 0.5, Date.now() + 2000);
  expect(written).toEqual([expect.stringContaining('SORT CASES [############............] 50%')]);
});
