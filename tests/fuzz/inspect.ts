// Judges what a case put out, by laying it out as a driver would.
import type { Dataset } from '../../engine/data/dataset';
import { chartConfig, describeChart } from '../../engine/output/chart-config';
import { writeTextTable } from '../../engine/output/drivers/text-table';
import type { OutputItem } from '../../engine/output/item';
import { tableGrids } from '../../engine/output/layout';

export class Fault extends Error {}

const LEAKS = /\bNaN\b|\bundefined\b|\bInfinity\b|\[object |fault of its own|more memory than there is/;
const MAX_CELLS_LAID_OUT = 5000;
const MAX_VALUES_CHECKED = 100_000;

export function inspectText(text: string) {
  const leak = LEAKS.exec(text);
  if (leak) throw new Fault(`Shown to the user: ${text.slice(Math.max(0, leak.index - 150), leak.index + 150)}`);
}

export function inspectItem(item: OutputItem) {
  if (item.kind === 'message') inspectText(`${item.command ?? ''}: ${item.text}`);
  else if (item.kind === 'text') inspectText(item.text);
  else if (item.kind === 'chart') {
    chartConfig(item);
    inspectText(describeChart(item));
  } else if (item.kind === 'table' && item.cells.size <= MAX_CELLS_LAID_OUT) {
    for (const grid of tableGrids(item, 'current')) {
      writeTextTable(grid, { width: 200, box: 'ascii', emphasize: (text) => text }, inspectText);
    }
  }
}

/** Every value is of its variable's type, and a result that overflowed has become missing. */
export function inspectData(dataset: Dataset) {
  if (dataset.caseCount * dataset.dictionary.variables.length > MAX_VALUES_CHECKED) return;
  for (const variable of dataset.dictionary.variables) {
    for (const value of dataset.values(variable)) {
      if (variable.width ? typeof value === 'string' : Number.isFinite(value) || Number.isNaN(value)) continue;
      throw new Fault(`The variable ${variable.name} holds ${value}.`);
    }
  }
}
