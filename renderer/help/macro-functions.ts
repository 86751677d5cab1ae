import { MACRO_FUNCTIONS } from '../../engine/syntax/macros/functions';
import type { FunctionEntry } from '../syntax/language/lexicon';

const SUMMARIES: Readonly<Record<string, string>> = {
  '!BLANKS': 'That many spaces.',
  '!CONCAT': 'The arguments joined, without their quotes.',
  '!EVAL': 'The text with the macro calls in it expanded.',
  '!HEAD': 'The first token of the text.',
  '!INDEX': 'Where the needle first occurs in the haystack, counted from 1, or 0.',
  '!LENGTH': 'The number of characters in the text, with its quotes.',
  '!NULL': 'No text at all, for comparing with an argument that was left out.',
  '!QUOTE': 'The text in quotes, unless it has them already.',
  '!SUBSTR': 'The characters from a position on: that many, or all the rest.',
  '!TAIL': 'All the tokens of the text but the first.',
  '!UNQUOTE': 'The content of a quoted string. Other text stays as it is.',
  '!UPCASE': 'The text in capitals, without its quotes.',
};

export const MACRO_FUNCTION_ENTRIES: readonly FunctionEntry[] = Object.entries(MACRO_FUNCTIONS).map(
  ([name, { usage }]) => ({ name, signature: name + usage, summary: SUMMARIES[name], group: 'Macro functions' }),
);
