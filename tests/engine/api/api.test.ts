// Uses the built package as another program would. The example's values are worked out by hand.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readDataset, runSyntax, writeDataset } from '../../../engine/api/api';
import { scratchFolder } from '../../support/run';

test('the example in the docs prints what it says', () => {
  const [, example] = /```js\n(.*?)```/s.exec(fs.readFileSync('docs/api.md', 'utf8'))!;
  const cwd = scratchFolder({ 'example.mjs': example });
  fs.mkdirSync(path.join(cwd, 'node_modules'));
  fs.symlinkSync(path.resolve('.'), path.join(cwd, 'node_modules/ogive'), 'junction');
  const printed = execFileSync(process.execPath, ['example.mjs'], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect(printed.trim().split('\n')).toEqual([...example.matchAll(/; \/\/ (.*)/g)].map(([, comment]) => comment));
});

test('a dataset keeps its description through a file', async () => {
  const variables = [
    { name: 'w', values: [1, 2], format: 'F4.1', label: 'Weight', missingRange: [-Infinity, 0], measure: 'scale' },
    { name: 'town', values: ['Zürich', ''], format: 'A7', valueLabels: [['Zürich', 'ZH']], missingValues: [''] },
  ];
  const file = path.join(scratchFolder(), 'a.sav');
  await writeDataset({ variables, weight: 'w' }, file);
  expect(await readDataset(file)).toMatchObject({ variables, weight: 'w' });
});

test('a string is as wide as its labelled and missing values, up to the limit', async () => {
  const answer = { name: 'answer', values: ['n'], valueLabels: [['no', 'Refused']], missingValues: ['n/a'] };
  const file = path.join(scratchFolder(), 'a.sav');
  await writeDataset({ variables: [answer] }, file);
  expect((await readDataset(file)).variables).toMatchObject([{ ...answer, format: 'A3' }]);
  const variables = [{ name: 'essay', values: ['x'.repeat(32_768)] }];
  await expect(writeDataset({ variables }, file)).rejects.toThrow('32768 bytes. The most is 32767.');
});

test('mistakes are reported by name', async () => {
  const data = { variables: [{ name: 'x', values: [1, 'a'] }] };
  await expect(runSyntax('LIST.', { data })).rejects.toThrow('Variable "x" holds strings, but has the value 1.');
  expect(await runSyntax("HOST COMMAND=['echo'].", { safer: true })).toMatchObject({
    ok: false,
    messages: [{ severity: 'error' }],
  });
});
