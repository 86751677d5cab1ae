import { normalQuantile } from '../../numerics/distributions/normal';
import { rocCurve, type RocCurve } from '../../numerics/roc-curve';
import { variableCell } from '../../output/cell';
import { cellText } from '../../output/cell-text';
import type { XyChart } from '../../output/chart';
import type { OutputItem } from '../../output/item';
import type { PivotTable } from '../../output/pivot-table';
import type { Cases } from '../../runtime/cases/cases';
import { procedure, type ProcedureContext } from '../../runtime/procedure';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseValueFor } from '../../syntax/value-syntax';
import { parseVariable, parseVariables } from '../../syntax/variable-lists';
import type { Value } from '../../values/value';
import type { Variable } from '../../values/variable';
import { cutPointCell } from './cut-point';

const SUBCOMMANDS = {
  PLOT: {
    usage: 'CURVE [(REFERENCE)] | NONE',
    keywords: ['CURVE', 'NONE'],
    summary: 'Draws the curve, with or without the diagonal.',
  },
  PRINT: { keywords: ['SE', 'COORDINATES'], summary: "Adds the area's standard error, or the points of the curve." },
  CRITERIA: {
    usage: '[CUTOFF(INCLUDE | EXCLUDE)] [TESTPOS(LARGE | SMALL)] [CI(percent)] [DISTRIBUTION(FREE | NEGEXPO)]',
    keywords: ['CUTOFF', 'TESTPOS', 'CI', 'DISTRIBUTION'],
    summary: 'Which results count as positive, and how the confidence interval is found.',
  },
  MISSING: { keywords: ['EXCLUDE', 'INCLUDE'], summary: 'Whether user-missing values count.' },
} as const satisfies Subcommands;

/** More points than this cannot be told apart in a chart. */
const MAX_DRAWN_POINTS = 4000;

interface Options {
  readonly variables: readonly Variable[];
  readonly state: Variable;
  readonly positive: Value;
  plot: boolean;
  reference: boolean;
  printErrors: boolean;
  printCoordinates: boolean;
  includesCut: boolean;
  largeIsPositive: boolean;
  confidence: number;
  exponential: boolean;
  includeUserMissing: boolean;
}

interface Result {
  /** Indexed by state: 0 is negative and 1 positive. */
  readonly counts: readonly number[];
  readonly weights: readonly number[];
  readonly curves: readonly RocCurve[];
}

function parseRoc(cursor: Cursor, { dictionary }: ProcedureContext): Options {
  const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
  cursor.expect('BY');
  const state = parseVariable(cursor, dictionary);
  const positive = cursor.parenthesized(() => parseValueFor(cursor, state, dictionary.encoding));
  const options: Options = {
    ...{ variables, state, positive, plot: true, reference: false, printErrors: false, printCoordinates: false },
    ...{ includesCut: true, largeIsPositive: true, confidence: 95, exponential: false, includeUserMissing: false },
  };
  const choose = (yes: string, no: string): boolean => cursor.parenthesized(() => cursor.keyword([yes, no])) === yes;
  parseSubcommands(cursor, SUBCOMMANDS, {
    PLOT({ keyword }) {
      options.plot = keyword() === 'CURVE';
      options.reference = cursor.is('(');
      if (options.reference) cursor.parenthesized(() => cursor.expect('REFERENCE'));
    },
    PRINT({ matchKeyword }) {
      for (let keyword; (keyword = matchKeyword());)
        options[keyword === 'SE' ? 'printErrors' : 'printCoordinates'] = true;
    },
    CRITERIA({ matchKeyword }) {
      for (let keyword; (keyword = matchKeyword());) {
        if (keyword === 'CUTOFF') options.includesCut = choose('INCLUDE', 'EXCLUDE');
        else if (keyword === 'TESTPOS') options.largeIsPositive = choose('LARGE', 'SMALL');
        else if (keyword === 'DISTRIBUTION') options.exponential = choose('NEGEXPO', 'FREE');
        else options.confidence = cursor.parenthesized(() => cursor.number({ above: 0, below: 100 }));
      }
    },
    MISSING: ({ keyword }) => (options.includeUserMissing = keyword() === 'INCLUDE'),
  });
  return options;
}

function computeRoc(cases: Cases, options: Options, context: ProcedureContext): Result {
  const factor = cases.factor(options.state, options);
  const batch = cases.collect([factor, ...options.variables], { ...options, listwise: true });
  const [codes, ...scores] = batch.columns;
  const positive = factor.levels.indexOf(options.positive);
  const states = codes.map((code) => Number(code === positive));
  const [counts, weights] = [
    [0, 0],
    [0, 0],
  ];
  for (let i = 0; i < states.length; i++) {
    counts[states[i]]++;
    weights[states[i]] += batch.weights[i];
  }
  if (counts.includes(0)) {
    const lacking = counts[1] ? 'negative' : 'positive';
    context.warn(`There is no curve, because no valid case has a ${lacking} state of "${options.state.name}".`);
    return { counts, weights, curves: [] };
  }
  const curves = scores.map((own) =>
    rocCurve(options.largeIsPositive ? own : own.map((score) => -score), states, batch.weights),
  );
  return { counts, weights, curves };
}

