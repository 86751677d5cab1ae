import type { Routing } from '../output/item';
import { DEFAULT_TABLE_DISPLAY, type TableDisplay } from '../output/pivot-table';
import type { SyntaxMode } from '../syntax/splitter';

/** What SET changes, as plain data. It includes all that decides how tables and values are shown. */
export interface Settings extends TableDisplay {
  readonly maxErrors: number;
  /** 0 hides warnings altogether. */
  readonly maxWarnings: number;
  readonly maxLoops: number;
  readonly workspaceKilobytes: number;
  readonly fuzzBits: number;
  /** How many distinct values make a variable of unknown level a scale. */
  readonly scaleMinimum: number;
  /** The encoding of new datasets, and of files that declare none. */
  readonly encoding: string;
  readonly syntaxEncoding?: string;
  readonly syntaxMode: SyntaxMode;
  readonly includePath: readonly string[];
  readonly routing: Readonly<Record<'errors' | 'messages' | 'printback' | 'results', Routing>>;
  readonly safer: boolean;
  readonly compressFiles: boolean;
  readonly expandMacros: boolean;
  readonly printMacros: boolean;
  readonly maxMacroIterations: number;
  readonly maxMacroNesting: number;
}

export const DEFAULT_SETTINGS: Settings = {
  ...DEFAULT_TABLE_DISPLAY,
  maxErrors: 100,
  maxWarnings: 100,
  maxLoops: 40,
  workspaceKilobytes: 2 * 1024 * 1024,
  fuzzBits: 6,
  scaleMinimum: 24,
  encoding: 'UTF-8',
  syntaxMode: 'auto',
  includePath: ['.'],
  routing: { errors: 'both', messages: 'both', printback: 'none', results: 'both' },
  safer: false,
  compressFiles: true,
  expandMacros: true,
  printMacros: false,
  maxMacroIterations: 1000,
  maxMacroNesting: 50,
};

export function tableDisplayOf({ formats, defaultFormat, small, showValues, showVariables }: Settings): TableDisplay {
  return { formats, defaultFormat, small, showValues, showVariables };
}
