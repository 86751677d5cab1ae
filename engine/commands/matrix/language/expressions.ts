// Compiles the expressions of the matrix language to closures.
import type { Cursor } from '../../../syntax/cursor';
import type { FunctionDeclaration } from '../../../syntax/function-declaration';
import { abbreviates, didYouMean } from '../../../syntax/keywords';
import { MATRIX_FUNCTIONS } from '../../../syntax/matrix-catalogue';
import type { Subcommands } from '../../../syntax/subcommands';
import { UserError } from '../../../values/user-error';
import { compileEndOfFile } from '../statements/text-files';
import { matrixFunction, type MatrixFunction } from './functions';
import { setSubmatrix, setSubvector, submatrix, subvector } from './indexing';
import { isVector, packString, recycle, simplify, toMatrix, type Operand } from './operand';
import { BINARY_OPERATORS, concatenate, mapElements, sequence } from './operators';
import type { Program, Slot } from './program';

export interface Expression {
  (): Operand;
  /** Set when the result is a named matrix itself, which must be copied to be kept, and never recycled. */
  isBorrowed?: boolean;
}

type Operator = keyof typeof BINARY_OPERATORS;
/** Undefined is the `:` that stands for all rows or columns. */
type Argument = Expression | undefined;

const MAX_NESTING = 200;
const NOT_LEVEL = 3;
const LEVELS: Readonly<Record<Operator, number>> = {
  ...{ OR: 1, XOR: 1, AND: 2, '=': 4, '<>': 4, '<': 4, '<=': 4, '>': 4, '>=': 4 },
  ...{ '+': 5, '-': 5, '*': 6, '/': 6, '&*': 6, '&/': 6, '**': 7, '&**': 7 },
};
const SYNONYMS: Readonly<Partial<Record<string, Operator>>> = {
  ...{ '|': 'OR', '&': 'AND', EQ: '=', NE: '<>', '~=': '<>' },
  ...{ LT: '<', LE: '<=', GT: '>', GE: '>=' },
};
const DECLARATIONS = new Map(MATRIX_FUNCTIONS.map((declaration) => [declaration.name, declaration]));
const LONG_SPELLINGS: Readonly<Partial<Record<string, string>>> = { TRANSPOSE: 'TRANSPOS', KRONECKER: 'KRONEKER' };

function accepts({ required, parameters, repeated }: FunctionDeclaration, given: readonly Argument[]): boolean {
  return given.length >= required && (repeated > 0 || given.length <= parameters.length) && given.every(Boolean);
}

function recycleResults(expressions: readonly Expression[], results: readonly Operand[]): void {
  for (let i = 0; i < results.length; i++) if (!expressions[i].isBorrowed) recycle(results[i]);
}

