// What passes between main and an engine. Windows can send none of it.
import type { DictionaryData } from '../../data/dictionary';
import type { FileFacts } from '../../files/data-file';
import type { OutputDocument } from '../../output/document';
import type { WindowRequest } from '../../runtime/dataset-directory';
import type { Environment } from '../../runtime/environment';
import type { OutputCall } from '../../runtime/output-directory';
import type { ScriptCommand, SyntaxText } from '../../syntax/script';
import type { Call } from './call';
import type { RunItem, Progress, RunResult } from './runs';

export interface DatasetStatus {
  readonly version: number;
  readonly path?: string;
  readonly dirty: boolean;
  /** Whether it has no variables and no past. */
  readonly untouched: boolean;
  readonly pending: boolean;
  /** Whether a command or a file is changing the data, so that a change is no edit of the user's. */
  readonly locked: boolean;
}

export interface NamedWindow {
  readonly window: number;
  readonly name?: string;
}

/** Tells that a command such as GET put other data in a dataset's place, and which file holds just those data. */
export interface Replacement {
  readonly path?: string;
  /** Whether later commands changed them. */
  readonly changed: boolean;
}

/** A dataset on its way to another engine. It travels as a snapshot on disk, so main never holds it. */
export interface Transfer {
  readonly folder: string;
  readonly label: string;
  readonly pending?: { readonly commands: readonly ScriptCommand[]; readonly dictionary: DictionaryData };
  readonly replacement?: Replacement;
}

/** What a run left of one dataset. */
export interface DatasetFate {
  /** Absent for a dataset that the run made. */
  readonly window?: number;
  readonly name?: string;
  readonly active: boolean;
  readonly closed: boolean;
  readonly show?: WindowRequest;
}

export interface RunOutcome extends RunResult {
  /** Absent when it is unchanged. */
  readonly environment?: Environment;
  readonly datasets: readonly (DatasetFate & { readonly transfer?: Transfer })[];
}

export interface RunJob {
  readonly id: string;
  readonly syntax: SyntaxText;
  /** What relative file names start from. */
  readonly directory: string;
  readonly self: NamedWindow;
  readonly others: readonly NamedWindow[];
}

export interface FileMessage {
  readonly severity: 'warning' | 'note';
  readonly text: string;
}

export interface OpenJob {
  readonly path: string;
  readonly encoding?: string;
  readonly password?: string;
  /** Opens the data as if they had no file. */
  readonly detached?: boolean;
}

export interface OpenOutcome {
  /** A file is locked when it needs a password, or another one. */
  readonly result: 'opened' | 'locked' | 'stopped';
  readonly facts?: FileFacts;
  readonly messages: readonly FileMessage[];
}

export interface SaveJob {
  readonly path: string;
  readonly password?: string;
  /** Whether the data then count as saved, in that file. An export leaves them as they were. */
  readonly adopt: boolean;
}

export interface ControlRequests {
  open: Call<OpenJob, OpenOutcome>;
  save: Call<SaveJob, readonly FileMessage[]>;
  /** Gives undefined for a locked file. */
  openOutput: Call<
    Pick<OpenJob, 'path' | 'password'>,
    { readonly document: OutputDocument; readonly messages: readonly FileMessage[] } | undefined
  >;
  /** Gives the warnings. */
  saveOutput: Call<{ readonly path: string; readonly document: OutputDocument }, readonly string[]>;
  /** One of `EngineRequests`, from a window. */
  relay: Call<{ readonly name: string; readonly params: unknown }, unknown>;
  setEnvironment: Call<Environment>;
  run: Call<RunJob, RunOutcome>;
  /** Writes the data to a new temporary folder, which the reader removes. */
  lend: Call<void, string>;
  receive: Call<Transfer>;
  backUp: Call<string>;
  /** Gives whether transformations were pending, which a backup does not hold. */
  restore: Call<{ readonly folder: string; readonly path?: string }, boolean>;
}

export interface EngineEvents {
  status: DatasetStatus;
  progress: Progress | undefined;
  output: { readonly run: string; readonly entries: readonly RunItem[] };
}

/** What an engine asks of main. */
export interface HostRequests {
  confirm: Call<{ readonly run: string; readonly action: string }, boolean>;
  /** Has another window's engine lend its data. */
  borrow: Call<number, string>;
  /** Carries out part of an OUTPUT command on the output windows. */
  outputs: Call<{ readonly run: string; readonly call: OutputCall }, unknown>;
}
