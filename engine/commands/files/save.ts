// SAVE and EXPORT, and XSAVE and XEXPORT, which write the cases as they pass among the transformations.
import type { Dataset } from '../../data/dataset';
import { DatasetBuilder } from '../../data/dataset-builder';
import { gatherRows } from '../../data/gather';
import type { DataWriter, WriteOptions } from '../../files/data-file';
import { formatById } from '../../files/registry';
import { selectCases, selectedCount } from '../../runtime/cases/selection';
import { command, transformation, type Command } from '../../runtime/command';
import { withGuessedMeasures } from '../../runtime/guess-measure';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import {
  parseSubcommands,
  type CommandDescription,
  type SubcommandHandlers,
  type Subcommands,
} from '../../syntax/subcommands';
import { UserError } from '../../values/user-error';
import { defaultCompression, messagesTo, parseDataPlace, writePlace, type DataPlace } from './data-places';
import { SELECTION_SUBCOMMANDS, VariableSelection } from './variable-selection';

export const UNSELECTED = {
  keywords: ['RETAIN', 'DELETE'],
  summary: 'Whether cases that the filter turns off are written. By default they are.',
} as const;

const OUTFILE = { usage: "'file' | handle | dataset", summary: 'The file to write.' };

export const SYSTEM_FILE_SUBCOMMANDS = {
  OUTFILE,
  COMPRESSED: { summary: 'Stores small whole numbers in one byte. This is the default.' },
  UNCOMPRESSED: { summary: 'Stores every number in eight bytes.' },
  ZCOMPRESSED: { summary: 'Deflates the cases too, as in a .zsav file.' },
  PERMISSIONS: { keywords: ['WRITEABLE', 'READONLY'], summary: 'Whether the new file can be changed.' },
  VERSION: { usage: '2 | 3', summary: 'Version 2 cuts variable names to eight bytes.' },
  PASSPROTECT: { usage: "PASSWORD='password' [ENCRYPTEDPW={NO | YES}]", summary: 'Encrypts the file.' },
  NAMES: { summary: 'Lists the names of the variables that are written.' },
  ...SELECTION_SUBCOMMANDS,
} as const satisfies Subcommands;

const PORTABLE_FILE_SUBCOMMANDS = {
  OUTFILE,
  DIGITS: { usage: 'n', summary: 'The digits kept of numbers that are not whole. By default they are exact.' },
  TYPE: { keywords: ['COMM', 'TAPE'], summary: 'Both give the same file.' },
  ...SELECTION_SUBCOMMANDS,
} as const satisfies Subcommands;

type Handlers = SubcommandHandlers<Subcommands>;

export interface Saving {
  readonly place: DataPlace;
  readonly options: Partial<WriteOptions>;
  readonly selection: VariableSelection;
  readonly selectedOnly: boolean;
}

async function plainPassword(password: string): Promise<string> {
  const bytes = (await import('../../files/encryption')).unscramblePassword(password);
  if (!bytes) throw new UserError('The password is not in the encrypted form that ENCRYPTEDPW=YES announces.');
  return Buffer.from(bytes).toString();
}

function parsePassword(cursor: Cursor): { password: string; isScrambled: boolean } {
  let [password, isScrambled] = ['', false];
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword(['PASSWORD', 'ENCRYPTEDPW']);
    cursor.match('=');
    if (keyword === 'PASSWORD') password = cursor.string();
    else isScrambled = cursor.keyword(['NO', 'YES']) === 'YES';
  }
  return password ? { password, isScrambled } : cursor.fail("PASSPROTECT needs PASSWORD='...', and not an empty one.");
}

export async function parseSaving(
  cursor: Cursor,
  session: Session,
  format: string,
  subcommands: Subcommands,
  more: Handlers = {},
): Promise<Saving> {
  const selection = new VariableSelection(session.dictionary);
  const options: { -readonly [Key in keyof WriteOptions]?: WriteOptions[Key] } = { format };
  let place: DataPlace | undefined;
  let protection: ReturnType<typeof parsePassword> | undefined;
  let selectedOnly = false;
  const selecting = selection.handlers(cursor) as Handlers;
  const handlers: Handlers = {
    ...selecting,
    OUTFILE: () => (place = parseDataPlace(cursor, session, 'write')),
    UNSELECTED: () => (selectedOnly = cursor.keyword(UNSELECTED.keywords) === 'DELETE'),
    COMPRESSED: () => (options.compression = 'bytecode'),
    UNCOMPRESSED: () => (options.compression = 'none'),
    ZCOMPRESSED: () => (options.compression = 'zlib'),
    PERMISSIONS: () => (options.readOnly = cursor.keyword(SYSTEM_FILE_SUBCOMMANDS.PERMISSIONS.keywords) === 'READONLY'),
    VERSION: () => (options.version = cursor.integer({ min: 2, max: 3 }) as 2 | 3),
    PASSPROTECT: () => (protection = parsePassword(cursor)),
    NAMES: selecting.MAP,
    DIGITS: () => (options.digits = cursor.integer({ min: 1 })),
    TYPE: (reader) => reader.keyword(),
    ...more,
  };
  parseSubcommands(cursor, subcommands, handlers, { implicit: cursor.isString() ? 'OUTFILE' : undefined });
  if (!place) throw new UserError("Name the file to write with OUTFILE='...'.");
  if (protection)
    options.password = protection.isScrambled ? await plainPassword(protection.password) : protection.password;
  return { place, options, selection, selectedOnly };
}