class Parser {
  private depth = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly program: Program,
    private readonly subcommands?: Subcommands,
  ) {}

  expression(lowest = 1): Expression {
    const isNegated = lowest <= NOT_LEVEL && (this.take('NOT') || this.take('~'));
    const first = isNegated ? this.negation() : this.sequence();
    // A list in place of nested closures, so that a sum of any length needs no stack.
    const rest: { apply: (typeof BINARY_OPERATORS)[Operator]; operand: Expression }[] = [];
    for (let operator; (operator = this.operator(lowest));) {
      rest.push({ apply: BINARY_OPERATORS[operator], operand: this.expression(LEVELS[operator] + 1) });
    }
    if (!rest.length) return first;
    return () => {
      let value = first();
      for (let i = 0; i < rest.length; i++) {
        const { apply, operand } = rest[i];
        const left = value;
        const right = operand();
        value = apply(left, right);
        if (i > 0 || !first.isBorrowed) recycle(left);
        if (!operand.isBorrowed) recycle(right);
      }
      return value;
    };
  }

  /** What stands in parentheses after a name: arguments or indexes. */
  arguments(): Argument[] {
    this.cursor.expect('(');
    const list: Argument[] = [];
    do list.push(this.take(':') ? undefined : this.nested(() => this.expression()));
    while (this.take(','));
    if (!this.take(')')) this.cursor.expected('"," or ")"');
    return list;
  }

  checkIndexCount(indexes: readonly Argument[], start: number): void {
    if (indexes.length > 2) this.cursor.fail(`A matrix takes one or two indexes, not ${indexes.length}.`, start);
  }

  private sees(value: string, ahead = 0): boolean {
    const token = this.cursor.peek(ahead);
    return token.value === value && token.type !== 'string';
  }

  private take(value: string): boolean {
    return this.sees(value) && Boolean(this.cursor.next());
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > MAX_NESTING) this.cursor.fail(`An expression can be nested at most ${MAX_NESTING} deep.`);
    const expression = parse();
    this.depth--;
    return expression;
  }

  /** Whether the slash that comes next begins a subcommand, and not a divisor. */
  private atSubcommand(): boolean {
    if (!this.subcommands || this.depth) return false;
    const { type, value } = this.cursor.peek(1);
    if (type !== 'word') return type === 'end';
    if (this.sees('=', 2) || Object.keys(this.subcommands).some((name) => abbreviates(value, name))) return true;
    return !this.program.knows(value) && !this.sees('(', 2);
  }

  private operator(lowest: number): Operator | undefined {
    const { type, value } = this.cursor.token;
    if (type !== 'word' && type !== 'punctuation') return undefined;
    const second = value === '&' ? ['*', '/', '**'].find((symbol) => this.sees(symbol, 1)) : undefined;
    const operator = (second ? value + second : (SYNONYMS[value] ?? value)) as Operator;
    if (!(LEVELS[operator] >= lowest) || (operator === '/' && this.atSubcommand())) return undefined;
    this.cursor.position += second ? 2 : 1;
    return operator;
  }

  private negation(): Expression {
    const operand = this.nested(() => this.expression(NOT_LEVEL));
    return () => mapElements(operand(), (value) => (value > 0 ? 0 : 1));
  }

  private sequence(): Expression {
    const first = this.signed();
    if (!this.take(':')) return first;
    const last = this.signed();
    const step = this.take(':') ? this.signed() : (): number => 1;
    return () => sequence(first(), last(), step());
  }

  private signed(): Expression {
    if (this.take('+')) return this.nested(() => this.signed());
    if (!this.take('-')) return this.indexed();
    const operand = this.nested(() => this.signed());
    return () => mapElements(operand(), (value) => 0 - value);
  }

  private indexed(): Expression {
    const start = this.cursor.position;
    let expression = this.primary();
    for (let count = 0; this.sees('(') && count < MAX_NESTING; count++) {
      expression = this.select(expression, this.arguments(), start);
    }
    return expression;
  }

  private select(whole: Expression, indexes: readonly Argument[], start: number): Expression {
    this.checkIndexCount(indexes, start);
    const [first, second] = indexes;
    if (indexes.length === 1) return () => subvector(toMatrix(whole()), first?.());
    return () => submatrix(toMatrix(whole()), first?.(), second?.());
  }

  private primary(): Expression {
    const { cursor } = this;
    const { type, value } = cursor.token;
    if (type === 'number' || type === 'string') {
      const constant = type === 'number' ? cursor.number() : packString(cursor.string());
      return () => constant;
    }
    if (this.take('{')) return this.nested(() => this.braces());
    if (this.sees('(')) return cursor.parenthesized(() => this.nested(() => this.expression()));
    if (type === 'word' && this.sees('(', 1) && (cursor.isName() || value === 'ALL')) return this.call();
    return this.variable(cursor.name('a number, a string, a name, "(" or "{"'));
  }

  private variable(name: string): Expression {
    const { program } = this;
    const slot = program.slot(name);
    return Object.assign(() => slot.value ?? program.valueOf(slot), { isBorrowed: true });
  }

  private braces(): Expression {
    const bands: Expression[][] = [];
    if (!this.sees('}')) {
      do {
        const band: Expression[] = [];
        do band.push(this.expression());
        while (this.take(','));
        bands.push(band);
      } while (this.take(';'));
    }
    if (!this.take('}')) this.cursor.expected('",", ";" or "}"');
    return () => {
      const parts = bands.map((band) => band.map((part) => part()));
      const result = concatenate(parts);
      bands.forEach((band, i) => recycleResults(band, parts[i]));
      return result;
    };
  }

  /** A name before parentheses is a function if the arguments fit one. A matrix's name abbreviates nothing. */
  private call(): Expression {
    const { cursor, program } = this;
    const start = cursor.position;
    const { text, value } = cursor.next();
    const isMatrix = program.knows(text);
    const declaration = DECLARATIONS.get(value) ?? (isMatrix ? undefined : spelledOtherwise(value));
    if (declaration?.name === 'EOF' && !isMatrix) return cursor.parenthesized(() => compileEndOfFile(cursor, program));
    const given = this.arguments();
    if (declaration && declaration.name !== 'EOF' && accepts(declaration, given)) {
      const plain = matrixFunction(declaration.name);
      const compute = isMatrix && given.length === 1 ? doubtful(plain, program.slot(text)) : plain;
      const parameters = given as Expression[];
      return () => {
        const operands = parameters.map((parameter) => parameter());
        const result = simplify(compute(operands, program.session));
        recycleResults(parameters, operands);
        return result;
      };
    }
    if (isMatrix) return this.select(this.variable(text), given, start);
    if (declaration) cursor.fail(`The arguments do not fit ${declaration.signature}.`, start);
    // MGET, or a later statement in a loop, may yet make a matrix of this name.
    const slot = program.slot(text);
    const whole = (): Operand => {
      if (slot.value !== undefined) return slot.value;
      throw new UserError(`There is no function or matrix "${text}".${didYouMean(text, DECLARATIONS.keys())}`);
    };
    return this.select(whole, given, start);
  }
}

