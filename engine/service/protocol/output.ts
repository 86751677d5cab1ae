import type { Chart } from '../../output/chart';
import type { OutputDocument } from '../../output/document';
import type { Call } from './call';

export interface OutputExport {
  readonly document: OutputDocument;
  readonly file: string;
  /** By default the file's extension decides. */
  readonly format?: string;
  readonly options?: Readonly<Record<string, string>>;
}

/** These need no data, so they go to the spare engine. The exports give their warnings. */
export interface OutputRequests {
  'output.export': Call<OutputExport, readonly string[]>;
  'output.exportChart': Call<{ readonly chart: Chart; readonly file: string }, readonly string[]>;
  /** The first pages, each as an `svg` element. */
  'output.pages': Call<{ readonly document: OutputDocument; readonly most: number }, readonly string[]>;
}
