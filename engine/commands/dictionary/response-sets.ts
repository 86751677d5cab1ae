import type { Dictionary, MultipleResponseSet } from '../../data/dictionary';
import { numberCell, NUMBER_STYLES } from '../../output/cell';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { didYouMean } from '../../syntax/keywords';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseVariables } from '../../syntax/variable-lists';
import { byteLength } from '../../values/encoding';
import { foldName } from '../../values/names';
import { trimPadding, type Value } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';
import { sortByName } from './sort-variables';

const SUBCOMMANDS = {
  MDGROUP: {
    usage:
      "NAME=$name VARIABLES=var_list VALUE=value [CATEGORYLABELS=VARLABELS | COUNTEDVALUES] [LABEL='label' | LABELSOURCE=VARLABEL]",
    keywords: ['NAME', 'VARIABLES', 'LABEL', 'VALUE', 'CATEGORYLABELS', 'LABELSOURCE'],
    summary: 'Defines a set with one variable for each option, in which VALUE means that it was chosen.',
  },
  MCGROUP: {
    usage: "NAME=$name VARIABLES=var_list [LABEL='label']",
    keywords: ['NAME', 'VARIABLES', 'LABEL'],
    summary: 'Defines a set in which each variable holds one of the chosen options.',
  },
  DELETE: { usage: 'NAME=[$name ...] | ALL', summary: 'Removes sets.' },
  DISPLAY: { usage: 'NAME=[$name ...] | ALL', summary: 'Lists sets.' },
} as const satisfies Subcommands;

type Field = (typeof SUBCOMMANDS.MDGROUP.keywords)[number];
type Draft = { -readonly [Key in keyof MultipleResponseSet]?: MultipleResponseSet[Key] };

function parseField(cursor: Cursor, dictionary: Dictionary, field: Field): Draft {
  const start = cursor.position;
  switch (field) {
    case 'NAME': {
      const name = cursor.name('a name that begins with $');
      return name.startsWith('$') ? { name } : cursor.fail(`The name of a set begins with $, as in $${name}.`, start);
    }
    case 'VARIABLES': {
      const variables = parseVariables(cursor, dictionary, { type: 'same', scratch: false });
      if (variables.length < 2) cursor.fail('A set needs at least two variables.', start);
      return { variables: variables.map((variable) => variable.id) };
    }
    case 'LABEL':
      return { label: cursor.string() };
    case 'VALUE':
      return { countedValue: cursor.isString() ? trimPadding(cursor.string()) : cursor.integer() };
    case 'CATEGORYLABELS':
      return {
        categoryLabels:
          cursor.keyword(['VARLABELS', 'COUNTEDVALUES']) === 'VARLABELS' ? 'variable-labels' : 'counted-values',
      };
    case 'LABELSOURCE':
      cursor.expect('VARLABEL');
      return { labelFromVariable: true };
  }
}

function countedValueFault(
  value: Value | undefined,
  variables: readonly Variable[],
  encoding: string,
): string | undefined {
  if (value === undefined) return 'MDGROUP needs VALUE, the value that means that an option was chosen.';
  if (isNumeric(variables[0]) !== (typeof value === 'number'))
    return 'VALUE must be of the same type as the variables.';
  const narrow = typeof value === 'string' && variables.find(({ width }) => width < byteLength(value, encoding));
  return narrow ? `VALUE does not fit in "${narrow.name}".` : undefined;
}

/** Reasons why the categories of a set could not be told apart in a table. */
function ambiguities(set: MultipleResponseSet, variables: readonly Variable[]): string[] {
  const found: string[] = [];
  const seen = new Map<Value, { variable: Variable; label: string }>();
  for (const variable of variables) {
    if (set.type === 'category') {
      for (const [value, label] of variable.valueLabels) {
        const first = seen.get(value) ?? seen.set(value, { variable, label }).get(value)!;
        if (foldName(first.label) !== foldName(label)) {
          found.push(`"${first.variable.name}" and "${variable.name}" label the value ${value} differently.`);
        }
      }
      continue;
    }
    const byValue = set.categoryLabels === 'counted-values';
    const label = byValue ? variable.valueLabels.get(set.countedValue!) : variable.label;
    const twin = label && seen.get(foldName(label));
    if (twin) found.push(`"${twin.variable.name}" and "${variable.name}" have the same label, "${label}".`);
    else if (label) seen.set(foldName(label), { variable, label });
    else if (byValue) found.push(`"${variable.name}" has no label for the counted value.`);
  }
  return found;
}

