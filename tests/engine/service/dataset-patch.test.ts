import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DatasetMirror } from '../../../engine/service/dataset-patch';
import { createVariable } from '../../../engine/values/variable';
import { anyChange, blank, contentOf } from './datasets';

test('two mirrors agree after any changes sent either way', () => {
  const property = fc.property(fc.array(fc.tuple(anyChange, fc.nat(1)), { maxLength: 12 }), (steps) => {
    const mirrors = [new DatasetMirror(), new DatasetMirror()];
    const datasets = [blank(), blank()];
    for (const [change, side] of steps) {
      datasets[side] = change(datasets[side]);
      datasets[1 - side] = mirrors[1 - side].unpack(structuredClone(mirrors[side].pack(datasets[side])));
      expect(contentOf(datasets[1 - side])).toEqual(contentOf(datasets[side]));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('what is unchanged is not sent again', () => {
  const [a, b] = [createVariable('a'), createVariable('b')];
  const mirror = new DatasetMirror();
  const first = blank().withValues([[a, new Float64Array(6)]]);
  mirror.pack(first);
  expect(mirror.pack(first)).toBeUndefined();
  const patch = mirror.pack(first.withValues([[b, new Float64Array(6)]]));
  expect([patch.dictionary.variables, patch.columns.get(a.id)]).toEqual([[a.id, b], null]);
});
