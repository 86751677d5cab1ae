import { scratchMemory } from '../../kernels/memory';

/** Kernels work on copies, which for fewer steps than this, or more bytes, cost more than they save. */
const LEAST_KERNEL_STEPS = 256;
const MOST_KERNEL_BYTES = 1 << 26;

/** A dense matrix, stored row by row. Only `set` changes one; every other operation makes a new matrix. */
export class Matrix {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly data: Float64Array = new Float64Array(rows * columns),
  ) {}

  static from(rows: number, columns: number, entry: (row: number, column: number) => number): Matrix {
    const matrix = new Matrix(rows, columns);
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) matrix.data[i * columns + j] = entry(i, j);
    return matrix;
  }

  static fromRows(rows: readonly ArrayLike<number>[]): Matrix {
    return Matrix.from(rows.length, rows[0]?.length ?? 0, (i, j) => rows[i][j]);
  }

  static columnVector(values: ArrayLike<number>): Matrix {
    return new Matrix(values.length, 1, Float64Array.from(values));
  }

  static diagonal(values: ArrayLike<number>): Matrix {
    return Matrix.from(values.length, values.length, (i, j) => (i === j ? values[i] : 0));
  }

  static identity(size: number): Matrix {
    return Matrix.from(size, size, (i, j) => (i === j ? 1 : 0));
  }

  get(row: number, column: number): number {
    return this.data[row * this.columns + column];
  }

  set(row: number, column: number, value: number): void {
    this.data[row * this.columns + column] = value;
  }

  row(row: number): Float64Array {
    return this.data.slice(row * this.columns, (row + 1) * this.columns);
  }

  column(column: number): Float64Array {
    return new Float64Array(this.rows).map((_, i) => this.get(i, column));
  }

  diagonal(): Float64Array {
    return new Float64Array(Math.min(this.rows, this.columns)).map((_, i) => this.get(i, i));
  }

  toRows(): number[][] {
    return Array.from({ length: this.rows }, (_, i) => [...this.row(i)]);
  }

  clone(): Matrix {
    return new Matrix(this.rows, this.columns, this.data.slice());
  }

  map(change: (value: number, row: number, column: number) => number): Matrix {
    return Matrix.from(this.rows, this.columns, (i, j) => change(this.get(i, j), i, j));
  }

  /** Some rows and columns, in the order given. */
  select(rows: ArrayLike<number>, columns: ArrayLike<number> = rows): Matrix {
    return Matrix.from(rows.length, columns.length, (i, j) => this.get(rows[i], columns[j]));
  }

  /** Here and in `times`, the caller may supply the matrix to fill. */
  transpose(result = new Matrix(this.columns, this.rows)): Matrix {
    const { rows, columns, data } = this;
    const target = result.data;
    if (data.length >= LEAST_KERNEL_STEPS && data.byteLength * 2 <= MOST_KERNEL_BYTES) {
      const memory = scratchMemory(data.byteLength * 2);
      const address = memory.reserve(data.byteLength);
      memory.run.transposeDoubles(memory.putDoubles(data), columns, rows, columns, address, rows);
      target.set(memory.doublesAt(address, data.length));
      return result;
    }
    for (let j = 0, to = 0; j < columns; j++) {
      for (let from = j; from < data.length; from += columns) target[to++] = data[from];
    }
    return result;
  }

  plus(other: Matrix): Matrix {
    return this.map((value, i, j) => value + other.get(i, j));
  }

  minus(other: Matrix): Matrix {
    return this.map((value, i, j) => value - other.get(i, j));
  }

  scale(factor: number): Matrix {
    return this.map((value) => value * factor);
  }

  times(other: Matrix, product = new Matrix(this.rows, other.columns)): Matrix {
    if (this.columns !== other.rows) throw new Error('Matrices that do not conform were multiplied.');
    const bytes = this.data.byteLength + other.data.byteLength + product.data.byteLength;
    if (this.data.length * other.columns >= LEAST_KERNEL_STEPS && bytes <= MOST_KERNEL_BYTES) {
      const memory = scratchMemory(bytes);
      const [left, right] = [memory.putDoubles(this.data), memory.putDoubles(other.data)];
      const address = memory.reserve(product.data.byteLength);
      memory.run.multiplyMatrices(left, right, this.rows, this.columns, other.columns, address);
      product.data.set(memory.doublesAt(address, product.data.length));
    } else multiplyPlainly(this, other, product.data.fill(0));
    return product;
  }

  timesVector(vector: ArrayLike<number>): Float64Array {
    return this.times(Matrix.columnVector(vector)).data;
  }

  trace(): number {
    return this.diagonal().reduce((sum, value) => sum + value, 0);
  }

  isFinite(): boolean {
    return this.data.every(Number.isFinite);
  }
}

function multiplyPlainly(left: Matrix, { data, columns }: Matrix, sums: Float64Array): void {
  for (let i = 0; i < left.rows; i++) {
    for (let k = 0; k < left.columns; k++) {
      const factor = left.get(i, k);
      for (let j = 0; j < columns; j++) sums[i * columns + j] += factor * data[k * columns + j];
    }
  }
}

export function dot(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < left.length; i++) sum += left[i] * right[i];
  return sum;
}
