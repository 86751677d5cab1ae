// Backups of unsaved work: one folder for each document, under `recovery` in the user-data folder. A folder counts once
// its backup.json is there, and stays until its content is saved or discarded.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { count, number, oneOf, optional, shape, text } from '../../../engine/service/checks';
import type { BackupEntry } from '../protocol/files';
import { readStoredFile, writeStoredFile } from '../stored-file';

const FORMAT_VERSION = 1;
const RECORD = 'backup.json';
/** The two shells may run side by side. Each touches its own records, so that the other leaves them alone. */
const HEARTBEAT_MS = 10_000;
const UNFINISHED_LIFE_MS = 24 * 60 * 60 * 1000;

export interface BackupDescription extends Omit<BackupEntry, 'id' | 'changedAt'> {
  /** The dataset's name in syntax. */
  readonly name?: string;
  /** How the user's file stood when it was read. */
  readonly stamp?: string;
}

export type Backup = BackupDescription & BackupEntry;

const isRecord = shape<Omit<Backup, 'id'> & { readonly process: number }>({
  kind: oneOf('dataset', 'syntax', 'output'),
  title: text,
  path: optional(text),
  name: optional(text),
  stamp: optional(text),
  changedAt: number,
  process: count,
});

function isRunning(processId: number): boolean {
  try {
    return processId !== process.pid && process.kill(processId, 0);
  } catch {
    return false;
  }
}

export class BackupStore {
  private readonly root: string;
  /** The backups of open windows. */
  private readonly held = new Set<string>();

  constructor(userDataFolder: string) {
    this.root = path.join(userDataFolder, 'recovery');
    this.removeUnfinished();
    setInterval(() => this.touchHeld(), HEARTBEAT_MS).unref();
  }

  folderOf(id: string): string {
    return path.join(this.root, id);
  }

  /** Takes over an existing backup, or gives a new identity. */
  hold(id: string = randomUUID()): string {
    this.held.add(id);
    return id;
  }

  release(id: string): void {
    this.held.delete(id);
  }

  describe(id: string, description: BackupDescription): void {
    const record = { ...description, changedAt: Date.now(), process: process.pid };
    writeStoredFile(path.join(this.folderOf(id), RECORD), FORMAT_VERSION, record);
  }

  remove(id: string): void {
    fs.rmSync(path.join(this.folderOf(id), RECORD), { force: true });
    fs.rmSync(this.folderOf(id), { recursive: true, force: true, maxRetries: 3 });
  }

  read(id: string): (Backup & { readonly process: number }) | undefined {
    const record = readStoredFile(path.join(this.folderOf(id), RECORD));
    return isRecord(record) ? { ...record, id } : undefined;
  }

  /** The backups that no open window holds, newest first. */
  abandoned(): Backup[] {
    return this.ids()
      .flatMap((id) => (this.held.has(id) ? [] : (this.read(id) ?? [])))
      .filter((backup) => !(isRunning(backup.process) && this.isFresh(backup.id)))
      .sort((a, b) => b.changedAt - a.changedAt);
  }

  private ids(): string[] {
    try {
      return fs.readdirSync(this.root);
    } catch {
      return [];
    }
  }

  /** A kill during a backup's first write leaves a folder without a record, which nothing can restore. */
  private removeUnfinished(): void {
    for (const folder of this.ids().map((id) => this.folderOf(id))) {
      const age = Date.now() - (fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
      if (age < UNFINISHED_LIFE_MS || fs.existsSync(path.join(folder, RECORD))) continue;
      fs.rm(folder, { recursive: true, force: true }, () => {});
    }
  }

  private isFresh(id: string): boolean {
    const touched = fs.statSync(path.join(this.folderOf(id), RECORD), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return Date.now() - touched < 3 * HEARTBEAT_MS;
  }

  private touchHeld(): void {
    const now = new Date();
    for (const id of this.held) fs.utimes(path.join(this.folderOf(id), RECORD), now, now, () => {});
  }
}
