// MCONVERT turns covariances into correlations and standard deviations, and those into covariances.
import {
  buildMatrixDataset,
  readMatrixBlocks,
  squareMatrixOf,
  type MatrixBlock,
  type MatrixLayout,
} from '../../data/matrix-dataset';
import { Matrix } from '../../numerics/linear-algebra/matrix';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { UserError } from '../../values/user-error';
import { writePlace } from '../files/data-places';
import { openMatrices, parseMatrixPlace, type MatrixPlace } from '../statistics/matrix-files';

const SUBCOMMANDS = {
  MATRIX: {
    usage: "[IN('file' | *)] [OUT('file' | *)]",
    keywords: ['IN', 'OUT'],
    summary: 'Where the matrices come from and go. Both are the active dataset by default.',
  },
  REPLACE: { summary: 'Drops each matrix that was converted. This is the default.' },
  APPEND: { summary: 'Keeps each matrix that was converted.' },
} as const satisfies Subcommands;

interface Options {
  IN: MatrixPlace;
  OUT: MatrixPlace;
  appends: boolean;
}

function parse(cursor: Cursor, session: Session): Options {
  const options: Options = { IN: '*', OUT: '*', appends: false };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      MATRIX(reader) {
        do {
          const side = reader.keyword();
          options[side] = cursor.parenthesized(() =>
            parseMatrixPlace(cursor, session, side === 'IN' ? 'read' : 'write'),
          );
        } while (!cursor.atSlashOrEnd);
      },
      REPLACE: () => (options.appends = false),
      APPEND: () => (options.appends = true),
    },
    { implicit: 'MATRIX' },
  );
  return options;
}

/** The blocks that one of a split group's blocks gives rise to. */
function conversionsOf(
  block: MatrixBlock,
  group: readonly MatrixBlock[],
  layout: MatrixLayout,
  appends: boolean,
): MatrixBlock[] {
  const cell = JSON.stringify(block.factorValues);
  const find = (...types: string[]): MatrixBlock | undefined =>
    group.find(({ type, factorValues }) => types.includes(type) && JSON.stringify(factorValues) === cell);
  const type = block.type === 'COV' ? 'CORR' : 'COV';
  if (appends && find(type)) return [];
  const square = squareMatrixOf(block, layout);
  const converted = { ...block, type, rowNames: layout.continuous.map(({ name }) => name) };
  const given = find('STDDEV', 'SD')?.values.data;
  if (type === 'COV') {
    if (!given) throw new UserError('Correlations cannot become covariances without a STDDEV row for the same cases.');
    return [{ ...converted, values: square.map((value, i, j) => value * given[i] * given[j]) }];
  }
  const deviations = square.diagonal().map(Math.sqrt);
  const values = square.map((value, i, j) => {
    const scale = deviations[i] * deviations[j];
    return scale > 0 ? (i === j ? 1 : value / scale) : NaN;
  });
  const row = { ...block, type: 'STDDEV', rowNames: [''], values: Matrix.fromRows([deviations]) };
  return [{ ...converted, values }, ...(given ? [] : [row])];
}

async function execute({ IN, OUT, appends }: Options, session: Session): Promise<void> {
  const isInPlace = IN === '*' && OUT === '*';
  if (isInPlace) session.warnIfTemporary();
  const { dataset, layout } = await openMatrices(IN, session);
  const isConvertible = ({ type }: MatrixBlock): boolean => type === 'COV' || type === 'CORR';
  const original = readMatrixBlocks(dataset, layout);
  if (!original.some(isConvertible)) throw new UserError('The matrix data have no rows of type CORR or COV.');
  const groups = new Map<string, MatrixBlock[]>();
  for (const block of original) {
    const key = JSON.stringify(block.splitValues);
    groups.set(key, [...(groups.get(key) ?? []), block]);
  }
  const blocks = [...groups.values()].flatMap((group) => [
    ...group.filter((block) => appends || !isConvertible(block)),
    ...group.filter(isConvertible).flatMap((block) => conversionsOf(block, group, layout, appends)),
  ]);
  const result = buildMatrixDataset(layout, blocks, dataset.dictionary.encoding).withDictionary(dataset.dictionary);
  if (isInPlace) session.replaceData(result);
  else if (OUT === '*') session.openData(result.dictionary, result);
  else await writePlace(session, OUT, result);
}

export const mconvert = command<Options>({
  name: 'MCONVERT',
  kind: 'definition',
  summary: 'Converts the covariances in a matrix file to correlations and standard deviations, or the other way.',
  subcommands: SUBCOMMANDS,
  example: "MCONVERT /MATRIX=IN(*) OUT('covariances.sav').",
  parse,
  execute,
});
