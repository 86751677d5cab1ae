// The part of reading that the binary formats share: settling the encoding, decoding text, and reporting lost cases.
import { isAscii } from 'node:buffer';
import type { Chunk, TextChunk } from '../../data/chunk';
import { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import { reportProgress } from '../../data/progress';
import { kindOf, load, store, type StoredChunk } from '../../data/workspace';
import { canonicalEncoding, decodeText, DEFAULT_ENCODING, isAsciiCompatible } from '../../values/encoding';
import { codeUnitSize } from '../../values/encoding-names';
import { UserError } from '../../values/user-error';
import type { DataFile, FileFacts, ReadOptions } from '../data-file';
import type { ByteSource } from './byte-source';
import { guessEncoding } from './guess-encoding';
import { decodeChunk, isPlainChunk } from './text-column';

/** One chunk for each variable. Text chunks hold the file's bytes. */
export interface RawBlock {
  readonly length: number;
  readonly chunks: readonly Chunk[];
}

/** Yields blocks of at most `limit` cases in all, and returns whether the data ended where they must not. */
export type BlockReader = (limit: number) => Generator<RawBlock, boolean>;

/** What making a dictionary needs. */
export interface TextContext {
  readonly encoding: string;
  /** Decodes a byte string. */
  readonly decode: (text: string) => string;
  /** Takes what is wrong with the file as a sentence. The file's name is put before it. */
  readonly warn: (text: string) => void;
}

export interface RawFile {
  readonly facts: Omit<FileFacts, 'encoding' | 'isEncodingGuessed'>;
  readonly declaredEncoding?: string;
  readonly isFromDos?: boolean;
  /** Whether a mark or padding follows the last case, so that `blocks` can tell of a cut between two cases too. */
  readonly hasEndMark?: boolean;
  /** Asked at the end: how many of the cases that the file counts were marked as deleted. */
  readonly deletedCount?: () => number;
  /** The byte strings of the dictionary, to guess an encoding from. */
  readonly texts: () => Iterable<string>;
  readonly dictionary: (context: TextContext) => Dictionary;
  readonly blocks: BlockReader;
}

const MAX_SAMPLES = 500;
interface StoredBlock {
  readonly length: number;
  readonly chunks: readonly (StoredChunk | undefined)[];
}

const MAX_SAMPLE_BYTES = 200;
const MAX_DICTIONARY_WARNINGS = 10;

function loadText(stored: StoredChunk | undefined): TextChunk | undefined {
  return kindOf(stored) === 'text' ? (load(stored) as TextChunk) : undefined;
}

function* textsOf(file: RawFile, blocks: readonly StoredBlock[]): Generator<Uint8Array> {
  for (const text of file.texts()) yield Buffer.from(text, 'latin1');
  for (const { chunks } of blocks) {
    for (const stored of chunks) {
      const chunk = loadText(stored);
      if (!chunk || isPlainChunk(chunk)) continue;
      const { characters, ends } = chunk;
      for (let i = 0; i < ends.length; i++) yield characters.subarray(i ? ends[i - 1] : 0, ends[i]);
    }
  }
}

function samplesOf(file: RawFile, blocks: readonly StoredBlock[]): Uint8Array[] {
  const samples: Uint8Array[] = [];
  for (const text of textsOf(file, blocks)) {
    if (isAscii(text)) continue;
    const start = Math.max(0, text.findIndex((byte) => byte >= 0x80) - 8);
    if (samples.push(text.subarray(start, start + MAX_SAMPLE_BYTES)) === MAX_SAMPLES) break;
  }
  return samples;
}

function knownEncoding(file: RawFile, { encoding }: ReadOptions): string | undefined {
  if (encoding === undefined || /^auto$/i.test(encoding)) return file.declaredEncoding;
  const name = canonicalEncoding(encoding);
  if (!name)
    throw new UserError(`"${encoding}" is not a known character encoding. Some that are: UTF-8, windows-1252.`);
  if (codeUnitSize(name) > 1) throw new UserError(`The text in a file of this kind cannot be in ${name}.`);
  return name;
}

function decodeBlock({ length, chunks }: StoredBlock, encoding: string): StoredBlock {
  const decode = (stored: StoredChunk | undefined): StoredChunk | undefined => {
    const raw = loadText(stored);
    const decoded = raw && decodeChunk(raw, encoding);
    return decoded === raw ? stored : store(decoded);
  };
  return { length, chunks: chunks.map(decode) };
}

class Assembly {
  readonly warnings: string[] = [];
  private readonly known: string | undefined;
  private readonly blocks: StoredBlock[] = [];
  private dictionary?: Dictionary;
  caseCount = 0;

  constructor(
    private readonly file: RawFile,
    private readonly options: ReadOptions,
  ) {
    this.known = knownEncoding(file, options);
  }

  /** Blocks stay undecoded for as long as the encoding is open to a guess. */
  add({ length, chunks }: RawBlock): void {
    const { known } = this;
    const stored = chunks.map((chunk) => store(known && chunk.kind === 'text' ? decodeChunk(chunk, known) : chunk));
    this.blocks.push({ length, chunks: stored });
    this.caseCount += length;
  }

  result(): DataFile {
    const { file, known } = this;
    const samples = known ? [] : samplesOf(file, this.blocks);
    const hints = { isFromDos: file.isFromDos, fallback: this.options.fallbackEncoding };
    const encoding = known ?? (samples.length ? guessEncoding(samples, hints) : DEFAULT_ENCODING);
    const dictionary = this.dictionaryIn(encoding);
    const blocks = known ? this.blocks : this.blocks.map((block) => decodeBlock(block, encoding));
    const columns = new Map(dictionary.variables.map(({ id }, i) => [id, blocks.map(({ chunks }) => chunks[i])]));
    const lengths = blocks.map(({ length }) => length);
    return {
      dataset: new Dataset(dictionary, lengths, columns),
      facts: { ...file.facts, encoding, isEncodingGuessed: samples.length > 0 },
    };
  }

  private dictionaryIn(encoding: string): Dictionary {
    if (this.dictionary?.encoding === encoding) return this.dictionary;
    this.warnings.length = 0;
    const keepsAscii = isAsciiCompatible(encoding);
    const decode = (text: string): string =>
      keepsAscii && /^[ -~]*$/.test(text) ? text : decodeText(Buffer.from(text, 'latin1'), encoding);
    const warn = (text: string): void => void this.warnings.push(text);
    return (this.dictionary = this.file.dictionary({ encoding, decode, warn }).with({ encoding }));
  }
}

function reportCutShort(source: ByteSource, file: RawFile, options: ReadOptions, read: number): void {
  const declared = file.facts.caseCount;
  const start = `"${source.path}" is cut short at offset ${source.size}:`;
  const end = `${read === 1 ? '1 whole case' : `${read} whole cases`} could be read.`;
  if (declared !== undefined) options.warn(`${start} it should hold ${declared} cases, but only ${end}`);
  else if (file.hasEndMark) options.warn(`${start} it does not end as a file of its kind must. ${end}`);
  else
    (options.error ?? options.warn)(`${start} it ends inside a case, and does not say how many it should hold. ${end}`);
}

export function assemble(source: ByteSource, file: RawFile, options: ReadOptions): DataFile {
  const assembly = new Assembly(file, options);
  const declared = file.facts.caseCount;
  const limit = Math.min(options.caseLimit ?? Infinity, declared ?? Infinity);
  const blocks = file.blocks(limit);
  let next = blocks.next();
  for (let isFirst = true; !next.done; next = blocks.next(), isFirst = false) {
    assembly.add(next.value);
    if (isFirst && assembly.caseCount < limit) options.onFirstBlock?.(assembly.result());
    reportProgress(limit < Infinity ? assembly.caseCount / limit : undefined);
  }
  const { dataset, facts } = assembly.result();
  const { warnings } = assembly;
  for (const text of warnings.slice(0, MAX_DICTIONARY_WARNINGS)) options.warn(`In "${source.path}": ${text}`);
  if (warnings.length > MAX_DICTIONARY_WARNINGS) {
    options.warn(`In "${source.path}": ${warnings.length - MAX_DICTIONARY_WARNINGS} more such faults are not listed.`);
  }
  if (facts.isEncodingGuessed) {
    options.note(
      `"${source.path}" does not say how its text is encoded, so it was read as ${facts.encoding}. ` +
        'If letters look wrong, open it again with another encoding.',
    );
  }
  const isShort = dataset.caseCount + (file.deletedCount?.() ?? 0) < limit && dataset.dictionary.variables.length > 0;
  const isCutShort = isShort && (declared !== undefined || next.value);
  if (isCutShort) reportCutShort(source, file, options, dataset.caseCount);
  return { dataset, facts: { ...facts, isCutShort } };
}
