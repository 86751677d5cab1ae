// GET and SAVE: the cases of a dataset as the rows of a matrix, and back.
import type { Dataset } from '../../../data/dataset';
import { DatasetBuilder } from '../../../data/dataset-builder';
import { Dictionary } from '../../../data/dictionary';
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { splitCases } from '../../../runtime/cases/split';
import type { Session } from '../../../runtime/session';
import { Cursor } from '../../../syntax/cursor';
import { MATRIX_STATEMENT } from '../../../syntax/matrix-catalogue';
import { parseSubcommands } from '../../../syntax/subcommands';
import { parseNewNames, parseVariables } from '../../../syntax/variable-lists';
import { countOf } from '../../../values/count-of';
import { isUserMissing } from '../../../values/missing';
import { foldName, makeValidName } from '../../../values/names';
import { UserError } from '../../../values/user-error';
import { createVariable, isNumeric, MAX_VARIABLES, TOO_MANY_VARIABLES, type Variable } from '../../../values/variable';
import { parseMatrixPlace, type MatrixPlace } from '../../statistics/matrix-files';
import { compileExpression, compileTarget } from '../language/expressions';
import { allocate, packString, simplify, STRING_BYTES, toMatrix, toStrings, unpackString } from '../language/operand';
import type { Action, Program, Slot } from '../language/program';
import { parseSlot } from './assignments';
import { Datasets, parsePlaceToRead, type Output } from './datasets';

/** What becomes of each kind of missing value. Without a treatment, it is an error. */
interface Treatments {
  user?: 'ACCEPT' | 'OMIT' | number;
  system?: 'OMIT' | number;
}

function casesAsRows(
  dataset: Dataset,
  variables: readonly Variable[],
  { user, system }: Treatments,
  session: Session,
): Matrix {
  const whole = dataset.withDictionary(dataset.dictionary.with({ splitIds: [] }));
  const { data, columns: width } = allocate(dataset.caseCount, variables.length);
  let kept = 0;
  splitCases(whole, session, { weighted: false })[0].scanValues(variables, ({ length, columns, rows }) => {
    for (let i = 0; i < length; i++) {
      let isOmitted = false;
      let untreated: Variable | undefined;
      for (let j = 0; j < width; j++) {
        const value = columns[j][i];
        const treatment = value !== value ? system : isUserMissing(variables[j].missing, value) ? user : 'ACCEPT';
        if (treatment === undefined) untreated ??= variables[j];
        else if (treatment === 'OMIT') isOmitted = true;
        else if (treatment !== 'ACCEPT') data[kept * width + j] = treatment;
        else data[kept * width + j] = typeof value === 'string' ? packString(value) : value;
      }
      if (isOmitted) continue;
      if (untreated) {
        throw new UserError(
          `"${untreated.name}" is missing in case ${rows[i] + 1}, and a matrix cannot hold missing values. Add /MISSING=OMIT, or give a number to put in their place.`,
        );
      }
      kept++;
    }
  });
  return new Matrix(kept, width, data.subarray(0, kept * width));
}

/** Says once in a program what GET does not do with the data. */
class Cautions {
  private readonly said = new Set<string>();

  constructor(private readonly session: Session) {}

  give(dictionary: Dictionary, variables: readonly Variable[]): void {
    if (dictionary.weight) this.warn(`GET ignores the weight "${dictionary.weight.name}": each case is one row.`);
    if (dictionary.splits.length)
      this.warn('GET ignores SPLIT FILE and reads all groups together. Use FILTER to read one.');
    for (const { name } of variables.filter((variable) => !isNumeric(variable))) {
      this.warn(
        `"${name}" is a string variable. GET reads its first ${STRING_BYTES} bytes as text, on which arithmetic means nothing.`,
      );
    }
  }

  private warn(text: string): void {
    if (!this.said.has(text)) this.session.warn(text);
    this.said.add(text);
  }
}

