// Commands that reach outside Ogive, to the file system and the shell.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { withPlainLineEnds } from '../../files/text/shell-pipe';
import { withFile } from '../../output/drivers/file-fault';
import { logText } from '../../output/item';
import { command } from '../../runtime/command';
import { parseFile } from '../../runtime/file-reference';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { UserError } from '../../values/user-error';

const MAX_HOST_OUTPUT_BYTES = 64 << 20;

function parseExistingPath(cursor: Cursor, session: Session): string {
  const start = cursor.position;
  const handle = parseFile(cursor, session, 'read');
  return handle.isPipe ? cursor.fail('Expected a file, not a pipe.', start) : handle.path;
}

export const cd = command({
  name: 'CD',
  kind: 'utility',
  summary: 'Changes the folder that relative file names start from.',
  usage: "'folder'",
  parse: parseExistingPath,
  execute(directory, session) {
    if (!fs.statSync(directory).isDirectory()) throw new UserError(`"${directory}" is a file, not a folder.`);
    session.environment = { ...session.environment, directory };
  },
});

export const erase = command({
  name: 'ERASE',
  kind: 'utility',
  summary: 'Deletes a file. SAFER forbids it.',
  usage: "FILE='name'",
  keywords: ['FILE'],
  parse(cursor, session) {
    cursor.expect('FILE');
    cursor.match('=');
    return parseExistingPath(cursor, session);
  },
  execute(file, session) {
    session.requirePermission(`delete the file "${file}"`);
    withFile('delete', file, () => fs.unlinkSync(file));
  },
});

const PERMISSIONS_SUBCOMMANDS = {
  FILE: { usage: "'name'", summary: 'The file to change.' },
  PERMISSIONS: { keywords: ['READONLY', 'WRITEABLE'], summary: 'Whether nobody may write it, or you may.' },
} as const satisfies Subcommands;

export const permissions = command({
  name: 'PERMISSIONS',
  kind: 'utility',
  summary: 'Makes a file read-only or writeable. SAFER forbids it.',
  subcommands: PERMISSIONS_SUBCOMMANDS,
  parse(cursor, session) {
    const options: { file?: string; readOnly?: boolean } = {};
    parseSubcommands(
      cursor,
      PERMISSIONS_SUBCOMMANDS,
      {
        FILE: () => (options.file = parseExistingPath(cursor, session)),
        PERMISSIONS: (reader) => (options.readOnly = reader.keyword() === 'READONLY'),
      },
      { implicit: 'FILE' },
    );
    const { file, readOnly } = options;
    return file && readOnly !== undefined
      ? { file, readOnly }
      : cursor.fail('Both FILE and PERMISSIONS are needed.', 0);
  },
  execute({ file, readOnly }, session) {
    session.requirePermission(`change the permissions of "${file}"`);
    withFile('change', file, () => {
      const { mode } = fs.statSync(file);
      fs.chmodSync(file, readOnly ? mode & ~0o222 : mode | 0o200);
    });
  },
});

const HOST_SUBCOMMANDS = {
  COMMAND: { usage: "['command' ...]", summary: 'Shell commands, run in turn until one fails.' },
  TIMELIMIT: { usage: 'seconds', summary: 'How long they may take in all.' },
} as const satisfies Subcommands;

function runInShell(line: string, deadline: number, session: Session): void {
  const result = spawnSync(line, {
    shell: true,
    cwd: session.environment.directory,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: MAX_HOST_OUTPUT_BYTES,
    timeout: Number.isFinite(deadline) ? Math.max(1, Math.ceil(deadline - Date.now())) : undefined,
    killSignal: 'SIGKILL',
    windowsHide: true,
  });
  const printed = withPlainLineEnds(`${result.stdout ?? ''}${result.stderr ?? ''}`).replace(/\n$/, '');
  if (printed) session.emit(logText(printed, 'Host Output'));
  if (Date.now() >= deadline && result.error) throw new UserError(`"${line}" was stopped at the time limit.`);
  if (result.error) throw new UserError(`"${line}" could not be run to its end: ${result.error.message}.`);
  if (result.signal) throw new UserError(`"${line}" was ended by the signal ${result.signal}.`);
  if (result.status) throw new UserError(`"${line}" failed with exit status ${result.status}.`);
}

export const host = command({
  name: 'HOST',
  kind: 'utility',
  summary: "Runs commands in the system's shell and shows what they print. SAFER forbids it.",
  subcommands: HOST_SUBCOMMANDS,
  example: "HOST COMMAND=['gzip -k results.csv'] TIMELIMIT=60.",
  parse(cursor) {
    const options = { lines: [] as string[], seconds: Infinity };
    parseSubcommands(cursor, HOST_SUBCOMMANDS, {
      COMMAND() {
        cursor.expect('[');
        do options.lines.push(cursor.string());
        while (!cursor.match(']'));
      },
      TIMELIMIT: () => (options.seconds = cursor.number({ above: 0, max: 1e6 })),
    });
    return options.lines.length ? options : cursor.expected('COMMAND');
  },
  execute({ lines, seconds }, session) {
    for (const line of lines) session.requirePermission(`run the shell command "${line}"`);
    const deadline = Date.now() + seconds * 1000;
    for (const line of lines) runInShell(line, deadline, session);
  },
});
