// Random edits are made both through the engine's requests and on plain arrays, and then all undone and redone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createVariable } from '../../../../engine/values/variable';
import { cells, datasetOf, editorOf } from './editor';

type Column = { name: string; width: number; values: (number | string)[] };

const blank = ({ width }: Column) => (width ? '' : NaN);
const caseCount = (model: Column[]) => model[0]?.values.length ?? 0;
const stored = (column: Column, number: number) => (column.width ? `${number}` : number);

function addVariables(model: Column[], before: number, count: number) {
  const added: Column[] = [];
  for (let number = 1; added.length < count; number++) {
    const name = `VAR${`${number}`.padStart(5, '0')}`;
    if (!model.some((column) => column.name === name))
      added.push({ name, width: 0, values: Array(caseCount(model)).fill(NaN) });
  }
  model.splice(before, 0, ...added);
}

function grow(model: Column[], { bottom, right }) {
  addVariables(model, model.length, right - model.length);
  for (const column of model) while (column.values.length < bottom) column.values.push(blank(column));
}

function move<Item>(list: Item[], start: number, end: number, before: number) {
  const marked = list.map((item, index) => ({ item, place: index >= start && index < end ? before - 0.5 : index }));
  list.splice(0, list.length, ...marked.sort((a, b) => a.place - b.place).map(({ item }) => item));
}

function eachCell(
  model: Column[],
  { top, bottom, left, right },
  value: (column: Column, row: number, i: number) => number | string,
) {
  model.slice(left, right).forEach((column, i) => {
    for (let row = top; row < Math.min(bottom, column.values.length); row++) column.values[row] = value(column, row, i);
  });
}

/** Each changes the model, and gives the request that should do the same. */
const EDITS = {
  type(model, { range, number }) {
    const one = cells(range.top, range.left);
    grow(model, one);
    eachCell(model, one, (column) => stored(column, number));
    return ['edit.type', { range: one, text: `${number}` }];
  },
  paste(model, { range, number }) {
    const pasted = (row: number, i: number) => number + (row - range.top) * 3 + i;
    grow(model, range);
    eachCell(model, range, (column, row, i) => stored(column, pasted(row, i)));
    const columns = Array.from({ length: range.right - range.left }, (_, i) => ({
      cells: Array.from({ length: range.bottom - range.top }, (_, row) => `${pasted(range.top + row, i)}`),
    }));
    return ['edit.paste', { range: cells(range.top, range.left), columns }];
  },
  clear(model, { range }) {
    eachCell(model, range, blank);
    return ['edit.clear', range];
  },
  fillDown(model, { range }) {
    if (range.top >= caseCount(model)) return undefined;
    grow(model, { bottom: range.bottom, right: 0 });
    eachCell(model, range, (column) => column.values[range.top]);
    return ['edit.fillDown', range];
  },
  replace(model, { range, number }) {
    const wanted = model[range.left]?.values[range.top];
    if (wanted === undefined || wanted === '' || wanted !== wanted) return undefined;
    const all = cells(0, 0, caseCount(model), model.length);
    eachCell(model, all, (column, row) =>
      `${column.values[row]}` === `${wanted}` ? stored(column, number) : column.values[row],
    );
    const query = { text: `${wanted}`, wholeCell: true, matchCase: true, pattern: true, labels: false };
    return [
      'edit.replace',
      { query: { ...query, text: query.text.replace('.', '\\.') }, range: all, replacement: `${number}` },
    ];
  },
  insertCases(model, { range: { top, bottom } }) {
    if (!model.length) return undefined;
    for (const column of model) column.values.splice(top, 0, ...Array(bottom - top).fill(blank(column)));
    return ['edit.insertCases', { before: top, count: bottom - top }];
  },
  deleteCases(model, { range: { top, bottom } }) {
    for (const { values } of model) values.splice(top, bottom - top);
    return ['edit.deleteCases', { start: top, end: bottom }];
  },
  moveCases(model, { range: { top, bottom }, share }) {
    const before = Math.round(share * caseCount(model));
    for (const { values } of model) move(values, top, bottom, before);
    return ['edit.moveCases', { start: top, end: bottom, before }];
  },
  insertVariables(model, { range: { left, right } }) {
    addVariables(model, left, right - left);
    return ['edit.insertVariables', { before: left, count: right - left }];
  },
  deleteVariables(model, { range: { left, right } }, ids) {
    model.splice(left, right - left);
    return ['edit.deleteVariables', ids.slice(left, right)];
  },
  moveVariables(model, { range: { left, right }, share }) {
    const before = Math.round(share * model.length);
    move(model, left, right, before);
    return ['edit.moveVariables', { start: left, end: right, before }];
  },
  retype(model, { range: { left }, step }) {
    const column = model[left];
    if (!column) return undefined;
    column.values = column.values.map((value) =>
      column.width ? (value === '' ? NaN : Number(value)) : value === value ? `${value}` : '',
    );
    Object.assign(column, { width: column.width ? 0 : 12, name: `renamed${step}` });
    const format = column.width ? { type: 'A', width: 12, decimals: 0 } : { type: 'F', width: 8, decimals: 2 };
    return ['edit.variables', { label: 'Type', changes: [{ position: left, name: column.name, format }] }];
  },
};

