// Expected values are from R 4.2 where a test says so, and otherwise small enough to work out by hand.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Interrupted, setProgressListener } from '../../../../engine/data/progress';
import { matrixFunction } from '../../../../engine/commands/matrix/language/functions';
import { MATRIX_FUNCTIONS } from '../../../../engine/syntax/matrix-catalogue';
import { attempt, inlineData, run, scratchFolder } from '../../../support/run';

const program = (statements: string) => `MATRIX.\n${statements}\nEND MATRIX.\n`;

/** The rows of an expression, unrounded. */
async function evaluate(expression: string, statements = '', before = '', folder?: string) {
  const result = await run(before + program(`${statements}\nSAVE ${expression} /OUTFILE=*.`), folder);
  const columns = result.session.dictionary.variables.map(({ name }) => result.column(name));
  return columns[0].map((_, i) => columns.map((column) => column[i]));
}

const near = (rows: number[][]) => rows.map((row) => row.map((value) => expect.closeTo(value, 10)));
const A = '{4, 1, 2; 1, 5, 3; 2, 3, 7}';
const B = '{1, 2; 3, 4; 5, 7}';

describe('expressions', () => {
  test.each([
    ['1 + 2 * 3 ** 2 - 8 / 4 / 2', '18'],
    ['{-2 ** 2, 1:3 - 1, 9 ** .5}', '4 0 1 2 3'],
    ['{NOT 1 = 2, 1 < 2 AND 2 GE 3, 1 XOR 1, 0 | 2, -1 & 1}', '1 0 0 1 0'],
    ['{1, 2; 3, 4} * {1, 0, 2, 1, 1; 0, 1, 1, 3, -1}', '1 2 4 7 -1; 3 4 10 15 -1'],
    ['{1, 2} &* {3, 4} &/ 2 + {2, 3} &** 2', '5.5 13'],
    ['{1, 1; 0, 1} ** -3', '1 -3; 0 1'],
    ['{{}, {1; 2}, {3; 4}; 5:6}', '1 3; 2 4; 5 6'],
    [`${A}({3, 1}, 2:3)`, '3 7; 1 2'],
    [`{CSUM(${B}); CMIN(${B}); CSSQ(${B}); MMAX(${B}), TRACE(${A})}`, '9 13; 1 2; 35 69; 7 16'],
    [`{RSUM(${B}), RMAX(${B})}`, '3 2; 7 4; 12 7'],
    ['{GRADE({5, 2, 5, 0}); RNKORDER({5, 2, 5, 0})}', '3 2 4 1; 3.5 2 3.5 1'],
    ['{RND({.5, 1.5, -2.5, 2.6}), TRUNC(-1.9), MOD(-7, 3)}', '0 2 -2 3 -1 -1'],
    ['DESIGN({7; 3; 7})', '0 1; 1 0; 0 1'],
    ['KRONEKER({1, 2}, {1; 3})', '1 2; 3 6'],
    ['BLOCK(1, TRANSPOSE({2; 3}))', '1 0 0; 0 2 3'],
    ['SWEEP({2, 4; 4, 10}, 1)', '.5 2; -2 2'],
    ['{RANK({1, 2; 2, 4; 3, 6}), "abc" = "abc  ", "abc" = "abd"}', '1 1 0'],
  ])('%s', async (expression, expected) => {
    expect(await evaluate(expression)).toEqual(expected.split('; ').map((row) => row.split(' ').map(Number)));
  });

  test.each([
    [`DET(${A})`, [[89]]],
    [`T(EVAL(${A}))`, [[9.979471609046, 3.388923244687, 2.631605146267]]],
    [`CHOL(${A})(2, :)`, [[0, 2.17944947177, 1.147078669353]]],
    [`T(SOLVE(${A}, {1; 2; 3}))`, [[0.03370786516854, 0.19101123595506, 0.33707865168539]]],
    [`T(SVAL(${B}))`, [[10.1914282570972, 0.3671376859439]]],
    [`GINV(${B})(1, :)`, [[-2.071428571429, 0.7857142857143, 0.1428571428572]]],
    [
      '{CDFNORM(1.2), TCDF(2, 7), CHICDF(3, 2), FCDF(2.5, 3, 9), IDF.T({.975, .5}, 12)}',
      [[0.8849303297783, 0.9571903357185, 0.7768698398516, 0.8744823388038, 2.1788128296672, 0]],
    ],
  ])('%s agrees with R', async (expression, expected) => {
    expect(await evaluate(expression)).toEqual(near(expected));
  });

  test('every declared function has code', () => {
    for (const { name } of MATRIX_FUNCTIONS) if (name !== 'EOF') expect(matrixFunction(name)).toBeTypeOf('function');
  });

  test('decompositions of random matrices multiply back, and magic squares are magic', async () => {
    const errors = await evaluate(
      'worst',
      `COMPUTE worst = {}.
      LOOP i = 1 TO 30.
      COMPUTE r = 1 + MOD(i, 7).
      COMPUTE c = 1 + MOD(i, 5).
      COMPUTE x = UNIFORM(r, c) - .5.
      CALL SVD(x, u, s, v).
      CALL EIGEN(SSCP(x), e, l).
      COMPUTE m = MAGIC(i + 2).
      COMPUTE sums = {CSUM(m), T(RSUM(m)), TRACE(m), TRACE(m(:, (i + 2):1:-1))}.
      COMPUTE worst = {worst; MSSQ(u * s * T(v) - x), MSSQ(SSCP(u) - IDENT(r)), MSSQ(SSCP(v) - IDENT(c)),
        MSSQ(e * MDIAG(l) * T(e) - SSCP(x)), MSSQ(x * GINV(x) * x - x), MSSQ(GSCH(u) - u),
        MMAX(sums) - MMIN(sums), MSSQ(m - GRADE(m))}.
      END LOOP.`,
      'SET SEED=11.\n',
    );
    expect(errors).toHaveLength(30);
    expect(Math.max(...errors.flat())).toBeLessThan(1e-20);
  });
});

