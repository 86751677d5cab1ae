// The workbooks are written out here from ECMA-376 and OpenDocument 1.2. Serial 45351 is 29 February 2024.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { styleOfFormat } from '../../../../engine/files/spreadsheet/sheet';
import { dateValue } from '../../../support/dates';
import { detected } from '../../../support/import';
import { attempt, run, scratchFolder } from '../../../support/run';

const zip = (members: Record<string, string>) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(members).map(([name, text]) => [name, Buffer.from(text)]))));

const ods = (tables: string) => zip({ 'content.xml': `<office:document-content>${tables}</office:document-content>` });
const odsText = (text: string) =>
  `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
const odsNumber = (value: number, more = '') =>
  `<table:table-cell office:value-type="float" office:value="${value}" ${more}/>`;
const odsRow = (cells: string, more = '') => `<table:table-row ${more}>${cells}</table:table-row>`;

function xlsx(rows: string, properties = '') {
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  return zip({
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets><sheet name="Empty" r:id="e"/><sheet name="Data" r:id="d"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<r>${link('e', 'worksheet', 'e.xml')}${link('d', 'worksheet', '/xl/d.xml')}${link('s', 'sharedStrings', 's.xml')}${link('t', 'styles', 't.xml')}</r>`,
    'xl/s.xml': '<sst><si><r><t>da</t></r><r><t>y</t></r><rPh><t>guide</t></rPh></si><si><t>zip</t></si></sst>',
    'xl/t.xml':
      '<s><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>',
    'xl/e.xml': '<worksheet/>',
    'xl/d.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  });
}

const ROWS =
  '<row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>n</t></is></c></row>' +
  '<row><c r="B3" s="1"><v>45351</v></c><c s="2"><v>501</v></c><c><f>1+1</f><v>2</v></c></row>' +
  '<row hidden="1"><c r="C4" s="2"><v>90210</v></c><c t="e"><v>#DIV/0!</v></c></row>' +
  '<row><c r="D5"><f>1+2</f></c></row>';

test('reads the first sheet of a workbook that has data', async () => {
  const { data, sheets, warnings, notes } = await detected(xlsx(ROWS), {}, 'a.xlsx');
  expect(data).toEqual({ day: [dateValue('2024-02-29'), NaN, NaN], zip: ['00501', '90210', ''], n: [2, NaN, NaN] });
  expect(sheets.map(({ name }) => name)).toEqual(['Empty', 'Data']);
  expect(warnings).toEqual([expect.stringMatching(/\(D5\) hold formulas that were never calculated/)]);
  expect(notes).toMatch(/Hidden rows/);
  expect((await detected(xlsx(ROWS, 'date1904="1"'), { range: 'B2:B3' }, 'a.xlsx')).data).toEqual({
    day: [dateValue('2028-03-01')],
  });
});

test('takes the syntax that SPSS pastes for Excel', async () => {
  const result = await run(
    `GET DATA /TYPE=XLSX /FILE='a.xlsx' /SHEET=name 'data' /CELLRANGE=FULL /READNAMES=ON /ASSUMEDSTRWIDTH=32767
       /LEADINGSPACES IGNORE=YES /TRAILINGSPACES IGNORE=YES /DATATYPEMIN PERCENTAGE=95.0 /HIDDEN IGNORE=YES.`,
    scratchFolder({ 'a.xlsx': xlsx(ROWS) }),
  );
  expect(result.column('zip')).toEqual(['00501', '']);
  expect(result.session.dictionary.lookup('zip')!.width).toBe(5);
});

test('expands the repeats of OpenDocument, but not those of empty cells', async () => {
  const comment = '<office:annotation><text:p>a remark</text:p></office:annotation>';
  const rows =
    odsRow(odsText('a') + odsText('b') + odsText('c')) +
    odsRow(
      `${odsNumber(1.5, 'table:number-columns-repeated="2"')}<table:table-cell>${comment}<text:p>x<text:s text:c="2"/>y</text:p><text:p>z</text:p></table:table-cell>`,
      'table:number-rows-repeated="2"',
    ) +
    odsRow('<table:table-cell table:number-columns-repeated="16384"/>', 'table:number-rows-repeated="1048000"');
  const { data } = await detected(ods(`<table:table table:name="S">${rows}</table:table>`), {}, 'a.ods');
  expect(data).toEqual({ a: [1.5, 1.5], b: [1.5, 1.5], c: ['x  y\nz', 'x  y\nz'] });
});

test("finds Gnumeric's dates by their style", async () => {
  const style =
    '<gnm:StyleRegion startCol="0" endCol="0" startRow="1" endRow="9"><gnm:Style Format="d/m/yyyy"/></gnm:StyleRegion>';
  const cells =
    '<gnm:Cell Row="0" Col="0" ValueType="60">d</gnm:Cell><gnm:Cell Row="1" Col="0" ValueType="40">45351</gnm:Cell>';
  const book = gzipSync(`<gnm:Workbook><gnm:Sheet><gnm:Name>S</gnm:Name>${style}${cells}</gnm:Sheet></gnm:Workbook>`);
  expect((await detected(book, {}, 'a.gnumeric')).data).toEqual({ d: [dateValue('2024-02-29')] });
});

test('tells dates from numbers by their format codes', () => {
  const codes = [
    'General',
    '0.00 "days"',
    '[Red]#,##0',
    '[$-409]mmm-yy',
    '[h]:mm',
    'mm:ss.0',
    'd/m/yy h:mm',
    '0%',
    '000',
  ];
  expect(codes.map(styleOfFormat)).toEqual([
    'number',
    'number',
    'number',
    'date',
    'time',
    'time',
    'date',
    'percent',
    3,
  ]);
});

function withDirectoryField(offset: number, value: number) {
  const bytes = ods(`<table:table>${odsRow(odsNumber(1))}</table:table>`);
  bytes.writeUInt32LE(value, bytes.indexOf('PK\x01\x02') + offset);
  return bytes;
}

test.each<[string, Uint8Array, RegExp]>([
  ['cut short', xlsx(ROWS).subarray(0, 300), /is cut short at offset 300/],
  ['with a wrong checksum', withDirectoryField(16, 1), /damaged at offset \d+: content.xml cannot be unpacked/],
  ['that claims to be huge', withDirectoryField(24, 2 ** 31), /refused: it unpacks to more than/],
  ['that is larger than it claims', withDirectoryField(24, 10), /damaged at offset/],
  [
    'with endless repeats',
    ods(
      `<table:table>${odsRow(odsNumber(1, 'table:number-columns-repeated="9999"'), 'table:number-rows-repeated="999999"')}</table:table>`,
    ),
    /more than 100 million cells/,
  ],
  ['with broken XML', ods('<table:table>'), /damaged: in content.xml/],
  ['that is text', Buffer.from('a,b\n'), /not a spreadsheet/],
])('refuses a file %s', async (_, content, message) => {
  const result = await attempt("GET DATA /TYPE=ODS /FILE='a.ods'.", scratchFolder({ 'a.ods': content }));
  expect(result.errors).toEqual([expect.stringMatching(message)]);
});

test('names the sheets when the one asked for is not there', async () => {
  const result = await attempt(
    "GET DATA /TYPE=XLSX /FILE='a.xlsx' /SHEET=INDEX 3.",
    scratchFolder({ 'a.xlsx': xlsx(ROWS) }),
  );
  expect(result.errors[0]).toMatch(/no sheet 3. It has 2: "Empty", "Data"/);
});
