// Expected values are R's, from reference.R, unless a test says otherwise.
import { describe, expect, test } from 'vitest';
import { testInvariants } from '../../../../support/invariants';
import { inlineData, run } from '../../../../support/run';
import { expectClose, R, study } from './reference';

describe('ONEWAY', () => {
  test('gives robust tests, effect sizes and tests of homogeneity', async () => {
    const result = await study('ONEWAY y BY g /ES=OVERALL /STATISTICS=ALL /PLOT MEANS.');
    const robust = result.table('Robust Tests of Equality of Means');
    expectClose(robust.values('Welch'), R.welch);
    expectClose(robust.values('Brown-Forsythe'), R['brown-forsythe']);
    const sizes = result.table('ANOVA Effect Sizes');
    expectClose(sizes.values('Eta-squared'), R.eta);
    expectClose(sizes.values('Point Estimate').slice(1), R.omega);
    expectClose(result.table('Tests of Homogeneity of Variances').values('Levene Statistic').slice(0, 2), R.levene);
    const descriptives = result.table('Descriptives');
    expectClose(descriptives.values('Between-Component Variance'), R['variance component']);
    expect(result.charts).toMatchObject([
      { type: 'line', series: [{ values: descriptives.values('Mean').slice(0, 4) }] },
    ]);
  });

  test('centres distances on medians and trimmed means', async () => {
    const table = (await study('ONEWAY y BY g /STATISTICS=HOMOGENEITY WELCH.')).table(
      'Tests of Homogeneity of Variances',
    );
    expectClose(table.values('Based on Median and with adjusted df', 'df2'), R['adjusted df']);
    expectClose(table.values('Based on trimmed mean', 'Levene Statistic'), R['trimmed levene']);
  });

  test('gives the effect size of a contrast', async () => {
    const result = await study('ONEWAY y BY g /CONTRAST=-1 -1 1 1 /ES=CONTRAST(POOLED).');
    expectClose(result.table('Contrast Effect Sizes').values("Cohen's d"), R['contrast d']);
  });

  test("finds the significance of a subset by Ryan's range test", async () => {
    const table = (await study('ONEWAY y BY g /POSTHOC=QREGW ALPHA(.005).')).table('Homogeneous Subsets');
    expectClose(table.values('Sig.', '1'), R['ryan range'], 1e-6);
  });

  test('splits the groups into trends', async () => {
    const table = (await study('ONEWAY y BY g /POLYNOMIAL=2.')).table('ANOVA');
    expectClose(table.values('Weighted', 'Sum of Squares'), R.trend);
    expectClose(table.values('Unweighted', 'F'), R['unweighted trend']);
  });

  test.each([
    ['GH', 'Games-Howell'],
    ['T2', 'Tamhane'],
    ['T3', 'Dunnett T3'],
    ['C', 'Dunnett C'],
    ['GT2', 'Hochberg'],
    ['GABRIEL', 'Gabriel'],
  ] as const)('compares two groups by %s', async (keyword, name) => {
    const table = (await study(`ONEWAY y BY g /POSTHOC=${keyword} /CRITERIA=CILEVEL(.95).`)).table(
      'Multiple Comparisons',
    );
    // The cells come statistic by statistic, with the first pair first. R's qtukey has about four decimals.
    expectClose(
      table.values(name).filter((_, i) => i % 12 === 0),
      R[name],
      2e-4,
    );
  });

  test("compares with a control by Dunnett's test", async () => {
    const table = (await study('ONEWAY y BY g /POSTHOC=DUNNETT(1) DUNNETTR(1).')).table('Multiple Comparisons');
    // R integrates by simulation.
    expectClose(table.values('Sig.', '2', '1'), R.Dunnett, 1e-3);
    expect(table.values('Dunnett t (>control)', 'Upper Bound')).toEqual([]);
  });

  test('finds homogeneous subsets', async () => {
    const table = (await study('ONEWAY y BY g /POSTHOC=TUKEY SNK DUNCAN FREGW ALPHA(.005).')).table(
      'Homogeneous Subsets',
    );
    expectClose(table.values('Sig.', '1'), R['subset of the two lowest'], 1e-6);
  });

  test('gives the same subsets by every range test when the groups fall into two clusters', async () => {
    const data = inlineData({ g: [1, 1, 2, 2, 3, 3, 4, 4], y: [50, 52, 1, 3, 51, 53, 2, 4] });
    const result = await run(`${data}ONEWAY y BY g /POSTHOC=SCHEFFE BTUKEY QREGW GT2.`);
    for (const name of ['Scheffé', 'Tukey B', 'Ryan-Einot-Gabriel-Welsch Range', 'Hochberg']) {
      const means = result
        .table('Homogeneous Subsets')
        .entries()
        .filter(({ labels }) => labels.includes(name) && labels[0] !== 'N' && !labels.includes('Sig.'));
      expect(means.map(({ labels, cell }) => `${labels[1]}:${'value' in cell && cell.value}`)).toEqual([
        '1:2',
        '1:3',
        '2:51',
        '2:52',
      ]);
    }
  });

  // Each mean has a standard error of 1 on 12 df. R's qtukey(.95, 2:4, 12) is 3.0813, 3.7729 and 4.1987, so Tukey's b
  // parts two neighbours beyond 3.6400, and the ends of three beyond 3.9858.
  test.each([
    [
      [0, 3.635, 7.28, 20],
      [[0, 3.635], [7.28], [20]],
    ],
    [
      [0, 2, 3.98, 20],
      [[0, 2, 3.98], [20]],
    ],
    [
      [0, 2, 3.99, 20],
      [[0, 2], [2, 3.99], [20]],
    ],
  ])("judges the means %j by Tukey's b", async (means, subsets) => {
    const y = means.flatMap((mean) => [mean - 1, mean - 1, mean - 1, mean + 3]);
    const result = await run(`${inlineData({ y, g: y.map((_, i) => 101 + (i >> 2)) })}ONEWAY y BY g /POSTHOC=BTUKEY.`);
    const table = result.table('Homogeneous Subsets');
    subsets.forEach((subset, i) => expectClose(table.values(`${i + 1}`), subset));
    expect(table.values(`${subsets.length + 1}`)).toEqual([]);
  });

  test('keeps its digits under a large common offset', async () => {
    // By hand: the means differ by 2, so 3 × 1² × 2 lies between and 2 + 2 within.
    const y = [1, 2, 3, 3, 4, 5].map((value) => 1e14 + value);
    const result = await run(`${inlineData({ g: [1, 1, 1, 2, 2, 2], y })}ONEWAY y BY g.`);
    expectClose(result.table('ANOVA').values('Sum of Squares'), [6, 4, 10], 1e-13);
  });

  test('shows fractional coefficients, and warns of bad contrasts and of a test that it lacks', async () => {
    const result = await study(
      'ONEWAY y BY g /CONTRAST=.5 .5 -1 0 /CONTRAST=1 -1 /CONTRAST=1 0 0 0 /POSTHOC=WALLER(100).',
    );
    const table = result.table('Contrast Coefficients');
    expect(table.text(table.cells()[0])).toBe('.50');
    expect(result.warnings).toEqual(
      [/Waller/, /2 coefficients for 4/, /add up to zero/].map((text) => expect.stringMatching(text)),
    );
  });

  testInvariants(`ONEWAY x BY g /STATISTICS=ALL /ES=OVERALL CONTRAST /CONTRAST=1 1 -2 /POLYNOMIAL=2
    /POSTHOC=T2 GH DUNNETT SNK FREGW QREGW /PLOT MEANS.`);
  testInvariants('ONEWAY x y BY s /STATISTICS=DESCRIPTIVES HOMOGENEITY /MISSING=LISTWISE /POSTHOC=SIDAK.');
});
