import type { Dataset } from '../data/dataset';
import { foldName } from '../values/names';

/** The WINDOW keyword of the DATASET commands. */
export type WindowRequest = 'asis' | 'front' | 'minimized' | 'hidden';

/** The named datasets other than the active one. In the desktop they live in other windows' engines. */
export interface DatasetDirectory {
  names(): readonly string[];
  /** The dataset of one of those names, in any case of letters. It stays in the directory. */
  checkOut(name: string): Promise<Dataset>;
  /** Adds or replaces one. */
  checkIn(name: string, dataset: Dataset, window?: WindowRequest): void;
  /** Forgets a name: because the dataset is closed, or because it becomes the active one. */
  remove(name: string, reason: 'closed' | 'activated'): void;
  /** What its datasets take of this process's workspace. */
  readonly bytesInMemory?: number;
  /** Passes on a wish for the active dataset's window. */
  showActive?(window: WindowRequest): void;
}

export class MemoryDirectory implements DatasetDirectory {
  private readonly entries = new Map<string, { name: string; dataset: Dataset }>();

  get bytesInMemory(): number {
    return [...this.entries.values()].reduce((sum, { dataset }) => sum + dataset.bytesInMemory, 0);
  }

  names(): string[] {
    return [...this.entries.values()].map((entry) => entry.name);
  }

  async checkOut(name: string): Promise<Dataset> {
    return this.entries.get(foldName(name))!.dataset;
  }

  checkIn(name: string, dataset: Dataset): void {
    this.entries.set(foldName(name), { name, dataset });
  }

  remove(name: string): void {
    this.entries.delete(foldName(name));
  }
}
