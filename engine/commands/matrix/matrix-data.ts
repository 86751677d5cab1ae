// MATRIX DATA: its options, and the dictionary that they call for.
import { buildMatrixDataset, matrixLayoutFor, type MatrixLayout } from '../../data/matrix-dataset';
import type { FileHandle } from '../../files/file-handle';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseNewNames } from '../../syntax/variable-lists';
import { format } from '../../values/format';
import { foldName } from '../../values/names';
import { UserError } from '../../values/user-error';
import { createVariable, type Variable } from '../../values/variable';
import { DataFile, parseDataFileHandle, readingFrom } from '../data-io/reading/data-file';
import { readMatrixText, ROW_TYPES, type ContentGroup, type MatrixText, type RowType } from './matrix-text';

const MAX_MATRIX_VARIABLES = 10_000;

const SUBCOMMANDS = {
  VARIABLES: { usage: '[ROWTYPE_] names', summary: 'The fields of each row, with the continuous variables last.' },
  FILE: { usage: "'file' | INLINE", summary: 'The text file. By default the data follow BEGIN DATA.' },
  FORMAT: {
    keywords: ['LIST', 'FREE', 'LOWER', 'UPPER', 'FULL', 'DIAGONAL', 'NODIAGONAL'],
    summary: 'Whether each row starts a line, and which part of a square matrix is given.',
  },
  SPLIT: {
    usage: 'names',
    summary: 'Variables that tell groups apart. One that is not in VARIABLES numbers the groups.',
  },
  FACTORS: { usage: 'names', summary: 'Variables that tell cells apart. They are missing in pooled rows.' },
  CELLS: { usage: 'n', summary: 'The number of cells, for FACTORS without ROWTYPE_.' },
  CONTENTS: {
    usage: 'type... (type...)...',
    keywords: ROW_TYPES,
    summary: 'The order of the rows without ROWTYPE_. Types in parentheses repeat for each cell.',
  },
  N: { usage: 'n', summary: 'The number of cases, in place of a row of type N.' },
} as const satisfies Subcommands;

interface Request {
  names: string[];
  splits: string[];
  factors: string[];
  handle?: FileHandle;
  formats: string[];
  cells?: number;
  contents?: ContentGroup[];
  caseCount?: number;
}

function parseContents(cursor: Cursor): ContentGroup[] {
  const groups: ContentGroup[] = [];
  do {
    const isPerCell = cursor.match('(');
    const types: RowType[] = [];
    do {
      types.push(cursor.keyword(ROW_TYPES));
      cursor.match(',');
    } while (isPerCell && !cursor.match(')'));
    cursor.match(',');
    groups.push({ types, isPerCell });
  } while (!cursor.atSlashOrEnd);
  return groups;
}

function parseRequest(cursor: Cursor, session: Session): Request {
  const request: Request = { names: [], splits: [], factors: [], formats: [] };
  parseSubcommands(cursor, SUBCOMMANDS, {
    VARIABLES: () => (request.names = parseNewNames(cursor)),
    FILE: () => (request.handle = parseDataFileHandle(cursor, session)),
    FORMAT: (reader) => request.formats.push(...reader.keywords()),
    SPLIT: () => (request.splits = parseNewNames(cursor)),
    FACTORS: () => (request.factors = parseNewNames(cursor)),
    CELLS: () => (request.cells = cursor.integer({ min: 1 })),
    CONTENTS: () => (request.contents = parseContents(cursor)),
    N: () => (request.caseCount = cursor.number({ above: 0 })),
  });
  if (!request.names.length) cursor.fail('VARIABLES is missing.', 0);
  return request;
}

