// Data View's sheet: a row for each case and a column for each variable.
import { SvelteMap } from 'svelte/reactivity';
import type { Move, PlacedChange } from '../../../engine/service/protocol/edits';
import { editText, readCell, type CellFault } from '../../../engine/values/cell-text';
import { countOf } from '../../../engine/values/count-of';
import { format } from '../../../engine/values/format';
import { formatFamily, formatToString, widthStep } from '../../../engine/values/format-spec';
import { displayValue } from '../../../engine/values/format-value';
import { isUserMissing } from '../../../engine/values/missing';
import { isParseFault } from '../../../engine/values/parse-fault';
import { compareValues, type Value } from '../../../engine/values/value';
import { defaultDisplayWidth, type Variable } from '../../../engine/values/variable';
import { MAX_DISPLAY_WIDTH } from '../../../engine/values/variable-change';
import { callEngine } from '../../frame/bridge';
import { dataset } from '../../frame/dataset.svelte';
import { windowState } from '../../frame/window-state.svelte';
import {
  cellContext,
  deleteVariables,
  edit,
  editAtCost,
  isEditUnderway,
  lockedRefusal,
  tellOfDeletion,
} from '../edits';
import { metrics } from '../grid/metrics';
import { clamp, indexesFrom } from '../grid/sheet';
import type {
  CellPlace,
  CellRange,
  CellView,
  Clip,
  EditStart,
  Refusal,
  RowView,
  Sheet,
  SheetColumn,
} from '../grid/sheet';
import { changeVariables } from '../variables/change-variables';
import { clipOf, columnsOf } from './case-clips';
import { PageCache } from './page-cache.svelte';

/** A column's padding, and room for the icon in its header. */
const COLUMN_MARGIN = 30;
const MAX_FITTED_WIDTH = 20;
const MAX_COPIED_CELLS = 2_000_000;
const MAX_SHOWN_CHARACTERS = 400;

const sizeOf = (characters: number): number => Math.round(characters * metrics.character) + COLUMN_MARGIN;

/** A column that still has its default width also makes room for its name, and for the labels that it shows. */
function shownWidth({ name, width, displayWidth, valueLabels }: Variable, showsLabels: boolean): number {
  if (displayWidth !== defaultDisplayWidth(width)) return clamp(displayWidth, 1, MAX_DISPLAY_WIDTH);
  // Small letters are narrower than digits.
  let wanted = 1 + name.length * (/\p{Ll}/u.test(name) ? 0.95 : 1.1);
  if (showsLabels) for (const label of valueLabels.values()) wanted = Math.max(wanted, label.length * 0.85 - 1);
  return Math.max(displayWidth, Math.min(MAX_FITTED_WIDTH, wanted));
}

function remedyFor(variable: Variable, position: number, text: string, fault: CellFault): Refusal['remedy'] {
  const remedy = (label: string, change: Omit<PlacedChange, 'position'>): Refusal['remedy'] => ({
    label,
    run: () => changeVariables('Variable Type', [{ position, ...change }]),
  });
  const { type } = variable.print;
  if (fault.neededWidth) {
    return remedy(`Widen to ${fault.neededWidth}`, { format: format(type, fault.neededWidth * widthStep(type)) });
  }
  const mayBeText = type === 'F' && !variable.valueLabels.size && /^\p{L}{2}/u.test(text);
  return mayBeText ? remedy('Make It a String', { type: 'A' }) : undefined;
}

export class CaseSheet implements Sheet {
  readonly label = 'Data';
  readonly clipType = 'application/x-ogive-cases-1';
  readonly growsDown = true;
  readonly cache = new PageCache();
  /** What has been typed and is still on its way, by cell. */
  private readonly typed = new SvelteMap<string, CellPlace & { readonly value: Value }>();

  readonly columns: readonly SheetColumn[] = $derived(
    dataset.variables.map((variable) => ({
      id: `${variable.id}`,
      title: variable.name,
      size: sizeOf(shownWidth(variable, windowState.preferences.valueLabels)),
      align: variable.alignment,
      tooltip: [`${variable.name} (${formatToString(variable.print)})`, variable.label].filter(Boolean).join('\n'),
      icon: variable,
    })),
  );

  get rowCount(): number {
    return dataset.caseCount;
  }

  get blankColumnSize(): number {
    return sizeOf(8);
  }

  /** Undefined outside the data, and while it is being fetched. */
  value(row: number, column: number): Value | undefined {
    const typed = this.typed.size ? this.typed.get(`${row} ${column}`) : undefined;
    const variable = dataset.variables[column];
    return typed?.value ?? (variable && row < dataset.caseCount ? this.cache.value(row, variable.id) : undefined);
  }

  cell(row: number, column: number): CellView {
    const variable = dataset.variables[column];
    const value = this.value(row, column);
    const opens = variable?.valueLabels.size ? 'list' : undefined;
    if (value === undefined) return { text: '', opens, align: variable?.alignment };
    if (!variable) return { text: `${value}`, tone: 'faint' };
    const view = { align: variable.alignment, opens } as const;
    if (value !== value) return { ...view, text: '.', tone: 'faint' };
    const { formats, encoding } = cellContext();
    const label = windowState.preferences.valueLabels ? variable.valueLabels.get(value) : undefined;
    const shown = label ?? displayValue(value, variable.print, formats, encoding);
    // A value that its format has no room for is better seen than starred out.
    const isUnshown =
      typeof value === 'number' && !label && (/^\*/.test(shown) || formatFamily(variable.print.type) === 'binary');
    const text = (isUnshown ? editText(value, variable.print, formats) : shown).slice(0, MAX_SHOWN_CHARACTERS);
    const oneLine = variable.width || label ? text.replace(/\r?\n/g, '↵') : text;
    if (!isUserMissing(variable.missing, value)) return { ...view, text: oneLine };
    return { ...view, text: oneLine, tone: 'missing', description: 'User-missing value' };
  }

