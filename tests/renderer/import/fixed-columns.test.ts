// The expected columns are counted by hand.
import { expect, test } from 'vitest';
import { columnsIn, fixedSyntax, proposeStarts, spansOf } from '../../../renderer/import/fixed-columns';
import { columnsOf } from '../../support/data-files';
import { run, scratchFolder } from '../../support/run';

test('the blanks between fields go to the one that can grow into them', () => {
  const lines = ['id  town    n   pay', ' 1  Lund    4    12', '22  Ystad   5   340'];
  expect(proposeStarts(lines.map((line) => columnsIn(line, 'UTF-8')))).toEqual([0, 4, 12, 13]);
});

test.each([
  ['UTF-8', 'utf8', '', '\t'],
  ['windows-1252', 'latin1', '', '\t'],
  ['UTF-16LE', 'utf16le', '\ufeff', ' '],
])('the ruler counts columns as GET DATA does in %s', async (encoding, nodeName, mark, gap) => {
  const line = `Åå${gap}ö7`;
  const folder = scratchFolder({ 'wave.dat': Buffer.from(`${mark}${line}\n`, nodeName) });
  const columns = columnsIn(line, encoding);
  const spans = spansOf([0, columns.indexOf('ö'), columns.indexOf('7')], columns.length);
  const fields = spans.map(([start, end], i) => ({ name: `v${i}`, start, end, type: 'AUTO' }));
  const { session } = await run(
    fixedSyntax({ file: 'wave.dat', encoding, firstCase: 1, decimal: '.' }, fields),
    folder,
  );
  expect(columnsOf(session.readData())).toEqual({ v0: ['Åå'], v1: ['ö'], v2: [7] });
});
