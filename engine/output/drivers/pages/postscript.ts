// PostScript level 2. The glyphs that are used go into Type 3 fonts, so a printer needs no font of its own. Fonts must
// come before the pages, so pages wait until the end.
import type { Glyph } from 'fontkit';
import { rounded } from '../../markup';
import type { ByteSink, DriverContext, OutputDriver } from '../driver';
import type { Page } from './composer';
import { pathOperators, type Color, type Segment, type Shape, type TextShape } from './drawing';
import type { Face } from './fonts';
import { pageDriver, type PageWriter } from './page-driver';

const GLYPHS_PER_FONT = 256;
const EM = 1000;

const PROLOG = `/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def
/f /fill load def /rg /setrgbcolor load def /S { setlinewidth stroke } bind def
/q /gsave load def /Q /grestore load def
/Tf { dup neg matrix scale selectfont } bind def
/DefineGlyphs { % name encoding glyphs
  8 dict begin
  /CharProcs exch def /Encoding exch def /FontType 3 def
  /FontMatrix [.001 0 0 .001 0 0] def /FontBBox [-1000 -1000 3000 2000] def
  /BuildGlyph { exch /CharProcs get exch get exec } bind def
  /BuildChar { 1 index /Encoding get exch get 1 index /BuildGlyph get exec } bind def
  currentdict end definefont pop
} bind def
`;

/** PostScript has no transparency, so a colour is mixed with the white of the paper. */
function colorOperator({ rgb, opacity }: Color): string {
  return `${rgb.map((part) => Number(((part / 255) * opacity + 1 - opacity).toFixed(3))).join(' ')} rg\n`;
}

/** Up to 256 glyphs of a face. A glyph's name gives its characters, for programs that extract text. */
class GlyphFont {
  readonly names: string[] = [];
  private readonly procedures: string[] = [];

  constructor(readonly name: string) {}

  add(face: Face, glyph: Glyph): number {
    const scale = EM / face.font.unitsPerEm;
    const hex = (codePoint: number): string => codePoint.toString(16).toUpperCase().padStart(4, '0');
    const base =
      glyph.codePoints.map((codePoint) => (codePoint > 0xffff ? 'u' : 'uni') + hex(codePoint)).join('_') || 'glyph';
    const name = this.names.includes(base) ? `${base}.${glyph.id}` : base;
    const outline = face
      .outline(glyph)
      .map(([letter, ...numbers]) => [letter, ...numbers.map((n) => Math.round(n * scale))] as unknown as Segment);
    const box = outline.length ? [glyph.bbox.minX, glyph.bbox.minY, glyph.bbox.maxX, glyph.bbox.maxY] : [0, 0, 0, 0];
    const bounds = box.map((edge, i) => Math.round(edge * scale) + (i < 2 ? -1 : 1)).join(' ');
    this.procedures.push(
      `/${name} { ${rounded(glyph.advanceWidth * scale)} 0 ${bounds} setcachedevice\n${pathOperators(outline)}f } bind\n`,
    );
    return this.names.push(name) - 1;
  }

  definition(): string {
    const encoding = `[\n${this.names.map((name) => `/${name}\n`).join('')}${GLYPHS_PER_FONT - this.names.length} { /.notdef } repeat ]`;
    const glyphs = `<< /.notdef { 0 0 setcharwidth }\n${this.procedures.join('')}>>`;
    return `%%BeginResource: font ${this.name}\n/${this.name} ${encoding}\n${glyphs} DefineGlyphs\n%%EndResource\n`;
  }
}

class PostScriptWriter implements PageWriter {
  private readonly pages: Buffer[] = [];
  private readonly fonts: GlyphFont[] = [];
  private readonly faces = new Map<Face, { font: GlyphFont; codes: Map<number, [GlyphFont, number]> }>();
  private width = 0;
  private height = 0;

  constructor(private readonly output: ByteSink) {}

