// The package's public types. They import nothing, so they can be published as they are.

/** A number is null when it is system-missing. Dates are seconds since 14 October 1582, as in SPSS. */
export type DataValue = number | string | null;

export interface DataVariable {
  name: string;
  /** Every case's value: all strings, or all numbers and nulls. */
  values: DataValue[];
  label?: string;
  /** Such as F8.2, DATE11 or A20. By default F8.2, or A at the width of the longest string. */
  format?: string;
  valueLabels?: [value: number | string, label: string][];
  /** Up to three, or one beside a range. */
  missingValues?: (number | string)[];
  missingRange?: [low: number, high: number];
  measure?: 'nominal' | 'ordinal' | 'scale';
}

export interface Data {
  variables: DataVariable[];
  /** The name of the weight variable. */
  weight?: string;
}

export interface Message {
  severity: 'error' | 'warning' | 'note';
  /** With its place and command, as the command line shows it. */
  text: string;
}

export interface TableCell {
  text: string;
  /** The unrounded number, in a cell that shows one. */
  value?: number | null;
}

export interface Table {
  title: string;
  /** Which layer this is, for a table that has layers. */
  layer: string[];
  /** How many rows and columns are headings. A heading is repeated in every place that it spans. */
  headingRows: number;
  headingColumns: number;
  rows: TableCell[][];
  footnotes: string[];
}

export interface RunOptions {
  /** The active dataset to begin with. */
  data?: Data;
  /** What relative file names start from; by default the current folder. */
  directory?: string;
  /** Forbids HOST, ERASE, PERMISSIONS and pipes. */
  safer?: boolean;
}

export interface RunResult {
  /** Whether there was no error. */
  ok: boolean;
  messages: Message[];
  tables: Table[];
  /** What PRINT, ECHO and MATRIX wrote. */
  text: string[];
  /** The active dataset at the end, after any pending transformations. */
  data(): Data;
}

export interface FileOptions {
  password?: string;
  /** Called with what was guessed, changed or lost on the way. */
  onMessage?: (message: Message) => void;
}

export interface ReadOptions extends FileOptions {
  /** Overrides the encoding that the file declares or that is detected. */
  encoding?: string;
}
