import { mergeMoments, type Moments } from '../../../numerics/moments';
import { Distribution } from '../../../numerics/percentiles';
import { tallyNumbers } from '../../../runtime/cases/tally';

/** The valid values of some cases, in the order of the dataset. */
export interface Sample {
  readonly values: Float64Array;
  readonly weights: Float64Array;
  readonly rows: Uint32Array;
}

export function concatenate(arrays: readonly Float64Array[]): Float64Array {
  if (arrays.length === 1) return arrays[0];
  const whole = new Float64Array(arrays.reduce((sum, array) => sum + array.length, 0));
  arrays.reduce((offset, array) => (whole.set(array, offset), offset + array.length), 0);
  return whole;
}

/** One variable in one group of cases. All but its moments need the cases to have been kept. */
export class Summary {
  private sorted?: Distribution;

  constructor(
    readonly moments: Moments,
    /** Several when groups have been merged. */
    readonly samples: readonly Sample[] = [],
  ) {}

  static merge(parts: readonly Summary[]): Summary {
    if (parts.length === 1) return parts[0];
    return new Summary(
      mergeMoments(parts.map((part) => part.moments)),
      parts.flatMap((part) => part.samples),
    );
  }

  get distribution(): Distribution {
    const [values, weights] = [
      this.samples.map((sample) => sample.values),
      this.samples.map((sample) => sample.weights),
    ];
    return (this.sorted ??= new Distribution(tallyNumbers(concatenate(values), concatenate(weights))));
  }

  get first(): number {
    const earliest = this.samples.reduce((a, b) => (b.rows[0] < (a.rows[0] ?? Infinity) ? b : a));
    return earliest.values[0] ?? NaN;
  }

  get last(): number {
    const latest = this.samples.reduce((a, b) => ((b.rows.at(-1) ?? -1) > (a.rows.at(-1) ?? -1) ? b : a));
    return latest.values.at(-1) ?? NaN;
  }

  /** The weighted mean of a function of the values. */
  meanOf(transform: (value: number) => number): number {
    let sum = 0;
    for (const { values, weights } of this.samples) {
      for (let i = 0; i < values.length; i++) sum += weights[i] * transform(values[i]);
    }
    return sum / this.moments.weight;
  }
}
