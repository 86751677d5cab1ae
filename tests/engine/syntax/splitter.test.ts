// Expected results follow the rules for tokens, commands and syntax variants in chapter 6 of the PSPP manual.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matchCommandName } from '../../../engine/syntax/command-names';
import { quoteString, tokenize } from '../../../engine/syntax/lexer';
import { readCommands } from '../../../engine/syntax/script';
import type { SyntaxMode } from '../../../engine/syntax/splitter';

const split = (text: string, mode?: SyntaxMode) =>
  [...readCommands({ text, file: 'a.sps', mode })]
    .filter((command) => !command.isComment)
    .map(({ tokens }) => tokens.map((token) => token.value).join(' '));

describe('where commands end', () => {
  test.each<[string, SyntaxMode, string[]]>([
    ['list\nexecute', 'auto', ['LIST', 'EXECUTE']],
    ['list\nexecute', 'interactive', ['LIST EXECUTE']],
    ['list\nx\n y', 'batch', ['LIST', 'X Y']],
    ['list\n\n x', 'interactive', ['LIST', 'X']],
    ['loop\n+ compute x=1\n- end loop', 'batch', ['LOOP', 'COMPUTE X = 1', 'END LOOP']],
    ['\ufefflist. /* why\r\nexe', 'auto', ['LIST', 'EXE']],
    ['list /* left open.\nexe.', 'interactive', ['LIST', 'EXE']],
    ["* it's a comment\n  still.\nlist.", 'auto', ['LIST']],
    ["var labels\nweight 'Kg'\ncount 'N'.", 'auto', ['VAR LABELS WEIGHT Kg COUNT N']],
    ["value labels x\n-9 'Refused'.", 'auto', ['VALUE LABELS X - 9 Refused']],
    ['compute a = b +\ncount.', 'auto', ['COMPUTE A = B + COUNT']],
    ['begin data\nlist.\n\nend data.\nlist.', 'auto', ['BEGIN DATA', 'LIST']],
  ])('%j in %s mode', (text, mode, expected) => expect(split(text, mode)).toEqual(expected));
});

describe('tokens', () => {
  const values = (text: string) => tokenize(text).map((token) => token.value);

  test('strings are joined, and may be hexadecimal, Unicode or curly', () => {
    expect(values(`'it''s' + x'20' +\n u"1d11e"`)).toEqual(["it's 𝄞"]);
    expect(values('“a b”\u00a0‘c’')).toEqual(['a b', 'c']);
  });

  test('a dash from a word processor is named', () => {
    expect(tokenize('a – b')[1]).toMatchObject({ type: 'error', column: 3, value: expect.stringContaining('en dash') });
  });

  test('any text survives quoting, as one token of one command', () => {
    const property = fc.property(fc.string({ unit: fc.constantFrom(...`a'"\n\r.+ /*’é`) }), (text) => {
      const commands = [...readCommands({ text: `ECHO ${quoteString(text)}.`, file: '' })];
      expect(commands.map(({ tokens }) => tokens.map((token) => token.value))).toEqual([['ECHO', text]]);
    });
    fc.assert(property, { seed: 1 });
  });
});

test.each([
  ['FRE', 'FREQUENCIES'],
  ['VAR LAB', 'VARIABLE LABELS'],
  ['N 5', 'N OF CASES'],
  ['GET FILE', 'GET'],
  ['GET DATA', 'GET DATA'],
  ['T - TEST', 'T-TEST'],
  ['COM X', 'COMPUTE'],
  ['END FILE', 'END FILE'],
])('%s names %s', (words, name) => {
  expect(matchCommandName(words.split(' ')).map((match) => match.name)).toEqual([name]);
});
