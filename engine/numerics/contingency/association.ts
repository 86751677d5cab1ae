// Measures of association in a table whose rows and columns all have cases. Most are a ratio of two functions of the
// counts, so their standard errors follow from the derivatives of those two by the delta method (Goodman and Kruskal
// 1972). The error under independence, which the test uses, is that of the numerator alone (Brown and Benedetti 1977).
import { chiSquareSf } from '../distributions/chi-square';
import { normalTwoTailed } from '../distributions/normal';
import { tTwoTailed } from '../distributions/t';
import { momentsOf } from '../moments';
import { midranks } from '../ranks';
import { ContingencyTable } from './table';
import { independenceDf, likelihoodRatio, pearsonChiSquare } from './tests';

export interface Measure {
  readonly value: number;
  /** Not assuming independence. */
  readonly error?: number;
  readonly t?: number;
  readonly significance?: number;
}

/** A measure with the rows dependent, with the columns dependent, and with neither. */
export interface DirectedMeasures {
  readonly symmetric?: Measure;
  readonly rows?: Measure;
  readonly columns?: Measure;
}

/** A function of the counts, and its derivative by the count of each cell. */
interface Term {
  readonly value: number;
  readonly slope: (row: number, column: number) => number;
}

const squares = (totals: Float64Array): number => totals.reduce((sum, total) => sum + total * total, 0);
const flipped = ({ value, slope }: Term): Term => ({ value, slope: (i, j) => slope(j, i) });
const mean = (a: Term, b: Term): Term => ({
  value: (a.value + b.value) / 2,
  slope: (i, j) => (a.slope(i, j) + b.slope(i, j)) / 2,
});

/** Measures and their errors are of the order of 1, so anything this small is rounding error. */
function cleared(value: number): number {
  return Math.abs(value) < 1e-14 ? 0 : value;
}

function ratio(table: ContingencyTable, top: Term, bottom: Term): Required<Measure> {
  const value = cleared(top.value / bottom.value);
  const errorOf = (influence: Term['slope']): number =>
    cleared(Math.sqrt(table.sum((i, j) => influence(i, j) ** 2)) / bottom.value);
  const centre = table.sum(top.slope) / table.total;
  const t = value / (errorOf((i, j) => top.slope(i, j) - centre) || NaN);
  return {
    value,
    error: errorOf((i, j) => top.slope(i, j) - value * bottom.slope(i, j)),
    t,
    significance: normalTwoTailed(t),
  };
}

/** All three forms, from the numerator and denominator of the one with the columns dependent. */
function directed(
  table: ContingencyTable,
  termsOf: (table: ContingencyTable) => [Term, Term],
): Required<DirectedMeasures> {
  const [top, bottom] = termsOf(table);
  const [rowTop, rowBottom] = termsOf(table.transposed()).map(flipped);
  return {
    symmetric: ratio(table, mean(top, rowTop), mean(bottom, rowBottom)),
    rows: ratio(table, rowTop, rowBottom),
    columns: ratio(table, top, bottom),
  };
}

/** In a 2 × 2 table, phi has the sign of the correlation. */
export function chiSquareMeasures(table: ContingencyTable): Record<'phi' | 'cramersV' | 'contingency', Measure> {
  const { chiSquare, significance } = pearsonChiSquare(table);
  const { total, rows, columns, counts } = table;
  const sign = table.isTwoByTwo && chiSquare && counts[0] * counts[3] < counts[1] * counts[2] ? -1 : 1;
  return {
    phi: { value: sign * Math.sqrt(chiSquare / total), significance },
    cramersV: { value: Math.sqrt(chiSquare / total / (Math.min(rows, columns) - 1)), significance },
    contingency: { value: Math.sqrt(chiSquare / (chiSquare + total)), significance },
  };
}

function firstLargest(values: Float64Array): number {
  return values.reduce((best, value, i) => (value > values[best] * (1 + 1e-12) ? i : best), 0);
}

