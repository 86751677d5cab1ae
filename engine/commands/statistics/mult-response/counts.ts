// Counts the responses of groups of variables, and of their combinations.
import type { Cases } from '../../../runtime/cases/cases';
import { UserError } from '../../../values/user-error';
import type { Item, MultResponseOptions, ResponseTable } from './options';

const MAX_CELLS = 1_000_000;

export function categoryCount({ kind, variables, range }: Item): number {
  return kind === 'dichotomies' ? variables.length : range[1] - range[0] + 1;
}

/** Counts for each combination of the items' categories, where a dimension's last place is its total. */
export class ResponseCounts {
  readonly sizes: readonly number[];
  readonly responses: Float64Array;
  /** Each case counts once in a cell, however many of its responses fall there. */
  readonly cases: Float64Array;

  constructor(readonly items: readonly Item[]) {
    this.sizes = items.map((item) => categoryCount(item) + 1);
    const size = this.sizes.reduce((a, b) => a * b);
    if (size > MAX_CELLS) throw new UserError(`A table would have more than ${MAX_CELLS} cells. Narrow the ranges.`);
    [this.responses, this.cases] = [new Float64Array(size), new Float64Array(size)];
  }

  /** Of the cases that have a response to every item. */
  get validWeight(): number {
    return this.cases[this.cases.length - 1];
  }

  cellOf(codes: readonly number[]): number {
    return codes.reduce((cell, code, k) => cell * this.sizes[k] + code, 0);
  }
}

/** Turns each variable's values into the item's categories: -1 for a value that does not count, NaN if missing. */
function encodeResponses({ kind, range: [low, high] }: Item, columns: readonly Float64Array[]): void {
  columns.forEach((values, position) => {
    for (let i = 0; i < values.length; i++) {
      const whole = Math.trunc(values[i]);
      if (whole === whole)
        values[i] = whole < low || whole > high ? -1 : kind === 'dichotomies' ? position : whole - low;
    }
  });
}

/** Whether a case is left out for what it lacks in an item's variables. */
function isIncomplete(
  { kind }: Item,
  columns: readonly Float64Array[],
  row: number,
  missing: ReadonlySet<string>,
): boolean {
  if (!missing.has(kind === 'dichotomies' ? 'MDGROUP' : 'MRGROUP')) return false;
  for (const values of columns)
    if (kind === 'dichotomies' ? values[row] !== values[row] : !(values[row] >= 0)) return true;
  return false;
}

export function countResponses(
  cases: Cases,
  { items, paired }: ResponseTable,
  { missing }: MultResponseOptions,
): ResponseCounts {
  const counts = new ResponseCounts(items);
  const { sizes, responses } = counts;
  const lastCase = new Int32Array(responses.length).fill(-1);
  cases.scan(
    items.flatMap(({ variables }) => variables),
    { includeUserMissing: missing.has('INCLUDE') },
    (batch) => {
      let next = 0;
      const columns = items.map(({ variables }) => batch.columns.slice(next, (next += variables.length)));
      items.forEach((item, k) => encodeResponses(item, columns[k]));

      // Each response leads to its own category and to its dimension's total.
      const visit = (row: number, k: number, cell: number, pairedPosition: number): void => {
        if (k === items.length) {
          responses[cell] += batch.weights[row];
          if (lastCase[cell] !== batch.rows[row]) counts.cases[cell] += batch.weights[row];
          lastCase[cell] = batch.rows[row];
          return;
        }
        const isPaired = paired && items[k].kind === 'responses';
        for (let position = 0; position < columns[k].length; position++) {
          const code = columns[k][position][row];
          if (!(code >= 0) || (isPaired && pairedPosition >= 0 && position !== pairedPosition)) continue;
          visit(row, k + 1, cell * sizes[k] + code, isPaired ? position : pairedPosition);
          visit(row, k + 1, (cell + 1) * sizes[k] - 1, isPaired ? position : pairedPosition);
        }
      };
      for (let row = 0; row < batch.length; row++) {
        let k = 0;
        while (k < items.length && !isIncomplete(items[k], columns[k], row, missing)) k++;
        if (k === items.length) visit(row, 0, 0, -1);
      }
    },
  );
  return counts;
}
