import { expect, test } from 'vitest';
import { History } from '../../../engine/service/history';
import { createVariable } from '../../../engine/values/variable';
import { blank } from './datasets';

const x = createVariable('x');
/** Six doubles: 48 bytes. */
const filled = (value: number) => ({ dataset: blank().withValues([[x, new Float64Array(6).fill(value + 0.5)]]) });

function opened(maxBytes?: number) {
  const history = new History(undefined, maxBytes);
  history.reset(filled(0), { path: 'a.sav', changed: false });
  return history;
}

test('is clean exactly at the version that was saved', () => {
  const history = opened();
  history.commit('One', filled(1));
  const saved = history.current;
  history.commit('Two', filled(2));
  history.markSaved(saved, 'b.sav');
  const states = [1, 2, 3].map(() => {
    const state = [history.undoLabel, history.dirty, history.current.home.path];
    history.step(-1);
    return state;
  });
  expect(states).toEqual([
    ['Two', true, 'b.sav'],
    ['One', false, 'b.sav'],
    [undefined, true, 'b.sav'],
  ]);
});

test('a new change ends what could be redone', () => {
  const history = opened();
  history.commit('One', filled(1));
  history.step(-1);
  expect(history.redoLabel).toBe('One');
  history.commit('Other', filled(2));
  expect(history.redoLabel).toBeUndefined();
});

test('data that replace a file’s have no file, until that is undone', () => {
  const history = opened();
  history.commit('DATA LIST', filled(1), { changed: true });
  expect([history.current.home.path, history.dirty]).toEqual([undefined, true]);
  history.step(-1);
  expect([history.current.home.path, history.dirty]).toEqual(['a.sav', false]);
});

test.each([
  [100, 2],
  [1, 1],
])('with room for %i bytes, %i steps can be undone', (maxBytes, steps) => {
  const history = opened(maxBytes);
  for (let i = 1; i <= 5; i++) history.commit('Fill', filled(i));
  while (history.undoLabel) history.step(-1);
  expect(history.current.dataset.value(x, 0)).toBe(5.5 - steps);
});
