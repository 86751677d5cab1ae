// Syntax and output live in their windows. Main keeps a copy of the latest content to back it up and to save it.
import type { OutputDocument, OutputGroup } from '../../../engine/output/document';
import type { Call } from '../../../engine/service/protocol/call';

/** A small state that is sent whole at each change, and large immutable parts that are each sent once. */
export interface DocumentContent<State = unknown, Part = unknown> {
  readonly state: State;
  readonly parts: readonly Part[];
}

export interface SyntaxState {
  /** With line feeds alone. Main restores the file's own line ends when it saves. */
  readonly text: string;
}

export type OutputContent = DocumentContent<Omit<OutputDocument, 'groups'>, OutputGroup>;

export interface DocumentUpdate {
  readonly state: unknown;
  /** The keys of all parts, in order. */
  readonly keys: readonly string[];
  /** The parts that main does not have yet. */
  readonly added: ReadonlyMap<string, unknown>;
  /** Whether there is nothing in it worth saving. */
  readonly empty: boolean;
  /** For output: whether any of these changes was more than the arrival of results. */
  readonly byHand?: boolean;
}

export interface DocumentRequests {
  /** What the window starts with: an opened file or a restored backup. Undefined for a new document. */
  'document.content': Call<void, (DocumentContent & { readonly keys: readonly string[] }) | undefined>;
  'document.update': Call<DocumentUpdate>;
}
