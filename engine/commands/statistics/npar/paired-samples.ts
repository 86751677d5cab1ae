// The sign, Wilcoxon and McNemar tests.
import { normalTwoTailed } from '../../../numerics/distributions/normal';
import { sumOf } from '../../../numerics/lists';
import type { Tails } from '../../../numerics/nonparametric/exact-independent';
import { exactSignedRanks } from '../../../numerics/nonparametric/exact-related';
import {
  countSigns,
  signedRanks,
  signTest,
  type SignedRanks,
  type Signs,
} from '../../../numerics/nonparametric/related';
import { valueCell, variableCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { PivotTable } from '../../../output/pivot-table';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parsePairs, type Pair } from '../variable-pairs';
import { twoValues } from './related-samples';
import { partOf, putExact, TWO_TAILED_STATISTICS, type Exact, type NparTest, type Sample } from './test';

const MAX_PAIRS = 100_000;

function pairName(pair: Pair, joint: string, context: ProcedureContext): string {
  return pair.map((variable) => cellText(variableCell(variable), context.settings)).join(joint);
}

type SignResult = Signs & { readonly pair: Pair };
type WilcoxonResult = SignedRanks & { readonly pair: Pair; readonly exact: Exact<Tails> };

function signsTable(results: readonly (SignResult | WilcoxonResult)[], context: ProcedureContext): PivotTable {
  const isRanked = 'z' in results[0];
  const table = context.table(isRanked ? 'Ranks' : 'Frequencies');
  const column = table.columns('Statistics').addAll({ n: ['N', 'count'], mean: 'Mean Rank', sum: 'Sum of Ranks' });
  const pairs = table.rows('Pairs');
  const noun = isRanked ? 'Ranks' : 'Differences';
  const row = table
    .rows('Sign')
    .addAll({ negative: `Negative ${noun}`, positive: `Positive ${noun}`, tied: 'Ties', total: 'Total' });
  for (const result of results) {
    const pair = pairs.add(pairName(result.pair, ' - ', context));
    for (const sign of ['negative', 'positive', 'tied'] as const) {
      table.put([pair, row[sign], column.n], result[sign]);
      if (sign === 'tied' || !('z' in result)) continue;
      table.putOrExplain(
        [pair, row[sign], column.mean],
        result[`${sign}Sum`] / result[sign],
        'There are no such cases.',
      );
      table.put([pair, row[sign], column.sum], result[`${sign}Sum`]);
    }
    table.put([pair, row.total, column.n], result.negative + result.positive + result.tied);
  }
  return table.build();
}

const EXACT_TAILS = {
  twoTailed: ['Exact Sig. (2-tailed)', 'significance'],
  oneTailed: ['Exact Sig. (1-tailed)', 'significance'],
} as const;
const NO_TEST = { twoTailed: NaN, oneTailed: NaN, point: NaN };
const NO_CASES = 'There are no valid cases.';

function signTestTable(results: readonly SignResult[], context: ProcedureContext): PivotTable {
  const table = context.table('Test Statistics');
  const row = table.rows('Statistics').addAll({ ...EXACT_TAILS, point: ['Point Probability', 'significance'] });
  const columns = table.columns('Pairs');
  for (const { pair, negative, positive, tied } of results) {
    const test = negative + positive + tied ? signTest(negative, positive) : NO_TEST;
    table.putEach([columns.add(pairName(pair, ' - ', context))], row, test, NO_CASES);
  }
  return table.build();
}

export function parseSign(cursor: Cursor, context: ProcedureContext): NparTest<SignResult[]> {
  const pairs = parsePairs(cursor, context.dictionary, MAX_PAIRS);
  return {
    variables: pairs.flat(),
    compute: (sample) =>
      pairs.map((pair) => {
        const { columns, weights } = sample.collect(pair);
        return { pair, ...countSigns(columns[0], columns[1], weights) };
      }),
    present: (results, context) => [signsTable(results, context), signTestTable(results, context)],
  };
}

