// Reading and replacing parts of a matrix. An undefined index is the `:` that stands for all.
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { countOf } from '../../../values/count-of';
import { UserError } from '../../../values/user-error';
import {
  describeNumber,
  allocate,
  copyColumn,
  isVector,
  simplify,
  sizeOf,
  toMatrix,
  toVector,
  type Operand,
} from './operand';

export type Index = Operand | undefined;
type Unit = 'row' | 'column' | 'element';

function positionOf(index: number, count: number, unit: Unit): number {
  if (index >= 1 && index < count + 1) return (index | 0) - 1;
  throw new UserError(`There is no ${unit} ${describeNumber(index)}: the matrix has ${countOf(count, unit)}.`);
}

/** The positions of the last index of each unit. They are valid until the next, and spare a loop an allocation. */
const scratch: Record<Unit, Int32Array> = {
  row: new Int32Array(0),
  column: new Int32Array(0),
  element: new Int32Array(0),
};

function findPositions(indexes: Float64Array, count: number, unit: Unit, positions: Int32Array): void {
  for (let i = 0; i < indexes.length; i++) positions[i] = positionOf(indexes[i], count, unit);
}

function positionsOf(index: Index, count: number, unit: Unit): Int32Array {
  const wanted = index === undefined ? undefined : toVector(index, 'An index');
  const length = wanted ? wanted.length : count;
  if (scratch[unit].length !== length) scratch[unit] = new Int32Array(length);
  const positions = scratch[unit];
  if (wanted) findPositions(wanted, count, unit, positions);
  else for (let i = 0; i < length; i++) positions[i] = i;
  return positions;
}

function vectorLength(matrix: Matrix): number {
  if (isVector(matrix)) return matrix.data.length;
  throw new UserError(`One index is enough only for a vector. This ${sizeOf(matrix)} matrix needs a row and a column.`);
}

export function subvector(vector: Matrix, index: Index): Operand {
  const { data } = vector;
  if (typeof index === 'number') return data[positionOf(index, vectorLength(vector), 'element')];
  const positions = positionsOf(index, vectorLength(vector), 'element');
  const result = vector.columns === 1 ? new Matrix(positions.length, 1) : new Matrix(1, positions.length);
  for (let i = 0; i < positions.length; i++) result.data[i] = data[positions[i]];
  return simplify(result);
}

function offsetOf({ rows, columns }: Matrix, row: number, column: number): number {
  return positionOf(row, rows, 'row') * columns + positionOf(column, columns, 'column');
}

function gather(source: Float64Array, width: number, from: number, rows: Int32Array, target: Matrix, to: number): void {
  const { data, columns } = target;
  for (let i = 0, at = to; i < rows.length; i++, at = (at + columns) | 0)
    data[at] = source[(Math.imul(rows[i], width) + from) | 0];
}

export function submatrix(matrix: Matrix, row: Index, column: Index): Operand {
  const { data, columns: width } = matrix;
  if (typeof row === 'number' && typeof column === 'number') return data[offsetOf(matrix, row, column)];
  const rows = row === undefined ? undefined : positionsOf(row, matrix.rows, 'row');
  const columns = positionsOf(column, width, 'column');
  const result = allocate(rows ? rows.length : matrix.rows, columns.length);
  for (let j = 0; j < columns.length; j++) {
    if (rows) gather(data, width, columns[j], rows, result, j);
    else copyColumn(matrix, columns[j], result, j);
  }
  return simplify(result);
}

/** The new values, copied if they are the very matrix that they go into, as in `v(GRADE(v)) = v`. */
const sourceFor = (target: Matrix, value: Operand): Matrix => (value === target ? target.clone() : toMatrix(value));

export function setSubvector(vector: Matrix, index: Index, value: Operand): void {
  const { data } = vector;
  if (typeof index === 'number' && typeof value === 'number') {
    data[positionOf(index, vectorLength(vector), 'element')] = value;
    return;
  }
  const positions = positionsOf(index, vectorLength(vector), 'element');
  const source = sourceFor(vector, value);
  if (!isVector(source) || source.data.length !== positions.length) {
    throw new UserError(
      `A ${sizeOf(source)} matrix cannot replace ${countOf(positions.length, 'element')} of a vector.`,
    );
  }
  for (let i = 0; i < positions.length; i++) data[positions[i]] = source.data[i];
}

export function setSubmatrix(matrix: Matrix, row: Index, column: Index, value: Operand): void {
  const { data, columns: width } = matrix;
  if (typeof row === 'number' && typeof column === 'number' && typeof value === 'number') {
    data[offsetOf(matrix, row, column)] = value;
    return;
  }
  const rows = positionsOf(row, matrix.rows, 'row');
  const columns = positionsOf(column, width, 'column');
  const source = sourceFor(matrix, value);
  const bothEmpty = !source.data.length && !(rows.length * columns.length);
  if (!bothEmpty && (source.rows !== rows.length || source.columns !== columns.length)) {
    throw new UserError(`A ${sizeOf(source)} matrix cannot replace a part that is ${rows.length}×${columns.length}.`);
  }
  for (let i = 0, k = 0; i < rows.length; i++) {
    for (let j = 0; j < columns.length; j++) data[rows[i] * width + columns[j]] = source.data[k++];
  }
}
