// How a text file or a spreadsheet is read, as plain data, and the syntax that reads it that way.
import type { Format } from '../values/format';
import { formatToString, outputFormatFor, sameFormat } from '../values/format-spec';
import type { Value } from '../values/value';
import type { Variable } from '../values/variable';
import { quoteString } from './lexer';

export type DecimalMark = '.' | ',';
export type DateOrder = 'DMY' | 'MDY' | 'YMD';
export type SheetType = 'ODS' | 'XLSX' | 'XLS' | 'GNM';

export interface ImportColumn {
  readonly name: string;
  readonly label?: string;
  /** How its text is read. An A format makes it a string. */
  readonly format: Format;
  /** How its numbers are shown, where that does not follow from `format`. */
  readonly display?: Format;
  /** Whether it is left out of the dataset. */
  readonly skip?: boolean;
}

interface TableSettings {
  readonly file: string;
  /** The line or row that holds the headings, counted from 1, or 0 for none. */
  readonly headerRow: number;
  /** The line or row of the first case. */
  readonly firstCase: number;
  readonly decimal: DecimalMark;
  /** Words that stand for a missing value in columns of numbers and dates. */
  readonly missingWords: readonly string[];
  readonly skipEmptyRows: boolean;
  /** Whether spaces before a text are dropped. */
  readonly trimSpaces: boolean;
  /** One for each column, from the left. */
  readonly columns: readonly ImportColumn[];
}

export interface TextSettings extends TableSettings {
  readonly type: 'TXT';
  readonly encoding: string;
  /** Each of these characters ends a field. A run of spaces counts as one. */
  readonly delimiters: string;
  /** Each of these characters may enclose a field. */
  readonly quotes: string;
}

export interface SheetSettings extends TableSettings {
  readonly type: SheetType;
  /** Counted from 1. */
  readonly sheet: number;
  /** Such as `B2:F40`. By default all that is filled. */
  readonly range?: string;
  readonly skipHidden: boolean;
}

export type ImportSettings = TextSettings | SheetSettings;

type Choices = Omit<TextSettings, 'type' | 'file' | 'columns'> & Omit<SheetSettings, 'type' | 'file' | 'columns'>;

/** What the user has decided. The rest is detected, in the light of these. */
export interface ImportOverrides extends Partial<Choices> {
  /** For dates that can be read in more than one order. */
  readonly dateOrder?: DateOrder;
  /** By position. An A format of width 0 stands for one as wide as the column's longest text. */
  readonly columns?: Readonly<Record<number, Partial<ImportColumn> | undefined>>;
}

/** A choice that was made for the user, and how to change it. */
export interface ImportNote {
  readonly topic: 'encoding' | 'layout' | 'decimal' | 'dates' | 'missing' | 'type';
  readonly text: string;
  /** The positions of the columns that it is about. */
  readonly columns?: readonly number[];
}

export interface ImportPreview {
  /** The file's first lines or rows as they are cut into cells, title and headings included. */
  readonly cells: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** One for each of the settings' columns, those to be skipped among them. */
  readonly variables: readonly Variable[];
  readonly cases: readonly (readonly Value[])[];
  readonly warnings: readonly string[];
}

export function displayFormatOf({ format, display }: ImportColumn): Format {
  return display ?? outputFormatFor(format);
}

/** A tab and a backslash have escapes, which count only at the start. */
function delimiterText(delimiters: string): string {
  const escapes = (delimiters.includes('\t') ? '\\t' : '') + (delimiters.includes('\\') ? '\\\\' : '');
  return quoteString(escapes + delimiters.replace(/[\t\\]/g, ''));
}

function sourceSubcommands(settings: ImportSettings): (string | false)[] {
  if (settings.type === 'TXT') {
    return [
      `ENCODING=${quoteString(settings.encoding)}`,
      `DELIMITERS=${delimiterText(settings.delimiters)}`,
      settings.quotes !== '' && `QUALIFIER=${quoteString(settings.quotes)}`,
    ];
  }
  return [
    `SHEET=INDEX ${settings.sheet}`,
    settings.range !== undefined && `CELLRANGE=RANGE ${quoteString(settings.range)}`,
    'READNAMES=OFF',
    settings.skipHidden && 'HIDDEN IGNORE=YES',
  ];
}

function listCommand(name: string, entries: readonly string[]): string {
  return entries.length ? `${name}\n  ${entries.join('\n  /')}.\n` : '';
}

/** Syntax that gives the same dataset as reading the file with these settings. */
export function importSyntax(settings: ImportSettings): string {
  const { columns, missingWords } = settings;
  const kept = columns.filter(({ skip }) => !skip);
  const skipped = columns.filter(({ skip }) => skip).map(({ name }) => name);
  const subcommands = [
    `TYPE=${settings.type}`,
    `FILE=${quoteString(settings.file)}`,
    ...sourceSubcommands(settings),
    `FIRSTCASE=${settings.firstCase}`,
    `DECIMAL=${settings.decimal === '.' ? 'DOT' : 'COMMA'}`,
    missingWords.length > 0 && `MISSING=${missingWords.map(quoteString).join(' ')}`,
    settings.skipEmptyRows && 'EMPTYROWS=SKIP',
    settings.trimSpaces && 'LEADINGSPACES IGNORE=YES',
    `VARIABLES=${columns.map(({ name, format }) => `\n    ${name} ${formatToString(format)}`).join('')}`,
    skipped.length > 0 && `DROP=${skipped.join(' ')}`,
  ].filter(Boolean);
  const labels = kept.flatMap(({ name, label }) => (label ? [`${name} ${quoteString(label)}`] : []));
  const formats = kept.flatMap(({ name, format, display }) =>
    display && !sameFormat(display, outputFormatFor(format)) ? [`${name} (${formatToString(display)})`] : [],
  );
  return `GET DATA\n  /${subcommands.join('\n  /')}.\n${listCommand('VARIABLE LABELS', labels)}${listCommand('FORMATS', formats)}`;
}
