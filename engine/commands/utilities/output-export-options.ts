// The subcommands of OUTPUT EXPORT, in the forms that SPSS pastes. What Ogive cannot do is accepted with a note, unless
// going on would write something other than what was meant.
import type { PageSetup, PaperSize } from '../../output/page-setup';
import { POINTS_PER_UNIT } from '../../output/page-setup';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type SubcommandHandlers, type Subcommands } from '../../syntax/subcommands';
import { parseDocumentName } from './output-documents';
import { parsePath } from './parse-path';

const DOCUMENT = "DOCUMENTFILE='file'";
const PICTURES = "IMAGEROOT='stem' [PERCENTSIZE=n]";
const AS_PNG = { usage: PICTURES, summary: 'Accepted, but the charts are written as PNG.' };

export const SUBCOMMANDS = {
  NAME: { usage: '* | name', summary: 'The output document; by default the active one.' },
  CONTENTS: { usage: '[EXPORT=ALL|VISIBLE] [LAYERS=ALL|VISIBLE|PRINTSETTING]', summary: 'Which items and layers.' },
  PDF: { usage: `${DOCUMENT} [EMBEDBOOKMARKS=YES|NO]`, summary: 'A PDF file.' },
  DOCX: {
    usage: `${DOCUMENT} [NOTESCAPTIONS=YES|NO] [PAGESIZE=MM(w, h)] [TOPMARGIN=MM(n)] ...`,
    summary: 'A Word document.',
  },
  DOC: { usage: DOCUMENT, summary: 'As DOCX.' },
  XLSX: { usage: `${DOCUMENT} [NOTESCAPTIONS=YES|NO]`, summary: 'An Excel workbook.' },
  XLS: { usage: DOCUMENT, summary: 'As XLSX.' },
  XLSM: { usage: DOCUMENT, summary: 'As XLSX.' },
  HTML: { usage: `${DOCUMENT} [NOTESCAPTIONS=YES|NO] [STYLING=YES|NO]`, summary: 'A web page.' },
  REPORT: { usage: DOCUMENT, summary: 'As HTML.' },
  TEXT: { usage: `${DOCUMENT} [TABLEFORMAT=SPACE|TAB] [NOTESCAPTIONS=YES|NO]`, summary: 'Plain text in UTF-8.' },
  PNG: { usage: PICTURES, summary: 'Each chart as a numbered picture.' },
  JPG: AS_PNG,
  BMP: AS_PNG,
  TIF: AS_PNG,
  EMF: AS_PNG,
  EPS: AS_PNG,
  PPT: { summary: 'Not supported.' },
} as const satisfies Subcommands;

/** Each subcommand's format, and its extensions with the usual one first. */
const DOCUMENT_FORMATS = {
  PDF: ['pdf', 'pdf'],
  DOCX: ['docx', 'docx'],
  DOC: ['docx', 'docx'],
  XLSX: ['xlsx', 'xlsx'],
  XLS: ['xlsx', 'xlsx'],
  XLSM: ['xlsx', 'xlsx'],
  HTML: ['html', 'htm'],
  REPORT: ['html', 'htm'],
  TEXT: ['txt', 'txt'],
} as const;
const PICTURE_FORMATS = ['PNG', 'JPG', 'BMP', 'TIF', 'EMF', 'EPS'] as const;

/** Options that Ogive cannot vary, with the values that ask for what it does anyway. */
const FIXED: Readonly<Record<string, readonly string[]>> = {
  EMBEDFONTS: ['YES'],
  WIDETABLES: ['WRAP'],
  PAGEBREAKS: ['YES'],
  LOCATION: ['LASTCOLUMN', 'LASTROW'],
  SHEET: [],
  ENCODING: ['UTF8'],
  IMAGEFORMAT: ['PNG'],
  INTERACTIVELAYERS: ['NO'],
  TABLECOLUMNWIDTH: ['AUTOFIT'],
  ROWBORDERCHAR: ["'-'", '"-"'],
  COLUMNBORDERCHAR: ["'|'", '"|"'],
  TITLE: [],
  FORMAT: ['HTML'],
  RESTYLE: ['YES'],
  GRAYSCALE: ['NO'],
  COLORDEPTH: ['CURRENTDEPTH', 'TRUECOLOR24', 'TRUECOLOR32'],
  COMPRESSIMAGE: ['YES'],
  WIDTHPOINTS: [],
  TIFFPREVIEW: ['NO'],
  FONTHANDLING: [],
};

