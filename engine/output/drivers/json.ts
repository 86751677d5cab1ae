// Output as data for other programs: every cell with its unrounded value and its text. docs/export.md gives the form.
import { formatToString } from '../../values/format-spec';
import type { Cell } from '../cell';
import { cellText, numberFormat } from '../cell-text';
import type { OutputItem } from '../item';
import { isGroup, type Category, type PivotTable } from '../pivot-table';
import type { DriverContext, OutputDriver } from './driver';

const JSON_VERSION = 1;

/** JSON with typed arrays as plain ones. NaN becomes null. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, each: unknown) =>
    ArrayBuffer.isView(each) ? Array.from(each as Float64Array) : each,
  );
}

function cellData(cell: Cell, { display }: PivotTable): object {
  const { footnotes, subscripts } = cell;
  const text = cellText(cell, display);
  if (cell.type === 'text') return { text, footnotes, subscripts };
  if (cell.type === 'variable') return { text, variable: cell.name, label: cell.label, footnotes, subscripts };
  const format = formatToString(cell.type === 'number' ? numberFormat(cell, display) : cell.format);
  return {
    text,
    value: cell.value,
    format,
    label: cell.type === 'value' ? cell.label : undefined,
    footnotes,
    subscripts,
  };
}

function tableData(table: PivotTable): object {
  const optional = (cell: Cell | undefined): object | undefined => cell && cellData(cell, table);
  const category = (each: Category): object =>
    isGroup(each)
      ? { ...cellData(each.label, table), hidden: each.hideLabel || undefined, categories: each.children.map(category) }
      : { ...cellData(each.label, table), index: each.index };
  return {
    kind: 'table',
    label: table.label,
    title: optional(table.title),
    caption: optional(table.caption),
    corner: optional(table.corner),
    footnotes: table.footnotes,
    dimensions: table.dimensions.map(({ name, categories }) => ({
      name: optional(name),
      categories: categories.map(category),
    })),
    axes: table.axes,
  };
}

function indexesOf(key: number, { dimensions }: PivotTable): number[] {
  const indexes = new Array<number>(dimensions.length);
  for (let i = dimensions.length - 1, rest = key; i >= 0; i--) {
    indexes[i] = rest % dimensions[i].leafCount;
    rest = (rest - indexes[i]) / dimensions[i].leafCount;
  }
  return indexes;
}

export function createJsonDriver({ output }: DriverContext): OutputDriver {
  const opening = `{"format":"ogive-output","version":${JSON_VERSION},"items":[`;
  let count = 0;
  return {
    write(item: OutputItem, origin) {
      output.write(`${count++ ? ',' : opening}\n`);
      const source = origin && { command: origin.command, syntax: origin.syntax };
      if (item.kind !== 'table') return output.write(toJson({ ...item, origin: source }));
      // The cells are written one by one, since all of them may be more than a string can hold.
      output.write(`${toJson({ ...tableData(item), origin: source }).slice(0, -1)},"cells":[`);
      Float64Array.from(item.cells.keys())
        .sort()
        .forEach((key, i) =>
          output.write(
            `${i ? ',' : ''}\n${JSON.stringify({ at: indexesOf(key, item), ...cellData(item.cells.get(key)!, item) })}`,
          ),
        );
      output.write(']}');
    },
    close: async () => output.write(`${count ? '' : opening}\n]}\n`),
  };
}
