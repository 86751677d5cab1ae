// The interactive prompt: reads lines until they make whole commands, with history and completion.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { COMMANDS } from '../commands/registry';
import type { Session } from '../runtime/session';
import { VERSION } from '../runtime/version';
import { commandNameOf, readCommands, type SyntaxText } from '../syntax/script';
import { withoutSecrets } from '../syntax/secrets';

const HISTORY_LENGTH = 500;
/** Commands that take the commands up to their closer as their body, so cannot run before it is typed. */
const CLOSERS: Readonly<Record<string, string>> = { 'DO REPEAT': 'END REPEAT', MATRIX: 'END MATRIX' };

export function isComplete(text: string): boolean {
  const commands = [...readCommands({ text, file: '', mode: 'interactive' })];
  const awaited: string[] = [];
  for (const name of commands.map((command) => commandNameOf(command) ?? '')) {
    if (name in CLOSERS) awaited.push(CLOSERS[name]);
    else if (name === awaited.at(-1)) awaited.pop();
  }
  return !awaited.length && commands.every((command) => command.terminated);
}

/** The ways to finish the text before the caret, and the part of it that they replace. */
export async function complete(text: string, session: Session): Promise<[string[], string]> {
  const fitting = (words: readonly string[], typed: string): [string[], string] => [
    [...new Set(words)].filter((word) => word.toUpperCase().startsWith(typed.toUpperCase())).sort(),
    typed,
  ];
  const names = fitting(Object.keys(COMMANDS), text.trimStart());
  if (names[0].length) return names;
  const [source] = readCommands({ text, file: '', mode: 'interactive' });
  const command = await COMMANDS[(source && commandNameOf(source)) ?? '']?.();
  const typed = /[^\s/=(),+*<>&|~-]*$/.exec(text)![0];
  const subcommands = command?.subcommands ?? {};
  if (/\/\s*\w*$/.test(text) && command?.subcommands) return fitting(Object.keys(subcommands), typed);
  const keywords = [command, ...Object.values(subcommands)].flatMap((each) => each?.keywords ?? []);
  return fitting([...session.dictionary.variables.map((variable) => variable.name), ...keywords], typed);
}

const historyFile = (): string => path.join(os.homedir(), '.ogive_history');

function loadHistory(): string[] {
  try {
    return fs.readFileSync(historyFile(), 'utf8').split('\n').filter(Boolean).reverse();
  } catch {
    return [];
  }
}

function saveHistory(history: readonly string[]): void {
  // A line that continues a command does not say which, so each is treated as one that may hold a password.
  const lines = history.map((line) => withoutSecrets(`GET ${line}`).slice(4)).reverse();
  try {
    fs.writeFileSync(historyFile(), `${lines.join('\n')}\n`, { mode: 0o600 });
  } catch {
    // A home folder that cannot be written costs only the history.
  }
}

export async function prompt(session: Session, run: (syntax: SyntaxText) => Promise<void>): Promise<void> {
  let [pending, line] = ['', 1];
  const terminal = readline.createInterface({
    input: process.stdin,
    output: process.stdout,
    history: loadHistory(),
    historySize: HISTORY_LENGTH,
    completer: (typed: string, done: (error: null, result: [string[], string]) => void) =>
      void complete(pending + typed, session).then((result) => done(null, result)),
  });
  const ask = (): void => {
    terminal.setPrompt(pending ? '     > ' : 'ogive> ');
    terminal.prompt();
  };
  terminal.on('history', saveHistory).on('SIGINT', () => {
    pending = '';
    terminal.write(null, { ctrl: true, name: 'e' });
    terminal.write(null, { ctrl: true, name: 'u' });
    process.stdout.write('\n');
    ask();
  });
  process.stdout.write(`Ogive ${VERSION}. End each command with a period. Tab completes; FINISH or Ctrl+D leaves.\n`);
  ask();
  for await (const typed of terminal) {
    pending += `${typed}\n`;
    if (isComplete(pending) || /^\s*(finish|exit|quit)\s*$/i.test(pending)) {
      // Out of raw mode, Ctrl+C can end a command that never would.
      process.stdin.setRawMode(false);
      await run({ text: pending, file: 'prompt', line, mode: 'interactive' });
      process.stdin.setRawMode(true);
      [pending, line] = ['', line + pending.split('\n').length - 1];
      if (session.finished) break;
    }
    ask();
  }
  terminal.close();
}
