import type { DriverFactory } from './driver';

export interface OutputFormat {
  /** As in `-O format=NAME`. */
  readonly name: string;
  readonly description: string;
  /** The usual one first. Each also serves as the format's name. */
  readonly extensions: readonly string[];
  /** Whether it goes to standard output when no file is named. */
  readonly streams?: boolean;
  readonly load: () => Promise<DriverFactory>;
}

export const OUTPUT_FORMATS: readonly OutputFormat[] = [
  {
    name: 'csv',
    description: 'Comma-separated values',
    extensions: ['csv'],
    streams: true,
    load: async () => (await import('./csv')).createCsvDriver,
  },
];