export function lambda(table: ContingencyTable): DirectedMeasures {
  return directed(table, (view) => {
    const { counts, columns, columnTotals, rowTotals, total } = view;
    const overall = firstLargest(columnTotals);
    const inRow = Array.from(rowTotals, (_, i) => firstLargest(counts.subarray(i * columns, (i + 1) * columns)));
    const gain = (i: number, j: number): number => Number(j === inRow[i]) - Number(j === overall);
    return [
      { value: view.sum(gain), slope: gain },
      { value: total - columnTotals[overall], slope: (_, j) => Number(j !== overall) },
    ];
  });
}

/** Its test is Light and Margolin's (1971). */
export function goodmanKruskalTau(table: ContingencyTable): DirectedMeasures {
  const { rows, columns } = directed(table, (view) => {
    const { counts, columns: width, columnTotals, rowTotals, total } = view;
    const purity = rowTotals.map((rowTotal, i) => squares(counts.subarray(i * width, (i + 1) * width)) / rowTotal ** 2);
    const correct = purity.reduce((sum, share, i) => sum + share * rowTotals[i], 0);
    return [
      {
        value: total * correct - squares(columnTotals),
        slope: (i, j) => correct + total * ((2 * view.at(i, j)) / rowTotals[i] - purity[i]) - 2 * columnTotals[j],
      },
      untiedPairs(view),
    ];
  });
  const tested = ({ value, error }: Measure, categories: number): Measure => {
    const statistic = table.total > 1 ? (table.total - 1) * (categories - 1) * value : NaN;
    return { value, error, significance: chiSquareSf(statistic, independenceDf(table)) };
  };
  return { rows: tested(rows, table.rows), columns: tested(columns, table.columns) };
}

/** Its test is the likelihood ratio's. */
export function uncertainty(table: ContingencyTable): DirectedMeasures {
  const { significance } = likelihoodRatio(table);
  const { symmetric, rows, columns } = directed(table, (view) => {
    const information = (i: number, j: number): number => Math.log(view.at(i, j) / view.expected(i, j));
    const surprise = (_: number, j: number): number => -Math.log(view.columnTotals[j] / view.total);
    return [
      { value: view.sum(information), slope: information },
      { value: view.sum(surprise), slope: surprise },
    ];
  });
  return {
    symmetric: { ...symmetric, significance },
    rows: { ...rows, significance },
    columns: { ...columns, significance },
  };
}

/** The ordered pairs of cases that lie in different columns. */
function untiedPairs({ total, columnTotals }: ContingencyTable): Term {
  return { value: total * total - squares(columnTotals), slope: (_, j) => 2 * (total - columnTotals[j]) };
}

/** The ordered pairs of cases that are concordant, with the discordant ones added or taken away. */
function orderedPairs(table: ContingencyTable, discordantSign: 1 | -1): Term {
  const { rows, columns } = table;
  const width = columns + 1;
  // The weight above row i and left of column j.
  const corner = new Float64Array((rows + 1) * width);
  for (let i = 0; i < rows; i++) {
    for (let j = 0, inRow = 0; j < columns; j++)
      corner[(i + 1) * width + j + 1] = corner[i * width + j + 1] + (inRow += table.at(i, j));
  }
  const block = (top: number, bottom: number, left: number, right: number): number =>
    corner[bottom * width + right] -
    corner[top * width + right] -
    (corner[bottom * width + left] - corner[top * width + left]);
  const partners = (i: number, j: number): number =>
    block(0, i, 0, j) +
    block(i + 1, rows, j + 1, columns) +
    discordantSign * (block(0, i, j + 1, columns) + block(i + 1, rows, 0, j));
  return { value: table.sum(partners), slope: (i, j) => 2 * partners(i, j) };
}

export function somersD(table: ContingencyTable): DirectedMeasures {
  return directed(table, (view) => [orderedPairs(view, -1), flipped(untiedPairs(view.transposed()))]);
}