function wilcoxonTable(results: readonly WilcoxonResult[], context: ProcedureContext): PivotTable {
  const table = context.table('Test Statistics');
  const row = table
    .rows('Statistics')
    .addAll({ z: 'Z', significance: TWO_TAILED_STATISTICS.significance, ...EXACT_TAILS });
  const columns = table.columns('Pairs');
  for (const { pair, z, exact } of results) {
    const column = columns.add(pairName(pair, ' - ', context));
    table.putEach([column], row, { z, significance: normalTwoTailed(z) }, 'The two variables never differ.');
    for (const key of ['twoTailed', 'oneTailed'] as const) putExact(table, [column, row[key]], partOf(exact, key));
  }
  return table.build();
}

export function parseWilcoxon(cursor: Cursor, context: ProcedureContext): NparTest<WilcoxonResult[]> {
  const pairs = parsePairs(cursor, context.dictionary, MAX_PAIRS);
  return {
    variables: pairs.flat(),
    compute: (sample) =>
      pairs.map((pair) => {
        const { columns, weights } = sample.collect(pair);
        const ranks = signedRanks(columns[0], columns[1], weights);
        const exact = sample.exact(ranks.z, (tick) => exactSignedRanks(ranks.ties, ranks.positiveSum, tick));
        return { pair, ...ranks, exact };
      }),
    present: (results, context) => [signsTable(results, context), wilcoxonTable(results, context)],
  };
}

interface Changes {
  readonly pair: Pair;
  readonly values: readonly number[];
  /** The two-by-two table, row by row. */
  readonly counts: Float64Array;
}

function countChanges(sample: Sample, pair: Pair): Changes[] {
  const { columns, weights, length } = sample.collect(pair);
  const values = twoValues(columns)?.sort((a, b) => a - b);
  if (!values) {
    const names = pair.map(({ name }) => `"${name}"`).join(' and ');
    sample.context.session.error(`McNemar's test needs two values, but ${names} have more between them.`);
    return [];
  }
  const counts = new Float64Array(4);
  for (let i = 0; i < length; i++)
    counts[2 * values.indexOf(columns[0][i]) + values.indexOf(columns[1][i])] += weights[i];
  return [{ pair, values, counts }];
}

function changesTable({ pair, values, counts }: Changes, context: ProcedureContext): PivotTable {
  const table = context.table(pairName(pair, ' & ', context));
  const [rows, columns] = (['rows', 'columns'] as const).map((axis, i) => {
    const categories = table.dimension(axis, variableCell(pair[i]), { showName: true });
    return values.map((value) => categories.add(valueCell(pair[i], value), 'count'));
  });
  rows.forEach((row, i) => columns.forEach((column, j) => table.put([row, column], counts[2 * i + j])));
  return table.build();
}

function mcNemarTable(results: readonly Changes[], context: ProcedureContext): PivotTable {
  const table = context.table('Test Statistics');
  const column = table.columns('Statistics').addAll({ n: ['N', 'count'], ...EXACT_TAILS, point: 'Point Probability' });
  const rows = table.rows('Pairs');
  for (const { pair, counts } of results) {
    const n = sumOf(counts);
    const test = n ? signTest(counts[1], counts[2]) : NO_TEST;
    table.putEach([rows.add(pairName(pair, ' & ', context))], column, { n, ...test }, NO_CASES);
  }
  return table.build();
}

export function parseMcNemar(cursor: Cursor, context: ProcedureContext): NparTest<Changes[]> {
  const pairs = parsePairs(cursor, context.dictionary, MAX_PAIRS);
  return {
    variables: pairs.flat(),
    compute: (sample) => pairs.flatMap((pair) => countChanges(sample, pair)),
    present: (results, context) =>
      results.length ? [...results.map((result) => changesTable(result, context)), mcNemarTable(results, context)] : [],
  };
}
