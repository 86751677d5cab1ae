import type { FileHandle } from '../files/file-handle';
import type { Macros } from '../syntax/macros/macro';
import { DEFAULT_SETTINGS, type Settings } from './settings';

/** All that one run of syntax leaves for the next, apart from data. It is plain data, so it can change engines. */
export interface Environment {
  readonly settings: Settings;
  /** What PRESERVE has saved, oldest first. */
  readonly preserved: readonly Settings[];
  /** By folded name. */
  readonly handles: ReadonlyMap<string, FileHandle>;
  readonly macros: Macros;
  /** What relative file names start from. */
  readonly directory: string;
  /** Absent until random numbers are first seeded or drawn. */
  readonly randomState?: Uint32Array;
}

export function defaultEnvironment(directory = process.cwd()): Environment {
  return { settings: DEFAULT_SETTINGS, preserved: [], handles: new Map(), macros: new Map(), directory };
}