function planVariables({ names, splits, factors }: Request): Pick<MatrixText, 'layout' | 'leading'> {
  const positionOf = (name: string): number => names.findIndex((own) => foldName(own) === foldName(name));
  if (positionOf('VARNAME_') >= 0) throw new UserError('Leave VARNAME_ out of VARIABLES. MATRIX DATA fills it in.');
  const hasRowType = positionOf('ROWTYPE_') >= 0;
  const keys = [...splits, ...factors, ...(hasRowType ? ['ROWTYPE_'] : [])].map(foldName);
  if (new Set(keys).size < keys.length)
    throw new UserError('A variable can be only one of ROWTYPE_, a split variable and a factor.');
  const absent = [...(splits.length === 1 && !hasRowType ? [] : splits), ...factors].find(
    (name) => positionOf(name) < 0,
  );
  if (absent) throw new UserError(`"${absent}" must be listed in VARIABLES too.`);
  const leadingCount = names.filter((name) => keys.includes(foldName(name))).length;
  const late = names.slice(leadingCount).find((name) => keys.includes(foldName(name)));
  if (late) throw new UserError(`In VARIABLES, "${late}" must come before the continuous variables.`);
  const count = names.length - leadingCount;
  if (count < 1 || count > MAX_MATRIX_VARIABLES) {
    throw new UserError(`VARIABLES must have from 1 to ${MAX_MATRIX_VARIABLES} continuous variables, not ${count}.`);
  }

  const key = (name: string): Variable =>
    createVariable(names[positionOf(name)] ?? name, 0, { print: format('F', 4), measure: 'nominal' });
  const continuous = names
    .slice(leadingCount)
    .map((name) => createVariable(name, 0, { print: format('F', 10, 4), measure: 'scale' }));
  const layout: MatrixLayout = {
    ...matrixLayoutFor(splits.map(key), continuous),
    factors: factors.map(key),
    continuous,
  };
  const candidates = [...layout.splits, ...layout.factors, layout.rowType];
  const leading = names
    .slice(0, leadingCount)
    .map((name) => candidates.find((own) => foldName(own.name) === foldName(name))!);
  return { layout, leading };
}

function plan(request: Request, session: Session): MatrixText {
  const { formats, cells, caseCount, contents = [{ types: ['CORR'], isPerCell: false }] } = request;
  const { layout, leading } = planVariables(request);
  const chosen = <Keyword extends string>(...keywords: Keyword[]): Keyword =>
    (formats.filter((own) => (keywords as string[]).includes(own)).at(-1) as Keyword | undefined) ?? keywords[0];
  const [triangle, hasDiagonal] = [chosen('LOWER', 'UPPER', 'FULL'), chosen('DIAGONAL', 'NODIAGONAL') === 'DIAGONAL'];
  if (triangle === 'FULL' && !hasDiagonal) throw new UserError('FULL and NODIAGONAL cannot be used together.');
  const common = { layout, leading, triangle, hasDiagonal, caseCount, isFree: chosen('LIST', 'FREE') === 'FREE' };
  if (leading.includes(layout.rowType)) {
    if (cells) session.warn('CELLS is ignored, because ROWTYPE_ and the factors say what each row is.');
    if (request.contents) session.note('CONTENTS is not needed, because ROWTYPE_ says what each row is.');
    return common;
  }
  if (layout.factors.length && !cells) throw new UserError('FACTORS needs CELLS when there is no ROWTYPE_.');
  if (!layout.factors.length && (cells || contents.some(({ isPerCell }) => isPerCell))) {
    throw new UserError('CELLS and parentheses in CONTENTS need FACTORS.');
  }
  if (caseCount && contents.some(({ types }) => types.some((type) => /^N(_|$)/.test(type)))) {
    throw new UserError('Give the number of cases either with the N subcommand or in CONTENTS, not both.');
  }
  return { ...common, contents, cells };
}

export const matrixData = command<{ text: MatrixText; handle?: FileHandle }>({
  name: 'MATRIX DATA',
  kind: 'definition',
  summary: 'Reads correlations, covariances, means and the like from text, as a dataset that FACTOR and MGET can use.',
  subcommands: SUBCOMMANDS,
  example: 'MATRIX DATA VARIABLES=a b c /CONTENTS=CORR /N=120.\nBEGIN DATA\n1\n.42 1\n.35 .51 1\nEND DATA.',
  parse(cursor, session) {
    const request = parseRequest(cursor, session);
    return { text: plan(request, session), handle: request.handle };
  },
  execute({ text, handle }, session) {
    const { encoding } = session.settings;
    const file = new DataFile(session, handle);
    const source = readingFrom(file, () => {
      const reader = file.open();
      try {
        return buildMatrixDataset(text.layout, readMatrixText(text, reader), encoding);
      } finally {
        reader.close();
      }
    });
    session.openData(buildMatrixDataset(text.layout, [], encoding).dictionary, source);
  },
});
