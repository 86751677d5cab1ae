// Eighteen made-up cases in three groups, with fractional weights, for comparing descriptive procedures with R.
import { expect } from 'vitest';
import { inlineData } from './run';

export const X = [12.5, 7.1, 9.8, 15.2, 8.4, 11.9, 31.6, 10.3, 6.2, 13.7, 9.8, 14.1, 5.5, 18.9, 10.9, 7.7, 12.2, 16.4];
const G = [1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 4, 4, 4, 4, 4, 4];
const W = [0.5, 1.5, 2, 0.25, 1, 1, 0.75, 2, 1.25, 1, 0.5, 1, 1.5, 1, 2, 0.5, 1, 1];

export const SMALL_SAMPLE = `${inlineData({ x: X, g: G, w: W })}FORMATS x (F5.1).\n`;

/** For `toEqual`: numbers that match to some decimals. */
export function near(values: readonly number[], decimals = 8) {
  return values.map((value) => expect.closeTo(value, decimals));
}
