// Expected values follow the Utilities chapter of the PSPP manual.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { attempt, inlineData, run, scratchFolder } from '../../../support/run';

test('SHOW reports what SET changed, and RESTORE undoes it', async () => {
  const show = 'SHOW CCA DECIMAL EPOCH MXLOOPS TVARS.';
  const result = await run(
    `PRESERVE.\nSET CCA='(.$..)' /DECIMAL=COMMA EPOCH 1930 MXLOOPS=9 TVARS=BOTH.\n${show}\nRESTORE.\n${show}`,
  );
  expect(result.tables('Settings').map((table) => table.values())).toEqual([
    ['(.$..)', 'COMMA', '1930', '9', 'BOTH'],
    ['-,,,', 'DOT', 'AUTOMATIC', '40', 'LABELS'],
  ]);
});

test('a setting without effect says so', async () => {
  expect((await run('SET OLANG=ENGLISH RNG=MC.')).notes).toEqual([expect.stringContaining('SET RNG has no effect')]);
});

test('SAFER blocks the shell, deleting, permissions and pipes for good', async () => {
  const folder = scratchFolder({ 'a.txt': '1' });
  const { errors } = await attempt(
    `PRESERVE.\nSET SAFER=ON.\nRESTORE.\nSET SAFER=OFF.\nHOST COMMAND=['echo x > b.txt'].\nERASE FILE='a.txt'.
PERMISSIONS FILE='a.txt' /PERMISSIONS=READONLY.\nDATA LIST FILE='echo 1|' /x 1.`,
    folder,
  );
  expect(errors).toEqual(Array(5).fill(expect.stringContaining('SAFER')));
  expect(fs.readdirSync(folder)).toEqual(['a.txt']);
});

test('HOST shows output and stops at a failure; ERASE deletes', async () => {
  const folder = scratchFolder({ 'a.txt': '1' });
  const result = await attempt("HOST COMMAND=['echo one' 'exit 3' 'echo two'].\nERASE FILE='a.txt'.", folder);
  expect([result.log, result.errors]).toEqual(['one', [expect.stringContaining('exit status 3')]]);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test.each([
  ['UTF-8 with a mark', Buffer.from("\ufeffECHO 'Größe'.")],
  ['UTF-16', Buffer.from("\ufeffECHO 'Größe'.\r\n", 'utf16le')],
  ['a legacy code page', Buffer.from("ECHO 'Größe'", 'latin1')],
  ['a declared code page', Buffer.from("* Encoding: IBM850.\nECHO 'Gr\x94\xe1e'.", 'latin1')],
])('INSERT reads %s', async (_, bytes) => {
  expect((await run("INSERT FILE='a.sps'.", scratchFolder({ 'a.sps': bytes }))).log).toBe('Größe');
});

test('ERROR=STOP abandons just the inserted file, and a file cannot insert itself', async () => {
  const folder = scratchFolder({ 'a.sps': "ECHO 'a'.\nINSERT FILE='a.sps'.\nECHO 'b'." });
  const result = await attempt("INSERT FILE='a.sps' ERROR=STOP.\nECHO 'c'.", folder);
  expect([result.log, result.errors]).toEqual(['a\nc', [expect.stringContaining('already being run')]]);
});

test.skipIf(process.platform === 'win32')('a Windows path is explained, with the file beside the syntax', async () => {
  const folder = scratchFolder({ 'prep.sps': '' });
  const { errors } = await attempt("INSERT FILE='C:\\Users\\me\\prep.sps'.", folder);
  expect(errors[0]).toMatch(/is a Windows path.*beside the syntax file: ".*prep\.sps"/);
});

test('the journal holds commands and messages', async () => {
  const folder = scratchFolder();
  await attempt("SET JOURNAL='log.jnl'.\nECHO 'a'.\nRESTORE.", folder);
  expect(fs.readFileSync(path.join(folder, 'log.jnl'), 'utf8')).toMatch(/^ECHO 'a'\.\nRESTORE\.\n> test.sps:3.*error/);
});

test('MXERRS stops a run', async () => {
  const result = await attempt("SET MXERRS=1.\nX1.\nX2.\nECHO 'a'.");
  expect([result.log, result.notes]).toEqual(['', [expect.stringContaining('was not run')]]);
});

test('OUTPUT MODIFY changes one class of cells', async () => {
  const modify = "OUTPUT MODIFY /SELECT TABLES /TABLECELLS SELECT=[PERCENT] FORMAT='PCT.3'.";
  const table = (await run(`${inlineData({ x: [1, 2, 2] })}${modify}\nFREQUENCIES x.`)).table('x');
  expect(table.cells('1').map((cell) => table.text(cell))).toEqual(['1', '33.333%', '33.333%', '33.333%']);
});

test('CLEAR TRANSFORMATIONS discards what is pending', async () => {
  const result = await run(
    `${inlineData({ x: [1] })}COMPUTE x = 5.\nCOMPUTE y = 1.\nDO IF x = 1.\nCLEAR TRANSFORMATIONS.`,
  );
  expect([result.column('x'), result.session.dictionary.lookup('y')]).toEqual([[1], undefined]);
});
