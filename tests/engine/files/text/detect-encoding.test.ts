// The files are made with Node's own encoders.
import { expect, test } from 'vitest';
import { decodeTextFile, parseEncodingRequest } from '../../../../engine/files/text/detect-encoding';

const TEXT = 'café 1\nthé 2\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['windows-1252', Buffer.from(TEXT, 'latin1')],
])('finds %s', (encoding, bytes) => {
  expect(decodeTextFile(bytes)).toMatchObject({ encoding, text: TEXT, isGuess: encoding === 'windows-1252' });
});

test('a named code page serves text that is not Unicode', () => {
  const request = parseEncodingRequest('Auto,cp1251');
  expect(decodeTextFile(Buffer.from([0xc4, 0xe0]), request)).toMatchObject({ text: 'Да', isGuess: false });
  expect(decodeTextFile(Buffer.from('Да'), request).text).toBe('Да');
});

test('an unknown encoding is refused by name', () => {
  expect(() => parseEncodingRequest('utf-9')).toThrow(/"utf-9" is not a known/);
});
