// Each fast path against the plain one, on seeded random input.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memorySource } from '../../../../engine/files/binary/byte-source';
import { profileText } from '../../../../engine/files/delimited/profile-text';
import { readDelimitedCases } from '../../../../engine/files/delimited/read-cases';
import { TextFile } from '../../../../engine/files/delimited/text-file';
import { dictionaryOf } from '../../../../engine/files/table/cell-reader';
import { ColumnProfile } from '../../../../engine/files/table/profile';
import { parseEncodingRequest } from '../../../../engine/files/text/detect-encoding';
import { format } from '../../../../engine/values/format';
import { DEFAULT_FORMAT_SETTINGS } from '../../../../engine/values/format-settings';
import { columnsOf } from '../../../support/data-files';

const SEEDED = { seed: 4, numRuns: 300 };
const fileOf = (text: string) => new TextFile(memorySource(Buffer.from(text), 'x'), parseEncodingRequest('UTF-8'));
const textOf = (characters: string, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength });

function read(text: string, types: string, delimiters = ',', skipEmptyRows = false) {
  const columns = [...types].map((type, i) => ({ name: `v${i}`, format: format(type as 'A' | 'F', 30) }));
  const warnings: string[] = [];
  const layout = { delimiters, quotes: '"', trimSpaces: false, firstCase: 1, skipEmptyRows };
  const plan = {
    ...layout,
    columns,
    formats: DEFAULT_FORMAT_SETTINGS,
    missingWords: [],
    warn: (message: string) => warnings.push(message),
  };
  return { data: columnsOf(readDelimitedCases(fileOf(text), dictionaryOf(columns), plan)), warnings };
}

test('the one-sweep reader agrees with the splitter, which a second delimiter forces', () => {
  const field = fc.oneof(textOf('0123456789', 18), textOf('0123456789.-', 6), textOf('1a ",\n\r', 4));
  const lines = fc.array(
    fc.array(field, { maxLength: 4 }).map((fields) => fields.join(',')),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(lines, fc.constantFrom('F', 'A', 'FFF', 'FAF', 'AFA'), fc.boolean(), (rows, types, skips) => {
      expect(read(rows.join('\n'), types, ',', skips)).toEqual(read(rows.join('\n'), types, ',~', skips));
    }),
    SEEDED,
  );
});

test('quoted line breaks and CRLF survive the seams between blocks', () => {
  const numbers = Array.from({ length: 40000 }, (_, i) => (i % 5000 ? i % 100 : i + 0.5));
  const { data, warnings } = read(numbers.map((n) => `${n},"é\r\n""${n}"""\r\n`).join(''), 'FA');
  expect(data).toEqual({ v0: numbers, v1: numbers.map((n) => `é\n"${n}"`) });
  expect(warnings).toEqual([]);
});

test('profiling bytes agrees with profiling text', () => {
  const summary = (profile: ColumnProfile) => ({
    counts: Array.from(profile.classes, (cells) => cells?.count),
    shapes: Object.values(profile.shapes).map(({ whole, decimals, isBare }) => [whole, decimals, isBare]),
    longest: profile.longest,
    isIdentifier: Boolean(profile.identifier),
  });
  fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^-?[0-9]{1,4}([.,][0-9]{1,4})?$/), { minLength: 1, maxLength: 30 }),
      (cells) => {
        const plain = new ColumnProfile();
        cells.forEach((cell, i) => plain.addText(cell, i + 1));
        const layout = { delimiters: ';', quotes: '', trimSpaces: false, firstCase: 1, skipEmptyRows: true };
        expect(summary(profileText(fileOf(cells.join('\n')), layout).columns[0])).toEqual(summary(plain));
      },
    ),
    SEEDED,
  );
});
