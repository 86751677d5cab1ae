// Expected bytes come from Python's str.encode.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import '../../../engine/files/text/code-pages';
import {
  byteLength,
  canEncode,
  canonicalEncoding,
  decodeText,
  encodeText,
  fitString,
  padString,
} from '../../../engine/values/encoding';

test.each([
  ['é€😀', 'UTF-8', 'c3a9e282acf09f9880'],
  ['é€', 'windows-1252', 'e980'],
  ['Да', 'windows-1251', 'c4e0'],
  ['a日本', 'Shift_JIS', '6193fa967b'],
  ['Az 9', 'IBM037', 'c1a940f9'],
])('"%s" in %s', (text, encoding, hex) => {
  expect(Buffer.from(encodeText(text, encoding)).toString('hex')).toBe(hex);
  expect(decodeText(Buffer.from(hex, 'hex'), encoding)).toBe(text);
  expect(byteLength(text, encoding)).toBe(hex.length / 2);
});

test.each(['UTF-8', 'windows-1252', 'windows-1253', 'US-ASCII', 'IBM037'])('any bytes survive %s', (encoding) => {
  const property = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
    const text = decodeText(bytes, encoding);
    expect([...encodeText(text, encoding)]).toEqual([...bytes]);
    expect(byteLength(text, encoding)).toBe(bytes.length);
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});

test('strings are cut between characters', () => {
  expect(fitString('a 😀', 5, 'UTF-8')).toBe('a');
  expect(fitString('日本語', 5, 'Shift_JIS')).toBe('日本');
  expect(padString('éé', 3, 'UTF-8')).toBe('é ');
});

test('a character that an encoding lacks is noticed', () => {
  expect([canEncode('é?', 'windows-1252'), canEncode('Ж', 'windows-1252')]).toEqual([true, false]);
});

test.each([
  ['utf8', 'UTF-8'],
  ['CP1250', 'windows-1250'],
  ['latin1', 'ISO-8859-1'],
  ['de_DE.ISO-8859-15@euro', 'ISO-8859-15'],
  ['ru_RU', 'windows-1251'],
  ['Japanese', 'Shift_JIS'],
  ['cp850', 'IBM850'],
  ['klingon', undefined],
])('%s names %s', (name, encoding) => expect(canonicalEncoding(name)).toBe(encoding));
