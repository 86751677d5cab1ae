// What Copy puts on the clipboard for a table: HTML for word processors, and tab-separated text for everything else.
import { tableHtml } from './html';
import { layerLines, plainText, tableGrids, type TableGrid } from './layout';
import type { LookName, PivotTable } from './pivot-table';
import { TABLE_LOOKS } from './table-look';

/** Leads with an apostrophe the text that a spreadsheet would take for a formula. Negative numbers are left alone. */
export function guardFormula(text: string): string {
  return /^[=+@-]./s.test(text) && !/^[+-][$\d.,:]+(E[+-]?\d+)?%?\**(\[[a-z]+\])*$/.test(text) ? `'${text}` : text;
}

function field(text: string): string {
  const line = guardFormula(text.replace(/[\t\r\n]+/g, ' '));
  return line.startsWith('"') ? `"${line.replaceAll('"', '""')}"` : line;
}

function tabSeparated(grid: TableGrid): string {
  const lines = [grid.title, ...layerLines(grid)].map((text) => field(plainText(text)));
  for (let row = 0; row < grid.rowCount; row++) {
    const fields = new Array<string>(grid.columnCount).fill('');
    for (const cell of grid.cellsInRow(row)) fields[cell.column] = field(plainText(cell));
    lines.push(fields.join('\t'));
  }
  if (grid.caption) lines.push(field(plainText(grid.caption)));
  for (const { mark, text } of grid.footnotes) lines.push(field(`${mark}. ${text}`));
  return `${lines.join('\n')}\n`;
}

/** The layers that are on show. `look` applies unless the table has its own. Unless `formatted`, the HTML is left out. */
export function copyTable(
  table: PivotTable,
  look: LookName = 'default',
  formatted = true,
): { html: string; text: string } {
  const grids = [...tableGrids(table, 'current')];
  const tables = formatted ? grids.map((grid) => tableHtml(grid, TABLE_LOOKS[table.look ?? look])) : [];
  return { html: `<meta charset="utf-8">${tables.join('')}`, text: grids.map(tabSeparated).join('\n') };
}
