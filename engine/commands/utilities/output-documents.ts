// The commands that make, name, choose, open, save and close output documents.
import path from 'node:path';
import { logText } from '../../output/item';
import { command } from '../../runtime/command';
import type { OutputListing } from '../../runtime/output-directory';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { foldName } from '../../values/names';
import { UserError } from '../../values/user-error';
import { parsePath } from './parse-path';

/** Reads `KEYWORD=value` options in any order, with or without slashes between them. */
function parseOptions(cursor: Cursor, readers: Readonly<Record<string, () => unknown>>): void {
  for (cursor.match('/'); !cursor.atEnd; cursor.match('/')) {
    const keyword = cursor.keyword(Object.keys(readers));
    cursor.match('=');
    readers[keyword]();
  }
}

function skipNameKeyword(cursor: Cursor): void {
  cursor.match('/');
  if (!cursor.is('=', 1)) return;
  cursor.expect('NAME');
  cursor.expect('=');
}

function parseNewName(cursor: Cursor): string {
  return cursor.name('a name for the output document');
}

/** Reads the name of an open document. `*` is the active one, and gives undefined. */
export function parseDocumentName(cursor: Cursor, open: readonly OutputListing[]): string | undefined {
  if (cursor.match('*')) return undefined;
  const start = cursor.position;
  const wanted = cursor.name('the name of an output document');
  const found = open.find(({ name }) => foldName(name) === foldName(wanted));
  // SPSS always has a document, so its pasted syntax may name the first before anything has been written to it.
  if (found || (open.length === 0 && foldName(wanted) === foldName('Document1'))) return found?.name;
  const others = open.length > 0 ? `The open ones are ${open.map(({ name }) => name).join(', ')}.` : 'None is open.';
  return cursor.fail(`There is no output document "${wanted}". ${others}`, start);
}

/** The active document is made when it is first needed. */
export async function nameOrActive({ outputs }: Session, name: string | undefined): Promise<string> {
  return name ?? (await outputs.list()).find(({ active }) => active)?.name ?? outputs.create();
}

/** As in SPSS, the document that has a name gives it up to the next that asks for it. */
async function freeName({ outputs }: Session, wanted: string | undefined, except?: string): Promise<void> {
  const holder = (await outputs.list()).find(({ name }) => wanted !== undefined && foldName(name) === foldName(wanted));
  if (holder && holder.name !== except) await outputs.rename(holder.name);
}

export const outputNew = command({
  name: 'OUTPUT NEW',
  kind: 'utility',
  summary: 'Starts an output document, which takes the output of later commands.',
  usage: '[NAME=name]',
  keywords: ['NAME'],
  example: 'OUTPUT NEW NAME=chapter4.',
  parse(cursor) {
    skipNameKeyword(cursor);
    return cursor.atEnd ? undefined : parseNewName(cursor);
  },
  async execute(name, session) {
    await freeName(session, name);
    await session.outputs.create(name);
  },
});

export const outputName = command({
  name: 'OUTPUT NAME',
  kind: 'utility',
  summary: 'Names the active output document, so that other OUTPUT commands can refer to it.',
  usage: '[NAME=]name',
  keywords: ['NAME'],
  parse(cursor) {
    skipNameKeyword(cursor);
    return parseNewName(cursor);
  },
  async execute(name, session) {
    const active = await nameOrActive(session, undefined);
    await freeName(session, name, active);
    await session.outputs.rename(active, name);
  },
});

export const outputActivate = command({
  name: 'OUTPUT ACTIVATE',
  kind: 'utility',
  summary: 'Sends the output of later commands to an open output document.',
  usage: '[NAME=]name',
  keywords: ['NAME'],
  async parse(cursor, { outputs }) {
    skipNameKeyword(cursor);
    return parseDocumentName(cursor, await outputs.list());
  },
  execute: async (name, session) => session.outputs.activate(await nameOrActive(session, name)),
});

