// A dataset in a folder: the form of backups, and of datasets that pass between engines. Each write adds one pack file
// with the chunks that the folder lacks and then replaces dataset.json, which names them. So a write that is cut off
// leaves the earlier snapshot whole. Chunks are stored as they lie in memory, little-endian.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { allocate, newChunkId, type Chunk } from '../data/chunk';
import { Dataset } from '../data/dataset';
import { Dictionary, type DictionaryData } from '../data/dictionary';
import { load, type StoredChunk } from '../data/workspace';
import { AtomicFile, writeFileAtomically } from '../output/drivers/atomic-file';
import { UserError } from '../values/user-error';
import { parsePlainData, stringifyPlainData } from './plain-data';

const FORMAT_VERSION = 1;
const MANIFEST = 'dataset.json';
const PACK_SUFFIX = '.pack';
const ARRAY_TYPES = { byte: Uint8Array, short: Int16Array, int: Int32Array, double: Float64Array, text: Uint16Array };

/** A text chunk's codes are followed by the ends of its strings and then their characters. */
type Place = readonly [
  pack: string,
  offset: number,
  kind: Chunk['kind'],
  text?: readonly [strings: number, characterBytes: number, wide: boolean],
];

interface Manifest {
  readonly version: number;
  readonly dictionary: DictionaryData;
  readonly blockLengths: readonly number[];
  /** For each variable in order, for each block. */
  readonly columns: readonly (readonly (Place | null)[])[];
  readonly hadPending: boolean;
}

function arraysOf(chunk: Chunk): Uint8Array[] {
  const arrays = chunk.kind === 'text' ? [chunk.data, chunk.ends, chunk.characters] : [chunk.data];
  return arrays.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
}

function emptyChunk([, , kind, text]: Place, length: number): Chunk {
  const data = allocate<Chunk['data']>(ARRAY_TYPES[kind], length);
  if (!text) return { id: newChunkId(), kind, data } as Chunk;
  const ends = allocate<Uint32Array>(Uint32Array, text[0]);
  const characters = allocate<Uint8Array>(Uint8Array, text[1]);
  return { id: newChunkId(), kind, data, ends, characters, wide: text[2] } as Chunk;
}

/** It pauses between chunks, so that the grid is served meanwhile. */
async function writePack(file: string, chunks: readonly StoredChunk[]): Promise<void> {
  const output = new AtomicFile(file);
  for (const chunk of chunks) {
    for (const bytes of arraysOf(load(chunk)!)) output.write(bytes);
    await setImmediate();
  }
  output.commit();
}

export class Snapshot {
  /** Where the folder holds each chunk, by its id. */
  private places = new Map<number, Place>();

  constructor(readonly folder: string) {}

  async write(dataset: Dataset, hadPending = false): Promise<void> {
    const places = new Map<number, Place>();
    const pack = randomUUID().slice(0, 13);
    const added: StoredChunk[] = [];
    let offset = 0;
    const placeOf = (stored: StoredChunk | undefined): Place | null => {
      if (!stored) return null;
      let place = places.get(stored.id) ?? this.places.get(stored.id);
      if (!place) {
        const chunk = load(stored)!;
        added.push(stored);
        place =
          chunk.kind === 'text'
            ? [pack, offset, chunk.kind, [chunk.ends.length, chunk.characters.length, chunk.wide]]
            : [pack, offset, chunk.kind];
        for (const bytes of arraysOf(chunk)) offset += bytes.length;
      }
      places.set(stored.id, place);
      return place;
    };
    const { dictionary, blockLengths } = dataset;
    const columns = dictionary.variables.map((variable) =>
      blockLengths.map((_, block) => placeOf(dataset.columns.get(variable.id)?.[block])),
    );
    const manifest: Manifest = {
      version: FORMAT_VERSION,
      dictionary: dictionary.toData(),
      blockLengths,
      columns,
      hadPending,
    };
    if (added.length > 0) await writePack(path.join(this.folder, pack + PACK_SUFFIX), added);
    writeFileAtomically(path.join(this.folder, MANIFEST), stringifyPlainData(manifest));
    this.places = places;
    await this.removeUnusedPacks();
  }

  private async removeUnusedPacks(): Promise<void> {
    const used = new Set([...this.places.values()].map(([pack]) => pack + PACK_SUFFIX));
    for (const name of await fs.readdir(this.folder)) {
      if (name.endsWith(PACK_SUFFIX) && !used.has(name)) await fs.rm(path.join(this.folder, name), { force: true });
    }
  }

  async read(): Promise<{ dataset: Dataset; hadPending: boolean }> {
    const packs = new Map<string, fs.FileHandle>();
    try {
      const manifest = parsePlainData(await fs.readFile(path.join(this.folder, MANIFEST), 'utf8')) as Manifest;
      if (manifest.version > FORMAT_VERSION) throw new UserError('A later version of Ogive made this backup.');
      const { dictionary, blockLengths, hadPending } = manifest;
      const columns = new Map(dictionary.variables.map(({ id }) => [id, [] as (Chunk | undefined)[]]));
      for (const [index, column] of [...columns.values()].entries()) {
        for (const [block, place] of manifest.columns[index].entries()) {
          column.push(place ? await this.readChunk(place, blockLengths[block], packs) : undefined);
        }
      }
      return { dataset: new Dataset(Dictionary.fromData(dictionary), blockLengths, columns), hadPending };
    } catch (error) {
      if (error instanceof UserError) throw error;
      throw new UserError(`The data in "${this.folder}" cannot be read: ${(error as Error).message}.`);
    } finally {
      for (const pack of packs.values()) await pack.close();
    }
  }

  private async readChunk(place: Place, length: number, packs: Map<string, fs.FileHandle>): Promise<Chunk> {
    const [pack, offset] = place;
    if (!packs.has(pack)) packs.set(pack, await fs.open(path.join(this.folder, pack + PACK_SUFFIX)));
    const chunk = emptyChunk(place, length);
    const arrays = arraysOf(chunk);
    const { bytesRead } = await packs.get(pack)!.readv(arrays, offset);
    if (bytesRead < arrays.reduce((sum, bytes) => sum + bytes.length, 0)) throw new Error('a file is cut short');
    this.places.set(chunk.id, place);
    return chunk;
  }
}

/** Writes a dataset to a new temporary folder, for `collectDataset` in another engine. */
export async function depositDataset(dataset: Dataset): Promise<string> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'ogive-'));
  await new Snapshot(folder).write(dataset);
  return folder;
}

export async function collectDataset(folder: string): Promise<Dataset> {
  const { dataset } = await new Snapshot(folder).read();
  await fs.rm(folder, { recursive: true, force: true });
  return dataset;
}
