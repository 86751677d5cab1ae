// From long to wide: the cases of each group become one, with a set of variables for each.
import { DatasetAssembler } from '../../data/assemble';
import type { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import { evenBlocks, gatherRows, NO_ROW } from '../../data/gather';
import { firstRowOfEachGroup, groupOfEachRow, groupRows, type RowGroups } from '../../data/groups';
import { identityOrder } from '../../numerics/sort-order';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseNewName, parseVariable, parseVariables } from '../../syntax/variable-lists';
import { format } from '../../values/format';
import { displayValue } from '../../values/format-value';
import { foldName, makeValidName } from '../../values/names';
import { UserError } from '../../values/user-error';
import { sameValue } from '../../values/value';
import { createVariable, newVariableId, type Variable, type VariableId } from '../../values/variable';
import { counterVariable, parseLabelledName, type NewName } from './varstocases';

const MAX_NEW_VARIABLES = 100_000;

const SUBCOMMANDS = {
  ID: { usage: 'var_list', summary: 'The variables that say which cases belong together, after any split variables.' },
  INDEX: {
    usage: 'var_list',
    summary: 'Their values end the new names. Without it, the cases of a group are numbered.',
  },
  FIXED: { usage: 'var_list', summary: 'Variables to copy once, from the first case of each group.' },
  AUTOFIX: {
    keywords: ['YES', 'NO'],
    summary: 'Whether variables that never vary within a group are fixed too, as by default.',
  },
  VIND: {
    usage: '[ROOT=name]',
    summary: 'Makes a variable for each index value that is 1 where the group had such a case.',
  },
  COUNT: { usage: "name ['label']", summary: 'Makes a variable with the number of cases in each group.' },
  RENAME: { usage: 'variable=root ...', summary: 'Other beginnings for the new names.' },
  SEPARATOR: { usage: "'text'", summary: 'What stands between a name and its index; by default a period.' },
  GROUPBY: {
    keywords: ['VARIABLE', 'INDEX'],
    summary: 'Whether the new variables are ordered by variable or by index first.',
  },
  DROP: { usage: 'var_list', summary: 'Variables to leave out.' },
} as const satisfies Subcommands;

interface Options {
  ids: Variable[];
  indexes: Variable[];
  fixed: Variable[];
  dropped: Variable[];
  autofix: boolean;
  indicatorRoot?: string;
  count?: NewName;
  readonly roots: Map<VariableId, string>;
  separator: string;
  byIndex?: boolean;
}

function parse(cursor: Cursor, dictionary: Dictionary): Options {
  const options: Options = {
    ids: dictionary.splits,
    indexes: [],
    fixed: [],
    dropped: [],
    autofix: true,
    roots: new Map(),
    separator: '.',
  };
  const variables = (): Variable[] => parseVariables(cursor, dictionary, { scratch: false });
  parseSubcommands(cursor, SUBCOMMANDS, {
    ID: () => (options.ids = [...new Set([...options.ids, ...variables()])]),
    INDEX: () => (options.indexes = variables()),
    FIXED: () => (options.fixed = variables()),
    AUTOFIX: (reader) => (options.autofix = reader.keyword() === 'YES'),
    VIND: () => (options.indicatorRoot = cursor.match('ROOT =') ? parseNewName(cursor) : 'ind'),
    COUNT: () => (options.count = parseLabelledName(cursor)),
    RENAME() {
      do {
        const { id } = parseVariable(cursor, dictionary);
        cursor.expect('=');
        options.roots.set(id, parseNewName(cursor));
      } while (!cursor.atSlashOrEnd);
    },
    SEPARATOR: () => (options.separator = cursor.string()),
    GROUPBY: (reader) => (options.byIndex = reader.keyword() === 'INDEX'),
    DROP: () => (options.dropped = variables()),
  });
  if (!options.ids.length) cursor.fail('Say which cases belong together, with /ID.', 0);
  if (options.indicatorRoot && !options.indexes.length) cursor.fail('VIND needs /INDEX.', 0);
  return options;
}

/** One place in the new cases, and for each group the old row that fills it. */
interface Slot {
  readonly suffixes: readonly string[];
  readonly rows: Uint32Array;
}

const keysOf = (variables: readonly Variable[]): { variable: Variable }[] =>
  variables.map((variable) => ({ variable }));

function planSlots(dataset: Dataset, groups: RowGroups, { indexes }: Options, session: Session): Slot[] {
  const { order, starts, count } = groups;
  const levels = indexes.length ? groupRows(dataset, keysOf(indexes)) : undefined;
  const slotCount =
    levels?.count ?? starts.reduce((most, start, group) => Math.max(most, start - (starts[group - 1] ?? 0)), 0);
  if (slotCount > MAX_NEW_VARIABLES)
    throw new UserError(`Each variable would become ${slotCount}. The most is ${MAX_NEW_VARIABLES}.`);
  const examples = levels && firstRowOfEachGroup(levels);
  const slots = Array.from({ length: slotCount }, (_, slot) => ({
    suffixes: examples
      ? indexes.map((index) =>
          displayValue(dataset.value(index, examples[slot]), index.print, session.settings.formats),
        )
      : [`${slot + 1}`],
    rows: new Uint32Array(count).fill(NO_ROW),
  }));
  const slotOfRow = levels && groupOfEachRow(levels);
  for (let group = 0; group < count; group++) {
    for (let i = starts[group]; i < starts[group + 1]; i++) {
      const { rows, suffixes } = slots[slotOfRow ? slotOfRow[order[i]] : i - starts[group]];
      if (rows[group] !== NO_ROW)
        throw new UserError(`Two cases have the same ID and the same index, ${suffixes.join(', ')}.`);
      rows[group] = order[i];
    }
  }
  return slots;
}

