// Commands that reach outside Ogive, to the file system and the shell.
import fs from 'node:fs';
import { withFile } from '../../output/drivers/file-fault';
import { logText } from '../../output/item';
import { command } from '../../runtime/command';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { UserError } from '../../values/user-error';
import { parsePath } from './parse-path';
import { runInShell } from './shell-process';

export const cd = command({
  name: 'CD',
  kind: 'utility',
  summary: 'Changes the folder that relative file names start from.',
  usage: "'folder'",
  parse: (cursor, session) => parsePath(cursor, session, 'read'),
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
    return parsePath(cursor, session, 'read');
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
        FILE: () => (options.file = parsePath(cursor, session, 'read')),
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
  async execute({ lines, seconds }, session) {
    for (const line of lines) session.requirePermission(`run the shell command "${line}"`);
    const deadline = Date.now() + seconds * 1000;
    for (const line of lines) {
      const { printed, fault } = await runInShell(line, session.environment.directory, deadline);
      if (printed) session.emit(logText(printed.replace(/\n$/, ''), 'Host Output'));
      if (fault) throw new UserError(`"${line}" ${fault}.`);
    }
  },
});
