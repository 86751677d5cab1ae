// The one way that procedures read data. It applies the filter, the weights, the split group and missing values, and
// hands over plain arrays of numbers, a few thousand cases at a time.
import { decodeNumbers, decodeStrings } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import { countBytes, pickBytes, pickDoubles, weighBytes } from '../../data/kernels';
import { reportProgress } from '../../data/progress';
import { isMissing } from '../../values/missing';
import type { Value } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';
import { ColumnReader, type Input } from './column-reader';
import { Factor } from './factor';
import { selectCases, selectedCount, withoutFlagged, type Segment, type Selection } from './selection';
import {
  NumberCounter,
  tallyNumbers,
  tallyOfByteCounts,
  tallyOfStringCounts,
  type NumberTally,
  type Tally,
} from './tally';

export type { Input };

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
      const scratch = new Float64Array(this.longest);
      this.total = this.selection.segments.reduce((sum, segment) => sum + this.weightOf(segment, scratch), 0);
    }
    return this.total;
  }

  private weightOf(segment: Segment, scratch: Float64Array): number {
    const count = selectedCount(segment);
    if (!this.weight) return count;
    const weights = this.read(this.weight, segment, scratch);
    let sum = 0;
    for (let i = 0; i < count; i++) sum += weights[i];
    return sum;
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
    const chunk = this.dataset.chunk(variable, block);
    if (target instanceof Float64Array) {
      decodeNumbers(chunk, from, to, target);
      if (selected) pickDoubles(target, selected, target);
    } else {
      decodeStrings(chunk, from, to, target);
      selected?.forEach((row, i) => (target[i] = target[row]));
    }
    return target;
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
    const readers = inputs.map((input) => new ColumnReader(this.dataset, input, options.includeUserMissing));
    const incomplete = new Uint8Array(options.listwise ? this.longest : 0);
    this.forSegments((whole) => {
      // Incomplete cases are found first, so that bytes are decoded only for the cases that stay.
      incomplete.fill(0);
      const isRead = readers.map((reader, i) => options.listwise && reader.flagMissing(whole, incomplete, buffers[i]));
      const segment = options.listwise ? withoutFlagged(whole, incomplete) : whole;
      const length = selectedCount(segment);
      if (!length) return;
      readers.forEach((reader, i) => {
        if (!isRead[i]) reader.read(segment, buffers[i]);
        else if (segment.selected) pickDoubles(buffers[i], segment.selected, buffers[i]);
      });
      this.readWeightsAndRows(segment, weights, rows);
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
    const { weight } = this;
    const pieces: Uint8Array[] = [];
    reportProgress();
    for (const { block, from, to, selected } of this.selection.segments) {
      const chunk = this.dataset.chunk(variable, block);
      if (chunk?.kind !== 'byte') return undefined;
      const codes = to - from < chunk.data.length ? chunk.data.subarray(from, to) : chunk.data;
      const piece = selected ? new Uint8Array(selected.length) : codes;
      if (selected) pickBytes(codes, selected, piece);
      pieces.push(piece);
    }
    if (!weight) return tallyOfByteCounts(countBytes(pieces));
    const [totals, weights] = [new Float64Array(256), new Float64Array(this.longest)];
    this.selection.segments.forEach((segment, i) => weighBytes(pieces[i], this.read(weight, segment, weights), totals));
    return tallyOfByteCounts(totals);
  }

  /** The weight of the cases in which none of some numeric variables is missing. Bytes are not decoded. */
  completeWeight(variables: readonly Variable[], { includeUserMissing = false }: ScanOptions = {}): number {
    const [scratch, incomplete] = [new Float64Array(this.longest), new Uint8Array(this.longest)];
    const readers = variables.map((variable) => new ColumnReader(this.dataset, variable, includeUserMissing));
    let total = 0;
    this.forSegments((whole) => {
      incomplete.fill(0);
      for (let i = 0, firstComplete = 0; i < readers.length && firstComplete < whole.to - whole.from; i++) {
        readers[i].flagMissing(whole, incomplete, scratch);
        while (incomplete[firstComplete]) firstComplete++;
      }
      total += this.weightOf(withoutFlagged(whole, incomplete), scratch);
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
