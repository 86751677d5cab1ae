// Everything that a command can put in the output. Items are plain data that survive structured cloning.
import { describeLocation, type SourceLocation } from '../values/user-error';
import type { Chart } from './chart';
import type { PivotTable } from './pivot-table';

export type Severity = 'error' | 'warning' | 'note';

export interface Message {
  readonly kind: 'message';
  readonly severity: Severity;
  readonly text: string;
  readonly location?: SourceLocation;
  readonly command?: string;
  /** Its name in the outline, where that is not its severity. */
  readonly label?: string;
}

export interface TextItem {
  readonly kind: 'text';
  /**
   * A log keeps its spacing and line breaks; syntax is the echo of commands; the titles head each page; a note is the
   * user's own prose; a placeholder stands for an item of another program that cannot be shown.
   */
  readonly role: 'log' | 'syntax' | 'page-title' | 'page-subtitle' | 'note' | 'placeholder';
  readonly text: string;
  /** Its name in the outline. */
  readonly label?: string;
}

export interface PageBreak {
  readonly kind: 'page-break';
  readonly label?: string;
}

export type OutputItem = PivotTable | Chart | Message | TextItem | PageBreak;

/** The command that made some items. Items of one execution share one such object. */
export interface OutputOrigin {
  readonly command: string;
  readonly syntax: string;
  /** Its name in the outline, where that is not the command's. */
  readonly label?: string;
  readonly location?: SourceLocation;
  /** The title of the dataset window that it ran in. */
  readonly dataset?: string;
  /** For a command that a dialog made: its run, the action that reopens the dialog, and that action's argument as JSON. */
  readonly dialog?: { readonly run: string; readonly action: string; readonly argument: string };
}

/** Where an item may go (SET RESULTS and its like). */
export type Routing = 'none' | 'terminal' | 'listing' | 'both';

export interface OutputSink {
  write(item: OutputItem, origin: OutputOrigin | undefined, routing: Routing): void;
}

export function logText(text: string, label?: string): TextItem {
  return { kind: 'text', role: 'log', text, label };
}

/** `survey.sps:12.24-12.28: error: T-TEST: There is no variable "incme".` */
export function describeMessage({ severity, text, location, command }: Message): string {
  const place = location ? `${describeLocation(location)}: ` : '';
  const calls = (location?.expandedFrom ?? []).map(
    (call) => `\n${describeLocation(call.location)}: in the expansion of ${call.macro}`,
  );
  return `${place}${severity}: ${command ? `${command}: ` : ''}${text}${calls.join('')}`;
}
