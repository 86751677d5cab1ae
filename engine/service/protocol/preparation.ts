// What the dialogs that prepare data ask before anything is changed.
import type { WeightedValues } from '../../numerics/percentiles';
import type { Message } from '../../output/item';
import type { Value } from '../../values/value';
import type { Variable, VariableId } from '../../values/variable';
import type { Call } from './call';

export interface CasesRequest {
  readonly syntax: string;
  /** Variables to show as they were. By default all are shown, as they will be. */
  readonly sources?: readonly string[];
  /** Existing variables that the syntax assigns to. New ones are shown anyway. */
  readonly targets?: readonly string[];
}

export interface PreviewColumn {
  readonly variable: Variable;
  readonly values: readonly Value[];
  /** Whether the syntax made or changed it. */
  readonly isResult: boolean;
}

export interface CasesPreview {
  readonly messages: readonly Message[];
  readonly caseCount: number;
  readonly variableCount: number;
  /** The first cases. */
  readonly columns: readonly PreviewColumn[];
  /** When a filter is on: how many cases pass it, and 1 for each of the first cases that does not. */
  readonly filter?: { readonly selected: number; readonly leftOut: Uint8Array };
}

export interface PreparationRequests {
  /** Like `run.preview`, but gives the data that the syntax would leave. */
  'preparation.cases': Call<CasesRequest, CasesPreview | undefined>;
  /** A numeric variable's valid values, with the filter and the weights applied. */
  'preparation.tally': Call<VariableId, WeightedValues>;
  /** The variables of a data file. */
  'preparation.fileVariables': Call<string, readonly Variable[]>;
}
