// Parses an expression by recursive descent, checking types as it goes.
import type { Dictionary } from '../data/dictionary';
import type { Cursor } from '../syntax/cursor';
import { SYSTEM_VARIABLES, type SystemVariableName } from '../syntax/function-catalogue';
import { didYouMean } from '../syntax/keywords';
import { parseVariable } from '../syntax/variable-lists';
import { foldName } from '../values/names';
import { parseCall } from './parse-call';
import {
  requireType,
  variableNode,
  type ChainNode,
  type ChainOperator,
  type ElementNode,
  type ExpressionContext,
  type ExpressionNode,
  type Relation,
  type VariableNode,
  type Vector,
} from './tree';

/** How deep parentheses, calls and signs may nest. */
export const MAX_NESTING = 100;

type Spellings<Operator> = ReadonlyMap<string, Operator>;

function spellings<Operator>(table: Record<string, Operator>): Spellings<Operator> {
  return new Map(Object.entries(table));
}

const OR = spellings<ChainOperator>({ OR: 'OR', '|': 'OR' });
const AND = spellings<ChainOperator>({ AND: 'AND', '&': 'AND' });
const NOT = spellings({ NOT: true, '~': true });
const SUM = spellings<ChainOperator>({ '+': '+', '-': '-' });
const PRODUCT = spellings<ChainOperator>({ '*': '*', '/': '/' });
const POWER = spellings<ChainOperator>({ '**': '**' });
const RELATIONS = spellings<Relation>({
  ...{ '=': '=', '<>': '<>', '~=': '<>', '<': '<', '<=': '<=', '>': '>', '>=': '>=' },
  ...{ EQ: '=', NE: '<>', LT: '<', LE: '<=', GT: '>', GE: '>=' },
});

export function findVector(dictionary: Dictionary, name: string): Vector | undefined {
  const vector = dictionary.properties.vectors.find((candidate) => foldName(candidate.name) === foldName(name));
  return vector && { name: vector.name, variables: dictionary.resolve(vector.variables) };
}

export class ExpressionParser {
  /** The names of the functions met so far. */
  readonly called = new Set<string>();
  private depth = 0;

  constructor(
    readonly cursor: Cursor,
    readonly context: ExpressionContext,
  ) {}

  expression(): ExpressionNode {
    return this.nested(() => this.chain(OR, () => this.chain(AND, () => this.not())));
  }

  /** The parenthesized index after a vector's name, which was at `start`. A constant index picks its variable now. */
  element(vector: Vector, start: number): VariableNode | ElementNode {
    const index = this.cursor.parenthesized(() => requireType(this.expression(), 'number', 'A vector index'));
    const location = this.cursor.location(start);
    const chosen = index.kind === 'literal' ? vector.variables[Math.floor(index.value as number) - 1] : undefined;
    if (chosen) return variableNode(chosen, location);
    return { kind: 'element', type: variableNode(vector.variables[0], location).type, vector, index, location };
  }

  private nested(parse: () => ExpressionNode): ExpressionNode {
    this.deepen();
    const node = parse();
    this.depth--;
    return node;
  }

  private deepen(): void {
    if (++this.depth <= MAX_NESTING) return;
    this.cursor.fail(`The expression nests more than ${MAX_NESTING} deep. Compute its parts in separate commands.`);
  }

  private operator<Operator>(table: Spellings<Operator>): Operator | undefined {
    const { type, value } = this.cursor.token;
    const operator = type === 'word' || type === 'punctuation' ? table.get(value) : undefined;
    if (operator) this.cursor.next();
    return operator;
  }

  private chain(table: Spellings<ChainOperator>, parseOperand: () => ExpressionNode): ExpressionNode {
    const start = this.cursor.position;
    const first = parseOperand();
    const rest: ChainNode['rest'][number][] = [];
    for (let operator; (operator = this.operator(table));) {
      const operand = parseOperand();
      if (operator === '+' && first.type === 'string' && operand.type === 'string') {
        this.cursor.fail('The operator + adds numbers. To join strings, use CONCAT.', start);
      }
      requireType(first, 'number', `The operator ${operator}`);
      rest.push({ operator, operand: requireType(operand, 'number', `The operator ${operator}`) });
    }
    if (!rest.length) return first;
    const location = this.cursor.location(start);
    if (table === POWER && rest.length > 1) {
      this.context.warn('a ** b ** c means (a ** b) ** c. Add parentheses to say which you mean.', location);
    }
    return { kind: 'chain', type: table === OR || table === AND ? 'logical' : 'number', first, rest, location };
  }

