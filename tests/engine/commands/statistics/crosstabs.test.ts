// Expected values are from R 4.2, by the functions named. Standard errors marked "by differences" are R's numerical
// derivatives of each measure's definition, put through the delta method.
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { attempt, inlineData, run } from '../../../support/run';
import { near } from '../../../support/small-sample';

/** Rows r, columns c and layers k, numbered from 1. */
function counts(...layers: number[][][]) {
  const cells = layers.flatMap((rows, k) => rows.flatMap((row, r) => row.map((n, c) => [r + 1, c + 1, k + 1, n])));
  const [r, c, k, n] = [0, 1, 2, 3].map((i) => cells.map((cell) => cell[i]));
  return `${inlineData({ r, c, k, n })}FORMATS r c k (F1.0).\nWEIGHT BY n.\n`;
}

// prettier-ignore
const SQUARE = counts([[20, 7, 3], [9, 15, 6], [2, 8, 13]]);
const twoByTwo = ([a, b, c, d]: readonly number[]) => [
  [a, b],
  [c, d],
];

test('cells and their totals (chisq.test)', async () => {
  const table = (await run(`${SQUARE}CROSSTABS r BY c /CELLS=ALL.`)).table('r × c');
  const expected = (30 * 31) / 83;
  expect(table.values('1', '1')).toEqual(
    near([20, expected, 200 / 3, 2000 / 31, 2000 / 83, 20 - expected, 2.62749767046, 4.15413709858]),
  );
  expect(table.values('Total', 'Expected')).toEqual(near([30, 30, 23, 31, 30, 22, 83]));
});

test('tests (chisq.test, mcnemar.test)', async () => {
  const table = (await run(`${SQUARE}CROSSTABS r BY c /STATISTICS=CHISQ MCNEMAR.`)).table('Chi-Square Tests');
  expect(table.values('Pearson Chi-Square')).toEqual(near([26.7414695341, 4, 2.24203632987e-5]));
  expect(table.value('Likelihood Ratio', 'Value')).toBeCloseTo(26.8549091364, 8);
  expect(table.value('Linear-by-Linear Association', 'Value')).toBeCloseTo(82 * 0.521692525998 ** 2, 8);
  expect(table.values('McNemar-Bowker Test')).toEqual(near([0.735714285714, 3, 0.864773147975]));
});

test("measures (cor, lm, psych's cohen.kappa, SciPy's somersd, and by differences)", async () => {
  const result = await run(`${SQUARE}CROSSTABS r BY c /STATISTICS=ALL.`);
  const [symmetric, directional] = [result.table('Symmetric Measures'), result.table('Directional Measures')];
  expect(symmetric.value("Kendall's tau-b", 'Value')).toBeCloseTo(0.478032372696, 10);
  expect(symmetric.value('Spearman Correlation', 'Value')).toBeCloseTo(0.522628854211, 10);
  expect(symmetric.value("Pearson's R", 'Approx. T')).toBeCloseTo(5.50351414409, 9);
  expect(symmetric.values('Kappa').slice(0, 2)).toEqual(near([0.3619591478146, 0.0822592946157]));
  expect(directional.values('Lambda', 'c Dependent').slice(0, 2)).toEqual(near([0.3269230769231, 0.0985283727523]));
  expect(directional.values('Goodman and Kruskal tau', 'c Dependent')).toEqual(
    near([0.159241681976, 0.0579961954546, 2.99902195e-5]),
  );
  expect(directional.values('Uncertainty Coefficient', 'Symmetric').slice(0, 2)).toEqual(
    near([0.1484952921772, 0.0527776566962]),
  );
  expect(directional.values("Somers' d", 'Symmetric').slice(0, 2)).toEqual(near([0.4780316344464, 0.0822004933759]));
  expect(directional.value("Somers' d", 'c Dependent', 'Value')).toBeCloseTo(0.477192982456, 10);
  expect(directional.value("Somers' d", 'c Dependent', 'Approx. Sig.')).toBeCloseTo(8.35958090534e-9, 16);
  expect(directional.value('Eta', 'c Dependent')).toBeCloseTo(0.522783115959, 10);
});

test('gives significances a column in the form that SPSS pastes, and footnotes otherwise', async () => {
  const tableOf = async (more: string) =>
    (await run(`${SQUARE}CROSSTABS r BY c /STATISTICS=CC ${more}.`)).table('Symmetric Measures');
  expect((await tableOf('/COUNT ROUND CELL')).value('Approx. Sig.')).toBeCloseTo(2.24203632987e-5, 12);
  expect((await tableOf('')).table.footnotes).toEqual(['Approx. Sig. = .000']);
});

test.each([
  [[3, 9, 11, 4], 0.0213009078536, 0.0165320590479],
  [[10, 2, 3, 15], 0.000536724119143, 0.000465180943363],
  [[0, 5, 5, 0], 0.00793650793651, 0.00396825396825],
  [[4, 4, 4, 4], 1, 0.690365190365],
  [[5000, 5100, 5200, 4900], 0.00510180401727, 0.00255090200863],
])('exact test of %j (fisher.test)', async (cells, twoTailed, oneTailed) => {
  const result = await run(`${counts(twoByTwo(cells))}CROSSTABS r BY c /STATISTICS.`);
  expect(result.table('Chi-Square Tests').values("Fisher's Exact Test")).toEqual(near([twoTailed, oneTailed], 11));
});

