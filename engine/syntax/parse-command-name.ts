import { COMMAND_NAMES, matchCommandName } from './command-names';
import type { Cursor } from './cursor';
import { didYouMean, listAlternatives } from './keywords';
import { leadingWords, type ScriptCommand } from './script';

/** Reads a command's name, and gives it in full. The editor shows its failures before the interpreter meets them. */
export function parseCommandName(cursor: Cursor, source: Pick<ScriptCommand, 'tokens'>): string {
  const words = leadingWords(source);
  const matches = matchCommandName(words);
  if (matches.length > 1) {
    cursor.position = matches[0].length;
    const names = listAlternatives(matches.map((match) => match.name));
    cursor.fail(`"${cursor.textFrom(0)}" could begin ${names}. Write out which one you mean.`, 0);
  }
  if (!matches.length) {
    const { type, text } = cursor.token;
    if (type === 'macro') cursor.fail(`There is no macro "${text}".`);
    if (type !== 'word') cursor.expected('a command');
    const suggestion = didYouMean(
      `${words[0]} ${words[1]}`,
      COMMAND_NAMES.filter((name) => name.includes(' ')),
    );
    cursor.fail(`There is no command "${text}".${suggestion || didYouMean(text, COMMAND_NAMES)}`);
  }
  cursor.position = matches[0].length;
  return matches[0].name;
}
