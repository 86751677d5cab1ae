import { parseFile } from '../../runtime/file-reference';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';

/** The full path of a file or folder, given by its name or a handle. */
export function parsePath(cursor: Cursor, session: Session, use: 'read' | 'write'): string {
  const start = cursor.position;
  const handle = parseFile(cursor, session, use);
  return handle.isPipe ? cursor.fail('Expected a file, not a pipe.', start) : handle.path;
}
