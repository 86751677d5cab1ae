// The options of each format, as chapter 3 of PSPP's manual describes them, and what happens when writing fails.
import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { AtomicFile } from '../../../../engine/output/drivers/atomic-file';
import { OUTPUT_FORMATS } from '../../../../engine/output/drivers/formats';
import { openDriver } from '../../../../engine/output/drivers/open-driver';
import { defaultPaper } from '../../../../engine/output/drivers/page-options';
import { PAPER_SIZES } from '../../../../engine/output/page-setup';
import { exportItems, pdfPages, pngSize, scratchFolder } from '../readers';
import { anovaTable, awkwardTable, CHARTS, layeredTable } from '../sample-output';

const scratch = scratchFolder();
const written = async (items, name: string, options = {}) =>
  (await exportItems(items, scratch(name), options)).toString();
const open = (name: string, options = {}, warn = (_text: string) => {}) =>
  openDriver({ file: scratch(name), options }, warn);

describe('opening an output', () => {
  test.each([
    ['a.doc', {}, 'does not tell its output format'],
    ['a.txt', { format: 'rtf' }, 'no output format "rtf"'],
    ['a.csv', { colour: 'red' }, 'csv output format has no option "colour"'],
    ['a.txt', { box: 'round' }, 'box must be ascii or unicode, not "round"'],
    ['a.txt', { charts: 'c.png' }, 'one #'],
    ['a.pdf', { 'paper-size': 'napkin' }, 'paper-size must be'],
    ['a.pdf', { 'left-margin': '8in' }, 'margins must leave'],
    ['a.pdf', { 'foreground-color': 'blurple' }, 'must be a colour'],
    ['a.pdf', { 'font-size': '72000' }, 'too large for the page'],
    ['missing/a.pdf', {}, 'its folder does not exist'],
  ])('refuses %s with %o, and leaves no file', async (name, options, message) => {
    const before = fs.readdirSync(scratch());
    await expect(open(name, options)).rejects.toThrow(message);
    expect(fs.readdirSync(scratch())).toEqual(before);
  });

  test.each(OUTPUT_FORMATS.map(({ extensions }) => extensions[0]))('writes an empty %s file', async (extension) => {
    await (await open(`empty.${extension}`)).close();
    expect(fs.existsSync(scratch(`empty.${extension}`))).toBe(true);
  });

  test('a failed export says why and leaves the earlier file whole', async () => {
    fs.writeFileSync(scratch('kept.txt'), 'earlier');
    const failing = exportItems([anovaTable(), CHARTS[0]], scratch('kept.txt'), {
      charts: scratch('missing/chart-#.png'),
    });
    await expect(failing).rejects.toThrow('chart-1.png": its folder does not exist');
    expect(fs.readFileSync(scratch('kept.txt'), 'utf8')).toBe('earlier');
    expect(fs.readdirSync(scratch()).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });
});

describe('an atomic file', () => {
  test('appears only on commit, with its positioned writes', () => {
    const file = new AtomicFile(scratch('atomic'));
    file.write('????é');
    file.write(new Uint8Array(100_000).fill(0x61));
    file.writeAt(1, Buffer.from('ok'));
    file.write('end');
    expect([file.position, fs.existsSync(scratch('atomic'))]).toEqual([100_009, false]);
    file.commit();
    file.abort();
    expect(fs.readFileSync(scratch('atomic'), 'utf8')).toBe(`?ok?é${'a'.repeat(100_000)}end`);
  });

  test.skipIf(process.platform === 'win32')('follows a link and keeps the mode', () => {
    fs.writeFileSync(scratch('target'), 'old', { mode: 0o640 });
    fs.symlinkSync('target', scratch('link'));
    const file = new AtomicFile(scratch('link'));
    file.write('new');
    file.commit();
    expect(fs.lstatSync(scratch('link')).isSymbolicLink()).toBe(true);
    expect([fs.readFileSync(scratch('target'), 'utf8'), fs.statSync(scratch('target')).mode & 0o777]).toEqual([
      'new',
      0o640,
    ]);
  });

  test.runIf(fs.existsSync('/dev/full'))('names a full disk', () => {
    const file = new AtomicFile('/dev/full');
    file.write('x');
    expect(() => file.commit()).toThrow('Cannot write "/dev/full": the disk is full.');
  });
});

describe('CSV', () => {
  test('takes a separator and a quote, and leaves out titles and captions', async () => {
    const table = { ...awkwardTable(["it's", 'a;b']), caption: anovaTable().caption };
    const options = { separator: ';', quote: "'", titles: 'off', captions: 'off' };
    expect(await written([table], 'a.csv', options)).toBe(";Text\nr0;'it''s'\nr1;'a;b'\n");
  });

  test('has the current layer alone on the command line', async () => {
    const driver = await open('layer.csv');
    driver.write(layeredTable(), undefined);
    await driver.close();
    expect(fs.readFileSync(scratch('layer.csv'), 'utf8')).toBe(
      'Table: Layered\nLayer: Y2019\n,Count\nWomen,9101\nMen,9102\n',
    );
  });
});

describe('plain text', () => {
  test('gives East Asian characters two columns and combining marks none', async () => {
    expect(
      (await written([awkwardTable(['日本語', 'e\u0301te\u0301'])], 'a.txt', { box: 'ascii' })).split('\n').slice(1),
    ).toEqual([
      '+----+--------+',
      '|    |  Text  |',
      '+----+--------+',
      '| r0 | 日本語 |',
      '| r1 | e\u0301te\u0301    |',
      '+----+--------+',
      '',
    ]);
  });

  test('keeps to its width, overstrikes titles and may leave out charts', async () => {
    const text = await written([anovaTable(), CHARTS[0]], 'b.txt', { width: '44', emphasis: 'bold', charts: 'none' });
    expect(
      Math.max(
        ...text
          .split('\n')
          .filter((line) => line.includes('│'))
          .map((line) => line.length),
      ),
    ).toBeLessThanOrEqual(44);
    expect(text).toContain('D\bDe\be');
    expect(text).toContain('"Histogram of age" is not shown');
    expect(fs.existsSync(scratch('b-1.png'))).toBe(false);
  });

  test("passes on no terminal escapes from users' text", async () => {
    expect(await written([awkwardTable(['\u001b[2J'])], 'c.txt')).not.toContain('\u001b');
  });
});

test('HTML may be bare, unstyled, without borders, or with charts in files', async () => {
  const table = [anovaTable()];
  expect(await written(table, 'a.html', { bare: 'true' })).toMatch(/^<p style=/);
  expect(await written(table, 'a.html', { css: 'false' })).not.toMatch(/style|class=/);
  expect(await written(table, 'a.html', { borders: 'false' })).not.toContain('solid');
  expect(await written([CHARTS[4]], 'a.html', { charts: scratch('my (1) #.png') })).toContain(
    'src="my%20%281%29%201.png"',
  );
  expect(fs.existsSync(scratch('my (1) 1.png'))).toBe(true);
});

describe('pages', () => {
  const mediaBox = async (options) =>
    /MediaBox \[0 0 (.*) (.*)\]/
      .exec(await written([layeredTable()], 'a.pdf', options))!
      .slice(1)
      .map(Number);

  test('take their paper by name or measure, turn, and trim', async () => {
    expect(await mediaBox({ 'paper-size': 'letter', orientation: 'landscape' })).toEqual([792, 612]);
    expect(await mediaBox({ 'paper-size': '5x7in' })).toEqual([360, 504]);
    expect((await mediaBox({ 'paper-size': '127x254' })).map(Math.round)).toEqual([360, 720]);
    expect(Math.max(...(await mediaBox({ trim: 'true' })))).toBeLessThan(300);
  });

  test('take the paper of the environment by default', () => {
    expect(defaultPaper({ PAPERSIZE: 'legal', LANG: 'de_DE.UTF-8' })).toBe(PAPER_SIZES.legal);
    expect(defaultPaper({ LANG: 'en_US.UTF-8' })).toBe(PAPER_SIZES.letter);
    expect(defaultPaper({ LC_PAPER: 'en_GB', LANG: 'en_US' })).toBe(PAPER_SIZES.a4);
    const region = vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ locale: 'fr-CA' });
    const onWindows = defaultPaper({}, 'win32');
    region.mockRestore();
    expect(onWindows).toBe(PAPER_SIZES.letter);
  });

  test('may go without an outline and page numbers', async () => {
    const pdf = await exportItems([layeredTable()], scratch('b.pdf'), { outline: 'false', 'page-numbers': 'false' });
    expect(pdf.toString()).not.toContain('/Outlines');
    expect(pdfPages(pdf)[0]).not.toContain('Page 1');
  });

  test('take a colour, a font size and margins', async () => {
    const svg = await written([layeredTable()], 'a.svg', {
      'foreground-color': 'navy',
      'font-size': '15000',
      'left-margin': '1in',
    });
    expect(svg).toContain('translate(72 36) scale(1.5)');
    expect(new Set(svg.match(/(?<=<text [^>]*fill=")[^"]*/g))).toEqual(new Set(['#000080']));
  });

  test('have a pixel to a point as PNG', async () => {
    await (await open('a.png', { 'paper-size': 'letter' })).close();
    expect(pngSize(fs.readFileSync(scratch('a.png')))).toEqual([612, 792]);
  });

  test('warn of a font that is not installed and of characters that no font has', async () => {
    const warnings: string[] = [];
    const driver = await open('c.pdf', { 'prop-font': 'No Such Face' }, (text) => warnings.push(text));
    // Unicode has assigned no character to U+0378.
    driver.write(awkwardTable(['a\u0378']), undefined);
    await driver.close();
    expect(warnings).toEqual([
      expect.stringContaining('"No Such Face" is not installed'),
      expect.stringContaining('U+0378'),
    ]);
  }, 60_000);
});
