import type { Dataset } from '../dataset';

/** The result of an edit that can cost something. */
export interface Outcome {
  readonly dataset: Dataset;
  /** What it loses, as sentences. The user must agree to these before the dataset is kept. */
  readonly losses?: readonly string[];
  /** What else it did, to be told afterwards. */
  readonly notes?: readonly string[];
}
