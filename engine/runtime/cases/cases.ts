// The one way that procedures read data. It applies the filter, the weights, the split group and missing values, and
// hands over plain arrays of numbers, a few thousand cases at a time.
import { BYTE_VALUES, decodeNumbers, decodeStrings } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import { reportProgress } from '../../data/progress';
import { isMissing } from '../../values/missing';
import type { Value } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';
import { Factor } from './factor';
import { blankUserMissing, compact, selectCases, selectedCount, type Segment, type Selection } from './selection';
import {
  NumberCounter,
  tallyNumbers,
  tallyOfByteCounts,
  tallyOfStringCounts,
  type NumberTally,
  type Tally,
} from './tally';

/** A numeric variable, or a factor of any variable. */
export type Input = Variable | Factor;

export interface ScanOptions {
  /** Whether user-missing values count as valid. Otherwise they arrive as NaN. A factor follows its own levels. */
  readonly includeUserMissing?: boolean;
  /** Whether to leave out the cases in which any input is NaN. */
  readonly listwise?: boolean;
}

/** Some cases. A scan reuses the arrays for its next batch, and the visitor may overwrite them. */
export interface Batch<Column = Float64Array> {
  readonly length: number;
  /** One for each input, in order. */
  readonly columns: readonly Column[];
  /** All positive; all 1 without WEIGHT. */
  readonly weights: Float64Array;
  /** Each case's row in the dataset, from 0. */
  readonly rows: Uint32Array;
}

export class Cases {
  readonly dictionary: Dictionary;
  /** The weight variable, if weights apply. */
  readonly weight?: Variable;
  private readonly selection: Selection;
  private readonly longest: number;
  private total?: number;

  constructor(
    readonly dataset: Dataset,
    { start = 0, end = dataset.caseCount, weighted = true } = {},
    /** The values of the split variables in this group. */
    readonly splitValues: readonly Value[] = [],
  ) {
    this.dictionary = dataset.dictionary;
    this.weight = weighted ? this.dictionary.weight : undefined;
    this.selection = selectCases(dataset, start, end, this.weight);
    this.longest = this.selection.segments.reduce((most, { from, to }) => Math.max(most, to - from), 0);
  }

  /** The number of cases, unweighted. */
  get count(): number {
    return this.selection.segments.reduce((sum, segment) => sum + selectedCount(segment), 0);
  }

  get badWeightCount(): number {
    return this.selection.badWeights;
  }

  get totalWeight(): number {
    if (this.total === undefined) {
      let total = 0;
      if (!this.weight) total = this.count;
      else this.scan([], {}, ({ weights }) => (total += weights.reduce((sum, weight) => sum + weight, 0)));
      this.total = total;
    }
    return this.total;
  }

  private forSegments(visit: (segment: Segment) => void): void {
    const { segments } = this.selection;
    segments.forEach((segment, i) => {
      reportProgress(i / segments.length);
      visit(segment);
    });
  }

  private read<Target extends Float64Array | string[]>(variable: Variable, segment: Segment, target: Target): Target {
    const { block, from, to, selected } = segment;
    if (target instanceof Float64Array) decodeNumbers(this.dataset.chunk(variable, block), from, to, target);
    else decodeStrings(this.dataset.chunk(variable, block), from, to, target);
    if (selected) compact(target, selected);
    return target;
  }

  /** With user-missing values as NaN. For bytes it is enough to blank the table that decodes them. */
  private readValid(variable: Variable, segment: Segment, target: Float64Array): void {
    const { block, from, to, selected } = segment;
    const chunk = this.dataset.chunk(variable, block);
    if (chunk?.kind !== 'byte' || to - from < BYTE_VALUES.length) {
      return blankUserMissing(this.read(variable, segment, target), selectedCount(segment), variable.missing);
    }
    const [table, codes] = [BYTE_VALUES.slice(), chunk.data.subarray(from, to)];
    blankUserMissing(table, table.length, variable.missing);
    for (let i = 0; i < codes.length; i++) target[i] = table[codes[i]];
    if (selected) compact(target, selected);
  }

