import type { Matrix } from '../../numerics/linear-algebra/matrix';
import { variableCell, numberCell, type NumberKind } from '../../output/cell';
import type { TableBuilder } from '../../output/table-builder';
import type { Variable } from '../../values/variable';

export interface SquarePart {
  /** Needed when a table has several parts. */
  readonly label?: string;
  readonly values: Matrix;
  readonly style?: NumberKind;
  readonly withoutDiagonal?: boolean;
  readonly diagonalNote?: string;
}

const NOT_COMPUTED = 'A variable is constant, or the number of cases is too small or not known.';

/** Fills a table with matrices of variables by variables, one below the other. */
export function squareTable(
  table: TableBuilder,
  variables: readonly Variable[],
  parts: readonly SquarePart[],
): TableBuilder {
  const sections = parts[0]?.label ? table.rows('Statistics') : undefined;
  const [rows, columns] = [table.rows('Variables'), table.columns('Variables')].map((categories) =>
    variables.map((variable) => categories.add(variableCell(variable))),
  );
  for (const { label = '', values, style, withoutDiagonal, diagonalNote } of parts) {
    const section = sections ? [sections.add(label)] : [];
    rows.forEach((row, i) => {
      columns.forEach((column, j) => {
        if (i === j && withoutDiagonal) return;
        const value = values.get(i, j);
        const note = Number.isNaN(value) ? NOT_COMPUTED : i === j ? diagonalNote : undefined;
        table.put([...section, row, column], numberCell(value, table.style(style)), note);
      });
    });
  }
  return table;
}
