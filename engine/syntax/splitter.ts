// Cuts a syntax file into commands, by lines. The editor and the interpreter both use it, so they agree on what
// "the current command" is.
import { matchCommandName } from './command-names';
import { scan, type Token } from './lexer';

export type SyntaxMode = 'auto' | 'batch' | 'interactive';

export interface CommandSpan {
  /** Offsets into the text. `end` follows the terminating period, or the last line of a block. */
  readonly start: number;
  readonly end: number;
  /** The offset where the command's own words stop: before the period or the block's body. */
  readonly textEnd: number;
  /** Where `start` is, counted from 1. */
  readonly line: number;
  readonly column: number;
  readonly isComment: boolean;
  /** The raw lines between BEGIN DATA and END DATA, or the like. */
  readonly body?: { readonly start: number; readonly end: number; readonly line: number };
  /** False when the text ran out before anything ended the command. */
  readonly terminated: boolean;
}

const BLOCK_START = /^BEG(?:IN?)?\s+(DATA?|GPL|PRO(?:G|GR|GRA|GRAM)?|EXPR)(?![\w@#$])/i;
const BLOCK_ENDS: Readonly<Record<string, RegExp>> = {
  D: /^\s*END\s+DATA\s*\.?\s*(\/\*.*)?$/i,
  G: /^\s*END\s+GPL\s*\.?\s*$/i,
  P: /^\s*END\s+PROGRAM\s*\.?\s*$/i,
  E: /^\s*END\s+EXPR\s*\.?\s*$/i,
};
const COMMENT_START = /^(\*|COMM(?:E|EN|ENT)?(?![\w@#$]|\.\S))/i;
const DOCUMENT_START = /^DOC(?:U|UM|UME|UMEN|UMENTS?)?(?![\w@#$.])/i;
const DEFINE_START = /^DEFINE(?![\w@#$.])/i;
const LEADING_COMMENTS = /^(?:\s*\/\*.*?(?:\*\/|$))*\s*/;
/** A line that ends like this cannot be the last of its command. */
const CONTINUES = /[-+*/=({,;&|<>]$/;
const TAKES_STRING_FIRST =
  /^(TITLE|SUBTITLE|ECHO|INCLUDE|INSERT|CD|GET|IMPORT|FILE LABEL|ADD DOCUMENT|COMMENT|DOCUMENT)$/;

/** The length of a line without the blanks and comments at its end. */
function contentLength(line: string): number {
  if (!line.includes('/*')) return line.trimEnd().length;
  const last = scan(line)
    .filter((token) => token.type !== 'comment')
    .at(-1);
  return last ? last.offset + last.text.trimEnd().length : 0;
}

/** In auto mode: whether a line that starts in column 1 begins with a command's name, and not a variable like it. */
function looksLikeCommand(line: string): boolean {
  if (line[0] === '*') return true;
  const tokens: (Token | undefined)[] = scan(line.slice(0, 80).replace(/\.\s*$/, ''));
  const [match] = matchCommandName(tokens.slice(0, 4).map((token) => (token!.type === 'string' ? '' : token!.value)));
  if (!match || (!match.complete && match.length < 2)) return false;
  const following = tokens[match.length];
  if (following?.type === 'string' || following?.type === 'error') return TAKES_STRING_FIRST.test(match.name);
  return following?.value !== '=';
}

class Splitter {
  private offset = 0;
  private line = 1;

  constructor(
    private readonly text: string,
    private readonly mode: SyntaxMode,
  ) {}

  *commands(): Generator<CommandSpan> {
    if (this.text.startsWith('#!')) this.advance();
    while (!this.done) {
      const line = this.current();
      const marker = /^[-+.]/.test(line) ? 1 : 0;
      const indent = marker + LEADING_COMMENTS.exec(line.slice(marker))![0].length;
      const rest = line.slice(indent);
      if (/^\.?\s*$/.test(rest)) this.advance();
      else yield this.command(indent, rest);
    }
  }

  private get done(): boolean {
    return this.offset >= this.text.length;
  }

  private lineEnd(): number {
    const end = this.text.indexOf('\n', this.offset);
    return end < 0 ? this.text.length : end;
  }

  private current(): string {
    return this.text.slice(this.offset, this.lineEnd());
  }

  private advance(): void {
    this.offset = this.lineEnd() + 1;
    this.line++;
  }

  private command(indent: number, words: string): CommandSpan {
    const isComment = COMMENT_START.test(words);
    const head = { start: this.offset + indent, line: this.line, column: indent + 1, isComment };
    const block = BLOCK_START.exec(words);
    if (block) return { ...head, ...this.block(BLOCK_ENDS[block[1][0].toUpperCase()]) };
    if (DOCUMENT_START.test(words)) return { ...head, ...this.through((line) => line.trimEnd().endsWith('.')) };
    if (DEFINE_START.test(words)) return { ...head, ...this.through(endsMacro) };
    return { ...head, ...this.ordinary(isComment) };
  }

  private ends(length: number, terminated: boolean): Pick<CommandSpan, 'end' | 'textEnd' | 'terminated'> {
    const end = this.offset + length;
    return { end, textEnd: this.text[end - 1] === '.' ? end - 1 : end, terminated };
  }

  private ordinary(isComment: boolean): Pick<CommandSpan, 'end' | 'textEnd' | 'terminated'> {
    for (;;) {
      const line = this.current();
      const length = isComment ? line.trimEnd().length : contentLength(line);
      const extent = this.ends(length, true);
      this.advance();
      if (extent.textEnd < extent.end) return extent;
      // A period before a comment that was left open was meant to end the command.
      if (!isComment && length < line.trimEnd().length && /\/\*(?!.*\*\/).*\.\s*$/.test(line) && this.startsLine()) {
        return extent;
      }
      if (this.done) return { ...extent, terminated: false };
      if (this.startsCommand(isComment ? '' : line.slice(0, length))) return extent;
    }
  }

  private startsLine(): boolean {
    return this.done || looksLikeCommand(this.current().trimStart());
  }

  private startsCommand(previous: string): boolean {
    const line = this.current();
    if (!line.trim()) return true;
    if (/^\s/.test(line) || line.startsWith('/*')) return false;
    if (this.mode === 'batch') return true;
    if (/^[-+.]/.test(line)) {
      // Not for a line such as `-9 'Refused'` or `+ x`, which goes on with a list or a sum.
      const rest = line.slice(1).trim();
      return rest ? looksLikeCommand(rest) : line[0] === '.';
    }
    // The `*` that ends a free-format variable list does not go on into BEGIN DATA.
    return this.mode === 'auto' && (BLOCK_START.test(line) || (!CONTINUES.test(previous) && looksLikeCommand(line)));
  }

  private through(isLast: (line: string) => boolean): Pick<CommandSpan, 'end' | 'textEnd' | 'terminated'> {
    for (;;) {
      const line = this.current();
      const extent = this.ends(line.trimEnd().length, isLast(line));
      this.advance();
      if (extent.terminated || this.done) return extent;
    }
  }

  private block(ending: RegExp): Pick<CommandSpan, 'end' | 'textEnd' | 'terminated' | 'body'> {
    const { textEnd } = this.ends(contentLength(this.current()), true);
    this.advance();
    const [start, line] = [Math.min(this.offset, this.text.length), this.line];
    while (!this.done && !ending.test(this.current().trimEnd())) this.advance();
    const body = { start, end: Math.min(this.offset, this.text.length), line };
    if (this.done) return { end: this.text.length, textEnd, body, terminated: false };
    const end = this.offset + this.current().trimEnd().length;
    this.advance();
    return { end, textEnd, body, terminated: true };
  }
}

function endsMacro(line: string): boolean {
  return (
    /!ENDDEFINE/i.test(line) && scan(line).some(({ type, value }) => type === 'macro' && /^!ENDDEFINE\.?$/.test(value))
  );
}

/** The commands of a text, in order. Lines end in LF or CRLF. */
export function splitCommands(text: string, mode: SyntaxMode = 'auto'): Generator<CommandSpan> {
  return new Splitter(text, mode).commands();
}
