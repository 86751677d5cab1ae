// Generators for the custom fields of the Data, Transform and Utilities dialogs.
import fc from 'fast-check';
import { SUMMARY_FUNCTIONS } from '../../../renderer/dialogs/data/aggregate';
import type { DataContext } from '../../../renderer/dialogs/framework/fields';
import { binsAt } from '../../../renderer/dialogs/transform/bins';
import { NEW_KINDS, OLD_KINDS } from '../../../renderer/dialogs/transform/value-rules';
import { awkwardText, someNames } from './random-state';

const oneOf = fc.constantFrom;
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const someName = (data: DataContext, type?) => someNames(data, { type, max: 1 }).map(([name]) => name);
const typedName = oneOf('', '', '', ' made ', 'été', 'v3', 'town', 'by', "x'.");
const typedValue = fc.oneof({ arbitrary: oneOf('0', '1', '2', '-1.5', '1e2'), weight: 6 }, awkwardText);
const rows = (data: DataContext, columns, type?) => some(fc.record({ variable: someName(data, type), ...columns }));

const condition = oneOf(
  'v0 = 1',
  'town = “St John’s” | größe > 2.',
  "code = 'a' /* note */\n\nAND NOT MISSING(gaps)",
  'v0 = 1).\nERASE (',
  `ANY(v9, ${'1., '.repeat(40)}2)`,
);
const optionalCondition = fc.oneof(fc.constant(''), condition);
const target = fc.record({ name: oneOf('made', 'v3', 'été', '1st'), label: awkwardText });
const rules = (kinds) =>
  some(
    fc.record({
      from: oneOf(...kinds),
      low: typedValue,
      high: typedValue,
      to: oneOf(...Object.keys(NEW_KINDS)),
      value: typedValue,
      label: awkwardText,
    }),
  );
const recodeRules = rules(Object.keys(OLD_KINDS));

/** The dataset `other` is a copy of the data, in which v0 is `twin`, v1 is `extra` and `code` is numeric. */
export const OTHER_DATASET = `DATASET NAME own.
DATASET COPY other.
DATASET ACTIVATE other.
DELETE VARIABLES code.
RENAME VARIABLES (v0 v1 v2 = twin extra code).
DATASET ACTIVATE own.
`;

function merging({ dictionary }: DataContext) {
  const names = { v0: 'twin', v1: 'extra', v2: 'code' };
  const variables = dictionary.variables
    .filter(({ name }) => name !== 'code')
    .map((one) => ({ ...one, name: names[one.name] ?? one.name }));
  return {
    other: fc.constant({ kind: 'dataset', place: 'other', variables }),
    pairing: fc.record({
      pairs: fc.subarray([
        ['twin', 'v0'],
        ['extra', 'v0'],
        ['extra', 'town'],
        ['code', 'v2'],
      ]),
      toggled: fc.subarray(['here v0', 'here v3', 'here code', 'there code', 'there v4', 'there twin']),
    }),
  };
}

export const PREPARATION_STATES: Record<string, (data: DataContext) => Record<string, fc.Arbitrary<unknown>>> = {
  compute: () => ({
    target,
    expression: oneOf(
      'v0 + v1 ** 2',
      'MEAN.2(v0 TO v3).',
      "LENGTH('a. b') +\n\n1.",
      '1.\nERASE FILE=x.\nCOMPUTE y = 2.\n!m',
    ),
    condition: optionalCondition,
    // Whether an expression suits the type is told by the engine's preview.
    type: oneOf('numeric', 'date', 'dateTime', 'duration'),
  }),
  countValues: () => ({
    target,
    values: rules(Object.keys(OLD_KINDS).filter((kind) => kind !== 'else')),
    condition: optionalCondition,
  }),
  recodeSame: () => ({ rules: recodeRules, condition: optionalCondition }),
  recodeDifferent: (data) => ({
    variables: rows(data, { name: typedName, label: awkwardText }),
    rules: recodeRules,
    condition: optionalCondition,
  }),
  automaticRecode: (data) => ({ variables: rows(data, { name: typedName }) }),
  shiftValues: (data) => ({
    variables: rows(data, { name: typedName, direction: oneOf('LAG', 'LEAD'), distance: typedValue }),
  }),
  replaceMissing: (data) => ({
    variables: rows(
      data,
      {
        name: typedName,
        method: oneOf('SMEAN', 'MEAN', 'MEDIAN', 'LINT', 'TREND'),
        span: fc.oneof(typedValue, fc.constant('')),
      },
      'numeric',
    ),
  }),
  visualBinning: () => ({
    source: fc.constant('v9'),
    bins: fc
      .tuple(some(oneOf(-2.5, 0, 1e-7, 3, 1e21)), some(awkwardText))
      .map(([cuts, labels]) => binsAt('v9', cuts, labels)),
  }),
  sortCases: (data) => ({ keys: rows(data, { order: oneOf('A', 'D') }) }),
  selectCases: () => ({ condition }),
  aggregate: (data) => ({
    summaries: rows(data, {
      function: oneOf(...Object.keys(SUMMARY_FUNCTIONS)),
      low: typedValue,
      high: typedValue,
      name: typedName,
      label: awkwardText,
    }),
    file: oneOf('groups.sav', "it's a. file.sav"),
  }),
  casesToVariables: (data) => ({ roots: fc.oneof(fc.constant([]), rows(data, { name: typedName })) }),
  variablesToCases: (data) => ({
    stacks: some(fc.record({ name: typedName, label: awkwardText, variables: someNames(data, { min: 2 }) })),
  }),
  addCases: merging,
  addVariables: merging,
  responseSets: (data) => ({
    sets: some(
      fc.record({
        name: oneOf('set', 'b', '1', 'ü_2', 'a.', "x'"),
        label: awkwardText,
        type: oneOf('dichotomy', 'category'),
        variables: someNames(data, { min: 2 }),
        counted: typedValue,
        categoryLabels: oneOf('variable-labels', 'counted-values'),
        labelFromVariable: fc.boolean(),
      }),
    ),
  }),
  comments: () => ({ title: awkwardText, comments: some(awkwardText).map((lines) => lines.join('\n')) }),
};
