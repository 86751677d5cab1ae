// Counts the cells of all the tables of a command in one scan.
import { ContingencyTable } from '../../../numerics/contingency/table';
import { compareCodes } from '../../../numerics/lists';
import type { Cases } from '../../../runtime/cases/cases';
import { Factor } from '../../../runtime/cases/factor';
import { isUserMissing } from '../../../values/missing';
import { UserError } from '../../../values/user-error';
import type { Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import { integersIn } from '../describe/by-lists';
import { CellIndex, CellWeights, groupBy } from '../describe/cell-index';
import type { CrosstabsOptions } from './options';

const MAX_CELLS = 2_000_000;

/** A two-way table, and the codes of its rows and columns in their factors. */
export interface Grid {
  readonly rowCodes: readonly number[];
  readonly columnCodes: readonly number[];
  readonly table: ContingencyTable;
}

export interface Layer {
  /** Its category of each layer factor, from the outermost. */
  readonly codes: readonly number[];
  /** What the crosstabulation shows, which may include empty categories and reported missing values. */
  readonly shown: Grid;
  /** The valid rows and columns that have cases: what statistics are computed from. */
  readonly valid: Grid;
}

export interface Crosstab {
  readonly variables: readonly Variable[];
  readonly rows: Factor;
  readonly columns: Factor;
  /** From the outermost. */
  readonly layerFactors: readonly Factor[];
  readonly layers: readonly Layer[];
  readonly validWeight: number;
  readonly missingWeight: number;
}

interface CountedCell {
  readonly codes: readonly number[];
  readonly weight: number;
  readonly isValid: boolean;
}

/** Fractional weights that add up to a half or a whole may fall short of it by a rounding error. */
function roundWeight(weight: number, truncate: boolean): number {
  return Math.floor(weight * (1 + 1e-13) + (truncate ? 0 : 0.5));
}

function factorFor(cases: Cases, variable: Variable, { ranges, missing }: CrosstabsOptions): Factor {
  const range = ranges.get(variable);
  if (!range) return cases.factor(variable, { includeUserMissing: missing !== 'TABLE' });
  const isKept = (value: number): boolean => missing !== 'TABLE' || !isUserMissing(variable.missing, value);
  return new Factor(variable, integersIn(range).filter(isKept));
}

/** Whether a category is a user-missing value that is shown but not analysed. */
export function isReported({ variable, levels }: Factor, code: number, { missing }: CrosstabsOptions): boolean {
  return missing === 'REPORT' && isUserMissing(variable.missing, levels[code]);
}

export function levelsOf({ levels }: Factor, codes: readonly number[]): Value[] {
  return codes.map((code) => levels[code]);
}

/** Turns values into a factor's codes, after dropping any fraction. */
function encodeIntegers(values: Float64Array, factor: Factor): void {
  for (let i = 0; i < values.length; i++) values[i] = Math.trunc(values[i]);
  factor.encode(values, values.length, values);
}

/** The first two codes of each cell are its row and column. */
function gridOf(cells: readonly CountedCell[], allCodes?: readonly (readonly number[])[]): Grid {
  const [rowCodes, columnCodes] =
    allCodes ?? [0, 1].map((k) => [...new Set(cells.map(({ codes }) => codes[k]))].sort((a, b) => a - b));
  if (rowCodes.length * columnCodes.length > MAX_CELLS) throw tooLarge();
  const [rowOf, columnOf] = [rowCodes, columnCodes].map((codes) => new Map(codes.map((code, i) => [code, i])));
  const counts = new Float64Array(rowCodes.length * columnCodes.length);
  for (const { codes, weight } of cells)
    counts[rowOf.get(codes[0])! * columnCodes.length + columnOf.get(codes[1])!] = weight;
  return { rowCodes, columnCodes, table: new ContingencyTable(rowCodes.length, columnCodes.length, counts) };
}

function tooLarge(): UserError {
  return new UserError(`A table would have more than ${MAX_CELLS} cells. Use RECODE to group the values first.`);
}

function crosstabOf(
  factors: readonly Factor[],
  index: CellIndex,
  weights: CellWeights,
  options: CrosstabsOptions,
): Crosstab {
  const settle = (weight: number): number =>
    options.rounding === 'CELL' ? roundWeight(weight, options.truncate) : weight;
  const cells = index.cells
    .map((codes, cell) => ({
      codes,
      weight: settle(weights.totals[cell]),
      isValid: !codes.some((code, k) => isReported(factors[k], code, options)),
    }))
    .filter(({ weight }) => weight > 0);
  const [rows, columns] = factors;
  const allCodes = options.ranges.size ? [rows, columns].map(({ levels }) => [...levels.keys()]) : undefined;
  const layerCodes = ({ codes }: CountedCell): number[] => codes.slice(2).reverse();
  let size = 0;
  const layers = groupBy(cells, layerCodes).map((members) => {
    const shown = gridOf(members, allCodes);
    if ((size += shown.table.counts.length) > MAX_CELLS) throw tooLarge();
    return { codes: layerCodes(members[0]), shown, valid: gridOf(members.filter(({ isValid }) => isValid)) };
  });
  const weightOf = (valid: boolean): number =>
    cells.reduce((sum, cell) => sum + (cell.isValid === valid ? cell.weight : 0), 0);
  return {
    variables: factors.map(({ variable }) => variable),
    ...{ rows, columns, layerFactors: factors.slice(2).reverse() },
    layers: layers.sort((a, b) => compareCodes(a.codes, b.codes)),
    validWeight: weightOf(true),
    missingWeight: settle(weights.outside) + weightOf(false),
  };
}

export function countTables(cases: Cases, options: CrosstabsOptions): Crosstab[] {
  const { tables, ranges, rounding, truncate, missing } = options;
  const variables = [...new Set(tables.flat())];
  const factors = variables.map((variable) => factorFor(cases, variable, options));
  const counters = tables.map((table) => {
    const places = table.map((variable) => variables.indexOf(variable));
    const own = places.map((place) => factors[place]);
    return { places, own, index: new CellIndex(own), weights: new CellWeights() };
  });
  cases.scan(ranges.size ? variables : factors, { includeUserMissing: missing !== 'TABLE' }, (batch) => {
    if (ranges.size) factors.forEach((factor, i) => encodeIntegers(batch.columns[i], factor));
    if (rounding === 'CASE')
      for (let i = 0; i < batch.length; i++) batch.weights[i] = roundWeight(batch.weights[i], truncate);
    for (const { places, index, weights } of counters) {
      const cells = index.encode(
        places.map((place) => batch.columns[place]),
        batch.length,
      );
      if (index.cells.length > MAX_CELLS) throw tooLarge();
      weights.add(cells, batch.weights, index.cells.length);
    }
  });
  return counters.map(({ own, index, weights }) => crosstabOf(own, index, weights, options));
}
