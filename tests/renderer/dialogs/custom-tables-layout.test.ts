import { expect, test } from 'vitest';
import { EMPTY_LAYOUT, insert, move, remove, shift } from '../../../renderer/dialogs/analyze/custom-tables/layout';

const layout = { ...EMPTY_LAYOUT, rows: [['a'], ['b', 'c']], columns: [['d']] };
const at = (line: number, depth?: number) => ({ axis: 'rows', line, depth }) as const;

test('nesting several variables makes a line for each', () => {
  expect(insert(layout, ['x', 'b', 'y'], at(1, 1)).rows).toEqual([['a'], ['b', 'x', 'c'], ['b', 'y', 'c']]);
});

test('a move lands where it was aimed, though it empties a line above', () => {
  expect(move(layout, at(0, 0), at(1, 2)).rows).toEqual([['b', 'c', 'a']]);
  expect(move(layout, at(0, 0), at(2)).rows).toEqual([['b', 'c'], ['a']]);
  expect(move(layout, at(1, 0), at(1, 2)).rows).toEqual([['a'], ['c', 'b']]);
  expect(move(layout, at(0, 0), at(0, 1))).toEqual(layout);
});

test('removing closes the gap, and shifting stops at the ends', () => {
  expect(remove(layout, at(0, 0)).rows).toEqual([['b', 'c']]);
  expect(shift(layout, at(1, 1), { depth: 1 })).toBeUndefined();
  expect(shift(layout, at(1, 1), { line: -1 })).toEqual([{ ...layout, rows: [['b', 'c'], ['a']] }, at(0, 1)]);
});
