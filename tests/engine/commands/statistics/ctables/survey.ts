// The survey that the CTABLES tests use. The expected values come from the same data in R 4.2:
//
//   i = 1:240; mix = function(a, m) ((i * i * a + 7 * i) %% 251) %% m
//   g = 1 + mix(3, 3); h = 1 + mix(5, 2); w = 0.5 + mix(19, 7) / 4
//   q = 1 + pmin(3, mix(11, 3) + ifelse(g == 3, mix(13, 3), 0)); q[i %% 17 == 0] = 9
//   x = 20 + mix(17, 23) + 3 * (g == 2) + g + q %% 9 / 4; x[i %% 19 == 0] = NA
//   m1 = mix(23, 10) < 2 + 2 * g; m2 = mix(29, 2) == 0; m3 = mix(31, 10) < 3 + 4 * (x > 35 & !is.na(x))
import { expect } from 'vitest';
import { inlineData, run } from '../../../../support/run';

const ROWS = Array.from({ length: 240 }, (_, row) => {
  const i = row + 1;
  const mix = (a: number, m: number) => ((i * i * a + 7 * i) % 251) % m;
  const g = 1 + mix(3, 3);
  const q = i % 17 ? 1 + Math.min(3, mix(11, 3) + (g === 3 ? mix(13, 3) : 0)) : 9;
  const x = i % 19 ? 20 + mix(17, 23) + (g === 2 ? 3 : 0) + g + (q % 9) / 4 : NaN;
  const [m1, m2, m3] = [mix(23, 10) < 2 + 2 * g, mix(29, 2) === 0, mix(31, 10) < (x > 35 ? 7 : 3)].map(Number);
  return { g, h: 1 + mix(5, 2), q, x, w: 0.5 + mix(19, 7) / 4, m1, m2, m3 };
});

export const SURVEY = `${inlineData(Object.fromEntries(Object.keys(ROWS[0]).map((name) => [name, ROWS.map((row) => row[name])])))}
MISSING VALUES q (9).
VALUE LABELS g 1 'North' 2 'South' 3 'West' /h 1 'Men' 2 'Women' /q 1 'Poor' 2 'Fair' 3 'Good' 4 'Great' 9 'Refused'.
MRSETS /MDGROUP NAME=$m VARIABLES=m1 m2 m3 VALUE=1.
`;

export function survey(subcommands: string, before = '') {
  return run(`${SURVEY}${before}\nCTABLES ${subcommands}.`);
}

export async function tableOf(subcommands: string, before = '') {
  return (await survey(subcommands, before)).table('Custom Tables');
}

export function expectClose(actual: readonly unknown[], expected: readonly number[]) {
  expect(actual).toEqual(expected.map((value) => expect.closeTo(value, 7)));
}
