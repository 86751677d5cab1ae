// Reads groups of fields that repeat along the record that DATA LIST last read, making a case of each group.
import type { Transformation } from '../../expressions/case-program';
import type { FileHandle } from '../../files/file-handle';
import { DEFAULT_RECORD_LENGTH } from '../../files/text/record-reader';
import { transformation } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands } from '../../syntax/subcommands';
import { parseVariable } from '../../syntax/variable-lists';
import { UserError } from '../../values/user-error';
import type { Variable } from '../../values/variable';
import { Declarations, fixedLayoutTable } from './field-declarations';
import { chosenFile, fieldBuffers, inputProgramOf, sharedReader } from './input-state';
import { MAX_COLUMN } from './placement';
import { parseDataFileHandle, parseEncodingName, type DataFile } from './reading/data-file';
import { columnReader, type FixedLayout } from './reading/fixed-parser';
import { groupOrigins, type GroupLayout, type IdColumns } from './reading/repeating-groups';

const INLINE_RECORD_LENGTH = 80;

const SUBCOMMANDS = {
  STARTS: { summary: 'The columns of the first record that hold groups. Required.', usage: 'first[-last]' },
  OCCURS: { summary: 'How many groups there are. Required.', usage: 'n | var' },
  LENGTH: { summary: 'The width of a group. By default, up to the end of its last field.', usage: 'n | var' },
  CONTINUED: { summary: 'Lets groups go on in further records, in these columns.', usage: '[first[-last]]' },
  ID: { summary: 'Columns of each further record that must repeat the value of a variable.', usage: 'first-last=var' },
  FILE: { summary: 'The file to read. By default, that of the latest DATA LIST.', usage: "'file'" },
  ENCODING: { summary: "The file's character encoding.", usage: "'name'" },
  TABLE: { summary: 'Shows how a group is read, as is the default.' },
  NOTABLE: { summary: 'Leaves that table out.' },
  DATA: {
    summary: "The fields as on DATA LIST FIXED, counting from a group's first column. Required, and last.",
    usage: 'var_list columns ...',
  },
} as const;

/** A number that is written in the command, or read from the data. */
type Quantity = number | Variable;

interface Clauses {
  starts?: readonly [first: Quantity, last?: Quantity];
  continued?: readonly [first: Quantity, last?: Quantity];
  occurs?: Quantity;
  length?: Quantity;
  id?: IdColumns;
  named?: { handle?: FileHandle };
  encoding?: string;
  hideTable?: boolean;
  layout?: FixedLayout;
}

function parseClauses(cursor: Cursor, session: Session): Clauses {
  const clauses: Clauses = {};
  const column = (min = 1): number => cursor.integer({ min, max: MAX_COLUMN });
  const quantity = (): Quantity =>
    cursor.isNumber() ? column() : parseVariable(cursor, session.dictionary, { type: 'numeric' });
  const range = (): [Quantity, Quantity?] => [quantity(), cursor.match('-') ? quantity() : undefined];
  parseSubcommands(cursor, SUBCOMMANDS, {
    STARTS: () => (clauses.starts = range()),
    OCCURS: () => (clauses.occurs = quantity()),
    LENGTH: () => (clauses.length = quantity()),
    CONTINUED: () => (clauses.continued = cursor.atSlashOrEnd ? [1] : range()),
    ID() {
      const first = column();
      const last = cursor.match('-') ? column(first) : first;
      cursor.expect('=');
      clauses.id = { first, last, variable: parseVariable(cursor, session.dictionary) };
    },
    FILE: () => (clauses.named = { handle: parseDataFileHandle(cursor, session) }),
    ENCODING: () => (clauses.encoding = parseEncodingName(cursor)),
    TABLE: () => (clauses.hideTable = false),
    NOTABLE: () => (clauses.hideTable = true),
    DATA() {
      const declarations = new Declarations(cursor, session.dictionary, true);
      clauses.layout = declarations.parseFixedFields();
      session.dictionary = declarations.dictionary;
    },
  });
  return clauses;
}

function groupStep(clauses: Clauses, { fields }: FixedLayout, file: DataFile, session: Session): Transformation {
  const { dictionary } = session;
  const recordLength = file.handle ? (file.handle.recordLength ?? DEFAULT_RECORD_LENGTH) : INLINE_RECORD_LENGTH;
  const width = fields.reduce((most, { column, format }) => Math.max(most, column + format.width - 1), 0);
  const { starts, continued, occurs, length = width, id } = clauses;
  const followsDataList = file === inputProgramOf(session).defaultFile;
  return (program) => {
    const source = (value: Quantity = recordLength): string =>
      typeof value === 'number' ? String(value) : program.read(value);
    const columns = (range: Clauses['starts']): string =>
      range ? `[${source(range[0])}, ${source(range[1])}]` : 'undefined';
    const openReader = sharedReader(program, file);
    const { target, copy } = fieldBuffers(program, fields);
    let readColumns: ReturnType<typeof columnReader> | undefined;
    const readGroups = program.constant(function* (layout: GroupLayout) {
      readColumns ??= columnReader(fields, openReader(), target, dictionary);
      if (followsDataList) openReader().reread(1);
      for (const origin of groupOrigins(openReader(), layout, id)) yield readColumns(origin, 0, fields.length);
    });
    const layout = `{ starts: ${columns(starts)}, continued: ${columns(continued)}, occurs: ${source(occurs)},
      length: ${source(length)}, idValue: ${id ? program.read(id.variable) : 'NaN'} }`;
    // Ending a case clears the variables, but every group shares those that were read before it.
    const shared = dictionary.variables.map((variable) => ({ variable, saved: program.local() }));
    const save = shared.map(({ variable, saved }) => `${saved} = ${program.read(variable)};`).join(' ');
    const restore = shared.map(({ variable, saved }) => `${program.write(variable)} = ${saved};`).join(' ');
    program.add(`${save} for (const _ of ${readGroups}(${layout})) { ${restore} ${copy} ${program.endCase()} }`);
  };
}

export const repeatingData = transformation({
  name: 'REPEATING DATA',
  kind: 'input',
  summary: 'Makes a case from each group of fields that repeats along the record that DATA LIST has just read.',
  subcommands: SUBCOMMANDS,
  example: 'REPEATING DATA STARTS=6 /OCCURS=cars /DATA=make 1-8 (A) year 9-12.',
  parse(cursor, session) {
    const clauses = parseClauses(cursor, session);
    const { layout, starts, occurs } = clauses;
    if (!starts || !occurs || !layout)
      throw new UserError(`The ${!starts ? 'STARTS' : !occurs ? 'OCCURS' : 'DATA'} subcommand is required.`);
    if (layout.recordCount > 1)
      throw new UserError('A repeating group must lie within one record, and DATA must be the last subcommand.');
    if (clauses.id && !clauses.continued)
      throw new UserError('ID checks the records that CONTINUED reads. Add CONTINUED.');
    const file = chosenFile(session, clauses.named, clauses.encoding);
    if (!clauses.hideTable) session.emit(fixedLayoutTable(layout, file.title));
    return groupStep(clauses, layout, file, session);
  },
});
