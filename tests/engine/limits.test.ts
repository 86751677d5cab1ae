// Each case passes a limit of docs/limits.md. The expected figures are that page's.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ByteReader } from '../../engine/files/binary/byte-reader';
import { readDataFile } from '../../engine/files/registry';
import { readXls } from '../../engine/files/spreadsheet/read-xls';
import { decodeSyntax } from '../../engine/files/syntax-file';
import { parseSpv } from '../../engine/output/drivers/spv/read-spv';
import { createVariable } from '../../engine/values/variable';
import { datasetOf, readBytes, writeBytes } from '../support/data-files';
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
  ['LAG', 1_000_000, 'COMPUTE y = LAG(x, 1000001).'],
  ['VECTOR', 32_767, 'VECTOR v(32768).'],
  ['a matrix', 134_217_728, matrix('COMPUTE a = IDENT(20000).')],
  ['CROSSTABS', 2_000_000, `${manyCases(1500)}CROSSTABS a BY b.`],
  ['CTABLES', 2_000_000, `${manyCases(1500)}CTABLES /TABLE a [C] BY b [C].`],
  ['MULT RESPONSE', 1_000_000, `${manyCases(2)}MULT RESPONSE VARIABLES=a b (1, 1001) /TABLES=a BY b.`],
  ['LIST', 2_000_000, `${manyCases(2001)}NUMERIC v1 TO v1000.\nLIST.`],
  ['CORRELATIONS', 250_000, 'NUMERIC v1 TO v501.\nCORRELATIONS v1 TO v501.'],
  ['a line of PRINT', 1_000_000, 'PRINT /x 1000001-1000008.'],
  ['rows written', 1_048_576, `${manyCases(1_048_577)}SAVE TRANSLATE /OUTFILE='a.xlsx' /TYPE=XLSX.`],
  ['columns written', 16_384, "NUMERIC v1 TO v16384.\nSAVE TRANSLATE /OUTFILE='a.ods' /TYPE=ODS."],
  ['rows of .xls', 65_536, `${manyCases(65_537)}SAVE TRANSLATE /OUTFILE='a.xls' /TYPE=XLS.`],
  ['columns of .xls', 256, "NUMERIC v1 TO v256.\nSAVE TRANSLATE /OUTFILE='a.xls' /TYPE=XLS."],
  ['matrix PRINT', 5_000_000, matrix('PRINT MAKE(5001, 1000, 0).')],
])('%s beyond %i', async (_, limit, syntax) => {
  expectRefusal((await attempt(`${inlineData({ x: [1] })}${syntax}`, scratchFolder())).errors[0], limit);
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

/** An archive whose members each claim to unpack to a thousand times their size, about the most that deflate can. */
function claiming(members: string[], size: number) {
  const bytes = Buffer.from(
    zipSync(Object.fromEntries(members.map((name) => [name, randomBytes(Math.ceil(size / 1000))]))),
  );
  for (const name of members) bytes.writeUInt32LE(size, bytes.lastIndexOf(name) - 22);
  return bytes;
}

/** Sizes of 4 GB and more stand in an extra field. The member also claims to be too long for the ratio to object. */
function claimingGigabytes(member: string, gigabytes: number) {
  const size = Buffer.alloc(8);
  size.writeBigUInt64LE(BigInt(gigabytes * 2 ** 30));
  const bytes = Buffer.from(zipSync({ [member]: [new Uint8Array(1), { extra: { 2: size } }] }));
  const entry = bytes.lastIndexOf('PK\x01\x02');
  // fflate refuses to write field 1 itself.
  bytes.writeUInt16LE(1, entry + 46 + member.length);
  bytes.writeUInt32LE(2 ** 30, entry + 20);
  return bytes.fill(0xff, entry + 24, entry + 28);
}

const REPEATED_CELLS = `<office:document ><table:table><table:table-row table:number-rows-repeated="100001">
  <table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="1"/>
  </table:table-row></table:table></office:document>`;

test.each([
  ['gigabytes unpacked', 4, 'a.ods', claimingGigabytes('content.xml', 5)],
  ['millions of cells', 100, 'a.fods', Buffer.from(REPEATED_CELLS)],
  ['inflation', 800, 'a.ods', claiming(['content.xml'], 2 ** 27)],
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
  expect(() => parseSpv(claiming(['outputViewer0.xml'], 2 ** 29), 'a.spv')).toThrow('more than 400 MB each or 1024 MB');
});

test('an output file whose parts would unpack too far together', () => {
  const bytes = claiming(['outputViewer0.xml', 'outputViewer1.xml', 'outputViewer2.xml'], 350 * 2 ** 20);
  expect(() => parseSpv(bytes, 'a.spv')).toThrow('1024 MB together');
});

test('a record of raw data', async () => {
  const folder = scratchFolder({ 'a.bin': Uint8Array.of(1, 0, 0, 0x10) });
  const { errors } = await attempt("FILE HANDLE f /NAME='a.bin' /MODE=BINARY.\nDATA LIST FILE=f /x 1.\nLIST.", folder);
  expectRefusal(errors[0], 256);
});

test('files and fields of hundreds of megabytes', async () => {
  const huge = { path: 'huge', size: 2 ** 30, read: (target: Uint8Array) => target.fill(0).length };
  await expect(readXls(huge, () => true)).rejects.toThrow('is over 256 MB');
  expect(() => new ByteReader(huge).bytes(2 ** 28 + 1)).toThrow('limit of 256 MB');
  expect(() => decodeSyntax(new Uint8Array(500 * 2 ** 20 + 1), 'huge')).toThrow('is over 500 MB');
});

test('a case of a binary file', async () => {
  const [count, stringSize] = [8193, 32_767];
  const { bytes } = await writeBytes(datasetOf([createVariable('s', stringSize)], []), 'xpt');
  const start = bytes.indexOf('NAMSTV8') + 60;
  const header = Buffer.from(bytes.subarray(0, start));
  header.write(`${count}`.padStart(10, '0'), start - 32);
  const entries = Buffer.alloc(Math.ceil((count * 140) / 80) * 80, bytes.subarray(start, start + 140));
  await expect(readBytes(Buffer.concat([header, entries, bytes.subarray(start + 160)]))).rejects.toThrow(
    'limit of 256 MB',
  );
});
