// The values of the matrix language. A scalar is usually a plain number, which costs no allocation; a 1×1 Matrix means
// the same. A string is its first eight bytes, stored in the bits of a number.
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { cutString } from '../../../values/encoding';
import { UserError } from '../../../values/user-error';

export type Operand = number | Matrix;

/** One gigabyte. */
export const MAX_ELEMENTS = 2 ** 27;
export const STRING_BYTES = 8;
const MAX_SPARE_ELEMENTS = 1 << 16;
const MAX_SPARE_LENGTHS = 32;
const MAX_SPARES_OF_A_LENGTH = 4;

export function checkSize(rows: number, columns: number): void {
  if (rows * columns <= MAX_ELEMENTS && Math.max(rows, columns) <= MAX_ELEMENTS) return;
  throw new UserError(
    `A ${rows}×${columns} matrix is too large. The limit is ${MAX_ELEMENTS.toLocaleString('en')} elements.`,
  );
}

/** Storage that is no longer in use, by length. A loop asks for the same lengths again, and fresh storage is slow. */
const spare = new Map<number, Float64Array[]>();

/** A matrix of zeros. */
export function allocate(rows: number, columns: number): Matrix {
  checkSize(rows, columns);
  // A size that came out of a matrix is a boxed double, which would slow every loop over the new one.
  return new Matrix(
    rows | 0,
    columns | 0,
    spare
      .get(rows * columns)
      ?.pop()
      ?.fill(0),
  );
}

/** Offers a matrix's storage for reuse. Nothing may refer to the matrix afterwards. */
export function recycle(operand: Operand | undefined): void {
  if (typeof operand !== 'object' || operand.data.length > MAX_SPARE_ELEMENTS) return;
  const { data } = operand;
  const list = spare.get(data.length);
  if (!list) {
    if (spare.size === MAX_SPARE_LENGTHS) spare.clear();
    spare.set(data.length, [data]);
  } else if (list.length < MAX_SPARES_OF_A_LENGTH) list.push(data);
}

/** Copies a column into another matrix, starting at an offset in its data. `| 0` spares the checks for overflow. */
export function copyColumn(source: Matrix, column: number, target: Matrix, offset: number): void {
  const { data: from, columns: fromStep } = source;
  const { data: to, columns: toStep } = target;
  const { length } = from;
  for (let i = column, k = offset; i < length; i = (i + fromStep) | 0, k = (k + toStep) | 0) to[k] = from[i];
}

export function toMatrix(operand: Operand): Matrix {
  if (typeof operand !== 'number') return operand;
  const matrix = new Matrix(1, 1);
  matrix.data[0] = operand;
  return matrix;
}

export function simplify(operand: Operand): Operand {
  return typeof operand !== 'number' && operand.data.length === 1 ? operand.data[0] : operand;
}

export function sizeOf(operand: Operand): string {
  return typeof operand === 'number' ? '1×1' : `${operand.rows}×${operand.columns}`;
}

/** A number as a message shows it. */
export function describeNumber(value: number): string {
  return Number.isFinite(value) ? String(value) : Number.isNaN(value) ? '<missing>' : '<overflow>';
}

export function isVector({ rows, columns }: Matrix): boolean {
  return rows <= 1 || columns <= 1;
}

/** In these checks, `what` begins the message: "The condition". */
export function toScalar(operand: Operand, what: string): number {
  const scalar = simplify(operand);
  if (typeof scalar === 'number') return scalar;
  throw new UserError(`${what} must be a scalar, not a ${sizeOf(operand)} matrix.`);
}

/** A scalar without its fraction. */
export function toInteger(operand: Operand, what: string): number {
  const value = toScalar(operand, what);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return Math.trunc(value) + 0;
  throw new UserError(`${what} is ${describeNumber(value)}, which is too large to count with.`);
}

export function toCount(operand: Operand, what: string): number {
  const count = toInteger(operand, what);
  if (count < 0) throw new UserError(`${what} cannot be negative, but it is ${count}.`);
  return count;
}

export function toVector(operand: Operand, what: string): Float64Array {
  const matrix = toMatrix(operand);
  if (isVector(matrix)) return matrix.data;
  throw new UserError(`${what} must be a vector, not a ${sizeOf(operand)} matrix.`);
}

export function toSquare(operand: Operand, what: string): Matrix {
  const matrix = toMatrix(operand);
  if (matrix.rows === matrix.columns) return matrix;
  throw new UserError(`${what} must be square, not ${sizeOf(operand)}.`);
}

const packed = Buffer.alloc(STRING_BYTES);

export function packString(text: string): number {
  packed.fill(' ').write(cutString(text, STRING_BYTES, 'UTF-8'));
  return packed.readDoubleLE();
}

/** Control characters, which come of showing a number as a string, become spaces. */
export function unpackString(value: number): string {
  packed.writeDoubleLE(value);
  return packed
    .toString()
    .replace(/\p{Cc}/gu, ' ')
    .trimEnd();
}

export function toStrings(operand: Operand, what: string): string[] {
  return Array.from(toVector(operand, what), unpackString);
}
