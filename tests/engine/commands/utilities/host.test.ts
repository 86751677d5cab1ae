import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { decodePrinted } from '../../../../engine/commands/utilities/shell-process';
import { Interrupted, setProgressListener } from '../../../../engine/data/progress';
import { attempt, scratchFolder } from '../../../support/run';

afterEach(() => setProgressListener(undefined));

/** A program that counts in a file for as long as it lives. What follows it keeps the shell alive as its parent. */
function counter() {
  const folder = scratchFolder({
    'count.js': `console.log('begun');
      setInterval(() => require('fs').appendFileSync('count', 'x'), 5);
      setTimeout(process.exit, 60000);`,
  });
  const count = () => fs.statSync(path.join(folder, 'count'), { throwIfNoEntry: false })?.size ?? 0;
  const pause = () => new Promise((resolve) => setTimeout(resolve, 150));
  async function expectEnded() {
    await pause();
    const before = count();
    await pause();
    expect(count()).toBe(before);
  }
  return { folder, count, expectEnded, command: "HOST COMMAND=['node count.js && echo after']" };
}

test('Stop ends the program that HOST started', async () => {
  const { folder, count, expectEnded, command } = counter();
  setProgressListener(() => {
    if (count()) throw new Interrupted();
  });
  const result = await attempt(`${command}.\nECHO 'never'.`, folder);
  expect([result.notes, result.log]).toEqual([[expect.stringContaining('Stopped.')], '']);
  await expectEnded();
});

test('so does TIMELIMIT', async () => {
  const { folder, expectEnded, command } = counter();
  const { errors } = await attempt(`${command} TIMELIMIT=0.5.`, folder);
  expect(errors).toEqual([expect.stringContaining('was stopped at the time limit.')]);
  await expectEnded();
});

test("output that is not UTF-8 is read in the console's code page", () => {
  // The bytes are those of Python's codecs for these code pages.
  expect(decodePrinted(Buffer.from('477294e1650d0a', 'hex'), () => 850)).toBe('Größe\n');
  expect(decodePrinted(Buffer.from('84a0', 'hex'), () => 866)).toBe('Да');
  expect(decodePrinted(Buffer.from('Größe'), () => 850)).toBe('Größe');
});
