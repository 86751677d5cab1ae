// The output documents that the OUTPUT commands act on. In the desktop they are the output windows.
import type { OutputDocument } from '../output/document';

export interface OutputListing {
  readonly name: string;
  /** Whether new output goes to it. */
  readonly active: boolean;
  readonly file?: string;
}

/** Names are as `list` gives them, and a new name is one that no other document has. */
export interface OutputDirectory {
  list(): Promise<readonly OutputListing[]>;
  /** Makes the active document and gives its name, which by default is the next of Document1, Document2 and so on. */
  create(name?: string, opened?: { readonly document: OutputDocument; readonly file?: string }): Promise<string>;
  /** Without a new name it gets the next default one. */
  rename(name: string, newName?: string): Promise<void>;
  activate(name: string): Promise<void>;
  /** Gives false if the user keeps it open. */
  close(name: string): Promise<boolean>;
  read(name: string): Promise<OutputDocument>;
  /** Gives the warnings. */
  save(name: string, file: string): Promise<readonly string[]>;
}

/** A call of one of those methods, on its way to another process. */
export interface OutputCall {
  readonly method: keyof OutputDirectory;
  readonly parameters: readonly unknown[];
}

export function remoteOutputs(send: (call: OutputCall) => Promise<unknown>): OutputDirectory {
  const relay =
    (method: keyof OutputDirectory) =>
    (...parameters: unknown[]): Promise<never> =>
      send({ method, parameters }) as Promise<never>;
  return {
    list: relay('list'),
    create: relay('create'),
    rename: relay('rename'),
    activate: relay('activate'),
    close: relay('close'),
    read: relay('read'),
    save: relay('save'),
  };
}

export function callOutputs(directory: OutputDirectory, { method, parameters }: OutputCall): Promise<unknown> {
  return Reflect.apply(directory[method], directory, parameters) as Promise<unknown>;
}

/** Hands out Document1, Document2 and so on, as SPSS does, passing over names that syntax has taken. */
export class DefaultNames {
  private count = 0;

  next(taken: readonly (string | undefined)[]): string {
    const name = `Document${++this.count}`;
    return taken.some((other) => other?.toLowerCase() === name.toLowerCase()) ? this.next(taken) : name;
  }
}