  private not(): ExpressionNode {
    const start = this.cursor.position;
    if (!this.operator(NOT)) return this.comparison();
    const operand = requireType(
      this.nested(() => this.not()),
      'number',
      'NOT',
    );
    return { kind: 'not', type: 'logical', operand, location: this.cursor.location(start) };
  }

  private comparison(): ExpressionNode {
    const { cursor, depth } = this;
    const start = cursor.position;
    let left = this.sum();
    for (let relation; (relation = this.operator(RELATIONS)); this.deepen()) {
      const right = this.sum();
      if ((left.type === 'string') !== (right.type === 'string')) {
        cursor.fail(
          'A string cannot be compared with a number. Quote the values of string variables, and no others.',
          start,
        );
      }
      left = { kind: 'comparison', type: 'logical', relation, left, right, location: cursor.location(start) };
    }
    if (this.depth > depth + 1) {
      this.context.warn(
        'a < b < c compares c with the 1 or 0 of a < b. For a range, write a < b AND b < c.',
        left.location,
      );
    }
    this.depth = depth;
    return left;
  }

  private sum(): ExpressionNode {
    return this.chain(SUM, () => this.chain(PRODUCT, () => this.signed(() => this.power())));
  }

  /** A sign binds less tightly than a power, but an exponent may have its own. */
  private power(): ExpressionNode {
    return this.chain(POWER, () => this.signed(() => this.primary()));
  }

  private signed(parseOperand: () => ExpressionNode): ExpressionNode {
    const start = this.cursor.position;
    const sign = this.operator(SUM);
    if (!sign) return parseOperand();
    const operand = requireType(
      this.nested(() => this.signed(parseOperand)),
      'number',
      `The sign ${sign}`,
    );
    if (sign === '+') return operand;
    const location = this.cursor.location(start);
    if (operand.kind === 'literal') return { ...operand, value: 0 - (operand.value as number), location };
    return { kind: 'negation', type: 'number', operand, location };
  }

  private primary(): ExpressionNode {
    const { cursor } = this;
    const { dictionary } = this.context;
    const start = cursor.position;
    const location = cursor.location();
    if (cursor.token.type === 'number') return { kind: 'literal', type: 'number', value: cursor.number(), location };
    if (cursor.isString()) return { kind: 'literal', type: 'string', value: cursor.string(), location };
    if (cursor.is('(')) return cursor.parenthesized(() => this.expression());
    if (cursor.is('.'))
      cursor.fail('The system-missing value is written $SYSMIS. To test for it, use SYSMIS(variable).');
    if (cursor.is('=') && cursor.is('=', -1)) cursor.fail('Equality is written with one "=".');
    if (!cursor.isName()) cursor.expected('a number, string, variable or function');
    if (cursor.is('(', 1)) {
      const vector = findVector(dictionary, cursor.token.text);
      if (!vector) return parseCall(this);
      cursor.next();
      return this.element(vector, start);
    }
    if (cursor.token.value.startsWith('$') && !dictionary.lookup(cursor.token.text)) return this.systemVariable();
    return variableNode(parseVariable(cursor, dictionary), location);
  }

  private systemVariable(): ExpressionNode {
    const { cursor } = this;
    const location = cursor.location();
    const names = Object.keys(SYSTEM_VARIABLES) as SystemVariableName[];
    const { text } = cursor.token;
    const name =
      cursor.matchKeyword(names) ?? cursor.fail(`There is no system variable "${text}".${didYouMean(text, names)}`);
    return { kind: 'system', type: SYSTEM_VARIABLES[name].type, name, location };
  }
}
