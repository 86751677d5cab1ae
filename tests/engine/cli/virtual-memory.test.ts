import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';

test.runIf(process.platform === 'linux')('under a limit on virtual memory, the error names a remedy that works', () => {
  const command = [
    '-c',
    'ulimit -v 6000000 && exec "$@"',
    'sh',
    process.execPath,
    path.resolve('dist/engine/ogive.js'),
  ];
  const input = 'DATA LIST FREE /x.\nBEGIN DATA\n1 2 6\nEND DATA.\nDESCRIPTIVES x.\n';
  const run = (NODE_OPTIONS) =>
    spawnSync('sh', [...command, '-O', 'format=csv'], {
      input,
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS },
    });
  const [, remedy] = /NODE_OPTIONS=([\w-]+)/.exec(run('').stdout);
  expect(run(remedy).stdout).toContain('x,3,3.00,');
});
