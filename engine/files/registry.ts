// The formats of data files. A format's reader and writer are loaded when they are first used.
import path from 'node:path';
import type { Dataset } from '../data/dataset';
import { UserError } from '../values/user-error';
import { openFile, readRange, type ByteSource } from './binary/byte-source';
import type { DataFile, DataReader, DataWriter, ReadOptions, WriteOptions } from './data-file';
import * as signatures from './signatures';

export interface DataFormat {
  readonly id: string;
  readonly title: string;
  /** Without dots, the usual one first. */
  readonly extensions: readonly string[];
  /** Judges by the file's first bytes, and its extension in lower case. The first format to say yes reads the file. */
  readonly detect: (head: Buffer, extension: string) => boolean;
  readonly loadReader?: () => Promise<DataReader>;
  readonly loadWriter?: () => Promise<DataWriter>;
}

const headOf = (source: ByteSource): Buffer => readRange(source, 0, signatures.HEAD_BYTES);

const loadDetector = async (): Promise<DataReader> => (await import('./import')).readDetected;

/** Text has no signature, so it needs a fitting name. */
function textNamed(...extensions: string[]): DataFormat['detect'] {
  return (head, extension) => extensions.includes(extension) && signatures.isText(head);
}

export const DATA_FORMATS: readonly DataFormat[] = [
  {
    id: 'sav',
    title: 'SPSS system file',
    extensions: ['sav', 'sys'],
    detect: signatures.isSav,
    loadReader: async () => (await import('./sav/reader')).readSav,
    loadWriter: async () => (await import('./sav/writer')).writeSav,
  },
  {
    id: 'zsav',
    title: 'SPSS compressed system file',
    extensions: ['zsav'],
    detect: signatures.isZsav,
    loadReader: async () => (await import('./sav/reader')).readSav,
    loadWriter: async () => (await import('./sav/writer')).writeZsav,
  },
  {
    id: 'por',
    title: 'SPSS portable file',
    extensions: ['por'],
    detect: signatures.isPortable,
    loadReader: async () => (await import('./por/reader')).readPortable,
    loadWriter: async () => (await import('./por/writer')).writePortable,
  },
  {
    id: 'pc-plus',
    title: 'SPSS/PC+ system file',
    extensions: ['sys'],
    detect: signatures.isPcPlus,
    loadReader: async () => (await import('./pc-plus/reader')).readPcPlus,
  },
  {
    id: 'dta',
    title: 'Stata file',
    extensions: ['dta'],
    detect: signatures.isStata,
    loadReader: async () => (await import('./stata/reader')).readStata,
    loadWriter: async () => (await import('./stata/writer')).writeStata,
  },
  {
    id: 'sas7bdat',
    title: 'SAS dataset',
    extensions: ['sas7bdat'],
    detect: signatures.isSasData,
    loadReader: async () => (await import('./sas/data-reader')).readSasData,
  },
  {
    id: 'xpt',
    title: 'SAS transport file',
    extensions: ['xpt'],
    detect: signatures.isSasTransport,
    loadReader: async () => (await import('./sas/transport-reader')).readTransport,
    loadWriter: async () => (await import('./sas/transport-writer')).writeTransport,
  },
  {
    id: 'ods',
    title: 'OpenDocument spreadsheet',
    extensions: ['ods'],
    detect: signatures.isOds,
    loadReader: loadDetector,
    loadWriter: async () => (await import('./spreadsheet/write-ods')).writeOds,
  },
  {
    id: 'xlsx',
    title: 'Excel workbook',
    extensions: ['xlsx'],
    detect: signatures.isXlsx,
    loadReader: loadDetector,
    loadWriter: async () => (await import('./spreadsheet/write-xlsx')).writeXlsx,
  },
  {
    id: 'xls',
    title: 'Excel 97-2003 workbook',
    extensions: ['xls'],
    detect: signatures.isXls,
    loadReader: loadDetector,
    loadWriter: async () => (await import('./spreadsheet/write-xls')).writeXls,
  },
  {
    id: 'gnumeric',
    title: 'Gnumeric spreadsheet',
    extensions: ['gnumeric'],
    detect: signatures.isGnumeric,
    loadReader: loadDetector,
  },
  {
    id: 'tsv',
    title: 'Tab-separated text',
    extensions: ['tsv', 'tab'],
    detect: textNamed('tsv', 'tab'),
    loadReader: loadDetector,
    loadWriter: async () => (await import('./delimited/writer')).writeTsv,
  },
  {
    id: 'csv',
    title: 'Comma-separated text',
    extensions: ['csv', 'txt', 'dat'],
    detect: textNamed('csv', 'txt', 'dat', 'xls'),
    loadReader: loadDetector,
    loadWriter: async () => (await import('./delimited/writer')).writeCsv,
  },
];

