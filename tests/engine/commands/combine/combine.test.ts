// Expected values are worked out by hand from the rules in the PSPP manual and IBM's syntax reference. The property
// tests compare with plain loops over arrays.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, inlineData, run, type Run } from '../../../support/run';

const columns = (result: Run) =>
  Object.fromEntries(result.session.dictionary.variables.map(({ name }) => [name, result.column(name)]));
const named = (name: string, data: Parameters<typeof inlineData>[0]) => `${inlineData(data)}DATASET NAME ${name}.\n`;

describe('AGGREGATE', () => {
  const DATA = `${inlineData({ g: [2, 1, 2, 1, 2, 3], x: [4, 1, 6, 9, 11, NaN], s: ['b', 'z', 'a', 'y', 'c', 'q'], w: [1, 2, 1, 1, 2, 1] })}MISSING VALUES x (9).\n`;

  test('weighted summaries, with and without user-missing values', async () => {
    const result = await run(`${DATA}WEIGHT BY w.
AGGREGATE OUTFILE=* /BREAK=g /n=N /sum=SUM(x) /whole=SUM.(x) /sd=SD(x) /mid=MEDIAN(x) /top=MAX(s) /late=PGT(s, 'aa') /gone=NUMISS(x).`);
    expect(columns(result)).toEqual({
      g: [1, 2, 3],
      n: [3, 4, 1],
      sum: [2, 32, NaN],
      whole: [11, 32, NaN],
      sd: [0, expect.closeTo(Math.sqrt(38 / 3), 12), NaN],
      mid: [1, 8.5, NaN],
      top: ['z', 'c', 'q'],
      late: [100, 75, 100],
      gone: [1, 0, 1],
    });
  });

  test('summaries are added to unsorted cases, and overwrite only when asked', async () => {
    const command = 'AGGREGATE /OUTFILE=* MODE=ADDVARIABLES OVERWRITE=YES /BREAK=g /x=MEAN(x).';
    expect((await run(DATA + command)).column('x')).toEqual([7, 1, 7, 1, 7, NaN]);
    expect((await attempt(DATA + command.replace('OVERWRITE=YES', ''))).errors[0]).toMatch(/add OVERWRITE=YES/);
  });

  test('a filter equals selecting', async () => {
    const command = 'AGGREGATE OUTFILE=* /BREAK=g (D) /m=MEAN(x) /first=FIRST(s).';
    const filtered = await run(`${DATA}COMPUTE f = w = 1.\nFILTER BY f.\n${command}`);
    expect(columns(filtered)).toEqual(columns(await run(`${DATA}SELECT IF w = 1.\n${command}`)));
  });
});

describe('merging', () => {
  const A = named('a', { id: [1, 2, 4], x: [10, 20, 40], s: ['a', 'b', 'd'] });
  const B = named('b', { id: [2, 3, 4], x: [NaN, 31, 41], y: [5, 6, 7], s: ['long', '', 'e'] });

  test('ADD FILES interleaves, widens strings and flags', async () => {
    expect(columns(await run(`${A}${B}ADD FILES /FILE=a /FILE=b /IN=second /BY id /FIRST=first /DROP=x.`))).toEqual({
      id: [1, 2, 2, 3, 4, 4],
      s: ['a', 'b', 'long', '', 'd', 'e'],
      y: [NaN, NaN, 5, 6, NaN, 7],
      second: [0, 0, 1, 1, 0, 1],
      first: [1, 1, 0, 1, 1, 0],
    });
  });

  test('UPDATE takes only values that are there', async () => {
    expect(columns(await run(`${A}${B}UPDATE /FILE=a /FILE=b /BY id.`))).toMatchObject({
      x: [10, 20, 31, 41],
      s: ['a', 'long', '', 'e'],
    });
  });

  test('MATCH FILES without BY pairs by position, and can just reorder variables', async () => {
    expect(columns(await run(`${A}${B}MATCH FILES /FILE=a /FILE=* /KEEP=y id.`))).toEqual({
      y: [5, 6, 7],
      id: [1, 2, 4],
    });
  });

  test('a merge keeps filtered cases, and says that the filter is gone', async () => {
    const result = await run(`${B}FILTER BY x.\nMATCH FILES /FILE=*.`);
    expect([result.column('id'), result.notes]).toEqual([[2, 3, 4], [expect.stringContaining('no filter')]]);
  });

  test('a clash of types is refused', async () => {
    expect((await attempt(`${A}${B}ADD FILES /FILE=a /FILE=b /RENAME=(s x=x s).`)).errors[0]).toMatch(
      /numeric in one file/,
    );
  });

  test('a table lookup equals a plain join, sorted or not', async () => {
    const key = fc.integer({ min: 0, max: 8 });
    const property = fc.asyncProperty(
      fc.array(key, { minLength: 1 }),
      fc.uniqueArray(key, { minLength: 1 }),
      async (keys, table) => {
        const result = await run(
          `${named('t', { k: table, square: table.map((k) => k * k) })}${inlineData({ k: keys, row: keys.map((_, i) => i) })}MATCH FILES /FILE=* /TABLE=t /BY k.`,
        );
        const expected = keys.map((k, row) => ({ k, row })).sort((a, b) => a.k - b.k);
        expect(result.column('row')).toEqual(expected.map(({ row }) => row));
        expect(result.column('square')).toEqual(expected.map(({ k }) => (table.includes(k) ? k * k : NaN)));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('restructuring', () => {
  const WIDE = inlineData({ id: [1, 2], t1: [5, NaN], t2: [6, 8] });

  test('VARSTOCASES drops empty cases, and can name their sources', async () => {
    expect(columns(await run(`${WIDE}VARSTOCASES /MAKE t FROM t1 t2 /INDEX=from(t) /COUNT=n.`))).toEqual({
      n: [2, 2, 1],
      id: [1, 1, 2],
      from: ['t1', 't2', 't2'],
      t: [5, 6, 8],
    });
  });

  test('CASESTOVARS undoes it', async () => {
    const result = await run(
      `${WIDE}VARSTOCASES /MAKE t FROM t1 t2 /INDEX=wave.\nCASESTOVARS /ID=id /INDEX=wave /SEPARATOR='' /VIND ROOT=had.`,
    );
    expect(columns(result)).toEqual({ id: [1, 2], had1: [1, 0], had2: [1, 1], t1: [5, NaN], t2: [6, 8] });
  });

  test('two cases for one place are refused', async () => {
    const { errors } = await attempt(
      `${inlineData({ id: [1, 1], wave: [1, 1], x: [2, 3] })}CASESTOVARS /ID=id /INDEX=wave.`,
    );
    expect(errors[0]).toMatch(/same ID and the same index/);
  });

  test('FLIP twice gives the data back', async () => {
    const { CASE_LBL, ...rest } = columns(await run(`${WIDE}FLIP.\nFLIP.`));
    expect([CASE_LBL, rest]).toEqual([['VAR000', 'VAR001'], { id: [1, 2], t1: [5, NaN], t2: [6, 8] }]);
  });
});

test('a merge says when it turns the weight off', async () => {
  const weighted = `${inlineData({ id: [1, 2], w: [5, 6] })}WEIGHT BY w.\n`;
  const result = await run(`${named('other', { id: [1, 2], z: [7, 8] })}${weighted}ADD FILES /FILE=* /FILE=*.`);
  expect([result.session.dictionary.weight?.name, result.warnings]).toEqual(['w', []]);
  await result.more('MATCH FILES /FILE=* /FILE=other.');
  expect([result.session.dictionary.weight, result.warnings]).toEqual([
    undefined,
    [expect.stringContaining('is not weighted')],
  ]);
});
