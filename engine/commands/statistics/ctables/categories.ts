// The categories of one variable or set in one table.
//
// While the cases are read, each gets a code. A slot is anything that can head a row or a column: a category, a
// subtotal, the total. Its grouping says which codes belong to it. A case of a multiple response set has several codes,
// and must count once in a subtotal however many of its categories it chose, so there each group has codes of its own.
import { textCell, type Cell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { TableDisplay } from '../../../output/pivot-table';
import { UserError } from '../../../values/user-error';
import type { Value } from '../../../values/value';
import { isSelector, Levels, type Level } from './levels';
import type { CategoryOptions, ListEntry, Postcompute, Reference, Subject } from './options';

export interface Grouping {
  /** Unique among the groupings of one variable. */
  readonly id: number;
  /** The index of a code's slot, or -1. */
  indexOf(code: number): number;
}

export interface Slot {
  readonly kind: 'level' | 'subtotal' | 'total' | 'computed' | 'unlisted';
  readonly label: Cell;
  readonly grouping: Grouping;
  readonly index: number;
  /** The levels in it. */
  readonly members: readonly number[];
  readonly formula?: { readonly postcompute: Postcompute; readonly operands: readonly Slot[] };
}

/** What a code says of the cases of the variable that is summarized. */
export type Standing = 'valid' | 'included-missing' | 'excluded-missing' | 'left-out';

const NO_LABEL = textCell('');

export class Categories {
  readonly levels: Levels;
  /** The slots that join levels. The total is first. */
  readonly groups: Slot[] = [];
  readonly total: Slot;
  /** The slots on show, in order. */
  shown: readonly Slot[] = [];
  private readonly levelSlots: readonly Slot[];
  /** The slots of each entry of the list. */
  private readonly runs: Slot[][];
  private readonly hidden = new Set<Slot>();
  private readonly subtotals: Slot[] = [];
  private readonly hidingSubtotals = new Set<Slot>();
  private readonly overlaps: Grouping = { id: 1, indexOf: (code) => Math.max(-1, code - this.firstOverlapCode) };

  constructor(
    readonly subject: Subject,
    readonly options: CategoryOptions,
    observed: readonly Value[],
    private readonly display: TableDisplay,
    /** Whether cases are also counted under each pair of their answers, for comparing the columns of a set. */
    readonly countsOverlaps: boolean,
  ) {
    this.levels = new Levels(subject, options, observed, display.formats);
    const { included } = this.levels;
    const grouping: Grouping = { id: 0, indexOf: (code) => (code < included.length ? code : -1) };
    this.levelSlots = included.map(({ label }, index) => ({ kind: 'level', label, grouping, index, members: [index] }));
    this.total = this.addGroup('total', options.totalLabel ?? 'Total', () => true);

    const { list } = options;
    this.runs = Array.from({ length: list?.length ?? 1 }, () => []);
    included.forEach(({ entry }, index) => this.runs[entry].push(this.levelSlots[index]));
    list?.forEach((entry, i) => entry.type === 'subtotal' && this.addSubtotal(list, i, entry));
    list?.forEach((entry, i) => entry.type === 'computed' && this.runs[i].push(this.computed(list, entry.postcompute)));
  }

  /** The code of a missing value that is no category, and of a case that gave no answer in a set. */
  get missingCode(): number {
    return this.levelSlots.length;
  }

  /** The code of a valid value that the list leaves out. */
  get leftOutCode(): number {
    return this.levelSlots.length + 1;
  }

  /** The code of a case of a set in a group. The next is for a case whose answers there are all user-missing. */
  groupCode(group: number): number {
    return this.levelSlots.length + 2 + 2 * group;
  }

  /** Levels and then groups are numbered together as the units that can overlap. */
  get unitCount(): number {
    return this.levelSlots.length + this.groups.length;
  }

  get firstOverlapCode(): number {
    return this.groupCode(this.groups.length);
  }

  get codeCount(): number {
    if (!this.subject.set) return this.groupCode(0);
    return this.firstOverlapCode + (this.countsOverlaps ? this.unitCount ** 2 : 0);
  }

  standingOf(code: number): Standing {
    if (code < this.missingCode) return this.levels.included[code].isMissing ? 'included-missing' : 'valid';
    if (code <= this.leftOutCode) return code === this.missingCode ? 'excluded-missing' : 'left-out';
    return code < this.firstOverlapCode && (code - this.groupCode(0)) % 2 ? 'included-missing' : 'valid';
  }

  /** The cases of a set that are in both of two slots. */
  overlap(first: Slot, second: Slot): Slot {
    const [a, b] = [first, second].map((slot) =>
      slot.kind === 'level' ? slot.index : this.levelSlots.length + this.groups.indexOf(slot),
    );
    const index = Math.min(a, b) * this.unitCount + Math.max(a, b);
    return { kind: 'unlisted', label: NO_LABEL, grouping: this.overlaps, index, members: [] };
  }

  /** The slots that tests take: each level, or in its place a subtotal that hides it or is asked for. */
  tested(useSubtotals: boolean): Slot[] {
    const subtotals = this.subtotals.filter((slot) => useSubtotals || this.hidingSubtotals.has(slot));
    const replaced = new Set(subtotals.flatMap(({ members }) => members));
    return [...subtotals, ...this.levelSlots.filter(({ index }) => !replaced.has(index))];
  }

  partsOf({ members }: Slot): Slot[] {
    return members.map((member) => this.levelSlots[member]);
  }

  /** Puts the slots in order. That comes after the cases are read, since the key may be a statistic. */
  arrange(statistic: (slot: Slot) => number): void {
    const { key = 'VALUE', descending, total, totalsFirst } = this.options;
    const keys = this.levelSlots.map((slot) => {
      if (key === 'VALUE') return slot.index;
      const { label } = slot;
      if (key === 'LABEL') return label.type === 'text' ? label.text : 'label' in label ? label.label : undefined;
      const value = statistic(slot);
      return Number.isNaN(value) ? undefined : value;
    });
    const sign = descending ? -1 : 1;
    const compare = (first: Slot, second: Slot): number => {
      const [a, b] = [keys[first.index], keys[second.index]];
      if (a === undefined && b === undefined) return sign * (first.index - second.index);
      if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
      return sign * (typeof a === 'string' ? a.localeCompare(b as string, 'en') : a - (b as number));
    };
    const slots = this.runs.flatMap((run) => run.sort(compare));
    const all = !total ? slots : totalsFirst ? [this.total, ...slots] : [...slots, this.total];
    this.shown = all.filter((slot) => !this.hidden.has(slot));
  }

  private addGroup(kind: Slot['kind'], label: string, has: (level: Level) => boolean): Slot {
    const isMember = this.levels.included.map(has);
    const ownCode = this.groupCode(this.groups.length);
    const belongs = (code: number): boolean => {
      if (code === this.missingCode) return kind === 'total';
      return this.subject.set ? code === ownCode || code === ownCode + 1 : isMember[code];
    };
    const grouping: Grouping = { id: this.groups.length + 2, indexOf: (code) => (belongs(code) ? 0 : -1) };
    const members = isMember.flatMap((member, index) => (member ? [index] : []));
    const slot = { kind, label: textCell(label), grouping, index: 0, members };
    this.groups.push(slot);
    return slot;
  }

  private addSubtotal(
    list: readonly ListEntry[],
    at: number,
    { label, hides }: ListEntry & { type: 'subtotal' },
  ): void {
    const step = this.options.totalsFirst ? 1 : -1;
    const entries = new Set<number>();
    for (let i = at + step; list[i] && list[i].type !== 'subtotal'; i += step) entries.add(i);
    const slot = this.addGroup('subtotal', label, ({ entry }) => entries.has(entry));
    this.runs[at].push(slot);
    this.subtotals.push(slot);
    if (!hides) return;
    this.hidingSubtotals.add(slot);
    for (const part of this.partsOf(slot)) this.hidden.add(part);
  }

  private computed(list: readonly ListEntry[], postcompute: Postcompute): Slot {
    const operands = postcompute.references.map((reference) => this.operand(list, postcompute, reference));
    if (postcompute.hideSources) {
      const sources = operands.flatMap((slot) => (slot.kind === 'unlisted' ? this.partsOf(slot) : [slot]));
      for (const source of sources) this.hidden.add(source);
    }
    const label = postcompute.label.replace(/\)LABEL\[(\d+)\]/g, (whole, place: string) => {
      const slots = (this.runs[Number(place) - 1] ?? []).map((slot) => cellText(slot.label, this.display));
      return slots.join(', ') || whole;
    });
    return { ...this.total, kind: 'computed', label: textCell(label), formula: { postcompute, operands } };
  }

  private operand(list: readonly ListEntry[], { name }: Postcompute, reference: Reference): Slot {
    const { levels, subtotals } = this;
    const lacks = (what: string): never => {
      const message = `&${name} uses ${what}, which the categories of "${this.subject.name}" do not include.`;
      throw new UserError(message, reference.location);
    };
    if (reference.type === 'TOTAL') return this.total;
    if (reference.type === 'SUBTOTAL') {
      if (!reference.number && subtotals.length > 1) {
        throw new UserError(
          `"${this.subject.name}" has several subtotals. Say which, as in SUBTOTAL[1].`,
          reference.location,
        );
      }
      return subtotals[(reference.number ?? 1) - 1] ?? lacks('a subtotal');
    }
    if (reference.type === 'value') {
      if (levels.entryOf(levels.valueOf(reference.value, reference.location)) < 0)
        lacks(`the value ${reference.value}`);
    } else if (reference.type !== 'range' && !list.filter(isSelector).some(({ type }) => type === reference.type)) {
      lacks(reference.type);
    }
    const test = levels.testOf(reference);
    const isOther = ({ entry }: Level): boolean => list[entry].type === 'OTHERNM';
    return this.addGroup('unlisted', '', reference.type === 'OTHERNM' ? isOther : ({ value }) => test(value));
  }
}
