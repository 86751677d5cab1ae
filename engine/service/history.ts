// The versions of a dataset. They share their unchanged chunks, so undo is only a step back in this list.
import { Dataset } from '../data/dataset';
import { bytesInMemory } from '../data/workspace';
import { Dictionary } from '../data/dictionary';
import type { ScriptCommand } from '../syntax/script';
import type { Replacement } from './protocol/control';

export const MAX_UNDO_STEPS = 1000;
/** The oldest steps are dropped when the chunks that only they need pass this size. The last step always stays. */
export const MAX_UNDO_BYTES = 2 ** 30;

export interface DataState {
  readonly dataset: Dataset;
  /** Commands that wait for a pass over `dataset`, and the data as the editor shows them until then. */
  readonly pending?: { readonly commands: readonly ScriptCommand[]; readonly shown: Dataset };
}

/** The file that a line of versions belongs to. GET starts a new line, so Save never puts its data in the old file. */
interface Home {
  path?: string;
  savedVersion?: number;
}

export interface Version extends DataState {
  readonly id: number;
  readonly label: string;
  readonly home: Home;
  /** The size of the chunks that it took the place of. */
  readonly displacedBytes: number;
}

export function shownData({ dataset, pending }: DataState): Dataset {
  return pending?.shown ?? dataset;
}

function displacedBytes(before: Dataset, after: Dataset): number {
  let bytes = 0;
  for (const [id, column] of before.columns) {
    if (after.columns.get(id) === column) continue;
    const kept = new Set(after.columns.get(id)?.map((chunk) => chunk?.id));
    for (const chunk of column) {
      if (!chunk || kept.has(chunk.id)) continue;
      bytes += bytesInMemory(chunk);
    }
  }
  return bytes;
}

export class History {
  // An engine that replaces a crashed one must not reuse its numbers, which windows still hold.
  private nextId = Date.now() * 1000;
  private versions: Version[] = [];
  private position = 0;

  constructor(
    private readonly changed: () => void = () => {},
    private readonly maxBytes = MAX_UNDO_BYTES,
  ) {
    this.versions = [this.version('', { dataset: new Dataset(Dictionary.of()) }, { changed: false })];
  }

  get current(): Version {
    return this.versions[this.position];
  }

  get undoLabel(): string | undefined {
    return this.position > 0 ? this.current.label : undefined;
  }

  get redoLabel(): string | undefined {
    return this.versions[this.position + 1]?.label;
  }

  get untouched(): boolean {
    return this.versions.length === 1 && shownData(this.current).dictionary.variables.length === 0;
  }

  get dirty(): boolean {
    return this.current.id !== this.current.home.savedVersion;
  }

  private version(label: string, { dataset, pending }: DataState, replacement?: Replacement): Version {
    const id = this.nextId++;
    const home = replacement
      ? { path: replacement.path, savedVersion: replacement.changed ? undefined : id }
      : this.current.home;
    const previous = this.versions[this.position]?.dataset ?? dataset;
    return { id, label, dataset, pending, home, displacedBytes: displacedBytes(previous, dataset) };
  }

  /** Starts afresh, with nothing to undo. */
  reset(state: DataState, replacement: Replacement): void {
    this.versions = [this.version('', state, replacement)];
    this.position = 0;
    this.changed();
  }

  commit(label: string, state: DataState, replacement?: Replacement): void {
    const versions = [...this.versions.slice(0, this.position + 1), this.version(label, state, replacement)];
    let bytes = versions.slice(1).reduce((sum, version) => sum + version.displacedBytes, 0);
    while (versions.length > 2 && (versions.length > MAX_UNDO_STEPS + 1 || bytes > this.maxBytes)) {
      versions.shift();
      bytes -= versions[0].displacedBytes;
    }
    this.versions = versions;
    this.position = versions.length - 1;
    this.changed();
  }

  /** -1 undoes and 1 redoes, where there is such a step. */
  step(direction: -1 | 1): void {
    if (!this.versions[this.position + direction]) return;
    this.position += direction;
    this.changed();
  }

  /** The version may no longer be the current one: edits go on while a file is written. */
  markSaved({ id, home }: Version, path: string): void {
    home.path = path;
    home.savedVersion = id;
    this.changed();
  }
}
