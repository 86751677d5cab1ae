// The output documents of a session that has no windows.
import { EMPTY_DOCUMENT, type OutputDocument, type OutputEntry } from '../output/document';
import type { OutputItem, OutputOrigin } from '../output/item';
import { UserError } from '../values/user-error';
import { DefaultNames, type OutputDirectory, type OutputListing } from './output-directory';

/** Syntax that saves or exports its output, or brings in syntax that may. */
const MAY_WANT_OUTPUT = /\bOUTP?U?T?\s+(SAV|EXP)|^[ \t+-]*(INS|INC)\w*\s+(FILE|['"])/im;
/** How many cells, points and lines are kept where nothing suggests that they will be wanted: a few megabytes. */
const UNFORESEEN_SIZE = 50_000;

function sizeOf(item: OutputItem): number {
  if (item.kind === 'table') return 20 + item.cells.size;
  if (item.kind !== 'chart') return 1;
  if (item.type === 'xy') return item.series.reduce((sum, { x }) => sum + x.length, 20);
  return item.type === 'scatter-matrix'
    ? item.groups.reduce((sum, { values }) => sum + values.length * values[0].length, 20)
    : 20;
}

interface Kept {
  name: string;
  file?: string;
  readonly start: OutputDocument;
  /** Undefined once it has been let go. */
  added?: { readonly origin: OutputOrigin | undefined; readonly items: OutputItem[] }[];
  size: number;
}

/** A batch job's output has gone to its files already, so much of it is kept only if the syntax may ask for it again. */
export class MemoryOutputs implements OutputDirectory {
  keepsAll = false;
  /** The active one is last. */
  private documents: Kept[] = [];
  private readonly names = new DefaultNames();

  /** Call with each text of syntax before it runs. */
  foresee(syntax: string): void {
    this.keepsAll ||= MAY_WANT_OUTPUT.test(syntax);
  }

  add(item: OutputItem, origin: OutputOrigin | undefined): void {
    const kept = this.documents.at(-1) ?? this.make();
    if (!this.keepsAll && (kept.size += sizeOf(item)) > UNFORESEEN_SIZE) kept.added = undefined;
    const last = kept.added?.at(-1);
    if (last && last.origin === origin) last.items.push(item);
    else kept.added?.push({ origin, items: [item] });
  }

  private make(name = this.nextName(), start = EMPTY_DOCUMENT, file?: string): Kept {
    const kept = { name, file, start, added: [], size: 0 };
    this.documents.push(kept);
    return kept;
  }

  private nextName(): string {
    return this.names.next(this.documents.map(({ name }) => name));
  }

  private find(name: string): Kept {
    return this.documents.find((kept) => kept.name === name)!;
  }

  async list(): Promise<OutputListing[]> {
    return this.documents.map(({ name, file }, i) => ({ name, file, active: i === this.documents.length - 1 }));
  }

  async create(name?: string, opened?: { document: OutputDocument; file?: string }): Promise<string> {
    return this.make(name, opened?.document, opened?.file).name;
  }

  async rename(name: string, newName = this.nextName()): Promise<void> {
    this.find(name).name = newName;
  }

  async activate(name: string): Promise<void> {
    this.documents = [...this.documents.filter((kept) => kept.name !== name), this.find(name)];
  }

  async close(name: string): Promise<boolean> {
    this.documents = this.documents.filter((kept) => kept.name !== name);
    return true;
  }

  async read(name: string): Promise<OutputDocument> {
    const { start, added } = this.find(name);
    if (!added) {
      throw new UserError(
        `The output in ${name} was too large to keep on the chance that it would be wanted. ` +
          'Write OUTPUT SAVE or OUTPUT EXPORT out in the syntax file, where it can be seen before the job starts.',
      );
    }
    let { nextId } = start;
    const entryOf = (item: OutputItem): OutputEntry => ({ id: nextId++, item });
    const groups = added.map(({ origin, items }) => ({ id: nextId++, origin, entries: items.map(entryOf) }));
    return { ...start, groups: [...start.groups, ...groups], nextId };
  }

  async save(name: string, file: string): Promise<string[]> {
    const warnings = (await import('../output/drivers/spv/write-spv')).saveSpv(await this.read(name), file);
    this.find(name).file = file;
    return warnings;
  }
}
