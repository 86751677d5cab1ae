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
    const { columns, data } = this;
    const target = result.data;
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
    const multiply = other.columns === 1 ? multiplyByColumn : multiplyByColumns;
    multiply(this.data, other.data, product.data, this.rows, this.columns, other.columns);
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

function multiplyByColumn(
  left: Float64Array,
  right: Float64Array,
  product: Float64Array,
  rows: number,
  inner: number,
): void {
  for (let i = 0, at = 0; i < rows; i++) {
    let sum = 0;
    for (let k = 0; k < inner; k++) sum += left[at++] * right[k];
    product[i] = sum;
  }
}

/**
 * Works on four columns at once, so that the sums stay in registers. Past the last column it repeats that one. `| 0`
 * spares the checks for overflow.
 */
function multiplyByColumns(
  left: Float64Array,
  right: Float64Array,
  product: Float64Array,
  rows: number,
  inner: number,
  columns: number,
): void {
  const last = columns - 1;
  for (let a = 0; a < columns; a += 4) {
    const b = Math.min(a + 1, last);
    const c = Math.min(a + 2, last);
    const d = Math.min(a + 3, last);
    for (let i = 0, at = 0; i < rows; i++, at += inner) {
      let sumA = 0;
      let sumB = 0;
      let sumC = 0;
      let sumD = 0;
      for (let k = 0, row = 0; k < inner; k++, row = (row + columns) | 0) {
        const factor = left[(at + k) | 0];
        sumA += factor * right[(row + a) | 0];
        sumB += factor * right[(row + b) | 0];
        sumC += factor * right[(row + c) | 0];
        sumD += factor * right[(row + d) | 0];
      }
      const start = i * columns;
      product[start + a] = sumA;
      product[start + b] = sumB;
      product[start + c] = sumC;
      product[start + d] = sumD;
    }
  }
}

export function dot(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < left.length; i++) sum += left[i] * right[i];
  return sum;
}
