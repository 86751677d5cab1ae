// A slot in which each variable has settings of its own, such as a direction or a new name.
import type { Variable } from '../../../engine/values/variable';
import { listFault, suits } from '../framework/faults';
import { custom, type CustomField, type DataContext, type Labels, type SlotRules } from '../framework/fields';

/** Every setting is held as text. */
export type Row<Key extends string = string> = Readonly<Record<Key | 'variable', string>>;

export interface Column<Key extends string = string> {
  readonly label: string;
  /** In pixels. Without it, the column shares the room that is left. */
  readonly width?: number;
  /** Makes it a drop-down list, which starts on the first. */
  readonly options?: Labels<string>;
  readonly initial?: string;
  /** What an empty text stands for. */
  proposal?(row: Row<Key>, data: DataContext): string;
  shown?(row: Row<Key>): boolean;
  /** Whether it names the variable that the row makes. */
  readonly isTarget?: boolean;
  readonly startsLine?: boolean;
}

export interface RowsLook<Key extends string = string> {
  readonly columns: Readonly<Record<Key, Column<NoInfer<Key>>>>;
  readonly rules?: SlotRules & { readonly sameType?: boolean };
  readonly hint?: string;
  readonly optional?: boolean;
  /** Whether a variable may have several rows. */
  readonly repeats?: boolean;
  /** Whether the order of the rows matters. */
  readonly ordered?: boolean;
}

export function newRow({ name }: Variable, columns: RowsLook['columns']): Row {
  const settings = Object.entries(columns).map(([key, { initial, options = {} }]) => [
    key,
    initial ?? Object.keys(options)[0] ?? '',
  ]);
  return { ...Object.fromEntries(settings), variable: name };
}

export function namesOf(rows: readonly Row<never>[]): string[] {
  return rows.map(({ variable }) => variable);
}

export function variableRows<Key extends string>(label: string, look: RowsLook<Key>): CustomField<readonly Row<Key>[]> {
  const { rules = {}, optional } = look;
  return custom<readonly Row<Key>[]>(label, {
    initial: [],
    component: () => import('./VariableRows.svelte'),
    props: { ...look },
    fault: (rows, data) => listFault(label, { ...rules, min: optional ? 0 : 1 }, namesOf(rows), data),
    restore: (rows, data) =>
      rows.flatMap((row) => {
        const variable = data.lookup(row.variable);
        return variable && suits(rules, variable) ? { ...row, variable: variable.name } : [];
      }),
  });
}

/** The column for a new variable's name, and the function that reads it. */
export function targetColumn<Key extends string>(
  proposal: (row: Row<Key>, data: DataContext) => string,
  look: Partial<Column<Key>> = {},
): [Column<Key | 'name'>, (row: Row<Key | 'name'>, data: DataContext) => string] {
  return [
    { label: 'New name', isTarget: true, proposal, ...look },
    (row, data) => row.name.trim() || proposal(row, data),
  ];
}
