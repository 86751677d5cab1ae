import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundleForNode, ROOT } from '../../../../scripts/build-engine.mjs';
import { pdfPages, scratchFolder } from '../readers';

const scratch = scratchFolder();

test('the bundle finds its fonts, and loads every format without requiring an ES module', async () => {
  const folder = path.join(ROOT, 'dist', 'export-test');
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  await bundleForNode(
    { formats: 'engine/output/drivers/formats.ts', open: 'engine/output/drivers/open-driver.ts' },
    'export-test',
  );
  const script = `(async () => {
    for (const { load } of require('./formats').OUTPUT_FORMATS) await load();
    const driver = await require('./open').openDriver({ file: process.argv[1], options: {} }, console.error);
    driver.write({ kind: 'text', role: 'note', text: 'Ελλάδα' });
    await driver.close();
  })()`;
  execFileSync(process.execPath, ['--no-experimental-require-module', '-e', script, scratch('a.pdf')], { cwd: folder });
  expect(pdfPages(fs.readFileSync(scratch('a.pdf')))[0]).toContain('Ελλάδα');
});
