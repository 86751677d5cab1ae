// Pending transformations become JavaScript that loops over the cases. Each writes its part through this
// interface. Nothing that a user typed may be put in the source: pass it through `constant`.
import type { Variable } from '../values/variable';

export interface CaseProgram {
  /** The place that holds a variable's value: a number (NaN if system-missing), or a string without padding. */
  read(variable: Variable): string;
  /** The same place, for assigning. Strings must be trimmed and cut to the variable's width first. */
  write(variable: Variable): string;
  /** An expression for the value that a variable had at the end of an earlier case. */
  lag(variable: Variable, distance: number): string;
  /** A variable as the dictionary has it now: MISSING VALUES and FORMATS also act on transformations before them. */
  latest(variable: Variable): Variable;
  /** An identifier for any value or function. */
  constant(value: unknown): string;
  /** A new local that keeps its value from case to case. `initial` is source text. */
  local(initial?: string): string;
  /** One of a numbered set of locals that all transformations share. It keeps its value only within one `add`. */
  temporary(index: number): string;
  /**
   * Adds statements to the body of the loop. Blocks may be opened by one transformation and closed by a later one. What
   * is declared outside any block lasts only for these statements.
   */
  add(source: string): void;
  /** An expression for $CASENUM. */
  readonly caseNumber: string;
  /** A statement that abandons the current case. */
  dropCase(): string;
  /** A statement for loops that may run long, which lets progress show and Stop work. */
  heartbeat(): string;
  /** In an input program only: statements that emit the current case and start the next, and that end the data. */
  endCase(): string;
  endFile(): string;
  /** Runs before the first case. */
  onStart(action: () => void): void;
  /** Runs after the last case, or with `false` when the pass failed or was stopped. */
  onEnd(action: (completed: boolean) => void): void;
}

/** Adds itself to a program. It may be asked again after a failed pass, so it keeps no state outside the program. */
export type Transformation = (program: CaseProgram) => void;
