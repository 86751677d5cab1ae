// Expected expansions are the worked examples of the PSPP manual's DEFINE section, or follow from its rules.
import { describe, expect, test } from 'vitest';
import { attempt, inlineData, run } from '../../support/run';

async function expansion(header: string, body: string, args = '', before = '') {
  const result = await attempt(`${before}\nDEFINE !m(${header})\n${body}\n!ENDDEFINE.\nSET MPRINT=ON.\n!m ${args}.`);
  return result.log.replace(/\.$/, '');
}

describe('functions', () => {
  test.each([
    ['!QUOTE(!BLANKS(3))', "'   '"],
    ["!CONCAT('x', 0, y)", 'x0y'],
    ["!HEAD('a b c') !TAIL('d e f')", 'a e f'],
    ['!INDEX(banana, nan) !INDEX("banana", "nan")', '3 0'],
    ['!LENGTH("xy""zzy") !LENGTH(!NULL)', '9 0'],
    ['!SUBSTR(banana, 3, 3) !SUBSTR(banana, 10, 3)', 'nan'],
    ["!UPCASE('a b')", 'A B'],
    ["!QUOTE(!UNQUOTE('a b'))", "'a b'"],
  ])('%s', async (call, expected) => expect(await expansion('', call)).toBe(expected));

  test('arguments of functions are expanded only by !EVAL', async () => {
    const text = await expansion('', '!QUOTE(!vars) !QUOTE(!EVAL(!vars))', '', 'DEFINE !vars() a b c !ENDDEFINE.');
    expect(text).toBe("'!vars' 'a b c'");
  });
});

describe('arguments', () => {
  test.each([
    ['!POS !TOKENS(2) / !POS !CMDEND', '!2 | !1 | !*', 'a -1 c d', 'c d | a -1 | a -1 c d'],
    ["x=!CHAREND('/') / y=!ENCLOSE('(',')')", '!x | !y', 'y=(1 2) x=a b/', 'a b | 1 2'],
    ["x=!CHAREND('/') !DEFAULT(ALL) / y=!CHAREND('/')", '!x | !y', 'y=b', 'ALL | b'],
  ])('%s', async (header, body, args, expected) => expect(await expansion(header, body, args)).toBe(expected));

  test('!NOEXPAND and !OFFEXPAND keep calls as they are', async () => {
    const header = '!POS !NOEXPAND !TOKENS(1) / !POS !TOKENS(1)';
    const text = await expansion(header, '!1 !2 !OFFEXPAND !v !ONEXPAND !v', '!v !v', 'DEFINE !v() z !ENDDEFINE.');
    expect(text).toBe('!v z !v z');
  });
});

test('loops, conditions and variables', async () => {
  expect(await expansion('', '!DO !i = 5 !TO 1 !BY -2 !CONCAT(v, !i) !DOEND')).toBe('v5 v3 v1');
  expect(await expansion('', "!DO !w !IN ('a b c') !IF (!w = c) !THEN !BREAK !IFEND !w !DOEND")).toBe('a b');
  expect(await expansion('', '!LET !x = (10 < 2 !AND !NOT a = A) !IF (!x) !THEN yes !ELSE no !IFEND')).toBe('yes');
});

test('a macro runs whole commands, and leaves out its comments', async () => {
  const result = await run(`${inlineData({ x: [1, 2] })}
DEFINE !powers(top=!TOKENS(1))
* Don't stumble here.
!DO !i = 2 !TO !top
  * Nor here, where it's indented.
  COMPUTE !CONCAT(p, !i) = x ** !i.
!DOEND
!ENDDEFINE.
!powers top=3.
DISPLAY MACROS.`);
  expect(result.column('p3')).toEqual([1, 8]);
  expect(result.table('Macros').value('!powers', 'Arguments')).toBe('!top');
});

test('an error points to both the definition and the call', async () => {
  const { errors } = await attempt(`${inlineData({ x: [1] })}DEFINE !m()\nSORT CASES BY nosuch.\n!ENDDEFINE.\n!m.`);
  expect(errors).toEqual([
    'test.sps:6.15-6.20: error: SORT CASES: There is no variable "nosuch".\ntest.sps:8.1-8.2: in the expansion of !m',
  ]);
});

test('runaway expansions stop with a message', async () => {
  expect((await attempt('DEFINE !m() !m !ENDDEFINE.\n!m.')).errors[0]).toMatch(/nested more than 50 deep/);
  const doubling = Array.from({ length: 30 }, (_, i) => `DEFINE !m${i}() !m${i + 1} !m${i + 1} !ENDDEFINE.`).join('\n');
  expect((await attempt(`${doubling}\n!m0.`)).errors[0]).toMatch(/takes more than \d+ steps/);
  const endless = await attempt('DEFINE !m() !DO !i = 1 !TO 1e9 !DOEND !ENDDEFINE.\n!m.');
  expect(endless.warnings[0]).toMatch(/stopped after 1000 turns/);
});
