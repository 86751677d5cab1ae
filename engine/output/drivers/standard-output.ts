import fs from 'node:fs';
import { UserError } from '../../values/user-error';
import { writeFully } from './atomic-file';
import { errorCode } from './file-fault';

const FLUSH_AT_CHARACTERS = 1 << 16;

/** Node's stream is slow to make, so it is asked only about what may be a terminal. */
export function terminalColumns(): number | undefined {
  return fs.fstatSync(1).isCharacterDevice() && process.stdout.isTTY ? process.stdout.columns : undefined;
}

/** Standard output, written without the event loop so that results appear while a long job runs. */
export class StandardOutput {
  private pending = '';
  private readerGone = false;
  /** A Windows console takes text in its own encoding, which only Node's stream converts to. */
  private readonly isWindowsConsole = process.platform === 'win32' && fs.fstatSync(1).isCharacterDevice();

  write(data: string | Uint8Array): void {
    if (typeof data !== 'string') {
      this.flush();
      this.send(data);
    } else if ((this.pending += data).length > FLUSH_AT_CHARACTERS) this.flush();
  }

  flush(): void {
    const { pending } = this;
    this.pending = '';
    if (pending) this.send(Buffer.from(pending));
  }

  commit(): void {
    this.flush();
  }

  abort(): void {
    this.pending = '';
  }

  private send(bytes: Uint8Array): void {
    try {
      if (this.isWindowsConsole) process.stdout.write(bytes);
      else if (!this.readerGone) writeFully(1, bytes);
    } catch (error) {
      // A reader such as `head` may stop early; the job still runs to its end.
      if (errorCode(error) === 'EPIPE') this.readerGone = true;
      else throw new UserError(`Cannot write to standard output: ${(error as Error).message}.`);
    }
  }
}
