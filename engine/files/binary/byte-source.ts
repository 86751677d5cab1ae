// Where readers get their bytes and writers put them.
import fs from 'node:fs';
import { withFile } from '../../output/drivers/file-fault';

export interface ByteSource {
  /** As the user named it. */
  readonly path: string;
  readonly size: number;
  /** Fills `target` from a position, or as much of it as the source has, and returns how much that was. */
  read(target: Uint8Array, position: number): number;
}

/** Fills `target` with the next bytes and returns how many there were: fewer than fit only at the end. */
export type ByteStream = (target: Uint8Array) => number;

export interface ByteSink {
  write(bytes: Uint8Array): void;
  /** Absent where earlier bytes cannot be changed. */
  writeAt?(position: number, bytes: Uint8Array): void;
}

export function memorySource(bytes: Uint8Array, path: string): ByteSource {
  return {
    path,
    size: bytes.length,
    read(target, position) {
      const part = bytes.subarray(position, position + target.length);
      target.set(part);
      return part.length;
    },
  };
}

export function openFile(path: string): ByteSource & { close(): void } {
  const status = withFile('read', path, () => fs.statSync(path));
  // A pipe cannot be read out of order, so it is read whole.
  if (!status.isFile())
    return {
      ...memorySource(
        withFile('read', path, () => fs.readFileSync(path)),
        path,
      ),
      close() {},
    };
  const descriptor = withFile('read', path, () => fs.openSync(path, 'r'));
  const { size } = fs.fstatSync(descriptor);
  return {
    path,
    size,
    read(target, position) {
      let done = 0;
      for (let got = 1; got && done < target.length && position + done < size; done += got) {
        got = withFile('read', path, () =>
          fs.readSync(descriptor, target, done, target.length - done, position + done),
        );
      }
      return done;
    },
    close: () => fs.closeSync(descriptor),
  };
}

/** Some bytes, or as many of them as the source has. */
export function readRange(source: ByteSource, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, source.size - position)));
  return bytes.subarray(0, source.read(bytes, position));
}

export function streamOfRange(source: ByteSource, start: number, end = source.size): ByteStream {
  let position = start;
  return (target) => {
    const count = source.read(target.subarray(0, Math.max(0, end - position)), position);
    position += count;
    return count;
  };
}

/** Joins pieces into a stream. Each piece is used up before the next is asked for. */
export function streamOfPieces(pieces: Iterator<Uint8Array>): ByteStream {
  let piece: Uint8Array = new Uint8Array(0);
  return (target) => {
    let filled = 0;
    while (filled < target.length) {
      if (!piece.length) {
        const next = pieces.next();
        if (next.done) break;
        piece = next.value;
      }
      const count = Math.min(piece.length, target.length - filled);
      target.set(count < piece.length ? piece.subarray(0, count) : piece, filled);
      piece = piece.subarray(count);
      filled += count;
    }
    return filled;
  };
}
