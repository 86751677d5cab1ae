// Finding words in output: in the outline's names and in all that an item shows. What is sought is in lower case.
import type { Cell } from '../../../engine/output/cell';
import { cellText } from '../../../engine/output/cell-text';
import type { Chart } from '../../../engine/output/chart';
import type { OutputItem } from '../../../engine/output/item';
import { isGroup, type Category, type PivotTable } from '../../../engine/output/pivot-table';
import { seriesNames } from '../format/chart-edits';
import { rowLabel, type Row } from './rows';

/** Formatting the numbers is what takes time, so it is done only for words that a number could hold. */
const MAY_BE_NUMBER = /\d/;

const texts = { withNumbers: new WeakMap<OutputItem, string>(), without: new WeakMap<OutputItem, string>() };

function tableWords(table: PivotTable, withNumbers: boolean): Iterable<string> {
  const words = new Set(table.footnotes);
  const add = (cell: Cell | undefined): void => {
    if (!cell) return;
    const isNumber = cell.type === 'number' || (cell.type === 'value' && typeof cell.value === 'number' && !cell.label);
    if (withNumbers || !isNumber) words.add(cellText(cell, table.display));
    if (cell.type === 'variable') words.add(cell.name);
  };
  const addCategory = (category: Category): void => {
    add(category.label);
    if (isGroup(category)) category.children.forEach(addCategory);
  };
  [table.title, table.caption, table.corner].forEach(add);
  for (const { name, showName, categories } of table.dimensions) {
    if (showName) add(name);
    categories.forEach(addCategory);
  }
  table.cells.forEach(add);
  return words;
}

function chartWords(chart: Chart): (string | undefined)[] {
  const axes = 'x' in chart ? [chart.x.label, chart.y.label] : [];
  const categories = 'categories' in chart ? chart.categories : 'variables' in chart ? chart.variables : [];
  return [chart.title, chart.subtitle, chart.footnote, ...axes, ...categories, ...seriesNames(chart)];
}

function wordsOf(item: OutputItem, withNumbers: boolean): Iterable<string | undefined> {
  if (item.kind === 'table') return tableWords(item, withNumbers);
  if (item.kind === 'chart') return chartWords(item);
  return item.kind === 'page-break' ? [] : item.kind === 'message' ? [item.severity, item.text] : [item.text];
}

export function rowMatches(row: Row, sought: string): boolean {
  if (rowLabel(row).toLowerCase().includes(sought)) return true;
  if (!row.entry) return false;
  const { item } = row.entry;
  const withNumbers = MAY_BE_NUMBER.test(sought);
  const known = withNumbers ? texts.withNumbers : texts.without;
  if (!known.has(item)) known.set(item, [...wordsOf(item, withNumbers)].join('\n').toLowerCase());
  return known.get(item)!.includes(sought);
}
