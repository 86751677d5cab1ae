// Expected values are R's, from reference.R, unless a test says otherwise.
import { describe, expect, test } from 'vitest';
import { testInvariants } from '../../../../support/invariants';
import { attempt, inlineData, type Run } from '../../../../support/run';
import { expectClose, expectSaved, R, study } from './reference';

const BETWEEN = 'Tests of Between-Subjects Effects';

function sums(result: Run, sources: string[], type = 'III') {
  return sources.map((source) => result.table(BETWEEN).value(source, `Type ${type} Sum of Squares`));
}

describe('UNIANOVA', () => {
  test('gives three types of sums of squares', async () => {
    const fit = (type: number) => study(`UNIANOVA y BY g h WITH x1 /METHOD=SSTYPE(${type}).`);
    const sources = ['x1', 'g', 'h', 'g * h'];
    expectClose(sums(await fit(1), sources, 'I'), R['type 1']);
    expectClose(sums(await fit(2), sources, 'II'), R['type 2']);
    expectClose(sums(await fit(3), ['Intercept', ...sources]), R['type 3']);
  });

  test('tests the same effects when the factors absorb the intercept', async () => {
    const result = await study('UNIANOVA y BY g h WITH x1 /INTERCEPT=EXCLUDE.');
    expectClose(sums(result, ['x1', 'g', 'h', 'g * h']), R['type 3'].slice(1));
  });

  test('fits separate slopes and nested factors', async () => {
    expectClose(
      sums(await study('UNIANOVA y BY g WITH x1 /DESIGN=g x1 g*x1.'), ['Intercept', 'g', 'x1', 'g * x1']),
      R.slopes,
    );
    expectClose(sums(await study('UNIANOVA y BY g h /DESIGN=g h(g).'), ['g', 'h(g)']), R.nested);
  });

  test('tests type III hypotheses with an empty cell, and marks the means that it affects', async () => {
    const result = await study(
      'SELECT IF g <> 1 OR h <> 1.\nUNIANOVA y BY g h /EMMEANS=TABLES(g) /EMMEANS=TABLES(g*h).',
    );
    expectClose(sums(result, ['g', 'h', 'g * h']), R['empty cell']);
    expect(result.table(BETWEEN).value('g * h', 'df')).toBe(2);
    expect(result.table('g').table.caption).toMatchObject({ text: expect.stringContaining('cells are empty') });
    expect(result.table('g * h').value('Mean', '1', '1')).toBeNaN();
  });

  test('prints effect sizes, power, parameters and homogeneity', async () => {
    const result = await study('UNIANOVA y BY g h WITH x1 /PRINT=ETASQ OPOWER PARAMETER HOMOGENEITY DESCRIPTIVE.');
    expectClose(result.table(BETWEEN).values('h').slice(-3), R.power);
    const parameters = result.table('Parameter Estimates');
    expectClose(
      ['B', 'Std. Error'].flatMap((column) => parameters.values(column).slice(0, 3)),
      R.parameters,
    );
    expect(parameters.values('[g=4]')).toEqual([0]);
    expectClose(result.table("Levene's Test of Equality of Error Variances").values('F'), R['residual levene']);
    expect(result.table('Descriptive Statistics').value('N', 'Total', 'Total')).toBe(48);
  });

  test('estimates, compares and plots marginal means', async () => {
    const result = await study(`UNIANOVA y BY g h WITH x1 /EMMEANS=TABLES(g) WITH(x1=MEAN) COMPARE ADJ(BONFERRONI)
      /EMMEANS=TABLES(g*h) COMPARE(g) /CONTRAST(g)=HELMERT /PLOT=PROFILE(g) ERRORBAR=SE(1).`);
    const [estimates] = result.tables('Estimates');
    expectClose([...estimates.values('Mean'), ...estimates.values('Std. Error')], R['marginal means']);
    expectClose(
      result
        .tables('Pairwise Comparisons')[0]
        .values('1', '3')
        .filter((_, i) => i % 2 === 0),
      R['marginal pair'],
    );
    expectClose(result.table('Univariate Tests').values('2', 'F'), R['simple effect']);
    expectClose(result.table('Contrast Results (K Matrix)').values('Level 1 vs. Later').slice(0, 2), R.helmert);
    expectClose(result.table('Test Results').values('Contrast', 'Sum of Squares'), [R['type 3'][2]]);
    expect(result.charts).toMatchObject([{ type: 'line', series: [{ values: estimates.values('Mean') }] }]);
  });

  test("gives ONEWAY's post hoc tests for one factor", async () => {
    const result = await study('ONEWAY y BY g /POSTHOC=TUKEY T2.\nUNIANOVA y BY g /POSTHOC=g(TUKEY T2).');
    const [oneway, own] = result.tables('Multiple Comparisons');
    expectClose(own.values(), oneway.values() as number[]);
  });

  test('saves predictions and influence', async () => {
    expectSaved(await study('UNIANOVA y BY g h WITH x1 /SAVE=PRED SRESID COOK LEVER.'), R['glm saved']);
  });

  test('keeps its digits when a covariate is a date', async () => {
    const result = await study('COMPUTE x1 = x1 + 13900000000.\nUNIANOVA y BY g h WITH x1 /EMMEANS=TABLES(g).');
    expectClose(sums(result, ['x1', 'g', 'h', 'g * h']), R['type 3'].slice(1));
    expectClose(
      [...result.table('g').values('Mean'), ...result.table('g').values('Std. Error')],
      R['marginal means'],
      1e-6,
    );
  });

  testInvariants(`UNIANOVA y BY g h WITH z /PRINT=DESCRIPTIVE ETASQ OPOWER HOMOGENEITY PARAMETER /EMMEANS=TABLES(g*h) COMPARE(g)
    /CONTRAST(g)=SIMPLE(1) /PLOT=PROFILE(g*h) SPREADLEVEL RESIDUALS MEANREFERENCE=YES /SAVE=COOK.`);
});