export function gamma(table: ContingencyTable): Measure {
  return ratio(table, orderedPairs(table, -1), orderedPairs(table, 1));
}

export function tauB(table: ContingencyTable): Measure {
  const [a, b] = [untiedPairs(table), flipped(untiedPairs(table.transposed()))];
  const value = Math.sqrt(a.value * b.value);
  return ratio(table, orderedPairs(table, -1), {
    value,
    slope: (i, j) => (a.slope(i, j) * b.value + b.slope(i, j) * a.value) / (2 * value),
  });
}

export function tauC(table: ContingencyTable): Measure {
  const share = 1 - 1 / Math.min(table.rows, table.columns);
  return ratio(table, orderedPairs(table, -1), {
    value: share * table.total ** 2,
    slope: () => 2 * share * table.total,
  });
}

/** Scores less their mean, scaled so that their squares add up to 1 over all cases. */
function standardised(scores: Float64Array, totals: Float64Array): Float64Array {
  const { mean: centre, sumOfSquares } = momentsOf(scores, totals);
  return scores.map((score) => (score - centre) / Math.sqrt(sumOfSquares));
}

export function pearsonCorrelation(
  table: ContingencyTable,
  rowScores: Float64Array,
  columnScores: Float64Array,
): Measure {
  const [x, y] = [standardised(rowScores, table.rowTotals), standardised(columnScores, table.columnTotals)];
  const sum = cleared(table.sum((i, j) => x[i] * y[j]));
  const value = cleared(1 - Math.abs(sum)) > 0 ? sum : Math.sign(sum);
  const error = cleared(Math.sqrt(table.sum((i, j) => (x[i] * y[j] - (value * (x[i] ** 2 + y[j] ** 2)) / 2) ** 2)));
  const df = table.total > 2 ? table.total - 2 : NaN;
  const t = value * Math.sqrt(df / (1 - value * value));
  return { value, error, t, significance: Math.abs(t) === Infinity ? 0 : tTwoTailed(t, df) };
}

/** Pearson's correlation of the mean ranks, which its standard error takes as fixed. */
export function spearmanCorrelation(table: ContingencyTable): Measure {
  return pearsonCorrelation(table, midranks(table.rowTotals), midranks(table.columnTotals));
}

/** With the columns dependent. */
export function eta(table: ContingencyTable, columnScores: Float64Array): Measure {
  const { rowTotals, columnTotals } = table;
  const y = standardised(columnScores, columnTotals);
  const between = rowTotals.reduce(
    (sum, total, i) => sum + y.reduce((row, score, j) => row + table.at(i, j) * score, 0) ** 2 / total,
    0,
  );
  return { value: cleared(Math.sqrt(between)) };
}

/** Cohen's kappa of a square table, whose rows may be empty. The test is that of Fleiss, Cohen and Everitt (1969). */
export function kappa(table: ContingencyTable): Measure {
  const { total, rowTotals, columnTotals } = table;
  const agreeing = table.sum((i, j) => Number(i === j));
  const chance = rowTotals.reduce((sum, rowTotal, i) => sum + rowTotal * columnTotals[i], 0);
  const chanceSlope = (i: number, j: number): number => columnTotals[i] + rowTotals[j];
  const { value, error } = ratio(
    table,
    { value: total * agreeing - chance, slope: (i, j) => agreeing + (i === j ? total : 0) - chanceSlope(i, j) },
    { value: total * total - chance, slope: (i, j) => 2 * total - chanceSlope(i, j) },
  );
  const independent = ContingencyTable.of(table.rows, table.columns, (i, j) => table.expected(i, j));
  const spread = independent.sum((i, j) => ((i === j ? total : 0) - chanceSlope(i, j) + chance / total) ** 2);
  const t = value / (cleared(Math.sqrt(spread) / (total * total - chance)) || NaN);
  return { value, error, t, significance: normalTwoTailed(t) };
}
