// Each case passes a limit of docs/limits.md. The expected figures are that page's.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readDataFile } from '../../engine/files/registry';
import { parseSpv } from '../../engine/output/drivers/spv/read-spv';
import { attempt, inlineData, scratchFolder } from '../support/run';

const PAGE = fs.readFileSync('docs/limits.md', 'utf8');

const nested = (depth: number, inner: string) => `${'('.repeat(depth)}${inner}${')'.repeat(depth)}`;
const matrix = (body: string) => `MATRIX.\n${body}\nEND MATRIX.`;
const macro = (body: string) => `DEFINE !m ()\n${body}\n!ENDDEFINE.\n!m.`;
const manyCases = (count: number) =>
  `INPUT PROGRAM.\nLOOP a = 1 TO ${count}.\nCOMPUTE b = a.\nEND CASE.\nEND LOOP.\nEND FILE.\nEND INPUT PROGRAM.\n`;

function expectRefusal(message: string | undefined, limit: number) {
  expect(message?.replace(/(?<=\d),(?=\d)/g, '')).toMatch(new RegExp(`[a-z] ${limit}\\b`));
  expect(PAGE).toContain(` ${limit.toLocaleString('en')} `);
}

test.each([
  ['an expression', 100, `COMPUTE x = ${nested(5000, '1')}.`],
  ['DO IF', 100, 'DO IF x.\n'.repeat(101)],
  ['groups of formats', 32, `PRINT /x ${nested(5000, 'F1')}.`],
  ['CTABLES parentheses', 100, `CTABLES /TABLE ${nested(5000, 'x')}.`],
  ['a matrix expression', 200, matrix(`COMPUTE a = ${nested(5000, '1')}.`)],
  ['matrix blocks', 1000, matrix('DO IF 1.\n'.repeat(1001) + 'END IF.\n'.repeat(1001))],
  ['PRESERVE', 100, 'PRESERVE.\n'.repeat(101)],
  ['macro calls', 50, macro('!m')],
  ["a macro's body", 200, macro('!IF (1) !THEN '.repeat(5000))],
  ['macro work', 2_000_000, macro(`${'!DO !i = 1 !TO 999 '.repeat(3)}${'!DOEND '.repeat(3)}`)],
  ['macro text', 1_048_576, macro('!LET !a = x !DO !i = 1 !TO 99 !LET !a = !CONCAT(!a, !a) !DOEND')],
  ['DO REPEAT', 100_000, 'DO REPEAT n = 1 TO 100001.\nEND REPEAT.'],
  ['string width', 32_767, 'STRING s (A32768).'],
  ['a name', 64, `NUMERIC ${'n'.repeat(65)}.`],
  ['variables', 1_000_000, 'NUMERIC v1 TO v1000001.'],
  ['variables in several ranges', 1_000_000, 'NUMERIC u1 TO u9 v1 TO v999999.'],
  ['FLIP', 100_000, `${manyCases(100_001)}FLIP.`],
  ['CASESTOVARS', 100_000, `${manyCases(100_001)}COMPUTE b = 1.\nCASESTOVARS /ID=b.`],
  ['VECTOR', 32_767, 'VECTOR v(32768).'],
  ['a matrix', 134_217_728, matrix('COMPUTE a = IDENT(20000).')],
  ['CROSSTABS', 2_000_000, `${manyCases(1500)}CROSSTABS a BY b.`],
  ['CTABLES', 2_000_000, `${manyCases(1500)}CTABLES /TABLE a [C] BY b [C].`],
  ['MULT RESPONSE', 1_000_000, `${manyCases(2)}MULT RESPONSE VARIABLES=a b (1, 1001) /TABLES=a BY b.`],
  ['LIST', 2_000_000, `${manyCases(2001)}NUMERIC v1 TO v1000.\nLIST.`],
  ['CORRELATIONS', 250_000, 'NUMERIC v1 TO v501.\nCORRELATIONS v1 TO v501.'],
  ['a line of PRINT', 1_000_000, 'PRINT /x 1000001-1000008.'],
  ['matrix PRINT', 5_000_000, matrix('PRINT MAKE(5001, 1000, 0).')],
])('%s beyond %i', async (_, limit, syntax) => {
  expectRefusal((await attempt(`${inlineData({ x: [1] })}${syntax}`)).errors[0], limit);
});

test('a weight', async () => {
  const { errors } = await attempt(`${inlineData({ w: [1e308, 1e308] })}WEIGHT BY w.\nDESCRIPTIVES w.`);
  expect(errors).toEqual([expect.stringContaining('The most is 1e+100.')]);
});

test('inserted files', async () => {
  const chain = Array.from({ length: 102 }, (_, i) => [`${i}.sps`, `INSERT FILE='${i + 1}.sps'.`]);
  const folder = scratchFolder({ ...Object.fromEntries(chain), 'self.sps': "INSERT FILE='self.sps'." });
  const { errors } = await attempt("INSERT FILE='0.sps'.\nINSERT FILE='self.sps'.", folder);
  expectRefusal(errors[0], 100);
  expect(errors[1]).toContain('would never end');
});

const workbook = (sheet: string) =>
  gzipSync(Buffer.from(`<gnm:Workbook><gnm:Sheet><gnm:Name>S</gnm:Name>${sheet}</gnm:Sheet></gnm:Workbook>`));
const cell = (row: number, column: number) => `<gnm:Cell Row="${row}" Col="${column}" ValueType="40">1</gnm:Cell>`;

/** An archive of one member that claims to unpack to a thousand times its size, about the most that deflate can. */
function claiming(member: string, size: number) {
  const bytes = Buffer.from(zipSync({ [member]: randomBytes(Math.ceil(size / 1000)) }));
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['inflation', 800, 'a.ods', claiming('content.xml', 2 ** 27)],
  ['XML', 256, 'a.gnumeric', workbook('<a>'.repeat(300))],
  ['rows', 16_777_216, 'a.gnumeric', workbook(cell(2 ** 24, 0))],
  ['columns', 16_384, 'a.gnumeric', workbook(cell(0, 2 ** 14))],
  ['fields', 100_000, 'a.csv', Buffer.from(`${'1,'.repeat(100_001)}1\n`.repeat(2))],
])('%s beyond %i in a file', async (_, limit, name, bytes) => {
  const file = path.join(scratchFolder({ [name]: bytes }), name);
  const outcome = await readDataFile(file, { warn() {}, note() {} }).then(
    () => 'It was read.',
    (error) => error.message,
  );
  expectRefusal(outcome, limit);
});

test('an output file that would unpack too far', () => {
  expect(() => parseSpv(claiming('outputViewer0.xml', 2 ** 29), 'a.spv')).toThrow('more than 400 MB each or 1024 MB');
});
