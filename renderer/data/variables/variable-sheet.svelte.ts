// Variable View's sheet: a row for each variable that the search finds, and a column for each property.
import type { Move, PlacedChange } from '../../../engine/service/protocol/edits';
import { format, variableWidthOf } from '../../../engine/values/format';
import { foldName } from '../../../engine/values/names';
import { usualFormat } from '../../../engine/values/usual-formats';
import { createVariable, type Variable } from '../../../engine/values/variable';
import type { VariableChange } from '../../../engine/values/variable-change';
import { dataset } from '../../frame/dataset.svelte';
import { notify, showDialog } from '../../ui/overlays.svelte';
import { variableTest } from '../../ui/variable-search';
import { cellContext, deleteVariables, edit, editsSettled, inTurn, isEditUnderway, lockedRefusal } from '../edits';
import { metrics } from '../grid/metrics';
import { BLANK_CELL, indexesFrom } from '../grid/sheet';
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
import { changeVariables } from './change-variables';
import MissingValuesDialog from './MissingValuesDialog.svelte';
import { PROPERTIES, type Property, type PropertyKey } from './properties';
import TypeDialog from './TypeDialog.svelte';
import ValueLabelsDialog from './ValueLabelsDialog.svelte';

const DIALOGS: Partial<Record<PropertyKey, typeof TypeDialog>> = {
  type: TypeDialog,
  valueLabels: ValueLabelsDialog,
  missing: MissingValuesDialog,
};
const NEW_VARIABLE = createVariable('the new variable');
const MAX_SHOWN_CHARACTERS = 400;

/** The properties of copied cells, for each row. */
type Exact = { readonly key: PropertyKey; readonly change: VariableChange }[][];

// JSON has neither maps nor infinities.
const pack = (_: string, value: unknown): unknown =>
  value instanceof Map
    ? { map: [...value] }
    : value === Infinity || value === -Infinity
      ? { number: `${value}` }
      : value;
const unpack = (_: string, value: { map?: [unknown, unknown][]; number?: string } | null): unknown =>
  Array.isArray(value) ? value : value?.map ? new Map(value.map) : value?.number ? Number(value.number) : value;

/** The later cells of a row are read as the earlier ones leave the variable. */
function asChanged(variable: Variable, change: VariableChange): Variable {
  const base = change.format ?? (change.type ? usualFormat(change.type, variable.print) : variable.print);
  const print = format(base.type, change.width ?? base.width, base.decimals);
  return { ...variable, name: change.name ?? variable.name, print, width: variableWidthOf(print) };
}

export class VariableSheet implements Sheet {
  readonly label = 'Variables';
  readonly clipType = 'application/x-ogive-variables-1';
  search = $state('');

  /** Where in the dictionary each row's variable is. */
  readonly positions: readonly number[] = $derived.by(() => {
    const test = variableTest(this.search);
    return dataset.variables.flatMap((variable, position) => (test(variable) ? [position] : []));
  });

  readonly columns: readonly SheetColumn[] = $derived(
    PROPERTIES.map(({ key, title, size, align }) => ({
      id: key,
      title,
      align,
      size: Math.round(size * metrics.character) + 18,
    })),
  );

  get rowCount(): number {
    return this.positions.length;
  }

  get growsDown(): boolean {
    return !this.search.trim();
  }

  positionOf(row: number): number {
    return this.growsDown ? row : this.positions[row];
  }

  variableAt(row: number): Variable | undefined {
    return dataset.variables[this.positionOf(row)];
  }

  variablesIn({ top, bottom }: CellRange): Variable[] {
    return indexesFrom(top, bottom).flatMap((row) => this.variableAt(row) ?? []);
  }

  cell(row: number, column: number): CellView {
    const [variable, property] = [this.variableAt(row), PROPERTIES[column]];
    if (!variable) return BLANK_CELL;
    const text = property.text(variable, dataset.formats).slice(0, MAX_SHOWN_CHARACTERS);
    const opens = DIALOGS[property.key] ? 'dialog' : property.choices && 'list';
    const description = text.length > property.size ? text : undefined;
    return {
      text: text.replace(/\r?\n/g, '↵'),
      align: property.align,
      opens,
      description,
      ...property.view?.(variable),
    };
  }

  row(row: number): RowView {
    return { number: this.positionOf(row) + 1 };
  }

  startEdit({ row, column }: CellPlace): EditStart {
    const [variable, property] = [this.variableAt(row), PROPERTIES[column]];
    const text = variable ? property.text(variable, dataset.formats) : '';
    return { text, choices: property.choices?.(variable ?? NEW_VARIABLE), completes: true };
  }