function variesWithinGroups(dataset: Dataset, variable: Variable, { order, starts, count }: RowGroups): boolean {
  const values = dataset.values(variable);
  for (let group = 0; group < count; group++) {
    for (let i = starts[group] + 1; i < starts[group + 1]; i++)
      if (!sameValue(values[order[i]], values[order[i - 1]])) return true;
  }
  return false;
}

/** Leaves out the cases that have no place in the result. */
function withoutBlankKeys(dataset: Dataset, keys: readonly Variable[], session: Session): Dataset {
  const columns = keys.map((key) => dataset.values(key));
  const rows = identityOrder(dataset.caseCount).filter((row) =>
    columns.every((values) => values[row] === values[row] && values[row] !== ''),
  );
  if (rows.length === dataset.caseCount) return dataset;
  session.warn(
    `${dataset.caseCount - rows.length} cases were left out, because their ID or index is system-missing or blank.`,
  );
  return gatherRows(dataset, rows);
}

function widen(source: Dataset, options: Options, session: Session): Dataset {
  const { ids, indexes, roots, separator } = options;
  const dataset = withoutBlankKeys(source, [...ids, ...indexes], session);
  const groups = groupRows(dataset, keysOf(ids));
  const slots = planSlots(dataset, groups, options, session);
  const among = (list: readonly Variable[]) => (variable: Variable) => list.some(({ id }) => id === variable.id);
  const { variables } = dataset.dictionary.remove([...ids, ...indexes, ...options.dropped]);
  const fixed = variables.filter((variable) => {
    if (!among(options.fixed)(variable)) return options.autofix && !variesWithinGroups(dataset, variable, groups);
    if (variesWithinGroups(dataset, variable, groups))
      session.warn(`"${variable.name}" varies within groups; each keeps its first value.`);
    return true;
  });
  const spread = variables.filter((variable) => !fixed.includes(variable));
  if (spread.length * slots.length > MAX_NEW_VARIABLES)
    throw new UserError(`That would make more than ${MAX_NEW_VARIABLES} variables.`);

  const result = new DatasetAssembler(evenBlocks(groups.count, fixed.length + spread.length * slots.length));
  const copied = [...dataset.dictionary.variables.filter(among(ids)), ...fixed];
  const taken = new Set(copied.map(({ name }) => foldName(name)));
  const nameFor = (parts: readonly string[], between: string): string => {
    const name = makeValidName(parts.join(between), (candidate) => taken.has(foldName(candidate)));
    taken.add(foldName(name));
    return name;
  };
  const firstRows = firstRowOfEachGroup(groups);
  for (const variable of copied) result.addRows(variable, dataset, firstRows);
  if (options.count)
    result.addValues(
      counterVariable(options.count),
      new Float64Array(firstRows).map((_, group) => groups.starts[group + 1] - groups.starts[group]),
    );
  for (const { suffixes, rows } of options.indicatorRoot ? slots : []) {
    const indicator = createVariable(nameFor([options.indicatorRoot!, suffixes.join(separator)], ''), 0, {
      print: format('F', 1),
    });
    result.addValues(
      indicator,
      new Float64Array(rows).map((row) => Number(row !== NO_ROW)),
    );
  }
  const pairs = options.byIndex
    ? slots.flatMap((slot) => spread.map((variable) => ({ variable, slot })))
    : spread.flatMap((variable) => slots.map((slot) => ({ variable, slot })));
  for (const { variable, slot } of pairs) {
    const name = nameFor([roots.get(variable.id) ?? variable.name, ...slot.suffixes], separator);
    result.addRows(
      { ...variable, id: newVariableId(), name, label: variable.label && `${name}: ${variable.label}` },
      dataset,
      slot.rows,
      variable,
    );
  }
  return result.finish({ ...dataset.dictionary.properties, splitIds: [] });
}

export const casesToVars = command({
  name: 'CASESTOVARS',
  kind: 'procedure',
  summary:
    'Restructures long data into wide: the cases with one ID become one case, with a variable for each measurement.',
  subcommands: SUBCOMMANDS,
  example: 'CASESTOVARS /ID=id /INDEX=wave.',
  parse: (cursor, session) => parse(cursor, session.dictionary),
  execute(options, session) {
    session.warnIfTemporary();
    const before = session.readData();
    const after = widen(before, options, session);
    session.replaceData(after);
    session.note(
      `${before.caseCount} cases became ${after.caseCount}, with ${after.dictionary.variables.length} variables.`,
    );
  },
});
