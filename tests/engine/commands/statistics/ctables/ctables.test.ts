// Expected values are R's (see survey.ts), or are worked by hand from the few cases in the test.
import { describe, expect, test } from 'vitest';
import { testInvariants } from '../../../../support/invariants';
import { attempt, inlineData, run } from '../../../../support/run';
import { expectClose, survey, SURVEY, tableOf } from './survey';

const shown = (table, ...headings: string[]) => table.cells(...headings).map((cell) => table.text(cell));

describe('summaries', () => {
  test('each percentage has the base of its area', async () => {
    // table(h, q, g): the cell, and its sums over g, over q, over both, over h and q, and over all.
    const table = await tableOf('/TABLE h > q [COUNT ROWPCT COLPCT SUBTABLEPCT LAYERCOLPCT TABLEPCT] BY g');
    expectClose(table.values('Women', 'Poor', 'West'), [1, 100 / 25, 100 / 36, 100 / 102, 100 / 83, 100 / 226]);
    const layered = await tableOf('/TABLE q [LAYERPCT LAYERROWPCT TABLEPCT] BY g BY h');
    expectClose(layered.values('Women', 'Poor', 'West'), [100 / 102, 100 / 25, 100 / 226]);
  });

  test('totals and subtotals have percentages where they cross', async () => {
    const table = await tableOf(`/TABLE q [COUNT COLPCT ROWPCT] BY g
      /CATEGORIES VARIABLES=q [1 THRU 2, SUBTOTAL='Low', OTHERNM, HSUBTOTAL='High'] /CATEGORIES VARIABLES=ALL TOTAL=YES`);
    expectClose(table.values('Low', 'Total'), [131, 13100 / 226, 100]);
    expectClose(table.values('Total', 'West'), [83, 100, 8300 / 226]);
    expect(table.values('High', 'Count')).toEqual([22, 21, 52, 95]);
    expect(table.values('Good')).toEqual([]);
  });

  test('of a scale variable', async () => {
    const table = await tableOf(`/TABLE x [VALIDN COUNT MEAN STDDEV VARIANCE SEMEAN SUM MIN MAX MEDIAN PTILE 25 PTILE 90
      MODE ROWPCT.SUM] BY g`);
    expectClose(
      table.values('North'),
      [
        70, 75, 32.1892857143, 6.29950477037, 39.683760352, 0.752934832619, 2253.25, 21.75, 43.75, 32.25, 27.25, 40.5,
        21.75, 28.4411486273,
      ],
    );
  });

  test('confidence limits follow CRITERIA', async () => {
    // t.test, order statistics at qbinom's ranks, and qbeta for the Jeffreys interval.
    const scale = await tableOf('/TABLE x [MEAN.LCL MEAN.UCL MEDIAN.LCL MEDIAN.UCL] BY g /CRITERIA CILEVEL=90');
    expectClose(scale.values('North'), [30.9339637367, 33.4446076919, 30.25, 34.25]);
    expect(scale.values('North', '90% Lower CL for Mean')).toHaveLength(1);
    const shares = await tableOf(
      '/TABLE q [COLPCT.COUNT.LCL COLPCT.COUNT.UCL COLPCT.COUNT.SE] BY g /CRITERIA CILEVEL=90',
    );
    expectClose(shares.values('North', 'Poor'), [25.5394587788, 43.9744066931, 5.67332256454]);
  });

  test('TOTALS gives a base row and a mean score, and leaves the total column its percentages', async () => {
    const table = await tableOf(
      '/TABLE q [COLPCT, TOTALS[VALIDN, TOTALN, MEAN]] BY g /CATEGORIES VARIABLES=q g TOTAL=YES',
    );
    expect(table.values('Valid N')).toEqual([70, 73, 83, 226]);
    expect(table.values('Total N')).toEqual([75, 76, 89, 240]);
    expectClose(table.values('Mean').slice(0, 3), [1.97142857143, 1.83561643836, 2.80722891566]);
    expectClose(table.values('Poor', 'Total'), [6200 / 226]);
  });

  test('fractional weights are not rounded, and an adjustment weight leaves the count alone', async () => {
    expectClose(
      (await tableOf('/TABLE q [COUNT UCOUNT COLPCT] BY g', 'WEIGHT BY w.')).values('Poor', 'North'),
      [33.5, 24, 35.1706036745],
    );
    const adjusted = await survey('/WEIGHT VARIABLE=w /TABLE q [COUNT ECOUNT COLPCT] + x [MEAN UMEAN] BY g');
    expectClose(adjusted.table('Custom Tables').values('Poor', 'North'), [24, 33.5, 35.1706036745]);
    expectClose(adjusted.table('Custom Tables').values('x', 'North'), [32.2916666667, 32.1892857143]);
  });

  test('a case without an adjustment weight is left out of everything', async () => {
    const data = inlineData({ x: [1, 2, 3, 50, 60], w: [1, 1, 3, 0, NaN] });
    const result = await run(`${data}CTABLES /WEIGHT VARIABLE=w /TABLE x [S] [COUNT MEAN MEDIAN MAXIMUM].`);
    expectClose(result.table('Custom Tables').values(), [3, 2.4, 3, 3]);
    expect(result.notes.join()).toContain('2 cases were left out');
  });

  test('SMISSING LISTWISE joins stacked variables', async () => {
    const data = `${inlineData({ a: [1, 2, 9, NaN], b: [10, 20, NaN, 90] })}VARIABLE LEVEL a b (SCALE).\n`;
    expect((await run(`${data}CTABLES /TABLE a + b.`)).table('Custom Tables').values()).toEqual([4, 40]);
    expect((await run(`${data}CTABLES /SMISSING LISTWISE /TABLE a + b.`)).table('Custom Tables').values()).toEqual([
      1.5, 15,
    ]);
  });

  test('many cases in many cells, over several blocks', async () => {
    const result = await run(`
      INPUT PROGRAM.
      LOOP n = 0 TO 39999.
      COMPUTE a = MOD(n, 100).
      COMPUTE b = MOD(TRUNC(n / 100), 20).
      COMPUTE m1 = b = 3.
      COMPUTE m2 = n >= 30000.
      END CASE.
      END LOOP.
      END FILE.
      END INPUT PROGRAM.
      MRSETS /MDGROUP NAME=$m VARIABLES=m1 m2 VALUE=1.
      CTABLES /TABLE a [C] > n [COUNT MEAN MEDIAN] BY b [C] /CATEGORIES VARIABLES=a [OTHERNM, HSUBTOTAL, 57]
        /TITLES TITLE='Cells' /TABLE $m > n [COUNT MEDIAN].`);
    // The cell holds 357, 2357 and so on to 38357.
    expectClose(result.table('Cells').values('57.00', '3.00'), [20, 19357, 19357]);
    expect(result.table('Custom Tables').values()).toEqual([2000, 19349.5, 10000, 34999.5]);
  });
});

