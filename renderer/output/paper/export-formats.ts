// The formats of the Export dialog, with what each is good for.

export interface ExportFormat {
  /** As in `-O format=NAME`. */
  readonly name: string;
  readonly label: string;
  readonly extensions: readonly string[];
  readonly use: string;
  /** The choices that it heeds. */
  readonly takes: readonly ('look' | 'layers' | 'headings' | 'pages')[];
}

const STYLED = ['look', 'layers', 'headings'] as const;
const PAGED = [...STYLED, 'pages'] as const;

export const EXPORT_FORMATS: readonly ExportFormat[] = [
  {
    name: 'pdf',
    label: 'PDF',
    extensions: ['pdf'],
    use: 'Pages with bookmarks and sharp charts, to read or hand in.',
    takes: PAGED,
  },
  {
    name: 'docx',
    label: 'Word',
    extensions: ['docx'],
    use: 'Tables that can be edited in Word, and charts as pictures.',
    takes: PAGED,
  },
  {
    name: 'odt',
    label: 'OpenDocument',
    extensions: ['odt'],
    use: 'Tables that can be edited in LibreOffice, and charts as pictures.',
    takes: PAGED,
  },
  {
    name: 'xlsx',
    label: 'Excel',
    extensions: ['xlsx'],
    use: 'Unrounded numbers, with a sheet for each analysis.',
    takes: STYLED,
  },
  {
    name: 'html',
    label: 'Web page',
    extensions: ['html', 'htm'],
    use: 'One file that any browser opens.',
    takes: STYLED,
  },
  {
    name: 'tex',
    label: 'LaTeX',
    extensions: ['tex'],
    use: 'Tables with booktabs rules. Charts are PNG files beside it.',
    takes: PAGED,
  },
  {
    name: 'md',
    label: 'Markdown',
    extensions: ['md'],
    use: 'Pipe tables. Charts are PNG files beside it.',
    takes: STYLED,
  },
  {
    name: 'txt',
    label: 'Plain text',
    extensions: ['txt'],
    use: 'Tables in boxes of characters. Charts are PNG files beside it.',
    takes: ['layers'],
  },
  {
    name: 'csv',
    label: 'CSV',
    extensions: ['csv'],
    use: 'The tables alone, as comma-separated values.',
    takes: ['layers'],
  },
  { name: 'png', label: 'PNG', extensions: ['png'], use: 'A picture of each page.', takes: PAGED },
  { name: 'svg', label: 'SVG', extensions: ['svg'], use: 'A drawing of each page, sharp at any size.', takes: PAGED },
  {
    name: 'ps',
    label: 'PostScript',
    extensions: ['ps'],
    use: 'Pages for printers and older typesetting.',
    takes: PAGED,
  },
  {
    name: 'docbook',
    label: 'DocBook',
    extensions: ['xml'],
    use: 'XML for publishing. Charts are PNG files beside it.',
    takes: ['layers', 'headings'],
  },
  {
    name: 'json',
    label: 'JSON',
    extensions: ['json'],
    use: 'Unrounded values and the data of charts, for programs.',
    takes: [],
  },
  {
    name: 'spv',
    label: 'SPSS Viewer',
    extensions: ['spv'],
    use: 'Output that Ogive opens again, still editable.',
    takes: [],
  },
];
