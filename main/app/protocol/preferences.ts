import type { LookName } from '../../../engine/output/pivot-table';
import type { Call } from '../../../engine/service/protocol/call';
import type { SyntaxMode } from '../../../engine/syntax/splitter';

export interface Preferences {
  readonly theme: 'system' | 'light' | 'dark';
  /** The size of the interface in percent. A browser has its own zoom instead. */
  readonly zoom: number;
  /** Whether the output window comes to the front when results arrive. */
  readonly raiseOutput: boolean;
  /** The look of new tables, and the decimals of their statistics. */
  readonly outputLook: LookName;
  readonly outputDecimals: number | 'auto';
  /** What the data editor shows. */
  readonly valueLabels: boolean;
  readonly gridLines: boolean;
  readonly statusBar: boolean;
  readonly variableSummary: boolean;
  /** An installed font's name, `monospace` for our own fixed-width font, or empty for that of the interface. */
  readonly gridFont: string;
  readonly gridFontSize: number;
  /** How dialogs list variables. */
  readonly variableOrder: 'file' | 'name' | 'measure';
  readonly labelsFirst: boolean;
  /** How syntax windows cut text into commands, and whether they show help beside it. */
  readonly syntaxMode: SyntaxMode;
  readonly syntaxHelp: boolean;
}

export interface PreferenceRequests {
  'preferences.set': Call<Partial<Preferences>>;
}