describe('categories', () => {
  const order = (table) => table.entries().map(({ labels }) => labels[1]);

  test('are sorted by a statistic, or listed', async () => {
    expect(order(await tableOf('/TABLE q /CATEGORIES VARIABLES=q KEY=COUNT ORDER=D'))).toEqual([
      'Good',
      'Fair',
      'Poor',
      'Great',
    ]);
    expect(order(await tableOf('/TABLE g > x [SUM] /CATEGORIES VARIABLES=g KEY=MEAN(x)'))).toEqual([
      'North',
      'West',
      'South',
    ]);
    const listed = await tableOf(
      '/TABLE q [COLPCT] /CATEGORIES VARIABLES=q [SUBTOTAL 4 MISSING SUBTOTAL 1] POSITION=BEFORE',
    );
    expect(order(listed)).toEqual(['Subtotal', 'Great', 'Refused', 'Subtotal', 'Poor']);
    expectClose(
      listed.values(),
      [34, 20, 14, 62, 62].map((count) => count / 0.96),
    );
  });

  test('are computed, a range being the statistic of its cases together', async () => {
    const table = await tableOf(`/PCOMPUTE &all=EXPR([LO THRU HI]) /PPROPERTIES &all HIDESOURCECATS=YES
      /TABLE x [MEAN] BY g /CATEGORIES VARIABLES=g [OTHERNM &all]`);
    expectClose(table.values(), [2253.25 / 0.284411486273 / 228]);
    const net = await tableOf(`/PCOMPUTE &net=EXPR(([3 THRU 4] - [1]) / TOTAL * 100)
      /PPROPERTIES &net LABEL='Net of )LABEL[1]' FORMAT=COUNT PCT8.1 /TABLE q BY g /CATEGORIES VARIABLES=q [1, 2 THRU 4, &net]`);
    expect(shown(net, 'Net of Poor')).toEqual(['-2.9%', '-16.4%', '56.6%']);
  });

  test('of stacked variables are moved under the right headings', async () => {
    const data = `${inlineData({ a: [1, 3, 3], b: [2, 3, 2] })}VALUE LABELS b 3 'Yes'.\n`;
    const table = (await run(`${data}CTABLES /TABLE a + b /CLABELS ROWLABELS=OPPOSITE.`)).table('Custom Tables');
    expect([table.values('a', '3'), table.values('b', '2'), table.values('b', 'Yes'), table.values('b', '3')]).toEqual([
      [2],
      [2],
      [1],
      [],
    ]);
  });

  test('small counts are hidden from the cell’s value too', async () => {
    const table = await tableOf("/FORMAT EMPTY='-' /HIDESMALLCOUNTS COUNT=6 /TABLE q [COUNT NEQUAL8.0, ROWPCT] BY g");
    expect(table.cells('Poor', 'West', 'Count')).toEqual([{ type: 'text', text: '<6' }]);
    expect(shown(table, 'Great')).toEqual(['<6', '-', '<6', '-', 'N=20', '100.0%']);
  });
});

