import type { OutputItem, OutputOrigin } from '../item';
import type { PageSetup } from '../page-setup';
import type { LookName } from '../pivot-table';
import type { DriverOptions } from './driver-options';

/** Writes output in one format. */
export interface OutputDriver {
  write(item: OutputItem, origin: OutputOrigin | undefined): void;
  close(): Promise<void>;
}

export interface ByteSink {
  /** Text is written as UTF-8. */
  write(data: string | Uint8Array): void;
}

/** What a format's driver is given. Files are put in place for it once it has closed without fault. */
export interface DriverContext {
  /** Undefined for standard output. */
  readonly file: string | undefined;
  readonly output: ByteSink;
  /** The driver reads all that it knows before it returns; the rest are then refused. */
  readonly options: DriverOptions;
  /** An exported document's own choices. Options override them. */
  readonly pageSetup?: PageSetup;
  readonly look?: LookName;
  /** Writes a further file, such as a chart or a second page. */
  writeExtraFile(file: string, data: string | Uint8Array): void;
  warn(text: string): void;
}

export type DriverFactory = (context: DriverContext) => OutputDriver | Promise<OutputDriver>;
