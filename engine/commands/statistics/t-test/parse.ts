import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseValueFor } from '../../../syntax/value-syntax';
import { parseVariable, parseVariables } from '../../../syntax/variable-lists';
import type { Value } from '../../../values/value';
import { isNumeric, type Variable } from '../../../values/variable';
import { MISSING_BY_ANALYSIS, parseMissing, type MissingOptions } from '../models/missing-option';
import type { Form } from '../models/model-table';
import { parsePairs, type Pair } from '../variable-pairs';

export const SUBCOMMANDS = {
  TESTVAL: { usage: 'number', summary: 'Tests the mean of each variable against this value.' },
  GROUPS: {
    usage: 'var[(value [, value])]',
    summary: 'Compares two groups: those of two values, or either side of one.',
  },
  PAIRS: { usage: 'var_list [WITH var_list [(PAIRED)]]', summary: 'Compares pairs of variables over the same cases.' },
  VARIABLES: { usage: 'var_list', summary: 'The variables to test, with TESTVAL or GROUPS.' },
  MISSING: MISSING_BY_ANALYSIS,
  CRITERIA: { usage: 'CI(level)', keywords: ['CI', 'CIN'], summary: 'The confidence level, 0.95 unless given.' },
  ES: {
    usage: 'DISPLAY(TRUE | FALSE) STANDARDIZER(SD | CORRECTED_SD | AVERAGE)',
    keywords: ['DISPLAY', 'STANDARDIZER'],
    summary: "Effect sizes: Cohen's d, Hedges' correction and Glass's delta.",
  },
} as const satisfies Subcommands;

const STANDARDIZERS = ['SD', 'CORRECTED_SD', 'AVERAGE'] as const;
export type Standardizer = (typeof STANDARDIZERS)[number];
const MAX_PAIRS = 10_000;

export interface Grouping {
  readonly variable: Variable;
  /** Two values, or one cut point. */
  readonly values: readonly Value[];
}

export type Design =
  | { readonly mode: 'one-sample'; readonly testValue: number }
  | { readonly mode: 'independent'; readonly grouping: Grouping }
  | { readonly mode: 'paired'; readonly pairs: readonly Pair[] };

export interface TTestOptions {
  design: Design;
  variables: readonly Variable[];
  readonly missing: MissingOptions;
  confidence: number;
  form: Form;
  effectSizes: boolean;
  standardizer: Standardizer;
}

function parseGrouping(cursor: Cursor, { dictionary }: ProcedureContext): Grouping {
  const start = cursor.position;
  const variable = parseVariable(cursor, dictionary);
  let values: Value[] = isNumeric(variable) ? [1, 2] : [];
  if (cursor.match('(')) {
    values = [parseValueFor(cursor, variable, dictionary.encoding)];
    cursor.match(',');
    if (!cursor.is(')')) values.push(parseValueFor(cursor, variable, dictionary.encoding));
    cursor.expect(')');
  }
  if (!isNumeric(variable) && values.length < 2)
    cursor.fail(
      `"${variable.name}" is a string, so give the values of both groups, as in ${variable.name}('a', 'b').`,
      start,
    );
  if (values[0] === values[1]) cursor.fail('The two groups must have different values.', start);
  return { variable, values };
}

export function parseTTest(cursor: Cursor, context: ProcedureContext): TTestOptions {
  const options: Omit<TTestOptions, 'design'> = {
    variables: [],
    missing: { listwise: false, includeUserMissing: false },
    confidence: 0.95,
    form: 'pspp',
    effectSizes: false,
    standardizer: 'SD',
  };
  const designs: Design[] = [];
  parseSubcommands(cursor, SUBCOMMANDS, {
    TESTVAL: () => designs.push({ mode: 'one-sample', testValue: cursor.number() }),
    GROUPS: () => designs.push({ mode: 'independent', grouping: parseGrouping(cursor, context) }),
    PAIRS: () => designs.push({ mode: 'paired', pairs: parsePairs(cursor, context.dictionary, MAX_PAIRS) }),
    VARIABLES: () => (options.variables = parseVariables(cursor, context.dictionary, { type: 'numeric' })),
    MISSING: (reader) => parseMissing(reader, options.missing),
    CRITERIA(reader) {
      reader.keyword();
      options.confidence = cursor.parenthesized(() => cursor.number({ above: 0, below: 1 }));
    },
    ES(reader) {
      [options.form, options.effectSizes] = ['spss', true];
      while (!cursor.atSlashOrEnd) {
        if (reader.keyword() === 'STANDARDIZER')
          options.standardizer = cursor.parenthesized(() => cursor.keyword(STANDARDIZERS));
        else options.effectSizes = cursor.parenthesized(() => cursor.keyword(['TRUE', 'FALSE'])) === 'TRUE';
      }
    },
  });
  if (designs.length !== 1) cursor.fail('Give exactly one of TESTVAL, GROUPS and PAIRS.', 0);
  const [design] = designs;
  if (design.mode === 'paired') {
    if (options.variables.length) cursor.fail('VARIABLES cannot be used with PAIRS, which names its own.', 0);
    options.variables = [...new Set(design.pairs.flat())];
  } else if (!options.variables.length) cursor.fail('Name the variables to test on /VARIABLES.', 0);
  if (design.mode !== 'paired' && options.standardizer !== 'SD') context.note('STANDARDIZER applies only to PAIRS.');
  return { ...options, design };
}