const share = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);
const edit = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS)),
  row: fc.oneof(share, fc.constant(1)),
  column: share,
  share,
  height: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 400 })),
  width: fc.integer({ min: 1, max: 2 }),
  // One for each kind of chunk.
  number: fc.constantFrom(7, -3, 900, 70_000, 2.25),
});
const blockLengths = fc.array(fc.constantFrom(1, 5, 250, 300), { minLength: 1, maxLength: 4 });

test('random edits agree with a plain model, and undo takes every one back', () => {
  const property = fc.property(
    blockLengths,
    fc.array(edit, { minLength: 5, maxLength: 25, size: 'max' }),
    (blocks, edits) => {
      const rows = Array.from({ length: blocks.reduce((a, b) => a + b) }, (_, row) => row);
      const model: Column[] = [
        { name: 'id', width: 0, values: rows },
        { name: 'code', width: 0, values: rows.map((row) => (row % 7 ? row % 5 : NaN)) },
        { name: 'text', width: 12, values: rows.map((row) => (row % 4 ? `${row % 50}` : '')) },
      ];
      const editor = editorOf(
        datasetOf(
          model.map(({ name, width, values }) => [createVariable(name, width), [...values]]),
          blocks,
        ),
      );
      const { engine } = editor;
      const expected = () => JSON.stringify([caseCount(model), model]);
      const actual = ({ dataset } = engine) =>
        JSON.stringify([
          dataset.caseCount,
          dataset.dictionary.variables.map((each) => ({
            name: each.name,
            width: each.width,
            values: [...dataset.values(each)],
          })),
        ]);
      const states = [expected()];
      edits.forEach((each, step) => {
        const [top, left] = [
          Math.round(each.row * (caseCount(model) + 1)),
          Math.round(each.column * (model.length + 0.6)),
        ];
        const ids = engine.dataset.dictionary.variables.map(({ id }) => id);
        const request = EDITS[each.kind](
          model,
          { ...each, step, range: cells(top, left, each.height, each.width) },
          ids,
        );
        const version = engine.history.current.id;
        if (request) editor.call(...request);
        expect(actual()).toBe(expected());
        expect(engine.dataset.blockLengths).not.toContain(0);
        if (engine.history.current.id !== version) states.push(expected());
      });
      for (const state of states.slice(0, -1).reverse()) {
        editor.call('data.undo');
        expect(actual()).toBe(state);
      }
      expect([engine.history.undoLabel, engine.history.dirty]).toEqual([undefined, false]);
      for (const state of states.slice(1)) {
        editor.call('data.redo');
        expect(actual()).toBe(state);
      }
    },
  );
  fc.assert(property, { seed: 6, numRuns: 40 });
});
