// Fills in each dialog of the Analyze and Graphs menus, and finds a known value in its output. The values are from R 4.2
// on wellbeing.sav, read by haven; `from` gives the call.
import { DialogPage, type Entries } from './support/dialog';
import { expect, expectAccessible, sample, screenshot, sharedOgive, test } from './support/fixtures';
import { expectInChart, expectInTable, forgetResults } from './support/results';

interface Case {
  menu: string;
  fill: Entries;
  value: number;
  from: string;
  /** Where a small mark of a chart lies, in shares of its size. */
  at?: { x: number; y: number };
  /** Whether to run axe, which takes a second: once for each kind of control is enough. */
  axe?: boolean;
}

const GRADE = { 'Test variables': ['grade'] };
const STRESS = { Pairs: ['stress_before', 'stress_after'] };
const ANSWERS = { 'Variables of one question': ['job', 'workshop', 'returned'] };
const predictors =
  (...names: string[]) =>
  (_, dialog: DialogPage) =>
    dialog.add('Predictors', ...names);

// prettier-ignore
const ANALYSES: Case[] = [
  { menu: 'Reports > Codebook', fill: { Variables: ['grade'] }, value: 9.616821, from: 'sd(grade)' },
  { menu: 'Reports > Case Summaries', fill: { Variables: ['grade'], 'Use only the first': 5, Statistics: ['Mean'] }, value: 62.6, from: 'mean(grade[1:5])' },
  { menu: 'Descriptive Statistics > Frequencies', fill: { Variables: ['faculty'], Charts: ['Bar chart'] }, value: 79, from: 'table(faculty)' },
  { menu: 'Descriptive Statistics > Descriptives', fill: { Variables: ['sleep', 'grade'] }, value: 7.142373, from: 'mean(sleep)' },
  { menu: 'Descriptive Statistics > Explore', fill: { 'Dependent variables': ['grade'], Plots: ['Normality plots with tests'] }, value: 0.131589, from: 'shapiro.test(grade)' },
  { menu: 'Descriptive Statistics > Crosstabs', fill: { Rows: ['faculty'], Columns: ['job'], Tests: ['Chi-square'] }, value: 3.184086, from: 'chisq.test(faculty, job)' },
  { menu: 'Compare Means > Means', fill: { 'Dependent variables': ['grade'], 'Grouping variables': ['faculty'] }, value: 63.678571, from: 'tapply(grade, faculty, mean)' },
  { menu: 'Compare Means > One-Sample T Test', fill: { ...GRADE, 'Test value': 60 }, value: 2.812399, from: 't.test(grade, mu = 60)' },
  { menu: 'Compare Means > Independent-Samples T Test', fill: { ...GRADE, 'Grouping variable': 'job', 'Group 1': 1, 'Group 2': 0 }, value: -3.365073, from: 't.test(grade ~ -job, var.equal = TRUE)', axe: true },
  { menu: 'Compare Means > Paired-Samples T Test', fill: STRESS, value: 10.310151, from: 't.test(stress_before, stress_after, paired = TRUE)', axe: true },
  { menu: 'Compare Means > One-Way ANOVA', fill: { 'Dependent variables': ['grade'], Factor: 'faculty', 'Equal variances assumed': ['Tukey'] }, value: 2.650188, from: 'anova(lm(grade ~ faculty))' },
  { menu: 'General Linear Model > Univariate', fill: { 'Dependent variable': 'grade', 'Fixed factors': ['faculty', 'job'], 'Profile plots of': ['faculty × job'] }, value: 0.652387, from: 'anova(lm(grade ~ faculty * job))', axe: true },
  { menu: 'General Linear Model > Multivariate', fill: { 'Dependent variables': ['grade', 'sleep'], 'Fixed factors': ['faculty'] }, value: 2.105378, from: 'manova(cbind(grade, sleep) ~ faculty), by Wilks' },
  { menu: 'General Linear Model > Repeated Measures', fill: { 'Repeated measurements': STRESS.Pairs, 'Name of the factor': 'time', 'Between-subjects factors': ['workshop'] }, value: 47.308288, from: 'the square of t.test(stress_after - stress_before ~ workshop, var.equal = TRUE)' },
  { menu: 'Correlate > Bivariate', fill: { Variables: ['grade', 'sleep'], Coefficients: ['Spearman'] }, value: 0.380954, from: 'cor(grade, sleep, method = "spearman")' },
  { menu: 'Correlate > Partial', fill: { Variables: ['grade', 'sleep'], 'Controlling for': ['job'] }, value: 0.329894, from: 'cor of the residuals of lm(grade ~ job) and lm(sleep ~ job)' },
  { menu: 'Regression > Linear', fill: { 'Dependent variable': 'grade', Predictors: predictors('sleep', 'job') }, value: 21.565112, from: 'lm(grade ~ sleep + job)', axe: true },
  { menu: 'Regression > Binary Logistic', fill: { 'Dependent variable': 'returned', Predictors: predictors('grade', 'faculty') }, value: 247.82339, from: 'glm(returned ~ grade + faculty, binomial)' },
  { menu: 'Classify > K-Means Cluster', fill: { Variables: ['grade'], 'Initial centers': '50 70' }, value: 69.266667, from: 'kmeans(grade, c(50, 70), algorithm = "Lloyd")' },
  { menu: 'Dimension Reduction > Factor', fill: { Variables: ['wb1', 'wb2', 'wb3', 'wb4', 'wb5'] }, value: 2.820354, from: 'eigen(cor(items))' },
  { menu: 'Scale > Reliability Analysis', fill: { Items: ['wb1', 'wb2', 'wb4', 'wb5'], 'Scale if item deleted': true }, value: 0.766658, from: 'the formula of alpha on cov(items)' },
  { menu: 'Nonparametric Tests > Chi-Square', fill: { 'Test variables': ['faculty'] }, value: 20.833333, from: 'chisq.test(table(faculty))' },
  { menu: 'Nonparametric Tests > Binomial', fill: { 'Test variables': ['job'] }, value: 0.016744, from: 'binom.test(table(job))' },
  { menu: 'Nonparametric Tests > Runs', fill: GRADE, value: 118, from: 'rle(grade >= median(grade))' },
  { menu: 'Nonparametric Tests > 1-Sample K-S', fill: GRADE, value: 0.874564, from: 'sqrt(240) times D of ks.test(grade, "pnorm", mean(grade), sd(grade))' },
  { menu: 'Nonparametric Tests > 2 Independent Samples', fill: { ...GRADE, 'Grouping variable': 'job' }, value: 5297, from: 'wilcox.test(grade ~ -job)' },
  { menu: 'Nonparametric Tests > K Independent Samples', fill: { ...GRADE, 'Grouping variable': 'faculty' }, value: 7.841021, from: 'kruskal.test(grade ~ faculty)' },
  { menu: 'Nonparametric Tests > 2 Related Samples', fill: STRESS, value: 16928.5, from: 'wilcox.test(stress_before, stress_after, paired = TRUE)' },
  { menu: 'Nonparametric Tests > K Related Samples', fill: { 'Test variables': ['wb1', 'wb2', 'wb3'] }, value: 3.486212, from: 'friedman.test(cbind(wb1, wb2, wb3))' },
  { menu: 'Multiple Response > Frequencies', fill: ANSWERS, value: 117, from: 'sum(workshop)' },
  { menu: 'Multiple Response > Crosstabs', fill: { ...ANSWERS, 'Grouping variable': 'faculty' }, value: 61, from: 'tapply(returned, faculty, sum)' },
  { menu: 'ROC Curve', fill: { ...GRADE, 'State variable': 'returned' }, value: 0.712615, from: 'wilcox.test(grade ~ -returned), over the number of pairs' },
];

