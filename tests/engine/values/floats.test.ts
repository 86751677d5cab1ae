import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floatSize, readFloat, readIbmFloat, writeFloat } from '../../../engine/values/floats';

function written(value, layout) {
  const bytes = Buffer.alloc(floatSize(layout));
  writeFloat(value, bytes, 0, layout);
  return bytes;
}

// Worked by hand: -118.625 is -0x0.76A times 16 squared, and 1 is binary 0.1 times 2.
test.each([
  [-118.625, 'ZS', 'c276a000'],
  [1, 'ZL', '4110000000000000'],
  [1, 'VF', '80400000'],
  [1, 'VD', '8040000000000000'],
  [1, 'VG', '1040000000000000'],
  [1, 'IDB', '3ff0000000000000'],
  [1, 'ISL', '0000803f'],
])('%d in %s is %s', (value, layout, hex) => {
  expect(written(value, layout).toString('hex')).toBe(hex);
  expect(readFloat(Buffer.from(hex, 'hex'), 0, layout)).toBe(value);
});

test('a shortened IBM number reads as if padded with zeros', () => {
  expect(readIbmFloat(Buffer.from('00c276a0ff', 'hex'), 1, 3)).toBe(-118.625);
});

test.each(['IDL', 'IDB', 'VD', 'VG', 'ZL'])('%s holds every double in its range, and the missing value', (layout) => {
  const property = fc.property(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), (value) => {
    expect(readFloat(written(-value, layout), 0, layout)).toBe(-value);
  });
  fc.assert(property, { seed: 7 });
  expect(readFloat(written(NaN, layout), 0, layout)).toBeNaN();
});
