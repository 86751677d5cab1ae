// How a window keeps main up to date with unsaved work, so that it is backed up, saved and asked about on closing.
import type { DocumentContent } from '../../main/app/protocol/documents';
import type { WindowKind } from '../../main/app/protocol/windows';
import { notifyFailure } from '../ui/overlays.svelte';
import { answer, request } from './bridge';

/** The first change is sent at once, so that the window counts as unsaved; later ones at most this often. */
const UPDATE_INTERVAL_MS = 300;

const settlers = new Set<() => unknown>();
let initial: DocumentContent | undefined;
/** The parts that main has, with their keys. */
let sentParts = new Map<unknown, string>();

answer('window.settle', async () => {
  for (const settle of settlers) await settle();
});

/**
 * Registers work to finish before the window is saved or closed, such as committing the cell being edited. If it
 * throws, the save or the close ends with that message. Gives the function that removes it.
 */
export function beforeSave(settle: () => unknown): () => void {
  settlers.add(settle);
  return () => settlers.delete(settle);
}

export async function loadDocument(kind: WindowKind): Promise<void> {
  if (kind !== 'syntax' && kind !== 'output') return;
  const content = await request('document.content', undefined);
  sentParts = new Map(content?.parts.map((part, i) => [part, content.keys[i]]));
  initial = content;
}

/** What the window starts with: an opened file or a restored backup. Undefined for a new document. */
export function initialContent<State, Part = never>(): DocumentContent<State, Part> | undefined {
  return initial as DocumentContent<State, Part> | undefined;
}

export interface DocumentSnapshot extends DocumentContent {
  /** An empty document that has no file closes without a question. */
  readonly empty: boolean;
  readonly byHand?: boolean;
}

/** Declares the window's content, and gives the function to call after each change. Parts are told apart by identity. */
export function keepDocument(snapshot: () => DocumentSnapshot): () => void {
  let behind = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function send(): Promise<void> {
    if (!behind) return;
    behind = false;
    const { state, parts, ...facts } = snapshot();
    const known = sentParts;
    sentParts = new Map(parts.map((part) => [part, known.get(part) ?? crypto.randomUUID()]));
    const added = new Map([...sentParts].flatMap(([part, key]) => (known.has(part) ? [] : [[key, part] as const])));
    try {
      await request('document.update', { state, keys: parts.map((part) => sentParts.get(part)!), added, ...facts });
    } catch (error) {
      behind = true;
      sentParts = new Map();
      throw error;
    }
  }

  function sendAndRest(): void {
    timer = behind ? setTimeout(sendAndRest, UPDATE_INTERVAL_MS) : undefined;
    send().catch(notifyFailure);
  }

  beforeSave(send);
  return () => {
    behind = true;
    timer ??= setTimeout(sendAndRest);
  };
}
