import type { Dataset } from '../../data/dataset';
import { Converter, type Spelling } from '../../data/edits/converter';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseFormat } from '../../syntax/value-syntax';
import { atVariables, parseVariables } from '../../syntax/variable-lists';
import { byteLength } from '../../values/encoding';
import { format, type Format } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import { fixFormat, formatToString, formatTypeFromName, parseFormatSpec } from '../../values/format-spec';
import { displayValue } from '../../values/format-value';
import { parseValue, type ParseFault } from '../../values/parse-value';
import type { Value } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';

const SUBCOMMANDS = {
  PRINT: {
    keywords: ['ALTEREDTYPES', 'ALTEREDVALUES', 'NONE'],
    summary: 'Whether to list the changed formats, as by default, and the first changed values.',
  },
} as const satisfies Subcommands;

const MINIMAL = ['AMIN', 'AHEXMIN'] as const;
const VALUES_SHOWN = 25;

interface Change {
  readonly variable: Variable;
  readonly format: Format | (typeof MINIMAL)[number];
}

/** `(format)`, or `(old = format)` for just those of the variables whose format is like `old`. */
function parseChanges(cursor: Cursor, session: Session): Change[] {
  let variables = parseVariables(cursor, session.dictionary, { scratch: false });
  return cursor.parenthesized(() => {
    if (cursor.is('=', 1)) {
      const text = cursor.token.value;
      const old: Partial<Format> = (/\d/.test(text) && parseFormatSpec(text)) || { type: formatTypeFromName(text) };
      if (!old.type) cursor.expected('a format such as A or F8');
      if (!text.includes('.')) Object.assign(old, { decimals: undefined });
      variables = variables.filter(({ print }) =>
        (['type', 'width', 'decimals'] as const).every((key) => (old[key] ?? print[key]) === print[key]),
      );
      cursor.position += 2;
    }
    const minimal = MINIMAL.find((name) => name === cursor.token.value);
    if (minimal) cursor.next();
    const target = minimal ?? parseFormat(cursor, 'output');
    return variables.map((variable) => ({ variable, format: target }));
  });
}

function narrowestFormat(dataset: Dataset, { variable, format: wanted }: Change, settings: FormatSettings): Format {
  if (typeof wanted !== 'string') return wanted;
  let width = 1;
  for (const value of new Set<Value>(dataset.values(variable))) {
    width = Math.max(
      width,
      byteLength(
        typeof value === 'string' ? value : displayValue(value, variable.print, settings),
        dataset.dictionary.encoding,
      ),
    );
  }
  return wanted === 'AMIN' ? format('A', width) : format('AHEX', width * 2);
}

interface Altered {
  readonly source: Variable;
  readonly target: Variable;
}

function typesTable(altered: readonly Altered[]): PivotTable {
  const table = new TableBuilder('Altered Types');
  const column = table.columns('Format').addAll({ old: 'Original', new: 'New' });
  const rows = table.rows('Variable');
  for (const { source, target } of altered) {
    const row = rows.add(source.name);
    table.put([row, column.old], formatToString(source.print));
    table.put([row, column.new], formatToString(target.print));
  }
  return table.build();
}

function valuesTable(altered: readonly Altered[], before: Dataset, after: Dataset): PivotTable {
  const table = new TableBuilder('Altered Values');
  const [variables, version] = [
    table.columns('Variable'),
    table.columns('Version').addAll({ old: 'Original', new: 'New' }),
  ];
  const caseRows = table.rows('Case', { showName: true });
  const rows = Array.from({ length: Math.min(VALUES_SHOWN, before.caseCount) }, (_, row) => caseRows.add(`${row + 1}`));
  for (const { source, target } of altered) {
    const column = variables.add(source.name);
    rows.forEach((leaf, row) => {
      table.put([column, version.old, leaf], { type: 'value', value: before.value(source, row), format: source.print });
      table.put([column, version.new, leaf], { type: 'value', value: after.value(target, row), format: target.print });
    });
  }
  return table.build();
}

function alter(dataset: Dataset, change: Change, session: Session): Altered & { dataset: Dataset } {
  const { dictionary } = dataset;
  const source = dictionary.lookup(change.variable.name)!;
  const print = narrowestFormat(dataset, { ...change, variable: source }, session.settings.formats);
  const { formats } = session.settings;
  const input = fixFormat(print, 'input');
  const spelling: Spelling = {
    write: (value) => displayValue(value, source.print, formats),
    read: (text) => parseValue(text, input, formats) as number | ParseFault,
  };
  const converter = new Converter(source, print, spelling, dictionary.encoding);
  const { target } = converter;
  const converted = converter.applyTo(dataset);
  if (converter.spoiled) {
    const fate = isNumeric(target)
      ? 'could not be read and became system-missing'
      : `had to be cut to ${target.width} bytes`;
    session.warn(`${converter.spoiled} of the values of "${source.name}" ${fate}.`);
  }
  return { source, target, dataset: converted };
}

export const alterType = command({
  name: 'ALTER TYPE',
  kind: 'procedure',
  summary:
    'Turns strings into numbers or numbers into strings, or changes the width of strings. AMIN is the narrowest that fits.',
  usage: 'var_list ([old_format =] format | AMIN) ...',
  subcommands: SUBCOMMANDS,
  keywords: MINIMAL,
  example: 'ALTER TYPE age (F3.0) ALL (A = AMIN).',
  parse(cursor, session) {
    const options = { changes: parseChanges(cursor, session), print: ['ALTEREDTYPES'] };
    while ((cursor.is('/') && !cursor.is('PRINT', 1) && cursor.match('/')) || atVariables(cursor, session.dictionary)) {
      options.changes = options.changes.concat(parseChanges(cursor, session));
    }
    parseSubcommands(cursor, SUBCOMMANDS, { PRINT: (reader) => (options.print = reader.keywords()) });
    return options;
  },
  execute({ changes, print }, session) {
    session.warnIfTemporary();
    const before = session.readData();
    let dataset = before;
    const altered = new Map<string, Altered>();
    for (const change of changes) {
      const result = alter(dataset, change, session);
      altered.set(result.source.name, { source: before.dictionary.lookup(result.source.name)!, target: result.target });
      ({ dataset } = result);
    }
    session.replaceData(dataset);
    if (!altered.size) return session.note('No variable has that format, so nothing was changed.');
    if (print.includes('ALTEREDTYPES')) session.emit(typesTable([...altered.values()]));
    if (print.includes('ALTEREDVALUES')) session.emit(valuesTable([...altered.values()], before, dataset));
  },
});