function caseTable({ counts, weights }: Result, { state }: Options, context: ProcedureContext): PivotTable {
  const table = context.table('Case Summary');
  const column = table
    .columns('Valid N (listwise)', { showName: true })
    .addAll({ count: ['Unweighted', 'integer'], weight: 'Weighted' });
  const rows = table.rows(variableCell(state), { showName: true });
  for (const code of [1, 0]) {
    const row = rows.add(code ? 'Positive' : 'Negative');
    table.put([row, column.count], counts[code]);
    table.put([row, column.weight], weights[code]);
  }
  return table.build();
}

function areaTable({ curves }: Result, options: Options, context: ProcedureContext): PivotTable {
  const table = context.table('Area Under the Curve');
  const [columns, rows] = [table.columns('Statistics'), table.rows('Variable under test', { showName: true })];
  const column = columns.addAll({
    area: 'Area',
    error: 'Std. Error',
    significance: ['Asymptotic Sig.', 'significance'],
  });
  const bound = columns
    .group(`Asymp. ${options.confidence}% Confidence Interval`)
    .addAll({ lower: 'Lower Bound', upper: 'Upper Bound' });
  const z = normalQuantile(0.5 + options.confidence / 200);
  curves.forEach(({ area, freeError, exponentialError, significance }, i) => {
    const row = rows.add(variableCell(options.variables[i]));
    table.put([row, column.area], area);
    if (!options.printErrors) return;
    const error = options.exponential ? exponentialError : freeError;
    table.putOrExplain([row, column.error], error, 'The cases of one state weigh less than one case.');
    table.put([row, column.significance], significance);
    table.put([row, bound.lower], Math.max(0, area - z * error));
    table.put([row, bound.upper], Math.min(1, area + z * error));
  });
  return table.build();
}

function coordinateTable({ curves }: Result, options: Options, context: ProcedureContext): PivotTable {
  const { variables, largeIsPositive, includesCut } = options;
  const table = context.table('Coordinates of the Curve');
  const column = table.columns('Statistics').addAll({
    cut: `Positive if ${largeIsPositive ? 'greater' : 'less'} than${includesCut ? ' or equal to' : ''}`,
    sensitivity: 'Sensitivity',
    falsePositiveRate: '1 - Specificity',
  });
  const tests = table.rows('Test variable', { showName: true });
  const points = table.rows('Coordinates', { hideLabels: true });
  const longest = Math.max(...curves.map(({ cuts }) => cuts.length));
  const rows = Array.from({ length: longest }, (_, i) => points.add(`${i + 1}`));
  curves.forEach(({ cuts, sensitivity, falsePositiveRate }, v) => {
    const test = tests.add(variableCell(variables[v]));
    cuts.forEach((cut, i) => {
      const row = rows[largeIsPositive ? i : cuts.length - 1 - i];
      table.put([test, row, column.cut], cutPointCell(variables[v], largeIsPositive ? cut : 0 - cut));
      table.put([test, row, column.sensitivity], sensitivity[i]);
      table.put([test, row, column.falsePositiveRate], falsePositiveRate[i]);
    });
  });
  return table.build();
}

/** The points of a curve from the origin on, without those that lie next to the last one kept. */
function drawnPoints({ sensitivity, falsePositiveRate }: RocCurve): { x: number[]; y: number[] } {
  const [x, y] = [[0], [0]];
  for (let i = sensitivity.length - 2; i >= 0; i--) {
    const next = Math.max(0, i - 1);
    const reach = sensitivity[next] + falsePositiveRate[next] - x[x.length - 1] - y[y.length - 1];
    if (i && reach < 4 / MAX_DRAWN_POINTS) continue;
    x.push(falsePositiveRate[i]);
    y.push(sensitivity[i]);
  }
  return { x, y };
}

function rocChart({ curves }: Result, { variables, reference }: Options, context: ProcedureContext): XyChart {
  return {
    kind: 'chart',
    type: 'xy',
    title: 'ROC Curve',
    x: { label: '1 - Specificity', min: 0, max: 1 },
    y: { label: 'Sensitivity', min: 0, max: 1 },
    legendTitle: 'Source of the Curve',
    series: curves.map((curve, i) => ({
      name: cellText(variableCell(variables[i]), context.settings),
      draw: 'line',
      ...drawnPoints(curve),
    })),
    lines: reference ? [{ intercept: 0, slope: 1 }] : [],
  };
}

function* presentRoc(result: Result, options: Options, context: ProcedureContext): Iterable<OutputItem> {
  yield caseTable(result, options, context);
  if (!result.curves.length) return;
  if (options.plot) yield rocChart(result, options, context);
  yield areaTable(result, options, context);
  if (options.printCoordinates) yield coordinateTable(result, options, context);
}

export const roc = procedure({
  name: 'ROC',
  summary: 'Shows how well scores tell two states apart: the ROC curve and the area under it.',
  usage: 'var_list BY state_variable (positive_value)',
  subcommands: SUBCOMMANDS,
  example: 'ROC score BY ill (1) /PLOT=CURVE(REFERENCE) /PRINT=SE.',
  parse: parseRoc,
  compute: computeRoc,
  present: presentRoc,
});
