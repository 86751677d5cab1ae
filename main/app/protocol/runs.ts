import type { Call } from '../../../engine/service/protocol/call';
import type { RunItem, RunResult, SyntaxSource } from '../../../engine/service/protocol/runs';
import type { SourceLocation } from '../../../engine/values/user-error';
import type { ActionCall } from './menus';
import type { WindowId } from './windows';

export interface RunOrder extends SyntaxSource {
  /** By default the sender, if it is a dataset window, or else the active dataset. */
  readonly dataset?: WindowId;
  /** The action that reopens the dialog which made this syntax, with the dialog's state as its argument. */
  readonly reopen?: ActionCall;
  /** The id of an earlier run whose output this one's takes the place of. */
  readonly replaces?: string;
}

/** What the output window knows about the run that some items came from. */
export interface RunInfo {
  readonly id: string;
  readonly dataset: WindowId;
  readonly datasetTitle: string;
  /** The syntax window that it was run from. */
  readonly syntaxWindow?: WindowId;
  readonly reopen?: ActionCall;
  readonly replaces?: string;
}

export interface EngineCall {
  readonly name: string;
  readonly params: unknown;
  /** A dataset window, or the engine without data that serves exports and previews of files. */
  readonly engine?: WindowId | 'spare';
}

export interface RunRequests {
  /** Runs syntax, sends its output to the output window, and answers when it has ended. */
  'syntax.run': Call<RunOrder, RunResult>;
  /** Appends to the syntax window last in front, or to a new one. */
  'syntax.paste': Call<string>;
  /** Shows a place in a syntax window, opening its file if that window is gone. */
  'syntax.reveal': Call<{ readonly window?: WindowId; readonly location: SourceLocation }>;
  /** Makes a dataset the active one without bringing it to the front. */
  'dataset.activate': Call<WindowId>;
  /** Passes one of `EngineRequests` to an engine, which checks it. */
  'engine.call': Call<EngineCall, unknown>;
}

export interface RunEvents {
  /** To an output window. Large tables are packed: see `unpackItem`. */
  'output.append': { readonly run: RunInfo; readonly entries: readonly RunItem[] };
  /** To a syntax window. */
  'syntax.append': string;
  'syntax.select': SourceLocation;
  /** To every window: the data or the dictionary of a dataset window changed. */
  'dataset.changed': WindowId;
}
