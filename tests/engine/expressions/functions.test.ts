import { describe, expect, it } from 'vitest';
import { FUNCTIONS } from '../../../engine/syntax/function-catalogue';
import { inlineData, run } from '../../support/run';
import { compute, evaluate, evaluateText } from './evaluate';

describe('values that PSPP 1.6.2 gives', () => {
  it.each([
    ['0 / gone', 0],
    ['0 * nine', 0],
    ['1 / 0', NaN],
    ['0 ** 0', NaN],
    ['-2 ** 2', -4],
    ['2 ** -1', 0.5],
    ['(-8) ** (1 / 3)', NaN],
    ['1e308 * 10', NaN],
    ['NOT 0 = 1', 1],
    ['gone AND 0', 0],
    ['MOD(0, gone)', 0],
    ['MOD(-7, 3)', -1],
    ['LN(0)', NaN],
    ['RND(-2.5)', -3],
    ['RND(-0.2)', 0],
    ['RND(1.005, 0.01)', 1.01],
    ['RND(5, 0)', NaN],
    ['TRUNC(2.9999, 1, 45)', 3],
    ['SYSMIS(nine)', 0],
    ['MISSING(nine + 1)', 1],
    ['VALUE(v(two + 1))', 9],
    ['v(two - 0.1)', 2],
    ['ANY(1, gone, 2)', 0],
    ['ANY(1, gone)', NaN],
    ['ANY(2, two TO nine)', 1],
    ['RANGE(1, gone, 2, 3, 4)', 0],
    ['RANGE(1, 0, 2, 4, 3)', NaN],
    ["RANGE('b', 'c', 'a')", NaN],
    ['SD.1(1, gone)', NaN],
    ['CFVAR(1, -1)', NaN],
    ["INDEX('abc', '')", 1],
    ["INDEX('héllo', 'l')", 4],
    ["NUMBER('123', F3.1)", 12.3],
    ["NUMBER('1234', F3)", 123],
    ['DATE.DMY(0, 0, 2000)', 13163299200],
    ['DATE.YRDAY(2001, 366)', 13229222400],
    ['YRMODA(20, 1, 1)', 123165],
    ['TIME.HMS(1.5, 70, 0)', 9600],
    ['XDATE.SECOND(61.5)', 1.5],
    ['XDATE.YEAR(5)', NaN],
    ['XDA.YEA(1e10)', 1899],
    ['VAR(1, 2)', 0.5],
    ['TRU(4.5)', 4],
  ])('%s', async (expression, expected) => expect(await evaluate(expression)).toBe(expected));

  it.each([
    ["LPAD('ab', 5, 'xy')", 'xyab'],
    ["RPAD(word, 7, '.')", 'ab   ..'],
    ["LTRIM('ababc', 'ab')", 'c'],
    ["SUBSTR('abcdef', 0, 2)", ''],
    ['SUBSTR(word, 2)', 'b   '],
    ["REPLACE('aaa', 'a', 'b', gone)", 'aaa'],
    ['STRUNC(word, gone)', 'ab   '],
    ['STRING(nine, F4.1)', '  . '],
    ["MIN(word, 'b')", 'ab   '],
  ])('%s', async (expression, expected) => expect(await evaluateText(expression)).toBe(expected));
});

