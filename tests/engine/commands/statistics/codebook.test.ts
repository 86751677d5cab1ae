// Statistics are from R's mean, sd and quantile of type 6; counts are by hand.
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { inlineData, run } from '../../../support/run';
import { near, SMALL_SAMPLE } from '../../../support/small-sample';

const DATA = `${SMALL_SAMPLE}FORMATS g (F1.0).\nVALUE LABELS g 1 'One' 3 'Three' 4 'Refused'.\nMISSING VALUES g (4).\n`;

test('documents categories, unused labels and missing values, and summarises scales', async () => {
  const result = await run(`${DATA}CODEBOOK g [n] x [s] /FILEINFO CASECOUNT.`);
  expect(result.table('g').values('Valid Values', 'Count')).toEqual([6, 6, 0]);
  expect(result.table('g').values('Missing Values')).toEqual(['Refused', 6, ...near([100 / 3])]);
  expect(result.table('g').value('Format')).toBe('F1.0');
  expect(result.table('x').values('Central Tendency and Dispersion')).toEqual(
    near([12.34444444444, 5.99982570553, 8.225, 11.4, 14.375]),
  );
  expect(result.table('File Information').values()).toEqual([18, 18]);
});

test('orders the variables and limits the values listed', async () => {
  const tables = (await run(`${DATA}CODEBOOK x [n] g /OPTIONS VARORDER=ALPHA MAXCATS=5.`)).tables();
  expect(tables.map((table) => table.text(table.table.title))).toEqual(['g', 'x']);
  expect(tables[1].values('Count')).toEqual([]);
});

test('counts the cases that give each answer of a multiple-response set', async () => {
  const sets = 'MRSETS /MDGROUP NAME=$d VARIABLES=a b VALUE=1 /MCGROUP NAME=$c VARIABLES=a b.';
  const result = await run(`${inlineData({ a: [1, 1, 2], b: [1, 2, 3] })}${sets}\nCODEBOOK $d $c.`);
  expect([result.table('$d').values('Count'), result.table('$c').values('Count')]).toEqual([
    [2, 1],
    [2, 2, 1],
  ]);
});

testInvariants('CODEBOOK x [s] g [n] s /VARINFO LABEL VALUELABELS MISSING.');
