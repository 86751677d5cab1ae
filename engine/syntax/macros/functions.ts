// The functions of the macro language. They work on text.
import { adjacent } from '../cursor';
import { tokenize, type Token } from '../lexer';
import { spell } from './macro';

export const MAX_MACRO_TEXT = 1 << 20;

export interface MacroFunction {
  readonly usage: string;
  readonly min: number;
  readonly max: number;
  apply(args: readonly string[], context: FunctionContext): string;
}

export interface FunctionContext {
  /** Expands the macro calls in some text. */
  evaluate(text: string): string;
  fail(message: string): never;
}

/** Tokens as the macro language counts them: a negative number is one. */
export function countedUnits(tokens: readonly Token[]): Token[][] {
  const units: Token[][] = [];
  for (let i = 0; i < tokens.length; i++)
    units.push(isNegativeNumber(tokens[i], tokens[i + 1]) ? [tokens[i], tokens[++i]] : [tokens[i]]);
  return units;
}

export function isNegativeNumber(sign: Token, number: Token | undefined): boolean {
  return sign.type === 'punctuation' && sign.value === '-' && number?.type === 'number' && adjacent(sign, number);
}

function quotedContent(text: string): string | undefined {
  if (!/^\s*[xu]?['"]/i.test(text)) return undefined;
  const tokens = tokenize(text);
  return tokens.length === 1 && tokens[0].type === 'string' ? tokens[0].value : undefined;
}

export function unquote(text: string): string {
  return quotedContent(text) ?? text;
}

function wholeNumber(text: string, min: number, context: FunctionContext): number {
  const value = /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
  if (value >= min && value <= MAX_MACRO_TEXT) return value;
  context.fail(`Expected a whole number from ${min} to ${MAX_MACRO_TEXT}, not "${text}".`);
}

const ofOne = (apply: (text: string, context: FunctionContext) => string, usage = '(text)'): MacroFunction => ({
  usage,
  min: 1,
  max: 1,
  apply: ([text], context) => apply(text, context),
});

export const MACRO_FUNCTIONS: Readonly<Record<string, MacroFunction>> = {
  '!BLANKS': ofOne((count, context) => ' '.repeat(wholeNumber(count, 0, context)), '(count)'),
  '!CONCAT': { usage: '(text, ...)', min: 1, max: Infinity, apply: (args) => args.map(unquote).join('') },
  '!EVAL': ofOne((text, context) => context.evaluate(text)),
  '!HEAD': ofOne((text) => spell(countedUnits(tokenize(unquote(text)))[0] ?? [])),
  '!INDEX': {
    usage: '(haystack, needle)',
    min: 2,
    max: 2,
    apply: ([haystack, needle]) => `${haystack.indexOf(needle) + 1}`,
  },
  '!LENGTH': ofOne((text) => `${text.length}`),
  '!NULL': { usage: '', min: 0, max: 0, apply: () => '' },
  '!QUOTE': ofOne((text) => (quotedContent(text) === undefined ? `'${text.replaceAll("'", "''")}'` : text)),
  '!SUBSTR': {
    usage: '(text, start[, count])',
    min: 2,
    max: 3,
    apply([text, start, count], context) {
      const rest = text.slice(wholeNumber(start, 1, context) - 1);
      return count === undefined ? rest : rest.slice(0, wholeNumber(count, 0, context));
    },
  },
  '!TAIL': ofOne((text) =>
    spell(
      countedUnits(tokenize(unquote(text)))
        .slice(1)
        .flat(),
    ),
  ),
  '!UNQUOTE': ofOne(unquote),
  '!UPCASE': ofOne((text) => unquote(text).toUpperCase()),
};
