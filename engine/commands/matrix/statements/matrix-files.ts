// MGET and MSAVE: named matrices from and to datasets in the layout with ROWTYPE_ and VARNAME_.
import type { Dataset } from '../../../data/dataset';
import {
  buildMatrixDataset,
  matrixLayoutFor,
  matrixLayoutOf,
  readMatrixBlocks,
  squareMatrixOf,
  type MatrixBlock,
  type MatrixLayout,
} from '../../../data/matrix-dataset';
import type { Matrix } from '../../../numerics/linear-algebra/matrix';
import { valueCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import { TableBuilder, type Leaf } from '../../../output/table-builder';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import { MATRIX_STATEMENT } from '../../../syntax/matrix-catalogue';
import { parseSubcommands } from '../../../syntax/subcommands';
import { parseNewNames } from '../../../syntax/variable-lists';
import { foldName } from '../../../values/names';
import { UserError } from '../../../values/user-error';
import { createVariable, type Variable } from '../../../values/variable';
import { parseMatrixPlace, type MatrixPlace } from '../../statistics/matrix-files';
import { compileExpression, type Expression } from '../language/expressions';
import { simplify, toMatrix, toVector } from '../language/operand';
import type { Action, Program } from '../language/program';
import { columnNames } from './cases';
import { Datasets, keyOfPlace, parsePlaceToRead, type Output } from './datasets';

const PREFIXES: Readonly<Partial<Record<string, string>>> = {
  COV: 'CV',
  CORR: 'CR',
  MEAN: 'MN',
  STDDEV: 'SD',
  N: 'NC',
  COUNT: 'CN',
};
const SYNONYMS: Readonly<Partial<Record<string, string>>> = { SD: 'STDDEV', N_VECTOR: 'N', N_MATRIX: 'N' };

/** Gives each block the ending of its name: F and the number of its cell, then S and that of its split group. */
function suffixer(layout: MatrixLayout): (block: MatrixBlock) => string {
  const groups = new Map<string, { number: number; cells: Map<string, number> }>();
  return ({ splitValues, factorValues }) => {
    const [groupKey, cellKey] = [JSON.stringify(splitValues), JSON.stringify(factorValues)];
    if (!groups.has(groupKey)) groups.set(groupKey, { number: groups.size + 1, cells: new Map() });
    const { number, cells } = groups.get(groupKey)!;
    const isPooled = factorValues.every((value) => value === '' || Number.isNaN(value));
    if (!isPooled && !cells.has(cellKey)) cells.set(cellKey, cells.size + 1);
    return (isPooled ? '' : `F${cells.get(cellKey)}`) + (layout.splits.length ? `S${number}` : '');
  };
}

function createdTable(created: ReadonlyMap<string, MatrixBlock>, { splits, factors }: MatrixLayout): PivotTable {
  const table = new TableBuilder('Matrix Variables Created by MGET');
  const properties = table.columns('Property');
  const addGroup = (label: string, names: readonly string[]): Leaf[] => {
    const group = names.length ? properties.group(label) : properties;
    return names.map((name) => group.add(name, 'integer'));
  };
  const leaves = [
    ...addGroup(
      'Split Values',
      splits.map(({ name }) => name),
    ),
    ...addGroup(
      'Factors',
      factors.map(({ name }) => name),
    ),
    ...addGroup('Dimensions', ['Rows', 'Columns']),
  ];
  const names = table.rows('Variable');
  const keys = [...splits, ...factors];
  for (const [name, { splitValues, factorValues, values }] of created) {
    const row = names.add(name);
    const cells = [...splitValues, ...factorValues].map((value, i) => valueCell(keys[i], value));
    [...cells, values.rows, values.columns].forEach((cell, i) => table.put([row, leaves[i]], cell));
  }
  return table.build();
}

function matrixOfBlock(name: string, block: MatrixBlock, layout: MatrixLayout, session: Session): Matrix {
  const rowNames = new Set(block.rowNames.map(foldName));
  const isSquare = layout.continuous.every((variable) => rowNames.has(foldName(variable.name)));
  if (block.rowNames[0] && !isSquare) {
    session.warn(`VARNAME_ does not name each variable once for ${name}, so its rows are taken as they come.`);
  }
  const values = isSquare ? squareMatrixOf(block, layout) : block.values;
  if (!values.isFinite()) session.error(`${name} has missing values, which a matrix cannot hold. They were read as 0.`);
  return values.map((value) => value || 0);
}

export function compileMatrixGet(cursor: Cursor, program: Program): Action {
  const { session } = program;
  let place = (): MatrixPlace => '*';
  let types: readonly string[] | undefined;
  parseSubcommands(cursor, MATRIX_STATEMENT.MGET.subcommands, {
    FILE: () => (place = parsePlaceToRead(cursor, program)),
    TYPE: (reader) => (types = reader.keywords()),
  });
  return async () => {
    const dataset = await program.shared(Datasets).read(place());
    const layout = matrixLayoutOf(dataset.dictionary);
    const suffixOf = suffixer(layout);
    const created = new Map<string, MatrixBlock>();
    const unknown = new Set<string>();
    for (const block of readMatrixBlocks(dataset, layout)) {
      const type = SYNONYMS[block.type] ?? block.type;
      const name = PREFIXES[type] + suffixOf(block);
      if (types && !types.includes(type)) continue;
      if (!PREFIXES[type]) unknown.add(type);
      else if (program.slot(name).value !== undefined)
        session.warn(`There is already a matrix ${name}, so MGET left it as it was.`);
      else {
        program.slot(name).value = simplify(matrixOfBlock(name, block, layout, session));
        created.set(name, block);
      }
    }
    for (const type of unknown) session.warn(`MGET does not read rows of type "${type}".`);
    if (created.size) session.emit(createdTable(created, layout));
  };
}

type NameList = 'VARIABLES' | 'SNAMES' | 'FNAMES';

/** What each MSAVE takes over from those before it in the program's text. */
class SaveDefaults {
  place?: MatrixPlace;
  split?: Expression;
  factor?: Expression;
  readonly names: Partial<Record<NameList, readonly string[]>> = {};
}

class SavedMatrices implements Output {
  readonly blocks: MatrixBlock[] = [];

  constructor(
    readonly place: MatrixPlace,
    readonly layout: MatrixLayout,
  ) {}

  build(): Dataset {
    return buildMatrixDataset(this.layout, this.blocks, 'UTF-8');
  }
}

function layoutOfSaved(names: SaveDefaults['names'], counts: Record<NameList, number>, session: Session): MatrixLayout {
  const taken = new Set(['ROWTYPE_', 'VARNAME_'].map(foldName));
  const variables = (list: NameList, prefix: string): Variable[] =>
    columnNames(names[list] ?? [], names[list]?.length ?? counts[list], prefix, session, taken).map((name) =>
      createVariable(name),
    );
  const continuous = variables('VARIABLES', 'COL');
  return {
    ...matrixLayoutFor(variables('SNAMES', 'SPL'), continuous),
    factors: variables('FNAMES', 'FAC'),
    continuous,
  };
}

export function compileMatrixSave(cursor: Cursor, program: Program): Action {
  const { subcommands } = MATRIX_STATEMENT.MSAVE;
  const { session } = program;
  const defaults = program.shared(SaveDefaults);
  const expression = compileExpression(cursor, program, subcommands);
  let given: string | undefined;
  const parseNames = (list: NameList) => (): void => {
    const start = cursor.position;
    const names = parseNewNames(cursor);
    if (foldName((defaults.names[list] ??= names).join()) === foldName(names.join())) return;
    cursor.fail(`${list} must be the same in each MSAVE, or be left out after the first.`, start);
  };
  parseSubcommands(cursor, subcommands, {
    TYPE: (reader) => (given = reader.keyword()),
    OUTFILE() {
      const start = cursor.position;
      const place = parseMatrixPlace(cursor, session, 'write');
      if (keyOfPlace((defaults.place ??= place)) !== keyOfPlace(place))
        cursor.fail('Each MSAVE of a program must write to the same place.', start);
    },
    VARIABLES: parseNames('VARIABLES'),
    SNAMES: parseNames('SNAMES'),
    FNAMES: parseNames('FNAMES'),
    SPLIT: () => (defaults.split = compileExpression(cursor, program, subcommands)),
    FACTOR: () => (defaults.factor = compileExpression(cursor, program, subcommands)),
  });
  const type = given ?? cursor.fail('MSAVE needs TYPE.', 0);
  const place = defaults.place ?? cursor.fail('The first MSAVE needs OUTFILE.', 0);
  const { split, factor, names } = defaults;
  return () => {
    const values = toMatrix(expression()).clone();
    if (!values.columns) throw new UserError('A matrix without columns cannot be saved.');
    const splitValues = split ? [...toVector(split(), 'SPLIT')] : [];
    const factorValues = factor ? [...toVector(factor(), 'FACTOR')] : [];
    const counts = { VARIABLES: values.columns, SNAMES: splitValues.length, FNAMES: factorValues.length };
    const begin = (): SavedMatrices => new SavedMatrices(place, layoutOfSaved(names, counts, session));
    const { layout, blocks } = program.shared(Datasets).output(place, SavedMatrices, begin);
    for (const [what, count, { length }] of [
      ['columns', values.columns, layout.continuous],
      ['SPLIT values', splitValues.length, layout.splits],
      ['FACTOR values', factorValues.length, layout.factors],
    ] as const) {
      if (count !== length)
        throw new UserError(`The number of ${what} is ${count}, but the matrix file needs ${length}.`);
    }
    const isSquare = type === 'COV' || type === 'CORR';
    const rowNames = Array.from({ length: values.rows }, (_, i) =>
      isSquare ? (layout.continuous[i]?.name ?? '') : '',
    );
    blocks.push({ type, splitValues, factorValues, rowNames, values });
  };
}
