import type { Dataset } from '../../data/dataset';
import { numberCell, valueCell } from '../../output/cell';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import { Factor } from '../../runtime/cases/factor';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseNewNames, parseVariables } from '../../syntax/variable-lists';
import { format } from '../../values/format';
import { hasMissingValues, isUserMissing } from '../../values/missing';
import { compareValues, type Value } from '../../values/value';
import { createVariable, isNumeric, type Variable } from '../../values/variable';

const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list', summary: 'The variables to recode.' },
  INTO: { usage: 'names', summary: 'A new variable for each.' },
  DESCENDING: { summary: 'Gives 1 to the highest value.' },
  GROUP: { summary: 'Uses one numbering for all the variables.' },
  BLANK: { keywords: ['VALID', 'MISSING'], summary: 'Whether a blank string gets a number or becomes system-missing.' },
  PRINT: { summary: 'Shows the old and new values.' },
} as const satisfies Subcommands;

interface Options {
  sources: Variable[];
  names: string[];
  descending?: boolean;
  group?: boolean;
  blankIsMissing?: boolean;
  print?: boolean;
}

/** Old values in the order of their new numbers, the user-missing ones last. */
interface Numbering {
  readonly values: readonly Value[];
  readonly validCount: number;
  readonly labels: readonly string[];
}

function parse(cursor: Cursor, { dictionary }: Session): Options {
  const options: Options = { sources: [], names: [] };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES: () => (options.sources = parseVariables(cursor, dictionary, { duplicates: 'keep', scratch: false })),
      INTO: () => (options.names = parseNewNames(cursor)),
      DESCENDING: () => (options.descending = true),
      GROUP: () => (options.group = true),
      BLANK: (reader) => (options.blankIsMissing = reader.keyword() === 'MISSING'),
      PRINT: () => (options.print = true),
    },
    { implicit: 'VARIABLES', dictionary },
  );
  const { sources, names } = options;
  if (!sources.length || sources.length !== names.length)
    cursor.fail(`There are ${sources.length} variables and ${names.length} names after INTO.`, 0);
  const taken = names.find((name) => dictionary.lookup(name));
  if (taken) cursor.fail(`There is already a variable "${taken}".`, 0);
  if (options.group && new Set(sources.map(isNumeric)).size > 1)
    cursor.fail('GROUP needs variables that are all numeric or all strings.', 0);
  return options;
}

function numberValues(
  dataset: Dataset,
  sources: readonly Variable[],
  { descending, blankIsMissing }: Options,
): Numbering {
  const distinct = new Set<Value>();
  for (const source of sources) for (const value of dataset.values(source)) distinct.add(value);
  distinct.delete(NaN);
  if (blankIsMissing) distinct.delete('');
  const { missing } = sources.find((source) => hasMissingValues(source.missing)) ?? sources[0];
  const sorted = [...distinct].sort(compareValues);
  const valid = sorted.filter((value) => !isUserMissing(missing, value));
  const values = (descending ? valid.reverse() : valid).concat(sorted.filter((value) => isUserMissing(missing, value)));
  const labels = values.map(
    (value) => sources.find(({ valueLabels }) => valueLabels.has(value))?.valueLabels.get(value) ?? `${value}`,
  );
  return { values, validCount: valid.length, labels };
}

function recode(
  dataset: Dataset,
  source: Variable,
  name: string,
  { values, validCount, labels }: Numbering,
): [Variable, Float64Array] {
  const missingCodes = values.slice(validCount).map((_, i) => validCount + i + 1);
  const target = createVariable(name, 0, {
    label: source.label,
    print: format('F', `${values.length}`.length),
    measure: isNumeric(source) ? 'ordinal' : 'nominal',
    valueLabels: new Map(labels.flatMap((label, i) => (label ? [[i + 1, label]] : []))),
    missing:
      missingCodes.length > 3 ? { values: [], range: [validCount + 1, values.length] } : { values: missingCodes },
  });
  const codes = new Float64Array(dataset.caseCount);
  new Factor(source, values).encode(dataset.values(source), codes.length, codes);
  return [target, codes.map((code) => code + 1)];
}

function numberingTable(title: string, source: Variable, { values, labels }: Numbering): PivotTable {
  const table = new TableBuilder(title, { omitEmpty: false });
  const column = table.columns('Attributes').addAll({ code: 'New Value', label: 'Value Label' });
  const rows = table.rows('Old Value', { showName: true });
  values.forEach((value, i) => {
    const row = rows.add(typeof value === 'string' ? value : valueCell(source, value, 'value'));
    table.put([row, column.code], numberCell(i + 1, table.style('integer')));
    table.put([row, column.label], labels[i]);
  });
  return table.build();
}

function execute(options: Options, session: Session): void {
  session.warnIfTemporary();
  const dataset = session.readData();
  const { sources, names, print } = options;
  const common = options.group ? numberValues(dataset, sources, options) : undefined;
  if (common && print) session.emit(numberingTable('Recoding grouped variables.', sources[0], common));
  const added = sources.map((source, i) => {
    const numbering = common ?? numberValues(dataset, [source], options);
    const described = `${source.name} into ${names[i]}${source.label ? ` (${source.label})` : ''}`;
    if (!common && print) session.emit(numberingTable(`Recoding ${described}.`, source, numbering));
    return recode(dataset, source, names[i], numbering);
  });
  session.replaceData(dataset.withValues(added));
}

export const autorecode = command({
  name: 'AUTORECODE',
  kind: 'procedure',
  summary: 'Numbers the distinct values of variables 1, 2, 3 and so on, and keeps the old values as labels.',
  subcommands: SUBCOMMANDS,
  example: 'AUTORECODE town /INTO town_code /PRINT.',
  parse,
  execute,
});
