// From wide to long: several variables become one, and each case becomes several.
import { DatasetAssembler, stackColumns } from '../../data/assemble';
import type { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import { evenBlocks } from '../../data/gather';
import { command } from '../../runtime/command';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseNewName, parseVariables } from '../../syntax/variable-lists';
import { byteLength } from '../../values/encoding';
import { format } from '../../values/format';
import { foldName } from '../../values/names';
import { createVariable, isScratch, newVariableId, withWidth, type Variable } from '../../values/variable';

const SUBCOMMANDS = {
  MAKE: {
    usage: "name ['label'] [FROM] var_list",
    summary: 'A new variable, and those whose values it takes in turn.',
  },
  INDEX: {
    usage: "name ['label'] [(count | made_name)] ...",
    summary: 'Numbers the new cases of each old one, or names the variable that each came from.',
  },
  ID: { usage: "name ['label']", summary: 'Makes a variable with the number of the old case.' },
  COUNT: { usage: "name ['label']", summary: 'Makes a variable with the number of new cases that the old case gave.' },
  NULL: {
    keywords: ['DROP', 'KEEP'],
    summary: 'Whether new cases in which all made variables are empty are dropped, as by default.',
  },
  KEEP: { usage: '[var_list]', summary: 'The other variables to copy to each new case; by default all.' },
  DROP: { usage: 'var_list', summary: 'Other variables to leave out.' },
} as const satisfies Subcommands;

export interface NewName {
  readonly name: string;
  readonly label?: string;
}

interface Options {
  readonly made: (NewName & { readonly sources: readonly Variable[] })[];
  readonly indexes: (NewName & { readonly levels?: number; readonly namesOf?: string })[];
  kept: readonly Variable[];
  id?: NewName;
  count?: NewName;
  keepEmpty?: boolean;
}

export function parseLabelledName(cursor: Cursor): NewName {
  return { name: parseNewName(cursor), label: cursor.isString() ? cursor.string() : undefined };
}

export function counterVariable({ name, label }: NewName): Variable {
  return createVariable(name, 0, { label, print: format('F', 8), measure: 'nominal' });
}

function parseIndex(cursor: Cursor): Options['indexes'][number] {
  const index = parseLabelledName(cursor);
  if (!cursor.is('(')) return index;
  const kind = cursor.parenthesized(() =>
    cursor.isNumber() ? { levels: cursor.integer({ min: 1 }) } : { namesOf: cursor.name() },
  );
  return { ...index, ...kind, label: cursor.isString() ? cursor.string() : index.label };
}

function shapeFault({ made, indexes }: Options): string | undefined {
  if (!made.length) return 'Say which variables become one, as in /MAKE score FROM t1 t2 t3.';
  const { length } = made[0].sources;
  if (made.some(({ sources }) => sources.length !== length))
    return 'Every MAKE must list the same number of variables.';
  const unknown = indexes.find(
    ({ namesOf }) => namesOf && !made.some(({ name }) => foldName(name) === foldName(namesOf)),
  );
  if (unknown) return `INDEX refers to "${unknown.namesOf}", which no MAKE makes.`;
  const cells = indexes.reduce((product, { levels }) => product * (levels ?? length), 1);
  return indexes.length && cells !== length
    ? `The indexes have ${cells} combinations, but each MAKE lists ${length} variables.`
    : undefined;
}

function parse(cursor: Cursor, dictionary: Dictionary): Options {
  const options: Options = {
    made: [],
    indexes: [],
    kept: dictionary.variables.filter((variable) => !isScratch(variable)),
  };
  let listed = false;
  parseSubcommands(cursor, SUBCOMMANDS, {
    MAKE() {
      const target = parseLabelledName(cursor);
      if (cursor.token.value === 'FROM') cursor.next();
      options.made.push({
        ...target,
        sources: parseVariables(cursor, dictionary, { type: 'same', duplicates: 'keep', scratch: false }),
      });
    },
    INDEX() {
      do options.indexes.push(parseIndex(cursor));
      while (!cursor.atSlashOrEnd);
    },
    ID: () => (options.id = parseLabelledName(cursor)),
    COUNT: () => (options.count = parseLabelledName(cursor)),
    NULL: (reader) => (options.keepEmpty = reader.keyword() === 'KEEP'),
    KEEP() {
      options.kept = cursor.atSlashOrEnd ? [] : parseVariables(cursor, dictionary, { scratch: false });
      listed = true;
    },
    DROP() {
      const dropped = new Set(parseVariables(cursor, dictionary));
      options.kept = options.kept.filter((variable) => !dropped.has(variable));
    },
  });
  const fault = shapeFault(options);
  if (fault) cursor.fail(fault, 0);
  const used = new Set(options.made.flatMap(({ sources }) => sources));
  return listed ? options : { ...options, kept: options.kept.filter((variable) => !used.has(variable)) };
}