  row(row: number): RowView {
    return { number: row + 1, filteredOut: row < dataset.caseCount && this.cache.isFilteredOut(row) };
  }

  watch(pane: string, ranges: readonly CellRange[]): void {
    this.cache.watch(pane, ranges);
  }

  /** While the first case is typed into an empty sheet, each Tab leads to another variable. */
  continuesRight(row: number): boolean {
    return row === 0 && dataset.caseCount <= 1 && /^VAR\d{5}$/.test(dataset.variables.at(-1)?.name ?? '');
  }

  lastColumn(row: number): number {
    const above = [...this.typed.values()].filter((entry) => entry.row < row);
    return Math.max(this.columns.length - 1, ...above.map(({ column }) => column));
  }

  startEdit({ row, column }: CellPlace): EditStart {
    const variable = dataset.variables[column];
    if (!variable) return { text: '' };
    const textOf = (value: Value): string => editText(value, variable.print, dataset.formats);
    const labels = [...variable.valueLabels].sort(([a], [b]) => compareValues(a, b));
    const choices = labels.map(([value, label]) => ({ text: textOf(value), label }));
    return { text: textOf(this.value(row, column) ?? ''), choices, completes: !variable.width };
  }

  refusal({ column }: CellPlace, text: string): Refusal | undefined {
    const variable = dataset.variables[column];
    const result = variable ? readCell(text, variable, cellContext()) : text;
    if (!isParseFault(result)) return lockedRefusal();
    return lockedRefusal() ?? { reason: result.fault, remedy: remedyFor(variable, column, text, result) };
  }

  async enter(range: CellRange, text: string): Promise<void> {
    const variable = dataset.variables[range.left];
    const result = variable ? readCell(text, variable, cellContext()) : text;
    const [key, typed] = [
      `${range.top} ${range.left}`,
      { row: range.top, column: range.left, value: isParseFault(result) ? text : result },
    ];
    this.typed.set(key, typed);
    try {
      await edit('edit.type', { range, text });
      await this.cache.load();
    } finally {
      if (this.typed.get(key) === typed) this.typed.delete(key);
    }
  }

  copy({ top, bottom, left, right }: CellRange): Clip | Promise<Clip> {
    const variables = dataset.variables.slice(left, right);
    const ids = variables.map(({ id }) => id);
    const count = bottom - top;
    if (count * ids.length > MAX_COPIED_CELLS) {
      throw new Error(
        `At most ${countOf(MAX_COPIED_CELLS, 'cell')} can be copied at once. File > Export writes any number.`,
      );
    }
    const options = { formats: dataset.formats, labels: windowState.preferences.valueLabels };
    const rows = indexesFrom(top, bottom);
    if (!isEditUnderway() && ids.every((id) => rows.every((row) => this.cache.isCurrent(row, id)))) {
      const columns = ids.map((id) => rows.map((row) => this.cache.value(row, id)!));
      return clipOf(variables, columns, options);
    }
    return callEngine('data.page', { start: top, count, variables: ids }).then(({ columns }) =>
      clipOf(
        variables,
        columns.map((values) => values ?? []),
        options,
      ),
    );
  }

  async paste(range: CellRange, clip: Clip, headings?: boolean): Promise<CellRange | undefined> {
    const columns = columnsOf(headings ? { rows: clip.rows } : clip, dataset.variables.slice(range.left));
    const result = await editAtCost((accept) => edit('edit.paste', { range, columns, headings, accept }), {
      title: 'Some values do not fit',
      ending: 'Those cells would be left empty.',
      button: 'Paste the Rest',
    });
    return result?.range;
  }

  clear(range: CellRange): Promise<void> {
    return edit('edit.clear', range);
  }

  fillDown(range: CellRange): Promise<void> {
    return edit('edit.fillDown', range);
  }

  async deleteRows({ top, bottom }: CellRange): Promise<void> {
    await edit('edit.deleteCases', { start: top, end: bottom });
    tellOfDeletion(bottom - top === 1 ? `case ${bottom}` : countOf(bottom - top, 'case'));
  }

  moveRows(move: Move): Promise<void> {
    return edit('edit.moveCases', move);
  }

  deleteColumns({ left, right }: CellRange): Promise<void> {
    return deleteVariables(dataset.variables.slice(left, right));
  }

  moveColumns(move: Move): Promise<void> {
    return edit('edit.moveVariables', move);
  }

  resizeColumn(position: number, size: number): Promise<unknown> {
    const displayWidth = clamp(Math.ceil((size - COLUMN_MARGIN) / metrics.character - 0.25), 1, MAX_DISPLAY_WIDTH);
    return changeVariables('Column Width', [{ position, displayWidth }]);
  }
}
