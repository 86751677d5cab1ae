// Where the variables of a custom table stand. Each axis is a stack of lines, and each line a nest, outermost first.
import { foldName } from '../../../../engine/values/names';
import type { DataContext } from '../../framework/fields';

export const AXES = { rows: 'Rows', columns: 'Columns', layers: 'Layers' } as const;
export type Axis = keyof typeof AXES;
export const AXIS_NAMES = Object.keys(AXES) as Axis[];

export const ORDERS = {
  'VALUE A': 'Value',
  'VALUE D': 'Value, descending',
  'LABEL A': 'Label',
  'COUNT D': 'Count, most first',
  'COUNT A': 'Count, fewest first',
} as const;

export interface Choices {
  /** In place of its measurement level. */
  readonly scale?: boolean;
  readonly order?: keyof typeof ORDERS;
}

export type Stack = readonly (readonly string[])[];

export interface Layout extends Readonly<Record<Axis, Stack>> {
  /** By the name of a variable or a set. */
  readonly choices: Readonly<Record<string, Choices>>;
}

export interface Place {
  readonly axis: Axis;
  readonly line: number;
  readonly depth: number;
}

/** Without a depth, a new line before the given one. With a depth, that place in the line's nest. */
export type Target = Omit<Place, 'depth'> & { readonly depth?: number };

export const EMPTY_LAYOUT: Layout = { rows: [], columns: [], layers: [], choices: {} };

export function findSet(name: string, data: DataContext): { name: string; label?: string } | undefined {
  return data.dictionary.properties.responseSets.find((set) => foldName(set.name) === foldName(name));
}

export function nameAt(layout: Layout, { axis, line, depth }: Place): string | undefined {
  return layout[axis][line]?.[depth];
}

export function namesOf(layout: Layout, axes: readonly Axis[] = AXIS_NAMES): string[] {
  return [...new Set(axes.flatMap((axis) => layout[axis].flat()))];
}

export function choicesOf({ choices }: Layout, name: string): Choices {
  return Object.hasOwn(choices, name) ? choices[name] : {};
}

export function isScale(layout: Layout, name: string, data: DataContext): boolean {
  const variable = data.lookup(name);
  return variable?.width === 0 && (choicesOf(layout, name).scale ?? variable.measure === 'scale');
}

/** Several names nested into one line make a line for each. What is there already is not added again. */
export function insert(layout: Layout, names: readonly string[], { axis, line, depth }: Target): Layout {
  const stack = [...layout[axis]];
  const nest = stack[line];
  if (depth === undefined) stack.splice(line, 0, ...names.map((name) => [name]));
  else {
    const fresh = names.filter((name) => !nest.includes(name));
    if (fresh.length)
      stack.splice(line, 1, ...fresh.map((name) => [...nest.slice(0, depth), name, ...nest.slice(depth)]));
  }
  return { ...layout, [axis]: stack };
}

function keeping(layout: Layout, keep: (name: string) => string | undefined): Layout {
  const kept = (stack: Stack): Stack =>
    stack.map((nest) => nest.flatMap((name) => keep(name) || [])).filter(({ length }) => length);
  return { ...layout, rows: kept(layout.rows), columns: kept(layout.columns), layers: kept(layout.layers) };
}

/** Leaves a gap, so that other places stay as they are until it is closed. */
function vacate(layout: Layout, { axis, line, depth }: Place): Layout {
  const stack = layout[axis].map((nest, i) => nest.map((name, k) => (i === line && k === depth ? '' : name)));
  return { ...layout, [axis]: stack };
}

export function remove(layout: Layout, place: Place): Layout {
  return keeping(vacate(layout, place), (name) => name);
}

export function move(layout: Layout, from: Place, to: Target): Layout {
  const name = nameAt(layout, from)!;
  const vacated = vacate(layout, from);
  if (to.depth !== undefined && vacated[to.axis][to.line].includes(name)) return layout;
  return keeping(insert(vacated, [name], to), (each) => each);
}

/** Swaps a line with its neighbour, or a name with its neighbour in the nest. Undefined where there is none. */
export function shift(
  layout: Layout,
  from: Place,
  step: { line?: number; depth?: number },
): [Layout, Place] | undefined {
  const to = { ...from, line: from.line + (step.line ?? 0), depth: from.depth + (step.depth ?? 0) };
  const stack = layout[from.axis].map((nest) => [...nest]);
  const swap = <Item>(items: Item[], a: number, b: number): unknown => ([items[a], items[b]] = [items[b], items[a]]);
  if (step.line ? !stack[to.line] : !stack[to.line][to.depth]) return undefined;
  if (step.line) swap(stack, from.line, to.line);
  else swap(stack[to.line], from.depth, to.depth);
  return [{ ...layout, [from.axis]: stack }, to];
}

function restoreChoices(stored: Choices | null): Choices {
  return {
    scale: typeof stored?.scale === 'boolean' ? stored.scale : undefined,
    order: (Object.keys(ORDERS) as Choices['order'][]).find((order) => order === stored?.order),
  };
}

export function restoreLayout(stored: Layout, data: DataContext): Layout {
  const isStack = (stack: unknown): boolean => Array.isArray(stack) && stack.every(Array.isArray);
  if (!AXIS_NAMES.every((axis) => isStack(stored?.[axis]))) return EMPTY_LAYOUT;
  const present = (name: string): string | undefined => (data.lookup(`${name}`) ?? findSet(`${name}`, data))?.name;
  const choices = Object.entries(stored.choices ?? {}).map(([name, kept]) => [name, restoreChoices(kept)]);
  return keeping({ ...stored, choices: Object.fromEntries(choices) }, present);
}

export function layoutFault(layout: Layout, data: DataContext): string | undefined {
  if (!namesOf(layout).length) return 'Add a variable to “Rows” or “Columns”.';
  const scalesIn = (names: readonly string[]): string[] => names.filter((name) => isScale(layout, name, data));
  const nested = AXIS_NAMES.flatMap((axis) => layout[axis].map(scalesIn)).find(({ length }) => length > 1);
  const crossed = AXIS_NAMES.flatMap((axis) => scalesIn(namesOf(layout, [axis])).slice(0, 1));
  const [first, second] = nested ?? crossed;
  if (!second) return undefined;
  return `The scale variables ${first} and ${second} cannot be ${nested ? 'nested' : 'crossed'}. Select one and treat it as categories.`;
}
