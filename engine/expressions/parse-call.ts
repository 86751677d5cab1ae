// Parses a function call and checks it against the function's declaration.
import type { Cursor } from '../syntax/cursor';
import { FUNCTIONS, isExtension, matchFunctions } from '../syntax/function-catalogue';
import { parameterAt, type FunctionDeclaration, type FunctionParameter } from '../syntax/function-declaration';
import { didYouMean, listAlternatives } from '../syntax/keywords';
import { parseFormat } from '../syntax/value-syntax';
import { parseVariable, parseVariableItem } from '../syntax/variable-lists';
import { isStringFormat, type Format } from '../values/format';
import { UserError } from '../values/user-error';
import type { ExpressionParser } from './parser';
import { isReference, requireType, variableNode, type ExpressionNode } from './tree';

/** LAG keeps this many earlier values in memory at most. */
const MAX_LAG = 1_000_000;

function parseName({ cursor, context }: ExpressionParser): { declaration: FunctionDeclaration; validCount?: number } {
  const { text, value } = cursor.token;
  const [, word, count] = /^(.+?)(?:\.(\d+))?$/.exec(value)!;
  const matches = matchFunctions(word);
  const names = (declarations: readonly FunctionDeclaration[]): string[] => declarations.map(({ name }) => name);
  if (matches.length > 1) cursor.fail(`"${text}" could be ${listAlternatives(names(matches))}. Write it out.`);
  if (!matches.length) {
    const hint = context.dictionary.lookup(text) ? ` To multiply by the variable, write ${text} * (...).` : '';
    cursor.fail(`There is no function or vector "${text}".${hint || didYouMean(word, names(FUNCTIONS))}`);
  }
  const [declaration] = matches;
  if (count && !declaration.takesValidCount) cursor.fail(`${declaration.name} cannot take the suffix .${count}.`);
  if (context.settings.compatibleSyntax && isExtension(declaration.name)) {
    cursor.fail(`SPSS has no function ${declaration.name}, and only its syntax is allowed by --syntax=compatible.`);
  }
  cursor.next();
  return { declaration, validCount: count ? Number(count) : undefined };
}

function parseVariableRange({ cursor, context: { dictionary } }: ExpressionParser): ExpressionNode[] {
  const start = cursor.position;
  const variables = parseVariableItem(cursor, dictionary, {});
  const location = cursor.location(start);
  return variables.map((variable) => variableNode(variable, location));
}

function parseNumericFormat(cursor: Cursor, use: 'input' | 'output'): Format {
  const start = cursor.position;
  const format = parseFormat(cursor, use);
  return isStringFormat(format) ? cursor.fail('A numeric format such as F8.2 is needed here.', start) : format;
}

function checkArgument(
  node: ExpressionNode,
  { name, type }: FunctionParameter,
  first: ExpressionNode,
  user: string,
): void {
  if (type === 'number' || type === 'string') requireType(node, type, `The "${name}" argument of ${user}`);
  if (type === 'same' && (node.type === 'string') !== (first.type === 'string')) {
    throw new UserError(`The arguments of ${user} must be all numbers or all strings.`, node.location);
  }
  if (type === 'variable' && !isReference(node)) {
    throw new UserError(`${user} needs the name of a variable, not an expression.`, node.location);
  }
}

function parseArguments(
  parser: ExpressionParser,
  declaration: FunctionDeclaration,
): { nodes: ExpressionNode[]; format?: Format } {
  const cursor: Cursor = parser.cursor;
  const nodes: ExpressionNode[] = [];
  let format: Format | undefined;
  cursor.expect('(');
  for (let more = !cursor.is(')'); more; more = cursor.match(',')) {
    const parameter = parameterAt(declaration, nodes.length + (format ? 1 : 0));
    if (!parameter) cursor.fail(`There are too many arguments for ${declaration.signature}.`);
    if (parameter.type === 'input-format') format = parseNumericFormat(cursor, 'input');
    else if (parameter.type === 'output-format') format = parseNumericFormat(cursor, 'output');
    else {
      const isRange = declaration.repeated > 0 && cursor.isName() && cursor.is('TO', 1);
      for (const node of isRange ? parseVariableRange(parser) : [parser.expression()]) {
        checkArgument(node, parameterAt(declaration, nodes.length)!, nodes[0] ?? node, declaration.name);
        nodes.push(node);
      }
    }
  }
  if (!cursor.match(')')) cursor.expected('"," or ")"');
  return { nodes, format };
}

function parseLag({ cursor, context }: ExpressionParser, start: number): ExpressionNode {
  if (context.active.permanent) cursor.fail('LAG cannot be used after TEMPORARY. Compute the lag before it.', start);
  cursor.expect('(');
  const variable = parseVariable(cursor, context.dictionary);
  const distance = cursor.match(',') ? cursor.integer({ min: 1, max: MAX_LAG }) : 1;
  cursor.expect(')');
  return { ...variableNode(variable, cursor.location(start)), kind: 'lag', distance };
}

export function parseCall(parser: ExpressionParser): ExpressionNode {
  const { cursor } = parser;
  const start = cursor.position;
  const { declaration, validCount = 0 } = parseName(parser);
  const { name, signature, required, repeated, result } = declaration;
  if (name === 'LAG') return parseLag(parser, start);
  const { nodes, format } = parseArguments(parser, declaration);
  const count = nodes.length + (format ? 1 : 0);
  if (count < required || (repeated && (count - required) % repeated)) {
    cursor.fail(`There are too few arguments for ${signature}.`, start);
  }
  if (validCount > count)
    cursor.fail(`${name}.${validCount} needs at least ${validCount} arguments, but has ${count}.`, start);
  parser.called.add(name);
  const type = result !== 'same' ? result : nodes[0].type === 'string' ? 'string' : 'number';
  const leastValid = Math.max(validCount, required);
  return { kind: 'call', type, name, arguments: nodes, format, leastValid, location: cursor.location(start) };
}
