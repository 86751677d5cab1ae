import { expect, test } from 'vitest';
import { attempt, run } from '../../../support/run';

const read = (options: string, lines: string) => `MATRIX DATA ${options}.\nBEGIN DATA\n${lines}\nEND DATA.\n`;

test.each([
  ['VARIABLES=a b c', '1\n.42 1\n-.35 .51 1'],
  ['VARIABLES=a b c /FORMAT=UPPER NODIAGONAL FREE', '.42-35d-2,.51'],
  ['VARIABLES=ROWTYPE_ a b c /FORMAT=FULL', "'corr' 1 .42\n-.35\nCOR .42 1 .51\nCORR -.35 .51 1"],
])('%s', async (options, lines) => {
  const result = await run(read(options, lines));
  expect(['VARNAME_', 'a', 'c'].map((name) => result.column(name))).toEqual([
    ['a', 'b', 'c'],
    [1, 0.42, -0.35],
    [-0.35, 0.51, 1],
  ]);
});

test('cells, pooled rows and numbered split groups', async () => {
  const options = 'VARIABLES=f a /SPLIT=s /FACTORS=f /CELLS=2 /CONTENTS=(MEAN) N_SCALAR';
  const result = await run(read(options, '1 10\n2 20\n30\n1 40\n2 50\n60'));
  expect(result.column('s')).toEqual([1, 1, 1, 2, 2, 2]);
  expect(result.column('f')).toEqual([1, 2, NaN, 1, 2, NaN]);
  expect(result.column('ROWTYPE_').join()).toBe('MEAN,MEAN,N,MEAN,MEAN,N');
});

test('faults in the data name their lines', async () => {
  const { errors } = await attempt(read('VARIABLES=ROWTYPE_ a b', 'MEAN 1 x\nWHAT 1 2\nCORR 1 .5'));
  expect(errors).toEqual(
    [/:3: .*"x"/, /:4: .*"WHAT"/, /:5: .*before ".5"/, /ends after 1 row/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test("MCONVERT agrees with R's cov2cor, and goes back", async () => {
  const result = await run(`${read('VARIABLES=a b c /CONTENTS=COV', '4\n1 5\n2 3 7')}MCONVERT.`);
  expect(result.column('a')).toEqual([1, 0.22360679775, 0.3779644730092, 2].map((value) => expect.closeTo(value, 11)));
  await result.more('MCONVERT.');
  expect(result.column('ROWTYPE_').join()).toBe('STDDEV,COV,COV,COV');
  expect(result.column('c').slice(1)).toEqual([2, 3, 7].map((value) => expect.closeTo(value, 12)));
});

test("FACTOR finds the eigenvalues of R's eigen", async () => {
  const result = await run(
    `${read('VARIABLES=a b c /N=120', '1\n.42 1\n.35 .51 1')}FACTOR MATRIX=IN(COR=*) /PRINT=INITIAL /ROTATION=NOROTATE.`,
  );
  expect(result.table('Total Variance Explained').values('Initial Eigenvalues', 'Total')).toEqual(
    [1.8567446033696, 0.6637771066034, 0.479478290027].map((value) => expect.closeTo(value, 10)),
  );
});
