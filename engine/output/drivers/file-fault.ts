// Turns the system's errors about files into messages for users.
import { UserError } from '../../values/user-error';

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'it is larger than this disk allows',
  EPERM: 'it is protected, or open in another program',
  EBUSY: 'it is open in another program',
  EROFS: 'the disk is read-only',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its symbolic links form a loop',
  ESPIPE: 'this format cannot go through a pipe',
  EPIPE: 'the program that was reading it has stopped',
  EIO: 'the disk reported an error',
};

export type FileAction = 'read' | 'write' | 'delete' | 'change';

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

function cause(action: FileAction, code: string): string | undefined {
  if (code === 'ENOENT') return action === 'write' ? 'its folder does not exist' : 'there is no such file';
  if (code === 'EACCES') return `you do not have permission to ${action === 'write' ? 'write there' : `${action} it`}`;
  return CAUSES[code];
}

/** What to throw in place of an error. One that is not the system's comes back as it is. */
export function fileFault(action: FileAction, file: string, error: unknown): unknown {
  const code = errorCode(error);
  return code
    ? new UserError(`Cannot ${action} "${file}": ${cause(action, code) ?? (error as Error).message}.`)
    : error;
}

/** Does something to a file, explaining any failure. */
export function withFile<Result>(action: FileAction, file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileFault(action, file, error);
  }
}
