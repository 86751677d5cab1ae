// Sets text in the bundled fonts, which cover Latin, Greek, Cyrillic and Hebrew, and in installed fonts for the rest.
// Arimo has the widths of Arial, so a reader that substitutes one for the other keeps the layout.
import bidiFactory, { type Bidi } from 'bidi-js';
import { create, type Font, type Glyph, type GlyphRun } from 'fontkit';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { nameCharacters, printable } from '../../markup';
import type { Segment } from './drawing';
import { SystemFonts } from './system-fonts';

const BUNDLED_FONTS = {
  regular: '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
  bold: '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf',
  italic: '@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf',
  mono: '@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf',
} as const;

export type FontStyle = keyof typeof BUNDLED_FONTS;

const SERIF_FAMILIES = ['Times New Roman', 'Liberation Serif', 'Tinos', 'Noto Serif', 'DejaVu Serif'];
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Text whose width is the sum of its characters' widths. */
const UNSHAPED = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482]*$/;
const MAX_CACHED_TEXTS = 20_000;

type ShapedText = Pick<GlyphRun, 'glyphs' | 'positions' | 'advanceWidth'>;

class UnshapedText implements ShapedText {
  readonly positions: GlyphRun['positions'];

  constructor(readonly glyphs: GlyphRun['glyphs']) {
    this.positions = glyphs.map(({ advanceWidth }) => ({
      xAdvance: advanceWidth,
      yAdvance: 0,
      xOffset: 0,
      yOffset: 0,
    }));
  }

  /** PDFKit scales the positions in place and then asks for their sum. */
  get advanceWidth(): number {
    return this.positions.reduce((width, { xAdvance }) => width + xAdvance, 0);
  }
}

/** A font with its measurements in ems. */
export class Face {
  private readonly glyphs = new Map<number, Glyph | undefined>();

  private readonly unitsPerEm: number;

  constructor(readonly font: Font) {
    this.unitsPerEm = font.unitsPerEm;
  }

  /** Kerning would put the digits of a column out of line, and ligatures spoil searching. */
  layout(text: string): ShapedText {
    if (Number.isNaN(this.plainWidth(text))) return this.font.layout(text, { kern: false, liga: false });
    // Shaping is many times slower, and most text needs none.
    return new UnshapedText(text.split('').map((character) => this.glyph(character.charCodeAt(0))!));
  }

  /** Undefined when the font lacks the character. */
  advance(codePoint: number): number | undefined {
    const glyph = this.glyph(codePoint);
    return glyph && glyph.advanceWidth / this.unitsPerEm;
  }

  private glyph(codePoint: number): Glyph | undefined {
    const { font, glyphs } = this;
    let glyph = glyphs.get(codePoint);
    if (glyph || glyphs.has(codePoint)) return glyph;
    glyph = font.hasGlyphForCodePoint(codePoint) ? font.glyphForCodePoint(codePoint) : undefined;
    // fontkit keeps no character for a glyph that it first met as part of another, such as the C of Č.
    if (glyph && !glyph.codePoints.length) glyph.codePoints = [codePoint];
    glyphs.set(codePoint, glyph);
    return glyph;
  }

  /** NaN when the text needs shaping or another font. */
  plainWidth(text: string): number {
    if (!UNSHAPED.test(text)) return NaN;
    let width = 0;
    for (let i = 0; i < text.length; i++) width += this.advance(text.charCodeAt(i)) ?? NaN;
    return width;
  }

  width(text: string): number {
    return this.plainWidth(text) || this.layout(text).advanceWidth / this.font.unitsPerEm;
  }

  /** A glyph's outline in font units, with y upwards. */
  outline(glyph: Glyph): Segment[] {
    let [x, y] = [0, 0];
    return glyph.path.commands.map(({ command, args }): Segment => {
      if (command === 'closePath') return ['Z'];
      const [fromX, fromY] = [x, y];
      [x, y] = args.slice(-2);
      if (command === 'bezierCurveTo') return ['C', args[0], args[1], args[2], args[3], x, y];
      if (command !== 'quadraticCurveTo') return [command === 'moveTo' ? 'M' : 'L', x, y];
      const [pullX, pullY] = [(2 * args[0]) / 3, (2 * args[1]) / 3];
      return ['C', fromX / 3 + pullX, fromY / 3 + pullY, x / 3 + pullX, y / 3 + pullY, x, y];
    });
  }
}

/** Text in one face and one direction. A line's runs are in order from left to right. */
export interface TextRun {
  readonly face: Face;
  readonly style: FontStyle;
  readonly text: string;
  /** In ems. */
  readonly width: number;
}

const faces = new WeakMap<Font, Face>();
const bundled: Partial<Record<FontStyle, Face>> = {};
let installedFonts: SystemFonts | undefined;
let bidi: Bidi | undefined;

function faceOf(font: Font): Face {
  if (!faces.has(font)) faces.set(font, new Face(font));
  return faces.get(font)!;
}

