// Expected outlines are worked by hand.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY_DOCUMENT } from '../../../engine/output/document';
import { OUTPUT_FORMATS } from '../../../engine/output/drivers/formats';
import { plainText } from '../../../engine/output/layout';
import { bodyOf, currentGrid, windowRow } from '../../../renderer/output/items/table-window';
import { insertAfter, moveBy, moveTo, pieceOf, piecesOf } from '../../../renderer/output/model/arrange';
import { Arrival } from '../../../renderer/output/model/arrival';
import { allRows, rowLabel } from '../../../renderer/output/model/rows';
import { rowMatches } from '../../../renderer/output/model/search';
import { EXPORT_FORMATS } from '../../../renderer/output/paper/export-formats';
import { run } from '../../support/run';

const PLAIN = { outputLook: 'default', outputDecimals: 'auto' } as const;
const DATA = 'DATA LIST LIST NOTABLE /a b x.\nBEGIN DATA\n1 1 1\n1 2 2\n2 1 4\n2 2 4\n3 1 5\n3 2 9\nEND DATA.\n';

const from = (id: number, command: string, ...labels: string[]) =>
  labels.map((label) => ({
    item: { kind: 'text', role: 'log', text: label, label },
    origin: { id, command, syntax: '' },
  }));
const arrival = (id: string, more = {}) =>
  new Arrival({ id, dataset: 1, datasetTitle: 'data', reopen: { action: 'dialog.means' }, ...more });
const outline = (document) =>
  allRows(document)
    .map((row) => (row.entry && row.group.origin ? '-' : '') + rowLabel(row))
    .join(' ');
const idOf = (document, label: string) => allRows(document).find((row) => rowLabel(row) === label).id;
const note = (text: string) => [pieceOf({ kind: 'text', role: 'note', text })];
const sample = () =>
  arrival('second').add(
    arrival('first').add(EMPTY_DOCUMENT, from(0, 'MEANS', 'a', 'b'), PLAIN),
    from(0, 'LIST', 'c', 'd'),
    PLAIN,
  );

test('a command that spans batches is one analysis, and its lines are one text', () => {
  const running = arrival('run');
  const first = running.add(EMPTY_DOCUMENT, from(0, 'PRINT', 'a', 'a'), PLAIN);
  const document = running.add(first, [...from(0, 'PRINT', 'a', 'b'), ...from(1, 'PRINT', 'c')], PLAIN);
  expect(outline(document)).toBe('Print -a -b Print -c');
  expect(document.groups[0].entries[0].item.text).toBe('a\na\na');
});

test('an analysis that is run again takes the old one’s place and keeps the notes in it', () => {
  const noted = insertAfter(sample(), note('mine'), idOf(sample(), 'a'));
  expect(outline(noted)).toBe('Means -a -mine -b List -c -d');
  const again = arrival('third', { replaces: 'first' });
  const document = again.add(again.add(noted, from(0, 'MEANS', 'e'), PLAIN), from(1, 'GRAPH', 'f'), PLAIN);
  expect(outline(document)).toBe('Means -e Graph -f mine List -c -d');
});

test('a pasted copy of an analysis is not replaced with its original', () => {
  const copied = insertAfter(sample(), piecesOf(sample(), new Set([idOf(sample(), 'Means')])));
  const document = arrival('third', { replaces: 'first' }).add(copied, from(0, 'MEANS', 'e'), PLAIN);
  expect(outline(document)).toBe('Means -e List -c -d Means -a -b');
});

test('entries move within, between and out of analyses', () => {
  const document = sample();
  const [a, b, c, list] = ['a', 'b', 'c', 'List'].map((label) => idOf(document, label));
  expect(outline(moveBy(document, a, 1))).toBe('Means -b -a List -c -d');
  expect(outline(moveBy(document, b, 1))).toBe('Means -a b List -c -d');
  expect(outline(moveBy(document, list, -1))).toBe('List -c -d Means -a -b');
  expect(outline(moveTo(document, new Set([a, b]), { id: c, side: 'after' }))).toBe('List -c -a -b -d');
  expect(outline(moveTo(document, new Set([list]), { id: a, side: 'before' }))).toBe('List -c -d Means -a -b');
});

