// Summaries of variables within each combination of some factors' categories, from one scan of the cases.
import { compareCodes } from '../../../numerics/lists';
import { GroupedMoments } from '../../../numerics/moments';
import { valueCell, variableCell } from '../../../output/cell';
import type { Leaf, TableBuilder } from '../../../output/table-builder';
import type { Batch, Cases, Input, ScanOptions } from '../../../runtime/cases/cases';
import { Factor } from '../../../runtime/cases/factor';
import type { Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import { CellIndex, CellWeights, groupBy } from './cell-index';
import { Summary, type Sample } from './summary';

/** The code of a factor in a group that takes in all its categories. */
const ALL_LEVELS = -1;

export interface Group {
  /** Its category of each factor. */
  readonly codes: readonly number[];
  /** Of all its cases, valid or not. */
  readonly weight: number;
  /** One for each dependent variable. */
  readonly summaries: readonly Summary[];
}

export interface BreakdownOptions extends ScanOptions {
  /** Whether summaries keep their cases, as medians and plots need. */
  readonly keepCases?: boolean;
}

/** The categories of a variable, and with `reportMissing` its missing values too. */
export function factorOf(
  cases: Cases,
  variable: Variable,
  options: ScanOptions & { readonly reportMissing?: boolean },
): Factor {
  return options.reportMissing
    ? new Factor(variable, Array.from(cases.tally(variable).values))
    : cases.factor(variable, options);
}

function blankIncomplete(columns: readonly Float64Array[]): void {
  const [first, ...others] = columns;
  for (const column of others) for (let i = 0; i < first.length; i++) if (column[i] !== column[i]) first[i] = NaN;
  for (const column of others) for (let i = 0; i < first.length; i++) if (first[i] !== first[i]) column[i] = NaN;
}

/** Deals the valid values of a column out to their cells. */
function samplesByCell(
  values: Float64Array,
  cells: Float64Array,
  { length, weights, rows }: Batch,
  cellCount: number,
): Sample[] {
  const next = new Uint32Array(cellCount + 1);
  for (let i = 0; i < length; i++) if (values[i] === values[i] && cells[i] === cells[i]) next[(cells[i] | 0) + 1]++;
  for (let cell = 1; cell <= cellCount; cell++) next[cell] += next[cell - 1];
  const starts = next.slice();
  const size = starts[cellCount];
  const all = { values: new Float64Array(size), weights: new Float64Array(size), rows: new Uint32Array(size) };
  for (let i = 0; i < length; i++) {
    if (values[i] !== values[i] || cells[i] !== cells[i]) continue;
    const to = next[cells[i] | 0]++;
    all.values[to] = values[i];
    all.weights[to] = weights[i];
    all.rows[to] = rows[i];
  }
  return Array.from({ length: cellCount }, (_, cell) => {
    const [from, to] = [starts[cell], starts[cell + 1]];
    return {
      values: all.values.subarray(from, to),
      weights: all.weights.subarray(from, to),
      rows: all.rows.subarray(from, to),
    };
  });
}

/**
 * The groups that have cases, in ascending order; without factors, always one. With `listwise`, a case that lacks one
 * dependent variable counts as missing for all, so their samples line up.
 */
export function breakDown(
  cases: Cases,
  dependents: readonly Input[],
  factors: readonly Factor[],
  { includeUserMissing, listwise, keepCases }: BreakdownOptions,
): Group[] {
  const index = new CellIndex(factors);
  if (!factors.length) index.encode([], 1);
  const weights = new CellWeights();
  const moments = dependents.map(() => new GroupedMoments(index.cells.length));
  let samples: Sample[][] | undefined;
  const visit = (batch: Batch): void => {
    const cells = index.encode(batch.columns, batch.length);
    const columns = batch.columns.slice(factors.length);
    const cellCount = index.cells.length;
    if (listwise) blankIncomplete(columns);
    weights.add(cells, batch.weights, cellCount);
    columns.forEach((values, i) => moments[i].growTo(cellCount).add(values, cells, batch.weights));
    if (keepCases) samples = columns.map((values) => samplesByCell(values, cells, batch, cellCount));
  };
  const inputs = [...factors, ...dependents];
  if (keepCases) visit(cases.collect(inputs, { includeUserMissing }));
  else cases.scan(inputs, { includeUserMissing }, visit);
  return index.cells
    .map((codes, cell) => ({
      codes,
      weight: weights.totals[cell] ?? 0,
      summaries: moments.map(({ groups }, i) => new Summary(groups[cell], samples && [samples[i][cell]])),
    }))
    .sort((a, b) => compareCodes(a.codes, b.codes));
}

/** Merges the groups over the factors that are not kept. */
export function marginOf(groups: readonly Group[], isKept: (factor: number) => boolean): Group[] {
  const codesOf = ({ codes }: Group): number[] => codes.map((code, k) => (isKept(k) ? code : ALL_LEVELS));
  return groupBy(groups, codesOf)
    .map((members) => ({
      codes: codesOf(members[0]),
      weight: members.reduce((sum, member) => sum + member.weight, 0),
      summaries: members[0].summaries.map((_, i) => Summary.merge(members.map((member) => member.summaries[i]))),
    }))
    .sort((a, b) => compareCodes(a.codes, b.codes));
}

export function valuesOf(factors: readonly Factor[], codes: readonly number[]): Value[] {
  return factors.map(({ levels }, k) => levels[codes[k]]);
}

/** Gives a table a row dimension for each factor, and returns what finds a group's place in them. */
export function addFactorRows(table: TableBuilder, factors: readonly Factor[]): (codes: readonly number[]) => Leaf[] {
  const dimensions = factors.map(({ variable, levels }) => {
    const rows = table.rows(variableCell(variable), { showName: true });
    return { leaves: levels.map((level) => rows.add(valueCell(variable, level))), total: rows.add('Total') };
  });
  return (codes) => dimensions.map(({ leaves, total }, k) => (codes[k] === ALL_LEVELS ? total : leaves[codes[k]]));
}
