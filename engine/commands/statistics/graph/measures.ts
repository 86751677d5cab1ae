// The summary functions that give bars, lines and slices their sizes.
import type { Variable } from '../../../values/variable';
import type { Summary } from '../describe/summary';

interface SummaryFunction {
  /** Put before the variable's label. */
  readonly label: (parameters: readonly number[]) => string;
  readonly of: (summary: Summary, parameters: readonly number[]) => number;
  readonly parameterCount?: number;
  readonly needsCases?: boolean;
  /** Whether it is in the variable's units. */
  readonly inUnits?: boolean;
}

function inUnits(label: string, of: SummaryFunction['of'], needsCases = false): SummaryFunction {
  return { label: () => label, of, needsCases, inUnits: true };
}

/** The percentage and the number of the cases that pass a test. */
function shares(
  describe: (parameters: readonly number[]) => string,
  passes: (value: number, parameters: readonly number[]) => boolean,
  parameterCount = 1,
): [SummaryFunction, SummaryFunction] {
  const share: SummaryFunction['of'] = (summary, parameters) =>
    summary.meanOf((value) => Number(passes(value, parameters)));
  const common = { parameterCount, needsCases: true };
  return [
    {
      ...common,
      label: (parameters) => `Percent ${describe(parameters)}:`,
      of: (summary, parameters) => 100 * share(summary, parameters),
    },
    {
      ...common,
      label: (parameters) => `Number ${describe(parameters)}:`,
      of: (summary, parameters) => summary.moments.weight * share(summary, parameters),
    },
  ];
}

const [PLT, NLT] = shares(
  ([limit]) => `below ${limit}`,
  (value, limits) => value < limits[0],
);
const [PGT, NGT] = shares(
  ([limit]) => `above ${limit}`,
  (value, limits) => value > limits[0],
);
const [PIN, NIN] = shares(
  ([low, high]) => `from ${low} to ${high}`,
  (value, limits) => value >= limits[0] && value <= limits[1],
  2,
);

export const SUMMARY_FUNCTIONS = {
  MEAN: inUnits('Mean', ({ moments }) => moments.mean),
  SUM: inUnits('Sum of', ({ moments }) => moments.sum),
  MINIMUM: inUnits('Minimum', ({ moments }) => moments.minimum),
  MAXIMUM: inUnits('Maximum', ({ moments }) => moments.maximum),
  MEDIAN: inUnits('Median', ({ distribution }) => distribution.median, true),
  GMEDIAN: inUnits('Grouped Median', ({ distribution }) => distribution.groupedPercentile(0.5), true),
  MODE: inUnits('Mode of', ({ distribution }) => distribution.modes[0] ?? NaN, true),
  STDDEV: { label: () => 'Std. Deviation of', of: ({ moments }) => moments.standardDeviation },
  VARIANCE: { label: () => 'Variance of', of: ({ moments }) => moments.variance },
  N: { label: () => 'Valid Cases of', of: ({ moments }) => moments.weight },
  PTILE: {
    label: ([percent]) => `Percentile ${percent} of`,
    of: ({ distribution }, [percent]) => distribution.percentile(percent / 100),
    ...{ parameterCount: 1, needsCases: true, inUnits: true },
  },
  ...{ PLT, NLT, PGT, NGT, PIN, NIN },
} satisfies Record<string, SummaryFunction>;

export type FunctionName = keyof typeof SUMMARY_FUNCTIONS;
export const FUNCTION_NAMES = Object.keys(SUMMARY_FUNCTIONS) as FunctionName[];

export interface VariableMeasure {
  readonly name: FunctionName;
  readonly variable: Variable;
  readonly parameters: readonly number[];
}

export type Measure = VariableMeasure | 'COUNT';

export function functionOf(name: FunctionName): SummaryFunction {
  return SUMMARY_FUNCTIONS[name];
}

/** What is wrong with a function's parameters, if anything. */
export function parameterFault(name: FunctionName, parameters: readonly number[]): string | undefined {
  const count = functionOf(name).parameterCount ?? 0;
  if (parameters.length !== count) return `${name} takes ${['no number', 'one number', 'two numbers'][count]}.`;
  return name === 'PTILE' && !(parameters[0] >= 0 && parameters[0] <= 100)
    ? 'A percentile lies from 0 to 100.'
    : undefined;
}
