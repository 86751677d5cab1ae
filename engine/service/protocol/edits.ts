import type {
  CellPlace,
  CellRange,
  EnteredColumn,
  FindStep,
  Histogram,
  PlacedChange,
  Query,
  VariableSummary,
} from '../../data/editor-types';
import type { VariableId } from '../../values/variable';
import type { Call } from './call';

export type { CellPlace, CellRange, EnteredColumn, FindStep, Histogram, PlacedChange, Query, VariableSummary };

export interface Insertion {
  readonly before: number;
  readonly count: number;
}

/** Those from `start` up to `end` go before the one that is now at `before`. */
export interface Move {
  readonly start: number;
  readonly end: number;
  readonly before: number;
}

/** An edit that would lose something is made only with `accept`. */
export interface Costly {
  readonly accept?: boolean;
}

export interface EditResult {
  /** When there are any, nothing was changed. */
  readonly losses: readonly string[];
  readonly notes: readonly string[];
}

export interface Paste extends Costly {
  /** The selection. The columns repeat to fill it if they fit it a whole number of times, and else start at its corner. */
  readonly range: CellRange;
  readonly columns: readonly EnteredColumn[];
  /** Whether the first row names the new variables. By default it does if it looks so and only new variables are made. */
  readonly headings?: boolean;
}

export interface EditRequests {
  /** Puts one text in every cell of a range. */
  'edit.type': Call<{ readonly range: CellRange; readonly text: string }>;
  'edit.paste': Call<Paste, EditResult & { readonly range: CellRange }>;
  'edit.clear': Call<CellRange>;
  'edit.fillDown': Call<CellRange>;
  'edit.insertCases': Call<Insertion>;
  'edit.deleteCases': Call<{ readonly start: number; readonly end: number }>;
  'edit.moveCases': Call<Move>;
  'edit.insertVariables': Call<Insertion>;
  'edit.deleteVariables': Call<readonly VariableId[]>;
  'edit.moveVariables': Call<Move>;
  'edit.variables': Call<
    Costly & {
      /** What Undo calls it. */
      readonly label: string;
      readonly changes: readonly PlacedChange[];
      /** Whether a name that is invalid or taken is mended, not refused. */
      readonly mendNames?: boolean;
    },
    EditResult
  >;
  'edit.find': Call<
    { readonly query: Query; readonly range: CellRange; readonly after: CellPlace; readonly backward: boolean },
    FindStep
  >;
  'edit.replace': Call<
    Costly & { readonly query: Query; readonly range: CellRange; readonly replacement: string },
    EditResult & { readonly count: number }
  >;
  'data.describe': Call<VariableId, VariableSummary | undefined>;
}