/** Resolving from this file finds the fonts from the sources, from the bundle and inside Electron's archive. */
function bundledFace(style: FontStyle): Face {
  return (bundled[style] ??= faceOf(
    create(fs.readFileSync(createRequire(__filename).resolve(BUNDLED_FONTS[style]))) as Font,
  ));
}

/** Cuts a line into pieces of one direction, from left to right. Right-to-left text comes a word at a time. */
function visualPieces(line: string): string[] {
  if (!RIGHT_TO_LEFT.test(line)) return [line];
  bidi ??= bidiFactory();
  const embedding = bidi.getEmbeddingLevels(line);
  const inWord = (i: number): boolean => /[\p{L}\p{M}]/u.test(line[i]);
  const pieces: string[] = [];
  let previous = NaN;
  for (const i of bidi.getReorderedIndices(line, embedding)) {
    const backwards = embedding.levels[i] % 2 === 1;
    const sameLevel = embedding.levels[i] === embedding.levels[previous];
    const last = pieces.length - 1;
    // Digits of the Arabic script would be reversed with it, so they stand alone.
    if (sameLevel && !backwards && i === previous + 1 && !RIGHT_TO_LEFT.test(line[i] + line[previous]))
      pieces[last] += line[i];
    else if (sameLevel && backwards && i === previous - 1 && inWord(i) && inWord(previous))
      pieces[last] = line[i] + pieces[last];
    else pieces.push((backwards && bidi.getMirroredCharacter(line[i])) || line[i]);
    previous = i;
  }
  return pieces;
}

/** The fonts of one document. It remembers the characters that no font has. */
export class FontBook {
  private readonly chosen: Partial<Record<FontStyle, Face>> = {};
  private readonly fallbacks = new Map<number, Face | undefined>();
  private readonly shaped = new Map<string, TextRun[]>();
  private readonly missing = new Set<string>();

  constructor(private readonly system = (installedFonts ??= new SystemFonts())) {}

  /** Sets ordinary text in an installed family. Returns whether there is one of that name. */
  useFamily(name: string): boolean {
    if (/^(sans([ -]serif)?|arimo)$/i.test(name)) return true;
    for (const family of /^serif$/i.test(name) ? SERIF_FAMILIES : [name]) {
      const regular = this.system.named(family, false, false);
      if (!regular) continue;
      this.chosen.regular = faceOf(regular);
      this.chosen.bold = faceOf(this.system.named(family, true, false) ?? regular);
      this.chosen.italic = faceOf(this.system.named(family, false, true) ?? regular);
      return true;
    }
    return false;
  }

  /** In ems. */
  width(line: string, style: FontStyle): number {
    const plain = this.face(style).plainWidth(line);
    return Number.isNaN(plain) ? this.runs(line, style).reduce((width, run) => width + run.width, 0) : plain;
  }

  runs(line: string, style: FontStyle): TextRun[] {
    const face = this.face(style);
    const width = face.plainWidth(line);
    if (!Number.isNaN(width)) return [{ face, style, text: line, width }];
    let runs = this.shaped.get(style + line);
    if (!runs) {
      const clean = printable(line)
        .replace(/[\t\n]/g, ' ')
        .normalize('NFC');
      runs = visualPieces(clean).flatMap((piece) => this.splitByFace(piece, style));
      if (this.shaped.size > MAX_CACHED_TEXTS) this.shaped.clear();
      this.shaped.set(style + line, runs);
    }
    return runs;
  }

  /** Names the characters that were drawn as empty boxes, if any were. */
  warning(): string | undefined {
    if (!this.missing.size) return undefined;
    return `No installed font has ${nameCharacters(this.missing)}; empty boxes stand for them. Install a font that does, such as one of the Noto family.`;
  }

  private face(style: FontStyle): Face {
    return this.chosen[style] ?? bundledFace(style);
  }

  private splitByFace(text: string, style: FontStyle): TextRun[] {
    const parts: { face: Face; text: string }[] = [];
    for (const character of text) {
      const last = parts.at(-1);
      const invisible = /\p{Default_Ignorable_Code_Point}/u.test(character);
      const staysWithLast =
        last && (invisible || (/\p{M}/u.test(character) && last.face.advance(character.codePointAt(0)!) !== undefined));
      if (invisible && (!last || last.face.advance(character.codePointAt(0)!) === undefined)) continue;
      const face = staysWithLast ? last.face : this.faceFor(character, style);
      if (last?.face === face) last.text += character;
      else parts.push({ face, text: character });
    }
    return parts.map((part) => ({ ...part, style, width: part.face.width(part.text) }));
  }

  private faceFor(character: string, style: FontStyle): Face {
    const codePoint = character.codePointAt(0)!;
    const own = [this.face(style), bundledFace('regular')].find((face) => face.advance(codePoint) !== undefined);
    if (own) return own;
    if (!this.fallbacks.has(codePoint)) {
      const font = this.system.withCharacter(codePoint);
      this.fallbacks.set(codePoint, font && faceOf(font));
      if (!font) this.missing.add(character);
    }
    return this.fallbacks.get(codePoint) ?? this.face(style);
  }
}
