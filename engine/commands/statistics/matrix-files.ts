// The /MATRIX subcommand: correlations that a procedure saves, or reads in place of cases.
import type { Dataset } from '../../data/dataset';
import {
  buildMatrixDataset,
  matrixLayoutFor,
  matrixLayoutOf,
  readMatrixBlocks,
  squareMatrixOf,
  type MatrixBlock,
  type MatrixLayout,
} from '../../data/matrix-dataset';
import type { CorrelationData } from '../../numerics/correlation';
import { Matrix } from '../../numerics/linear-algebra/matrix';
import type { ProcedureContext } from '../../runtime/procedure';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import type { Variable } from '../../values/variable';
import { parseDataPlace, readPlace, writePlace, type DataPlace } from '../files/data-places';

export type MatrixPlace = DataPlace | '*';

export function parseMatrixPlace(cursor: Cursor, session: Session, use: 'read' | 'write'): MatrixPlace {
  return cursor.match('*') ? '*' : parseDataPlace(cursor, session, use);
}

/** What to save of one split group. Means and deviations are left out where they would mean nothing. */
export interface SavedCorrelations {
  readonly splitValues: readonly Value[];
  readonly data: Pick<CorrelationData, 'counts' | 'correlations'> & Partial<CorrelationData>;
  readonly type?: string;
}

function* blocksOf(
  { splitValues, data, type = 'CORR' }: SavedCorrelations,
  names: readonly string[],
): Iterable<MatrixBlock> {
  const place = { splitValues, factorValues: [] };
  const vector = (rowType: string, values: Float64Array): MatrixBlock => ({
    ...{ ...place, type: rowType, rowNames: [''] },
    values: new Matrix(1, values.length, values),
  });
  const { means, deviations, counts, correlations } = data;
  if (means) yield vector('MEAN', means);
  if (deviations) yield vector('STDDEV', deviations);
  if (counts.data.every((count) => count === counts.data[0])) yield vector('N', counts.diagonal());
  else yield { ...place, type: 'N', rowNames: names, values: counts };
  yield { ...place, type, rowNames: names, values: correlations };
}

export async function writeCorrelations(
  place: MatrixPlace,
  variables: readonly Variable[],
  groups: readonly SavedCorrelations[],
  { session, dictionary }: ProcedureContext,
): Promise<void> {
  const names = variables.map(({ name }) => name);
  const blocks = groups.flatMap((group) => [...blocksOf(group, names)]);
  const splits = groups[0].splitValues.length ? dictionary.splits : [];
  const dataset = buildMatrixDataset(matrixLayoutFor(splits, variables), blocks, dictionary.encoding);
  if (place === '*') session.openData(dataset.dictionary, dataset);
  else await writePlace(session, place, dataset);
}

export interface MatrixInput {
  readonly dataset: Dataset;
  readonly layout: MatrixLayout;
}

export async function openMatrices(place: MatrixPlace, session: Session): Promise<MatrixInput> {
  if (place === '*' && !session.active.source) throw new UserError('There is no active dataset to read a matrix from.');
  const dataset = place === '*' ? session.readData() : await readPlace(session, place);
  return { dataset, layout: matrixLayoutOf(dataset.dictionary) };
}

/** Mirrors a matrix of which one triangle is missing, and refuses one whose triangles disagree. */
function symmetric(matrix: Matrix, type: string, variables: readonly Variable[]): Matrix {
  return matrix.map((value, i, j) => {
    const mirror = matrix.get(j, i);
    if (Math.abs(value - mirror) > 1e-6 * Math.sqrt(matrix.get(i, i) * matrix.get(j, j))) {
      throw new UserError(
        `The ${type} matrix has two different values for "${variables[i].name}" and "${variables[j].name}".`,
      );
    }
    return Number.isNaN(value) || (i < j && !Number.isNaN(mirror)) ? mirror : value;
  });
}

function dataOf(blocks: readonly MatrixBlock[], layout: MatrixLayout, variables: readonly Variable[]): CorrelationData {
  const find = (...types: string[]): MatrixBlock | undefined => blocks.find((block) => types.includes(block.type));
  const vector = (block?: MatrixBlock): Float64Array =>
    Float64Array.from(variables, (variable) => block?.values.get(0, layout.continuous.indexOf(variable)) ?? NaN);
  const square = (block?: MatrixBlock): Matrix | undefined =>
    block && symmetric(squareMatrixOf(block, layout, variables), block.type, variables);
  const [given, covariances] = [square(find('CORR', 'RHO', 'TAUB', 'PARTCORR')), square(find('COV'))];
  const deviations = covariances?.diagonal().map(Math.sqrt) ?? vector(find('STDDEV', 'SD'));
  const correlations =
    given ?? covariances?.map((value, i, j) => (i === j && value > 0 ? 1 : value / (deviations[i] * deviations[j])));
  if (!correlations) throw new UserError('The matrix data have no rows of type CORR or COV.');
  const countBlock = find('N', 'N_MATRIX', 'N_VECTOR');
  const own = vector(countBlock);
  return {
    ...{ means: vector(find('MEAN')), deviations, correlations },
    counts: countBlock?.rowNames[0] ? square(countBlock)! : correlations.map((_, i, j) => Math.min(own[i], own[j])),
    covariances: covariances ?? correlations.map((r, i, j) => r * deviations[i] * deviations[j]),
  };
}

/** The pooled matrices of each split group. */
export function readCorrelations(
  { dataset, layout }: MatrixInput,
  variables: readonly Variable[],
): { splitValues: readonly Value[]; data: CorrelationData }[] {
  const groups = new Map<string, MatrixBlock[]>();
  for (const block of readMatrixBlocks(dataset, layout)) {
    if (!block.factorValues.every((value) => value === '' || Number.isNaN(value))) continue;
    const key = JSON.stringify(block.splitValues);
    groups.set(key, [...(groups.get(key) ?? []), block]);
  }
  if (!groups.size) throw new UserError('The matrix data have no rows for all cells together.');
  return [...groups.values()].map((blocks) => ({
    splitValues: blocks[0].splitValues,
    data: dataOf(blocks, layout, variables),
  }));
}
