// Six seven-point ratings by 32 people, simulated in R from two related traits: a to c measure one, d to f the other.
import { expect } from 'vitest';
import { inlineData, run } from '../../../support/run';

const digits = (text: string) => [...text].map(Number);

export const RATINGS = {
  a: digits('46115465334414144532532533525232'),
  b: digits('53325365233335364333343573544443'),
  c: digits('53216255413414144545342555345422'),
  d: digits('51343524235354164665255464542731'),
  e: digits('52276445353453154354245436543741'),
  f: digits('42243554143345166575434524644731'),
  group: digits('1234'.repeat(8)),
};

export const withRatings = (syntax: string, directory?: string) => run(`${inlineData(RATINGS)}${syntax}\n`, directory);

/** Blanks the first three values of a, and the third to sixth of b. */
export const GAPS = 'IF $CASENUM <= 3 a = $SYSMIS.\nIF RANGE($CASENUM, 3, 6) b = $SYSMIS.\n';

export function expectValues(actual: readonly unknown[], expected: readonly number[], decimals = 6) {
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, decimals)));
}
