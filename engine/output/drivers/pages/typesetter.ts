import type { Alignment, GridText } from '../../layout';
import { wrapText } from '../../wrap-text';
import { parseColor, type Color, type Shape } from './drawing';
import type { FontBook, FontStyle } from './fonts';

/** As shares of the font size. */
const LINE_HEIGHT = 1.25;
const BASELINE = 0.95;
const SCRIPT_SIZE = 0.7;

export interface TypeStyle {
  readonly font: FontStyle;
  readonly size: number;
  /** A CSS colour, where it is not the foreground. */
  readonly color?: string;
}

/** A line of text with the small marks that lead or follow it. */
export interface Line {
  readonly text: string;
  readonly style: TypeStyle;
  readonly lead?: { readonly text: string; readonly raised: boolean };
  readonly raised?: string;
  readonly lowered?: string;
}

export function lineHeight({ size }: TypeStyle): number {
  return size * LINE_HEIGHT;
}

/** Breaks text into lines and turns lines into shapes. */
export class Typesetter {
  constructor(
    readonly fonts: FontBook,
    /** The colour of all lines and text, where the user has chosen one. */
    private readonly foreground: Color | undefined,
  ) {}

  ink(color = '#000000'): Color {
    return this.foreground ?? parseColor(color)!;
  }

  width(text: string, { font, size }: TypeStyle): number {
    return this.fonts.width(text, font) * size;
  }

  /** The width of what follows some text. */
  marksWidth({ marks, subscripts }: GridText, { size }: TypeStyle): number {
    if (!marks.length && !subscripts.length) return 0;
    return this.fonts.width(subscripts.join(',') + marks.join(','), 'regular') * size * SCRIPT_SIZE;
  }

  /** `width` is for the text alone; its marks follow the last line. */
  lines(text: GridText | string, style: TypeStyle, width: number): Line[] {
    const plain = typeof text === 'string' ? text : text.text;
    const lines = wrapText(plain, width, (part) => this.width(part, style)).map((part): Line => ({
      text: part,
      style,
    }));
    if (typeof text !== 'string' && (text.marks.length || text.subscripts.length)) {
      lines.push({ ...lines.pop()!, raised: text.marks.join(','), lowered: text.subscripts.join(',') });
    }
    return lines;
  }

  /** Lines that start with a footnote's mark or with a word in italics, and with their own marks, all within `width`. */
  paragraph(text: GridText | string, style: TypeStyle, width: number, lead?: Line['lead']): Line[] {
    const marks = typeof text === 'string' ? 0 : this.marksWidth(text, style);
    const [first, ...rest] = this.lines(text, style, width - marks - (lead ? this.width(lead.text, style) : 0));
    return [{ ...first, lead }, ...rest];
  }

  /** Sets a line with its top at `top` and its text's left end, middle or right end at `x`. */
  draw(line: Line, x: number, top: number, align: Alignment, shapes: Shape[]): void {
    const { style, lead } = line;
    const color = this.ink(style.color);
    let left = align === 'left' ? x : x - this.width(line.text, style) / (align === 'center' ? 2 : 1);
    const put = (text: string | undefined, font: FontStyle, scale: number, rise: number): void => {
      if (!text) return;
      const size = style.size * scale;
      const runs = this.fonts.runs(text, font);
      shapes.push({ kind: 'text', runs, x: left, y: top + style.size * (BASELINE - rise), size, color });
      for (const run of runs) left += run.width * size;
    };
    if (lead?.raised) put(lead.text, 'regular', SCRIPT_SIZE, 0.35);
    else put(lead?.text, 'italic', 1, 0);
    put(line.text, style.font, 1, 0);
    put(line.lowered, 'regular', SCRIPT_SIZE, -0.18);
    put(line.raised, 'regular', SCRIPT_SIZE, 0.35);
  }
}
