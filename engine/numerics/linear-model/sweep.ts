// The core of every linear model: the sweep operator (Goodnight, 1979) on a matrix of cross-products. Sweeping a column
// makes it a predictor of all the others, and sweeping it again takes it out. With the set S swept, the matrix holds
//
//     −(X'X)⁻¹ where row and column are both in S,
//     the coefficient of the one in predicting the other where just one is in S,
//     the cross-products of the residuals where neither is.
import { ExtendedMatrix, productError } from './extended';

/** A column left with less than this share of its sum of squares depends on the others but for rounding of the data. */
const DEPENDENT_SHARE = 1e-24;
/** An entry below this share of its natural size is zero but for rounding. */
const NOISE_SHARE = 1e-29;

export class SweepMatrix {
  private constructor(
    readonly entries: ExtendedMatrix,
    private readonly swept: Uint8Array,
    private readonly lengths: Float64Array,
    private readonly floors: Float64Array,
  ) {}

  /** `noise` gives, for sums that were not exact, how much of a column's sum of squares is rounding error. */
  static of(sums: ExtendedMatrix, noise: (column: number) => number = () => 0): SweepMatrix {
    const squares = Float64Array.from({ length: sums.size }, (_, i) => sums.get(i, i));
    const floors = squares.map((square, i) => Math.max(square * DEPENDENT_SHARE, noise(i)));
    return new SweepMatrix(sums.clone(), new Uint8Array(sums.size), squares.map(Math.sqrt), floors);
  }

  clone(): SweepMatrix {
    return new SweepMatrix(this.entries.clone(), this.swept.slice(), this.lengths, this.floors);
  }

  isSwept(column: number): boolean {
    return this.swept[column] === 1;
  }

  get(row: number, column: number): number {
    const value = this.entries.get(row, column);
    return Math.abs(value) < NOISE_SHARE * this.unit(row) * this.unit(column) ? 0 : value;
  }

  private unit(column: number): number {
    return this.swept[column] ? 1 / this.lengths[column] : this.lengths[column];
  }

  /** Whether a column is out, and is not a combination of those that are in. */
  canEnter(column: number): boolean {
    return !this.swept[column] && this.entries.get(column, column) > this.floors[column];
  }

  /** Sweeps in, in order, those of some columns that can enter, and returns them. */
  enter(columns: Iterable<number>): number[] {
    const entered: number[] = [];
    for (const column of columns) {
      if (!this.canEnter(column)) continue;
      this.sweep(column);
      entered.push(column);
    }
    return entered;
  }

  sweep(pivot: number): void {
    const { entries } = this;
    const { size, high, low } = entries;
    const corner = entries.place(pivot, pivot);
    const inverseHigh = 1 / high[corner];
    const one = inverseHigh * high[corner];
    const inverseLow =
      (1 - one - productError(inverseHigh, high[corner], one) - inverseHigh * low[corner]) * inverseHigh;

    const [pivotHigh, pivotLow] = [new Float64Array(size), new Float64Array(size)];
    const sign = this.swept[pivot] ? -1 : 1;
    for (let row = 0; row < size; row++) {
      if (row === pivot) continue;
      const place = entries.place(row, pivot);
      pivotHigh[row] = high[place];
      pivotLow[row] = low[place];
      if (!pivotHigh[row]) continue;
      high[place] = low[place] = 0;
      entries.addProductAt(place, pivotHigh[row], pivotLow[row], sign * inverseHigh, sign * inverseLow);
      const [factorHigh, factorLow] = [-sign * high[place], -sign * low[place]];
      const first = entries.place(row, 0);
      for (let column = 0; column <= row; column++) {
        if (pivotHigh[column])
          entries.addProductAt(first + column, factorHigh, factorLow, pivotHigh[column], pivotLow[column]);
      }
    }
    high[corner] = low[corner] = 0;
    entries.addAt(corner, -inverseHigh, -inverseLow);
    this.swept[pivot] ^= 1;
  }
}
