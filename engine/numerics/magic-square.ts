// Magic squares of any size from 3.
import { Matrix } from './linear-algebra/matrix';

/** De la Loubère's method: go up and right, and down when that cell is taken. */
function oddSquare(size: number): Matrix {
  const square = new Matrix(size, size);
  for (let value = 1, row = 0, column = size >> 1; value <= size * size; value++) {
    square.set(row, column, value);
    if (value % size) [row, column] = [(row + size - 1) % size, (column + 1) % size];
    else row = (row + 1) % size;
  }
  return square;
}

/**
 * Each row pairs small numbers with their complements in mirrored columns, so its sum is right. The small ones zigzag
 * between the two sides, which evens out the columns, and one exchange mends the diagonals. When half the size is odd,
 * the two middle rows stay out of this and hold complements one above the other.
 */
function evenSquare(size: number): Matrix {
  const square = new Matrix(size, size);
  const [half, pairSum] = [size / 2, size * size + 1];
  const spare = half % 2 ? 2 : 0;
  const height = size - spare;
  const [exchangeColumn, one, other] = spare ? [half - 2, height / 2 - 1, height / 2] : [half - 1, half, size - 1];
  for (let column = 0; column < half; column++) {
    for (let row = 0; row < height; row++) {
      const source = column !== exchangeColumn ? row : row === one ? other : row === other ? one : row;
      const small = column * height + source + 1;
      const left = (source % 2 === 0) === source < height / 2 ? small : pairSum - small;
      const place = row < height / 2 ? row : row + spare;
      square.set(place, column, left);
      square.set(place, size - 1 - column, pairSum - left);
    }
  }
  for (let column = 0; spare && column < size; column++) {
    const small = half * height + 1 + (column < half ? column : 3 * half - 1 - column);
    const isSmallAbove = column < half ? column % 2 === 1 : column % 2 === 0 || column === half || column === size - 1;
    square.set(isSmallAbove ? half - 1 : half, column, small);
    square.set(isSmallAbove ? half : half - 1, column, pairSum - small);
  }
  return square;
}

export function magicSquare(size: number): Matrix {
  return size % 2 ? oddSquare(size) : evenSquare(size);
}
