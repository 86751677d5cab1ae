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
    name: 'pdf',
    description: 'PDF',
    extensions: ['pdf'],
    load: async () => (await import('./pages/pdf')).createPdfDriver,
  },
  {
    name: 'txt',
    description: 'Plain text',
    extensions: ['txt', 'list', 'lst'],
    streams: true,
    load: async () => (await import('./text')).createTextDriver,
  },
  {
    name: 'csv',
    description: 'Comma-separated values',
    extensions: ['csv'],
    streams: true,
    load: async () => (await import('./csv')).createCsvDriver,
  },
  {
    name: 'ps',
    description: 'PostScript',
    extensions: ['ps'],
    load: async () => (await import('./pages/postscript')).createPostScriptDriver,
  },
  {
    name: 'svg',
    description: 'SVG pictures',
    extensions: ['svg'],
    load: async () => (await import('./pages/svg')).createSvgDriver,
  },
  {
    name: 'png',
    description: 'PNG pictures',
    extensions: ['png'],
    load: async () => (await import('./pages/png')).createPngDriver,
  },
];
