import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Snapshot } from '../../../engine/service/snapshot';
import { createVariable } from '../../../engine/values/variable';
import { scratchFolder } from '../../support/run';
import { anyChange, blank, contentOf } from './datasets';

const packSizes = (folder) =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.pack'))
    .map((name) => fs.statSync(path.join(folder, name)).size)
    .sort((a, b) => a - b);

const [a, b] = [createVariable('a'), createVariable('b')];
const halves = Float64Array.of(0.5, 1.5, 2.5, 3.5, 4.5, 5.5);
const ones = new Float64Array(6).fill(1);

test('reads back the last of any series of versions', async () => {
  const property = fc.asyncProperty(fc.array(anyChange, { minLength: 1, maxLength: 6 }), async (changes) => {
    const snapshot = new Snapshot(scratchFolder());
    let dataset = blank();
    for (const change of changes) await snapshot.write((dataset = change(dataset)));
    expect(contentOf((await new Snapshot(snapshot.folder).read()).dataset)).toEqual(contentOf(dataset));
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

test('writes only new chunks, also after being read, and drops packs that are out of use', async () => {
  const folder = scratchFolder();
  await new Snapshot(folder).write(blank().withValues([[a, halves]]));
  const snapshot = new Snapshot(folder);
  const both = (await snapshot.read()).dataset.withValues([[b, ones]]);
  await snapshot.write(both);
  // Six values of one byte, and six of eight.
  expect(packSizes(folder)).toEqual([6, 48]);
  await snapshot.write(both.withDictionary(both.dictionary.remove([a])));
  expect(packSizes(folder)).toEqual([6]);
});

test('refuses a pack that is cut short, and a later format', async () => {
  const folder = scratchFolder();
  await new Snapshot(folder).write(blank().withValues([[a, halves]]));
  fs.truncateSync(
    path.join(
      folder,
      fs.readdirSync(folder).find((name) => name.endsWith('.pack')),
    ),
    40,
  );
  await expect(new Snapshot(folder).read()).rejects.toThrow('cut short');
  fs.writeFileSync(path.join(folder, 'dataset.json'), '{"version": 99}');
  await expect(new Snapshot(folder).read()).rejects.toThrow('later version');
});

// Written out by hand, so that a change to the format that would strand users' backups fails here.
test('opens version 1 of the format', async () => {
  const variable = (id, name, width, format, labels) =>
    `{"id":${id},"name":"${name}","width":${width},"print":${format},"write":${format},"valueLabels":{"$":"Map","v":${labels}},
      "missing":{"values":[]},"measure":"nominal","role":"input","alignment":"left","displayWidth":8,"attributes":{"$":"Map","v":[]}}`;
  const folder = scratchFolder({
    'dataset.json': `{"version":1,"hadPending":false,"blockLengths":[2],
      "columns":[[["p",0,"byte"]],[["p",2,"text",[2,5,false]]]],
      "dictionary":{"properties":{"encoding":"UTF-8","weightId":1},"variables":[
        ${variable(1, 'n', 0, '{"type":"F","width":8,"decimals":2}', '[[7,"Seven"]]')},
        ${variable(2, 's', 3, '{"type":"A","width":3,"decimals":0}', '[]')}]}}`,
    'p.pack': Buffer.from([107, 255, 1, 0, 0, 0, 2, 0, 0, 0, 5, 0, 0, 0, ...Buffer.from('noyes')]),
  });
  const { dataset } = await new Snapshot(folder).read();
  const [n, s] = dataset.dictionary.variables;
  expect([[...dataset.values(n)], dataset.values(s)]).toEqual([
    [7, NaN],
    ['yes', 'no'],
  ]);
  expect([n.valueLabels.get(7), dataset.dictionary.properties.weightId]).toEqual(['Seven', n.id]);
});