describe('values worked by hand', () => {
  it.each([
    ['RND(1234.565, 0.01)', 1234.57],
    ['RND(0.3, 0.1)', 0.3],
    ['TRUNC(1e14 + 0.5)', 1e14],
    ['RND(2 ** 52 + 1)', 2 ** 52 + 1],
    ['SD(0.1, 0.1, 0.1)', 0],
    ['VARIANCE(1e9 + 1, 1e9 + 2, 1e9 + 3)', 1],
    ['MISSING(word)', 1],
    ['NMISS(two TO word)', 3],
    ['SYSMIS(v(two + 1))', 0],
    ["word = 'ab '", 1],
    ["ANY(word, 'a', 'ab  ')", 1],
    ["INDEX('banana', 'nb', 1)", 1],
    ["RINDEX('banana', 'nb', 1)", 5],
    ['LENGTH(word)', 5],
    ['CHAR.LENGTH(word)', 2],
    ["CHAR.LENGTH('né😀 ')", 3],
    ["CHAR.INDEX('héllo', 'l')", 3],
    ["CHAR.RINDEX('éaéb', 'xé', 1)", 3],
    ["CHAR.INDEX(word, ' ')", 0],
    ["CHAR.INDEX(NTRIM(word), ' ')", 3],
    ["CHAR.MBLEN('aé€', 3)", 3],
    ["MBLEN.BYTE('aé€', 3)", 0],
    ["DATEDIFF(DATE.DMY(28, 2, 2021), DATE.DMY(29, 2, 2020), 'years')", 0],
    ["DATEDIFF(DATE.DMY(1, 1, 2020), DATE.DMY(2, 3, 2021), 'Months')", -14],
    ["DATEDIFF(TIME.HMS(2, 30), TIME.HMS(1), 'minutes')", 90],
    ['XDATE.WKDAY(DATE.MDY(7, 4, 1776))', 5],
    ['XDATE.HOUR(-4000)', -1],
  ])('%s', async (expression, expected) => expect(await evaluate(expression)).toBe(expected));

  it.each([
    ["CHAR.SUBSTR('añ😀b', 2, 2)", 'ñ😀'],
    ["CONCAT(SUBSTR('añb', 1, 2), '-', SUBSTR('añb', 3))", 'añ-b'],
    ["CHAR.LPAD(word, 4, '0')", '00ab'],
    ["CHAR.RPAD('é', 3, '·')", 'é··'],
    ["UPCASE('straße é')", 'STRAßE É'],
    ["NORMALIZE('e' + U'301')", 'é'],
    ['VALUELABEL(two)', 'Pair'],
    ["STRING(DATESUM(DATE.DMY(31, 1, 2023), 1, 'months'), SDATE10)", '2023/02/28'],
    ["STRING(DATESUM(DATE.DMY(31, 1, 2023), 1, 'months', 'rollover'), SDATE10)", '2023/03/03'],
    ["'`${1}` \\ \"); throw 1; //'", '`${1}` \\ "); throw 1; //'],
  ])('%s', async (expression, expected) => expect(await evaluateText(expression)).toBe(expected));

  it('SET UNICODE=ON hides padding from all functions but NTRIM', async () => {
    expect(await evaluateText('word, NTRIM(word), word', 'SET UNICODE=ON.')).toBe('abab   ab');
  });

  it('follows SET FUZZBITS, EPOCH and WIDTH', async () => {
    expect(await evaluate('TRUNC(0.3 / 0.1)')).toBe(3);
    expect(await evaluate('TRUNC(0.3 / 0.1)', 'SET FUZZBITS=0.')).toBe(2);
    expect(await evaluate('XDATE.YEAR(DATE.DMY(1, 1, 30))', 'SET EPOCH=1900.')).toBe(1930);
    expect(await evaluate('$WIDTH', 'SET WIDTH=100.')).toBe(100);
  });

  it('LAG sees the finished cases that were kept', async () => {
    const result = await run(`${inlineData({ x: [1, 2, 9, 4, 5] })}MISSING VALUES x (9).
COMPUTE before = LAG(x).
COMPUTE earlier = LAG(x, 2).
COMPUTE total = SUM(LAG(total), x).
SELECT IF VALUE(x) <> 2.`);
    expect(result.column('before')).toEqual([NaN, 1, NaN, 4]);
    expect(result.column('earlier')).toEqual([NaN, NaN, 1, NaN]);
    expect(result.column('total')).toEqual([1, 1, 5, 10]);
  });
});

describe('the catalogue', () => {
  const SAMPLES = { number: '2', string: 'word', same: 'two', either: 'word', variable: 'two' };

  it('has an implementation for every declared function, with the fewest and the most arguments', async () => {
    const commands = FUNCTIONS.flatMap(({ name, parameters, required, result }) =>
      [required, parameters.length].map((count) => {
        const list = parameters.slice(0, count).map(({ type }) => SAMPLES[type] ?? 'F8.2');
        return `COMPUTE ${result === 'string' ? 'text' : 'number'} = ${name}(${list.join(', ')}).`;
      }),
    );
    const result = await compute('1', `STRING text (A9).\n${commands.join('\n')}\nEXECUTE.`);
    expect(result.errors).toEqual([]);
  });
});