test("a 2 × 2 table (chisq.test, binom.test, psych's phi, glm)", async () => {
  const result = await run(`${counts(twoByTwo([3, 9, 11, 4]))}CROSSTABS r BY c /STATISTICS=CHISQ MCNEMAR PHI RISK.`);
  expect(result.table('Chi-Square Tests').value('Continuity Correction', 'Value')).toBeCloseTo(4.452403846154, 10);
  expect(result.table('Chi-Square Tests').value('McNemar Test')).toBeCloseTo(0.823802947998, 10);
  expect(result.table('Symmetric Measures').value('Phi')).toBeCloseTo(-0.4806703195, 9);
  expect(result.table('Risk Estimate').values('Odds Ratio for r (1 / 2)')).toEqual(
    near([12 / 99, 0.0213407538861, 0.6884657593242], 7),
  );
});

test('layers of 2 × 2 tables (mantelhaen.test, and a Poisson glm for Breslow-Day)', async () => {
  const data = counts(twoByTwo([12, 8, 5, 14]), twoByTwo([6, 4, 9, 3]), twoByTwo([20, 11, 7, 13]));
  const result = await run(`${data}CROSSTABS r BY c BY k /STATISTICS=CMH(1).`);
  expect(result.table('Tests of Conditional Independence').values('Mantel-Haenszel')).toEqual(
    near([4.5413291290014, 1, 0.0330858924597]),
  );
  expect(result.table('Tests of Homogeneity of the Odds Ratio').value('Breslow-Day', 'Chi-Squared')).toBeCloseTo(
    4.06108455444,
    8,
  );
  // metafor's rma.mh, and Rao's score test of the rows in a binomial glm that has the layers.
  const [tarone, cochran] = [
    [4.051448629, 2, 0.1318982728],
    [5.543074754, 1, 0.0185539558],
  ].map((values) => values.map((value) => expect.closeTo(value, 7)));
  expect(result.table('Tests of Homogeneity of the Odds Ratio').values("Tarone's")).toEqual(tarone);
  expect(result.table('Tests of Conditional Independence').values("Cochran's")).toEqual(cochran);
  const estimate = result.table('Mantel-Haenszel Common Odds Ratio Estimate');
  expect([estimate.value('Estimate'), ...estimate.values('Common Odds Ratio')]).toEqual(
    near([2.4507148726376, 1.1330371168594, 5.3008002099833]),
  );
});

test.each([
  ['PROP', 'a b b a a a a b c'],
  ['BPROP', 'a b b a a a a ab b'],
])('compares column proportions with %s (pairwise.prop.test)', async (keyword, letters) => {
  const cells = (await run(`${SQUARE}CROSSTABS r BY c /CELLS=${keyword}.`)).table('r × c').cells('Count');
  expect(cells.flatMap((cell) => cell.subscripts?.join('') ?? []).join(' ')).toBe(letters);
});

test("matches kappa's categories by value when one rater skips some", async () => {
  // By hand: agreement is 3/4 and chance agreement 7/16.
  const result = await run(`${inlineData({ a: [1, 2, 3, 3], b: [1, 3, 3, 3] })}CROSSTABS a BY b /STATISTICS=KAPPA.`);
  expect(result.table('Symmetric Measures').value('Kappa', 'Value')).toBeCloseTo((3 / 4 - 7 / 16) / (1 - 7 / 16), 12);
});

test('integer mode truncates, drops what is out of range and reports missing values', async () => {
  const data = `${inlineData({ a: [1.9, 1, 3, 7, 4], b: [1, 2, 2, 2, 1] })}MISSING VALUES a (4).\n`;
  const result = await run(`${data}CROSSTABS VARIABLES=a (1,4) b (1,2) /TABLES=a BY b /MISSING=REPORT.`);
  expect(result.table('a × b').values()).toEqual([1, 1, 2, 0, 0, 0, 0, 1, 1, 1, 0, 1, 2, 3]);
  expect(result.table('Summary').values('N')).toEqual([3, 2, 5]);
  expect((await attempt(`${data}CROSSTABS VARIABLES=a (1,4) /TABLES=a BY b.`)).errors[0]).toMatch(/"b" needs a range/);
});

test('rounds weights by case or by cell, and hides small counts', async () => {
  const data = `${inlineData({ a: [1, 1], b: [1, 1], n: [1.4, 1.4] })}WEIGHT BY n.\n`;
  const first = async (option: string) => (await run(`${data}CROSSTABS a BY b ${option}.`)).table('a × b').values()[0];
  const options = ['', '/COUNT CASE', '/COUNT ROUND CELL', '/COUNT TRUNCATE', '/HIDESMALLCOUNTS COUNT=3'];
  expect(await Promise.all(options.map(first))).toEqual([2.8, 2, 3, 2, '<3']);
});

test('draws the counts of all layers as clustered bars', async () => {
  const { charts } = await run(
    `${counts(twoByTwo([1, 2, 3, 4]), twoByTwo([10, 20, 30, 40]))}CROSSTABS r BY c BY k /BARCHART.`,
  );
  expect(charts[0].series.map(({ values }) => values)).toEqual([
    [11, 33],
    [22, 44],
  ]);
});

testInvariants('CROSSTABS q1 s b BY q2 h /b BY h BY g /CELLS=ALL BPROP /STATISTICS=ALL MCNEMAR CMH /BARCHART.');