describe('GLM', () => {
  test("keeps PSPP's table for PSPP's syntax", async () => {
    const result = await study('GLM y BY g h.');
    expect(result.tables()).toHaveLength(1);
    expect(result.table(BETWEEN).values('g × h', 'df')).toEqual([3]);
  });

  test('tests several dependents together', async () => {
    const table = (await study('GLM y t2 t3 BY g WITH x1.')).table('Multivariate Tests');
    const names = {
      "Pillai's Trace": R.Pillai,
      "Wilks' Lambda": R.Wilks,
      "Hotelling's Trace": R['Hotelling-Lawley'],
      "Roy's Largest Root": R.Roy,
    };
    for (const [name, expected] of Object.entries(names)) expectClose(table.values('g', name), expected);
    const box = (await study('GLM y t2 t3 BY h /PRINT=HOMOGENEITY.')).table(
      "Box's Test of Equality of Covariance Matrices",
    );
    expectClose(box.values().slice(0, 4), [...R.box, ...R['box F']]);
  });

  test('analyses repeated measures', async () => {
    const result = await study('GLM y t2 t3 t4 BY h /WSFACTOR=time 4 POLYNOMIAL /EMMEANS=TABLES(time) COMPARE.');
    const within = result.table('Tests of Within-Subjects Effects');
    expectClose(within.values('Sphericity Assumed', 'Type III Sum of Squares'), R.within);
    expectClose(within.values('Greenhouse-Geisser', 'Sig.'), R['greenhouse-geisser']);
    expectClose(sums(result, ['Intercept', 'h']), R.between);
    const mauchly = result.table("Mauchly's Test of Sphericity");
    expectClose([mauchly.value("Mauchly's W"), mauchly.value('Sig.')], R.mauchly);
    expectClose(mauchly.values('Epsilon').slice(0, 2), R.epsilons);
    const [overall, ofMeans] = result.tables('Multivariate Tests');
    expectClose(overall.values('time * h', "Wilks' Lambda"), R['within wilks']);
    expectClose(ofMeans.values(), overall.values('time') as number[]);
    expectClose(
      result.table('Tests of Within-Subjects Contrasts').values('Linear', 'Type III Sum of Squares'),
      R['linear contrast'],
    );
    expectClose(
      result
        .table('Pairwise Comparisons')
        .values('1', '3')
        .filter((_, i) => i === 0 || i === 2),
      R['within pair'],
    );
  });

  test('crosses within-subjects factors, the last varying fastest', async () => {
    const table = (await study('GLM y t2 t3 t4 BY h /WSFACTOR=a 2 b 2.')).table('Tests of Within-Subjects Effects');
    const sources = ['a', 'a * h', 'b', 'b * h', 'a * b', 'a * b * h'];
    expectClose(
      sources.map((source) => table.value(source, 'Huynh-Feldt', 'Type III Sum of Squares')),
      R['two within'],
    );
  });

  test('tests each of several measures as if it were alone', async () => {
    const result = await study('GLM t3 t4 BY h /WSFACTOR=a 2.\nGLM y t2 t3 t4 BY h /WSFACTOR=a 2 /MEASURE=early late.');
    const [alone, both] = result.tables('Tests of Within-Subjects Effects');
    expectClose(both.values('late'), alone.values() as number[]);
  });

  test.each([
    ['GLM a b /WSFACTOR=time 3', 'has 3 levels'],
    ['GLM a BY b /DESIGN=c', 'not a factor or covariate'],
    ['GLM a BY b c /DESIGN=b*c c*b', 'listed twice'],
    ['GLM a BY b c /EMMEANS=TABLES(b*c) COMPARE', 'which factor'],
    ['GLM a BY b /METHOD=SSTYPE(4)', 'from 1 to 3'],
    ['UNIANOVA a BY b /REGWGT=c', 'does not support /REGWGT'],
    ['UNIANOVA a BY b /RANDOM=c', 'not a factor after BY'],
    ['GLM a c BY b /RANDOM=b', 'one dependent'],
    ['UNIANOVA a c BY b', 'one dependent'],
  ])('refuses %s', async (command, message) => {
    expect((await attempt(`${inlineData({ a: [1], b: [2], c: [3] })}${command}.`)).errors).toEqual([
      expect.stringContaining(message),
    ]);
  });

  testInvariants('GLM x BY g s /METHOD=SSTYPE(2) /INTERCEPT=EXCLUDE.');
  testInvariants('GLM x y z BY h /PRINT=HOMOGENEITY ETASQ OPOWER /POSTHOC=h(LSD SNK) /EMMEANS=TABLES(h) COMPARE.');
  testInvariants(
    'GLM q1 TO q4 BY g /WSFACTOR=time 4 REPEATED /PRINT=OPOWER /EMMEANS=TABLES(g*time) COMPARE(time) /PLOT=PROFILE(time*g).',
  );
});

