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
    name: 'docx',
    description: 'Word document',
    extensions: ['docx'],
    load: async () => (await import('./office/docx')).createDocxDriver,
  },
  {
    name: 'odt',
    description: 'OpenDocument text',
    extensions: ['odt'],
    load: async () => (await import('./office/odt')).createOdtDriver,
  },
  {
    name: 'xlsx',
    description: 'Excel workbook',
    extensions: ['xlsx'],
    load: async () => (await import('./office/xlsx')).createXlsxDriver,
  },
  {
    name: 'html',
    description: 'Web page',
    extensions: ['html', 'htm'],
    load: async () => (await import('./html')).createHtmlDriver,
  },
  {
    name: 'md',
    description: 'Markdown',
    extensions: ['md', 'markdown'],
    load: async () => (await import('./markdown')).createMarkdownDriver,
  },
  {
    name: 'tex',
    description: 'LaTeX',
    extensions: ['tex', 'latex'],
    load: async () => (await import('./latex')).createLatexDriver,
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
  {
    name: 'docbook',
    description: 'DocBook',
    extensions: ['xml', 'dbk'],
    load: async () => (await import('./docbook')).createDocBookDriver,
  },
  {
    name: 'json',
    description: 'JSON',
    extensions: ['json'],
    load: async () => (await import('./json')).createJsonDriver,
  },
  {
    name: 'spv',
    description: 'SPSS Viewer document',
    extensions: ['spv'],
    load: async () => (await import('./spv/write-spv')).createSpvDriver,
  },
];
