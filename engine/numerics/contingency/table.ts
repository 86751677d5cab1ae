/** Weighted counts in rows and columns, with their totals. */
export class ContingencyTable {
  readonly rowTotals: Float64Array;
  readonly columnTotals: Float64Array;
  readonly total: number;

  /** `counts` runs along each row in turn. */
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly counts: Float64Array,
  ) {
    this.rowTotals = new Float64Array(rows);
    this.columnTotals = new Float64Array(columns);
    counts.forEach((count, cell) => {
      this.rowTotals[Math.floor(cell / columns)] += count;
      this.columnTotals[cell % columns] += count;
    });
    this.total = this.rowTotals.reduce((a, b) => a + b, 0);
  }

  static of(rows: number, columns: number, countAt: (row: number, column: number) => number): ContingencyTable {
    const counts = new Float64Array(rows * columns).map((_, cell) =>
      countAt(Math.floor(cell / columns), cell % columns),
    );
    return new ContingencyTable(rows, columns, counts);
  }

  get isTwoByTwo(): boolean {
    return this.rows === 2 && this.columns === 2;
  }

  at(row: number, column: number): number {
    return this.counts[row * this.columns + column];
  }

  /** Under independence. */
  expected(row: number, column: number): number {
    return (this.rowTotals[row] * this.columnTotals[column]) / this.total;
  }

  transposed(): ContingencyTable {
    return ContingencyTable.of(this.columns, this.rows, (row, column) => this.at(column, row));
  }

  /** The sum over all cases of a function of their cell. */
  sum(term: (row: number, column: number) => number): number {
    let sum = 0;
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++) {
        const count = this.at(row, column);
        if (count) sum += count * term(row, column);
      }
    }
    return sum;
  }
}
