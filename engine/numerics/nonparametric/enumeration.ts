// The machinery of exact tests. A null distribution is built one step at a time, and arrangements that lead to the
// same state are merged, so the work grows with the number of states and not with the number of arrangements.

/** Thrown when an exact significance cannot be had. Its message says why, to the user. */
export class NoExactResult extends Error {}

/** Called often during long work. It may throw, to end the work. */
export type Tick = () => void;

/** About 200 MB. */
const MAX_STATES = 500_000;
const TICK_INTERVAL = 4096;

export function tooLarge(): never {
  throw new NoExactResult('The sample is too large for an exact significance.');
}

export function requireWhole(counts: ArrayLike<number>): void {
  for (let i = 0; i < counts.length; i++) {
    if (!Number.isInteger(counts[i])) throw new NoExactResult('An exact significance needs whole-number weights.');
  }
}

export type Emit = (state: readonly number[], probability: number) => void;

export class Enumeration {
  private states: { state: readonly number[]; probability: number }[];
  private work = 0;

  constructor(
    start: readonly number[],
    private readonly tick: Tick,
  ) {
    this.states = [{ state: start, probability: 1 }];
  }

  /** Replaces each state by its successors, which `expand` gives with their conditional probabilities. */
  step(expand: (state: readonly number[], emit: Emit) => void): void {
    const next = new Map<string, { state: readonly number[]; probability: number }>();
    for (const from of this.states) {
      expand(from.state, (state, chance) => {
        if (++this.work % TICK_INTERVAL === 0) this.tick();
        const key = state.join();
        const known = next.get(key);
        if (known) known.probability += from.probability * chance;
        else if (next.size >= MAX_STATES) tooLarge();
        else next.set(key, { state, probability: from.probability * chance });
      });
    }
    this.states = [...next.values()];
  }

  /** The probability that a statistic is at least the observed one, allowing for rounding. */
  upperTail(statistic: (state: readonly number[]) => number, observed: number): number {
    const least = observed - 1e-9 * Math.abs(observed);
    let tail = 0;
    for (const { state, probability } of this.states) if (statistic(state) >= least) tail += probability;
    return Math.min(1, tail);
  }
}
