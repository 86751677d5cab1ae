// Reads one input of a scan, segment by segment. A byte chunk is decoded through a table of its 256 codes, in which
// user-missing values are blanked and a factor's categories numbered just once.
import { BYTE_VALUES, decodeNumbers, decodeStrings } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { decodeBytes, flagBytes, flagNaNs, missingCodes, pickDoubles } from '../../data/kernels';
import { isNumeric, type Variable } from '../../values/variable';
import { Factor } from './factor';
import { blankUserMissing, type Segment } from './selection';

/** A numeric variable, or a factor of any variable. */
export type Input = Variable | Factor;

export class ColumnReader {
  private readonly variable: Variable;
  private byteValues?: Float64Array;
  private missingCodes?: Uint8Array;
  private readonly strings: string[] = [];

  constructor(
    private readonly dataset: Dataset,
    private readonly input: Input,
    private readonly includeUserMissing = false,
  ) {
    this.variable = input instanceof Factor ? input.variable : input;
  }

  private convert(values: Float64Array, length: number): Float64Array {
    const { input } = this;
    if (input instanceof Factor) input.encode(values, length, values);
    else if (!this.includeUserMissing) blankUserMissing(values, length, input.missing);
    return values;
  }

  /** The segment's codes, when they are bytes and enough of them to pay for the table. */
  private codes({ block, from, to }: Segment): Uint8Array | undefined {
    const chunk = this.dataset.chunk(this.variable, block);
    if (chunk?.kind !== 'byte' || (!this.byteValues && to - from < BYTE_VALUES.length)) return undefined;
    this.byteValues ??= this.convert(BYTE_VALUES.slice(), BYTE_VALUES.length);
    return chunk.data.subarray(from, to);
  }

  /** Writes the values of the segment's selected cases to the front of `target`, which has room for all of its cases. */
  read(segment: Segment, target: Float64Array): void {
    const { block, from, to, selected } = segment;
    const codes = this.codes(segment);
    if (codes) return decodeBytes(codes, this.byteValues!, target, selected);
    const chunk = this.dataset.chunk(this.variable, block);
    if (isNumeric(this.variable)) {
      decodeNumbers(chunk, from, to, target);
      this.convert(target, to - from);
    } else {
      decodeStrings(chunk, from, to, this.strings);
      (this.input as Factor).encode(this.strings, to - from, target);
    }
    if (selected) pickDoubles(target, selected, target);
  }

  /** Flags the missing values among all of a segment's cases. Returns whether it left those values in `scratch`. */
  flagMissing(segment: Segment, flags: Uint8Array, scratch: Float64Array): boolean {
    const codes = this.codes(segment);
    if (codes) {
      this.missingCodes ??= missingCodes(this.byteValues!);
      flagBytes(codes, this.missingCodes, flags);
    } else {
      this.read({ ...segment, selected: undefined }, scratch);
      flagNaNs(scratch, segment.to - segment.from, flags);
    }
    return !codes;
  }
}
