import path from 'node:path';
import { listOf, text } from '../../engine/service/checks';
import { kindOfFile } from './file-kinds';
import type { RecentFile } from './protocol/files';
import { readStoredFile, writeStoredFile } from './stored-file';

const FORMAT_VERSION = 1;
const MAX_RECENT_FILES = 12;

export class RecentFiles {
  private readonly file: string;
  private paths: readonly string[];

  constructor(folder: string) {
    this.file = path.join(folder, 'recent-files.json');
    const stored = readStoredFile(this.file)?.paths;
    this.paths = listOf(text)(stored) ? stored : [];
  }

  list(): RecentFile[] {
    return this.paths.map((file) => ({
      path: file,
      name: path.basename(file),
      folder: path.dirname(file),
      kind: kindOfFile(file),
    }));
  }

  add(file: string): void {
    this.store([file, ...this.paths.filter((other) => other !== file)].slice(0, MAX_RECENT_FILES));
  }

  clear(): void {
    this.store([]);
  }

  private store(paths: readonly string[]): void {
    this.paths = paths;
    try {
      writeStoredFile(this.file, FORMAT_VERSION, { paths });
    } catch {
      // The list is a convenience, and must not make the opening or saving that it records look failed.
    }
  }
}
