import fs from 'node:fs';
import path from 'node:path';
import { readSyntaxFile } from '../../files/syntax-file';
import { command } from '../../runtime/command';
import { parseFile, parseFileName } from '../../runtime/file-reference';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { readCommands } from '../../syntax/script';
import type { SyntaxMode } from '../../syntax/splitter';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { UserError } from '../../values/user-error';

const MAX_INSERT_DEPTH = 100;

const INCLUDE_SUBCOMMANDS = {
  FILE: { usage: "'name'", summary: 'The syntax file, looked for along the include path.' },
  ENCODING: { usage: "'name'", summary: 'Its character encoding, if it cannot be detected.' },
  PASSWORD: { usage: "'password'", summary: 'The password of an encrypted file.' },
} as const satisfies Subcommands;

const INSERT_SUBCOMMANDS = {
  ...INCLUDE_SUBCOMMANDS,
  CD: { keywords: ['NO', 'YES'], summary: "Whether the file's folder becomes the current one." },
  ERROR: { keywords: ['CONTINUE', 'STOP'], summary: 'Whether an error abandons the rest of the file.' },
  SYNTAX: { keywords: ['AUTO', 'BATCH', 'INTERACTIVE'], summary: 'How the ends of commands are found.' },
} as const satisfies Subcommands;

interface InsertOptions {
  file?: { name: string; path: string };
  encoding?: string;
  password?: string;
  changeDirectory?: boolean;
  stopOnError?: boolean;
  mode?: SyntaxMode;
}

function parseSyntaxFile(cursor: Cursor, session: Session): InsertOptions['file'] {
  const start = cursor.position;
  const name = parseFileName(cursor);
  const candidates = session.settings.includePath.map((folder) => path.resolve(session.resolvePath(folder), name));
  const found = candidates.find((candidate) => fs.existsSync(candidate));
  if (found) return { name, path: found };
  cursor.position = start;
  const handle = parseFile(cursor, session, 'read');
  if (handle.isPipe) cursor.fail('Syntax cannot be read from a pipe.', start);
  if (!session.settings.includePath.length && !path.isAbsolute(name)) {
    cursor.fail(`"${name}" cannot be looked for, since the include path is empty. Give its full path.`, start);
  }
  return { name, path: handle.path };
}

function commonHandlers(
  cursor: Cursor,
  session: Session,
  options: InsertOptions,
): Record<keyof typeof INCLUDE_SUBCOMMANDS, () => void> {
  return {
    FILE: () => (options.file = parseSyntaxFile(cursor, session)),
    ENCODING: () => (options.encoding = cursor.match('LOCALE') ? 'Locale' : cursor.string()),
    PASSWORD: () => (options.password = cursor.string()),
  };
}

async function insertFile(options: InsertOptions, session: Session): Promise<void> {
  const { file, password, stopOnError, mode = session.settings.syntaxMode } = options;
  if (!file) throw new UserError("Name the syntax file to run, as in FILE='prepare.sps'.");
  const open = session.script.parts.flatMap((part) => part.path ?? []);
  if (open.includes(file.path))
    throw new UserError(`"${file.name}" is already being run, so inserting it would never end.`);
  if (open.length >= MAX_INSERT_DEPTH)
    throw new UserError(`Syntax files are nested more than ${MAX_INSERT_DEPTH} deep.`);
  const { encoding: localeEncoding, syntaxEncoding } = session.settings;
  const { text, note } = await readSyntaxFile(file.path, {
    encoding: options.encoding ?? syntaxEncoding,
    localeEncoding,
    password,
  });
  if (note) session.note(note);
  if (options.changeDirectory) session.environment = { ...session.environment, directory: path.dirname(file.path) };
  session.script.insert(readCommands({ text, file: file.name, mode }), { path: file.path, stopOnError });
}

export const insert = command({
  name: 'INSERT',
  kind: 'utility',
  summary: 'Runs the commands of another syntax file.',
  subcommands: INSERT_SUBCOMMANDS,
  example: "INSERT FILE='prepare.sps' ERROR=STOP.",
  parse(cursor, session) {
    const options: InsertOptions = {};
    const handlers = commonHandlers(cursor, session, options);
    parseSubcommands(
      cursor,
      INSERT_SUBCOMMANDS,
      {
        ...handlers,
        CD: (reader) => (options.changeDirectory = reader.keyword() === 'YES'),
        ERROR: (reader) => (options.stopOnError = reader.keyword() === 'STOP'),
        SYNTAX: (reader) => (options.mode = reader.keyword().toLowerCase() as SyntaxMode),
      },
      { implicit: 'FILE' },
    );
    return options;
  },
  execute: insertFile,
});

export const include = command({
  name: 'INCLUDE',
  kind: 'utility',
  summary: 'Runs the commands of another syntax file in batch mode, up to its first error.',
  subcommands: INCLUDE_SUBCOMMANDS,
  parse(cursor, session) {
    const options: InsertOptions = { stopOnError: true, mode: 'batch' };
    parseSubcommands(cursor, INCLUDE_SUBCOMMANDS, commonHandlers(cursor, session, options), { implicit: 'FILE' });
    return options;
  },
  execute: insertFile,
});
