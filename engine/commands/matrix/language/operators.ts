// The operators. Like the functions, none returns a matrix that it was given, so a result may be changed in place or
// recycled.
import { reportProgress } from '../../../data/progress';
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { inverse } from '../../../numerics/linear-algebra/solve';
import { UserError } from '../../../values/user-error';
import {
  describeNumber,
  allocate,
  copyColumn,
  simplify,
  sizeOf,
  toInteger,
  toMatrix,
  toScalar,
  toSquare,
  type Operand,
} from './operand';

export type BinaryOperator = (left: Operand, right: Operand) => Operand;

const MULTIPLICATIONS_BETWEEN_REPORTS = 1 << 25;

export function mapElements(operand: Operand, change: (value: number) => number): Operand {
  if (typeof operand === 'number') return change(operand);
  const { rows, columns, data } = operand;
  const result = allocate(rows, columns);
  const target = result.data;
  for (let i = 0; i < data.length; i++) target[i] = change(data[i]);
  return result;
}

/** The size that operands share, apart from those that are scalars. */
export function commonShape(operands: readonly Matrix[], what: string): Matrix {
  const shape = operands.find(({ data }) => data.length !== 1) ?? operands[0];
  for (const other of operands) {
    if (other.data.length === 1 || (other.rows === shape.rows && other.columns === shape.columns)) continue;
    throw new UserError(`${what} needs matrices of one size, or a scalar, not ${sizeOf(shape)} and ${sizeOf(other)}.`);
  }
  return shape;
}

/** Fills `result` from two operands, whose indexes are masked by `i` and `j`: -1 for a matrix, and 0 for a scalar. */
type Kernel = (result: Float64Array, a: Float64Array, i: number, b: Float64Array, j: number) => void;

/** A loop that calls many different functions cannot inline them, so the commonest operators have their own. */
const KERNELS: Readonly<Partial<Record<string, Kernel>>> = {
  '+'(result, a, i, b, j) {
    for (let k = 0; k < result.length; k++) result[k] = a[k & i] + b[k & j];
  },
  '-'(result, a, i, b, j) {
    for (let k = 0; k < result.length; k++) result[k] = a[k & i] - b[k & j];
  },
  '&*'(result, a, i, b, j) {
    for (let k = 0; k < result.length; k++) result[k] = a[k & i] * b[k & j];
  },
};

export function elementwise(symbol: string, combine: (left: number, right: number) => number): BinaryOperator {
  const general: Kernel = (result, a, i, b, j) => {
    for (let k = 0; k < result.length; k++) result[k] = combine(a[k & i], b[k & j]);
  };
  const kernel = KERNELS[symbol] ?? general;
  return (left, right) => {
    if (typeof left === 'number' && typeof right === 'number') return combine(left, right);
    const a = toMatrix(left);
    const b = toMatrix(right);
    const { rows, columns } = commonShape([a, b], symbol);
    const result = allocate(rows, columns);
    kernel(result.data, a.data, a.data.length === 1 ? 0 : -1, b.data, b.data.length === 1 ? 0 : -1);
    return result;
  };
}

function divide(left: number, right: number): number {
  if (right === 0) throw new UserError('A number was divided by zero.');
  return left / right;
}

function raise(base: number, exponent: number): number {
  const power = base ** exponent;
  if (Number.isFinite(power)) return power;
  throw new UserError(
    `${base} to the power ${exponent} is ${Number.isNaN(power) ? 'not a real number' : 'too large'}.`,
  );
}

export function product(left: Matrix, right: Matrix): Matrix {
  const result = allocate(left.rows, right.columns);
  const band = Math.ceil(MULTIPLICATIONS_BETWEEN_REPORTS / right.data.length);
  if (left.rows <= band) return left.times(right, result);
  for (let row = 0; row < left.rows; row += band) {
    const part = left.data.subarray(row * left.columns, (row + band) * left.columns);
    result.data.set(new Matrix(part.length / left.columns, left.columns, part).times(right).data, row * right.columns);
    reportProgress();
  }
  return result;
}

const multiplyElements = elementwise('&*', (a, b) => a * b);

function multiply(left: Operand, right: Operand): Operand {
  if (typeof left === 'number' || typeof right === 'number' || left.data.length === 1 || right.data.length === 1) {
    return multiplyElements(left, right);
  }
  if (left.columns === right.rows) return simplify(product(left, right));
  throw new UserError(
    `A ${sizeOf(left)} matrix cannot be multiplied by a ${sizeOf(right)} matrix. The first needs as many columns as the second has rows; &* multiplies element by element.`,
  );
}

