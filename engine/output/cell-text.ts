import { format, type Format } from '../values/format';
import { displayValue } from '../values/format-value';
import type { Cell, NumberCell, Show } from './cell';
import type { TableDisplay } from './pivot-table';

const WIDEST = 40;

/** The format that a statistic is shown in. As in PSPP, a large one gives up decimals to fit the width of SET FORMAT. */
export function numberFormat(cell: NumberCell, { defaultFormat, small }: TableDisplay): Format {
  const chosen = cell.format ?? defaultFormat;
  const tiny = cell.honorSmall && chosen.type === 'F' && cell.value !== 0 && Math.abs(cell.value) < small;
  return tiny ? format('E', WIDEST, chosen.decimals) : chosen;
}

function labelled(text: string, label: string | undefined, show: Show): string {
  if (!label || show === 'value') return text;
  return show === 'label' ? label : `${text} ${label}`;
}

/** What a cell reads as, without its footnote marks and subscripts. */
export function cellText(cell: Cell, display: TableDisplay): string {
  switch (cell.type) {
    case 'text':
      return cell.text;
    case 'number':
      return displayValue(cell.value, numberFormat(cell, display), display.formats);
    case 'value':
      return labelled(
        displayValue(cell.value, cell.format, display.formats),
        cell.label,
        cell.show ?? display.showValues,
      );
    case 'variable':
      return labelled(cell.name, cell.label, cell.show ?? display.showVariables);
  }
}

/** The unrounded number that a cell shows, with its format, or undefined when it shows text or a label. */
export function cellNumber(cell: Cell, display: TableDisplay): { value: number; format: Format } | undefined {
  if (cell.type === 'number') return { value: cell.value, format: numberFormat(cell, display) };
  if (cell.type !== 'value' || typeof cell.value !== 'number') return undefined;
  const showsLabel = cell.label && (cell.show ?? display.showValues) !== 'value';
  return showsLabel ? undefined : { value: cell.value, format: cell.format };
}
