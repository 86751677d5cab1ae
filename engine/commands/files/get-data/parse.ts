import type { FileHandle } from '../../../files/file-handle';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import type { DateOrder, DecimalMark } from '../../../syntax/import-settings';
import { parseSubcommands, type SubcommandHandlers, type Subcommands } from '../../../syntax/subcommands';
import { parseFormat } from '../../../syntax/value-syntax';
import { parseNewName } from '../../../syntax/variable-lists';
import { format, type Format } from '../../../values/format';
import { fixFormat, formatFault, parseFormatSpec } from '../../../values/format-spec';
import { foldName } from '../../../values/names';
import { UserError } from '../../../values/user-error';
import { MAX_STRING_WIDTH } from '../../../values/variable';
import { MAX_RECORDS } from '../../data-io/placement';
import { parseDataFileHandle, parseEncodingName } from '../../data-io/reading/data-file';
import { APPLICABLE, SUBCOMMANDS, type SourceKind, type SourceType, type SubcommandName } from './subcommands';

export interface DeclaredVariable {
  readonly name: string;
  /** Absent for AUTO. */
  readonly format?: Format;
  /** In fixed columns: the line within the case, from 1, and the first column, from 0. */
  readonly place?: { readonly record: number; readonly start: number; readonly width: number };
}

export interface Request {
  readonly type: SourceType;
  kind: SourceKind;
  /** Absent for inline data. */
  handle?: FileHandle;
  encoding?: string;
  delimiters?: string;
  quotes?: string;
  fieldsPerCase?: number;
  recordCount?: number;
  firstCase?: number;
  caseLimit?: number;
  samplePercent?: number;
  sheet?: number | string;
  range?: string;
  readNames?: boolean;
  stringWidth?: number;
  skipHidden?: boolean;
  trimSpaces?: boolean;
  countsEachSpace?: boolean;
  minimumPercent?: number;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  missingWords?: string[];
  skipEmptyRows?: boolean;
  connection?: string;
  query?: string;
  allowsUnencrypted?: boolean;
  batchSize?: number;
  variables?: DeclaredVariable[];
  /** DROP, KEEP, RENAME and MAP with the places of their arguments, which are parsed once the variables are known. */
  readonly selections: [name: 'DROP' | 'KEEP' | 'RENAME' | 'MAP', position: number][];
}

const MAX_COLUMN = 1 << 28;
const MAX_BATCH_SIZE = 10_000_000;

function parseIgnore(cursor: Cursor): boolean {
  cursor.expect('IGNORE');
  cursor.match('=');
  return cursor.keyword(['YES', 'NO']) === 'YES';
}

/** \t and then \\ are escapes at the start. SPSS's wizard also puts \t after other delimiters. */
function parseDelimiters(cursor: Cursor): string {
  return cursor.string().replace(/\\[t\\]/g, (escape) => (escape === '\\t' ? '\t' : '\\'));
}

function parseQuotes(cursor: Cursor): string {
  const start = cursor.position;
  const quotes = cursor.string();
  return /^[!-~]*$/.test(quotes)
    ? quotes
    : cursor.fail('A qualifier must be an ASCII character such as " or \'.', start);
}

function parseFixedVariable(cursor: Cursor, name: string, record: number): DeclaredVariable {
  const start = cursor.integer({ min: 0, max: MAX_COLUMN });
  const width = cursor.match('-') ? cursor.integer({ min: start, max: MAX_COLUMN }) - start + 1 : 1;
  const place = { record, start, width };
  if (cursor.match('AUTO')) return { name, place };
  const position = cursor.position;
  const text = cursor.name('a format such as F or A');
  const spec = parseFormatSpec(text) ?? cursor.fail(`"${text}" is not a format such as F, F8.2, A or DATE.`, position);
  const fault = formatFault(format(spec.type, width, spec.decimals), 'input');
  if (fault) cursor.fail(fault, position);
  return { name, place, format: spec.width ? fixFormat(spec, 'input') : format(spec.type, width, 0) };
}

function parseDeclarations(cursor: Cursor, request: Request): DeclaredVariable[] {
  const variables: DeclaredVariable[] = [];
  const names = new Set<string>();
  for (let record = 1; !variables.length || !cursor.atSlashOrEnd || cursor.isNumber(1);) {
    if (request.kind === 'fixed columns' && cursor.is('/') && cursor.isNumber(1)) {
      cursor.next();
      record = cursor.integer({ min: record, max: request.recordCount ?? MAX_RECORDS });
      continue;
    }
    const start = cursor.position;
    const name = parseNewName(cursor);
    if (names.has(foldName(name))) cursor.fail(`There is already a variable "${name}".`, start);
    names.add(foldName(name));
    if (request.kind === 'fixed columns') variables.push(parseFixedVariable(cursor, name, record));
    else variables.push({ name, format: cursor.match('AUTO') ? undefined : parseFormat(cursor, 'input') });
  }
  return variables;
}