test('no series of moves loses an entry or gives an id twice', () => {
  const step = fc.tuple(
    fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
    fc.nat(),
    fc.constantFrom('before', 'after', -1, 1),
  );
  const property = fc.property(fc.array(step), (steps) => {
    let document = sample();
    for (const [picks, target, how] of steps) {
      const ids = allRows(document).map(({ id }) => id);
      const chosen = picks.map((pick) => ids[pick % ids.length]);
      document =
        typeof how === 'number'
          ? moveBy(document, chosen[0], how)
          : moveTo(document, new Set(chosen), { id: ids[target % ids.length], side: how });
    }
    const entries = document.groups.flatMap((group) => group.entries);
    expect(entries.map(({ item }) => item.text).sort()).toEqual(['a', 'b', 'c', 'd']);
    const ids = [...document.groups, ...entries].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });
  fc.assert(property, { seed: 7 });
});

test('the preferred decimals reach statistics but not counts or significances, and search finds what is shown', async () => {
  const { items } = await run(`${DATA}T-TEST /TESTVAL=0 /VARIABLES=x.`);
  const entries = items.map((item) => ({ item, origin: { id: 0, command: 'T-TEST', syntax: '' } }));
  const document = arrival('run').add(EMPTY_DOCUMENT, entries, { outputLook: 'apa', outputDecimals: 5 });
  const [, statistics, tests] = allRows(document);
  const lastRow = ({ entry }) =>
    currentGrid(entry.item)
      .cellsInRow(currentGrid(entry.item).rowCount - 1)
      .map(plainText);
  expect(document.look).toBe('apa');
  expect(lastRow(statistics).slice(0, 3)).toEqual(['x', '6', '4.16667']);
  expect(lastRow(tests)[3]).toMatch(/^\.\d{3}$/);
  expect(['4.16667', 'std. dev', 'absent'].map((words) => rowMatches(statistics, words))).toEqual([true, true, false]);
});

test('any window onto a table is covered by its cells exactly once', async () => {
  const { items } = await run(`${DATA}CROSSTABS a BY x BY b /CELLS=COUNT ROW.`);
  const grid = currentGrid(items.at(-1));
  const body = bodyOf(grid);
  const span = ({ from, to }) =>
    fc
      .tuple(fc.integer({ min: from, max: to - 1 }), fc.integer({ min: 1, max: 6 }))
      .map(([start, length]) => ({ from: start, to: Math.min(to, start + length) }));
  const places = (from: number, length: number) => Array.from({ length }, (_, i) => from + i);
  const property = fc.property(span(body.rows), span(body.columns), (rows, columns) => {
    const shownRows = [...places(0, grid.headingRows), ...places(rows.from, rows.to - rows.from)];
    const shownColumns = [...places(0, grid.headingColumns), ...places(columns.from, columns.to - columns.from)];
    const covered = shownRows
      .flatMap((row) => windowRow(grid, row, { rows, columns }))
      .flatMap((cell) =>
        places(cell.row, cell.rowSpan).flatMap((r) =>
          places(cell.column, cell.columnSpan).map((c) => `${r} ${c} ${cell.text}`),
        ),
      );
    const wanted = shownRows.flatMap((r) => shownColumns.map((c) => `${r} ${c} ${grid.cellAt(r, c).text}`));
    expect(covered.sort()).toEqual(wanted.sort());
  });
  fc.assert(property, { seed: 7 });
});

test('the Export dialog offers every format under its usual extension', () => {
  const usual = (formats) => formats.map(({ name, extensions }) => `${name} ${extensions[0]}`).sort();
  expect(usual(EXPORT_FORMATS)).toEqual(usual(OUTPUT_FORMATS));
});
