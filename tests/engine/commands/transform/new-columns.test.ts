// Expected values are worked out by hand from the rules in the PSPP manual and IBM's syntax reference.
import { expect, test } from 'vitest';
import { inlineData, run } from '../../../support/run';

const _ = NaN;

test.each([
  ['CREATE y=CSUM(x)', [1, 3, _, 11, 15, 24]],
  ['CREATE y=DIFF(x, 1)', [_, 1, _, _, -4, 5]],
  ['CREATE y=SDIFF(x, 1, 3)', [_, _, _, 7, 2, _]],
  ['CREATE z y=LAG(x, 1, 2)', [_, _, 1, 2, _, 8]],
  ['CREATE y=MA(x, 3)', [_, _, _, _, 7, _]],
  ['CREATE y=RMED(x, 3, 1)', [1, _, _, _, 8, 9]],
  ['CREATE y=PMA(x, 2)', [_, _, 1.5, _, _, 6]],
  ['RMV y=SMEAN(x)', [1, 2, 4.8, 8, 4, 9]],
  ['RMV /y=MEDIAN(x ALL)', [1, 2, 4, 8, 4, 9]],
  ['RMV y=LINT(x)', [1, 2, 5, 8, 4, 9]],
  ['RMV y=MEDIAN(x, 2)', [1, 2, 3, 8, 4, 9]],
  // R: predict(lm(x ~ t), data.frame(t = 3))
  ['RMV y=TREND(x)', [1, 2, expect.closeTo(3.9418604651, 9), 8, 4, 9]],
  ['SPLIT FILE BY g.\nSHIFT VALUES VARIABLE=x RESULT=y LEAD=1', [2, _, _, 4, 9, _]],
  ['SPLIT FILE BY g.\nRMV y=SMEAN(x)', [1, 2, 1.5, 8, 4, 9]],
])('%s', async (command, expected) => {
  const result = await run(`${inlineData({ x: [1, 2, _, 8, 4, 9], g: [1, 1, 1, 2, 2, 2] })}${command}.`);
  expect(result.column('y')).toEqual(expected);
});

test('AUTORECODE numbers valid values first, and keeps labels', async () => {
  const result =
    await run(`${inlineData({ s: ['b', 'x', 'a', 'c', ''] })}MISSING VALUES s ('a').\nVALUE LABELS s 'c' 'Sea'.
AUTORECODE s /INTO n /DESCENDING /BLANK=MISSING.`);
  const { valueLabels, missing } = result.session.dictionary.lookup('n')!;
  expect([result.column('n'), [...valueLabels.values()], missing.values]).toEqual([
    [3, 1, 4, 2, _],
    ['x', 'Sea', 'b', 'a'],
    [4],
  ]);
});

test('ALTER TYPE converts values and labels, and counts what it spoils', async () => {
  const result = await run(
    `${inlineData({ s: ['12', 'x', ''], n: [1, 250, _] })}VALUE LABELS s '12' 'Dozen'.\nALTER TYPE s (F4.0) n (AMIN).`,
  );
  expect([result.column('s'), result.column('n')]).toEqual([
    [12, _, _],
    ['1', '250', ''],
  ]);
  expect(result.session.dictionary.lookup('s')!.valueLabels).toEqual(new Map([[12, 'Dozen']]));
  expect(result.table('Altered Types').values('n')).toEqual(['F8.0', 'A3']);
  expect(result.warnings).toEqual([expect.stringContaining('1 of the values of "s" could not be read')]);
});