  refusal({ row, column }: CellPlace, text: string): Refusal | undefined {
    // What is still on its way may be a change of type, so the text is judged once that has arrived.
    if (lockedRefusal() || (isEditUnderway() && PROPERTIES[column].key !== 'name')) return lockedRefusal();
    const variable = this.variableAt(row);
    try {
      const { name } = PROPERTIES[column].read(text, variable ?? NEW_VARIABLE, cellContext());
      const holder = name && dataset.variables.find((other) => foldName(other.name) === foldName(name));
      return holder && holder !== variable ? { reason: `There is already a variable "${holder.name}".` } : undefined;
    } catch (error) {
      return { reason: (error as Error).message };
    }
  }

  private changesIn(
    { top, bottom, left, right }: CellRange,
    changeOf: (property: Property, variable: Variable, row: number, column: number) => VariableChange | undefined,
  ): PlacedChange[] {
    return indexesFrom(top, this.growsDown ? bottom : Math.min(bottom, this.rowCount)).map((row) => {
      const variable = this.variableAt(row) ?? NEW_VARIABLE;
      const change = PROPERTIES.slice(left, right).reduce<VariableChange>(
        (earlier, property, i) => ({ ...earlier, ...changeOf(property, asChanged(variable, earlier), row - top, i) }),
        {},
      );
      return { ...change, position: this.positionOf(row) };
    });
  }

  enter(range: CellRange, text: string): Promise<unknown> {
    const { key, title } = PROPERTIES[range.left];
    return inTurn(() => {
      const changes = this.changesIn(range, (property, variable) => property.read(text, variable, cellContext()));
      return changeVariables(key === 'name' ? 'Variable Name' : title, changes, changes.length > 1);
    });
  }

  async openDialog({ row, column }: CellPlace, range: CellRange): Promise<void> {
    await editsSettled().catch(() => undefined);
    const [variable, { key, title }] = [this.variableAt(row), PROPERTIES[column]];
    if (!variable) return;
    const positions = indexesFrom(range.top, Math.min(range.bottom, this.rowCount)).map((each) =>
      this.positionOf(each),
    );
    const subject = positions.length > 1 ? `${variable.name} and ${positions.length - 1} more` : variable.name;
    const apply = (change: VariableChange): Promise<boolean> =>
      changeVariables(
        title,
        positions.map((position) => ({ ...change, position })),
      );
    await showDialog(DIALOGS[key]!, { variable, subject, apply });
  }

  copy(range: CellRange): Clip {
    const [variables, properties] = [this.variablesIn(range), PROPERTIES.slice(range.left, range.right)];
    const exact: Exact = variables.map((variable) =>
      properties.map(({ key, take }) => ({ key, change: take(variable) })),
    );
    const rows = variables.map((variable) => properties.map(({ text }) => text(variable, dataset.formats)));
    return { rows, exact: JSON.stringify(exact, pack) };
  }

  async paste({ top, bottom, left }: CellRange, { rows, exact }: Clip): Promise<CellRange | undefined> {
    const copied = exact ? (JSON.parse(exact, unpack) as Exact) : [];
    const height = (bottom - top) % rows.length === 0 ? bottom - top : rows.length;
    const range = { top, left, bottom: top + height, right: left + rows[0].length };
    if (range.right > PROPERTIES.length || (!this.growsDown && range.bottom > this.rowCount)) {
      throw new Error('What is on the clipboard reaches past the edge of the sheet from here, so nothing was pasted.');
    }
    const changes = this.changesIn(range, (property, variable, row, column) => {
      const [text, same] = [rows[row % rows.length][column].trim(), copied[row % rows.length]?.[column]];
      if (same?.key === property.key) return same.change;
      if (!text) return property.blank;
      try {
        return property.key === 'name' ? { name: text } : property.read(text, variable, cellContext());
      } catch (error) {
        throw new Error(`Row ${top + row + 1}, ${property.title}: ${(error as Error).message}`, { cause: error });
      }
    });
    if (!(await changeVariables('Paste', changes, true))) return undefined;
    const mended = changes.filter(({ name, position }) => name && name !== dataset.variables[position].name).length;
    if (mended) notify('note', `Names that were taken or not valid were adjusted: ${mended}.`);
    return range;
  }

  async clear(range: CellRange): Promise<void> {
    if (PROPERTIES.slice(range.left, range.right).some(({ blank }) => blank)) {
      await changeVariables(
        'Clear',
        this.changesIn(range, ({ blank }) => blank),
      );
    } else
      notify('note', 'Only labels and missing values can be cleared. To delete a variable, select its row number.');
  }

  async fillDown(range: CellRange): Promise<void> {
    const source = this.variableAt(range.top);
    if (!source) throw new Error('There is no variable above to fill down from.');
    // Names must differ, so only variables that the fill makes are named after the first.
    const changes = this.changesIn({ ...range, top: range.top + 1 }, ({ key, take }, _, row) =>
      key === 'name' && this.variableAt(range.top + 1 + row) ? undefined : take(source),
    );
    await changeVariables('Fill Down', changes, true);
  }

  deleteRows(range: CellRange): Promise<void> {
    return deleteVariables(this.variablesIn(range));
  }

  moveRows(move: Move): Promise<void> {
    return edit('edit.moveVariables', move);
  }
}