// prettier-ignore
const GRAPHS: Case[] = [
  { menu: 'Bar', fill: { 'Category axis': 'faculty' }, value: 79, from: 'table(faculty)' },
  { menu: 'Line', fill: { 'Category axis': 'year', 'Variables to summarise': ['grade'] }, value: 61.305882, from: 'tapply(grade, year, mean)', at: { x: 0.54, y: 0.72 } },
  { menu: 'Pie', fill: { 'Slices by': 'year', Title: "Students' years" }, value: 45.833333, from: 'prop.table(table(year))' },
  { menu: 'Boxplot', fill: { Variables: ['grade'], 'Category axis': 'faculty' }, value: 56.5, from: 'fivenum(grade[faculty == 1])' },
  { menu: 'Error Bar', fill: { Variables: ['grade'], 'Category axis': 'faculty' }, value: 62.177215, from: 'mean(grade[faculty == 1])' },
  { menu: 'Scatter', fill: { 'Y axis': 'grade', 'X axis': 'sleep', 'Fit line': true }, value: 3.840438, from: 'lm(grade ~ sleep)' },
  { menu: 'Histogram', fill: { Variable: 'grade', 'Normal curve': true }, value: 61.745833, from: 'mean(grade)' },
];

let data, output;
const app = sharedOgive(async (ogive) => {
  await ogive.launch(sample('wellbeing.sav'));
  data = await ogive.window('dataset');
  output = await ogive.newWindow('output', () => ogive.run(data, 'SHOW N.'));
});

for (const [menuName, cases] of Object.entries({ Analyze: ANALYSES, Graphs: GRAPHS })) {
  for (const { menu, fill, value, from, at, axe } of cases) {
    test(`${menuName} > ${menu} agrees with ${from}`, async () => {
      const dialog = await DialogPage.open(app(), data, menuName, ...`${menu}…`.split(' > '));
      await dialog.fill(fill);
      await dialog.settled();
      await expect(dialog.preview.locator('table, canvas').first()).toBeVisible();
      await screenshot(data, `analysis-${menu.replace(/\W+/g, '-')}`);
      if (axe) {
        await dialog.openSections();
        await expectAccessible(data);
      }
      await forgetResults(output);
      await dialog.press('OK');
      await (menuName === 'Graphs' ? expectInChart(output, value, at) : expectInTable(output, value));
    });
  }
}