function handlersFor(cursor: Cursor, session: Session, request: Request): SubcommandHandlers<typeof SUBCOMMANDS> {
  const defer = (name: Request['selections'][number][0]) => (): void => {
    request.selections.push([name, cursor.position]);
    while (name !== 'MAP' && !cursor.atSlashOrEnd) cursor.next();
  };
  return {
    TYPE: () => cursor.fail('TYPE can be given only once.'),
    FILE: () => (request.handle = parseDataFileHandle(cursor, session)),
    ENCODING: () => (request.encoding = parseEncodingName(cursor)),
    ARRANGEMENT: (reader) => {
      const kind = reader.keyword() === 'FIXED' ? 'fixed columns' : 'delimited text';
      if (request.type === 'TXT') request.kind = kind;
    },
    DELIMITERS: () => (request.delimiters = parseDelimiters(cursor)),
    QUALIFIER: () => (request.quotes = parseQuotes(cursor)),
    ESCAPE: () => {},
    DELCASE: (reader) => (request.fieldsPerCase = reader.keyword() === 'LINE' ? undefined : cursor.integer({ min: 1 })),
    FIXCASE: () => {
      request.recordCount = cursor.integer({ min: 1, max: MAX_RECORDS });
      if (request.type === 'TXT') request.kind = 'fixed columns';
    },
    FIRSTCASE: () => (request.firstCase = cursor.integer({ min: 1 })),
    IMPORTCASES: (reader) => {
      const keyword = reader.keyword();
      if (keyword === 'FIRST') request.caseLimit = cursor.integer({ min: 1 });
      if (keyword === 'PERCENT') request.samplePercent = cursor.number({ above: 0, max: 100 });
    },
    SHEET: (reader) => (request.sheet = reader.keyword() === 'NAME' ? cursor.string() : cursor.integer({ min: 1 })),
    CELLRANGE: (reader) => (request.range = reader.keyword() === 'RANGE' ? cursor.string() : undefined),
    READNAMES: (reader) => (request.readNames = reader.keyword() === 'ON'),
    ASSUMEDSTRWIDTH: () => (request.stringWidth = cursor.integer({ min: 1, max: MAX_STRING_WIDTH })),
    HIDDEN: () => (request.skipHidden = parseIgnore(cursor)),
    LEADINGSPACES: () => (request.trimSpaces = parseIgnore(cursor)),
    TRAILINGSPACES: () => parseIgnore(cursor),
    MULTIPLESPACES: () => (request.countsEachSpace = !parseIgnore(cursor)),
    DATATYPEMIN: () => {
      cursor.expect('PERCENTAGE');
      cursor.match('=');
      request.minimumPercent = cursor.number({ above: 50, max: 100 });
    },
    DECIMAL: (reader) => (request.decimal = reader.keyword() === 'DOT' ? '.' : ','),
    DATEORDER: (reader) => (request.dateOrder = reader.keyword()),
    MISSING: () => {
      request.missingWords = [];
      do request.missingWords.push(cursor.string('a word in quotes').trim());
      while (cursor.match(',') || cursor.isString());
    },
    EMPTYROWS: (reader) => (request.skipEmptyRows = reader.keyword() === 'SKIP'),
    // The cursor's own complaints quote what they found, which here could be a password.
    CONNECT: () =>
      (request.connection = cursor.isString() ? cursor.string() : cursor.fail('CONNECT needs a string in quotes.')),
    SQL: () => {
      request.query = cursor.string();
      while (cursor.isString()) request.query += cursor.string();
    },
    UNENCRYPTED: () => (request.allowsUnencrypted = true),
    BSIZE: () => (request.batchSize = cursor.integer({ min: 1, max: MAX_BATCH_SIZE })),
    VARIABLES: () => (request.variables = parseDeclarations(cursor, request)),
    DROP: defer('DROP'),
    KEEP: defer('KEEP'),
    RENAME: defer('RENAME'),
    MAP: defer('MAP'),
  };
}

const REQUIRED: Readonly<Record<SourceKind, readonly SubcommandName[]>> = {
  'delimited text': ['FILE', 'VARIABLES'],
  'fixed columns': ['FILE', 'VARIABLES'],
  'a spreadsheet': ['FILE'],
  'a database': ['CONNECT', 'SQL'],
};

function parseType(cursor: Cursor): SourceType {
  cursor.match('/');
  if (!cursor.match('TYPE')) cursor.expected('/TYPE, which comes first');
  cursor.match('=');
  if (cursor.is('ODBC') || cursor.is('OLEDB')) {
    cursor.fail(
      `Ogive has no ${cursor.token.value} drivers. Use TYPE=PSQL for PostgreSQL, or export the table as CSV.`,
    );
  }
  return cursor.keyword(SUBCOMMANDS.TYPE.keywords);
}

export function parseRequest(cursor: Cursor, session: Session): Request {
  const type = parseType(cursor);
  const kind = type === 'TXT' ? 'delimited text' : type === 'PSQL' ? 'a database' : 'a spreadsheet';
  const request: Request = { type, kind, selections: [] };
  const given = new Map<SubcommandName, number>();
  parseSubcommands(cursor, SUBCOMMANDS, handlersFor(cursor, session, request), {
    onName: (name, position) => given.set(name, position),
  });
  for (const [name, position] of given) {
    if (APPLICABLE[request.kind].includes(name)) continue;
    cursor.position = position;
    cursor.fail(`${name} does not apply to ${request.kind}.`);
  }
  const lacking = REQUIRED[request.kind].find((name) => !given.has(name));
  if (lacking)
    throw new UserError(`To read ${request.kind}, give /${lacking}=${(SUBCOMMANDS as Subcommands)[lacking].usage}.`);
  if (request.kind === 'fixed columns' && !request.variables![0].place) {
    throw new UserError('Put /ARRANGEMENT=FIXED before /VARIABLES, and give each variable its columns.');
  }
  return request;
}
