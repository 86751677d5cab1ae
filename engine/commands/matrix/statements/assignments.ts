// The statements that set, list and forget named matrices.
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { completeBasis } from '../../../numerics/linear-algebra/orthonormal';
import { singularValues } from '../../../numerics/linear-algebra/singular-values';
import { symmetricEigen } from '../../../numerics/linear-algebra/symmetric-eigen';
import { TableBuilder } from '../../../output/table-builder';
import type { Cursor } from '../../../syntax/cursor';
import { MATRIX_STATEMENT } from '../../../syntax/matrix-catalogue';
import { toFinite, toSymmetric } from '../language/algebra';
import { compileExpression, compileTarget } from '../language/expressions';
import { withDiagonal } from '../language/functions';
import { checkSize, simplify, toMatrix, toVector, type Operand } from '../language/operand';
import type { Action, Program, Slot } from '../language/program';

export function compileCompute(cursor: Cursor, program: Program): Action {
  const { assign, part } = compileTarget(cursor, program);
  cursor.expect('=');
  const expression = compileExpression(cursor, program);
  if (part || !expression.isBorrowed) return () => assign(expression());
  return () => {
    const value = expression();
    assign(typeof value === 'number' ? value : value.clone());
  };
}

export function parseSlot(cursor: Cursor, program: Program): Slot {
  return program.slot(cursor.name('the name of a matrix'));
}

function eigensystem(operand: Operand): Matrix[] {
  const { vectors, values } = symmetricEigen(toSymmetric(operand, 'The matrix of EIGEN'));
  return [vectors, Matrix.columnVector(values)];
}

/** The full decomposition: U and V are square, and S has the size of the matrix. */
function decomposition(operand: Operand): Matrix[] {
  const matrix = toFinite(operand, 'The matrix of SVD');
  const side = Math.max(matrix.rows, matrix.columns);
  checkSize(side, side);
  const { left, values, right } = singularValues(matrix);
  return [completeBasis(left), matrix.map((_, i, j) => (i === j ? values[i] : 0)), completeBasis(right)];
}

function compileSetDiagonal(cursor: Cursor, program: Program): Action {
  const slot = parseSlot(cursor, program);
  cursor.expect(',');
  const values = compileExpression(cursor, program);
  return () => {
    slot.value = simplify(withDiagonal(toMatrix(program.valueOf(slot)), toVector(values(), 'The new diagonal')));
  };
}

export function compileCall(cursor: Cursor, program: Program): Action {
  const name = cursor.keyword(MATRIX_STATEMENT.CALL.keywords);
  return cursor.parenthesized(() => {
    if (name === 'SETDIAG') return compileSetDiagonal(cursor, program);
    const input = compileExpression(cursor, program);
    const [compute, length] = name === 'EIGEN' ? [eigensystem, 2] : [decomposition, 3];
    const outputs = Array.from({ length }, () => {
      cursor.expect(',');
      return parseSlot(cursor, program);
    });
    return () => compute(input()).forEach((result, i) => (outputs[i].value = simplify(result)));
  });
}

export function compileRelease(cursor: Cursor, program: Program): Action {
  const slots: Slot[] = [];
  do {
    slots.push(parseSlot(cursor, program));
    cursor.match(',');
  } while (!cursor.atEnd);
  return () => slots.forEach((slot) => (slot.value = undefined));
}

export function compileDisplay(cursor: Cursor, program: Program): Action {
  // Both keywords ask for part of what the one table shows.
  cursor.matchKeyword(MATRIX_STATEMENT.DISPLAY.keywords);
  return () => {
    const table = new TableBuilder('Matrix Variables');
    const properties = table.columns('Property');
    const dimension = properties.group('Dimension');
    const leaves = [
      dimension.add('Rows', 'integer'),
      dimension.add('Columns', 'integer'),
      properties.add('Size (kB)', 'integer'),
    ];
    const names = table.rows('Variable');
    for (const { name, value } of program.defined.sort((a, b) => a.name.localeCompare(b.name, 'en'))) {
      const { rows, columns, data } = toMatrix(value!);
      const row = names.add(name);
      [rows, columns, Math.floor(data.byteLength / 1024)].forEach((size, i) => table.put([row, leaves[i]], size));
    }
    program.session.emit(table.build());
  };
}
