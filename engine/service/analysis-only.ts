// Whether syntax only reads the data, so that they may be edited while it runs. It errs towards "no".
import { statisticsCommands } from '../commands/statistics';
import { commandNameOf, readCommands, type ScriptCommand, type SyntaxText } from '../syntax/script';

const OTHER_READERS = ['BEGIN GPL', 'DISPLAY', 'ECHO', 'LIST', 'SHOW', 'SUBTITLE', 'TITLE'];
/** SAVE however it is shortened, and the subcommands that can put results in the dataset's place. */
const WRITES_RESULTS = /\b(SAVE?|OUT|OUTF\w*)\b/i;

function onlyReads(command: ScriptCommand): boolean {
  if (command.tokens.length === 0) return true;
  const name = commandNameOf(command) ?? '';
  if (OTHER_READERS.includes(name)) return true;
  const namesZScores = name === 'DESCRIPTIVES' && command.text.includes('(');
  return name in statisticsCommands && name !== 'RANK' && !namesZScores && !WRITES_RESULTS.test(command.text);
}

export function isAnalysisOnly(syntax: SyntaxText): boolean {
  for (const command of readCommands(syntax)) if (!onlyReads(command)) return false;
  return true;
}
