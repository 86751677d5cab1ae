import type { Cursor } from '../../syntax/cursor';
import { parseVariables, type VariableLookup } from '../../syntax/variable-lists';
import type { Variable } from '../../values/variable';

export type Pair = readonly [Variable, Variable];

/** `a b c` is each with each, `a b WITH c d` each before WITH with each after it, and (PAIRED) matches them in order. */
export function parsePairs(cursor: Cursor, dictionary: VariableLookup, limit: number): Pair[] {
  const start = cursor.position;
  const list = (): Variable[] => parseVariables(cursor, dictionary, { type: 'numeric', duplicates: 'keep' });
  const left = list();
  const right = cursor.match('WITH') ? list() : undefined;
  if (right && cursor.is('(')) {
    cursor.parenthesized(() => cursor.expect('PAIRED'));
    if (left.length === right.length) return left.map((variable, i) => [variable, right[i]]);
    cursor.fail(
      `(PAIRED) needs lists of equal length, but they have ${left.length} and ${right.length} variables.`,
      start,
    );
  }
  const count = right ? left.length * right.length : (left.length * (left.length - 1)) / 2;
  if (!count) cursor.fail('This test needs at least two variables.', start);
  if (count > limit) cursor.fail(`This makes ${count} pairs, but the limit is ${limit}.`, start);
  return left.flatMap((first, i) => (right ?? left.slice(i + 1)).map((second): Pair => [first, second]));
}
