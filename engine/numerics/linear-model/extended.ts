// Numbers of about 32 digits, each the sum of a high and a low double (Dekker, 1971). Cross-products square the
// condition number of a model, and twice the digits pay for that.

const SPLITTER = 2 ** 27 + 1;

/** What rounding lost from `product`, which is a × b. */
export function productError(a: number, b: number, product: number): number {
  const aHead = SPLITTER * a - (SPLITTER * a - a);
  const bHead = SPLITTER * b - (SPLITTER * b - b);
  const aTail = a - aHead;
  const bTail = b - bHead;
  return aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
}

/** What rounding lost from `sum`, which is a + b. */
function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** A symmetric matrix of extended numbers. Only the lower triangle is stored, row by row. */
export class ExtendedMatrix {
  constructor(
    readonly size: number,
    readonly high: Float64Array = new Float64Array((size * (size + 1)) / 2),
    readonly low: Float64Array = new Float64Array(high.length),
  ) {}

  place(row: number, column: number): number {
    return row > column ? ((row * (row + 1)) >> 1) + column : ((column * (column + 1)) >> 1) + row;
  }

  get(row: number, column: number): number {
    return this.high[this.place(row, column)];
  }

  clone(): ExtendedMatrix {
    return new ExtendedMatrix(this.size, this.high.slice(), this.low.slice());
  }

  addAt(place: number, high: number, low: number): void {
    const before = this.high[place];
    const sum = before + high;
    const rest = sumError(before, high, sum) + (this.low[place] + low);
    const total = sum + rest;
    this.high[place] = total;
    this.low[place] = rest - (total - sum);
  }

  /** Adds the product of two extended numbers. */
  addProductAt(place: number, aHigh: number, aLow: number, bHigh: number, bLow: number): void {
    const product = aHigh * bHigh;
    this.addAt(place, product, productError(aHigh, bHigh, product) + (aHigh * bLow + aLow * bHigh));
  }

  /** Adds a weight times the outer product of a vector with itself. */
  addOuterProduct(vector: Float64Array, weight: number): void {
    for (let row = 0, place = 0; row < vector.length; row++) {
      const high = weight * vector[row];
      const low = productError(weight, vector[row], high);
      for (let column = 0; column <= row; column++) this.addProductAt(place++, high, low, vector[column], 0);
    }
  }

  /** left' × this × right, rounded only at the end. */
  bilinear(left: Float64Array, right: Float64Array): number {
    const sum = new ExtendedMatrix(1);
    for (let row = 0; row < left.length; row++) {
      if (!left[row]) continue;
      for (let column = 0; column < right.length; column++) {
        if (!right[column]) continue;
        const factor = left[row] * right[column];
        const place = this.place(row, column);
        sum.addProductAt(0, factor, productError(left[row], right[column], factor), this.high[place], this.low[place]);
      }
    }
    return sum.high[0];
  }
}
