// Records that are written and read back must be the same, however the bytes fall into blocks.
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEncodingRequest } from '../../../../engine/files/text/detect-encoding';
import { openRecordReader, RecordReader } from '../../../../engine/files/text/record-reader';
import { decodeText } from '../../../../engine/values/encoding';
import { scratchFolder } from '../../../support/run';

function allRecords(reader) {
  const records = [];
  while (reader.next()) records.push(decodeText(reader.bytes, reader.encoding, reader.start, reader.end));
  reader.close();
  return records;
}

test.each([
  ['UTF-8', 'utf8'],
  ['UTF-16LE', 'utf16le'],
])('lines of %s survive any block size', (encoding, nodeName) => {
  const line = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '😀') });
  const property = fc.property(fc.array(line), fc.integer({ min: 1, max: 9 }), (lines, size) => {
    const bytes = Buffer.from(lines.map((text) => `${text}\n`).join(''), nodeName);
    let done = 0;
    const source = { read: () => bytes.subarray(done, (done += size)), progress: () => 0, close() {} };
    expect(allRecords(new RecordReader(source, { title: 'x', path: 'x' }, { encoding }))).toEqual(lines);
  });
  fc.assert(property, { seed: 13 });
});

test.each([
  ['UTF-8', 'utf8'],
  ['windows-1252', 'latin1'],
])('%s is found when the first accent comes late in a long file', (encoding, nodeName) => {
  const text = `${'x'.repeat(2 ** 19 - 1)}é\nend`;
  const file = path.join(scratchFolder({ long: Buffer.from(text, nodeName) }), 'long');
  const reader = openRecordReader({ title: 'long', path: file }, parseEncodingRequest());
  expect(reader.encoding).toBe(encoding);
  expect(allRecords(reader).join('\n') === text).toBe(true);
});