export interface ExportPlan {
  name?: string;
  hiddenToo: boolean;
  layers: 'all' | 'current';
  document?: { format: string; extension: string; file?: string };
  pictures?: { stem: string; scale: number };
  notesAndCaptions: boolean;
  /** As for `-O`. */
  options: Record<string, string>;
  paper?: PaperSize;
  margins: Partial<PageSetup['margins']>;
  /** The options that will not be applied, as they were written. */
  unheeded: string[];
}

type Readers = Readonly<Record<string, () => unknown>>;

function parseYes(cursor: Cursor): boolean {
  return cursor.keyword(['YES', 'NO']) === 'YES';
}

/** Reads `MM(210, 297)` as points. */
function parseLengths(cursor: Cursor, count: number): number[] {
  const start = cursor.position;
  const unit = { INCHES: POINTS_PER_UNIT.in, MM: POINTS_PER_UNIT.mm, POINTS: 1 }[
    cursor.keyword(['INCHES', 'MM', 'POINTS'])
  ];
  const lengths = cursor.parenthesized(() => cursor.numbers({ min: 0 }));
  if (lengths.length !== count)
    cursor.fail(count === 1 ? 'Expected one length.' : 'Expected a width and a height.', start);
  return lengths.map((length) => length * unit);
}

function parseSettings(cursor: Cursor, plan: ExportPlan, readers: Readers): void {
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword([...Object.keys(readers), ...Object.keys(FIXED)]);
    cursor.match('=');
    if (Object.hasOwn(readers, keyword)) {
      readers[keyword]();
      continue;
    }
    const start = cursor.position;
    if (cursor.atSlashOrEnd) cursor.expected(`a value for ${keyword}`);
    cursor.next();
    if (cursor.is('(')) cursor.parenthesized(() => cursor.next());
    const value = cursor.textFrom(start);
    if (!FIXED[keyword].includes(value.toUpperCase())) plan.unheeded.push(`${keyword}=${value}`);
  }
}

function pageReaders(cursor: Cursor, plan: ExportPlan): Readers {
  const margin = (side: keyof PageSetup['margins']) => () =>
    (plan.margins = { ...plan.margins, [side]: parseLengths(cursor, 1)[0] });
  return {
    PAGESIZE() {
      const [width, height] = parseLengths(cursor, 2);
      plan.paper = { width, height };
    },
    TOPMARGIN: margin('top'),
    BOTTOMMARGIN: margin('bottom'),
    LEFTMARGIN: margin('left'),
    RIGHTMARGIN: margin('right'),
  };
}

function formatReaders(cursor: Cursor, plan: ExportPlan, document: NonNullable<ExportPlan['document']>): Readers {
  const { options } = plan;
  switch (document.format) {
    case 'pdf':
      return { ...pageReaders(cursor, plan), EMBEDBOOKMARKS: () => (options.outline = String(parseYes(cursor))) };
    case 'docx':
      return pageReaders(cursor, plan);
    case 'html':
      return { STYLING: () => (options.css = String(parseYes(cursor))) };
    case 'xlsx':
      return {
        OPERATION() {
          const operation = cursor.keyword(['CREATEFILE', 'CREATESHEET', 'MODIFYSHEET']);
          if (operation === 'CREATEFILE') return;
          const advice = 'Use OPERATION=CREATEFILE, which writes a new workbook.';
          cursor.fail(`OPERATION=${operation} is not supported. ${advice}`, cursor.position - 1);
        },
      };
    default:
      return {
        TABLEFORMAT() {
          if (cursor.keyword(['SPACE', 'TAB']) === 'SPACE') return;
          document.format = 'csv';
          options.separator = '\t';
        },
      };
  }
}