describe('multiple response sets', () => {
  test('count cases once in totals and nets', async () => {
    const table =
      await tableOf(`/TABLE $m [COUNT RESPONSES COLPCT COLPCT.RESPONSES COLPCT.RESPONSES.COUNT COLPCT.TOTALN] BY g
      /CATEGORIES VARIABLES=$m [m1 m2 SUBTOTAL m3] TOTAL=YES`);
    expectClose(table.values('m1', 'North'), [23, 23, 2300 / 60, 2300 / 92, 2300 / 60, 2300 / 75]);
    expectClose(table.values('Total', 'North'), [60, 92, 100, 100, 9200 / 60, 100]);
    expect(table.values('Subtotal', 'Count')).toEqual([49, 66, 78]);
  });

  test('divide a scale variable', async () => {
    const table = await tableOf('/TABLE x [MEDIAN MEAN] BY $m /CATEGORIES VARIABLES=$m TOTAL=YES');
    expect(table.values('Median')).toEqual([36.5, 34.875, 38, 35.875]);
    expectClose(table.values('Mean').slice(0, 3), [35.8571428571, 34.3104166667, 37.2898230088]);
  });

  test('count a repeated answer only if asked to', async () => {
    const data = `${inlineData({ a: [1, 1, 2, NaN], b: [1, 2, 9, 9] })}MISSING VALUES b (9).
MRSETS /MCGROUP NAME=$c VARIABLES=a b.\n`;
    const values = async (duplicates: string) =>
      (
        await run(
          `${data}CTABLES /MRSETS COUNTDUPLICATES=${duplicates} /TABLE $c [COUNT RESPONSES] /CATEGORIES VARIABLES=$c TOTAL=YES.`,
        )
      )
        .table('Custom Tables')
        .values();
    expect(await values('NO')).toEqual([2, 2, 2, 2, 3, 4]);
    expect(await values('YES')).toEqual([2, 3, 2, 2, 3, 5]);
  });
});

