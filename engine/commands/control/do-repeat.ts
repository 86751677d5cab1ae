// DO REPEAT takes the commands up to its END REPEAT out of the script, and puts back a copy for each repetition.
import { logText } from '../../output/item';
import { command, immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import { matchCommandName } from '../../syntax/command-names';
import { Cursor } from '../../syntax/cursor';
import { joinStrings, quoteString, tokenize, type Token } from '../../syntax/lexer';
import { commandNameOf, leadingWords, type ScriptCommand } from '../../syntax/script';
import { parseNamesOldOrNew } from '../../syntax/variable-lists';
import { foldName } from '../../values/names';

const MAX_REPETITIONS = 100_000;
/** Commands whose words are prose, in which nothing is substituted. */
const PROSE_COMMANDS = new Set(['TITLE', 'SUBTITLE', 'DOCUMENT', 'FILE LABEL']);
const END_KEYWORDS = ['PRINT', 'NOPRINT'] as const;

interface Repetition {
  /** The texts that each stand-in takes in turn, by its folded name. */
  readonly standIns: ReadonlyMap<string, readonly string[]>;
  readonly body: readonly ScriptCommand[];
  readonly print: boolean;
}

function nameLength(source: ScriptCommand): number {
  const matches = matchCommandName(leadingWords(source));
  return matches.length === 1 ? matches[0].length : 0;
}

function takeBody(cursor: Cursor, session: Session): { body: ScriptCommand[]; end: ScriptCommand } {
  const body: ScriptCommand[] = [];
  for (let depth = 0, next; (next = session.script.next()); body.push(next)) {
    const name = commandNameOf(next);
    if (name === 'DO REPEAT') depth++;
    if (name === 'END REPEAT' && depth-- === 0) return { body, end: next };
  }
  return cursor.fail('This DO REPEAT has no END REPEAT, so nothing after it was run.', 0);
}

function parseNumbers(cursor: Cursor): string[] {
  const start = cursor.position;
  const first = cursor.number();
  if (!cursor.match('TO')) return [String(first)];
  if (!Number.isInteger(first)) cursor.fail('TO needs whole numbers on both sides.', start);
  const last = cursor.integer({ min: first });
  if (last - first >= MAX_REPETITIONS) cursor.fail(`DO REPEAT can repeat at most ${MAX_REPETITIONS} times.`, start);
  return Array.from({ length: last - first + 1 }, (_, i) => String(first + i));
}

function parseReplacements(cursor: Cursor, session: Session): string[] {
  const parts: string[][] = [];
  do {
    if (cursor.isNumber()) parts.push(parseNumbers(cursor));
    else if (cursor.isString()) parts.push([quoteString(cursor.string())]);
    else if (cursor.isName() && cursor.token.text.startsWith('$')) parts.push([cursor.name()]);
    else if (cursor.isName() || cursor.is('ALL')) parts.push(parseNamesOldOrNew(cursor, session.dictionary));
    else cursor.expected('variable names, numbers or strings');
    cursor.match(',');
  } while (!cursor.atSlashOrEnd);
  return parts.flat();
}

function parseStandIns(cursor: Cursor, session: Session): Repetition['standIns'] {
  const standIns = new Map<string, string[]>();
  do {
    const start = cursor.position;
    const name = cursor.name('a name for the stand-in');
    if (standIns.has(foldName(name))) cursor.fail(`The stand-in "${name}" is defined twice.`, start);
    if (session.dictionary.lookup(name)) {
      session.warn(`The stand-in "${name}" hides the variable of that name until END REPEAT.`, cursor.location(start));
    }
    cursor.expect('=');
    const replacements = parseReplacements(cursor, session);
    const [first = replacements] = standIns.values();
    if (replacements.length !== first.length) {
      cursor.fail(
        `Each stand-in needs as many values as the first, which has ${first.length}. "${name}" has ${replacements.length}.`,
        start,
      );
    }
    standIns.set(foldName(name), replacements);
  } while (cursor.match('/') && !cursor.atEnd);
  return standIns;
}

/** New tokens keep the place of the stand-in, so that messages point at what the user typed. */
function substitute(source: ScriptCommand, replacementFor: (name: string) => string | undefined): ScriptCommand {
  if (PROSE_COMMANDS.has(commandNameOf(source) ?? '')) return source;
  const firstOperand = nameLength(source);
  let text = '';
  let copied = 0;
  const tokens = source.tokens.flatMap((token, i): Token[] => {
    const offset = text.length + token.offset - copied;
    const replacement = token.type === 'word' && i >= firstOperand ? replacementFor(token.text) : undefined;
    if (replacement === undefined) return [{ ...token, offset }];
    text += source.text.slice(copied, token.offset) + replacement;
    copied = token.offset + token.text.length;
    return tokenize(replacement).map((part) => ({
      ...token,
      type: part.type,
      text: part.text,
      value: part.value,
      offset: offset + part.offset,
    }));
  });
  text += source.text.slice(copied);
  return { ...source, text, source: text + source.source.slice(source.text.length), tokens: joinStrings(tokens) };
}

function* expand({ standIns, body }: Repetition): Generator<ScriptCommand> {
  const [{ length }] = standIns.values();
  for (let turn = 0; turn < length; turn++) {
    for (const source of body) yield substitute(source, (name) => standIns.get(foldName(name))?.[turn]);
  }
}

export const doRepeat = command<Repetition>({
  name: 'DO REPEAT',
  kind: 'utility',
  summary:
    'Repeats the commands up to END REPEAT, each time with the next variable, number or string for each stand-in.',
  usage: 'stand_in = {var_list | numbers | strings | ALL} [/stand_in = ...]...',
  keywords: ['ALL', 'TO'],
  example: 'DO REPEAT old = q1 TO q5 /new = r1 TO r5.\nCOMPUTE new = 6 - old.\nEND REPEAT.',
  parse(cursor, session) {
    // The body is taken first, so that a mistake in the lists skips it too.
    const { body, end } = takeBody(cursor, session);
    const standIns = parseStandIns(cursor, session);
    const ending = new Cursor(end.tokens, end.location);
    ending.position = nameLength(end);
    const print = !ending.atEnd && ending.keyword(END_KEYWORDS) === 'PRINT';
    ending.expectEnd();
    return { standIns, body, print };
  },
  execute(repetition, session) {
    if (repetition.print)
      session.emit(logText(Array.from(expand(repetition), ({ source }) => source).join('\n'), 'Expansion'));
    session.script.insert(expand(repetition));
  },
});

export const endRepeat = immediate({
  name: 'END REPEAT',
  kind: 'utility',
  summary: 'Ends a DO REPEAT. PRINT shows the commands that it made.',
  usage: '[PRINT | NOPRINT]',
  keywords: END_KEYWORDS,
  // DO REPEAT takes its own END REPEAT, so one that is run has none.
  run: (cursor) => cursor.fail('There is no DO REPEAT for this to belong to.', 0),
});
