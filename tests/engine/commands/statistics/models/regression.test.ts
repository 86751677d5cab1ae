// Expected values are R's, from reference.R, unless a test says otherwise.
import { describe, expect, test } from 'vitest';
import { testInvariants } from '../../../../support/invariants';
import { attempt, inlineData, run } from '../../../../support/run';
import { expectClose, expectSaved, R, study } from './reference';

const SAVE_ALL = 'PRED ZPRED ADJPRED SEPRED MAHAL COOK LEVER MCIN ICIN RESID ZRESID SRESID DRESID SDRESID FITS';

describe('REGRESSION', () => {
  test('fits blocks, with all their statistics', async () => {
    const result = await study(`REGRESSION /STATISTICS=ALL CI(90) /DEPENDENT=y /METHOD=ENTER x1 /METHOD=ENTER x2 x3
      /RESIDUALS=DURBIN.`);
    const summary = result.table('Model Summary');
    expectClose(summary.values('Change Statistics', '2'), R.change);
    expectClose(summary.values('Durbin-Watson'), R['durbin-watson']);
    const [aic, mallows, bic] = R.selection;
    expectClose(summary.values('Selection Criteria', '1'), [aic, R.amemiya[0], mallows, bic]);
    expectClose(result.table('Coefficients').values('x3'), R.x3);
    expectClose(result.table('Excluded Variables').values('x2'), R.excluded);
    expectClose(result.table('Coefficient Correlations').values('Covariances', '2'), R.covariances);
    expectClose(result.table('Collinearity Diagnostics').values('4'), R.collinearity);
  });

  test('describes its variables', async () => {
    const table = (await study('REGRESSION /DESCRIPTIVES=ALL /DEPENDENT=y /METHOD=ENTER x2.')).table('Correlations');
    expectClose(table.values('y', 'x2').slice(0, 5), R.correlation);
  });

  test('selects forward, stepwise and backward', async () => {
    const steps = async (method: string, column: string) => {
      const result = await study(`REGRESSION /DEPENDENT=y /METHOD=${method} x1 x2 x3 g h v.`);
      return result.table('Variables Entered/Removed').values(column).filter(Boolean);
    };
    expect(await steps('FORWARD', 'Variables Entered')).toEqual(R.forward);
    expect(await steps('STEPWISE', 'Variables Entered')).toEqual(R.forward);
    expect(await steps('BACKWARD', 'Variables Removed')).toEqual(R.backward);
  });

  test('STEPWISE removes a predictor that later ones make idle', async () => {
    // The proxy is the best single predictor of a sum, and adds nothing once both of its parts are in.
    const result = await study(`COMPUTE sum = x1 + 5 * x3 + v / 10.\nCOMPUTE proxy = x1 + 5 * x3 + 8 * h.
REGRESSION /DEPENDENT=sum /METHOD=STEPWISE proxy x1 x3.`);
    expect(result.table('Variables Entered/Removed').values('Variables Removed')).toEqual(['', '', '', 'proxy']);
  });

  test('REMOVE tests what it takes out', async () => {
    const result = await study('REGRESSION /STATISTICS=CHANGE /DEPENDENT=y /ENTER x1 x2 x3 /REMOVE x2 x3.');
    expectClose(result.table('Model Summary').values('Change Statistics', '2'), [-R.change[0], ...R.change.slice(1)]);
  });

  test('saves residuals and influence', async () => {
    expectSaved(await study(`REGRESSION /DEPENDENT=y /METHOD=ENTER x1 x2 x3 /SAVE ${SAVE_ALL}.`), R.saved);
  });

  test('saves them under regression weights', async () => {
    expectSaved(
      await study(`REGRESSION /REGWGT=v /DEPENDENT=y /METHOD=ENTER x1 x2 x3 /SAVE ${SAVE_ALL}.`),
      R['saved, weighted'],
    );
  });

  test('names saved variables as each form does, without taking a name in use', async () => {
    const result = await study(`REGRESSION /VARIABLES=x1 /DEPENDENT=y t2 /SAVE=PRED RESID.
REGRESSION /DEPENDENT=y /METHOD=ENTER x1 /SAVE=PRED ZRESID(z).\nREGRESSION /DEPENDENT=y /ENTER x1 /SAVE=PRED.`);
    const names = result.session.dictionary.variables.map(({ name }) => name);
    expect(names.slice(-7)).toEqual(['RES1', 'RES2', 'PRED1', 'PRED2', 'PRE_1', 'z', 'PRE_2']);
  });

  test('fits selected cases and predicts the rest', async () => {
    const result = await study('REGRESSION /SELECT=h EQ 1 /DEPENDENT=y /METHOD=ENTER x1 /SAVE=PRED.');
    expectClose([...result.table('Coefficients').values('B'), ...result.column('PRE_1').slice(0, 3)], R.selected);
  });

  test('treats missing values pairwise, or substitutes means', async () => {
    const slopes = async (missing: string) => {
      const gaps = 'IF $CASENUM <= 4 x1 = $SYSMIS.\nIF RANGE($CASENUM, 4, 9) x3 = $SYSMIS.\n';
      return (await study(`${gaps}REGRESSION /MISSING=${missing} /DEPENDENT=y /METHOD=ENTER x1 x3.`))
        .table('Coefficients')
        .values('B');
    };
    expectClose((await slopes('PAIRWISE')).slice(1), R.pairwise);
    expectClose(await slopes('MEANSUBSTITUTION'), R.substituted);
  });

  test('draws residual and partial plots, and lists outliers', async () => {
    const result =
      await study(`REGRESSION /DEPENDENT=y /METHOD=ENTER x1 x2 x3 /RESIDUALS /SCATTERPLOT=(*ZRESID, *ZPRED) (y, x1)
      /PARTIALPLOT=x3 /CASEWISE=PLOT(ZRESID) OUTLIERS(1.5) /SAVE=ZRESID.`);
    expect(result.charts.map((chart) => chart.type)).toEqual(['histogram', 'xy', 'xy', 'xy', 'xy']);
    const [scatter, , partial] = result.charts
      .slice(2)
      .map((chart) => (chart.type === 'xy' ? chart.series[0] : undefined)!);
    expectClose(Array.from(scatter.x).slice(0, 5), R.saved.ZPR_1);
    expectClose(
      [partial.x, partial.y].flatMap((values) => Array.from(values).slice(0, 3)),
      R['partial plot'],
    );
    const large = result.column('ZRE_1').filter((value) => Math.abs(Number(value)) >= 1.5);
    expectClose(result.table('Casewise Diagnostics').values('Std. Residual'), large as number[]);
  });

  test('is right where PSPP is not', async () => {
    const origin = await study('REGRESSION /VARIABLES=x1 x3 /ORIGIN /DEPENDENT=y.');
    expectClose(origin.table('Model Summary (y)').values('Adjusted R Square'), R.origin);
    const few = await study('N OF CASES 8.\nREGRESSION /VARIABLES=x1 x2 /DEPENDENT=y.');
    expectClose(few.table('Coefficients (y)').values('(Constant)', 'Sig.'), R.constant);
  });

  test('recovers a polynomial of degree 8 exactly', async () => {
    const x = Array.from({ length: 30 }, (_, i) => i + 10);
    const powers = Object.fromEntries(
      [1, 2, 3, 4, 5, 6, 7, 8].map((power) => [`p${power}`, x.map((value) => value ** power)]),
    );
    const y = x.map((value) =>
      [0, 1, 2, 3, 4, 5, 6, 7, 8].reduce((sum, power) => sum + (power + 1) * value ** power, 0),
    );
    const result = await run(`${inlineData({ y, ...powers })}REGRESSION /VARIABLES=p1 TO p8 /DEPENDENT=y.`);
    expectClose(result.table('Coefficients (y)').values('B'), [1, 2, 3, 4, 5, 6, 7, 8, 9], 1e-6);
    expect(result.table('ANOVA (y)').values('F')).toEqual([NaN]);
  });

  test('leaves out redundant predictors and says why', async () => {
    const result = await study(`COMPUTE mix = .1 * x1 + .7 * x2.\nCOMPUTE same = .1.\nCOMPUTE near = x1 + v / 1000.
REGRESSION /VARIABLES=x1 x2 mix same x3 /DEPENDENT=y.\nREGRESSION /DEPENDENT=y /ENTER x1 /ENTER near.`);
    expect(result.warnings).toEqual(
      [/"mix".*is a combination/, /"same".*does not vary/, /"near".*nearly/].map((text) => expect.stringMatching(text)),
    );
    expectClose(result.table('Coefficients (y)').values('x3', 'B'), [R.x3[0]]);
  });

  test.each([
    ['/METHOD=ENTER b', 'DEPENDENT'],
    ['/VARIABLES=a /DEPENDENT=a', 'at least one predictor'],
    ['/DEPENDENT=a /ENTER b /SAVE=PRED(b)', 'already a variable'],
    ['/CRITERIA=PIN(.2) /DEPENDENT=a /STEPWISE b', 'PIN less than POUT'],
  ])('refuses %s', async (options, message) => {
    expect((await attempt(`${inlineData({ a: [1], b: [2] })}REGRESSION ${options}.`)).errors).toEqual([
      expect.stringContaining(message),
    ]);
  });

  testInvariants('REGRESSION /VARIABLES=x z q1 /DEPENDENT=y /STATISTICS=ALL.');
  testInvariants(`REGRESSION /DESCRIPTIVES=ALL /STATISTICS=ALL /DEPENDENT=x /METHOD=ENTER h /METHOD=STEPWISE y z q1 q2
    /RESIDUALS=DURBIN HISTOGRAM NORMPROB /PARTIALPLOT /SAVE=COOK FITS.`);
  testInvariants('REGRESSION /MISSING=PAIRWISE /DEPENDENT=x /METHOD=BACKWARD y z q1 /SAVE=PRED.');
  testInvariants('REGRESSION /MISSING=MEANSUBSTITUTION /ORIGIN /DESCRIPTIVES /DEPENDENT=x /METHOD=ENTER y q1.');
});
