// What the functions of the matrix catalogue compute. The parser has checked the number of arguments.
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { magicSquare } from '../../../numerics/magic-square';
import { blockWeights, midranks, tiesOf } from '../../../numerics/ranks';
import type { Session } from '../../../runtime/session';
import { UserError } from '../../../values/user-error';
import { ALGEBRA_FUNCTIONS } from './algebra';
import { distributionFunction } from './distributions';
import {
  describeNumber,
  allocate,
  checkSize,
  sizeOf,
  toCount,
  toMatrix,
  toScalar,
  toVector,
  type Operand,
} from './operand';
import { elementwise, mapElements, paste } from './operators';

export type MatrixFunction = (operands: readonly Operand[], session: Session) => Operand;
export type MatrixFunctions = Readonly<Partial<Record<string, MatrixFunction>>>;

function each(change: (value: number) => number): MatrixFunction {
  return ([operand]) => mapElements(operand, change);
}

/** For a function that is not defined everywhere. */
function eachChecked(name: string, change: (value: number) => number): MatrixFunction {
  return each((value) => {
    const result = change(value);
    if (Number.isFinite(result)) return result;
    throw new UserError(`${name}(${describeNumber(value)}) ${result === Infinity ? 'is too large' : 'has no value'}.`);
  });
}

/** It has a loop of its own because resampling calls it for every case. Adding 0 turns -0 into 0. */
function truncate(operand: Operand): Operand {
  if (typeof operand === 'number') return Math.trunc(operand) + 0;
  const result = allocate(operand.rows, operand.columns);
  const { data } = result;
  for (let i = 0; i < data.length; i++) data[i] = Math.trunc(operand.data[i]) + 0;
  return result;
}

function roundHalfToEven(value: number): number {
  const rounded = Math.round(value);
  return (rounded - value === 0.5 && rounded % 2 ? rounded - 1 : rounded) + 0;
}

const remainder = elementwise('MOD', (value, divisor) => {
  if (divisor === 0) throw new UserError('The divisor of MOD cannot be zero.');
  return (value % divisor) + 0;
});

/** Reduces `count` elements that lie `step` apart. */
type Reducer = (data: Float64Array, start: number, step: number, count: number) => number;

function extreme(choose: (a: number, b: number) => number): Reducer {
  return (data, start, step, count) => {
    if (!count) throw new UserError('An empty matrix has no smallest or largest element.');
    let best = data[start];
    for (let i = 1; i < count; i++) best = choose(best, data[start + i * step]);
    return best;
  };
}

const REDUCERS: Readonly<Record<string, Reducer>> = {
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  SUM(data, start, step, count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += data[start + i * step];
    return sum;
  },
  SSQ(data, start, step, count) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += data[start + i * step] * data[start + i * step];
    return sum;
  },
};

const ofMatrix =
  (compute: (matrix: Matrix, session: Session) => Operand): MatrixFunction =>
  ([operand], session) =>
    compute(toMatrix(operand), session);

/** CSUM, RSUM, MSUM and their like. */
const REDUCTIONS: MatrixFunctions = Object.fromEntries(
  Object.entries(REDUCERS).flatMap(([name, reduce]) => [
    [
      `C${name}`,
      ofMatrix(({ rows, columns, data }) => Matrix.from(1, columns, (_, j) => reduce(data, j, columns, rows))),
    ],
    [
      `R${name}`,
      ofMatrix(({ rows, columns, data }) => Matrix.from(rows, 1, (i) => reduce(data, i * columns, 1, columns))),
    ],
    [`M${name}`, ofMatrix(({ data }) => reduce(data, 0, 1, data.length))],
  ]),
);

function zeros(rows: Operand, columns: Operand): Matrix {
  return allocate(toCount(rows, 'The number of rows'), toCount(columns, 'The number of columns'));
}

/** Puts one value all along the diagonal, or the values of a vector for as far as both go. */
export function withDiagonal(matrix: Matrix, values: ArrayLike<number>): Matrix {
  const count = Math.min(matrix.rows, matrix.columns, values.length === 1 ? Infinity : values.length);
  for (let i = 0; i < count; i++) matrix.set(i, i, values[values.length === 1 ? 0 : i]);
  return matrix;
}

