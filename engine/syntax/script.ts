// The commands that are waiting to run. INSERT, DO REPEAT and macros put theirs in front.
import type { SourceLocation } from '../values/user-error';
import { matchCommandName } from './command-names';
import { tokenize, type Token } from './lexer';
import { splitCommands, type SyntaxMode } from './splitter';

export interface ScriptCommand {
  /** Its words, without the final period. Token offsets point into this. */
  readonly text: string;
  /** All of it as it was typed, for echoing. */
  readonly source: string;
  readonly tokens: readonly Token[];
  readonly location: SourceLocation;
  readonly isComment: boolean;
  /** The lines of a block such as BEGIN DATA, each ended by a line feed, and the number of the first. */
  readonly body?: { readonly text: string; readonly line: number };
  readonly terminated: boolean;
  /** Whether it came out of a macro call. */
  readonly isExpanded?: boolean;
}

export interface SyntaxText {
  readonly text: string;
  /** The name that messages give it. */
  readonly file: string;
  /** The line of the file that the text starts at. */
  readonly line?: number;
  readonly mode?: SyntaxMode;
}

export function* readCommands({ text: raw, file, line = 1, mode }: SyntaxText): Generator<ScriptCommand> {
  const text = raw.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  for (const span of splitCommands(text, mode)) {
    const words = text.slice(span.start, span.textEnd);
    const start = { file, line: span.line + line - 1 };
    yield {
      text: words,
      source: text.slice(span.start, span.end),
      tokens: span.isComment ? [] : tokenize(words, { ...start, column: span.column }),
      location: start,
      isComment: span.isComment,
      body: span.body && { text: text.slice(span.body.start, span.body.end), line: span.body.line + line - 1 },
      terminated: span.terminated,
    };
  }
}

/** The upper-case words that could be a command's name. */
export function leadingWords({ tokens }: Pick<ScriptCommand, 'tokens'>): string[] {
  return tokens.slice(0, 4).map((token) => (token.type === 'string' ? '' : token.value));
}

/** The full name of a command, if its first words name just one. */
export function commandNameOf(command: ScriptCommand): string | undefined {
  const matches = matchCommandName(leadingWords(command));
  return matches.length === 1 ? matches[0].name : undefined;
}

export interface ScriptPart {
  /** The file being read, when the part is a whole file. */
  readonly path?: string;
  /** Whether an error abandons the rest of this part. */
  readonly stopOnError?: boolean;
  /** Called once when the part has been left. */
  readonly onEnd?: () => void;
}

interface OpenPart extends ScriptPart {
  readonly commands: Iterator<ScriptCommand>;
}

export class Script {
  private readonly open: OpenPart[] = [];

  /** `expand` gives the commands that a macro call stands for. */
  constructor(private readonly expand?: (command: ScriptCommand) => readonly ScriptCommand[] | undefined) {}

  /** The parts being read, outermost first. */
  get parts(): readonly ScriptPart[] {
    return this.open;
  }

  /** Makes some commands the next to run. */
  insert(commands: Iterable<ScriptCommand>, part: ScriptPart = {}): void {
    this.open.push({ ...part, commands: commands[Symbol.iterator]() });
  }

  /** Takes the next command, comments included, with macros expanded. */
  next(): ScriptCommand | undefined {
    while (this.open.length) {
      const result = this.open.at(-1)!.commands.next();
      if (result.done) {
        this.leave(this.open.length - 1);
        continue;
      }
      const expansion = result.value.isExpanded ? undefined : this.expand?.(result.value);
      if (!expansion) return result.value;
      this.insert(expansion);
      // The call itself goes on as a comment, to be echoed.
      return { ...result.value, tokens: [], isComment: true };
    }
    return undefined;
  }

  /** Takes the next command that is not a comment, if it has the given name. */
  takeIf(name: string): ScriptCommand | undefined {
    let command = this.next();
    while (command?.isComment) command = this.next();
    if (!command || commandNameOf(command) === name) return command;
    this.insert([command]);
    return undefined;
  }

  /** Abandons the part at a depth and all that it inserted. */
  leave(depth = 0): void {
    while (this.open.length > depth) this.open.pop()!.onEnd?.();
  }
}
