// Whether groups differ in spread, and which power of the data would even that out (Tukey 1977).
import { LEVENE_BASES, leveneTests, type LeveneBasis } from '../../../numerics/levene';
import { Distribution } from '../../../numerics/percentiles';
import { variableCell } from '../../../output/cell';
import type { XyChart } from '../../../output/chart';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import { tallyNumbers } from '../../../runtime/cases/tally';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Variable } from '../../../values/variable';
import { fitLine } from '../describe/fit-line';
import { variableText } from '../describe/labels';
import type { Analysis } from './analysis';
import type { ExamineOptions } from './options';

interface Subject {
  readonly variable: Variable;
  readonly groups: readonly Distribution[];
}

/** Undefined if some value has no such power. */
function raised({ values, weights }: Distribution, power: number): Distribution | undefined {
  const powers = values.map((value) => (power ? value ** power : Math.log(value)));
  return powers.every(Number.isFinite) ? new Distribution(tallyNumbers(powers, weights)) : undefined;
}

function homogeneityTable(subjects: readonly Subject[], context: ProcedureContext): PivotTable {
  const table = context.table('Test of Homogeneity of Variance');
  const column = table.columns('Statistics').addAll({
    f: 'Levene Statistic',
    df1: ['df1', 'integer'],
    df2: 'df2',
    significance: ['Sig.', 'significance'],
  });
  const variables = table.rows('Dependent Variables');
  const bases = table.rows('Centre').addAll(LEVENE_BASES);
  for (const { variable, groups } of subjects) {
    const row = variables.add(variableCell(variable));
    for (const [basis, test] of Object.entries(leveneTests(groups))) {
      for (const key of ['f', 'df1', 'df2', 'significance'] as const) {
        const reason = 'The test needs two groups, and distances from the centre that vary within a group.';
        table.putOrExplain([row, bases[basis as LeveneBasis], column[key]], test[key], reason);
      }
    }
  }
  return table.build();
}

function* spreadPlot(
  { variable, groups }: Subject,
  factors: string,
  { power, method }: ExamineOptions,
  context: ProcedureContext,
): Generator<XyChart> {
  const estimating = power === undefined;
  const points = groups
    .map((group) => [group.percentile(0.5, method), group.percentile(0.75, method) - group.percentile(0.25, method)])
    .map((point) => (estimating ? point.map(Math.log) : point))
    .filter((point) => point.every(Number.isFinite));
  if (points.length < groups.length) {
    context.warn(
      `The spread-versus-level plot of "${variable.name}" leaves out groups whose median or spread is not positive.`,
    );
  }
  if (!points.length) return;
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
  const line = fitLine(x, y);
  const notes = [
    !estimating && (power ? `The data are raised to the power ${power}.` : 'The data are natural logarithms.'),
    line && `Slope = ${line.slope.toFixed(3)}.`,
    line && estimating && `Power for transformation = ${(1 - line.slope).toFixed(3)}.`,
  ];
  const name = variableText(variable, context);
  yield {
    kind: 'chart',
    type: 'xy',
    title: `Spread vs. Level Plot of ${name} by ${factors}`,
    footnote: notes.filter(Boolean).join(' '),
    x: { label: estimating ? 'Level (log of median)' : 'Level (median)' },
    y: { label: estimating ? 'Spread (log of interquartile range)' : 'Spread (interquartile range)' },
    series: [{ name, x, y, draw: 'points' }],
  };
}

export function* spreadAndLevel(
  { factors, groups }: Analysis,
  options: ExamineOptions,
  context: ProcedureContext,
): Generator<OutputItem> {
  const { power = 1 } = options;
  const subjects = options.dependents.flatMap((variable, i) => {
    const filled = groups.map(({ summaries }) => summaries[i].distribution).filter(({ total }) => total);
    const transformed = power === 1 ? filled : filled.flatMap((group) => raised(group, power) ?? []);
    if (transformed.length === filled.length) return [{ variable, groups: transformed }];
    context.warn(
      `SPREADLEVEL(${power}) cannot transform "${variable.name}", because some of its values are not positive.`,
    );
    return [];
  });
  if (subjects.length) yield homogeneityTable(subjects, context);
  const names = factors.map(({ variable }) => variableText(variable, context)).join(', ');
  for (const subject of subjects) yield* spreadPlot(subject, names, options, context);
}
