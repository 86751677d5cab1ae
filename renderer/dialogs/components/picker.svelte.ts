// Joins a dialog's variable list to its slots: what is selected, what is being dragged, and where it would go.
import { getContext, setContext } from 'svelte';
import type { Variable } from '../../../engine/values/variable';
import { suits } from '../framework/faults';
import type { ListRules } from '../framework/fields';

/** Anything that takes variables from the list. */
export interface Slot {
  readonly rules: Partial<ListRules>;
  readonly element: HTMLElement;
  readonly names: readonly string[];
  readonly isFull: boolean;
  add(variables: readonly Variable[], at?: number): void;
  remove?(names: readonly string[]): void;
}

export interface Drag {
  readonly variables: readonly Variable[];
  /** When they come from a slot: which, and their places in it. */
  readonly from?: { readonly slot: Slot; readonly places: readonly number[] };
}

class Picker {
  selected = $state.raw<readonly Variable[]>([]);
  drag = $state.raw<Drag>();
  /** The slot that the user last turned to. */
  active = $state.raw<Slot>();
  slots = $state.raw<readonly Slot[]>([]);
  /** Why the last move was not made. */
  refusal = $state<string>();

  /** Gives the function that withdraws the slot. */
  register(slot: Slot): () => void {
    const isAfter = (a: Slot, b: Slot): number =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
    this.slots = [...this.slots, slot].sort(isAfter);
    return () => {
      this.slots = this.slots.filter((other) => other !== slot);
      if (this.active === slot) this.active = undefined;
    };
  }

  /** Where a double-click or Enter sends a variable. */
  destination(variable: Variable): Slot | undefined {
    const fitting = this.slots.filter(({ rules }) => suits(rules, variable));
    const open = fitting.filter(({ isFull }) => !isFull);
    const { active } = this;
    if (active && fitting.includes(active) && (!active.isFull || active.rules.max === 1)) return active;
    const isNominal = variable.measure === 'nominal';
    const wanting = open.filter(({ rules, names }) => !rules.usuallyOne || names.length === 0);
    const preferred = wanting.find(
      ({ rules }) => variable.measure === 'ordinal' || Boolean(rules.categorical) === isNominal,
    );
    return preferred ?? wanting[0] ?? open[0] ?? fitting[0];
  }

  send(variables: readonly Variable[]): void {
    if (variables.length === 0) return;
    const slot = this.destination(variables[0]) ?? this.slots[0];
    if (slot) this.move(variables, slot);
    else this.refusal = 'First choose an option that takes variables.';
  }

  move(variables: readonly Variable[], slot: Slot, at?: number): void {
    const fit = variables.filter((variable) => suits(slot.rules, variable));
    const unfit = variables.find((variable) => !suits(slot.rules, variable));
    if (fit.length > 0) slot.add(fit, at);
    if (slot.isFull && slot === this.active) this.active = undefined;
    // Read after adding, since a slot may have had room for only some.
    const taken = slot.rules.shared ? [] : slot.names;
    for (const other of this.slots) if (other !== slot && !other.rules.shared) other.remove?.(taken);
    this.refusal = unfit && `${unfit.name} was left out: only ${slot.rules.type} variables fit there.`;
  }
}

const KEY = Symbol('picker');

export function providePicker(): Picker {
  return setContext(KEY, new Picker());
}

export function usePicker(): Picker {
  return getContext(KEY);
}