function parseSet(
  cursor: Cursor,
  session: Session,
  type: MultipleResponseSet['type'],
  parseKeyword: () => Field,
): MultipleResponseSet {
  const { dictionary } = session;
  const start = cursor.position;
  const draft: Draft = type === 'dichotomy' ? { categoryLabels: 'variable-labels' } : {};
  while (!cursor.atSlashOrEnd) {
    const field = parseKeyword();
    cursor.expect('=');
    Object.assign(draft, parseField(cursor, dictionary, field));
  }
  if (!draft.name || !draft.variables) cursor.fail('A set needs NAME and VARIABLES.', start);
  const variables = dictionary.resolve(draft.variables);
  const fault = type === 'dichotomy' && countedValueFault(draft.countedValue, variables, dictionary.encoding);
  if (fault) cursor.fail(fault, start);
  if (draft.labelFromVariable) {
    draft.labelFromVariable = draft.categoryLabels === 'counted-values' && draft.label === undefined;
    if (!draft.labelFromVariable)
      session.warn(`${draft.name}: LABELSOURCE was not used. It needs CATEGORYLABELS=COUNTEDVALUES and no LABEL.`);
  }
  const set = { ...draft, type, name: draft.name, variables: draft.variables };
  for (const reason of ambiguities(set, variables)) session.warn(`${set.name}: ${reason}`);
  return set;
}

function parseSetNames(cursor: Cursor, sets: readonly MultipleResponseSet[]): MultipleResponseSet[] {
  cursor.expect('NAME');
  cursor.expect('=');
  if (cursor.match('ALL')) return [...sets];
  const named: MultipleResponseSet[] = [];
  cursor.expect('[');
  while (!cursor.match(']')) {
    const start = cursor.position;
    const name = cursor.name('the name of a set');
    const set = sets.find((each) => foldName(each.name) === foldName(name));
    named.push(
      set ??
        cursor.fail(
          `There is no set "${name}".${didYouMean(
            name,
            sets.map((each) => each.name),
          )}`,
          start,
        ),
    );
    cursor.match(',');
  }
  return named;
}

function responseSetsTable(sets: readonly MultipleResponseSet[], dictionary: Dictionary): PivotTable {
  const table = new TableBuilder('Multiple Response Sets', { omitEmpty: false });
  const column = table
    .columns('Attributes')
    .addAll({ label: 'Label', type: 'Encoding', value: 'Counted Value', members: 'Member Variables' });
  const rows = table.rows('Name', { showName: true });
  for (const set of sortByName(sets)) {
    const { name, type, countedValue, variables } = set;
    const label = dictionary.labelOfSet(set);
    const row = rows.add(name);
    if (label) table.put([row, column.label], label);
    table.put([row, column.type], type === 'dichotomy' ? 'Dichotomies' : 'Categories');
    if (countedValue !== undefined) {
      table.put(
        [row, column.value],
        typeof countedValue === 'string' ? countedValue : numberCell(countedValue, NUMBER_STYLES.integer),
      );
    }
    table.put(
      [row, column.members],
      dictionary
        .resolve(variables)
        .map((variable) => variable.name)
        .join('\n'),
    );
  }
  return table.build();
}

export const mrsets = command({
  name: 'MRSETS',
  kind: 'transformation',
  summary: 'Groups the variables of a question that allows several answers, for custom tables.',
  subcommands: SUBCOMMANDS,
  example: 'MRSETS /MDGROUP NAME=$media VARIABLES=tv radio web VALUE=1.',
  parse(cursor, session) {
    let sets = session.dictionary.properties.responseSets;
    const listings: MultipleResponseSet[][] = [];
    const define = (set: MultipleResponseSet): void => {
      sets = [...sets.filter((other) => foldName(other.name) !== foldName(set.name)), set];
    };
    parseSubcommands(cursor, SUBCOMMANDS, {
      MDGROUP: (reader) => define(parseSet(cursor, session, 'dichotomy', reader.keyword)),
      MCGROUP: (reader) => define(parseSet(cursor, session, 'category', reader.keyword)),
      DELETE() {
        const doomed = parseSetNames(cursor, sets);
        sets = sets.filter((set) => !doomed.includes(set));
      },
      DISPLAY: () => listings.push(parseSetNames(cursor, sets)),
    });
    return { sets, listings };
  },
  execute({ sets, listings }, session) {
    session.dictionary = session.dictionary.with({ responseSets: sets });
    for (const listed of listings) {
      if (listed.length) session.emit(responseSetsTable(listed, session.dictionary));
      else session.note('There are no multiple response sets to list.');
    }
  },
});