function extensionOf(file: string): string {
  return path.extname(file).slice(1).toLowerCase();
}

export function formatById(id: string): DataFormat | undefined {
  return DATA_FORMATS.find((format) => format.id === id);
}

/** The format that a file of this name would be written in. */
export function formatForWriting(file: string): DataFormat | undefined {
  return DATA_FORMATS.find((format) => format.loadWriter && format.extensions.includes(extensionOf(file)));
}

function detectFormat(source: ByteSource): DataFormat | undefined {
  const head = headOf(source);
  return DATA_FORMATS.find((format) => format.loadReader && format.detect(head, extensionOf(source.path)));
}

function chooseFormat(source: ByteSource, wantedId: string | undefined): DataFormat {
  if (!source.size) throw new UserError(`"${source.path}" is empty.`);
  const found = detectFormat(source);
  const wanted = wantedId === undefined ? undefined : formatById(wantedId);
  if (wanted && wanted !== found && !wanted.detect(headOf(source), wanted.extensions[0])) {
    const actual = found ? ` Its format is: ${found.title}.` : '';
    throw new UserError(`"${source.path}" is not in the format that was asked for (${wanted.title}).${actual}`);
  }
  const format = wanted ?? found;
  if (format) return format;
  const claimed = DATA_FORMATS.find(({ extensions }) => extensions.includes(extensionOf(source.path)));
  const hint = claimed ? ` It is named like one (${claimed.title}), but does not begin like one.` : '';
  throw new UserError(`"${source.path}" is not a data file of a kind that Ogive reads.${hint}`);
}

/** Reads a file of any format. Throws `PasswordNeeded` for an encrypted file, and `UserError` for any other fault. */
export async function readDataFile(file: string, options: ReadOptions): Promise<DataFile> {
  const opened = openFile(file);
  try {
    const isEncrypted = signatures.isEncrypted(headOf(opened));
    const source = isEncrypted ? (await import('./encryption')).decryptedSource(opened, options.password) : opened;
    const format = chooseFormat(source, options.format);
    if (!format.loadReader) throw new UserError(`Ogive does not read this format: ${format.title}.`);
    const read = await format.loadReader();
    const { dataset, facts } = await read(source, options);
    return { dataset, facts: { ...facts, isEncrypted } };
  } finally {
    opened.close();
  }
}

/** Writes a file whole or not at all: a failure leaves any earlier file of that name as it was. */
export async function writeDataFile(dataset: Dataset, file: string, options: WriteOptions): Promise<void> {
  const format = options.format === undefined ? formatForWriting(file) : formatById(options.format);
  if (!format?.loadWriter) {
    const known = DATA_FORMATS.filter(({ loadWriter }) => loadWriter).map(({ extensions }) => `.${extensions[0]}`);
    throw new UserError(`Cannot write "${file}" in that format. Ogive writes ${known.join(', ')}.`);
  }
  const write = await format.loadWriter();
  await write(dataset, file, options);
}