test('takes the form that SPSS’s dialog pastes', async () => {
  const result = await survey(`
  /FORMAT EMPTY=ZERO MISSING='.' MINCOLWIDTH=36 MAXCOLWIDTH=72 UNITS=POINTS
  /VLABELS VARIABLES=q $m x g h DISPLAY=LABEL
  /TABLE q [C][COUNT F40.0, COLPCT.COUNT 'Column N %' PCT40.1, TOTALS[UCOUNT F40.0]] + $m [C][COUNT F40.0] + x [S][MEAN, PTILE 25] BY g [C] > h [C]
  /SLABELS POSITION=ROW VISIBLE=YES
  /CATEGORIES VARIABLES=q [1.00, 2.00, SUBTOTAL='Low', 3.00, 4.00, OTHERNM] EMPTY=INCLUDE TOTAL=YES POSITION=AFTER
  /CATEGORIES VARIABLES=$m  EMPTY=INCLUDE
  /CATEGORIES VARIABLES=g h ORDER=A KEY=VALUE EMPTY=EXCLUDE MISSING=EXCLUDE
  /CRITERIA CILEVEL=95
  /TITLES TITLE='Wave 1' CAPTION=')TABLE'
  /SIGTEST TYPE=CHISQUARE ALPHA=0.05 INCLUDEMRSETS=YES CATEGORIES=ALLVISIBLE
  /COMPARETEST TYPE=MEAN ALPHA=0.05 ADJUST=BONFERRONI ORIGIN=COLUMN INCLUDEMRSETS=YES
    CATEGORIES=ALLVISIBLE MEANSVARIANCE=ALLCATS MERGE=YES STYLE=SIMPLE SHOWSIG=NO
  /COMPARETEST TYPE=PROP ALPHA=0.05 ADJUST=BONFERRONI ORIGIN=COLUMN INCLUDEMRSETS=YES
    CATEGORIES=ALLVISIBLE MERGE=NO SHOWSIG=NO`);
  expect(result.tables().map((table) => table.text(table.table.title))).toEqual([
    'Wave 1',
    'Pearson Chi-Square Tests',
    'Comparisons of Column Proportions',
  ]);
  expectClose(result.table('Wave 1').values('Poor', 'West', 'Women'), [1, 100 / 36]);
  expect(result.table('Wave 1').table.caption).toMatchObject({
    text: expect.stringMatching(/^q \+ \$m \+ x BY g > h\n/),
  });
  expect(result.notes.join()).toContain('MINCOLWIDTH');
});

test('a layered split is set aside with a note', async () => {
  const result = await survey('/TABLE g', 'SORT CASES BY h.\nSPLIT FILE LAYERED BY h.');
  expect(result.table('Custom Tables').values()).toEqual([75, 76, 89]);
  expect(result.notes.join()).toContain('all split groups together');
});

test.each([
  ['/TABLE x BY w', 'Only one axis can be summarized'],
  ['/TABLE x > w', 'cannot be nested'],
  ['/TABLE g [COLPCT] > h', 'innermost variable, "h"'],
  ['/TABLE g [MEAN]', 'MEAN needs a scale variable'],
  ['/TABLE g [RESPONSES]', 'needs a multiple response set'],
  ['/TABLE g [COLPTC]', 'COLPCT'],
  ['/TABLE $n', 'no multiple response set "$n"'],
  ['/TABLE $m /CATEGORIES VARIABLES=$m [g]', 'not among them'],
  ["/TABLE g /CATEGORIES VARIABLES=g ['a']", 'is numeric'],
  ['/TABLE g /CATEGORIES VARIABLES=g [3 THRU 1]', 'backwards'],
  ['/TABLE g /CATEGORIES VARIABLES=g KEY=MEAN(x)', 'must cross or nest it with "x"'],
  ['/TABLE g /CATEGORIES VARIABLES=g [1 &p]', '&p is not defined'],
  ['/PCOMPUTE &p=EXPR([2]) /TABLE g /CATEGORIES VARIABLES=g [1 &p]', 'uses the value 2'],
  ['/SLABELS POSITION=ROW /TABLE g', 'must follow the TABLE'],
  ['/TABLE x /CLABELS ROWLABELS=OPPOSITE', 'no categories to move'],
  ['/TABLE x [C] > x [C] > x [C] > x [C]', 'more than 2,000,000 cells'],
  [`/TABLE ${'('.repeat(500)}g`, 'nested only'],
  ['/FORMAT EMPTY=BLANK', 'TABLE subcommand is needed'],
])('refuses %s', async (subcommands, message) => {
  expect((await attempt(`${SURVEY}CTABLES ${subcommands}.`)).errors).toEqual([expect.stringContaining(message)]);
});

testInvariants(`MRSETS /MCGROUP NAME=$q VARIABLES=q1 TO q4.
CTABLES /TABLE (s > g [C] + $q) [COUNT COLPCT ROWPCT.TOTALN COUNT.SE] BY h [C] + $q
  /CATEGORIES VARIABLES=ALL TOTAL=YES /SIGTEST TYPE=CHISQUARE /COMPARETEST TYPE=PROP SHOWSIG=YES ALPHA=0.5`);
testInvariants(`CTABLES /TABLE (x [S] + y [S]) [MEAN STDDEV MEDIAN MODE PTILE 10 MISSING SEMEAN MEAN.LCL MEDIAN.UCL COLPCT.SUM] > s BY g [C]
  /CATEGORIES VARIABLES=s KEY=MEAN(x) TOTAL=YES /COMPARETEST TYPE=MEAN SHOWSIG=YES ALPHA=0.5`);