function blockDiagonal(operands: readonly Operand[]): Matrix {
  const blocks = operands.map(toMatrix);
  const total = (side: 'rows' | 'columns'): number => blocks.reduce((sum, block) => sum + block[side], 0);
  const result = allocate(total('rows'), total('columns'));
  let [top, left] = [0, 0];
  for (const block of blocks) {
    paste(result, block, top, left);
    [top, left] = [top + block.rows, left + block.columns];
  }
  return result;
}

function design(matrix: Matrix, session: Session): Matrix {
  const factors = Array.from({ length: matrix.columns }, (_, j) => tiesOf(matrix.column(j))).filter((ties, j) => {
    if (ties.blockCount === 1) session.warn(`Column ${j + 1} has only one value, so DESIGN leaves it out.`);
    return ties.blockCount > 1;
  });
  const result = allocate(
    matrix.rows,
    factors.reduce((sum, { blockCount }) => sum + blockCount, 0),
  );
  let left = 0;
  for (const { blocks, blockCount } of factors) {
    blocks.forEach((block, i) => result.set(i, left + block, 1));
    left += blockCount;
  }
  return result;
}

function grade({ rows, columns, data }: Matrix): Matrix {
  const result = new Matrix(rows, columns);
  tiesOf(data).order.forEach((position, i) => (result.data[position] = i + 1));
  return result;
}

function meanRanks({ rows, columns, data }: Matrix): Matrix {
  const ties = tiesOf(data);
  const ranks = midranks(blockWeights(ties, new Float64Array(data.length).fill(1)));
  return new Matrix(
    rows,
    columns,
    Float64Array.from(ties.blocks, (block) => ranks[block]),
  );
}

const transpose = ofMatrix((matrix) => matrix.transpose(allocate(matrix.columns, matrix.rows)));

const FUNCTIONS: MatrixFunctions = {
  ...ALGEBRA_FUNCTIONS,
  ...REDUCTIONS,
  ABS: each(Math.abs),
  ARSIN: eachChecked('ARSIN', Math.asin),
  ARTAN: each(Math.atan),
  COS: each(Math.cos),
  EXP: eachChecked('EXP', Math.exp),
  LG10: eachChecked('LG10', Math.log10),
  LN: eachChecked('LN', Math.log),
  MOD: ([matrix, divisor]) => remainder(matrix, divisor),
  RND: each(roundHalfToEven),
  SIN: each(Math.sin),
  SQRT: eachChecked('SQRT', Math.sqrt),
  TRUNC: ([operand]) => truncate(operand),
  ALL: ofMatrix(({ data }) => Number(!data.includes(0))),
  ANY: ofMatrix(({ data }) => Number(data.some((value) => value !== 0))),
  BLOCK: blockDiagonal,
  DESIGN: ofMatrix(design),
  DIAG: ofMatrix((matrix) => Matrix.columnVector(matrix.diagonal())),
  GRADE: ofMatrix(grade),
  IDENT: ([rows, columns = rows]) => withDiagonal(zeros(rows, columns), [1]),
  MAGIC([operand]) {
    const size = toCount(operand, 'The size of MAGIC');
    if (size < 3) throw new UserError(`The size of MAGIC must be at least 3, not ${size}.`);
    checkSize(size, size);
    return magicSquare(size);
  },
  MAKE([rows, columns, element]) {
    const result = zeros(rows, columns);
    result.data.fill(toScalar(element, 'The element of MAKE'));
    return result;
  },
  MDIAG([vector]) {
    const values = toVector(vector, 'The argument of MDIAG');
    return withDiagonal(allocate(values.length, values.length), values);
  },
  NCOL: ofMatrix(({ columns }) => columns),
  NROW: ofMatrix(({ rows }) => rows),
  RESHAPE([matrix, rows, columns]) {
    const [{ data }, result] = [toMatrix(matrix), zeros(rows, columns)];
    if (data.length !== result.data.length) {
      throw new UserError(`RESHAPE cannot make a ${sizeOf(result)} matrix of the elements of a ${sizeOf(matrix)} one.`);
    }
    result.data.set(data);
    return result;
  },
  RNKORDER: ofMatrix(meanRanks),
  T: transpose,
  TRACE: ofMatrix((matrix) => matrix.trace()),
  TRANSPOS: transpose,
  UNIFORM([rows, columns], { random }) {
    const result = zeros(rows, columns);
    const { data } = result;
    for (let i = 0; i < data.length; i++) data[i] = random.positiveUniform();
    return result;
  },
};

export function matrixFunction(name: string): MatrixFunction {
  return FUNCTIONS[name] ?? distributionFunction(name);
}
