import type { Chart } from '../../chart';
import { describeChart } from '../../chart-config';
import { HTML_FONT } from '../../html';
import { escapeMarkup, rounded } from '../../markup';
import type { DriverContext, OutputDriver } from '../driver';
import { hexColor, type Color, type Drawing, type Segment, type Shape, type TextShape } from './drawing';
import { drawChart } from './draw-chart';
import { FontBook, type TextRun } from './fonts';
import { filePerPage, pageDriver } from './page-driver';

/** Fonts of the same widths, so that text fits wherever the picture is shown. */
const MONO = "'Courier New','Liberation Mono',Cousine,monospace";

function pathData(segments: readonly Segment[]): string {
  return segments.map(([letter, ...numbers]) => letter + numbers.map(rounded).join(' ')).join('');
}

function paint(property: 'fill' | 'stroke', color: Color): string {
  return ` ${property}="${hexColor(color)}"${color.opacity < 1 ? ` ${property}-opacity="${rounded(color.opacity)}"` : ''}`;
}

function fontAttributes({ face, style }: TextRun): string {
  const { familyName } = face.font;
  const family = familyName === 'Cousine' ? MONO : `'${String(familyName).replace(/['\\]/g, '')}',${HTML_FONT}`;
  const emphasis = style === 'bold' ? ' font-weight="bold"' : style === 'italic' ? ' font-style="italic"' : '';
  return (familyName === 'Arimo' ? '' : ` font-family="${escapeMarkup(family)}"`) + emphasis;
}

function textElements({ runs, x, y, size, color, angle }: TextShape): string {
  const turn = angle ? ` transform="rotate(${rounded((angle * 180) / Math.PI)} ${rounded(x)} ${rounded(y)})"` : '';
  let left = x;
  let svg = '';
  for (const run of runs) {
    const place = `x="${rounded(left)}" y="${rounded(y)}" font-size="${rounded(size)}"`;
    const spaces = /^ | {2}/.test(run.text) ? ' xml:space="preserve"' : '';
    svg += `<text ${place}${paint('fill', color)}${fontAttributes(run)}${turn}${spaces}>${escapeMarkup(run.text)}</text>\n`;
    left += run.width * size;
  }
  return svg;
}

export interface SvgOptions {
  readonly title?: string;
  /** Keeps ids apart when several pictures share one HTML page. */
  readonly idPrefix?: string;
}

/** An `svg` element, which may stand as a file or within HTML. */
export function drawingToSvg({ width, height, shapes }: Drawing, { title, idPrefix = '' }: SvgOptions = {}): string {
  let clips = 0;
  const element = (shape: Shape): string => {
    if (shape.kind === 'text') return textElements(shape);
    if (shape.kind === 'path') {
      const { segments, color, lineWidth } = shape;
      const style =
        lineWidth === undefined
          ? paint('fill', color)
          : ` fill="none"${paint('stroke', color)} stroke-width="${rounded(lineWidth)}"`;
      return `<path d="${pathData(segments)}"${style}/>\n`;
    }
    const id = shape.clip && `${idPrefix}clip${++clips}`;
    const clip = shape.clip ? `<clipPath id="${id}"><path d="${pathData(shape.clip)}"/></clipPath>\n` : '';
    const moved = shape.x || shape.y || shape.scale !== 1;
    const transform = moved
      ? ` transform="translate(${rounded(shape.x)} ${rounded(shape.y)}) scale(${Number(shape.scale.toFixed(5))})"`
      : '';
    return `${clip}<g${transform}${id ? ` clip-path="url(#${id})"` : ''}>\n${shape.shapes.map(element).join('')}</g>\n`;
  };
  const [w, h] = [rounded(width), rounded(height)];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}pt" height="${h}pt" viewBox="0 0 ${w} ${h}" font-family="${HTML_FONT}" font-kerning="none" stroke-linejoin="round"` +
    (title === undefined ? '>\n' : ` role="img">\n<title>${escapeMarkup(title)}</title>\n`) +
    `<rect width="${w}" height="${h}" fill="#ffffff"/>\n${shapes.map(element).join('')}</svg>\n`
  );
}

export function chartToSvg(chart: Chart, idPrefix?: string): string {
  return drawingToSvg(drawChart(chart, new FontBook()), { title: describeChart(chart), idPrefix });
}

export function createSvgDriver(context: DriverContext): OutputDriver {
  return pageDriver(context, filePerPage(context, drawingToSvg), { readerHasFonts: true });
}