export function singular(): never {
  throw new UserError('The matrix is singular: some column is a linear combination of the others.');
}

function power(left: Operand, right: Operand): Operand {
  const exponent = toScalar(right, 'The exponent of **');
  const scalar = simplify(left);
  if (typeof scalar === 'number') return raise(scalar, exponent);
  let square = toSquare(left, 'The matrix before **');
  if (!Number.isSafeInteger(exponent)) {
    throw new UserError(
      `** raises a matrix only to a whole power, not ${describeNumber(exponent)}. &** raises each element.`,
    );
  }
  let result = Matrix.identity(square.rows);
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2) result = product(result, square);
    if (rest > 1) square = product(square, square);
  }
  return exponent < 0 ? (inverse(result) ?? singular()) : result;
}

const test = (symbol: string, holds: (left: number, right: number) => boolean): BinaryOperator =>
  elementwise(symbol, (a, b) => (holds(a, b) ? 1 : 0));

export const BINARY_OPERATORS = {
  OR: test('OR', (a, b) => a > 0 || b > 0),
  XOR: test('XOR', (a, b) => a > 0 !== b > 0),
  AND: test('AND', (a, b) => a > 0 && b > 0),
  '=': test('=', (a, b) => a === b),
  '<>': test('<>', (a, b) => a !== b),
  '<': test('<', (a, b) => a < b),
  '<=': test('<=', (a, b) => a <= b),
  '>': test('>', (a, b) => a > b),
  '>=': test('>=', (a, b) => a >= b),
  '+': elementwise('+', (a, b) => a + b),
  '-': elementwise('-', (a, b) => a - b),
  '*': multiply,
  '/': elementwise('/', divide),
  '&*': multiplyElements,
  '&/': elementwise('&/', divide),
  '**': power,
  '&**': elementwise('&**', raise),
} satisfies Record<string, BinaryOperator>;

export function sequence(from: Operand, to: Operand, by: Operand): Operand {
  const first = toInteger(from, 'The start of a sequence');
  const last = toInteger(to, 'The end of a sequence');
  const step = toInteger(by, 'The step of a sequence');
  if (!step) throw new UserError('The step of a sequence cannot be zero.');
  const result = allocate(1, Math.max(0, Math.floor((last - first) / step) + 1));
  for (let i = 0; i < result.columns; i++) result.data[i] = first + i * step;
  return simplify(result);
}

/** Copies a part into a matrix, with its top left corner at a row and column. */
export function paste(target: Matrix, part: Operand, top: number, left: number): void {
  const { data, columns: width } = target;
  if (typeof part === 'number') data[top * width + left] = part;
  else if (part.columns === width) data.set(part.data, top * width);
  else for (let j = 0; j < part.columns; j++) copyColumn(part, j, target, top * width + left + j);
}

const rowsOf = (part: Operand): number => (typeof part === 'number' ? 1 : part.rows);
const columnsOf = (part: Operand): number => (typeof part === 'number' ? 1 : part.columns);
const hasElements = (part: Operand): boolean => typeof part === 'number' || part.data.length > 0;

/** `{a, b; c, d}`. Empty parts are left out, so that a matrix can be grown from `{}`. */
export function concatenate(parts: readonly (readonly Operand[])[]): Operand {
  const bands = parts.map((band) => band.filter(hasElements)).filter((band) => band.length);
  let rows = 0;
  let columns = 0;
  for (const band of bands) {
    const height = rowsOf(band[0]);
    let width = 0;
    for (const part of band) {
      if (rowsOf(part) !== height) {
        throw new UserError(
          `Matrices side by side in { } need equally many rows, but these are ${sizeOf(band[0])} and ${sizeOf(part)}.`,
        );
      }
      width += columnsOf(part);
    }
    if (rows && width !== columns) {
      throw new UserError(`Each row in { } needs equally many columns, but one has ${columns} and another ${width}.`);
    }
    rows += height;
    columns = width;
  }
  const result = allocate(rows, columns);
  let top = 0;
  for (const band of bands) {
    let left = 0;
    for (const part of band) {
      paste(result, part, top, left);
      left += columnsOf(part);
    }
    top += rowsOf(band[0]);
  }
  return simplify(result);
}