function parseDocument(cursor: Cursor, session: Session, plan: ExportPlan, name: keyof typeof DOCUMENT_FORMATS): void {
  if (plan.document) cursor.fail('One OUTPUT EXPORT writes one document. Use another command for this one.');
  const [format, extension] = DOCUMENT_FORMATS[name];
  const document: ExportPlan['document'] = (plan.document = { format, extension });
  parseSettings(cursor, plan, {
    DOCUMENTFILE: () => (document.file = parsePath(cursor, session, 'write')),
    NOTESCAPTIONS: () => (plan.notesAndCaptions = parseYes(cursor)),
    ...formatReaders(cursor, plan, document),
  });
  if (document.file === undefined) cursor.fail(`${name} needs ${DOCUMENT}.`, cursor.position - 1);
}

/** Without IMAGEROOT, SPSS means the pictures within the document. */
function parsePictures(cursor: Cursor, session: Session, plan: ExportPlan, name: string): void {
  const pictures: { stem?: string; percent: number } = { percent: 100 };
  parseSettings(cursor, plan, {
    IMAGEROOT: () => (pictures.stem = parsePath(cursor, session, 'write')),
    PERCENTSIZE: () => (pictures.percent = cursor.number({ min: 1, max: 600 })),
  });
  if (name !== 'PNG') plan.unheeded.push(`${name} (pictures are PNG)`);
  if (pictures.stem !== undefined) plan.pictures = { stem: pictures.stem, scale: pictures.percent / 100 };
  else if (pictures.percent !== 100) plan.unheeded.push(`PERCENTSIZE=${pictures.percent}`);
}

function parseContents(cursor: Cursor, plan: ExportPlan): void {
  const extent = (): string => cursor.keyword(['ALL', 'VISIBLE', 'PRINTSETTING']);
  parseSettings(cursor, plan, {
    EXPORT() {
      const which = cursor.keyword(['ALL', 'VISIBLE', 'SELECTED']);
      const advice = 'Use EXPORT=VISIBLE, or File > Export Selection in the output window.';
      if (which === 'SELECTED') cursor.fail(`EXPORT=SELECTED is not supported. ${advice}`, cursor.position - 1);
      plan.hiddenToo = which === 'ALL';
    },
    LAYERS: () => (plan.layers = extent() === 'VISIBLE' ? 'current' : 'all'),
    // Ogive's output has no model views, so every choice gives the same.
    MODELVIEWS: extent,
  });
}

export async function parseExport(cursor: Cursor, session: Session): Promise<ExportPlan> {
  const open = await session.outputs.list();
  const plan: ExportPlan = {
    hiddenToo: true,
    layers: 'all',
    notesAndCaptions: true,
    options: {},
    margins: {},
    unheeded: [],
  };
  const documents = Object.keys(DOCUMENT_FORMATS) as (keyof typeof DOCUMENT_FORMATS)[];
  parseSubcommands(cursor, SUBCOMMANDS, {
    NAME: () => void (plan.name = parseDocumentName(cursor, open)),
    CONTENTS: () => parseContents(cursor, plan),
    PPT: () =>
      cursor.fail('PPT is not supported. Export the charts with PNG, or a document with DOCX.', cursor.position - 1),
    ...Object.fromEntries(documents.map((name) => [name, () => parseDocument(cursor, session, plan, name)])),
    ...Object.fromEntries(PICTURE_FORMATS.map((name) => [name, () => parsePictures(cursor, session, plan, name)])),
  } as unknown as SubcommandHandlers<typeof SUBCOMMANDS>);
  if (!plan.document && !plan.pictures)
    cursor.fail(`Name what to write, as in /PDF ${DOCUMENT} or /PNG IMAGEROOT='chart'.`);
  return plan;
}
