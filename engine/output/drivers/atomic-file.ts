// Writes a file so that a failure leaves the earlier one whole: bytes go to a temporary file beside it, which is
// flushed to the disk and then renamed over it.
import fs from 'node:fs';
import path from 'node:path';
import { abandonedDrafts, newDraftPath } from './drafts';
import { errorCode, fileFault } from './file-fault';

const BUFFER_BYTES = 1 << 16;
const MAX_LINKS = 40;
/** On Windows a virus scanner or an indexer holds a new file open for a moment. */
const RENAME_WAITS_MS = [10, 30, 100, 300, 1000];

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Writes every byte, waiting while a pipe is full. */
export function writeFully(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs.writeSync(
        descriptor,
        bytes,
        done,
        bytes.length - done,
        position === undefined ? null : position + done,
      );
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      pause(2);
    }
  }
}

/** Where a path leads, even when its last link points to a file that does not exist yet. */
function followLinks(file: string): string {
  let target = path.resolve(file);
  for (let i = 0; i < MAX_LINKS && fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); i++) {
    target = path.resolve(fs.realpathSync(path.dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

function rename(from: string, to: string): void {
  for (const wait of process.platform === 'win32' ? RENAME_WAITS_MS : []) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
      pause(wait);
    }
  }
  fs.renameSync(from, to);
}

/** Makes a rename survive a power cut, where the system can. */
function flushFolder(folder: string): void {
  ignoringFailure(() => {
    const descriptor = fs.openSync(folder, 'r');
    ignoringFailure(() => fs.fsyncSync(descriptor));
    fs.closeSync(descriptor);
  });
}

function removeAbandonedDrafts(target: string): void {
  ignoringFailure(() => {
    for (const draft of abandonedDrafts(target)) ignoringFailure(() => fs.unlinkSync(draft));
  });
}

function ignoringFailure(action: () => void): void {
  try {
    action();
  } catch {
    // The step is a courtesy that some file systems refuse, or tidies up after a fault that is reported already.
  }
}

const unfinished = new Set<AtomicFile>();
const abortUnfinished = (): void => unfinished.forEach((file) => file.abort());

/** Any method that fails throws a `UserError` naming the file, and has already aborted. */
export class AtomicFile {
  private descriptor: number | undefined;
  /** Undefined for a device or a pipe, which is written directly. */
  private paths: { temporary: string; target: string } | undefined;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private buffered = 0;
  private flushed = 0;
  private failure: unknown;

  /** `mode` gives the file's permissions; otherwise it keeps those of the file that it replaces. */
  constructor(
    readonly file: string,
    { mode }: { mode?: number } = {},
  ) {
    this.guarded(() => this.open(mode));
    if (!unfinished.size) process.once('exit', abortUnfinished);
    unfinished.add(this);
  }

  /** The number of bytes written so far. */
  get position(): number {
    return this.flushed + this.buffered;
  }

  /** Appends bytes, or text as UTF-8. The caller may reuse its array at once. */
  write(data: string | Uint8Array): void {
    if (this.descriptor === undefined) this.openDescriptor();
    const mostBytes = typeof data === 'string' ? data.length * 3 : data.length;
    if (mostBytes > BUFFER_BYTES - this.buffered) this.flush();
    if (mostBytes > BUFFER_BYTES) this.append(typeof data === 'string' ? Buffer.from(data) : data);
    else if (typeof data === 'string') this.buffered += this.buffer.write(data, this.buffered);
    else {
      this.buffer.set(data, this.buffered);
      this.buffered += data.length;
    }
  }

  /** Replaces bytes written earlier, such as a count in a header. */
  writeAt(position: number, bytes: Uint8Array): void {
    this.flush();
    this.guarded(() => writeFully(this.openDescriptor(), bytes, position));
  }

  flush(): void {
    const { buffered } = this;
    this.buffered = 0;
    this.append(this.buffer.subarray(0, buffered));
  }

  /** Puts the file in place. */
  commit(): void {
    this.flush();
    this.guarded(() => {
      const descriptor = this.openDescriptor();
      if (this.paths) fs.fsyncSync(descriptor);
      this.descriptor = undefined;
      fs.closeSync(descriptor);
      if (!this.paths) return;
      rename(this.paths.temporary, this.paths.target);
      flushFolder(path.dirname(this.paths.target));
    });
    this.forget();
  }

  /** Discards what was written. It does nothing after `commit`, so it suits a `finally`. */
  abort(): void {
    const { descriptor, paths } = this;
    if (descriptor !== undefined) ignoringFailure(() => fs.closeSync(descriptor));
    if (paths) ignoringFailure(() => fs.unlinkSync(paths.temporary));
    this.forget();
  }

  private open(mode: number | undefined): void {
    const old = fs.statSync(this.file, { throwIfNoEntry: false });
    if ((old && !old.isFile()) || /^\/dev\/(stdout|stderr|fd\/\d+)$/.test(this.file)) {
      this.descriptor = fs.openSync(this.file, 'a');
      return;
    }
    // A rename would replace a read-only file, which its owner has asked to keep.
    if (old) fs.accessSync(this.file, fs.constants.W_OK);
    const target = followLinks(this.file);
    removeAbandonedDrafts(target);
    const temporary = newDraftPath(target);
    const descriptor = (this.descriptor = fs.openSync(temporary, 'wx', mode ?? (old ? 0o600 : 0o666)));
    this.paths = { temporary, target };
    if (!old) return;
    ignoringFailure(() => fs.fchownSync(descriptor, old.uid, old.gid));
    if (mode === undefined) ignoringFailure(() => fs.fchmodSync(descriptor, old.mode & 0o777));
  }

  private openDescriptor(): number {
    if (this.descriptor === undefined)
      throw this.failure ?? new Error(`"${this.file}" was written after it was closed.`);
    return this.descriptor;
  }

  private append(bytes: Uint8Array): void {
    this.guarded(() => writeFully(this.openDescriptor(), bytes));
    this.flushed += bytes.length;
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.abort();
      throw (this.failure = fileFault('write', this.file, error));
    }
  }

  private forget(): void {
    this.descriptor = this.paths = undefined;
    if (unfinished.delete(this) && !unfinished.size) process.off('exit', abortUnfinished);
  }
}

export function writeFileAtomically(file: string, data: string | Uint8Array): void {
  const output = new AtomicFile(file);
  output.write(data);
  output.commit();
}
