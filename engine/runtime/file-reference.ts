// What may follow FILE= or OUTFILE=: a quoted name, a file handle, or a dataset.
import fs from 'node:fs';
import path from 'node:path';
import type { FileHandle } from '../files/file-handle';
import { adjacent, type Cursor } from '../syntax/cursor';
import { foldName } from '../values/names';
import type { Session } from './session';

/** Takes the name of an open dataset, if one comes next, and returns it as it was declared. */
export function matchDatasetName(cursor: Cursor, session: Session): string | undefined {
  if (!cursor.isName() && !cursor.isString()) return undefined;
  const key = foldName(cursor.isString() ? cursor.token.value : cursor.token.text);
  const name = [session.active.name, ...session.datasets.names()].find((known) => known && foldName(known) === key);
  if (name) cursor.next();
  return name;
}

/** A quoted name, or a bare one such as `wave-2.sav`. */
export function parseFileName(cursor: Cursor): string {
  if (cursor.isString()) return cursor.string();
  let name = cursor.name('a file name in quotes');
  while (!cursor.atSlashOrEnd && /^[-\w.]/.test(cursor.token.text) && adjacent(cursor.peek(-1), cursor.token)) {
    name += cursor.next().text;
  }
  return name;
}

/** Resolves a name, in which a handle may stand for a folder, as in 'project/wave1.sav'. */
function resolveName(name: string, session: Session): string {
  const [, folder, rest] = /^([^/\\]+)[/\\](.*)$/.exec(name) ?? [];
  const handle = folder ? session.environment.handles.get(foldName(folder)) : undefined;
  return handle ? path.join(handle.path, ...rest.split(/[/\\]/)) : session.resolvePath(name);
}

const isForeignWindowsPath = (name: string): boolean => path.sep === '/' && /^([A-Za-z]:[\\/]|\\\\)/.test(name);

function missingFileMessage(name: string, session: Session): string {
  const cause = isForeignWindowsPath(name)
    ? `"${name}" is a Windows path, which does not exist on this computer.`
    : `There is no file "${name}".`;
  const base = path.win32.basename(name);
  const syntaxFolder = path.dirname(session.resolvePath(session.command?.location.file ?? '.'));
  const beside = path.join(syntaxFolder, base);
  return base && fs.existsSync(beside) ? `${cause} A file of that name is beside the syntax file: "${beside}".` : cause;
}

/** A file to read, which must exist, or one to write. A pipe is allowed only with the user's leave. */
export function parseFile(cursor: Cursor, session: Session, use: 'read' | 'write'): FileHandle {
  const start = cursor.position;
  const name = parseFileName(cursor);
  const declared = session.environment.handles.get(foldName(name));
  const piped = /^\|(.*)$|^(.*)\|$/s.exec(name);
  const handle: FileHandle = declared ?? {
    title: `\`${name}'`,
    path: piped ? (piped[1] ?? piped[2]) : resolveName(name, session),
    isPipe: piped !== null,
  };
  if (handle.isPipe) session.requirePermission(`run the shell command "${handle.path}"`);
  else if (use === 'read' && !fs.existsSync(handle.path)) {
    cursor.fail(missingFileMessage(declared ? declared.path : name, session), start);
  } else if (use === 'write' && isForeignWindowsPath(name)) {
    cursor.fail(`"${name}" is a Windows path, which does not exist on this computer.`, start);
  }
  return handle;
}
