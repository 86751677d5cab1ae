// DocBook 5: an article with a section for each analysis, CALS tables, and charts in PNG files beside it.
import type { Block } from '../blocks';
import { describeChart } from '../chart-config';
import { layerLines, type GridCell, type GridText, type TableGrid } from '../layout';
import { escapeMarkup } from '../markup';
import { blockDriver } from './block-driver';
import { ChartFiles, chartOmitted } from './chart-files';
import type { DriverContext, OutputDriver } from './driver';
import { TextBuffer } from './text-buffer';

const element = (name: string, content: string): string => (content ? `<${name}>${content}</${name}>` : '');

function marked({ text, marks, subscripts }: GridText): string {
  return (
    escapeMarkup(text) +
    element('subscript', escapeMarkup(subscripts.join(','))) +
    element('superscript', marks.join(','))
  );
}

function entry(cell: GridCell): string {
  const { column, columnSpan, rowSpan, align } = cell;
  const columns =
    columnSpan > 1 ? `namest="c${column + 1}" nameend="c${column + columnSpan}"` : `colname="c${column + 1}"`;
  return `<entry ${columns}${rowSpan > 1 ? ` morerows="${rowSpan - 1}"` : ''} align="${align}">${marked(cell)}</entry>`;
}

function addTable(grid: TableGrid, body: TextBuffer): void {
  const title = [grid.title, ...layerLines(grid)].map((text) => marked(text)).join(', ');
  const addRows = (name: string, from: number, to: number): void => {
    body.add(`<${name}>\n`);
    for (let row = from; row < to; row++)
      body.add(`<row>${grid.cellsInRow(row).map(entry).join('') || '<entry/>'}</row>\n`);
    body.add(`${from === to ? '<row><entry/></row>\n' : ''}</${name}>\n`);
  };
  const columnCount = Math.max(1, grid.columnCount);
  body.add(
    `<table frame="topbot"${grid.headingColumns ? ' rowheader="firstcol"' : ''}>\n<title>${title}</title>\n<tgroup cols="${columnCount}">\n`,
  );
  for (let column = 1; column <= columnCount; column++) body.add(`<colspec colname="c${column}"/>\n`);
  if (grid.headingRows) addRows('thead', 0, grid.headingRows);
  addRows('tbody', grid.headingRows, grid.rowCount);
  body.add('</tgroup>\n</table>\n');
  if (grid.caption) body.add(`<para role="caption">${marked(grid.caption)}</para>\n`);
  for (const { mark, text } of grid.footnotes)
    body.add(`<para role="footnote"><superscript>${mark}</superscript> ${escapeMarkup(text)}</para>\n`);
}

function textXml({ style, text }: Block & { type: 'text' }): string {
  if (style === 'preformatted') return `<screen>${escapeMarkup(text)}</screen>\n`;
  const paragraphs = text
    .split('\n')
    .map((line) => `<para>${escapeMarkup(line)}</para>`)
    .join('\n');
  return `${style === 'prose' ? paragraphs : element(style === 'error' || style === 'warning' ? 'warning' : 'note', paragraphs)}\n`;
}

export function createDocBookDriver(context: DriverContext): OutputDriver {
  const files = new ChartFiles(context);
  const body = new TextBuffer();
  let titles: string | undefined;
  let inSection = false;
  let hasContent = false;

  function add(block: Block): void {
    if (block.type === 'titles') {
      const [title, subtitle] = [escapeMarkup(block.title), escapeMarkup(block.subtitle)];
      if (titles === undefined) titles = element('title', title || 'Output') + element('subtitle', subtitle);
      else body.add(`${element('bridgehead', title)}${element('para', subtitle)}\n`);
      return;
    }
    hasContent ||= block.type !== 'page-break';
    if (block.type === 'heading') {
      body.add(`${inSection ? '</section>\n' : ''}<section>\n<title>${escapeMarkup(block.text)}</title>\n`);
      inSection = true;
    } else if (block.type === 'table') addTable(block.grid, body);
    else if (block.type === 'text') body.add(textXml(block));
    else if (block.type === 'page-break') body.add('<?hard-pagebreak?>\n');
    else {
      const { chart } = block;
      const file = files.add(chart);
      if (!file) return body.add(textXml({ type: 'text', style: 'placeholder', text: chartOmitted(chart) }));
      const image = `<imageobject><imagedata fileref="${files.url(file)}" format="PNG" width="100%" scalefit="1"/></imageobject>`;
      body.add(
        `<figure>\n<title>${escapeMarkup(chart.title)}</title>\n<mediaobject><alt>${escapeMarkup(describeChart(chart))}</alt>${image}</mediaobject>\n</figure>\n`,
      );
    }
  }

  async function close(): Promise<void> {
    const start =
      '<?xml version="1.0" encoding="UTF-8"?>\n<article xmlns="http://docbook.org/ns/docbook" version="5.0">\n';
    const end = `${hasContent ? '' : '<para/>\n'}${inSection ? '</section>\n' : ''}</article>\n`;
    context.output.write(body.bytes(`${start}${titles ?? '<title>Output</title>'}\n`, end));
    await files.close();
  }

  return blockDriver(context, { add, close }, { styled: false });
}
