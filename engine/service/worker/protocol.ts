// What passes between an engine's serving thread and the worker that runs its commands.
import type { FileFacts } from '../../files/data-file';
import type { Environment } from '../../runtime/environment';
import type { OutputCall } from '../../runtime/output-directory';
import type { ScriptCommand, SyntaxText } from '../../syntax/script';
import type { DatasetPatch } from '../dataset-patch';
import type { Call } from '../protocol/call';
import type { DatasetFate, FileMessage, NamedWindow, OpenJob, Replacement, SaveJob } from '../protocol/control';
import type { RunItem, Progress } from '../protocol/runs';

/** Places in the shared array through which the serving thread reaches a worker that is busy. */
export const STOP_SIGNAL = 0;
export const ANSWER_SIGNAL = 1;
export const SIGNAL_COUNT = 2;
export const ANSWERS = { none: 0, yes: 1, no: 2 } as const;

export interface WorkerRun {
  readonly syntax: SyntaxText;
  readonly environment: Environment;
  readonly dataset: DatasetPatch | undefined;
  readonly pending: readonly ScriptCommand[];
  readonly self: NamedWindow;
  readonly others: readonly NamedWindow[];
}

/** One dataset that a run has touched, as it stands after a command. */
export interface SlotReport extends DatasetFate {
  readonly slot: number;
  readonly replacement?: Replacement;
  /** Absent when its data are as last reported. */
  readonly data?: {
    readonly command: string;
    readonly dataset: DatasetPatch | undefined;
    /** How many of the commands that were pending still are, and those that follow them. */
    readonly pending?: {
      readonly kept: number;
      readonly added: readonly ScriptCommand[];
      readonly shown: DatasetPatch | undefined;
    };
  };
}

export type WorkerRead = Omit<OpenJob, 'detached'> & { readonly scaleMinimum: number };
export type WorkerWrite = Omit<SaveJob, 'adopt'> & { readonly dataset: DatasetPatch | undefined };

/** Without facts, the file needs a password or another one. */
export interface WorkerReadResult {
  readonly dataset?: DatasetPatch;
  readonly facts?: FileFacts;
  readonly messages: readonly FileMessage[];
}

export interface WorkerRequests {
  read: Call<WorkerRead, WorkerReadResult>;
  write: Call<WorkerWrite, readonly FileMessage[]>;
  /** Gives whether it was stopped. All else that it does arrives as events, so killing the worker loses nothing. */
  run: Call<WorkerRun, boolean>;
}

export interface WorkerEvents {
  output: RunItem;
  progress: Progress;
  checkpoint: { readonly slots: readonly SlotReport[]; readonly environment?: Environment };
  /** The first cases of a file that is still being read. */
  glimpse: DatasetPatch | undefined;
  /** The worker sleeps until the answer is in the shared array. */
  confirm: string;
}

export interface WorkerHostRequests {
  /** Gives the folder of a snapshot of another window's data. */
  borrow: Call<number, string>;
  outputs: Call<OutputCall, unknown>;
}
