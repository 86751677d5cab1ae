import { attempt, run } from '../../support/run';

/** One case: `two`, `gone` (system-missing), `nine` (user-missing), and `word`, which is 'ab' in a width of 5. */
const ONE_CASE = `DATA LIST LIST NOTABLE /two gone nine (F8.0) word (A5).
BEGIN DATA
2 . 9 ab
END DATA.
MISSING VALUES nine (9) word ('ab').
VALUE LABELS two 2 'Pair'.
VECTOR v = two TO nine.
`;

export function compute(expression: string, setup = '') {
  return attempt(`${ONE_CASE}${setup}\nCOMPUTE result = ${expression}.`);
}

export async function evaluate(expression: string, setup = '') {
  return (await run(`${ONE_CASE}${setup}\nCOMPUTE result = ${expression}.`)).column('result')[0];
}

/** The value of a string expression, with any spaces at its end. */
export async function evaluateText(expression: string, setup = '') {
  return (await evaluate(`CONCAT(${expression}, '|')`, `${setup}\nSTRING result (A60).`)).slice(0, -1);
}
