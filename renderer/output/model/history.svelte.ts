// A document and the earlier ones that undo goes back to. They share all that a change left alone.
import type { OutputDocument } from '../../../engine/output/document';

const MOST_STEPS = 200;

interface Step {
  readonly label: string;
  readonly document: OutputDocument;
}

export class History {
  document: OutputDocument;
  private past = $state.raw<readonly Step[]>([]);
  private future = $state.raw<readonly Step[]>([]);
  private byHand = false;
  private lastSeries: string | undefined;

  constructor(
    document: OutputDocument,
    private readonly changed: () => void,
  ) {
    this.document = $state.raw(document);
  }

  get undoLabel(): string | undefined {
    return this.past.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.future.at(-1)?.label;
  }

  /** Changes of one `series` that follow each other, such as the keys typed in a field, are one step. */
  commit(label: string, document: OutputDocument, series?: string): void {
    this.byHand ||= document !== this.document;
    this.record(label, document, series);
  }

  /** Whether the user has changed anything since this was last asked. */
  takeHandwork(): boolean {
    const { byHand } = this;
    this.byHand = false;
    return byHand;
  }

  /** As `commit`, for results, which running the syntax again would give again. */
  record(label: string, document: OutputDocument, series?: string): void {
    if (document === this.document) return;
    if (series === undefined || series !== this.lastSeries) {
      this.past = [...this.past, { label, document: this.document }].slice(-MOST_STEPS);
    }
    this.future = [];
    this.lastSeries = series;
    this.show(document);
  }

  /** For what is not worth a step, such as collapsing. */
  show(document: OutputDocument): void {
    // Ids are never given out twice, since views and running commands remember them.
    this.document = { ...document, nextId: Math.max(document.nextId, this.document.nextId) };
    this.changed();
  }

  /** Takes back a series as if it had never been. Gives false if other changes have followed it. */
  retract(series: string): boolean {
    if (series !== this.lastSeries) return false;
    this.undo();
    this.future = [];
    return true;
  }

  undo(): void {
    [this.past, this.future] = this.travel(this.past, this.future);
  }

  redo(): void {
    [this.future, this.past] = this.travel(this.future, this.past);
  }

  private travel(from: readonly Step[], to: readonly Step[]): [readonly Step[], readonly Step[]] {
    const step = from.at(-1);
    if (!step) return [from, to];
    const left = { label: step.label, document: this.document };
    this.lastSeries = undefined;
    this.show(step.document);
    return [from.slice(0, -1), [...to, left]];
  }
}
