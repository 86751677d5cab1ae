import fs from 'node:fs';
import type { TableOptions } from '../../files/data-file';
import type { FileHandle } from '../../files/file-handle';
import { writeDataFile } from '../../files/registry';
import { parseEncodingRequest } from '../../files/text/detect-encoding';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type SubcommandHandlers, type Subcommands } from '../../syntax/subcommands';
import { parseNewName, parseVariable } from '../../syntax/variable-lists';
import { UserError } from '../../values/user-error';
import type { VariableId } from '../../values/variable';
import { parseEncodingName } from '../data-io/reading/data-file';
import { messagesTo, parseDataFile } from './data-places';
import { selectedCases, UNSELECTED } from './save';
import { SELECTION_SUBCOMMANDS, VariableSelection } from './variable-selection';

const SUBCOMMANDS = {
  OUTFILE: { usage: "'file' | handle", summary: 'The file to write.' },
  TYPE: { keywords: ['CSV', 'TAB', 'XLSX', 'XLS', 'ODS', 'STATA', 'SAS'], summary: 'Its format.' },
  VERSION: { usage: 'n', summary: 'With TYPE=XLS: 12 writes .xlsx, and 8 the format of Excel 97.' },
  REPLACE: { summary: 'Allows an existing file to be replaced.' },
  FIELDNAMES: { usage: '[VALUE={NAMES | LABELS}]', summary: "Puts the variables' names or labels in the first row." },
  CELLS: { keywords: ['VALUES', 'LABELS'], summary: 'Whether values that have labels are written as those.' },
  MISSING: { keywords: ['IGNORE', 'RECODE'], summary: 'Whether user-missing values are written, or left blank.' },
  TEXTOPTIONS: {
    usage:
      "[DELIMITER='c'] [QUALIFIER='c'] [DECIMAL={DOT | COMMA}] [FORMAT={PLAIN | VARIABLE}] [FORMULAS={GUARD | KEEP}]",
    keywords: ['DELIMITER', 'QUALIFIER', 'DECIMAL', 'FORMAT', 'FORMULAS'],
    summary: 'How text files are laid out.',
  },
  ENCODING: { usage: "'encoding'", summary: 'The encoding of a text file. By default UTF-8.' },
  BOM: {
    keywords: ['YES', 'NO'],
    summary: 'Whether Unicode text begins with the mark that Excel needs to recognise it.',
  },
  EXCELOPTIONS: { usage: "SHEET='name'", summary: "The sheet's name." },
  EDITION: { keywords: ['INTERCOOLED', 'SE'], summary: 'Both give the same Stata file.' },
  PLATFORM: { keywords: ['WINDOWS', 'UNIX', 'ALPHA'], summary: 'All give the same SAS transport file.' },
  UNSELECTED,
  ...SELECTION_SUBCOMMANDS,
} as const satisfies Subcommands;

type Name = keyof typeof SUBCOMMANDS;
type FileType = (typeof SUBCOMMANDS.TYPE.keywords)[number];

const FORMAT_IDS = { CSV: 'csv', TAB: 'tsv', XLSX: 'xlsx', XLS: 'xls', ODS: 'ods', STATA: 'dta', SAS: 'xpt' };
const [TEXT, SHEETS]: FileType[][] = [
  ['CSV', 'TAB'],
  ['XLSX', 'XLS', 'ODS'],
];
const FIRST_XML_VERSION = 12;

/** The types that a subcommand is limited to. */
const ONLY_FOR: Partial<Record<Name, readonly FileType[]>> = {
  TEXTOPTIONS: TEXT,
  ENCODING: TEXT,
  BOM: TEXT,
  EXCELOPTIONS: SHEETS,
  FIELDNAMES: [...TEXT, ...SHEETS],
  CELLS: [...TEXT, ...SHEETS],
  MISSING: [...TEXT, ...SHEETS],
  VERSION: ['XLS', 'XLSX'],
  EDITION: ['STATA'],
  PLATFORM: ['SAS'],
};

interface Translation {
  file?: FileHandle;
  type?: FileType;
  version?: number;
  selectedOnly?: boolean;
  readonly given: Set<Name>;
  readonly selection: VariableSelection;
  readonly table: { -readonly [Key in keyof TableOptions]: TableOptions[Key] } & { headings: Map<VariableId, string> };
}

function parseCharacter(cursor: Cursor): string {
  const start = cursor.position;
  const text = cursor.string().replace(/^\\t$/, '\t');
  return /^[^\n\r]$/u.test(text) ? text : cursor.fail('Give exactly one character.', start);
}

function parseTextOptions(cursor: Cursor, { table }: Translation): void {
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword(SUBCOMMANDS.TEXTOPTIONS.keywords);
    cursor.match('=');
    if (keyword === 'DELIMITER') table.delimiter = parseCharacter(cursor);
    else if (keyword === 'QUALIFIER') table.qualifier = parseCharacter(cursor);
    else if (keyword === 'DECIMAL') table.decimal = cursor.keyword(['DOT', 'COMMA']) === 'DOT' ? '.' : ',';
    else if (keyword === 'FORMAT') table.usePrintFormats = cursor.keyword(['PLAIN', 'VARIABLE']) === 'VARIABLE';
    else table.keepFormulas = cursor.keyword(['GUARD', 'KEEP']) === 'KEEP';
  }
}

