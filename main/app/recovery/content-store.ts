// Main's copy of a syntax or output window's content, and its form in a backup: content.json holds the state and names
// the parts, which lie in pack files that are each written once.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { anything, count, listOf, mapOf, shape, text } from '../../../engine/service/checks';
import { UserError } from '../../../engine/values/user-error';
import type { DocumentContent, DocumentUpdate } from '../protocol/documents';
import { readStoredFile, writeStoredFile } from '../stored-file';

const FORMAT_VERSION = 1;
const MANIFEST = 'content.json';
const PACK_SUFFIX = '.pack';

interface Manifest {
  readonly version: number;
  readonly state: unknown;
  readonly keys: readonly string[];
  /** The pack file of each key. */
  readonly packs: ReadonlyMap<string, string>;
}

const isManifest = shape<Manifest>({ version: count, state: anything, keys: listOf(text), packs: mapOf(text, text) });
const isPack = mapOf(text, anything);

export class ContentStore {
  private state: unknown;
  private keys: readonly string[] = [];
  private parts = new Map<string, unknown>();
  private written = { folder: '', packs: new Map<string, string>() };

  get content(): (DocumentContent & { readonly keys: readonly string[] }) | undefined {
    const { state, keys } = this;
    return state === undefined ? undefined : { state, keys, parts: keys.map((key) => this.parts.get(key)) };
  }

  load({ state, parts }: DocumentContent): void {
    const added = new Map(parts.map((part) => [randomUUID() as string, part]));
    this.update({ state, keys: [...added.keys()], added });
  }

  update({ state, keys, added }: Omit<DocumentUpdate, 'empty'>): void {
    if (!keys.every((key) => added.has(key) || this.parts.has(key)))
      throw new UserError('A part of the document is missing.');
    this.parts = new Map(keys.map((key) => [key, added.has(key) ? added.get(key) : this.parts.get(key)]));
    this.state = state;
    this.keys = keys;
  }

  writeBackup(folder: string): void {
    const known = this.written.folder === folder ? this.written.packs : new Map<string, string>();
    const pack = randomUUID().slice(0, 13) + PACK_SUFFIX;
    const added = new Map([...this.parts].filter(([key]) => !known.has(key)));
    const packs = new Map(this.keys.map((key) => [key, known.get(key) ?? pack]));
    if (added.size > 0) writeStoredFile(path.join(folder, pack), FORMAT_VERSION, { parts: added });
    writeStoredFile(path.join(folder, MANIFEST), FORMAT_VERSION, { state: this.state, keys: this.keys, packs });
    this.written = { folder, packs };
    const used = new Set(packs.values());
    for (const name of fs.readdirSync(folder)) {
      if (name.endsWith(PACK_SUFFIX) && !used.has(name)) fs.rmSync(path.join(folder, name), { force: true });
    }
  }

  readBackup(folder: string): void {
    const damaged = new UserError(`The backup in "${folder}" is damaged.`);
    const manifest = readStoredFile(path.join(folder, MANIFEST));
    if (!isManifest(manifest)) throw damaged;
    if (manifest.version > FORMAT_VERSION) throw new UserError('A later version of Ogive made this backup.');
    const added = new Map<string, unknown>();
    for (const pack of new Set(manifest.packs.values())) {
      const parts = readStoredFile(path.join(folder, path.basename(pack)))?.parts;
      if (!isPack(parts)) throw damaged;
      for (const [key, part] of parts) added.set(key, part);
    }
    this.update({ ...manifest, added });
    this.written = { folder, packs: new Map(manifest.packs) };
  }
}
