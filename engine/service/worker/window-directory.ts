// The datasets of one run in the desktop. Each is a slot that follows it through renaming and activation, so that when
// the run ends its data go back to the window that they came from.
import type { Dataset } from '../../data/dataset';
import type { DatasetDirectory, WindowRequest } from '../../runtime/dataset-directory';
import type { ScriptCommand } from '../../syntax/script';
import { foldName } from '../../values/names';
import type { NamedWindow, Replacement } from '../protocol/control';

export interface Slot {
  readonly window?: number;
  name?: string;
  closed?: boolean;
  show?: WindowRequest;
  /** Absent for another window's dataset until it is checked out. */
  dataset?: Dataset;
  pending: ScriptCommand[];
  replacement?: Replacement;
}

const sameName = (a: string | undefined, b: string): boolean => a !== undefined && foldName(a) === foldName(b);

const isBlank = ({ dictionary }: Dataset): boolean => dictionary.variables.length === 0;

export class WindowDirectory implements DatasetDirectory {
  readonly slots: Slot[];
  /** The slots whose data changed since this was last cleared. */
  readonly changed = new Set<Slot>();

  constructor(
    public active: Slot,
    others: readonly NamedWindow[],
    private readonly activeName: () => string | undefined,
    private readonly borrow: (window: number) => Promise<Dataset>,
  ) {
    this.slots = [active, ...others.map((other) => ({ ...other, pending: [] }))];
  }

  private add(name?: string): Slot {
    const slot = { name, pending: [], replacement: { changed: true } };
    this.slots.push(slot);
    return slot;
  }

  private find(name: string): Slot | undefined {
    return this.slots.find((slot) => slot !== this.active && sameName(slot.name, name));
  }

  names(): string[] {
    return this.slots.flatMap((slot) => (slot === this.active || slot.name === undefined ? [] : [slot.name]));
  }

  async checkOut(name: string): Promise<Dataset> {
    const slot = this.find(name)!;
    return (slot.dataset ??= await this.borrow(slot.window!));
  }

  checkIn(name: string, dataset: Dataset, window?: WindowRequest): void {
    const isActive = sameName(this.activeName(), name);
    const slot = isActive ? this.active : (this.find(name) ?? this.add(name));
    // Data that are not the slot's own, as from DATASET COPY, must not be saved over its file.
    if (!isActive) slot.replacement = { changed: true };
    this.store(slot, dataset);
    slot.show = window ?? slot.show;
    if (isActive) this.active = this.add();
  }

  remove(name: string, reason: 'closed' | 'activated'): void {
    const slot = this.find(name);
    if (!slot) return;
    if (reason === 'closed') Object.assign(slot, { name: undefined, closed: true });
    else this.activate(slot);
  }

  showActive(window: WindowRequest): void {
    this.active.show = window;
  }

  /** A dataset without a name ends when it stops being active, unless a window shows it. */
  private activate(slot: Slot): void {
    const left = this.active;
    if (left.name === undefined && left.window === undefined) left.closed = true;
    this.active = slot;
  }

  store(slot: Slot, dataset: Dataset): void {
    const isSame =
      slot.dataset === dataset || (slot.dataset !== undefined && isBlank(slot.dataset) && isBlank(dataset));
    if (isSame && slot.pending.length === 0) return;
    if (!isSame && slot.replacement) slot.replacement = { ...slot.replacement, changed: true };
    Object.assign(slot, { dataset, pending: [] });
    this.changed.add(slot);
  }

  /** Takes the session's word for what is active after a command, which may have been renamed or undone. */
  followActive(): void {
    const name = this.activeName();
    const putAway = name === undefined ? undefined : this.find(name);
    if (putAway) this.activate(putAway);
    this.active.name = name;
  }
}
