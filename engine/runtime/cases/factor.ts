import type { Value } from '../../values/value';
import type { Variable } from '../../values/variable';

const MAX_TABLE_SPAN = 1 << 16;

/** A variable of either type taken as categories. Scanning one gives each case's index in `levels`, or NaN if none. */
export class Factor {
  private readonly codes: ReadonlyMap<Value, number>;
  /** For whole-number levels that lie close together: the code of `lowest + i`. */
  private readonly table?: Float64Array;
  private readonly lowest: number = 0;

  constructor(
    readonly variable: Variable,
    readonly levels: readonly Value[],
  ) {
    this.codes = new Map(levels.map((level, code) => [level, code]));
    if (!levels.length || !levels.every((level) => level === ((level as number) | 0))) return;
    const numbers = levels as readonly number[];
    this.lowest = numbers.reduce((a, b) => Math.min(a, b));
    const span = numbers.reduce((a, b) => Math.max(a, b)) - this.lowest + 1;
    if (span > Math.max(MAX_TABLE_SPAN, levels.length * 4)) return;
    const table = (this.table = new Float64Array(span).fill(NaN));
    numbers.forEach((level, code) => (table[level - this.lowest] = code));
  }

  /** Writes the codes of some values to `target`, which may be the same array. */
  encode(values: Float64Array | readonly string[], length: number, target: Float64Array): void {
    const { table, lowest } = this;
    if (table && values instanceof Float64Array) {
      for (let i = 0; i < length; i++) {
        const offset = values[i] - lowest;
        const index = offset | 0;
        target[i] =
          index === offset && index >= 0 && index < table.length && index + lowest === values[i] ? table[index] : NaN;
      }
    } else for (let i = 0; i < length; i++) target[i] = this.codes.get(values[i]) ?? NaN;
  }
}