describe('mistakes', () => {
  it.each([
    ['twoo + 1', /9\.18-9\.21: .*no variable "twoo". Did you mean "two"/],
    ['SQRTT(4)', /no function or vector "SQRTT". Did you mean "SQRT"/],
    ['two(3)', /write two \* \(/],
    ["DAT(1, 2, 'days')", /could be DATEDIFF or DATESUM/],
    ['word + 1', /\+ needs a number, but "word" is a string/],
    ['two == 2', /with one "="/],
    ['(two = .)', /use SYSMIS\(variable\)/],
    ['word + word', /use CONCAT/],
    ['word = 1', /cannot be compared with a number/],
    ['word', /declare it first: STRING result/],
    ['MOD(1)', /too few arguments for MOD\(number, divisor\)/],
    ['ABS(1, 2)', /too many arguments/],
    ['RANGE(1, 2, 3, 4)', /too few arguments/],
    ["MAX(1, 'a')", /all numbers or all strings/],
    ['MEAN.4(1, 2, 3)', /needs at least 4 arguments/],
    ['ABS.2(1)', /cannot take the suffix/],
    ['VALUE(two + 1)', /name of a variable/],
    ['NUMBER(word, A3)', /numeric format/],
    ['LAG(two, 0)', /whole number from 1/],
    ['$CASNUM', /Did you mean "\$CASENUM"/],
    ['(1 + 2', /ends where "\)" should follow/],
    [`${'('.repeat(5000)}1${')'.repeat(5000)}`, /nests more than 100 deep/],
    [`${'-'.repeat(5000)}1`, /nests more than 100 deep/],
    [`1${' < 1'.repeat(5000)}`, /nests more than 100 deep/],
  ])('%#: says what is wrong and makes no variable', async (expression, message) => {
    const result = await compute(expression);
    expect(result.errors).toEqual([expect.stringMatching(message)]);
    expect(result.session.dictionary.lookup('result')).toBeUndefined();
  });

  it("refuses PSPP's own functions when only SPSS's syntax is allowed", async () => {
    const result = await compute('ACOS(1)');
    result.session.changeSettings({ compatibleSyntax: true });
    await result.more('COMPUTE result = ARSIN(1).\nCOMPUTE result = RV.LANDAU().');
    expect(result.errors).toEqual([expect.stringMatching(/SPSS has no function RV.LANDAU/)]);
  });

  it('refuses LAG after TEMPORARY', async () => {
    expect((await compute('LAG(two)', 'TEMPORARY.')).errors[0]).toMatch(/after TEMPORARY/);
  });

  it('takes a sum of thousands of terms, and nesting up to the limit', async () => {
    expect(await evaluate(`two${' + two'.repeat(4999)}`)).toBe(10000);
    expect(await evaluate(`${'MAX(1, 1 + '.repeat(99)}1${')'.repeat(99)}`)).toBe(100);
  });

  it.each([
    ['v(two * 2)', /Vector v, in case 1: The index is 4, not from 1 to 3/, NaN],
    ['two AND 1', /2 is neither 1 \(true\) nor 0/, 0],
    ['DATE.DMY(32, 1, 2000)', /The day is 32/, NaN],
    ['DATE.DMY(14, 10, 1582)', /before 15 October 1582/, NaN],
    ['TIME.HMS(1, -1, 0)', /mix positive and negative/, NaN],
    ["DATEDIFF(1e10, 1e9, 'eons')", /"eons" is not a unit/, NaN],
    ["INDEX('abc', 'abc', 2)", /does not divide/, NaN],
    ['1 < 2 < 3', /a < b AND b < c/, 1],
  ])('%s warns', async (expression, message, value) => {
    const result = await compute(expression);
    expect(result.column('result')).toEqual([value]);
    expect(result.warnings).toEqual([expect.stringMatching(message)]);
  });

  it('reports a fault in the data once, with its first case and a count', async () => {
    const result = await run(`${inlineData({ s: ['1', 'x', '3', 'y'] })}COMPUTE n = NUMBER(s, F1).`);
    expect(result.column('n')).toEqual([1, NaN, 3, NaN]);
    expect(result.warnings).toEqual([
      expect.stringMatching(/NUMBER, in case 2: "x" cannot be read as F1.0.* 2 problems/),
    ]);
  });
});
