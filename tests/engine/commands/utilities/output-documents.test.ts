// The forms follow SPSS's command reference and what its Export and Save dialogs paste.
import fs from 'node:fs';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { itemLabel, visibleItems } from '../../../../engine/output/document';
import { openSpv } from '../../../../engine/output/drivers/spv/read-spv';
import { attempt, inlineData, run, scratchFolder } from '../../../support/run';

const DATA = inlineData({ x: [1, 2, 2, 7], g: [1, 1, 2, 2] });
const MANY_CASES = 'INPUT PROGRAM.\nLOOP i = 1 TO 60000.\nEND CASE.\nEND LOOP.\nEND FILE.\nEND INPUT PROGRAM.\nLIST.\n';

const saved = (folder: string, name: string) =>
  [...visibleItems(openSpv(path.join(folder, name)).document)].map(([item]) =>
    'text' in item ? item.text : itemLabel(item),
  );
const read = (folder: string, name: string) => fs.readFileSync(path.join(folder, name));

test('each document takes the output of the commands that run while it is active', async () => {
  const folder = scratchFolder();
  const { log } = await run(
    `${DATA}ECHO 'one'.
OUTPUT NAME first.
OUTPUT NEW NAME=second.
DESCRIPTIVES x.
OUTPUT ACTIVATE FIRST.
ECHO 'two'.
OUTPUT SAVE NAME=second
 OUTFILE='b.spv'
 LOCK=NO.
OUTPUT SAVE OUTFILE='a'.
OUTPUT CLOSE second.
OUTPUT DISPLAY.`,
    folder,
  );
  expect(saved(folder, 'a.spv')).toEqual(['one', 'two']);
  expect(saved(folder, 'b.spv')).toEqual(['Descriptive Statistics']);
  expect(log).toBe(`one\ntwo\nfirst (active): ${path.join(folder, 'a.spv')}`);
});

test('an opened file is added to and saved to its own name', async () => {
  const folder = scratchFolder();
  await run("ECHO 'old'.\nOUTPUT SAVE NAME=Document1 OUTFILE='a.spv'.", folder);
  await run("ECHO 'lost'.\nOUTPUT CLOSE ALL.\nOUTPUT OPEN FILE='a.spv' NAME=a.\nECHO 'new'.\nOUTPUT SAVE.", folder);
  expect(saved(folder, 'a.spv')).toEqual(['old', 'new']);
});

test('a name passes to the document that asks for it last', async () => {
  const { log } = await run('OUTPUT NEW NAME=a.\nOUTPUT NEW NAME=A.\nOUTPUT DISPLAY.');
  expect(log).toBe('A (active)\nDocument1');
});

test('the pasted Word export sets the page, and says which file it wrote and what it left undone', async () => {
  const folder = scratchFolder();
  const { notes } = await run(
    `${DATA}DESCRIPTIVES x.
OUTPUT EXPORT
  /CONTENTS  EXPORT=ALL  LAYERS=PRINTSETTING  MODELVIEWS=PRINTSETTING
  /DOC  DOCUMENTFILE='out.doc'
     NOTESCAPTIONS=YES  WIDETABLES=SHRINK PAGEBREAKS=YES
     PAGESIZE=INCHES(11, 8.5)  TOPMARGIN=INCHES(1.0)  BOTTOMMARGIN=MM(25.4)
     LEFTMARGIN=INCHES(2)  RIGHTMARGIN=POINTS(72).`,
    folder,
  );
  expect(notes).toEqual([
    expect.stringContaining('out.docx'),
    expect.stringContaining('not applied: WIDETABLES=SHRINK.'),
  ]);
  // Word counts 1,440 twips to the inch.
  const xml = strFromU8(unzipSync(read(folder, 'out.docx'))['word/document.xml']);
  for (const part of ['w:w="15840"', 'w:left="2880"', 'w:bottom="1440"', 'Descriptive Statistics'])
    expect(xml).toContain(part);
});

