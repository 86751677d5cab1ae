import type { Value } from '../../values/value';
import type { VariableId } from '../../values/variable';
import type { Call } from './call';

export interface DistinctValues {
  /** Ascending, without missing values. */
  readonly values: readonly Value[];
  /** The number of cases with each, unweighted and unfiltered. */
  readonly counts: readonly number[];
  /** False, with no values, when there are too many to pick from. */
  readonly complete: boolean;
}

export interface ValueRequests {
  /** The values that a variable has in the data. */
  'values.distinct': Call<VariableId, DistinctValues>;
}
