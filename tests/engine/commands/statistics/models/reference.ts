// A small study and R's results for it, which reference.R makes.
import { expect } from 'vitest';
import { inlineData, run, type Run } from '../../../../support/run';
import reference from './reference.json';

export const R = reference;

/** Runs syntax on the study: factors g and h, predictors x1 to x3, measures y and t2 to t4, outcome p and weight v. */
export function study(syntax: string) {
  return run(`${inlineData(R.data)}${syntax.trim().replace(/\n\s+/g, '\n ')}\n`);
}

export function expectClose(actual: readonly unknown[], expected: readonly number[], tolerance = 1e-7) {
  const isClose = (value: unknown, i: number) =>
    Math.abs(Number(value) - expected[i]) <= tolerance * (Math.abs(expected[i]) + 1e-3);
  expect(expected.length).toBeGreaterThan(0);
  expect(actual.map((value, i) => (isClose(value, i) ? expected[i] : value))).toEqual(expected);
}

/** Compares the first values of some saved variables. */
export function expectSaved(result: Run, expected: Record<string, number[]>, tolerance?: number) {
  for (const [name, values] of Object.entries(expected))
    expectClose(result.column(name).slice(0, values.length), values, tolerance);
}
