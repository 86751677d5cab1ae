// The faults that can be seen without running anything: what the lexer cannot read, and commands that do not exist.
import type { Text } from '@codemirror/state';
import { Cursor } from '../../../engine/syntax/cursor';
import { didYouMean } from '../../../engine/syntax/keywords';
import { tokenize, type Token } from '../../../engine/syntax/lexer';
import { parseCommandName } from '../../../engine/syntax/parse-command-name';
import { UserError } from '../../../engine/values/user-error';
import type { Range } from './extent';
import { FREE_TEXT_COMMANDS, type Lexicon } from './lexicon';
import { macroNames, statementsIn, type Outline, type Shape, type Statement } from './outline';

export interface Fault extends Range {
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

/** What was found in a statement, with positions that count from its start. */
interface Findings {
  readonly first: readonly Token[];
  readonly lexical: readonly Fault[];
  readonly nameFault?: string;
}

const MOST_PER_STATEMENT = 100;
const findings = new WeakMap<Shape, Findings>();

function faultAt(first: Token, last: Token, message: string, severity: Fault['severity'] = 'error'): Fault {
  return { from: first.offset, to: last.offset + last.text.length, severity, message };
}

function nameFaultOf(tokens: readonly Token[]): string | undefined {
  try {
    parseCommandName(new Cursor(tokens, { file: '' }), { tokens });
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
  return undefined;
}

function examine(doc: Text, { start, shape }: Statement): Findings {
  const tokens = tokenize(doc.sliceString(start, start + shape.textLength));
  const unread = FREE_TEXT_COMMANDS.includes(shape.name ?? '') ? [] : tokens.filter(({ type }) => type === 'error');
  return {
    first: tokens.slice(0, 4),
    lexical: unread.slice(0, MOST_PER_STATEMENT).map((token) => faultAt(token, token, token.value)),
    nameFault: tokens.length > 0 && !shape.name ? nameFaultOf(tokens) : undefined,
  };
}

function headFault({ inMatrix }: Statement, { first, nameFault }: Findings, lexicon: Lexicon): Fault | undefined {
  const head = lexicon.head(first, inMatrix);
  if (!head && inMatrix) {
    const names = lexicon.statements(true).map(({ name }) => name);
    return faultAt(
      first[0],
      first[0],
      `MATRIX has no statement "${first[0].text}".${didYouMean(first[0].text, names)}`,
    );
  }
  if (!head) return nameFault === undefined ? undefined : faultAt(first[0], first[0], nameFault);
  // The command before a block's beginning or end reads that itself.
  if (head.description || lexicon.commands.size === 0 || /^(BEGIN GPL|END )/.test(head.name)) return undefined;
  return faultAt(first[0], first[head.length - 1], `${head.name} is not implemented in Ogive.`, 'warning');
}

function unclosedFault({ shape }: Statement): Fault | undefined {
  if (shape.terminated || !(shape.body || shape.macro)) return undefined;
  const closer = shape.macro ? '!ENDDEFINE' : shape.name?.replace('BEGIN', 'END');
  const to = shape.macro ? 'DEFINE'.length : shape.textLength;
  return { from: 0, to, severity: 'warning', message: `There is no ${closer} for this ${shape.name}.` };
}

export function findFaults(doc: Text, outline: Outline, lexicon: Lexicon): Fault[] {
  const macros = macroNames(outline);
  return [...statementsIn(outline, 0, doc.length)].flatMap((statement) => {
    const { start, shape, inMacro } = statement;
    const faults = [unclosedFault(statement)];
    if (!shape.isComment && !shape.macro) {
      if (!findings.has(shape)) findings.set(shape, examine(doc, statement));
      const found = findings.get(shape)!;
      const [word] = found.first;
      // A macro may be defined in another file, and its body need not be whole commands.
      const mayBeMacro = inMacro || !word || word.type === 'macro' || macros.has(word.value);
      if (!mayBeMacro && word.type !== 'error') faults.push(headFault(statement, found, lexicon));
      faults.push(...found.lexical);
    }
    return faults.flatMap((fault) => (fault ? { ...fault, from: start + fault.from, to: start + fault.to } : []));
  });
}
