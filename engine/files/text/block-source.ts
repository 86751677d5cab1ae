// Streams of bytes for record readers: from a file, from a shell command, from memory, or recoded from another stream.
import fs from 'node:fs';
import { withFile } from '../../output/drivers/file-fault';
import { decodeText, encodeText } from '../../values/encoding';
import { codeUnitSize, isEbcdic } from '../../values/encoding-names';
import type { FileHandle } from '../file-handle';
import { runShell, temporaryFile } from './shell-pipe';

export interface BlockSource {
  /** The next bytes, or none at the end. They stay valid until the next call. */
  read(): Uint8Array;
  /** How much has been read, from 0 to 1. */
  progress(): number;
  close(): void;
}

export interface FileSource extends BlockSource {
  /** All the bytes again from the start, leaving `read` where it is. Absent for a device. */
  readonly rescan?: () => Iterable<Uint8Array>;
}

const BLOCK_BYTES = 1 << 18;

function openFile(file: string, afterClose?: () => void): FileSource {
  const descriptor = withFile('read', file, () => fs.openSync(file, 'r'));
  const status = fs.fstatSync(descriptor);
  const readInto = (buffer: Buffer, position: number | null): Buffer =>
    buffer.subarray(
      0,
      withFile('read', file, () => fs.readSync(descriptor, buffer, 0, buffer.length, position)),
    );
  const block = Buffer.allocUnsafe(BLOCK_BYTES);
  let done = 0;
  function* rescan(): Iterable<Uint8Array> {
    const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
    for (let position = 0; position < status.size; position += BLOCK_BYTES) yield readInto(buffer, position);
  }
  return {
    read() {
      const bytes = readInto(block, null);
      done += bytes.length;
      return bytes;
    },
    progress: () => (status.size ? Math.min(1, done / status.size) : 0),
    rescan: status.isFile() ? rescan : undefined,
    close() {
      fs.closeSync(descriptor);
      afterClose?.();
    },
  };
}

/** A pipe's command runs to its end first, and its output waits in a temporary file. */
export function openBlockSource(handle: FileHandle, directory?: string): FileSource {
  if (!handle.isPipe) return openFile(handle.path);
  const { file, remove } = temporaryFile();
  try {
    runShell(handle.path, { output: file, directory });
    return openFile(file, remove);
  } catch (error) {
    remove();
    throw error;
  }
}

/** Gives some bytes and then those of another source, if any. */
export function startingWith(head: Uint8Array, rest?: BlockSource): BlockSource {
  let isHeadRead = head.length === 0;
  return {
    read() {
      if (isHeadRead) return rest?.read() ?? new Uint8Array(0);
      isHeadRead = true;
      return head;
    },
    progress: () => rest?.progress() ?? 1,
    close: () => rest?.close(),
  };
}

/** Recodes UTF-16, UTF-32 or EBCDIC text, in which a line feed is not the byte 10, as UTF-8. */
export function recodedAsUtf8(source: BlockSource, encoding: string): BlockSource {
  const unit = codeUnitSize(encoding);
  let held: Uint8Array = new Uint8Array(0);
  function read(): Uint8Array {
    const block = source.read();
    const bytes = Buffer.concat([held, block]);
    let end = bytes.length - (bytes.length % unit);
    let text = decodeText(bytes, encoding, 0, end);
    if (block.length && /[\ud800-\udbff]$/.test(text.slice(-1))) [text, end] = [text.slice(0, -1), end - unit];
    held = bytes.subarray(end);
    if (!text && block.length) return read();
    // Mainframes end lines with the "next line" character.
    return encodeText(isEbcdic(encoding) ? text.replaceAll('\u0085', '\n') : text, 'UTF-8');
  }
  return { ...source, read };
}
