import type { DictionaryData } from '../../data/dictionary';
import type { FormatSettings } from '../../values/format-settings';
import type { VariableId } from '../../values/variable';
import type { Call } from './call';

export type { DictionaryData };

export interface DataSummary {
  /** Differs for each state of the data. Undo goes back to an earlier number. */
  readonly version: number;
  readonly dictionaryVersion: number;
  /** Left out when the caller has this version already. */
  readonly dictionary?: DictionaryData;
  readonly caseCount: number;
  /** Whether transformations wait to be run. Their new variables are in the dictionary, with missing values. */
  readonly pending: boolean;
  /** The names of the changes that Undo and Redo would act on. */
  readonly undo?: string;
  readonly redo?: string;
  readonly formats: FormatSettings;
}

export interface PageRequest {
  readonly start: number;
  readonly count: number;
  readonly variables: readonly VariableId[];
}

/** Rows past the end are left off. */
export interface Page {
  readonly version: number;
  readonly start: number;
  readonly count: number;
  /** In the order asked for; undefined for a variable that no longer exists. */
  readonly columns: readonly (Float64Array | readonly string[] | undefined)[];
  /** When a filter is on: 1 for each case that it leaves out. */
  readonly filteredOut?: Uint8Array;
}

export interface DataRequests {
  'data.summary': Call<{ readonly knownDictionary?: number }, DataSummary>;
  'data.page': Call<PageRequest, Page>;
  'data.undo': Call<void>;
  'data.redo': Call<void>;
  'data.discardPending': Call<void>;
}
