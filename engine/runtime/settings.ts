import type { CellClass } from '../output/cell';
import type { Routing } from '../output/item';
import { DEFAULT_TABLE_DISPLAY, type LookName, type PivotTable, type TableDisplay } from '../output/pivot-table';
import type { SyntaxMode } from '../syntax/splitter';
import type { Format } from '../values/format';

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
  /** Whether string functions see variables without their padding, as after SPSS's SET UNICODE=ON. */
  readonly trimStrings?: boolean;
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
  readonly matrixDisplay: 'text' | 'tables';
  readonly textWidth: number;
  readonly warnOnBadData: boolean;
  /** Whether procedures prefer SPSS's method where a better one is known. */
  readonly compatibleAlgorithms: boolean;
  /** Whether functions that SPSS lacks are refused. */
  readonly compatibleSyntax: boolean;
  readonly look?: LookName;
  /** Formats that OUTPUT MODIFY has given to classes of cells. */
  readonly cellFormats?: Readonly<Partial<Record<CellClass, Format>>>;
  readonly journal?: { readonly file: string; readonly enabled: boolean };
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
  matrixDisplay: 'text',
  textWidth: 79,
  warnOnBadData: true,
  compatibleAlgorithms: false,
  compatibleSyntax: false,
};

export function tableDisplayOf({
  formats,
  defaultFormat,
  small,
  showValues,
  showVariables,
  textWidth,
}: Settings): TableDisplay {
  return { formats, defaultFormat, small, showValues, showVariables, pageWidth: textWidth };
}

/** A table as the settings say that it should be shown. */
export function styledTable(table: PivotTable, settings: Settings): PivotTable {
  const { cellFormats, look } = settings;
  let { cells } = table;
  if (cellFormats) {
    const restyled = [...cells].map(([key, cell]) => {
      const format = cell.type === 'number' && cell.class && cellFormats[cell.class];
      return [key, format ? { ...cell, format: { ...format, width: 40 } } : cell] as const;
    });
    cells = new Map(restyled);
  }
  return { ...table, cells, look: table.look ?? look, display: tableDisplayOf(settings) };
}
