// Expected values are R's, on the data of survey.ts; each test names the function.
import { describe, expect, test } from 'vitest';
import { expectClose, survey, tableOf } from './survey';

async function chiSquare(subcommands: string, settings = '', before = '') {
  return (await survey(`${subcommands} /SIGTEST TYPE=CHISQUARE ${settings}`, before)).table('Pearson Chi-Square Tests');
}

/** Two levels that lie just either side of a p value give its letter in lower case. */
async function expectSignificance(subcommands: string, place: string[], letter: string, p: number) {
  const result = await survey(`${subcommands} ALPHA=${p * (1 - 1e-7)} ${p * (1 + 1e-7)}`);
  expect(
    `${result
      .tables()
      .at(-1)
      .value(...place)}`.split(' '),
  ).toContain(letter);
}

describe('SIGTEST', () => {
  test('agrees with chisq.test in each subtable, and with subtotals', async () => {
    const table = await chiSquare('/TABLE q + h > q BY g /CATEGORIES VARIABLES=ALL TOTAL=YES');
    expectClose(table.values().slice(0, 2), [59.9688253877, 6]);
    expect(Number(table.values()[2]) / 4.56713347506e-11).toBeCloseTo(1, 7);
    expectClose(table.values('Women'), [35.614907441, 6, 3.27474267033e-6]);
    expect(table.table.footnotes.join()).toContain('expected counts below 5');
    const subtotals = await chiSquare(
      '/TABLE q BY g /CATEGORIES VARIABLES=q [1 2 SUBTOTAL 3 4 SUBTOTAL]',
      'CATEGORIES=SUBTOTALS',
    );
    expectClose(subtotals.values(), [22.9834470512, 2, 1.02142829739e-5]);
  });

  test('of a set is the sum of chisq.test for each answer, on either axis', async () => {
    for (const table of ['$m BY g', 'g BY $m'])
      expectClose((await chiSquare(`/TABLE ${table}`)).values(), [38.0721130062, 6, 1.08747852668e-6]);
  });

  test('rounds frequency weights by cell, and scales adjustment weights to the effective base', async () => {
    const rounded = await chiSquare('/TABLE q BY g', '', 'WEIGHT BY w.');
    expectClose(rounded.values('Chi-square'), [81.1872426161]);
    expect(rounded.text(rounded.table.caption)).toContain('rounded');
    expectClose((await chiSquare('/WEIGHT VARIABLE=w /TABLE q BY g')).values('Chi-square'), [55.0194699376]);
  });
});

describe('COMPARETEST', () => {
  test.each([
    ['NONE', 'Poor', 'South', 'a', 0.182456300278],
    ['NONE', 'Poor', 'South', 'c', 1.28042487161e-8],
    ['BONFERRONI', 'Poor', 'North', 'c', 2.65574835087e-5],
    ['BH', 'Poor', 'North', 'c', 1.32787417544e-5],
    ['BH', 'Good', 'West', 'b', 0.537262890483],
  ])('proportions agree with pairwise.prop.test(correct = FALSE): %s, %s, %s', (adjust, row, column, letter, p) =>
    expectSignificance(`/TABLE q BY g /COMPARETEST TYPE=PROP ADJUST=${adjust}`, [row, column], letter, p),
  );

  test.each([
    ['ALLCATS', 'South', 0.000478778321873],
    ['ALLCATS', 'West', 0.000824651141742],
    ['TESTEDCATS', 'South', 0.000460313817964],
  ])('means agree with pairwise.t.test: %s, %s', (variance, column, p) =>
    expectSignificance(`/TABLE x BY g /COMPARETEST TYPE=MEAN ADJUST=NONE MEANSVARIANCE=${variance}`, [column], 'a', p),
  );

  test('the rows of a set have its respondents as their base', () =>
    expectSignificance('/TABLE $m BY g /COMPARETEST TYPE=PROP ADJUST=NONE', ['m1', 'South'], 'a', 0.00314287790755));

  // The difference is a contrast of the cases, whose variance R takes from the case weights of that contrast and from
  // the pooled proportion, or from sigma(lm(x ~ factor(m2 + 2 * m3))).
  test('the columns of a set allow for the cases that they share', async () => {
    await expectSignificance('/TABLE q BY $m /COMPARETEST TYPE=PROP ADJUST=NONE', ['Poor', 'm2'], 'a', 0.49516331254);
    await expectSignificance('/TABLE x BY $m /COMPARETEST TYPE=MEAN ADJUST=NONE', ['m3'], 'b', 1.41061588249e-6);
  });

  test('an adjustment weight gives the z test on sum(w)^2 / sum(w^2) cases', () =>
    expectSignificance(
      '/WEIGHT VARIABLE=w /TABLE q BY g /COMPARETEST TYPE=PROP ADJUST=NONE',
      ['Poor', 'North'],
      'c',
      1.89104689156e-5,
    ));

  test('merged results mark the percentages, in either style', async () => {
    const marks = async (style: string, row: string, summary = 'Column %') => {
      const table = await tableOf(`/TABLE q [COUNT COLPCT] BY g /CATEGORIES VARIABLES=g TOTAL=YES POSITION=BEFORE
        /COMPARETEST TYPE=PROP MERGE=YES STYLE=${style}`);
      return table
        .cells(row, summary)
        .map(({ subscripts, footnotes }) => (footnotes ? 'excused' : (subscripts?.join() ?? '')));
    };
    expect(await marks('SIMPLE', 'Poor')).toEqual(['', 'C', 'C', '']);
    expect(await marks('SIMPLE', 'Poor', 'Count')).toEqual(['', '', '', '']);
    expect(await marks('APA', 'Poor')).toEqual(['', 'a', 'a', 'b']);
    expect(await marks('SIMPLE', 'Great')).toEqual(['', 'excused', 'excused', '']);
  });

  test('SHOWSIG adds the adjusted p value', async () => {
    const result = await survey('/TABLE x BY g /COMPARETEST TYPE=MEAN SHOWSIG=YES');
    expect(result.table('Comparisons of Column Means').values()).toEqual(['', 'A (.001)', 'A (.002)']);
  });

  test('a test that does not fit the table is not passed over in silence', async () => {
    const { warnings } = await survey('/TABLE q /SIGTEST TYPE=CHISQUARE /COMPARETEST TYPE=MEAN');
    expect(warnings).toEqual([
      expect.stringContaining('TYPE=MEAN was not done'),
      expect.stringContaining('SIGTEST was not done'),
    ]);
  });
});
