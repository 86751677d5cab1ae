// GitHub-flavoured Markdown. Its tables have one heading row and no spans, so the levels of a heading are joined.
import type { Block } from '../blocks';
import { describeChart } from '../chart-config';
import { layerLines, type GridText, type TableGrid } from '../layout';
import { printable } from '../markup';
import type { TableLook } from '../table-look';
import { blockDriver } from './block-driver';
import { ChartFiles, chartOmitted } from './chart-files';
import type { DriverContext, OutputDriver } from './driver';

function inline(text: string): string {
  return printable(text.trim())
    .replace(/[\\`*_[\]<>|&~$^@#{}]/g, '\\$&')
    .replaceAll('\n', '<br>');
}

/** Text at the start of a line, where it could also open a list or underline a heading. */
function paragraph(text: string): string {
  const line = (part: string): string =>
    inline(part)
      .replace(/^[-+=:]/, '\\$&')
      .replace(/^(\w+)([.)])(?= |$)/, '$1\\$2');
  return text
    .trim()
    .split(/\n\s*\n/)
    .map((part) => part.split('\n').map(line).join('  \n'))
    .join('\n\n');
}

function marked({ text, marks, subscripts }: GridText, write = inline): string {
  return (
    write(text) +
    (subscripts.length ? `<sub>${inline(subscripts.join(','))}</sub>` : '') +
    (marks.length ? `<sup>${marks.join(',')}</sup>` : '')
  );
}

function columnHeading(grid: TableGrid, column: number): string {
  const parts: string[] = [];
  for (let row = 0; row < grid.headingRows;) {
    const cell = grid.cellAt(row, column);
    if (cell.region !== 'corner' || cell.column === column) parts.push(marked(cell));
    row += cell.rowSpan;
  }
  return parts.filter(Boolean).join(' / ');
}

function isNumeric(grid: TableGrid, column: number): boolean {
  let votes = 0;
  for (let row = grid.headingRows; row < Math.min(grid.rowCount, 100); row++) {
    const { text, align } = grid.cellAt(row, column);
    if (text) votes += align === 'right' ? 1 : -1;
  }
  return votes > 0;
}

function writeTable(grid: TableGrid, look: TableLook, write: (text: string) => void): void {
  const columns = Array.from({ length: grid.columnCount }, (_, column) => column);
  const line = (cells: string[]): void => write(`| ${cells.join(' | ')} |\n`);
  const emphasis = look.title === 'bold' ? '**' : '*';
  const title = grid.title.text.trim() ? marked(grid.title, (text) => emphasis + inline(text) + emphasis) : '';
  write(`${[title, ...layerLines(grid).map((layer) => marked(layer, paragraph))].join('  \n')}\n\n`);
  if (columns.length) {
    line(columns.map((column) => columnHeading(grid, column)));
    line(columns.map((column) => (isNumeric(grid, column) ? '--:' : ':--')));
    for (let row = grid.headingRows; row < grid.rowCount; row++) {
      const cells = columns.map(() => '');
      for (const cell of grid.cellsInRow(row)) cells[cell.column] = marked(cell);
      line(cells);
    }
  }
  const notes = grid.footnotes.map(({ mark, text }) => `<sup>${mark}</sup> ${inline(text)}`);
  if (grid.caption)
    notes.unshift((look.captionLead ? `*${look.captionLead.trim()}* ` : '') + marked(grid.caption, paragraph));
  write(notes.length ? `\n${notes.join('  \n')}\n\n` : '\n');
}

function fenced(text: string): string {
  const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `${fence}\n${printable(text)}\n${fence}`;
}

export function createMarkdownDriver(context: DriverContext): OutputDriver {
  const write = (text: string): void => context.output.write(text);
  const files = new ChartFiles(context);

  function markdown(block: Exclude<Block, { type: 'table' }>): string {
    switch (block.type) {
      case 'heading':
        return `## ${inline(block.text)}`;
      case 'titles':
        return [block.title && `# ${inline(block.title)}`, paragraph(block.subtitle)].filter(Boolean).join('\n\n');
      case 'page-break':
        return '* * *';
      case 'text':
        if (block.style === 'preformatted') return fenced(block.text);
        return block.style === 'prose' ? paragraph(block.text) : paragraph(block.text).replace(/^/gm, '> ');
      case 'chart': {
        const file = files.add(block.chart);
        return file
          ? `![${inline(describeChart(block.chart))}](${files.url(file)})`
          : `> ${inline(chartOmitted(block.chart))}`;
      }
    }
  }

  return blockDriver(context, {
    add: (block) =>
      block.type === 'table' ? writeTable(block.grid, block.look, write) : write(`${markdown(block)}\n\n`),
    close: () => files.close(),
  });
}
