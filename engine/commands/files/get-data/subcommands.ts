// What GET DATA takes, and which of it goes with each type of source.
import type { Subcommands } from '../../../syntax/subcommands';
import { SELECTION_SUBCOMMANDS } from '../variable-selection';

export const SUBCOMMANDS = {
  TYPE: {
    keywords: ['TXT', 'XLSX', 'XLSM', 'XLS', 'ODS', 'GNM', 'PSQL'],
    summary: 'The kind of source. It comes first.',
  },
  FILE: { usage: "'file' | handle | INLINE", summary: 'The file to read.' },
  ENCODING: { usage: "'encoding'", summary: 'The encoding of a text file. By default it is detected.' },
  ARRANGEMENT: { keywords: ['DELIMITED', 'FIXED'], summary: 'Whether fields are separated or stand in fixed columns.' },
  DELIMITERS: { usage: "'characters'", summary: 'The characters between fields. Begin with \\t for a tab.' },
  QUALIFIER: { usage: "'characters'", summary: 'The quotes that may enclose a field.' },
  ESCAPE: { summary: 'A doubled quote in a quoted field is one quote. That is always so.' },
  DELCASE: {
    usage: 'LINE | VARIABLES n',
    keywords: ['LINE', 'VARIABLES'],
    summary: 'What makes a case: a line, or n fields.',
  },
  FIXCASE: { usage: 'n', summary: 'The number of lines in each case of fixed columns.' },
  FIRSTCASE: { usage: 'n', summary: 'The line or row of the first case.' },
  IMPORTCASES: {
    usage: 'ALL | FIRST n | PERCENT n',
    keywords: ['ALL', 'FIRST', 'PERCENT'],
    summary: 'Reads only the first cases, or a random share.',
  },
  SHEET: {
    usage: "INDEX n | NAME 'name'",
    keywords: ['INDEX', 'NAME'],
    summary: 'The sheet to read. By default the first.',
  },
  CELLRANGE: { usage: "FULL | RANGE 'B2:F40'", keywords: ['FULL', 'RANGE'], summary: 'The cells to read.' },
  READNAMES: { keywords: ['ON', 'OFF'], summary: 'Whether the first row holds the names. By default it does.' },
  ASSUMEDSTRWIDTH: { usage: 'n', summary: 'The least width of strings. Longer text widens them.' },
  HIDDEN: {
    usage: 'IGNORE={YES | NO}',
    summary: 'Whether hidden rows and columns are left out. By default they are read.',
  },
  LEADINGSPACES: { usage: 'IGNORE={YES | NO}', summary: 'Whether spaces before a text are dropped.' },
  TRAILINGSPACES: { usage: 'IGNORE={YES | NO}', summary: 'Either gives the same: strings never keep trailing spaces.' },
  MULTIPLESPACES: {
    usage: 'IGNORE={YES | NO}',
    summary: 'Whether a run of spaces is one delimiter. By default it is.',
  },
  DATATYPEMIN: {
    usage: 'PERCENTAGE=n',
    summary: 'The share of cells that must be numbers or dates for AUTO to say so. By default all.',
  },
  DECIMAL: { keywords: ['DOT', 'COMMA'], summary: "The file's decimal mark." },
  DATEORDER: { keywords: ['DMY', 'MDY', 'YMD'], summary: 'How AUTO reads dates that fit more than one order.' },
  MISSING: { usage: "'word' ...", summary: 'The words that stand for a missing number or date.' },
  EMPTYROWS: { keywords: ['KEEP', 'SKIP'], summary: 'Whether an empty line or row is a case. By default it is.' },
  CONNECT: { usage: "'host=... dbname=... user=...'", summary: 'The PostgreSQL server, as keywords or a URL.' },
  SQL: { usage: "'query'", summary: 'The query whose rows become the cases.' },
  UNENCRYPTED: { summary: 'Allows a connection without TLS.' },
  BSIZE: { usage: 'n', summary: 'The number of rows fetched at a time.' },
  VARIABLES: {
    usage: 'name [start-end] {format | AUTO} ...',
    summary: 'The variables, in the order of their fields or columns.',
  },
  ...SELECTION_SUBCOMMANDS,
} as const satisfies Subcommands;

export type SubcommandName = keyof typeof SUBCOMMANDS;
export type SourceType = (typeof SUBCOMMANDS.TYPE.keywords)[number];
export type SourceKind = 'delimited text' | 'fixed columns' | 'a spreadsheet' | 'a database';

const ANY = ['DROP', 'KEEP', 'RENAME', 'MAP'] as const;
const FILES = [...ANY, 'FILE', 'FIRSTCASE', 'IMPORTCASES', 'VARIABLES', 'DECIMAL', 'DATEORDER', 'DATATYPEMIN'] as const;
const CELLS = ['LEADINGSPACES', 'TRAILINGSPACES', 'MISSING', 'EMPTYROWS'] as const;

export const APPLICABLE: Readonly<Record<SourceKind, readonly SubcommandName[]>> = {
  'delimited text': [
    ...FILES,
    ...CELLS,
    'ENCODING',
    'ARRANGEMENT',
    'DELIMITERS',
    'QUALIFIER',
    'ESCAPE',
    'DELCASE',
    'MULTIPLESPACES',
  ],
  'fixed columns': [...FILES, 'ENCODING', 'ARRANGEMENT', 'FIXCASE'],
  'a spreadsheet': [...FILES, ...CELLS, 'SHEET', 'CELLRANGE', 'READNAMES', 'ASSUMEDSTRWIDTH', 'HIDDEN'],
  'a database': [...ANY, 'CONNECT', 'SQL', 'UNENCRYPTED', 'BSIZE', 'ASSUMEDSTRWIDTH'],
};