  add({ width, height, shapes }: Page): void {
    const number = this.pages.length + 1;
    this.width = Math.max(this.width, width);
    this.height = Math.max(this.height, height);
    this.pages.push(
      Buffer.from(
        `%%Page: ${number} ${number}\n%%PageBoundingBox: 0 0 ${Math.ceil(width)} ${Math.ceil(height)}\n` +
          `%%BeginPageSetup\n<< /PageSize [${rounded(width)} ${rounded(height)}] >> setpagedevice\n%%EndPageSetup\n` +
          `q 0 ${rounded(height)} translate 1 -1 scale 1 setlinejoin\n${shapes.map((shape) => this.paint(shape)).join('')}Q showpage\n`,
      ),
    );
  }

  close(): void {
    const { output, pages } = this;
    output.write(
      `%!PS-Adobe-3.0\n%%Creator: Ogive\n%%LanguageLevel: 2\n%%Pages: ${pages.length}\n` +
        `%%BoundingBox: 0 0 ${Math.ceil(this.width)} ${Math.ceil(this.height)}\n%%EndComments\n` +
        `%%BeginProlog\n${PROLOG}%%EndProlog\n%%BeginSetup\n${this.fonts.map((font) => font.definition()).join('')}%%EndSetup\n`,
    );
    for (const page of pages) output.write(page);
    output.write('%%Trailer\n%%EOF\n');
  }

  private paint(shape: Shape): string {
    if (shape.kind === 'text') return this.text(shape);
    if (shape.kind === 'path') {
      return `${colorOperator(shape.color)}${pathOperators(shape.segments)}${shape.lineWidth === undefined ? 'f' : `${rounded(shape.lineWidth)} S`}\n`;
    }
    const clip = shape.clip ? `${pathOperators(shape.clip)}clip newpath\n` : '';
    const place = `${rounded(shape.x)} ${rounded(shape.y)} translate ${shape.scale.toFixed(5)} dup scale`;
    return `q ${place}\n${clip}${shape.shapes.map((each) => this.paint(each)).join('')}Q\n`;
  }

  private text({ runs, x, y, size, color, angle }: TextShape): string {
    let code = `q ${rounded(x)} ${rounded(y)} translate ${angle ? `${rounded((angle * 180) / Math.PI)} rotate ` : ''}${colorOperator(color)}0 0 m\n`;
    let current: GlyphFont | undefined;
    let hex = '';
    const show = (then: string): void => {
      code += (hex && `<${hex.replace(/.{200}/g, '$&\n')}> show\n`) + then;
      hex = '';
    };
    for (const { face, text } of runs) {
      const { glyphs, positions } = face.layout(text);
      const scale = size / face.font.unitsPerEm;
      const move = (right: number, up: number): void => {
        if (right || up) show(`${rounded(right * scale)} ${rounded(-up * scale)} rmoveto\n`);
      };
      glyphs.forEach((glyph, i) => {
        const { xOffset, yOffset, xAdvance } = positions[i];
        const [font, byte] = this.encode(face, glyph);
        if (font !== current) show(`/${(current = font).name} ${rounded(size)} Tf\n`);
        move(xOffset, yOffset);
        hex += byte.toString(16).padStart(2, '0');
        move(xAdvance - glyph.advanceWidth - xOffset, -yOffset);
      });
    }
    show('Q\n');
    return code;
  }

  private encode(face: Face, glyph: Glyph): [GlyphFont, number] {
    const newFont = (): GlyphFont =>
      this.fonts[this.fonts.push(new GlyphFont(`OgiveGlyphs${this.fonts.length + 1}`)) - 1];
    if (!this.faces.has(face)) this.faces.set(face, { font: newFont(), codes: new Map() });
    const known = this.faces.get(face)!;
    if (!known.codes.has(glyph.id)) {
      if (known.font.names.length === GLYPHS_PER_FONT) known.font = newFont();
      known.codes.set(glyph.id, [known.font, known.font.add(face, glyph)]);
    }
    return known.codes.get(glyph.id)!;
  }
}

export function createPostScriptDriver(context: DriverContext): OutputDriver {
  return pageDriver(context, new PostScriptWriter(context.output));
}
