import type { Dataset } from '../../data/dataset';
import { DatasetBuilder } from '../../data/dataset-builder';
import { Dictionary } from '../../data/dictionary';
import { command } from '../../runtime/command';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseVariable, parseVariables } from '../../syntax/variable-lists';
import { byteLength } from '../../values/encoding';
import { foldName, isNamePart, isNameStart, makeValidName, nameFault } from '../../values/names';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { createVariable, isNumeric, isScratch, type Variable } from '../../values/variable';
import { selectedCases } from '../files/save';

const LABEL_NAME = 'CASE_LBL';
const MAX_FLIPPED_CASES = 100_000;

const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list', summary: 'The variables that become cases; by default all.' },
  NEWNAMES: {
    usage: 'variable',
    summary: `Its values name the new variables. The default is ${LABEL_NAME}, if there is one.`,
  },
} as const satisfies Subcommands;

/** Replaces what a name cannot hold, and numbers names that are taken. */
function nameFrom(value: Value, taken: Set<string>): string {
  const text = typeof value === 'string' ? value : Number.isNaN(value) ? 'VSYSMIS' : `V${value}`;
  const [first = 'v', ...rest] = text;
  const stem =
    (isNameStart(first) && !'$#'.includes(first) ? first : 'V') +
    rest.map((each) => (isNamePart(each) ? each : '_')).join('');
  const isTaken = (name: string): boolean => taken.has(foldName(name));
  let name = stem;
  for (let copy = 1; copy < 100 && (isTaken(name) || nameFault(name)); copy++) name = `${stem}${copy}`;
  if (isTaken(name) || nameFault(name)) name = makeValidName(stem, isTaken);
  taken.add(foldName(name));
  return name;
}

function transpose(dataset: Dataset, variables: readonly Variable[], namer?: Variable): Dataset {
  if (dataset.caseCount > MAX_FLIPPED_CASES) {
    throw new UserError(
      `The ${dataset.caseCount} cases would become as many variables. The most is ${MAX_FLIPPED_CASES}.`,
    );
  }
  const { encoding } = dataset.dictionary;
  const taken = new Set([LABEL_NAME]);
  const names = namer
    ? Array.from<Value, string>(dataset.values(namer), (value) => nameFrom(value, taken))
    : Array.from({ length: dataset.caseCount }, (_, i) => `VAR${`${i}`.padStart(3, '0')}`);
  const labelWidth = variables.reduce((most, { name }) => Math.max(most, byteLength(name, encoding)), 8);
  const made = [createVariable(LABEL_NAME, labelWidth), ...names.map((name) => createVariable(name))];
  const builder = new DatasetBuilder(Dictionary.of(made, { encoding }));
  for (const variable of variables) {
    const values = isNumeric(variable) ? dataset.numbers(variable) : new Float64Array(names.length).fill(NaN);
    builder.addCase([variable.name, ...values]);
  }
  return builder.finish();
}

export const flip = command({
  name: 'FLIP',
  kind: 'procedure',
  summary: 'Turns cases into variables and variables into cases. Strings become system-missing.',
  subcommands: SUBCOMMANDS,
  parse(cursor, { dictionary }) {
    const options = {
      variables: dictionary.variables.filter((variable) => !isScratch(variable)),
      namer: dictionary.lookup(LABEL_NAME),
    };
    parseSubcommands(cursor, SUBCOMMANDS, {
      VARIABLES: () => (options.variables = parseVariables(cursor, dictionary, { scratch: false })),
      NEWNAMES: () => (options.namer = parseVariable(cursor, dictionary, { scratch: false })),
    });
    return options;
  },
  execute({ variables, namer }, session) {
    session.warnIfTemporary();
    const flipped = variables.filter((variable) => variable !== namer);
    const lost = flipped.filter((variable) => !isNumeric(variable)).map((variable) => variable.name);
    session.replaceData(transpose(selectedCases(session.readData()), flipped, namer));
    if (lost.length) session.warn(`The strings of ${lost.join(', ')} became system-missing.`);
  },
});
