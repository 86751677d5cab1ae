import type { ImportNote, ImportOverrides, ImportPreview, ImportSettings } from '../../syntax/import-settings';
import type { Call } from './call';

export interface ImportReading extends ImportPreview {
  readonly settings: ImportSettings;
  readonly notes: readonly ImportNote[];
}

/** With choices that cannot be followed there is a fault in place of the reading, and the user chooses again. */
export interface Inspection {
  readonly type: ImportSettings['type'];
  readonly sheets: readonly { readonly name: string; readonly isHidden: boolean }[];
  readonly reading?: ImportReading;
  readonly fault?: string;
}

/** For the spare engine. */
export interface ImportRequests {
  /** Detects what the user has not decided, and reads the first cases. The file stays open for the next request. */
  'import.inspect': Call<{ readonly file: string; readonly overrides: ImportOverrides }, Inspection>;
  'import.release': Call<string>;
}
