import type { Cursor } from '../syntax/cursor';
import type { Session } from './session';

/** The rest of a command such as TITLE: one string, or else whatever was typed, stray quotes and all. */
export function parseQuotedOrRawText(cursor: Cursor, session: Session): string {
  if (cursor.isString() && cursor.peek(1).type === 'end') return cursor.string();
  const [start, first] = [cursor.position, cursor.token];
  cursor.position = cursor.tokens.length;
  const typed = session.command!.text.slice(first.offset);
  // Tokens that a macro or DO REPEAT put in have no place in the typed text.
  return !session.command!.isExpanded && typed.startsWith(first.text)
    ? typed.trim().replace(/\s*\n\s*/g, ' ')
    : cursor.textFrom(start);
}