describe('statements', () => {
  test('named matrices never share or lose their elements', async () => {
    const statements = `COMPUTE a = {3, 1, 2}.
      COMPUTE b = (+a).
      COMPUTE c = {a}.
      COMPUTE a(GRADE(a)) = a.
      COMPUTE b(1) = 9.
      COMPUTE c = c.
      LOOP i = 1 TO 3.
      COMPUTE junk = ABS(a) * 2 + (b) - T(T(c)) + {a}(:).
      END LOOP.`;
    expect(await evaluate('{a, b, c, junk}', statements)).toEqual([[1, 2, 3, 9, 1, 2, 3, 1, 2, 9, 6, 9]]);
  });

  test('DO IF, LOOP and BREAK', async () => {
    const statements = `COMPUTE seen = {}.
      LOOP i = 10 TO 1 BY -3.
      DO IF i = 10.
      COMPUTE seen = {seen, -1}.
      ELSE IF i = 1.
      BREAK.
      ELSE.
      LOOP j = 1 TO 9 IF j < 9.
      END LOOP IF j >= i.
      COMPUTE seen = {seen, j}.
      END IF.
      END LOOP.`;
    expect(await evaluate('{seen, i}', statements)).toEqual([[-1, 7, 4, 1]]);
  });

  test('a loop that MXLOOPS cuts off says so, and one that just fits does not', async () => {
    const { warnings } = await run(program('LOOP i = 1 TO 40.\nEND LOOP.\nLOOP i = 1 TO 5000.\nEND LOOP.'));
    expect(warnings).toEqual([expect.stringMatching(/:4: .*cut off after 40 turns.*MXLOOPS/)]);
  });

  test('an endless loop can be stopped', async () => {
    let reports = 0;
    setProgressListener(() => {
      if (++reports === 20) throw new Interrupted();
    });
    onTestFinished(() => setProgressListener(undefined));
    const { notes } = await run(`SET MXLOOPS=2000000000.\n${program('LOOP.\nEND LOOP.')}`);
    expect(notes).toEqual([expect.stringContaining('Stopped')]);
  });

  test('a matrix may go on in the first column of the next line', async () => {
    expect(await evaluate('x', 'COMPUTE means = 2.\nCOMPUTE x = {\nmeans;\nmeans + 1}.')).toEqual([[2], [3]]);
  });

  test('a matrix named like a function', async () => {
    const result = await run(program('COMPUTE eval = {5; 6}.\nPRINT {eval(2, 1), eval(2)} /TITLE="".'));
    expect(result.log).toBe('  6  2');
    expect(result.warnings).toEqual([expect.stringContaining('eval(2) calls the function EVAL')]);
  });

  test('PRINT takes labels as SPSS macros write them', async () => {
    const { log } = await run(
      program(`PRINT {1, 2; 3, 4} / 4/TITLE="Fit"/CLABELS "R" "R-sq"/RLABELS=a b/FORMAT F9.2/SPACE=0.`),
    );
    expect(log.split('\n')).toEqual([
      'Fit',
      '                 R      R-sq',
      'a              .25       .50',
      'b              .75      1.00',
    ]);
  });

  test('WRITE, then READ to the end of the file', async () => {
    const folder = scratchFolder();
    await run(
      program(
        `WRITE {1.5, -2} /OUTFILE='m.txt' /FIELD=1 TO 40 /HOLD.\nWRITE 3 /FIELD=1 TO 40.\nWRITE {4, 5, 6} /FIELD=1 TO 12 BY 6.`,
      ),
      folder,
    );
    expect(fs.readFileSync(path.join(folder, 'm.txt'), 'utf8').split(/\r?\n/)).toEqual([
      ' 1.5 -2 3',
      '      4     5',
      '      6',
      '',
    ]);
    const reading = `COMPUTE x = {}.\nLOOP IF NOT EOF('m.txt').\nREAD r /FILE='m.txt' /FIELD=1 TO 40 /SIZE={1, 3}.\nCOMPUTE x = {x; r}.\nEND LOOP.`;
    expect(await evaluate('T(x(:, 2:3))(2, :)', reading, '', folder)).toEqual([[3, 6]]);
  });
});

