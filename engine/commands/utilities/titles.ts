import { logText, type TextItem } from '../../output/item';
import { command, type Command } from '../../runtime/command';
import { parseQuotedOrRawText } from '../../runtime/raw-text';

function titleCommand(name: string, summary: string, role: TextItem['role']): Command {
  return command({
    name,
    kind: 'utility',
    summary,
    usage: "'text'",
    parse: parseQuotedOrRawText,
    execute: (text, session) => session.emit({ kind: 'text', role, text }),
  });
}

export const title = titleCommand('TITLE', 'Sets the first line of the heading of printed pages.', 'page-title');
export const subtitle = titleCommand(
  'SUBTITLE',
  'Sets the second line of the heading of printed pages.',
  'page-subtitle',
);

export const echo = command({
  name: 'ECHO',
  kind: 'utility',
  summary: 'Writes a line of text to the output.',
  usage: "'text'",
  parse: (cursor) => cursor.string(),
  execute: (text, session) => session.emit(logText(text, 'Echo')),
});
