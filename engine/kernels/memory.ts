// The innermost loops are WebAssembly, compiled from assembly/. They see only a memory of their own, so a caller copies
// its arrays in, passes their addresses, and copies the results out.
import { UserError } from '../values/user-error';
import { moduleBytes, type Kernels } from './compiled';

interface Wasm {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
}

const PAGE_BYTES = 1 << 16;
/** The module's own tables lie below this address. */
const FIRST_FREE = 1 << 14;
/** Kernels work on up to 16 doubles at a time, so they may read and write this far past the end of an array. */
export const OVERRUN_BYTES = 144;

const { Module, Memory, Instance } = (globalThis as unknown as { WebAssembly: Wasm }).WebAssembly;
let compiled: object | undefined;

/** V8 sets 10 GB of addresses aside for each memory, which a cluster's `ulimit -v` may not allow. */
function newMemory(size: number): { readonly buffer: ArrayBuffer } {
  try {
    return new Memory({ initial: Math.ceil(size / PAGE_BYTES) + 1 });
  } catch {
    throw new UserError(
      'The command needs more memory than there is. If virtual memory is limited, as by ulimit -v, ' +
        'set NODE_OPTIONS=--disable-wasm-trap-handler.',
    );
  }
}

/**
 * A memory of a fixed size, of which the system supplies only the pages that are used. It never grows, since that would
 * detach its buffer, after which V8 checks every access to any typed array.
 */
export class KernelMemory {
  readonly run: Kernels;
  readonly bytes: Uint8Array;
  readonly shorts: Uint16Array;
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  private top = FIRST_FREE;

  /** Besides `size`, there is room for the overrun of some hundred arrays. */
  constructor(readonly size: number) {
    const memory = newMemory(size);
    this.run = new Instance((compiled ??= new Module(moduleBytes())), { env: { memory } }).exports;
    this.bytes = new Uint8Array(memory.buffer);
    this.shorts = new Uint16Array(memory.buffer);
    this.words = new Int32Array(memory.buffer);
    this.doubles = new Float64Array(memory.buffer);
  }

  /** The address of some room, which holds whatever was there before. */
  reserve(bytes: number): number {
    const address = this.top;
    this.top += Math.ceil((bytes + OVERRUN_BYTES) / 16) * 16;
    if (this.top > this.bytes.length) throw new Error('A kernel was given too little memory.');
    return address;
  }

  /** Gives up all that was reserved. */
  reset(): this {
    this.top = FIRST_FREE;
    return this;
  }

  putBytes(values: Uint8Array): number {
    const address = this.reserve(values.length);
    this.bytes.set(values, address);
    return address;
  }

  putShorts(values: Uint16Array | Int16Array): number {
    const address = this.reserve(values.length * 2);
    this.shorts.set(values, address / 2);
    return address;
  }

  putWords(values: Int32Array | Uint32Array): number {
    const address = this.reserve(values.length * 4);
    this.words.set(values, address / 4);
    return address;
  }

  putDoubles(values: Float64Array, length = values.length): number {
    const address = this.reserve(length * 8);
    this.doubles.set(length < values.length ? values.subarray(0, length) : values, address / 8);
    return address;
  }

  bytesAt(address: number, length: number): Uint8Array {
    return new Uint8Array(this.bytes.buffer, address, length);
  }

  shortsAt(address: number, length: number): Uint16Array {
    return new Uint16Array(this.bytes.buffer, address, length);
  }

  wordsAt(address: number, length: number): Int32Array {
    return new Int32Array(this.bytes.buffer, address, length);
  }

  doublesAt(address: number, length: number): Float64Array {
    return new Float64Array(this.bytes.buffer, address, length);
  }
}

const SCRATCH_BYTES = 1 << 22;
let scratch: KernelMemory | undefined;
/** Held weakly, so that one large job does not keep its memory for good. */
let largeScratch: WeakRef<KernelMemory> | undefined;

/** An empty memory with at least so much room, and 4 MB in any case. What it holds lasts until the next call. */
export function scratchMemory(size = 0): KernelMemory {
  if (size <= SCRATCH_BYTES) return (scratch ??= new KernelMemory(SCRATCH_BYTES)).reset();
  let memory = largeScratch?.deref();
  if (!memory || memory.size < size) largeScratch = new WeakRef((memory = new KernelMemory(size * 1.25)));
  return memory.reset();
}