describe('data', () => {
  const data = `${inlineData({ a: [1, NaN, 9, 4], b: [5, 6, 7, 8], keep: [1, 1, 1, 0] })}MISSING VALUES a (9).\n`;

  test.each([
    ['/MISSING=OMIT', [1, 4]],
    ['/MISSING=-1', [1, -1, -1, 4]],
    ['/MISSING=ACCEPT /SYSMIS=OMIT', [1, 9, 4]],
    ['/MISSING=ACCEPT /SYSMIS=0', [1, 0, 9, 4]],
  ])('GET %s', async (options, expected) => {
    expect(await evaluate('T(x(:, 1))', `GET x /FILE=* /VARIABLES=a TO b ${options}.`, data)).toEqual([expected]);
  });

  test.each(['FILTER BY keep.', 'TEMPORARY.\nSELECT IF keep.'])('every GET honours %s', async (selection) => {
    const statements = 'GET x /VARIABLES=b.\nGET y /VARIABLES=b.';
    expect(await evaluate('T({x; y})', statements, `${data}${selection}\n`)).toEqual([[5, 6, 7, 5, 6, 7]]);
  });

  test('GET says that it ignores weights and splits, and refuses untreated missing values', async () => {
    const result = await attempt(`${data}WEIGHT BY b.\nSPLIT FILE BY keep.\n${program('GET x.')}`);
    expect(result.warnings).toEqual([expect.stringContaining('weight "b"'), expect.stringContaining('SPLIT FILE')]);
    expect(result.errors).toEqual([expect.stringContaining('"a" is missing in case 2')]);
  });

  test('SAVE appends, with names and strings', async () => {
    const result = await run(
      program(`SAVE {"één", 1} /OUTFILE=* /NAMES={"word", "n"} /STRINGS=word.\nSAVE {"two", 2}.`),
    );
    expect([result.column('word'), result.column('n')]).toEqual([
      ['één', 'two'],
      [1, 2],
    ]);
  });

  test('MSAVE, then MGET', async () => {
    const folder = scratchFolder();
    await run(
      program(`MSAVE {2, 1; 1, 3} /TYPE=COV /OUTFILE='m.sav' /SPLIT=4.\nMSAVE {7, 8} /TYPE=MEAN /SPLIT=5.`),
      folder,
    );
    expect(await evaluate('{CVS1(2, :), MNS2}', "MGET /FILE='m.sav'.", '', folder)).toEqual([[1, 3, 7, 8]]);
  });

  test("a mediation macro gives the coefficients of R's lm", async () => {
    const result = await run(`${inlineData({
      dose: [2, 4, 5, 7, 8, 11, 12, 15],
      mood: [3.1, 3.9, 6.2, 5.8, 8.4, 8.1, 11.3, 12.2],
      score: [10, 12, 17, 15, 22, 20, 27, 31],
    })}
define mediate (x = !charend('/') /m = !charend('/') /y = !charend('/') /digits = !charend('/') !default(F10.6)).
preserve.
set mxloops = 100000.
matrix.
get d/file = */variables = !x !m !y/names = nms/missing = omit.
/* the outcome model */.
compute n = nrow(d).
compute x = {make(n,1,1), d(:,1:2)}.
compute b = inv(t(x)*x)*t(x)*d(:,3).
compute se = sqrt(diag(cssq(d(:,3)-x*b)/(n-3)*inv(sscp(x)))).
compute t = b&/se.
compute a = ginv(x(:,1:2))*d(:,2).
do if (n < 0).
get other/file = 'absent.sav'.
end if.
print {b, se, 2*(1-tcdf(abs(t), n-3))}/title = "Outcome"/rnames = {"constant"; t(nms(1,1:2))}/format = !digits.
print a(2)*b(3)/title = "Indirect"/format = !digits.
end matrix.
restore.
!enddefine.
mediate x = dose/m = mood/y = score.`);
    expect(result.log.split('\n')).toEqual([
      'Outcome',
      'constant   2.718093    .881113    .027319',
      'dose       -.154332    .252485    .567752',
      'mood       2.409026    .341193    .000881',
      'Indirect',
      '   1.705803',
    ]);
  });
});