  private readWeightsAndRows(segment: Segment, weights: Float64Array, rows: Uint32Array): void {
    const { block, from, to, selected } = segment;
    if (this.weight) this.read(this.weight, segment, weights);
    else weights.fill(1);
    const first = this.dataset.blockStarts[block] + from;
    if (selected) for (let i = 0; i < selected.length; i++) rows[i] = first + selected[i];
    else for (let i = 0; i < to - from; i++) rows[i] = first + i;
  }

  /** One pass over the cases. Call it again for another. */
  scan(inputs: readonly Input[], options: ScanOptions, visit: (batch: Batch) => void): void {
    const buffers = inputs.map(() => new Float64Array(this.longest));
    const [weights, rows] = [new Float64Array(this.longest), new Uint32Array(this.longest)];
    const strings: string[] = [];
    this.forSegments((segment) => {
      let length = selectedCount(segment);
      inputs.forEach((input, i) => {
        if (input instanceof Factor) {
          const values = this.read(input.variable, segment, isNumeric(input.variable) ? buffers[i] : strings);
          input.encode(values, length, buffers[i]);
        } else if (options.includeUserMissing) this.read(input, segment, buffers[i]);
        else this.readValid(input, segment, buffers[i]);
      });
      this.readWeightsAndRows(segment, weights, rows);
      if (options.listwise) length = dropIncomplete(buffers, weights, rows, length);
      if (!length) return;
      const columns = buffers.map((buffer) => buffer.subarray(0, length));
      visit({ length, columns, weights: weights.subarray(0, length), rows: rows.subarray(0, length) });
    });
  }

  /** Like `scan`, for variables of any type and their values as they are. Arrays may be longer than the batch. */
  scanValues(variables: readonly Variable[], visit: (batch: Batch<ArrayLike<Value>>) => void): void {
    const columns = variables.map((variable) => (isNumeric(variable) ? new Float64Array(this.longest) : []));
    const [weights, rows] = [new Float64Array(this.longest), new Uint32Array(this.longest)];
    this.forSegments((segment) => {
      variables.forEach((variable, i) => this.read(variable, segment, columns[i]));
      this.readWeightsAndRows(segment, weights, rows);
      visit({ length: selectedCount(segment), columns, weights, rows });
    });
  }

  /** All the cases as one batch, for methods that need them at once, such as ranking. */
  collect(inputs: readonly Input[], options: ScanOptions = {}): Batch {
    const { count } = this;
    const columns = inputs.map(() => new Float64Array(count));
    const [weights, rows] = [new Float64Array(count), new Uint32Array(count)];
    let length = 0;
    this.scan(inputs, options, (batch) => {
      batch.columns.forEach((column, i) => columns[i].set(column, length));
      weights.set(batch.weights, length);
      rows.set(batch.rows, length);
      length += batch.length;
    });
    const used = columns.map((column) => column.subarray(0, length));
    return { length, columns: used, weights: weights.subarray(0, length), rows: rows.subarray(0, length) };
  }

  /** The tally of a variable whose values all fit in bytes, which is quick; otherwise undefined. */
  byteTally(variable: Variable): NumberTally | undefined {
    const counts = new Float64Array(256);
    const weights = new Float64Array(this.weight ? this.longest : 0);
    reportProgress();
    for (const segment of this.selection.segments) {
      const chunk = this.dataset.chunk(variable, segment.block);
      if (chunk?.kind !== 'byte') return undefined;
      if (this.weight) this.read(this.weight, segment, weights);
      countBytes(chunk.data, segment, weights, counts);
    }
    return tallyOfByteCounts(counts);
  }

