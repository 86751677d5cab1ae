// Which variables of two datasets go together when they are merged, and the subcommands that say so.
import { foldName, makeValidName } from '../../../engine/values/names';
import type { Variable } from '../../../engine/values/variable';
import { custom, newName, type CustomField, type DataContext } from '../framework/fields';
import { quote, sub, type Part } from '../framework/syntax';
import { namesFault } from '../preparation/new-names';

export type OtherVariable = Pick<Variable, 'name' | 'label' | 'width' | 'measure' | 'print'>;

/** The file or the open dataset that is merged in. */
export interface OtherData {
  readonly kind: 'file' | 'dataset';
  /** A path, or a dataset's name. Empty until one is chosen. */
  readonly place: string;
  readonly variables: readonly OtherVariable[];
}

export interface Pairing {
  /** Variables of the other data, each with the variable of another name that it stands for here. */
  readonly pairs: readonly (readonly [there: string, here: string])[];
  /** The keys of the lines that are kept or left out against their default. */
  readonly toggled: readonly string[];
}

export interface MergeState {
  readonly other: OtherData;
  readonly pairing: Pairing;
  readonly keys: readonly string[];
}

/** Cases are added to every pair of variables, but variables are added beside the keys alone. */
export type MergeKind = 'cases' | 'variables';

/** One variable of the result. */
export interface MergeLine {
  readonly key: string;
  readonly name: string;
  readonly here?: Variable;
  readonly there?: OtherVariable;
  readonly isKey: boolean;
  readonly kept: boolean;
}

export const NO_OTHER_DATA: OtherData = { kind: 'dataset', place: '', variables: [] };

export const OTHER_DATA = custom('Other data', {
  initial: NO_OTHER_DATA,
  component: () => import('./OtherDataField.svelte'),
  fault: ({ place }) => (place ? undefined : 'Choose a data file or another open dataset.'),
});

export const GROUP_MARKS = {
  first: newName('First-case indicator', { optional: true }),
  last: newName('Last-case indicator', {
    optional: true,
    hint: 'Optional: they are 1 in the first or last case of each key.',
  }),
};

export function pairing(kind: MergeKind): CustomField<Pairing> {
  return custom<Pairing>('Variables in the result', {
    initial: { pairs: [], toggled: [] },
    component: () => import('./PairingField.svelte'),
    props: { kind },
  });
}

export function sameType(a: OtherVariable, b: OtherVariable): boolean {
  return a.width > 0 === b.width > 0;
}

export function planMerge(kind: MergeKind, { other, pairing, keys }: MergeState, data: DataContext): MergeLine[] {
  const [pairs, toggled] = [new Map(pairing.pairs), new Set(pairing.toggled)];
  const namesThere = new Set(other.variables.map(({ name }) => foldName(name)));
  const taken = new Set(namesThere);
  const partners = new Map<Variable, OtherVariable>();
  const line = (key: string, parts: Pick<MergeLine, 'name' | 'here' | 'there'>, usuallyKept = true): MergeLine => {
    const isKey = parts.here !== undefined && keys.includes(parts.here.name);
    return { ...parts, key, isKey, kept: isKey || usuallyKept !== toggled.has(key) };
  };
  const added = other.variables.flatMap((there) => {
    const namesake = data.lookup(there.name);
    const chosen = data.lookup(pairs.get(there.name) ?? '');
    const here = namesake ?? (chosen && !namesThere.has(foldName(chosen.name)) ? chosen : undefined);
    if (here && !partners.has(here) && sameType(here, there) && (kind === 'cases' || keys.includes(here.name))) {
      partners.set(here, there);
      return [];
    }
    const isTaken = (candidate: string): boolean =>
      taken.has(foldName(candidate)) || data.lookup(candidate) !== undefined;
    const name = namesake ? makeValidName(there.name, isTaken) : there.name;
    taken.add(foldName(name));
    return line(`there ${there.name}`, { name, there }, kind === 'cases' || !namesake);
  });
  const own = data.dictionary.variables.map((here) =>
    line(`here ${here.name}`, { name: here.name, here, there: partners.get(here) }),
  );
  return [...own, ...added];
}

/** `flags` are the names of the further variables that the merge makes. */
export function mergeFault(
  lines: readonly MergeLine[],
  flags: readonly string[],
  data: DataContext,
): string | undefined {
  const lone = lines.find(({ isKey, there }) => isKey && !there);
  if (lone) return `The other data have no variable of the same name and type as ${lone.name}. Pair one with it.`;
  if (!lines.some(({ kept }) => kept)) return 'Keep at least one variable.';
  const wanted = new Set(flags.map(foldName));
  const taken = lines.find(({ name }) => wanted.has(foldName(name)));
  return taken ? `There is already a variable “${taken.name}”.` : namesFault(flags, data);
}

/** The subcommands that name the other data and fit their variables to the plan. */
export function otherInput(keyword: 'FILE' | 'TABLE', { kind, place }: OtherData, lines: readonly MergeLine[]): Part {
  const renames = lines.flatMap(({ name, there }) =>
    there && foldName(there.name) !== foldName(name) ? `(${there.name}=${name})` : [],
  );
  return [sub(keyword, kind === 'file' ? quote(place) : place), sub('RENAME', renames)];
}

export function dropping(lines: readonly MergeLine[]): string {
  return sub(
    'DROP',
    lines.filter(({ kept }) => !kept).map(({ name }) => name),
  );
}
