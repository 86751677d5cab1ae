// The post hoc tests of ONEWAY and GLM: their keywords, and their tables.
import { harmonicSize, homogeneousSubsets, type RangeMethod } from '../../../numerics/means/homogeneous-subsets';
import { meanSquare, type SumOfSquares } from '../../../numerics/means/inference';
import {
  compareMeans,
  compareWithControl,
  type Comparison,
  type ControlMethod,
  type PairwiseMethod,
} from '../../../numerics/means/post-hoc';
import type { Moments } from '../../../numerics/moments';
import { valueCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import type { Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import { variableText } from '../describe/labels';
import { addInterval, ModelTable, plainNumber, type Form } from './model-table';

export type PostHocMethod = PairwiseMethod | ControlMethod | RangeMethod;

const NAMES: Record<PostHocMethod, string> = {
  LSD: 'LSD',
  TUKEY: 'Tukey HSD',
  BONFERRONI: 'Bonferroni',
  SCHEFFE: 'Scheffé',
  SIDAK: 'Šidák',
  GH: 'Games-Howell',
  SNK: 'Student-Newman-Keuls',
  BTUKEY: 'Tukey B',
  DUNCAN: 'Duncan',
  GT2: 'Hochberg',
  GABRIEL: 'Gabriel',
  FREGW: 'Ryan-Einot-Gabriel-Welsch F',
  QREGW: 'Ryan-Einot-Gabriel-Welsch Range',
  T2: 'Tamhane',
  T3: 'Dunnett T3',
  C: 'Dunnett C',
  DUNNETT: 'Dunnett t (2-sided)',
  DUNNETTL: 'Dunnett t (<control)',
  DUNNETTR: 'Dunnett t (>control)',
};

export const POST_HOC_METHODS = Object.keys(NAMES) as PostHocMethod[];
export const PSPP_POST_HOC_METHODS: readonly PostHocMethod[] = ['LSD', 'TUKEY', 'BONFERRONI', 'SCHEFFE', 'SIDAK', 'GH'];
const RANGE_ONLY: readonly PostHocMethod[] = ['SNK', 'BTUKEY', 'DUNCAN', 'FREGW', 'QREGW'];
const WITH_SUBSETS: readonly PostHocMethod[] = [...RANGE_ONLY, 'TUKEY', 'SCHEFFE', 'GT2', 'GABRIEL'];
/** The number of pairs grows with the square of this. */
export const MAX_COMPARED_GROUPS = 100;

export interface PostHocTest {
  readonly method: PostHocMethod;
  /** The position of Dunnett's control group, from 1. The last unless given. */
  readonly control?: number;
}

const isControlMethod = (method: PostHocMethod): method is ControlMethod => method.startsWith('DUNNETT');

/** Adds the test that the next keyword names. */
export function parsePostHocTest(cursor: Cursor, tests: PostHocTest[], context: ProcedureContext): void {
  const method = cursor.keyword([...POST_HOC_METHODS, 'WALLER']);
  if (method === 'WALLER') {
    if (cursor.is('(')) cursor.parenthesized(() => cursor.number());
    context.warn('The Waller-Duncan test is not available and was left out.');
  } else if (isControlMethod(method) && cursor.is('(')) {
    tests.push({ method, control: cursor.parenthesized(() => cursor.integer({ min: 1 })) });
  } else if (!tests.some((test) => test.method === method)) tests.push({ method });
  cursor.match(',');
}

export interface PostHocRequest {
  readonly tests: readonly PostHocTest[];
  readonly alpha: number;
  readonly form: Form;
  /** What was measured, for the title or caption. */
  readonly subject: string;
  readonly factor: Variable;
  readonly levels: readonly Value[];
  readonly groups: readonly Moments[];
  readonly error: SumOfSquares;
}

type ComparisonColumns = Record<'value' | 'standardError' | 'significance' | 'lower' | 'upper', Leaf>;

export function addComparisonColumns(
  table: ModelTable,
  alpha: number,
  form: Form,
  interval?: string,
): ComparisonColumns {
  const statistics = table.columns('Statistics');
  return {
    ...statistics.addAll({
      value: form === 'spss' ? 'Mean Difference (I-J)' : 'Mean Difference (I - J)',
      standardError: 'Std. Error',
      significance: ['Sig.', 'significance'],
    }),
    ...addInterval(statistics, 1 - alpha, interval),
  };
}

/** Sets one comparison, marking a significant difference. */
export function putComparison(
  table: ModelTable,
  at: readonly Leaf[],
  { value, ...columns }: ComparisonColumns,
  comparison: Comparison,
  alpha?: number,
): void {
  const isSignificant = alpha && ((comparison.lower ?? 0) > 0 || (comparison.upper ?? 0) < 0);
  const mark = isSignificant ? `The mean difference is significant at the ${plainNumber(alpha)} level.` : undefined;
  table.putNumber([...at, value], comparison.value, mark);
  table.putAll(at, columns, comparison);
}

function comparisonsTable(
  request: PostHocRequest,
  tests: readonly PostHocTest[],
  context: ProcedureContext,
): PivotTable {
  const { alpha, form, subject, factor, levels, groups, error } = request;
  const isSpss = form === 'spss';
  const table = new ModelTable(context, isSpss ? 'Multiple Comparisons' : `Multiple Comparisons (${subject})`, form);
  if (isSpss) table.caption = `Dependent Variable: ${subject}`;
  const columns = addComparisonColumns(table, alpha, form);
  const methods = table.rows('Test');
  const [firsts, seconds] = ['I', 'J'].map((letter) => {
    const side = table.rows(`(${letter}) ${isSpss ? variableText(factor, context) : 'Family'}`, { showName: true });
    return levels.map((level) => side.add(valueCell(factor, level)));
  });
  for (const { method, control = groups.length } of tests) {
    if (control > groups.length) {
      context.warn(`Dunnett's test was left out: there is no group number ${control} among ${groups.length} groups.`);
      continue;
    }
    const row = methods.add(NAMES[method]);
    const comparisons = isControlMethod(method)
      ? compareWithControl(method, groups, control - 1, error, alpha)
      : compareMeans(method as PairwiseMethod, groups, error, alpha);
    for (const found of comparisons)
      putComparison(
        table,
        [row, firsts[found.first], seconds[found.second]],
        columns,
        found,
        isSpss ? alpha : undefined,
      );
  }
  return table.build();
}

function subsetsTable(request: PostHocRequest, tests: readonly PostHocTest[], context: ProcedureContext): PivotTable {
  const { alpha, subject, factor, levels, error } = request;
  const order = levels.map((_, i) => i).sort((a, b) => request.groups[a].meanMinus(request.groups[b]));
  const groups = order.map((i) => request.groups[i]);
  const table = new ModelTable(context, 'Homogeneous Subsets');
  table.caption = `Dependent Variable: ${subject}. Each column shows the means of groups that do not differ significantly.`;
  const statistics = table.columns('Statistics');
  const size = statistics.add('N', 'count');
  const subsetGroup = statistics.group(`Subset for alpha = ${plainNumber(alpha)}`);
  const subsetLeaves: Leaf[] = [];
  const methods = table.rows('Test');
  const categories = table.rows(variableText(factor, context), { showName: true });
  const rows = order.map((i) => categories.add(valueCell(factor, levels[i])));
  const significanceRow = categories.add('Sig.', 'significance');
  const isUnequal = groups.some((group) => group.weight !== groups[0].weight);
  const harmonicNote = `The groups differ in size, so their harmonic mean size, ${plainNumber(harmonicSize(groups), 5)}, is used. The error rate is then approximate.`;
  for (const { method } of tests) {
    const footnotes = isUnequal && !method.endsWith('REGW') ? [table.footnote(harmonicNote)] : undefined;
    const test = methods.add({ type: 'text', text: NAMES[method], footnotes });
    groups.forEach((group, i) => table.putNumber([test, rows[i], size], group.weight));
    homogeneousSubsets(method as RangeMethod, groups, error, alpha).forEach(({ from, to, significance }, index) => {
      const column = (subsetLeaves[index] ??= subsetGroup.add(`${index + 1}`));
      for (let i = from; i <= to; i++) table.putNumber([test, rows[i], column], groups[i].mean);
      if (significance !== undefined) table.putNumber([test, significanceRow, column], significance);
    });
  }
  return table.build();
}

export function* postHocTables(all: PostHocRequest, context: ProcedureContext): Iterable<PivotTable> {
  if (!all.tests.length) return;
  const isUsed = (_: unknown, i: number): boolean => all.groups[i].weight > 0;
  const request = { ...all, levels: all.levels.filter(isUsed), groups: all.groups.filter(isUsed) };
  const { tests, form, subject, groups, error } = request;
  if (groups.length < 2 || groups.length > MAX_COMPARED_GROUPS) {
    context.warn(
      `Post hoc tests need 2 to ${MAX_COMPARED_GROUPS} groups with cases, but ${subject} has ${groups.length}.`,
    );
    return;
  }
  const pairwise = tests.filter(({ method }) => !RANGE_ONLY.includes(method));
  if (pairwise.length) yield comparisonsTable(request, pairwise, context);
  const ranges = tests.filter(({ method }) => form === 'spss' && WITH_SUBSETS.includes(method));
  if (!ranges.length) return;
  if (meanSquare(error) > 0) yield subsetsTable(request, ranges, context);
  else context.warn(`There are no homogeneous subsets for ${subject}, because it does not vary within the groups.`);
}
