import type { Message, OutputItem, OutputOrigin } from '../../output/item';
import type { SyntaxMode } from '../../syntax/splitter';
import type { Call } from './call';

export interface SyntaxSource {
  readonly text: string;
  /** The name that messages give it. By default, that of the window which sent it. */
  readonly file?: string;
  /** The line of the file that the text starts at. */
  readonly line?: number;
  readonly mode?: SyntaxMode;
}

export interface RunItem {
  readonly item: OutputItem;
  /** Within a run, the items of one execution of a command have the same `id`. */
  readonly origin?: OutputOrigin & { readonly id: number };
}

export interface RunResult {
  readonly errors: number;
  readonly stopped: boolean;
  /** Its errors and warnings, which the output also has. */
  readonly messages: readonly Message[];
}

export interface Progress {
  /** A command's name, or the like of "Opening". */
  readonly task: string;
  readonly fraction?: number;
}

export interface RunRequests {
  /** Ends the running command and drops what waits behind it. */
  'run.stop': Call<void>;
  /**
   * Runs syntax for its output alone: the data and the settings stay as they are. Gives undefined when a later preview
   * or a run has taken its place.
   */
  'run.preview': Call<string, readonly RunItem[] | undefined>;
}
