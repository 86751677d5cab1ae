// Tables and text as HTML, for export and for the clipboard. Word processors ignore style sheets in what is pasted, so
// by default every element carries its own style.
import { TEXT_COLORS, type TextStyle } from './blocks';
import { layerLines, type GridCell, type GridText, type TableGrid } from './layout';
import { escapeMarkup } from './markup';
import { cellBorders, isInHead, SIDES, type TableLook } from './table-look';

export const HTML_FONT = "Arial,'Liberation Sans',Arimo,Helvetica,sans-serif";

export interface HtmlOptions {
  /** Turns CSS declarations into an attribute, with the space before it. */
  readonly style: (declarations: string) => string;
  readonly borders: boolean;
  /** Any further attributes of a table element. */
  readonly tableAttributes?: string;
}

export const INLINE_STYLES: HtmlOptions = {
  style: (declarations) => ` style="${escapeMarkup(declarations)}"`,
  borders: true,
};

export function linesHtml(text: string): string {
  return escapeMarkup(text).replaceAll('\n', '<br>');
}

function gridTextHtml({ text, marks, subscripts }: GridText): string {
  const lowered = subscripts.length ? `<sub>${escapeMarkup(subscripts.join(','))}</sub>` : '';
  return linesHtml(text) + lowered + (marks.length ? `<sup>${marks.join(',')}</sup>` : '');
}

function cellHtml(grid: TableGrid, cell: GridCell, look: TableLook, options: HtmlOptions): string {
  const inHead = isInHead(cell);
  let css = `padding:${look.padding.y}pt ${look.padding.x}pt;text-align:${cell.align};font-weight:normal`;
  css += `;vertical-align:${inHead ? 'bottom' : 'top'}`;
  if (inHead && look.headingFill) css += `;background:${look.headingFill}`;
  // Excel would otherwise read a label such as =1+1 or 1-2 as a formula or a date.
  css += cell.numeric ? ';white-space:nowrap' : ";mso-number-format:'\\@'";
  if (options.borders) {
    const borders = cellBorders(grid, cell, look);
    for (const side of SIDES) {
      const stroke = borders[side];
      if (stroke) css += `;border-${side}:${stroke.width}pt solid ${stroke.color}`;
    }
  }
  const isHeading = cell.region !== 'body' && cell.text !== '';
  const tag = isHeading ? 'th' : 'td';
  let attributes = isHeading ? ` scope="${inHead ? 'col' : 'row'}"` : '';
  if (cell.rowSpan > 1) attributes += ` rowspan="${cell.rowSpan}"`;
  if (cell.columnSpan > 1) attributes += ` colspan="${cell.columnSpan}"`;
  return `<${tag}${attributes}${options.style(css)}>${gridTextHtml(cell)}</${tag}>`;
}

function rowsHtml(grid: TableGrid, from: number, to: number, look: TableLook, options: HtmlOptions): string {
  let html = '';
  for (let row = from; row < to; row++) {
    html += `<tr>${grid
      .cellsInRow(row)
      .map((cell) => cellHtml(grid, cell, look, options))
      .join('')}</tr>\n`;
  }
  return html;
}

/** One layer of a table, with its title above and its caption and footnotes below. */
export function tableHtml(grid: TableGrid, look: TableLook, options = INLINE_STYLES): string {
  const { style } = options;
  const font = (size: number): string => `font-family:${HTML_FONT};font-size:${size}pt`;
  const emphasis = look.title === 'bold' ? 'b' : 'i';
  const title = [`<${emphasis}>${gridTextHtml(grid.title)}</${emphasis}>`, ...layerLines(grid).map(gridTextHtml)];
  const notes = grid.footnotes.map(({ mark, text }) => `<sup>${mark}</sup> ${linesHtml(text)}`);
  if (grid.caption) notes.unshift((look.captionLead ? `<i>${look.captionLead}</i>` : '') + gridTextHtml(grid.caption));
  const head = rowsHtml(grid, 0, grid.headingRows, look, options);
  const name = ` aria-label="${escapeMarkup(grid.title.text)}"${options.tableAttributes ?? ''}`;
  return (
    `<p${style(`${font(look.fontSize + 1)};margin:14pt 0 4pt;break-after:avoid`)}>${title.join('<br>')}</p>\n` +
    `<table${name}${style(`border-collapse:collapse;${font(look.fontSize)}`)}>\n` +
    (head && `<thead>\n${head}</thead>\n`) +
    `<tbody>\n${rowsHtml(grid, grid.headingRows, grid.rowCount, look, options)}</tbody>\n</table>\n` +
    notes.map((note) => `<p${style(`${font(look.fontSize - 1)};margin:3pt 0 0`)}>${note}</p>\n`).join('')
  );
}

export function textHtml(text: string, textStyle: TextStyle, { style } = INLINE_STYLES): string {
  if (textStyle === 'preformatted') {
    return `<pre${style('font-size:9pt;white-space:pre-wrap;margin:12pt 0')}>\n${escapeMarkup(text)}</pre>\n`;
  }
  const color = TEXT_COLORS[textStyle];
  const css = `font-family:${HTML_FONT};font-size:10pt;margin:12pt 0${color ? `;color:${color}` : ''}`;
  return `<p${style(css)}>${linesHtml(text)}</p>\n`;
}
