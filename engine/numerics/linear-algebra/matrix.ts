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

  transpose(): Matrix {
    const { rows, columns, data } = this;
    const result = new Float64Array(data.length);
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) result[j * rows + i] = data[i * columns + j];
    return new Matrix(columns, rows, result);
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

  times(other: Matrix): Matrix {
    if (this.columns !== other.rows) throw new Error('Matrices that do not conform were multiplied.');
    const { columns, data: right } = other;
    const product = new Float64Array(this.rows * columns);
    for (let i = 0; i < this.rows; i++) {
      for (let k = 0; k < this.columns; k++) {
        const left = this.get(i, k);
        for (let j = 0; j < columns; j++) product[i * columns + j] += left * right[k * columns + j];
      }
    }
    return new Matrix(this.rows, columns, product);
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

export function dot(left: ArrayLike<number>, right: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < left.length; i++) sum += left[i] * right[i];
  return sum;
}