  /** The weight of the cases in which none of some numeric variables is missing. Bytes are not decoded. */
  completeWeight(variables: readonly Variable[], { includeUserMissing = false }: ScanOptions = {}): number {
    const [values, incomplete] = [new Float64Array(Math.max(256, this.longest)), new Uint8Array(this.longest)];
    const missingCodes = variables.map((variable) => {
      values.set(BYTE_VALUES);
      if (!includeUserMissing) blankUserMissing(values, 256, variable.missing);
      const flags = new Uint8Array(256);
      for (let code = 0; code < 256; code++) if (values[code] !== values[code]) flags[code] = 1;
      return flags;
    });
    let total = 0;
    this.forSegments((segment) => {
      const { block, from, to, selected } = segment;
      incomplete.fill(0);
      variables.forEach((variable, k) => {
        const chunk = this.dataset.chunk(variable, block);
        if (chunk?.kind === 'byte') return flagBytes(chunk.data.subarray(from, to), missingCodes[k], incomplete);
        decodeNumbers(chunk, from, to, values);
        if (!includeUserMissing) blankUserMissing(values, to - from, variable.missing);
        for (let i = 0; i < to - from; i++) if (values[i] !== values[i]) incomplete[i] = 1;
      });
      const weights = this.weight ? this.read(this.weight, segment, values) : values.fill(1);
      for (let i = 0, n = selectedCount(segment); i < n; i++)
        if (!incomplete[selected ? selected[i] : i]) total += weights[i];
    });
    return total;
  }

  /** The tally of a variable with few distinct values, made without holding its cases; otherwise undefined. */
  private hashedTally(variable: Variable): NumberTally | undefined {
    const counter = new NumberCounter();
    const [values, weights] = [new Float64Array(this.longest), new Float64Array(this.longest).fill(1)];
    for (const segment of this.selection.segments) {
      reportProgress();
      if (this.weight) this.read(this.weight, segment, weights);
      if (!counter.add(this.read(variable, segment, values), weights, selectedCount(segment))) return undefined;
    }
    return counter.tally();
  }

  /** Every value of a numeric variable, missing ones included. */
  numberTally(variable: Variable): NumberTally {
    const quick = this.byteTally(variable) ?? this.hashedTally(variable);
    if (quick) return quick;
    const { columns, weights } = this.collect([variable], { includeUserMissing: true });
    return tallyNumbers(columns[0], weights);
  }

  /** Every value of a variable of either type, missing ones included. */
  tally(variable: Variable): Tally {
    if (isNumeric(variable)) return this.numberTally(variable);
    const counts = new Map<string, number>();
    this.scanValues([variable], ({ length, columns: [values], weights }) => {
      for (let i = 0; i < length; i++)
        counts.set(values[i] as string, (counts.get(values[i] as string) ?? 0) + weights[i]);
    });
    return tallyOfStringCounts(counts);
  }

  /** A variable's valid values among these cases, in ascending order, as a factor. */
  factor(variable: Variable, { includeUserMissing = false }: ScanOptions = {}): Factor {
    const isValid = (value: Value): boolean =>
      includeUserMissing ? value === value : !isMissing(variable.missing, value);
    return new Factor(variable, Array.from(this.tally(variable).values).filter(isValid));
  }
}

function flagBytes(codes: Uint8Array, flagOfCode: Uint8Array, flags: Uint8Array): void {
  for (let i = 0; i < codes.length; i++) flags[i] |= flagOfCode[codes[i]];
}

/** `weights` is empty when there are none. */
function countBytes(
  codes: Uint8Array,
  { from, to, selected }: Segment,
  weights: Float64Array,
  counts: Float64Array,
): void {
  if (selected) {
    for (let i = 0; i < selected.length; i++) counts[codes[from + selected[i]]] += weights.length ? weights[i] : 1;
  } else if (weights.length) for (let i = from; i < to; i++) counts[codes[i]] += weights[i - from];
  else for (let i = from; i < to; i++) counts[codes[i]]++;
}

function dropIncomplete(
  columns: readonly Float64Array[],
  weights: Float64Array,
  rows: Uint32Array,
  length: number,
): number {
  const incomplete = new Uint8Array(length);
  for (const column of columns) for (let i = 0; i < length; i++) if (column[i] !== column[i]) incomplete[i] = 1;
  const complete = new Uint16Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (!incomplete[i]) complete[count++] = i;
  if (count < length) for (const values of [...columns, weights, rows]) compact(values, complete, count);
  return count;
}
