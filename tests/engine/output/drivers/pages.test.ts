import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockStream } from '../../../../engine/output/blocks';
import { PageComposer, type Page } from '../../../../engine/output/drivers/pages/composer';
import type { Shape } from '../../../../engine/output/drivers/pages/drawing';
import { FontBook } from '../../../../engine/output/drivers/pages/fonts';
import { SystemFonts } from '../../../../engine/output/drivers/pages/system-fonts';
import { DEFAULT_PAGE_SETUP, PAPER_SIZES } from '../../../../engine/output/page-setup';
import { TableBuilder } from '../../../../engine/output/table-builder';
import { awkwardTable } from '../sample-output';

const fonts = new FontBook(new SystemFonts([]));
const setup = { ...DEFAULT_PAGE_SETUP, paper: PAPER_SIZES.a5, pageNumbers: false };

function placedTexts(shapes: readonly Shape[], x = 0, y = 0, scale = 1) {
  return shapes.flatMap((shape) => {
    if (shape.kind === 'path') return [];
    const [left, baseline] = [x + shape.x * scale, y + shape.y * scale];
    if (shape.kind === 'group') return placedTexts(shape.shapes, left, baseline, scale * shape.scale);
    const size = shape.size * scale;
    const width = shape.runs.reduce((total, run) => total + run.width, 0) * size;
    return [
      {
        text: shape.runs.map((run) => run.text).join(''),
        left,
        right: left + width,
        top: baseline - 0.7 * size,
        baseline,
      },
    ];
  });
}

/** Sets a table on A5 pages, and checks that all text is within the margins and none is on top of other text. */
function composed(table) {
  const pages: Page[] = [];
  const composer = new PageComposer({ setup, scale: 1, trim: false }, fonts, (page) => pages.push(page));
  new BlockStream({ look: 'default', layers: 'all', headings: true }, (block) => composer.add(block)).write(
    table,
    undefined,
  );
  composer.close();
  return pages.flatMap(({ shapes, width, height }) => {
    const texts = placedTexts(shapes);
    expect(
      texts.filter(
        (each) => each.left < 35.99 || each.top < 36 || each.right > width - 35.99 || each.baseline > height - 36,
      ),
    ).toEqual([]);
    const overlap = (a, b) =>
      a !== b && a.left < b.right - 0.01 && b.left < a.right - 0.01 && a.top < b.baseline && b.top < a.baseline;
    expect(texts.filter((a) => texts.some((b) => overlap(a, b)))).toEqual([]);
    return texts.map(({ text }) => text);
  });
}

test('any table keeps every cell, within the margins', () => {
  const dimension = fc.record({
    axis: fc.constantFrom('rows', 'columns'),
    leaves: fc.integer({ min: 1, max: 6 }),
    words: fc.nat(25),
    named: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(dimension, { minLength: 1, maxLength: 4 }), (dimensions) => {
      const table = new TableBuilder('Random');
      let places = [[]];
      for (const { axis, leaves, words, named } of dimensions) {
        const categories = table.dimension(axis, 'Name', { showName: named });
        const added = Array.from({ length: leaves }, (_, i) =>
          categories.add(`label ${'wording '.repeat((words * i) % 26)}`, 'integer'),
        );
        places = places.flatMap((place) => added.map((leaf) => [...place, leaf]));
      }
      places.forEach((place, i) => table.put(place, 10_000 + i));
      const numbers = composed(table.build()).filter((text) => /^\d+$/.test(text));
      expect(numbers.map(Number).sort()).toEqual(places.map((_, i) => 10_000 + i));
    }),
    { seed: 7, numRuns: 40 },
  );
}, 60_000);

test('a cell taller than a page goes on over the next', () => {
  const words = Array.from({ length: 2500 }, (_, i) => `w${i}`);
  expect(
    composed(awkwardTable([words.join(' ')]))
      .join(' ')
      .match(/w\d+/g),
  ).toEqual(words);
});

test('right-to-left words are set in their visual order', () => {
  // By the Unicode bidirectional algorithm, the first Hebrew word stands to the right of the second.
  expect(fonts.runs('a שלום עולם b', 'regular').map(({ text }) => text)).toEqual(['a ', 'עולם', ' ', 'שלום', ' b']);
});

test('installed fonts are found by name and by character', () => {
  // The package of the monospaced font plays the system's folder.
  const installed = new SystemFonts(['node_modules/@expo-google-fonts/cousine']);
  expect([0x416, 0x65e5].map((codePoint) => installed.withCharacter(codePoint)?.postscriptName)).toEqual([
    'Cousine-Regular',
    undefined,
  ]);
  const book = new FontBook(installed);
  expect(book.useFamily('cousine')).toBe(true);
  expect(book.runs('abc', 'bold')[0].face.font.postscriptName).toBe('Cousine-Bold');
});
