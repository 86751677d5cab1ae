// Expected values are R's, from reference.R, unless a test says otherwise.
import { describe, expect, test } from 'vitest';
import { testInvariants } from '../../../../support/invariants';
import { inlineData, run } from '../../../../support/run';
import { expectClose, expectSaved, R, study } from './reference';

const EQUATION = 'Variables in the Equation';
/** The default criterion leaves about six digits. */
const CONVERGED = 1e-5;

describe('LOGISTIC REGRESSION', () => {
  test('fits blocks with a categorical predictor, and saves its cases', async () => {
    const result =
      await study(`LOGISTIC REGRESSION VARIABLES p /METHOD=ENTER x1 /METHOD=ENTER g /CONTRAST (g)=Indicator(1)
      /SAVE=PRED PGROUP COOK LEVER DFBETA RESID LRESID SRESID ZRESID DEV /CLASSPLOT /PRINT=CORR.`);
    expectClose(
      result.table('Correlation Matrix').values('Constant', 'x1').slice(1),
      R['coefficient correlation'],
      CONVERGED,
    );
    const table = result.table(EQUATION);
    expectClose([...table.values('B'), ...table.values('S.E.')], R.logistic, CONVERGED);
    expectClose(table.values('g', 'Wald'), R.wald, CONVERGED);
    expectClose(result.table('Omnibus Tests of Model Coefficients').values('Chi-square').slice(1), R.omnibus);
    expectClose(result.table('Variables not in the Equation').values('x1', 'Score'), [R.score[0]], CONVERGED);
    expectSaved(result, R['logistic saved'], CONVERGED);
    expect(result.column('PGR_1')).toEqual(result.column('PRE_1').map((value) => Number(Number(value) >= 0.5)));
    expect(result.charts).toHaveLength(2);
  });

  test.each(['DEVIATION', 'SIMPLE', 'REPEATED', 'HELMERT', 'DIFFERENCE', 'POLYNOMIAL'] as const)(
    'codes %s contrasts',
    async (kind) => {
      const result = await study(`LOGISTIC REGRESSION p WITH x1 g /CONTRAST(g)=${kind}.`);
      expectClose(result.table(EQUATION).values('B').slice(1, 4), R[kind], CONVERGED);
    },
  );

  test('fits interactions', async () => {
    const table = (await study('LOGISTIC REGRESSION p /METHOD=ENTER x1 h h*x1 /CATEGORICAL=h.')).table(EQUATION);
    expectClose(table.values('B'), R.interaction, CONVERGED);
    expect(table.values('h(1) by x1', 'B')).toHaveLength(1);
  });

  test("gives Hosmer and Lemeshow's test", async () => {
    const table = (await study('LOGISTIC REGRESSION p WITH x1 y /PRINT=GOODFIT.')).table('Hosmer and Lemeshow Test');
    expectClose(table.values().slice(0, 2), R['hosmer-lemeshow'], CONVERGED);
  });

  test('steps forward by score tests', async () => {
    const result = await study('LOGISTIC REGRESSION p /METHOD=FSTEP(LR) g x1 /CATEGORICAL=g.');
    expect(result.table(EQUATION).values('B')).toHaveLength(2);
    expectClose(result.table('Variables not in the Equation').values('g', 'Score'), [R.score[1]], CONVERGED);
  });

  test('steps backward by each test', async () => {
    const fit = (test: string) => study(`LOGISTIC REGRESSION p /METHOD=BSTEP(${test}) x1 g.`);
    const changes = async (test: string) =>
      (await fit(test)).table('Model if Term Removed').values('Step 1', 'Change in -2 Log Likelihood');
    expectClose(await changes('LR'), R.removal, CONVERGED);
    expectClose((await changes('COND')).slice(1), R.conditional, CONVERGED);
    const table = (await fit('WALD')).table(EQUATION);
    expect([table.values('Step 2', 'x1', 'B').length, table.values('Step 2', 'g', 'B').length]).toEqual([1, 0]);
  });

  test('converges whatever the units of a predictor', async () => {
    const result = await study(
      'COMPUTE x1 = x1 * 1e6 + 1e11.\nLOGISTIC REGRESSION p WITH x1 g /CONTRAST(g)=INDICATOR(FIRST).',
    );
    expectClose(
      result
        .table(EQUATION)
        .values('B')
        .slice(0, 4)
        .map((b, i) => Number(b) * (i ? 1 : 1e6)),
      R.logistic.slice(0, 4),
      CONVERGED,
    );
  });

  test('gives no estimates under complete separation', async () => {
    const result = await run(
      `${inlineData({ x: [1, 2, 3, 4, 5, 6], y: [0, 0, 0, 1, 1, 1] })}LOGISTIC REGRESSION y WITH x.`,
    );
    expect(result.warnings).toEqual([expect.stringContaining('separate the two outcomes perfectly')]);
    expect(result.table(EQUATION).values('B')).toEqual([NaN, NaN]);
  });

  test.each([20, 500])(
    'keeps the finite estimates under quasi-complete separation, with %i iterations',
    async (limit) => {
      const result = await study(
        `COMPUTE sure = x3 = 7 AND p = 1.\nLOGISTIC REGRESSION p /METHOD=ENTER x1 sure /CRITERIA=ITERATE(${limit}).`,
      );
      expect(result.warnings).toEqual([expect.stringContaining('no finite estimate for "sure".')]);
      const table = result.table(EQUATION);
      expect(table.value('sure', 'B')).toBeNaN();
      expectClose(
        ['B', 'S.E.'].flatMap((column) => [table.value('x1', column), table.value('Constant', column)]),
        R.quasi,
        CONVERGED,
      );
    },
  );

  test('warns of no convergence, of a redundant predictor and of an outcome without two values', async () => {
    const result = await study(`COMPUTE twice = 2 * x1.\nLOGISTIC REGRESSION p WITH x1 /CRITERIA=ITERATE(2).
LOGISTIC REGRESSION p WITH x1 twice.\nLOGISTIC REGRESSION g WITH x1.`);
    expect(result.warnings).toEqual(
      [/not converged/, /combination.*"twice"/, /but has 4/].map((text) => expect.stringMatching(text)),
    );
  });

  test('SELECT fits the cases that SELECT IF keeps, and classifies the others', async () => {
    const selected = await study('LOGISTIC REGRESSION p WITH x1 /SELECT=h EQ 1 /SAVE=PRED LEVER /CASEWISE.');
    const kept = await study('SELECT IF h = 1.\nLOGISTIC REGRESSION p /METHOD=ENTER x1.');
    expectClose(selected.table(EQUATION).values(), kept.table(EQUATION).values() as number[]);
    expect(selected.column('PRE_1')).not.toContain(NaN);
    expect(selected.column('LEV_1').map(Number.isNaN)).toEqual(R.data.h.map((h) => h !== 1));
    expect(selected.table('Casewise List').values('Predicted')).toHaveLength(48);
  });

  const unweighted = { ignoreTables: ['Case Processing Summary'] };
  testInvariants('LOGISTIC REGRESSION b WITH x g /CATEGORICAL=g /PRINT=CI(90).', unweighted);
  testInvariants(
    'LOGISTIC REGRESSION b /METHOD=ENTER s /METHOD=BSTEP(COND) x y z /PRINT=ALL /SAVE=PRED DFBETA /CLASSPLOT.',
    unweighted,
  );
  testInvariants('LOGISTIC REGRESSION b /METHOD=FSTEP(WALD) x y*z /ORIGIN.', unweighted);
});