test('the other pasted exports write their formats', async () => {
  const folder = scratchFolder();
  const { notes } = await run(
    `${DATA}CROSSTABS x BY g /STATISTICS=CHISQ.
GRAPH /HISTOGRAM=x.
OUTPUT EXPORT /CONTENTS EXPORT=VISIBLE LAYERS=VISIBLE /PDF DOCUMENTFILE='a.pdf' EMBEDBOOKMARKS=YES EMBEDFONTS=YES.
OUTPUT EXPORT /XLSX DOCUMENTFILE='a.xlsx' OPERATION=CREATEFILE LOCATION=LASTCOLUMN NOTESCAPTIONS=YES.
OUTPUT EXPORT /HTML DOCUMENTFILE='a' NOTESCAPTIONS=YES STYLING=YES IMAGEFORMAT=PNG /PNG PERCENTSIZE=100.
OUTPUT EXPORT /TEXT DOCUMENTFILE='a.txt' ENCODING=UTF8 NOTESCAPTIONS=NO TABLEFORMAT=TAB.
OUTPUT EXPORT /PNG IMAGEROOT='chart.png' PERCENTSIZE=50 COLORDEPTH=CURRENTDEPTH.`,
    folder,
  );
  expect(notes).toEqual([]);
  expect(read(folder, 'a.pdf').toString('latin1')).toMatch(/^%PDF.*\/Outlines/s);
  expect(Object.keys(unzipSync(read(folder, 'a.xlsx')))).toContain('xl/workbook.xml');
  expect(String(read(folder, 'a.htm'))).toContain('expected count');
  expect(String(read(folder, 'a.txt'))).toContain('Count\t2\t2\t4');
  expect(String(read(folder, 'a.txt'))).not.toContain('expected count');
  // Half of 620 pixels, at three dots to each.
  expect(read(folder, 'chart1.png').readUInt32BE(16)).toBe(930);
}, 30_000);

test.each([
  ['OUTPUT NEW NAME=a.\nOUTPUT ACTIVATE b.', 'There is no output document "b". The open ones are a.'],
  ['OUTPUT SAVE.', 'no file yet'],
  ["OUTPUT SAVE OUTFILE='a.spv' PASSPROTECT='x'.", 'PASSPROTECT is not supported'],
  ["OUTPUT EXPORT /XLSX DOCUMENTFILE='a.xlsx' OPERATION=MODIFYSHEET.", 'OPERATION=MODIFYSHEET is not supported'],
  ["OUTPUT EXPORT /CONTENTS EXPORT=SELECTED /PDF DOCUMENTFILE='a.pdf'.", 'EXPORT=SELECTED is not supported'],
  ["OUTPUT EXPORT /PPT DOCUMENTFILE='a.ppt'.", 'PPT is not supported'],
  ['OUTPUT EXPORT /PDF EMBEDFONTS=YES.', 'PDF needs DOCUMENTFILE'],
  ['OUTPUT EXPORT /CONTENTS EXPORT=ALL.', 'Name what to write'],
  ["OUTPUT EXPORT /DOCX DOCUMENTFILE='a.docx' LEFTMARGIN=INCHES(8).", 'The margins must leave'],
])('%s is refused and writes nothing', async (syntax, message) => {
  const folder = scratchFolder();
  expect((await attempt(syntax, folder)).errors).toEqual([expect.stringContaining(message)]);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('large output is kept only when the syntax may ask for it', async () => {
  const folder = scratchFolder();
  const exporting = "OUTPUT EXPORT /TEXT DOCUMENTFILE='a.txt' TABLEFORMAT=TAB.";
  const unforeseen = await (await run(MANY_CASES, folder)).more(exporting);
  expect(unforeseen.errors).toEqual([expect.stringContaining('too large to keep')]);
  await run(MANY_CASES + exporting, folder);
  expect(String(read(folder, 'a.txt'))).toContain('\n60000.00\n');
}, 30_000);
