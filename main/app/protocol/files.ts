import type { Call } from '../../../engine/service/protocol/call';
import type { RunResult } from '../../../engine/service/protocol/runs';

export interface FileFilter {
  readonly name: string;
  /** Without the dot; `*` stands for any. */
  readonly extensions: readonly string[];
}

export interface FileChoice {
  readonly mode: 'open' | 'save';
  readonly title: string;
  readonly filters: readonly FileFilter[];
  /** A file name, or a whole path. A name alone is offered in the folder last used. */
  readonly suggestion?: string;
}

export interface FolderListing {
  readonly path: string;
  readonly parent: string | undefined;
  readonly separator: string;
  readonly entries: readonly { readonly name: string; readonly isFolder: boolean }[];
}

export interface RecentFile {
  readonly path: string;
  readonly name: string;
  readonly folder: string;
  readonly kind: 'dataset' | 'syntax' | 'output';
}

export interface Sample {
  readonly file: string;
  readonly title: string;
  readonly description: string;
}

/** Unsaved work that no open window holds. */
export interface BackupEntry {
  readonly id: string;
  readonly kind: 'dataset' | 'syntax' | 'output';
  readonly title: string;
  readonly path?: string;
  /** Milliseconds since 1970. */
  readonly changedAt: number;
}

export interface ImportOrder {
  readonly file: string;
  readonly syntax: string;
}

export interface FileRequests {
  /** Runs the import assistant's syntax in a window of its own. */
  'files.import': Call<ImportOrder, RunResult>;
  /** Shows a file chooser. A name to save under has one of the filters' extensions, and replacing it is agreed. */
  'files.choose': Call<FileChoice, string | undefined>;
  /** Opens data, syntax or output, each in a window of its kind. */
  'files.open': Call<readonly string[]>;
  /** Fallback shell only: feeds its file chooser. */
  'files.list': Call<string, FolderListing>;
}