/** The cases that pass the filter. */
export function selectedCases(dataset: Dataset): Dataset {
  if (!dataset.dictionary.filter) return dataset;
  const { segments } = selectCases(dataset, 0, dataset.caseCount);
  const rows = new Uint32Array(segments.reduce((total, segment) => total + selectedCount(segment), 0));
  let count = 0;
  for (const segment of segments) {
    const first = dataset.blockStarts[segment.block] + segment.from;
    for (let i = 0; i < selectedCount(segment); i++) rows[count++] = first + (segment.selected?.[i] ?? i);
  }
  return gatherRows(dataset, rows);
}

/** Returns what it wrote. */
export async function saveActiveData(
  { place, options, selection, selectedOnly }: Saving,
  session: Session,
): Promise<Dataset> {
  const all = session.readData();
  const dataset = selection.apply(selectedOnly ? selectedCases(all) : all);
  await writePlace(session, place, dataset, options);
  selection.emitMap(session);
  return dataset;
}

type Description = CommandDescription & { readonly subcommands: Subcommands };

function savingProcedure(format: string, description: Description): Command {
  const subcommands = { ...description.subcommands, UNSELECTED };
  return command({
    ...description,
    kind: 'procedure',
    subcommands,
    parse: (cursor, session) => parseSaving(cursor, session, format, subcommands),
    execute: async (saving, session) => void (await saveActiveData(saving, session)),
  });
}

function writeCollected(dataset: Dataset, { place, options }: Saving, write: DataWriter, session: Session): void {
  const measured = dataset.withDictionary(withGuessedMeasures(dataset, session.settings.scaleMinimum));
  if ('datasetName' in place) return void writePlace(session, place, measured);
  const compression = options.compression ?? defaultCompression(session, place.file);
  // The writers of system and portable files finish before they return.
  void write(measured, place.file.path, { ...messagesTo(session), ...options, compression });
}

function savingTransformation(format: string, description: Description): Command {
  return transformation({
    ...description,
    async parse(cursor, session) {
      const saving = await parseSaving(cursor, session, format, description.subcommands);
      const write = await formatById(format)!.loadWriter!();
      const { dictionary } = saving.selection;
      const sources = session.dictionary.resolve(dictionary.variables.map(({ id }) => id));
      saving.selection.emitMap(session);
      return (program) => {
        const builder = new DatasetBuilder(dictionary);
        const collector = program.constant(builder);
        sources.forEach((variable, i) => {
          const buffer = program.constant(variable.width ? builder.strings[i] : builder.numbers[i]);
          program.add(`${buffer}[${collector}.row] = ${program.read(variable)};`);
        });
        program.add(`${collector}.endCase();`);
        program.onEnd((completed) => completed && writeCollected(builder.finish(), saving, write, session));
      };
    },
  });
}

export const save = savingProcedure('sav', {
  name: 'SAVE',
  summary: 'Writes the active dataset to a system file (.sav or .zsav).',
  subcommands: SYSTEM_FILE_SUBCOMMANDS,
  example: "SAVE OUTFILE='clean.sav' /DROP=name address.",
});

export const xsave = savingTransformation('sav', {
  name: 'XSAVE',
  summary: 'Writes each case that reaches it to a system file, when the data are next read.',
  subcommands: SYSTEM_FILE_SUBCOMMANDS,
  example: "XSAVE OUTFILE='long.sav' /KEEP=id wave score.",
});

export const exportFile = savingProcedure('por', {
  name: 'EXPORT',
  summary: 'Writes the active dataset to a portable file (.por).',
  subcommands: PORTABLE_FILE_SUBCOMMANDS,
  example: "EXPORT OUTFILE='survey.por'.",
});

export const xexport = savingTransformation('por', {
  name: 'XEXPORT',
  summary: 'Writes each case that reaches it to a portable file, when the data are next read.',
  subcommands: PORTABLE_FILE_SUBCOMMANDS,
  example: "XEXPORT OUTFILE='survey.por'.",
});