/** The old case and the position in the MAKE lists of each new case. */
function planCases(dataset: Dataset, { made, keepEmpty }: Options): { cases: Uint32Array; positions: Uint32Array } {
  const { length } = made[0].sources;
  const wanted = new Uint8Array(dataset.caseCount * length).fill(keepEmpty ? 1 : 0);
  for (const { sources } of keepEmpty ? [] : made) {
    sources.forEach((source, position) => {
      const values = dataset.values(source);
      for (let row = 0; row < values.length; row++)
        if (values[row] === values[row] && values[row] !== '') wanted[row * length + position] = 1;
    });
  }
  const cells = new Uint32Array(wanted.reduce((sum, flag) => sum + flag, 0));
  for (let cell = 0, count = 0; cell < wanted.length; cell++) if (wanted[cell]) cells[count++] = cell;
  return { cases: cells.map((cell) => cell / length), positions: cells.map((cell) => cell % length) };
}

function addIndexes(
  result: DatasetAssembler,
  { made, indexes }: Options,
  positions: Uint32Array,
  encoding: string,
): void {
  let period = made[0].sources.length;
  for (const index of indexes) {
    const sources = made.find(({ name }) => foldName(name) === foldName(index.namesOf ?? ''))?.sources;
    if (sources) {
      const width = sources.reduce((most, { name }) => Math.max(most, byteLength(name, encoding)), 1);
      const valueLabels = new Map(sources.flatMap(({ name, label }) => (label ? [[name, label]] : [])));
      result.addValues(
        createVariable(index.name, width, { label: index.label, valueLabels }),
        Array.from(positions, (at) => sources[at].name),
      );
    } else {
      const levels = index.levels ?? period;
      const step = (period /= levels);
      result.addValues(
        counterVariable(index),
        new Float64Array(positions).map((at) => (Math.floor(at / step) % levels) + 1),
      );
    }
  }
}

function lengthen(dataset: Dataset, options: Options): Dataset {
  const { made, kept, id, count } = options;
  const { cases, positions } = planCases(dataset, options);
  const result = new DatasetAssembler(evenBlocks(cases.length, kept.length + made.length));
  if (id)
    result.addValues(
      counterVariable(id),
      new Float64Array(cases).map((row) => row + 1),
    );
  if (count) {
    const counts = new Uint32Array(dataset.caseCount);
    for (const row of cases) counts[row]++;
    result.addValues(
      counterVariable(count),
      new Float64Array(cases).map((row) => counts[row]),
    );
  }
  for (const variable of kept) result.addRows(dataset.dictionary.byId(variable.id)!, dataset, cases);
  addIndexes(result, options, positions, dataset.dictionary.encoding);
  const stackedRows = cases.map((row, i) => positions[i] * dataset.caseCount + row);
  for (const { name, label, sources } of made) {
    const widest = withWidth(
      sources[0],
      sources.reduce((most, { width }) => Math.max(most, width), 0),
    );
    const target = { ...widest, id: newVariableId(), name, label: label ?? widest.label };
    result.addRows(
      target,
      stackColumns(
        target,
        sources.map((variable) => ({ dataset, variable })),
      ),
      stackedRows,
    );
  }
  return result.finish(dataset.dictionary.properties);
}

export const varsToCases = command({
  name: 'VARSTOCASES',
  kind: 'procedure',
  summary:
    'Restructures wide data into long: repeated measures in several variables become one variable in several cases.',
  subcommands: SUBCOMMANDS,
  example: 'VARSTOCASES /MAKE score FROM t1 t2 t3 /INDEX=wave /NULL=KEEP.',
  parse: (cursor, session) => parse(cursor, session.dictionary),
  execute(options, session) {
    session.warnIfTemporary();
    const before = session.readData();
    const after = lengthen(before, options);
    session.replaceData(after);
    session.note(`${before.caseCount} cases became ${after.caseCount}.`);
  },
});