export function compileGet(cursor: Cursor, program: Program): Action {
  const target = compileTarget(cursor, program);
  const treatments: Treatments = {};
  let place = (): MatrixPlace => '*';
  let choose = (dictionary: Dictionary): readonly Variable[] => dictionary.variables;
  let names: Slot | undefined;
  parseSubcommands(cursor, MATRIX_STATEMENT.GET.subcommands, {
    FILE: () => (place = parsePlaceToRead(cursor, program)),
    VARIABLES() {
      // The variables are not known until the statement runs.
      const start = cursor.position;
      while (!cursor.atSlashOrEnd) cursor.next();
      const tokens = cursor.tokens.slice(start, cursor.position);
      const place = cursor.location(start);
      choose = (dictionary) => {
        const list = new Cursor(tokens, place);
        const variables = parseVariables(list, dictionary, { duplicates: 'keep' });
        list.expectEnd();
        return variables;
      };
    },
    NAMES: () => (names = parseSlot(cursor, program)),
    MISSING(reader) {
      treatments.user = reader.matchKeyword() ?? cursor.number();
      if (treatments.user !== 'ACCEPT') treatments.system ??= treatments.user;
    },
    SYSMIS: (reader) => (treatments.system = reader.matchKeyword() ?? cursor.number()),
  });
  return async () => {
    const dataset = await program.shared(Datasets).read(place());
    const variables = choose(dataset.dictionary);
    program.shared(Cautions).give(dataset.dictionary, variables);
    target.assign(casesAsRows(dataset, variables, treatments, program.session));
    if (names) names.value = simplify(Matrix.fromRows([variables.map(({ name }) => packString(name))]));
  };
}

/** Valid and distinct names for some columns. Those that are not given are numbered after a prefix. */
export function columnNames(
  given: readonly string[],
  length: number,
  prefix: string,
  session: Session,
  taken = new Set<string>(),
): string[] {
  if (length > MAX_VARIABLES) throw new UserError(TOO_MANY_VARIABLES);
  return Array.from({ length }, (_, i) => {
    const wanted = given[i]?.trim() || `${prefix}${i + 1}`;
    const name = makeValidName(wanted, (candidate) => taken.has(foldName(candidate)));
    if (name !== wanted)
      session.warn(`"${wanted}" is taken or is not a valid name, so the variable is called "${name}".`);
    taken.add(foldName(name));
    return name;
  });
}

class SavedCases implements Output {
  private readonly parts: Matrix[] = [];

  constructor(
    readonly place: MatrixPlace,
    private readonly variables: readonly Variable[],
  ) {}

  add(matrix: Matrix): void {
    if (matrix.columns !== this.variables.length) {
      throw new UserError(
        `This matrix has ${countOf(matrix.columns, 'column')}, but the first one saved to the same place had ${this.variables.length}.`,
      );
    }
    this.parts.push(matrix.clone());
  }

  build(): Dataset {
    const { variables } = this;
    const builder = new DatasetBuilder(Dictionary.of(variables, { encoding: 'UTF-8' }));
    for (const part of this.parts) {
      for (let i = 0; i < part.rows; i++) {
        for (let j = 0; j < variables.length; j++) {
          const value = part.get(i, j);
          if (variables[j].width) builder.strings[j][builder.row] = unpackString(value);
          else builder.numbers[j][builder.row] = Number.isFinite(value) ? value : NaN;
        }
        builder.endCase();
      }
    }
    return builder.finish();
  }
}

export function compileSave(cursor: Cursor, program: Program): Action {
  const { subcommands } = MATRIX_STATEMENT.SAVE;
  const { session } = program;
  const datasets = program.shared(Datasets);
  const expression = compileExpression(cursor, program, subcommands);
  let listed: string[] | undefined;
  let computed: (() => string[]) | undefined;
  let strings: string[] = [];
  parseSubcommands(cursor, subcommands, {
    OUTFILE: () => (datasets.lastSaved = parseMatrixPlace(cursor, session, 'write')),
    VARIABLES: () => (listed = parseNewNames(cursor)),
    NAMES() {
      const names = compileExpression(cursor, program, subcommands);
      computed = () => toStrings(names(), 'NAMES');
    },
    STRINGS: () => (strings = parseNewNames(cursor)),
  });
  const place = datasets.lastSaved ?? cursor.fail('The first SAVE needs OUTFILE.', 0);
  if (listed && computed) session.warn('VARIABLES names the columns, so NAMES is ignored.', cursor.location(0));
  const begin = (count: number): SavedCases => {
    if (!count) throw new UserError('A matrix without columns cannot be saved.');
    const names = columnNames(listed ?? computed?.() ?? [], count, 'COL', session);
    const isAmong = (list: readonly string[], name: string): boolean =>
      list.some((own) => foldName(own) === foldName(name));
    const unknown = strings.find((name) => !isAmong(names, name));
    if (unknown) throw new UserError(`STRINGS lists "${unknown}", which is not one of the columns.`);
    return new SavedCases(
      place,
      names.map((name) => createVariable(name, isAmong(strings, name) ? STRING_BYTES : 0)),
    );
  };
  return () => {
    const matrix = toMatrix(expression());
    datasets.output(place, SavedCases, () => begin(matrix.columns)).add(matrix);
  };
}