describe('/RANDOM', () => {
  const testOf = (result: Run, source: string) =>
    [
      ['Hypothesis', 'F'],
      ['Hypothesis', 'Sig.'],
      ['Error', 'df'],
      ['Error', 'Mean Square'],
    ].map((headings) => result.table(BETWEEN).value(source, ...headings));

  test.each([1, 3] as const)(
    'combines mean squares into errors, with type %i in an unbalanced design',
    async (type) => {
      const result = await study(`UNIANOVA y BY g h /RANDOM=h /METHOD=SSTYPE(${type}).`);
      const expected = result.table('Expected Mean Squares');
      const multiples = ['g', 'h', 'g * h'].flatMap((source) =>
        expected.values(source).filter((value) => typeof value === 'number'),
      );
      expectClose(multiples, R[`expected ${type}`]);
      expectClose(testOf(result, 'g'), R[`random ${type} g`]);
      expectClose(testOf(result, 'h'), R[`random ${type} h`]);
    },
  );

  test('tests a treatment against the subjects nested in it, and a repeated factor against the rest', async () => {
    const data = inlineData({
      y: [3, 5, 4, 7, 6, 6, 8, 12, 7, 10, 9, 14],
      group: [1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2],
      id: [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6],
      time: [1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2],
    });
    const result = await attempt(
      `${data}UNIANOVA y BY group id time /RANDOM=id /DESIGN=group id(group) time group*time.`,
    );
    // R: summary(aov(y ~ group * time + Error(id))).
    expectClose(testOf(result, 'group'), [21.025, 0.01014273335, 4, 3.333333333]);
    expectClose(testOf(result, 'time'), [28.9, 0.005784564496, 4, 0.8333333333]);
  });

  test('gives no test where a fixed effect would enter the error', async () => {
    const result = await study('UNIANOVA y BY h g /RANDOM=h /METHOD=SSTYPE(1) /EMMEANS=TABLES(g).');
    expect(testOf(result, 'h')).toEqual([NaN, NaN, NaN, NaN]);
    expect(result.notes).toEqual([expect.stringContaining('as if all factors were fixed')]);
  });

  testInvariants('UNIANOVA y BY g h WITH x /RANDOM=h /PRINT=ETASQ OPOWER.');
});
