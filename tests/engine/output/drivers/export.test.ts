// One document with wide, long and layered tables, footnotes, awkward text and every type of chart goes to each format.
// What is expected is the document's own content, read back by the readers in ../readers.ts or by a library.
import { read as readWorkbook } from '@e965/xlsx';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { visibleItems } from '../../../../engine/output/document';
import { documentPages, exportChart, exportDocument } from '../../../../engine/output/drivers/export-document';
import { OUTPUT_FORMATS } from '../../../../engine/output/drivers/formats';
import { openSpv } from '../../../../engine/output/drivers/spv/read-spv';
import { pdfPages, pngSize, postScriptTexts, scratchFolder, xmlTexts, zipEntries } from '../readers';
import { ALPHABETS, AWKWARD, CHARTS, LONG_ROWS, sampleDocument, WIDE_GROUPS } from '../sample-output';

const scratch = scratchFolder();
const document = sampleDocument({ width: 330, height: 240 });
const numbered = (prefix: string, count: number, first = 1) =>
  Array.from({ length: count }, (_, i) => `${prefix}${first + i}`);
const TABLE_TEXTS = [
  ...AWKWARD,
  ...ALPHABETS,
  ...numbered('Wave', WIDE_GROUPS),
  ...numbered('', WIDE_GROUPS, 7101),
  ...numbered('case', LONG_ROWS),
  ...['1234.57', '2000/05/09', '9101', '9104'],
];
const OTHER_TEXTS = [
  'Y2021',
  'Variances are unequal.',
  'Weighted by household size.',
  'A note of my own.',
  'Three cases < 0 were dropped.',
  '11.25',
];

async function exported(extension: string, options = {}) {
  fs.mkdirSync(scratch(extension), { recursive: true });
  const file = scratch(`${extension}/out.${extension}`);
  expect(await exportDocument(document, file, undefined, options)).toEqual([]);
  return file;
}

const text = async (extension: string) => fs.readFileSync(await exported(extension), 'utf8');
const filesOf = (extension: string, suffix: string) =>
  fs.readdirSync(scratch(extension)).filter((name) => name.endsWith(suffix));

/** Every cell is one whole piece of text, and the other texts are there somewhere. */
function expectContent(pieces: string[]) {
  expect(TABLE_TEXTS.filter((cell) => !pieces.includes(cell))).toEqual([]);
  expect(OTHER_TEXTS.filter((other) => !pieces.some((piece) => piece.includes(other)))).toEqual([]);
  expect(pieces.join()).not.toContain('Y2020');
}

function expectDrawnCharts(pieces: string[]) {
  expect(pieces).toEqual(
    expect.arrayContaining([...CHARTS.map(({ title }) => title), 'Std. Dev. = 9.10', 'id99', 'R² = .25']),
  );
}

function expectPictures(pictures: Buffer[]) {
  expect(pictures.map(pngSize)).toEqual(CHARTS.map(() => [990, 720]));
  expect(new Set(pictures.map((png) => png.toString('base64'))).size).toBe(CHARTS.length);
}

const expectPictureFiles = (extension: string) =>
  expectPictures(filesOf(extension, '.png').map((name) => fs.readFileSync(scratch(`${extension}/${name}`))));

/** Checks that every XML member is well formed, and the pictures. */
function officeMembers(file: string) {
  const members = zipEntries(file);
  const named = (pattern: RegExp) =>
    Object.keys(members)
      .filter((name) => pattern.test(name))
      .map((name) => members[name]);
  for (const xml of named(/\.(xml|rels)$/)) xmlTexts(xml, '');
  expectPictures(named(/\.png$/));
  return members;
}

