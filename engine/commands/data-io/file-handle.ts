import type { FileHandle } from '../../files/file-handle';
import { MAX_RECORD_BYTES } from '../../files/text/record-reader';
import { immediate } from '../../runtime/command';
import { parseFile } from '../../runtime/file-reference';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { didYouMean } from '../../syntax/keywords';
import { parseSubcommands } from '../../syntax/subcommands';
import { foldName } from '../../values/names';
import { UserError } from '../../values/user-error';
import { parseEncodingName } from './reading/data-file';

const MAX_TAB_WIDTH = 1024;
const DEFAULT_VARIABLE_LENGTH = 8192;

const SUBCOMMANDS = {
  NAME: { summary: "The file, or a folder that other names can then start with: 'handle/wave1.sav'.", usage: "'file'" },
  MODE: {
    summary:
      'Lines of text (the default), records of one length, records that carry their lengths, or IBM tape records in EBCDIC.',
    usage: 'CHARACTER | IMAGE | BINARY | 360',
    keywords: ['CHARACTER', 'IMAGE', 'BINARY'],
  },
  RECFORM: { summary: 'The kind of records in mode 360.', keywords: ['FIXED', 'VARIABLE', 'SPANNED', 'F', 'V', 'VS'] },
  LRECL: {
    summary: 'The length of a record in bytes: exact for IMAGE and FIXED (1024), at most for VARIABLE (8192).',
    usage: 'n',
  },
  TABWIDTH: { summary: 'The distance between tab stops in fixed columns (4). 0 leaves tabs as they are.', usage: 'n' },
  ENDS: { summary: "The line ends to write. By default, the system's.", keywords: ['LF', 'CRLF'] },
  ENCODING: { summary: 'The character encoding. By default it is detected in text files.', usage: "'name'" },
} as const;

const RECORD_FORMS = {
  FIXED: '360-fixed',
  F: '360-fixed',
  VARIABLE: '360-variable',
  V: '360-variable',
  SPANNED: '360-spanned',
  VS: '360-spanned',
} as const;

function parseHandle(cursor: Cursor, session: Session, title: string): FileHandle {
  const given: { -readonly [Key in keyof FileHandle]?: FileHandle[Key] } = {};
  let is360 = false;
  let recordForm: FileHandle['mode'];
  parseSubcommands(cursor, SUBCOMMANDS, {
    NAME() {
      const { path, isPipe } = parseFile(cursor, session, 'write');
      Object.assign(given, { path, isPipe });
    },
    MODE(reader) {
      is360 = cursor.match('360');
      if (!is360) given.mode = reader.keyword().toLowerCase() as FileHandle['mode'];
    },
    RECFORM: (reader) => (recordForm = RECORD_FORMS[reader.keyword()]),
    LRECL: () => (given.recordLength = cursor.integer({ min: 1, max: MAX_RECORD_BYTES })),
    TABWIDTH: () => (given.tabWidth = cursor.integer({ min: 0, max: MAX_TAB_WIDTH })),
    ENDS: (reader) => (given.lineEnds = reader.keyword() === 'LF' ? 'lf' : 'crlf'),
    ENCODING: () => (given.encoding = parseEncodingName(cursor)),
  });
  if (given.path === undefined) throw new UserError("Name the file with /NAME='file'.");
  if (is360 && !recordForm) throw new UserError('MODE=360 needs RECFORM=FIXED, VARIABLE or SPANNED.');
  if (recordForm && !is360) throw new UserError('RECFORM belongs with MODE=360.');
  const mode = recordForm ?? given.mode ?? 'character';
  if (mode !== 'character' && (given.tabWidth !== undefined || given.lineEnds))
    session.note('TABWIDTH and ENDS have an effect only in MODE=CHARACTER.');
  if (mode === '360-variable' || mode === '360-spanned') given.recordLength ??= DEFAULT_VARIABLE_LENGTH;
  return { ...given, path: given.path, title, mode };
}

export const fileHandle = immediate({
  name: 'FILE HANDLE',
  kind: 'utility',
  summary: 'Gives a name to a file or a folder, and says how its records are laid out.',
  usage: 'handle',
  subcommands: SUBCOMMANDS,
  example: "FILE HANDLE tape /NAME='census.dat' /MODE=360 /RECFORM=FIXED /LRECL=80.",
  run(cursor, session) {
    const start = cursor.position;
    const name = cursor.name('a name for the handle');
    if (foldName(name) === 'INLINE')
      cursor.fail('INLINE stands for the data after BEGIN DATA. Choose another name.', start);
    const handle = parseHandle(cursor, session, name);
    const { handles } = session.environment;
    const earlier = handles.get(foldName(name));
    if (earlier && earlier.path !== handle.path)
      session.note(`The handle ${name} no longer stands for "${earlier.path}".`);
    session.environment = { ...session.environment, handles: new Map(handles).set(foldName(name), handle) };
  },
});

export const closeFileHandle = immediate({
  name: 'CLOSE FILE HANDLE',
  kind: 'utility',
  summary: 'Forgets a name that FILE HANDLE gave.',
  usage: 'handle',
  run(cursor, session) {
    const start = cursor.position;
    const name = cursor.name('the name of a handle');
    const handles = new Map(session.environment.handles);
    if (!handles.delete(foldName(name)) && foldName(name) !== 'INLINE') {
      cursor.fail(
        `There is no file handle "${name}".${didYouMean(
          name,
          [...handles.values()].map((handle) => handle.title),
        )}`,
        start,
      );
    }
    session.environment = { ...session.environment, handles };
  },
});
