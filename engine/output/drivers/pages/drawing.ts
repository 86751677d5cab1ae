// A picture as plain shapes, which the PDF, PostScript, SVG and PNG writers each know how to paint. The origin is at the
// top left, and y grows downwards.
import { color } from 'chart.js/helpers';
import type { TextRun } from './fonts';

export interface Color {
  /** Red, green and blue, from 0 to 255. */
  readonly rgb: readonly [number, number, number];
  readonly opacity: number;
}

export type Segment =
  | readonly ['M' | 'L', number, number]
  | readonly ['C', number, number, number, number, number, number]
  | readonly ['Z'];

export interface PathShape {
  readonly kind: 'path';
  readonly segments: readonly Segment[];
  readonly color: Color;
  /** The width of its line. Without one it is filled. */
  readonly lineWidth?: number;
}

/** One line of text. `x` and `y` are the left end of its baseline, about which it turns clockwise by `angle` radians. */
export interface TextShape {
  readonly kind: 'text';
  readonly runs: readonly TextRun[];
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly color: Color;
  readonly angle?: number;
}

/** Its shapes, and its clip, are scaled and then moved. */
export interface GroupShape {
  readonly kind: 'group';
  readonly shapes: readonly Shape[];
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly clip?: readonly Segment[];
}

export type Shape = PathShape | TextShape | GroupShape;

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export const BLACK: Color = { rgb: [0, 0, 0], opacity: 1 };

const knownColors = new Map<string, Color>();

/** Reads a CSS colour, or one with four hexadecimal digits to a component. */
export function parseColor(text: string): Color | undefined {
  const known = knownColors.get(text);
  if (known) return known;
  const parsed = color(text.toLowerCase().replace(/^#(..)..(..)..(..)..$/, '#$1$2$3'));
  if (!parsed.valid) return undefined;
  const { r, g, b, a } = parsed.rgb;
  const found: Color = { rgb: [r, g, b], opacity: a };
  knownColors.set(text, found);
  return found;
}

export function hexColor({ rgb }: Color): string {
  return `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;
}

export function rectangle(x: number, y: number, width: number, height: number): Segment[] {
  return [['M', x, y], ['L', x + width, y], ['L', x + width, y + height], ['L', x, y + height], ['Z']];
}

export function group(shapes: readonly Shape[], x: number, y: number, scale = 1): GroupShape {
  return { kind: 'group', shapes, x, y, scale };
}

/** A path in the operators that PDF has, and that our PostScript defines. */
export function pathOperators(segments: readonly Segment[]): string {
  let text = '';
  for (const segment of segments) {
    for (let i = 1; i < segment.length; i++) text += `${Math.round((segment[i] as number) * 100) / 100} `;
    text += segment[0] === 'Z' ? 'h\n' : `${segment[0].toLowerCase()}\n`;
  }
  return text;
}
