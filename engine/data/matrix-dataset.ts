// Datasets that hold matrices instead of cases. Their variables are, in order: split variables, ROWTYPE_, factor
// variables, VARNAME_ and the continuous variables. A vector is one row, with VARNAME_ blank; a square matrix has one
// row for each continuous variable, named in VARNAME_.
import { Matrix } from '../numerics/linear-algebra/matrix';
import { format } from '../values/format';
import { foldName } from '../values/names';
import { UserError } from '../values/user-error';
import { sameValue, type Value } from '../values/value';
import { createVariable, isNumeric, type Variable } from '../values/variable';
import type { Dataset } from './dataset';
import { DatasetBuilder } from './dataset-builder';
import { Dictionary } from './dictionary';

export interface MatrixLayout {
  readonly splits: readonly Variable[];
  readonly rowType: Variable;
  readonly factors: readonly Variable[];
  readonly rowName: Variable;
  readonly continuous: readonly Variable[];
}

/** Consecutive rows of one type, split group and cell. */
export interface MatrixBlock {
  /** In upper case: CORR, COV, N, MEAN, STDDEV and so on. */
  readonly type: string;
  readonly splitValues: readonly Value[];
  /** All missing for pooled data. */
  readonly factorValues: readonly Value[];
  /** Blank for a vector. */
  readonly rowNames: readonly string[];
  /** One column for each continuous variable. */
  readonly values: Matrix;
}

export function matrixLayoutOf(dictionary: Dictionary): MatrixLayout {
  const [rowType, rowName] = ['ROWTYPE_', 'VARNAME_'].map((name) => {
    const variable = dictionary.lookup(name);
    if (variable && !isNumeric(variable)) return variable;
    throw new UserError(`These data are not a matrix: they have no string variable ${name}.`);
  });
  const [typeAt, nameAt] = [dictionary.indexOf(rowType), dictionary.indexOf(rowName)];
  if (nameAt < typeAt) throw new UserError('In matrix data, ROWTYPE_ must come before VARNAME_.');
  const { variables } = dictionary;
  const continuous = variables.slice(nameAt + 1);
  if (!continuous.length) throw new UserError('Matrix data need at least one variable after VARNAME_.');
  const text = continuous.find((variable) => !isNumeric(variable));
  if (text) throw new UserError(`"${text.name}" is a string, but the variables after VARNAME_ must be numeric.`);
  const [splits, factors] = [variables.slice(0, typeAt), variables.slice(typeAt + 1, nameAt)];
  return { splits, rowType, factors, rowName, continuous };
}

export function readMatrixBlocks(dataset: Dataset, layout = matrixLayoutOf(dataset.dictionary)): MatrixBlock[] {
  const types = dataset.strings(layout.rowType).map((type) => type.trim().toUpperCase());
  const names = dataset.strings(layout.rowName).map((name) => name.trim());
  const [splits, factors] = [layout.splits, layout.factors].map((list) => list.map((own) => dataset.values(own)));
  const columns = layout.continuous.map((variable) => dataset.numbers(variable));
  const keys = [types, ...splits, ...factors];
  const blocks: MatrixBlock[] = [];
  for (let start = 0, end = 0; start < types.length; start = end) {
    const continues = (row: number): boolean =>
      names[start] !== '' && names[row] !== '' && keys.every((key) => sameValue(key[row], key[start]));
    do end++;
    while (end < types.length && end - start < columns.length && continues(end));
    blocks.push({
      type: types[start],
      splitValues: splits.map((values) => values[start]),
      factorValues: factors.map((values) => values[start]),
      rowNames: names.slice(start, end),
      values: Matrix.from(end - start, columns.length, (i, j) => columns[j][start + i]),
    });
  }
  return blocks;
}

/** A block's values for some variables, as a square matrix whose rows are found by name. */
export function squareMatrixOf(block: MatrixBlock, layout: MatrixLayout, variables = layout.continuous): Matrix {
  const names = block.rowNames.map(foldName);
  const rows = variables.map(({ name }) => {
    const row = names.indexOf(foldName(name));
    if (row < 0) throw new UserError(`The ${block.type} matrix has no row for "${name}".`);
    return row;
  });
  return block.values.select(
    rows,
    variables.map((variable) => layout.continuous.indexOf(variable)),
  );
}

/** The layout in which a procedure saves matrices about some variables. */
export function matrixLayoutFor(splits: readonly Variable[], analysed: readonly Variable[]): MatrixLayout {
  const nameWidth = analysed.reduce((most, { name }) => Math.max(most, Buffer.byteLength(name)), 8);
  return {
    splits,
    rowType: createVariable('ROWTYPE_', 8),
    factors: [],
    rowName: createVariable('VARNAME_', nameWidth),
    continuous: analysed.map(({ name, label }) => createVariable(name, 0, { label, print: format('F', 10, 7) })),
  };
}

export function buildMatrixDataset(layout: MatrixLayout, blocks: Iterable<MatrixBlock>, encoding: string): Dataset {
  const { splits, rowType, factors, rowName, continuous } = layout;
  const variables = [...splits, rowType, ...factors, rowName, ...continuous];
  const builder = new DatasetBuilder(Dictionary.of(variables, { encoding, splitIds: splits.map(({ id }) => id) }));
  for (const { type, splitValues, factorValues, rowNames, values } of blocks) {
    rowNames.forEach((name, i) => builder.addCase([...splitValues, type, ...factorValues, name, ...values.row(i)]));
  }
  return builder.finish();
}
