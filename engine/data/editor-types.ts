// The plain data that passes between the data editor and the engine. Windows see these types, so nothing here may lead
// to code that uses Node.
import type { Format } from '../values/format';
import type { Value } from '../values/value';
import type { VariableChange } from '../values/variable-change';

/** Cases and variables by position. The ends are excluded. */
export interface CellRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface CellPlace {
  readonly row: number;
  readonly column: number;
}

export interface Query {
  readonly text: string;
  readonly wholeCell: boolean;
  readonly matchCase: boolean;
  /** Whether the text is a regular expression, which numbers then match by their digits. */
  readonly pattern: boolean;
  readonly labels: boolean;
}

/** With neither, the search reached the end of its range. */
export interface FindStep {
  readonly found?: CellPlace;
  readonly resumeAfter?: CellPlace;
}

/** A number is taken as it is, and a text is read as its variable's format says. */
export interface EnteredColumn {
  readonly cells: readonly Value[];
  /** For a variable that has to be made. */
  readonly heading?: string;
  readonly format?: Format;
}

/** A position past the last variable adds variables up to it. */
export interface PlacedChange extends VariableChange {
  readonly position: number;
}

export interface Histogram {
  readonly start: number;
  readonly binWidth: number;
  readonly counts: readonly number[];
}

export interface VariableSummary {
  readonly valid: number;
  readonly userMissing: number;
  /** System-missing numbers, or blank strings. */
  readonly empty: number;
  /** Undefined when there are too many to count. */
  readonly distinct?: number;
  readonly statistics?: Readonly<Record<'minimum' | 'maximum' | 'mean' | 'deviation', number>>;
  /** All values in their order, or else the commonest. */
  readonly categories?: readonly (readonly [value: Value, count: number])[];
  readonly histogram?: Histogram;
}
