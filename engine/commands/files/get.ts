// The commands that make a file's content the active dataset.
import type { Dataset } from '../../data/dataset';
import type { ReadOptions } from '../../files/data-file';
import { command, type Command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import {
  parseSubcommands,
  type CommandDescription,
  type SubcommandHandlers,
  type Subcommands,
} from '../../syntax/subcommands';
import { UserError } from '../../values/user-error';
import { parseDataPlace, readPlace, type DataPlace } from './data-places';
import { SELECTION_SUBCOMMANDS, VariableSelection } from './variable-selection';

export const FILE = { usage: "'file' | handle | dataset", summary: 'The file to read. Its content tells its format.' };
export const ENCODING = {
  usage: "'encoding'",
  summary: "The encoding of the file's text, if it declares none or a wrong one.",
};
export const PASSWORD = { usage: "'password'", summary: 'The password of an encrypted file.' };
const TYPE = { keywords: ['COMM', 'TAPE'], summary: 'Either is read: a portable file describes its own characters.' };

export interface Request {
  place?: DataPlace;
  /** Changes what was read, before variables are chosen. */
  finish?: (dataset: Dataset) => Promise<Dataset>;
  readonly options: { -readonly [Key in keyof ReadOptions]?: ReadOptions[Key] };
}

type Handlers = SubcommandHandlers<Subcommands>;

interface Reading extends CommandDescription {
  /** The first names the file. */
  readonly subcommands: Subcommands;
  /** For subcommands beyond the usual ones. */
  readonly handlers?: (cursor: Cursor, session: Session, request: Request) => Handlers;
}

/** A name in quotes, or one of the keywords that SPSS takes for foreign files. */
function parseEncoding(cursor: Cursor, { settings }: Session): string {
  const name = cursor.isString() ? cursor.string() : cursor.name('an encoding');
  return /^(locale|system)$/i.test(name) ? settings.encoding : name;
}

function skipping(cursor: Cursor, subcommands: Subcommands): Handlers {
  const skip = (): void => {
    // A subcommand may follow without a slash, but within RENAME a name before "=" is a variable.
    const mayEnd = !('RENAME' in subcommands);
    while (!cursor.atSlashOrEnd && !(mayEnd && cursor.is('=', 1))) cursor.next();
  };
  return Object.fromEntries(Object.keys(subcommands).map((name) => [name, skip]));
}

/** The subcommands that choose variables need the file's dictionary, so they are parsed on a second pass. */
export function readingCommand({ subcommands: own, handlers, ...description }: Reading): Command {
  const subcommands: Subcommands = { ...own, ...SELECTION_SUBCOMMANDS };
  const [fileSubcommand] = Object.keys(own);
  return command({
    ...description,
    kind: 'definition',
    subcommands,
    async parse(cursor, session) {
      const start = cursor.position;
      const implicit = cursor.isString() ? fileSubcommand : undefined;
      const request: Request = { options: {} };
      const first: Handlers = {
        ...skipping(cursor, SELECTION_SUBCOMMANDS),
        [fileSubcommand]: () => (request.place = parseDataPlace(cursor, session, 'read')),
        ENCODING: () => (request.options.encoding = parseEncoding(cursor, session)),
        PASSWORD: () => (request.options.password = cursor.string()),
        TYPE: (reader) => reader.keyword(),
        ...handlers?.(cursor, session, request),
      };
      parseSubcommands(cursor, subcommands, first, { implicit });
      if (!request.place) throw new UserError(`Name the file to read with ${fileSubcommand}='...'.`);

      const read = await readPlace(session, request.place, request.options);
      const dataset = (await request.finish?.(read)) ?? read;
      const selection = new VariableSelection(dataset.dictionary);
      cursor.position = start;
      const second = { ...skipping(cursor, own), ...selection.handlers(cursor) } as Handlers;
      parseSubcommands(cursor, subcommands, second, { implicit });
      const chosen = selection.apply(dataset);
      const isWhole = chosen === dataset && Object.keys(request.options).every((option) => option === 'encoding');
      return {
        dataset: chosen,
        selection,
        file: isWhole && 'file' in request.place ? request.place.file.path : undefined,
      };
    },
    execute({ dataset, selection, file }, session) {
      session.openData(dataset.dictionary, dataset, file);
      selection.emitMap(session);
    },
  });
}

export const get = readingCommand({
  name: 'GET',
  summary: 'Opens a data file as the active dataset.',
  subcommands: { FILE, ENCODING, PASSWORD },
  example: "GET FILE='survey.sav' /KEEP=id age income.",
});

export const importFile = readingCommand({
  name: 'IMPORT',
  summary: 'Opens a portable file as the active dataset.',
  subcommands: { FILE, TYPE, ENCODING },
  example: "IMPORT FILE='survey.por'.",
});

export const getStata = readingCommand({
  name: 'GET STATA',
  summary: 'Opens a Stata file (.dta) as the active dataset.',
  subcommands: { FILE, ENCODING },
  example: "GET STATA FILE='panel.dta'.",
});