function hasQuotedName(cursor: Cursor): boolean {
  for (let ahead = 0; cursor.peek(ahead).type !== 'end' && !cursor.is('/', ahead); ahead++)
    if (cursor.isString(ahead)) return true;
  return false;
}

/** Renames in which a new name may be any text in quotes, since it is only a heading. */
function parseHeadings(cursor: Cursor, { selection, table }: Translation): void {
  while (!cursor.atSlashOrEnd) {
    const isGroup = cursor.match('(');
    const variables = [];
    do variables.push(parseVariable(cursor, selection.dictionary));
    while (!cursor.match('='));
    for (const { id } of variables) table.headings.set(id, cursor.isString() ? cursor.string() : parseNewName(cursor));
    if (isGroup) cursor.expect(')');
  }
}

function handlersFor(
  cursor: Cursor,
  session: Session,
  translation: Translation,
): SubcommandHandlers<typeof SUBCOMMANDS> {
  const { table } = translation;
  const selecting = translation.selection.handlers(cursor);
  const afterKeyword = <Result>(keyword: string, parse: () => Result): Result => {
    cursor.expect(keyword);
    cursor.match('=');
    return parse();
  };
  return {
    ...selecting,
    RENAME: (reader) => (hasQuotedName(cursor) ? parseHeadings(cursor, translation) : selecting.RENAME(reader)),
    OUTFILE: () => (translation.file = parseDataFile(cursor, session, 'write')),
    TYPE: (reader) => (translation.type = reader.keyword()),
    VERSION: () => (translation.version = cursor.match('X') ? undefined : cursor.integer({ min: 1 })),
    REPLACE: () => {},
    FIELDNAMES: () => {
      table.fieldNames = true;
      table.headingLabels =
        cursor.is('VALUE') && afterKeyword('VALUE', () => cursor.keyword(['NAMES', 'LABELS'])) === 'LABELS';
    },
    CELLS: (reader) => (table.useLabels = reader.keyword() === 'LABELS'),
    MISSING: (reader) => (table.recodeMissing = reader.keyword() === 'RECODE'),
    TEXTOPTIONS: () => parseTextOptions(cursor, translation),
    ENCODING: () => {
      const { encoding } = parseEncodingRequest(parseEncodingName(cursor), session.settings.encoding);
      table.encoding = encoding.replace(/^UTF-(16|32)$/, '$&LE');
    },
    BOM: (reader) => (table.byteOrderMark = reader.keyword() === 'YES'),
    EXCELOPTIONS: () => (table.sheetName = afterKeyword('SHEET', () => cursor.string())),
    EDITION: (reader) => reader.keyword(),
    PLATFORM: (reader) => reader.keyword(),
    UNSELECTED: (reader) => (translation.selectedOnly = reader.keyword() === 'DELETE'),
  };
}

function parseTranslation(cursor: Cursor, session: Session): Translation {
  const table = { fieldNames: false, formats: session.settings.formats, headings: new Map<VariableId, string>() };
  const translation: Translation = { given: new Set(), selection: new VariableSelection(session.dictionary), table };
  const handlers = handlersFor(cursor, session, translation);
  parseSubcommands(cursor, SUBCOMMANDS, handlers, { onName: (name) => translation.given.add(name) });
  const { file, type, given } = translation;
  if (!file) throw new UserError("Name the file to write with /OUTFILE='...'.");
  if (!type) throw new UserError(`Name the format with /TYPE: ${SUBCOMMANDS.TYPE.keywords.join(', ')}.`);
  if (!given.has('REPLACE') && fs.statSync(file.path, { throwIfNoEntry: false })?.isFile()) {
    throw new UserError(`"${file.path}" already exists. Add /REPLACE to write over it.`);
  }
  if (type === 'SAS' && /\.sas7bdat$/i.test(file.path))
    throw new UserError('Ogive writes SAS transport files only. Give the file the extension .xpt.');
  if (table.headings.size && !ONLY_FOR.FIELDNAMES!.includes(type))
    throw new UserError(`With TYPE=${type}, new names cannot be in quotes.`);
  return translation;
}

function formatOf({ type, version, file }: Translation): string {
  const isXml = version === undefined ? /\.xlsx$/i.test(file!.path) : version >= FIRST_XML_VERSION;
  return FORMAT_IDS[type === 'XLS' && isXml ? 'XLSX' : type!];
}

export const saveTranslate = command({
  name: 'SAVE TRANSLATE',
  kind: 'procedure',
  summary: 'Writes the active dataset as CSV, tab-separated text, a spreadsheet, or a Stata or SAS transport file.',
  subcommands: SUBCOMMANDS,
  example: "SAVE TRANSLATE /OUTFILE='survey.xlsx' /TYPE=XLSX /FIELDNAMES /CELLS=LABELS /REPLACE.",
  parse: parseTranslation,
  async execute(translation, session) {
    const { file, type, version, given, selection, selectedOnly, table } = translation;
    const unused = [...given].filter((name) => ONLY_FOR[name]?.includes(type!) === false);
    if (unused.length) session.note(`With TYPE=${type}, these have no effect: ${unused.join(', ')}.`);
    if (type === 'XLS' && version !== undefined && version < 8)
      session.note('The file is in the format of Excel 97 (VERSION=8), the oldest that Ogive writes.');
    const all = session.readData();
    const dataset = selection.apply(selectedOnly ? selectedCases(all) : all);
    await writeDataFile(dataset, file!.path, { ...messagesTo(session), format: formatOf(translation), table });
    selection.emitMap(session);
  },
});
