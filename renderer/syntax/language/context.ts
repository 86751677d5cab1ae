// What the cursor is in: a command, one of its subcommands, a function's parentheses.
import type { Text } from '@codemirror/state';
import { wordsOf, type Word } from './classify';
import { findFunction, findSubcommand, type FunctionEntry, type Head, type Lexicon } from './lexicon';
import { indexAt, statementAt, type Outline, type Statement } from './outline';

export interface Context {
  readonly statement?: Statement;
  readonly inMatrix: boolean;
  /** Those of the statement that start at or before the cursor. */
  readonly words: readonly Word[];
  readonly head?: Head;
  readonly subcommand?: string;
  readonly call?: FunctionEntry;
}

function enclosingCall(words: readonly Word[], position: number): Word | undefined {
  const last = words.at(-1);
  if (last?.role === 'function') return last;
  const open: Word[] = [];
  words.forEach(({ token, from }, at) => {
    if (token.text === '(') open.push(words[at - 1]);
    else if (token.text === ')' && from < position) open.pop();
  });
  return open.filter((word) => word?.role === 'function').at(-1);
}

export function contextAt(doc: Text, outline: Outline, position: number, lexicon: Lexicon): Context {
  const statement = statementAt(outline, doc, position);
  if (!statement) {
    const before = outline[indexAt(outline, position)];
    return { words: [], inMatrix: before !== undefined && (before.inMatrix || before.shape.name === 'MATRIX') };
  }
  const { inMatrix, inMacro } = statement;
  const words = wordsOf(doc, statement, { from: position, to: position }, lexicon).filter(
    ({ from }) => from <= position,
  );
  const define = inMacro ? { name: 'DEFINE', length: 1, description: lexicon.commands.get('DEFINE') } : undefined;
  const head = words.at(-1)?.head ?? define;
  const subcommand = words.filter(({ role }) => role === 'subcommand').at(-1);
  const call = enclosingCall(words, position);
  return {
    statement,
    inMatrix,
    words,
    head,
    subcommand: subcommand && findSubcommand(subcommand.token.value, head?.description),
    call: call && findFunction(call.token.value, inMatrix),
  };
}
