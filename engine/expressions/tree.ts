// A parsed expression whose types have been checked.
import type { Dictionary } from '../data/dictionary';
import type { Random } from '../numerics/random';
import type { SystemVariableName } from '../syntax/function-catalogue';
import type { Format } from '../values/format';
import type { FormatSettings } from '../values/format-settings';
import { UserError, type SourceLocation } from '../values/user-error';
import type { Value } from '../values/value';
import { isNumeric, type Variable } from '../values/variable';

/** What expressions need of a session. Settings and random numbers are taken when the data are read. */
export interface ExpressionContext {
  readonly dictionary: Dictionary;
  readonly active: { readonly permanent?: unknown };
  readonly settings: {
    readonly formats: FormatSettings;
    readonly fuzzBits: number;
    readonly textWidth: number;
    readonly trimStrings?: boolean;
    readonly compatibleSyntax: boolean;
  };
  readonly random: Random;
  warn(text: string, location?: SourceLocation): void;
}

/** A logical value is a number known to be 1, 0 or missing. */
export type NodeType = 'number' | 'logical' | 'string';
export type ChainOperator = '+' | '-' | '*' | '/' | '**' | 'AND' | 'OR';
export type Relation = '=' | '<>' | '<' | '<=' | '>' | '>=';

export interface Vector {
  readonly name: string;
  readonly variables: readonly Variable[];
}

interface Typed<Kind> {
  readonly kind: Kind;
  readonly type: NodeType;
  readonly location: SourceLocation;
}

export interface VariableNode extends Typed<'variable'> {
  readonly variable: Variable;
}

export interface ElementNode extends Typed<'element'> {
  readonly vector: Vector;
  readonly index: ExpressionNode;
}

/** Operators of one precedence, applied from left to right. A list keeps a sum of thousands of terms shallow. */
export interface ChainNode extends Typed<'chain'> {
  readonly first: ExpressionNode;
  readonly rest: readonly { readonly operator: ChainOperator; readonly operand: ExpressionNode }[];
}

export interface ComparisonNode extends Typed<'comparison'> {
  readonly relation: Relation;
  readonly left: ExpressionNode;
  readonly right: ExpressionNode;
}

export interface CallNode extends Typed<'call'> {
  readonly name: string;
  readonly arguments: readonly ExpressionNode[];
  readonly format?: Format;
  /** How many arguments a statistic needs to be valid. */
  readonly leastValid: number;
}

export type ExpressionNode =
  | (Typed<'literal'> & { readonly value: Value })
  | (Typed<'system'> & { readonly name: SystemVariableName })
  | (Typed<'negation' | 'not'> & { readonly operand: ExpressionNode })
  | (Typed<'lag'> & { readonly variable: Variable; readonly distance: number })
  | VariableNode
  | ElementNode
  | ChainNode
  | ComparisonNode
  | CallNode;

export function variableNode(variable: Variable, location: SourceLocation): VariableNode {
  return { kind: 'variable', type: isNumeric(variable) ? 'number' : 'string', variable, location };
}

export function isReference(node: ExpressionNode): node is VariableNode | ElementNode {
  return node.kind === 'variable' || node.kind === 'element';
}

/** Refuses a string where a number is needed, or the reverse. `user` is what needs it. */
export function requireType(node: ExpressionNode, type: 'number' | 'string', user: string): ExpressionNode {
  if ((node.type === 'string') === (type === 'string')) return node;
  const subject = node.kind === 'variable' ? `"${node.variable.name}"` : 'this';
  const [actual, converter] = type === 'string' ? ['numeric', 'STRING'] : ['a string', 'NUMBER'];
  const message = `${user} needs a ${type}, but ${subject} is ${actual}. The ${converter} function converts it.`;
  throw new UserError(message, node.location);
}