export const outputClose = command({
  name: 'OUTPUT CLOSE',
  kind: 'utility',
  summary: 'Closes output documents without saving them. The desktop asks first about one that you have edited.',
  usage: '[NAME=]{name | * | ALL}',
  keywords: ['NAME', 'ALL'],
  async parse(cursor, { outputs }) {
    const open = await outputs.list();
    skipNameKeyword(cursor);
    if (cursor.match('ALL')) return open;
    const wanted = cursor.atEnd ? undefined : parseDocumentName(cursor, open);
    return open.filter(({ name, active }) => (wanted === undefined ? active : name === wanted));
  },
  async execute(documents, session) {
    for (const { name } of documents) {
      if (!(await session.outputs.close(name))) session.note(`You kept the output document ${name} open.`);
    }
  },
});

export const outputSave = command({
  name: 'OUTPUT SAVE',
  kind: 'utility',
  summary: 'Saves an output document as an .spv file. Without OUTFILE it is saved to its own file.',
  usage: "[NAME={* | name}] [OUTFILE='file']",
  keywords: ['NAME', 'OUTFILE', 'LOCK', 'TYPE'],
  example: "OUTPUT SAVE OUTFILE='results.spv'.",
  async parse(cursor, session) {
    const open = await session.outputs.list();
    const options: { name?: string; file?: string; locked?: boolean } = {};
    const refuse = (what: string): never =>
      cursor.fail(`${what} is not supported, so nothing was saved.`, cursor.position - 1);
    parseOptions(cursor, {
      NAME: () => (options.name = parseDocumentName(cursor, open)),
      OUTFILE: () => (options.file = parsePath(cursor, session, 'write')),
      LOCK: () => (options.locked = cursor.keyword(['YES', 'NO']) === 'YES'),
      TYPE: () => cursor.keyword(['SPV', 'SPW']) === 'SPV' || refuse('TYPE=SPW'),
      PASSPROTECT: () => refuse('PASSPROTECT'),
      PASSWORD: () => refuse('PASSWORD'),
    });
    const own = open.find(({ name, active }) => (options.name === undefined ? active : name === options.name))?.file;
    const file = options.file ?? own;
    if (file === undefined) throw new UserError("This output has no file yet. Name one with OUTFILE='name.spv'.");
    return { ...options, file: path.extname(file) ? file : `${file}.spv` };
  },
  async execute({ name, file, locked }, session) {
    for (const warning of await session.outputs.save(await nameOrActive(session, name), file)) session.warn(warning);
    if (locked) session.note('LOCK=YES was not applied: the saved output can still be edited.');
  },
});

export const outputOpen = command({
  name: 'OUTPUT OPEN',
  kind: 'utility',
  summary: 'Opens an .spv file as the active output document, to which later output is added.',
  usage: "FILE='file' [NAME=name]",
  keywords: ['FILE', 'NAME'],
  parse(cursor, session) {
    const options: { name?: string; file?: string } = {};
    parseOptions(cursor, {
      FILE: () => (options.file = parsePath(cursor, session, 'read')),
      NAME: () => (options.name = parseNewName(cursor)),
      PASSWORD: () => cursor.fail('PASSWORD is not supported. Open the file from the File menu.', cursor.position - 1),
    });
    return { ...options, file: options.file ?? cursor.expected("FILE='name.spv'") };
  },
  async execute({ name, file }, session) {
    const { document, warnings } = (await import('../../output/drivers/spv/read-spv')).openSpv(file);
    await freeName(session, name);
    // Saving over a file that could not be read whole would lose the rest of it.
    await session.outputs.create(name, { document, file: warnings.length > 0 ? undefined : file });
    for (const warning of warnings) session.warn(warning);
  },
});

export const outputDisplay = command({
  name: 'OUTPUT DISPLAY',
  kind: 'utility',
  summary: 'Lists the open output documents.',
  parse: () => undefined,
  async execute(_, session) {
    await nameOrActive(session, undefined);
    const lines = (await session.outputs.list()).map(
      ({ name, active, file }) => `${name}${active ? ' (active)' : ''}${file ? `: ${file}` : ''}`,
    );
    session.emit(logText(lines.sort().join('\n'), 'Output Documents'));
  },
});