/** Warns when a call such as EVAL(2) could as well be an element of a vector that has the function's name. */
function doubtful(compute: MatrixFunction, slot: Slot): MatrixFunction {
  let hasWarned = false;
  return (operands, session) => {
    const [index] = operands;
    const { name, value } = slot;
    const couldIndex = typeof index === 'number' && Number.isInteger(index) && index >= 1;
    if (!hasWarned && couldIndex && typeof value === 'object' && isVector(value) && index <= value.data.length) {
      hasWarned = true;
      session.warn(
        `${name}(${index}) calls the function ${name.toUpperCase()}. For an element of the matrix "${name}", give both its row and its column.`,
      );
    }
    return compute(operands, session);
  };
}

function spelledOtherwise(word: string): FunctionDeclaration | undefined {
  const fits = MATRIX_FUNCTIONS.filter(
    ({ name }) => name === LONG_SPELLINGS[word] || (!name.includes('.') && abbreviates(word, name)),
  );
  return fits.length === 1 ? fits[0] : undefined;
}

/** In a statement that has `subcommands`, a slash before one of them ends the expression. */
export function compileExpression(cursor: Cursor, program: Program, subcommands?: Subcommands): Expression {
  return new Parser(cursor, program, subcommands).expression();
}

/** A named matrix, or part of one, that a statement sets. */
export interface Target {
  readonly slot: Slot;
  /** Gives the present value of the part, when the target is not a whole matrix. */
  readonly part?: Expression;
  /** A whole matrix keeps the value, so it must not be borrowed. */
  assign(value: Operand): void;
}

export function compileTarget(cursor: Cursor, program: Program): Target {
  const start = cursor.position;
  const slot = program.slot(cursor.name('the name of a matrix'));
  if (!cursor.is('(')) {
    return {
      slot,
      assign(value) {
        recycle(slot.value);
        slot.value = simplify(value);
      },
    };
  }
  const parser = new Parser(cursor, program);
  const indexes = parser.arguments();
  parser.checkIndexCount(indexes, start);
  const [first, second] = indexes;
  const hasOneIndex = indexes.length === 1;
  return {
    slot,
    part() {
      const whole = toMatrix(program.valueOf(slot));
      return hasOneIndex ? subvector(whole, first?.()) : submatrix(whole, first?.(), second?.());
    },
    assign(value) {
      const whole = toMatrix(program.valueOf(slot));
      if (hasOneIndex) setSubvector(whole, first?.(), value);
      else setSubmatrix(whole, first?.(), second?.(), value);
      slot.value = simplify(whole);
    },
  };
}