const CHECKS: Record<string, () => Promise<void>> = {
  async pdf() {
    const pdf = fs.readFileSync(await exported('pdf'));
    const pages = pdfPages(pdf);
    expectContent(pages.flat());
    expectDrawnCharts(pages.flat());
    pages.forEach((page, i) =>
      expect(page).toEqual(expect.arrayContaining(['Household survey', 'Second wave', `Page ${i + 1}`])),
    );
    const longPages = pages.filter((page) => page.some((piece) => /^case\d/.test(piece)));
    expect(longPages.length).toBeGreaterThan(2);
    for (const page of longPages) expect(page).toEqual(expect.arrayContaining(['Score', 'Born', 'Respondents']));
    const source = pdf.toString('latin1');
    expect(source).toContain('/FontFile2');
    expect(source).not.toContain('/Subtype /Image');
    for (const title of ['One-Way ANOVA', 'Layered, Year: Y2021', 'Boxes of income'])
      expect(source).toContain(`/Title (${title})`);
  },
  async ps() {
    const code = await text('ps');
    expectContent(postScriptTexts(code));
    expectDrawnCharts(postScriptTexts(code));
    expect(code.match(/^%%Page: /gm)!.length).toBe(Number(/^%%Pages: (\d+)/m.exec(code)![1]));
  },
  async svg() {
    await exported('svg');
    const pieces = filesOf('svg', '.svg').flatMap((name) => xmlTexts(fs.readFileSync(scratch(`svg/${name}`)), 'text'));
    expectContent(pieces);
    expectDrawnCharts(pieces);
    expect(filesOf('svg', '.svg')).toContain('out-2.svg');
  },
  async png() {
    await exported('png', { resolution: '50' });
    expect(filesOf('png', '.png').length).toBe((await documentPages(document)).length);
    for (const name of filesOf('png', '.png')) {
      const image = await loadImage(scratch(`png/${name}`));
      const canvas = createCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const inked = (width: number) => canvas.getImageData(0, 60, width, 450).data.filter((part) => part < 200).length;
      // A4 at 50 pixels to the inch, with half an inch of margin.
      expect([image.width, image.height, inked(24)]).toEqual([413, 585, 0]);
      expect(inked(413)).toBeGreaterThan(500);
    }
  },
  async txt() {
    const lines = (await text('txt')).split('\n');
    expectContent(lines.flatMap((line) => line.split(/│| {3}/)).map((piece) => piece.trim()));
    expect(lines.filter((line) => line.includes('│') && line.length > 79)).toEqual([]);
    expectPictureFiles('txt');
  },
  async csv() {
    const fields = [...(await text('csv')).matchAll(/"((?:[^"]|"")*)"|[^,\n]+/g)].map(
      ([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare,
    );
    expect(fields).not.toContain('=1+1');
    expectContent(fields.map((field) => field.replace(/^'=/, '=')));
  },
  async html() {
    const html = await text('html');
    const xml = html.replace('<!DOCTYPE html>', '').replace(/<(br|hr|meta [^>]*)>/g, '<$1/>');
    expectContent(['td', 'th', 'p', 'pre'].flatMap((name) => xmlTexts(xml, name)));
    expectDrawnCharts(xmlTexts(xml, 'text'));
    expect(html).not.toMatch(/<script|<link|src=/);
    expect(filesOf('html', '')).toEqual(['out.html']);
  },
  async md() {
    const markdown = await text('md');
    expect(markdown).not.toMatch(/(?<!\\)<script/);
    expectContent(markdown.split(/\n| ?(?<!\\)\| ?| \/ /).map((piece) => piece.replace(/\\(.)/g, '$1')));
    expect(markdown).toContain('(out-8.png)');
    expectPictureFiles('md');
  },
  async tex() {
    const latex = await text('tex');
    const escaped = [
      '\\textless{}script\\textgreater{}alert(1)',
      'R\\&D \\textquotedbl{}50\\%\\textquotedbl{} \\#1',
      'C:\\textbackslash{}new (a) \\{b\\}',
      '*x* \\_y\\_ \\textbar{} \\$z\\$ \\textasciitilde{}\\textasciicircum{}',
      'Ελλάδα \\ensuremath{\\chi}²',
    ];
    for (const piece of [
      ...escaped,
      ...TABLE_TEXTS.slice(AWKWARD.length + 1),
      'Y2021',
      '\\endhead',
      '{fontspec}',
      '{out-8.png}',
    ]) {
      expect(latex).toContain(piece);
    }
    const bare = latex.replace(/\\[{}]/g, '');
    expect(bare.split('{').length).toBe(bare.split('}').length);
    expectPictureFiles('tex');
  },
  async docbook() {
    const xml = await text('xml');
    expectContent(['entry', 'para', 'title', 'screen'].flatMap((name) => xmlTexts(xml, name)));
    expect(xml).toContain(`morerows="${LONG_ROWS - 1}"`);
    expectPictureFiles('xml');
  },
  async docx() {
    const members = officeMembers(await exported('docx'));
    const xml = members['word/document.xml'].toString();
    expectContent(xmlTexts(xml, 'w:p'));
    for (const native of ['<w:tblHeader/>', '<w:gridSpan w:val="2"/>', '<w:vMerge/>', 'w:val="superscript"'])
      expect(xml).toContain(native);
    expect(xmlTexts(members['word/header.xml'], 'w:t')).toContain('Household survey');
    // A4 less its margins is 10,466 twips wide.
    expect(Math.max(...[...xml.matchAll(/<w:tblW w:w="(\d+)"/g)].map((match) => Number(match[1])))).toBeLessThanOrEqual(
      10_466,
    );
  },
  async odt() {
    const file = await exported('odt');
    const members = officeMembers(file);
    expect(fs.readFileSync(file).toString('latin1', 30, 77)).toBe('mimetypeapplication/vnd.oasis.opendocument.text');
    expectContent(xmlTexts(members['content.xml'], 'text:p'));
    expect(members['content.xml'].toString()).toContain('<table:table-header-rows>');
  },
  async xlsx() {
    const file = await exported('xlsx');
    officeMembers(file);
    const { SheetNames, Sheets } = readWorkbook(fs.readFileSync(file));
    expect(SheetNames).toEqual(['One-Way ANOVA', 'Crosstabs', 'List', 'Graph']);
    const cells = Object.values(Sheets).flatMap((sheet) =>
      Object.entries(sheet)
        .filter(([place]) => place[0] !== '!')
        .map(([, cell]) => cell),
    );
    expectContent(cells.map((cell) => cell.w ?? ''));
    expect(cells.filter((cell) => cell.f)).toEqual([]);
    // 36526 is Excel's number for 1 January 2000.
    for (const [v, w] of [
      [1234.56789, '1234.57'],
      [0.0125, '1.3%'],
      [36526, '2000/01/01'],
      [1434.56789, '1434.57[b]'],
    ]) {
      expect(cells).toContainEqual(expect.objectContaining({ t: 'n', v, w }));
    }
  },
  async json() {
    const json = await text('json');
    const texts: string[] = [];
    const { version, items } = JSON.parse(
      json,
      (key, value) => (['text', 'footnotes'].includes(key) && texts.push(String(value)), value),
    );
    expectContent(texts.filter((each) => each !== 'Y2020'));
    expect(version).toBe(1);
    expect(items[2].cells).toContainEqual({ at: [1, 0, 0], text: '1234.57', value: 1234.56789, format: 'F8.2' });
    expect(items[2].cells).toContainEqual({ at: [2, 1, 1], text: '.', value: null, format: 'F8.2' });
    expect(items.slice(-CHARTS.length).map((item) => item.type)).toEqual(CHARTS.map(({ type }) => type));
    expect(items.at(-3).series[0].x).toHaveLength(40);
  },
  async spv() {
    const reopened = openSpv(await exported('spv')).document;
    expect(await documentPages(reopened)).toEqual(await documentPages(document));
    expect([...visibleItems(reopened)].map(([, origin]) => origin)).toEqual(
      [...visibleItems(document)].map(([, origin]) => origin),
    );
  },
};

test.each(OUTPUT_FORMATS.map(({ name }) => name))(
  'the sample document is whole as %s',
  (name) => CHECKS[name](),
  60_000,
);

describe('one chart', () => {
  test('is saved as PNG, SVG or PDF at its own size', async () => {
    const chart = { ...CHARTS[0], size: { width: 400, height: 200 } };
    const saved = async (name: string) => (await exportChart(chart, scratch(name)), fs.readFileSync(scratch(name)));
    expect(pngSize(await saved('chart.png'))).toEqual([1200, 600]);
    expect(xmlTexts(await saved('chart.svg'), 'text')).toContain('Age in years');
    const pdf = await saved('chart.pdf');
    expect(pdfPages(pdf)[0]).toContain('Age in years');
    expect(pdf.toString('latin1')).toContain('/MediaBox [0 0 300 150]');
  });

  test('is refused in another format', () =>
    expect(exportChart(CHARTS[0], scratch('chart.gif'))).rejects.toThrow('.png, .svg or .pdf'));
});
