// Where the commands of a text lie, as the engine's splitter cuts them. After an edit only the commands around it are
// cut again: the others keep their shapes, and with them whatever has been worked out for a shape.
import type { Text } from '@codemirror/state';
import { matchCommandName } from '../../../engine/syntax/command-names';
import { scan } from '../../../engine/syntax/lexer';
import { leadingWords } from '../../../engine/syntax/script';
import { splitCommands, type CommandSpan, type SyntaxMode } from '../../../engine/syntax/splitter';

/** Enough for the longest name of a command. */
const HEAD_LENGTH = 60;
const MACRO_START = 'DEFINE'.length;

/** What a command is like wherever it stands. Lengths count from its start. */
export interface Shape {
  readonly length: number;
  /** Up to its period, or to the body of a block such as BEGIN DATA. */
  readonly textLength: number;
  readonly body?: { readonly start: number; readonly end: number };
  readonly isComment: boolean;
  readonly terminated: boolean;
  readonly name?: string;
  /** For DEFINE: the macro's name in upper case, and the statements after the word DEFINE. */
  readonly macro?: { readonly name: string; readonly statements: Outline };
}

export interface Statement {
  readonly start: number;
  readonly shape: Shape;
  /** Whether it stands between MATRIX and END MATRIX. */
  readonly inMatrix: boolean;
  readonly inMacro?: boolean;
}

export type Outline = readonly Statement[];
type Placed = Pick<Statement, 'start' | 'shape'>;

export const endOf = ({ start, shape }: Placed): number => start + shape.length;

/** Gives the statements of the DEFINE that lies between two positions. */
type MacroReader = (start: number, end: number) => Outline;

function shapeOf(text: string, offset: number, span: CommandSpan, readMacro?: MacroReader): Shape {
  const { start, end, textEnd, body, isComment, terminated } = span;
  const tokens = isComment ? [] : scan(text.slice(start, Math.min(textEnd, start + HEAD_LENGTH)));
  const matches = matchCommandName(leadingWords({ tokens }));
  const shape = {
    length: end - start,
    textLength: textEnd - start,
    body: body && { start: body.start - start, end: body.end - start },
    isComment,
    terminated,
    name: matches.length === 1 ? matches[0].name : undefined,
  };
  if (!readMacro || tokens[0]?.value !== 'DEFINE') return shape;
  return { ...shape, macro: { name: tokens[1]?.value ?? '', statements: readMacro(offset + start, offset + end) } };
}

function* cut(text: string, offset: number, mode: SyntaxMode, readMacro?: MacroReader): Generator<Placed> {
  for (const span of splitCommands(text, mode)) {
    yield { start: offset + span.start, shape: shapeOf(text, offset, span, readMacro) };
  }
}

function statementsOfMacro(definition: string): Outline {
  return withContext([...cut(definition.slice(MACRO_START), MACRO_START, 'auto')]);
}

function withContext(commands: readonly Placed[]): Outline {
  let isOpen = false;
  return commands.map(({ start, shape }) => {
    const inMatrix = isOpen && shape.name !== 'END MATRIX';
    isOpen = inMatrix || shape.name === 'MATRIX';
    return { start, shape, inMatrix };
  });
}

export function outlineOf(text: string, mode: SyntaxMode): Outline {
  return withContext([...cut(text, 0, mode, (start, end) => statementsOfMacro(text.slice(start, end)))]);
}

/** The last statement that starts at or before a position, or -1. */
export function indexAt(outline: Outline, position: number): number {
  let [low, high] = [0, outline.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (outline[middle].start <= position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The text from `from` to `to` is new, and has made the document longer by `growth`. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly growth: number;
}

function cutAgain(old: Outline, doc: Text, edit: Edit, mode: SyntaxMode, readMacro?: MacroReader): Outline {
  const { from, to, growth } = edit;
  // Where a command ends depends on the line after it, so cutting starts at a command on an earlier line.
  const first = indexAt(old, doc.lineAt(from).from - 1);
  const restart = Math.max(readMacro ? 0 : MACRO_START, first < 0 ? 0 : doc.lineAt(old[first].start).from - 1);
  const commands: Placed[] = old.slice(0, Math.max(0, first));
  const settled = doc.lineAt(to).to;
  for (const command of cut(doc.sliceString(restart), restart, mode, readMacro)) {
    const same = command.start > settled ? indexAt(old, command.start - growth) : -1;
    if (old[same]?.start === command.start - growth) {
      for (const { start, shape } of old.slice(same)) commands.push({ start: start + growth, shape });
      break;
    }
    commands.push(command);
  }
  return withContext(commands);
}

export function updateOutline(old: Outline, doc: Text, edit: Edit, mode: SyntaxMode): Outline {
  // A macro may be thousands of lines long, so its body is cut again only around the edit as well.
  return cutAgain(old, doc, edit, mode, (start, end) => {
    const earlier = old[indexAt(old, start)];
    const statements =
      earlier?.start === start && endOf(earlier) + edit.growth === end && earlier.shape.macro?.statements;
    if (!statements || edit.from <= start + MACRO_START || edit.to >= end)
      return statementsOfMacro(doc.sliceString(start, end));
    return cutAgain(
      statements,
      doc.slice(start, end),
      { ...edit, from: edit.from - start, to: edit.to - start },
      'auto',
    );
  });
}

/** The statements that touch a range, with those of a macro's body after its DEFINE. */
export function* statementsIn(outline: Outline, from: number, to: number): Generator<Statement> {
  for (let i = Math.max(0, indexAt(outline, from)); i < outline.length && outline[i].start <= to; i++) {
    const { start, shape, inMatrix } = outline[i];
    if (endOf(outline[i]) < from) continue;
    yield outline[i];
    for (const inner of statementsIn(shape.macro?.statements ?? [], from - start, to - start)) {
      yield { start: start + inner.start, shape: inner.shape, inMatrix: inMatrix || inner.inMatrix, inMacro: true };
    }
  }
}

/** The statement that text typed at a position would belong to. Undefined where it would begin a new one. */
export function statementAt(outline: Outline, doc: Text, position: number): Statement | undefined {
  const outer = outline[indexAt(outline, position)];
  if (!outer) return undefined;
  const statements = outer.shape.macro?.statements ?? [];
  const inner = statements[indexAt(statements, position - outer.start)];
  const statement = inner ? { ...inner, start: outer.start + inner.start, inMacro: true } : outer;
  const end = endOf(statement);
  if (position <= end) return statement;
  const isOpen = statement.shape.textLength === statement.shape.length;
  return isOpen && doc.lineAt(position).number <= doc.lineAt(end).number + 1 ? statement : undefined;
}

export function macroNames(outline: Outline): Set<string> {
  return new Set(outline.flatMap(({ shape }) => shape.macro?.name ?? []));
}