describe('mistakes', () => {
  test.each([
    ['PRINT INV({1, 2; 2, 4}).', 'singular'],
    ['PRINT 1 / {1, 0}.', 'divided by zero'],
    ['PRINT SQRT(-4).', 'SQRT(-4) has no value'],
    ['PRINT {-8} &** .5.', 'not a real number'],
    ['PRINT TCDF(1, 0).', 'TCDF(1, 0) has no value'],
    ['PRINT EVAL({1, 2; 3, 4}).', 'must be symmetric'],
    ['PRINT {1, 2} + {1; 2}.', '1×2 and 2×1'],
    ['PRINT {1, 2}(3).', 'no element 3'],
    ['PRINT MAKE(1e6, 1e6, 0).', 'too large'],
    ['PRINT INVV(2).', 'no function or matrix "INVV"'],
    ['PRINT MAKE(2, 2).', 'MAKE(rows, columns, element)'],
    ['PRINT 1 /FROMAT=F8.2.', 'no subcommand "FROMAT"'],
    [`PRINT ${'('.repeat(5000)}1.`, 'nested at most'],
    ['DO IF 1 +.\nPRINT 1.\nELSE.\nPRINT 2.\nEND IF.', 'should follow'],
    ['LOOP IF {1, 2}.\nPRINT 1.\nEND LOOP.', 'must be a scalar'],
  ])('%#: is reported at its line, and the program goes on', async (statement, message) => {
    const result = await attempt(program(`${statement}\nPRINT /TITLE='next'.`));
    expect(result.errors).toEqual([expect.stringContaining(message)]);
    expect(result.errors[0]).toMatch(/^test.sps:2\b/);
    expect(result.log).toBe('next');
  });

  test('blocks that do not match stop the whole program, but not the syntax after it', async () => {
    const result = await attempt(`${program('PRINT 1.\nLOOP.\nDO IF 1.\nEND LOOP.')}ECHO 'after'.`);
    expect(result.errors).toEqual([expect.stringContaining('The DO IF on line 4 needs its END IF')]);
    expect(result.log).toBe('after');
  });
});

test('PRINT scales the smallest numbers that there are', async () => {
  // The least double is 2 ** -1074, or 4.94065645841e-324.
  const { items } = await run(program('PRINT {5e-324}.'));
  expect(JSON.stringify(items)).toMatch(/10 \*\* -324 +X.*4\.9406564584/);
});
