// Expected values are worked by hand from the manual's rules, unless a comment names PSPP.
import { describe, expect, it } from 'vitest';
import { attempt, inlineData, run } from '../../../support/run';

const DATA = `${inlineData({ x: [1, 2, 5, 9, NaN], s: ['a', 'bb', '12', '', 'no'] })}MISSING VALUES x (9) s ('no').\n`;
const after = (syntax: string) => run(DATA + syntax);

describe('COMPUTE and IF', () => {
  it('IF assigns only where its condition is true', async () => {
    const result = await after("IF x > 1 y = x * 2.\nIF (x = 1) s = 'long text'.");
    expect(result.column('y')).toEqual([NaN, 4, 10, NaN, NaN]);
    expect(result.column('s')).toEqual(['lo', 'bb', '12', '', 'no']);
  });

  it('cuts a string at a whole character', async () => {
    expect((await after("COMPUTE s = 'aé'.")).column('s')[0]).toBe('a');
  });

  it('assigns to a vector element, and to none for a bad index', async () => {
    const result = await after('VECTOR v(2).\nCOMPUTE v(x) = x * 10.');
    expect(result.column('v1')).toEqual([10, NaN, NaN, NaN, NaN]);
    expect(result.column('v2')).toEqual([NaN, 20, NaN, NaN, NaN]);
    expect(result.warnings).toEqual([expect.stringMatching(/case 3: The index is 5.* 3 problems/)]);
  });

  it('carries left and scratch variables from case to case, wherever LEAVE stands', async () => {
    const result = await after(`NUMERIC a.
LEAVE a.
COMPUTE a = a + 1.
COMPUTE b = SUM(b, x).
LEAVE b.
COMPUTE #c = #c + 2.
COMPUTE c = #c.`);
    expect(result.column('a')).toEqual([1, 2, 3, 4, 5]);
    expect(result.column('b')).toEqual([1, 3, 8, 8, 8]);
    expect(result.column('c')).toEqual([2, 4, 6, 8, 10]);
  });
});

describe('COUNT', () => {
  it('counts values, ranges and missing values of numbers and strings', async () => {
    const result = await after(
      "COUNT high = x (5 THRU HI) s ('a', 'bb ') /gone = x (MISSING) s (MISSING) /blank = x x (SYSMIS).",
    );
    expect(result.column('high')).toEqual([1, 1, 1, 1, 0]);
    expect(result.column('gone')).toEqual([0, 0, 0, 1, 2]);
    expect(result.column('blank')).toEqual([0, 0, 0, 0, 2]);
  });
});

describe('RECODE', () => {
  it.each([
    ['RECODE x (1 = 2) (2 = 1).', 'x', [2, 1, 5, 9, NaN]],
    ['RECODE x x (1 = 2) (2 = 3).', 'x', [2, 3, 5, 9, NaN]],
    ['RECODE x (LO THRU HI = 0).', 'x', [0, 0, 0, 0, NaN]],
    ['RECODE x (MISSING = -1) (2 THRU HI = SYSMIS) (ELSE = COPY) INTO y.', 'y', [1, NaN, NaN, -1, -1]],
    ['RECODE x (1, 5 = 7) INTO y / y (SYSMIS = 0).', 'y', [7, 0, 7, 0, 0]],
    ["RECODE x (1 = 'z') INTO s.", 's', ['z', 'bb', '12', '', 'no']],
    ["RECODE s ('' = 0) (CONVERT) ('a' = -1) INTO y.", 'y', [-1, NaN, 12, 0, NaN]],
    ["STRING t (A1).\nRECODE s (MISSING = '?') (ELSE = COPY) INTO t.", 't', ['a', 'b', '1', '', '?']],
  ])('%s', async (syntax, name, expected) => expect((await after(syntax)).column(name)).toEqual(expected));

  it('takes thousands of rules', async () => {
    const rules = Array.from({ length: 5000 }, (_, i) => `(${5000 - i} = ${i})`).join(' ');
    expect((await after(`RECODE x ${rules}.`)).column('x')).toEqual([4999, 4998, 4995, 4991, NaN]);
  });
});

describe('SELECT IF and SAMPLE', () => {
  it('drops cases whose condition is false or missing', async () => {
    expect((await after('SELECT IF x <> 2.')).column('x')).toEqual([1, 5]);
  });

  it('keeps the cases that PSPP 1.6.2 keeps for a seed', async () => {
    const data = inlineData({ x: [1, 2, 3, 4, 5, 6, 7, 8] });
    const result = await run(`SET SEED=5.\n${data}SAMPLE 5 FROM 8.\nSAMPLE .7.\nCOMPUTE u = UNIFORM(1).`);
    expect(result.column('x')).toEqual([1, 3, 5, 7]);
  });

  it('takes exactly so many of the first so many', async () => {
    const data = inlineData({ x: Array.from({ length: 60 }, (_, i) => i + 1) });
    for (let seed = 1; seed <= 10; seed++) {
      const kept = (await run(`SET SEED=${seed}.\n${data}SAMPLE 7 FROM 20.`)).column('x');
      expect(kept).toHaveLength(7);
      expect(kept.at(-1)).toBeLessThanOrEqual(20);
    }
  });
});

describe('VECTOR', () => {
  it('makes variables in a format', async () => {
    const result = await after("VECTOR a b (2, A3) /c(F4.1 1).\nCOMPUTE b(2) = 'word'.");
    const { variables } = result.session.dictionary;
    expect(
      variables
        .slice(2)
        .map(({ name, print }) => `${name} ${print.type}${print.width}`)
        .join(),
    ).toBe('a1 A3,a2 A3,b1 A3,b2 A3,c1 F4');
    expect(result.column('b2')[0]).toBe('wor');
  });
});

it.each([
  ['COMPUTE s = 1.', /"s" needs a string, but this is numeric/],
  ['COMPUTE w(1) = 1.', /no vector "w"/],
  ['COMPUTE $CASENUM = 1.', /cannot begin with "\$"/],
  ['IF s y = 1.', /string is not a condition/],
  ['COUNT s = x (1).', /"s" is a string/],
  ['COUNT n = x (1) /m = n (1).', /no variable "n"/],
  ["RECODE x ('a' = 1).", /for the numeric variable "x"/],
  ["RECODE x (1 = 'a').", /"x" is numeric and cannot take strings/],
  ["RECODE x (1 = 'a') INTO t.", /declare it first/],
  ["RECODE x (1 = 1) (2 = 'a') INTO y.", /all numbers or all strings/],
  ["RECODE s ('a' = 'abc').", /does not fit in "s"/],
  ['RECODE x (1 = 2) INTO y z.', /1, not 2/],
  ['RECODE x (CONVERT) INTO y.', /CONVERT turns strings/],
  ['SAMPLE 1.5.', /above 0 and below 1/],
  ['SAMPLE 5 FROM 3.', /at least 5/],
  ['VECTOR v = x s.', /both be numeric/],
  ['VECTOR v(2) /v(3).', /already a variable "v1"/],
  ['VECTOR v(99999999).', /from 1 to 32767/],
])('%s is refused and changes nothing', async (syntax, message) => {
  const result = await attempt(DATA + syntax);
  expect(result.errors).toEqual([expect.stringMatching(message)]);
  expect(result.session.dictionary.variables).toHaveLength(2);
  expect(result.column('x')).toEqual([1, 2, 5, 9, NaN]);
});
