// Tables that describe a dictionary, for DISPLAY and SYSFILE INFO.
import type { Dictionary } from '../../../data/dictionary';
import { valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import { TableBuilder, type Categories, type Leaf } from '../../../output/table-builder';
import { padString } from '../../../values/encoding';
import { formatToString } from '../../../values/format-spec';
import { isUserMissing } from '../../../values/missing';
import { compareStrings, compareValues } from '../../../values/value';
import type { Attributes, Variable } from '../../../values/variable';
import { sortByName } from '../sort-variables';

const capitalize = (word: string): string => word[0].toUpperCase() + word.slice(1);

function missingValuesText({ missing: { values, range }, width }: Variable, encoding: string): string {
  const bound = (value: number): string => (Number.isFinite(value) ? `${value}` : value < 0 ? 'LOWEST' : 'HIGHEST');
  const texts = values.map((value) =>
    typeof value === 'string' ? `"${padString(value, Math.min(width, 8), encoding)}"` : `${value}`,
  );
  return [...(range ? [range.map(bound).join(' THRU ')] : []), ...texts].join('; ');
}

const COLUMNS = {
  Position: (variable, dictionary) => dictionary.indexOf(variable) + 1,
  Label: ({ label }) => (label === undefined ? '' : label || ' '),
  'Measurement Level': ({ measure }) => capitalize(measure),
  Role: ({ role }) => (role === 'target' ? 'Output' : capitalize(role)),
  Width: ({ displayWidth }) => displayWidth,
  Alignment: ({ alignment }) => capitalize(alignment),
  'Print Format': ({ print }) => formatToString(print),
  'Write Format': ({ write }) => formatToString(write),
  'Missing Values': (variable, dictionary) => missingValuesText(variable, dictionary.encoding),
} satisfies Record<string, (variable: Variable, dictionary: Dictionary) => string | number>;

export type VariableColumn = keyof typeof COLUMNS;

export function variablesTable(
  dictionary: Dictionary,
  variables = dictionary.variables,
  columns = Object.keys(COLUMNS) as readonly VariableColumn[],
): PivotTable {
  const table = new TableBuilder('Variables', { omitEmpty: columns.length > 0 });
  const headings = columns.length ? table.columns('Attributes') : undefined;
  const leaves = columns.map((name) => headings!.add(name, 'integer'));
  const rows = table.rows('Name', { showName: true });
  for (const variable of variables) {
    const row = rows.add(variableCell(variable, 'value'));
    columns.forEach((name, i) => {
      const content = COLUMNS[name](variable, dictionary);
      if (content !== '') table.put([row, leaves[i]], content);
    });
  }
  return table.build();
}

function valueLabelsTable(variables: readonly Variable[]): PivotTable | undefined {
  const labelled = variables.filter((variable) => variable.valueLabels.size);
  if (!labelled.length) return undefined;
  const table = new TableBuilder('Value Labels');
  const column = table.columns('Label').add('Label');
  const rows = table.rows('Variable Value', { showName: true });
  for (const variable of labelled) {
    const group = rows.group(variableCell(variable));
    for (const [value, label] of [...variable.valueLabels].sort(([a], [b]) => compareValues(a, b))) {
      const footnotes = isUserMissing(variable.missing, value) ? [table.footnote('User-missing value')] : undefined;
      table.put([group.add({ ...valueCell(variable, value, 'value'), footnotes }), column], label);
    }
  }
  return table.build();
}

/** Attributes whose names begin with @ or $@ are programs' own, and are listed only on request. */
export function attributesTable(
  dictionary: Dictionary,
  variables: readonly Variable[],
  hidden = false,
): PivotTable | undefined {
  const table = new TableBuilder('Variable and Dataset Attributes');
  const column = table.columns('Value').add('Value');
  const rows = table.rows('Variable and Name', { showName: true });
  let isEmpty = true;
  const add = (makeGroup: () => Categories, attributes: Attributes): void => {
    const listed = [...attributes].filter(([name]) => hidden || !/^\$?@/.test(name));
    if (!listed.length) return;
    const group = makeGroup();
    isEmpty = false;
    for (const [name, values] of listed.sort(([a], [b]) => compareStrings(a.toLowerCase(), b.toLowerCase()))) {
      values.forEach((value, i) =>
        table.put([group.add(values.length > 1 ? `${name}[${i + 1}]` : name), column], value),
      );
    }
  };
  add(() => rows.group('(dataset)'), dictionary.properties.attributes);
  for (const variable of variables) {
    const role = ['input', 'target', 'both', 'none', 'partition', 'split'].indexOf(variable.role);
    add(
      () => rows.group(variableCell(variable)),
      role ? new Map(variable.attributes).set('$@Role', [`${role}`]) : variable.attributes,
    );
  }
  return isEmpty ? undefined : table.build();
}

/** What DISPLAY DICTIONARY shows. */
export function dictionaryTables(dictionary: Dictionary, variables = dictionary.variables): PivotTable[] {
  const tables = [variablesTable(dictionary, variables), valueLabelsTable(variables)];
  return tables.filter((table) => table !== undefined);
}

function oneCellTable(title: string, makeRow: (table: TableBuilder) => Leaf, text: string): PivotTable {
  const table = new TableBuilder(title);
  table.put([makeRow(table)], text);
  return table.build();
}

export function documentsTable({ properties }: Dictionary): PivotTable {
  const text = properties.documents.join('\n') || '(none)';
  return oneCellTable('Documents', (table) => table.columns('Documents', { hideLabels: true }).add('Document'), text);
}

export function fileLabelTable({ properties }: Dictionary): PivotTable {
  return oneCellTable('File Label', (table) => table.rows('Attributes').add('Label'), properties.fileLabel ?? '(none)');
}

export function vectorsTable(dictionary: Dictionary, sorted: boolean): PivotTable {
  const table = new TableBuilder('Vectors');
  const column = table.columns('Attributes').addAll({ variable: 'Variable', format: 'Print Format' });
  const rows = table.rows('Vector and Position', { showName: true });
  const { vectors } = dictionary.properties;
  for (const vector of sorted ? sortByName(vectors) : vectors) {
    const group = rows.group(vector.name);
    dictionary.resolve(vector.variables).forEach((variable, i) => {
      const row = group.add(`${i + 1}`);
      table.put([row, column.variable], variableCell(variable));
      table.put([row, column.format], formatToString(variable.print));
    });
  }
  return table.build();
}

export function variableSetsTable(dictionary: Dictionary): PivotTable {
  const table = new TableBuilder('Variable Sets');
  const column = table.columns('Attributes').add('Variable');
  const rows = table.rows('Variable Set and Position', { showName: true });
  for (const set of dictionary.properties.variableSets) {
    const group = rows.group(set.name);
    dictionary
      .resolve(set.variables)
      .forEach((variable, i) => table.put([group.add(`${i + 1}`), column], variableCell(variable)));
    if (!set.variables.length) table.put([group.add('n/a'), column], '(empty)');
  }
  return table.build();
}
