// What every reader and writer of data files takes and gives.
import type { Dataset } from '../data/dataset';
import type { ImportOverrides, ImportSettings } from '../syntax/import-settings';
import type { FormatSettings } from '../values/format-settings';
import { UserError } from '../values/user-error';
import type { VariableId } from '../values/variable';
import type { ByteSource } from './binary/byte-source';

export interface Messages {
  /** For something that was changed or lost. */
  readonly warn: (text: string) => void;
  /** For a choice that was made for the user. */
  readonly note: (text: string) => void;
}

export interface ReadOptions extends Messages {
  /** The id of the format to insist on. By default the file's content decides. */
  readonly format?: string;
  /** Overrides the encoding that the file declares. */
  readonly encoding?: string;
  /** The code page to assume when the file declares none and is not in UTF-8. By default it is guessed. */
  readonly fallbackEncoding?: string;
  readonly password?: string;
  /** Reads no more cases than this. With 0, only the dictionary is read. */
  readonly caseLimit?: number;
  /** Which one, in a file that holds several datasets. By default the first. */
  readonly member?: string;
  /** For delimited text and spreadsheets: what is not to be detected. */
  readonly overrides?: ImportOverrides;
  /** For a loss whose extent cannot be told, after which the rest is still offered. By default `warn`. */
  readonly error?: (text: string) => void;
  /** Called with the first cases of a long file, before the rest are read. */
  readonly onFirstBlock?: (start: DataFile) => void;
}

export interface FileFacts {
  /** The id of a format in the registry. */
  readonly format: string;
  readonly encoding: string;
  /** Whether the file declares no encoding and has text that depends on it. */
  readonly isEncodingGuessed: boolean;
  /** The encoding that the file names, even where that is not believed. */
  readonly statedEncoding?: string;
  /** The program that wrote it. */
  readonly product?: string;
  /** What that program added about itself or the data. */
  readonly productInfo?: string;
  /** As the file words it. */
  readonly created?: string;
  /** The number of cases that the file says it has. */
  readonly caseCount?: number;
  readonly compression?: string;
  readonly byteOrder?: 'little-endian' | 'big-endian';
  /** How a system file lays out its numbers. */
  readonly realFormat?: string;
  readonly isEncrypted?: boolean;
  /** Whether cases are missing from its end. */
  readonly isCutShort?: boolean;
  /** How delimited text or a spreadsheet was read. */
  readonly settings?: ImportSettings;
}

export interface DataFile {
  readonly dataset: Dataset;
  readonly facts: FileFacts;
}

export type Compression = 'none' | 'bytecode' | 'zlib';

/** For delimited text and spreadsheets. */
export interface TableOptions {
  /** Whether the first row holds headings. By default it does. */
  readonly fieldNames?: boolean;
  /** Headings to use in place of names, and whether variable labels take the place of both. */
  readonly headings?: ReadonlyMap<VariableId, string>;
  readonly headingLabels?: boolean;
  /** Whether user-missing values are left blank, and whether values are written as their labels. */
  readonly recodeMissing?: boolean;
  readonly useLabels?: boolean;
  readonly sheetName?: string;
  /** The rest are for text. */
  readonly usePrintFormats?: boolean;
  readonly formats?: FormatSettings;
  readonly decimal?: '.' | ',';
  readonly delimiter?: string;
  readonly qualifier?: string;
  /** Leaves out the apostrophe before text that a spreadsheet would run as a formula. */
  readonly keepFormulas?: boolean;
  readonly encoding?: string;
  readonly byteOrderMark?: boolean;
}

export interface WriteOptions extends Messages {
  readonly table?: TableOptions;
  /** The id of a format. By default the file's extension decides. */
  readonly format?: string;
  readonly readOnly?: boolean;
  /** These three are for system files. Version 2 has no long variable names. */
  readonly compression?: Compression;
  readonly version?: 2 | 3;
  readonly password?: string;
  /** For portable files: the decimal digits kept of numbers that are not whole. By default all. */
  readonly digits?: number;
}

/** The source is open until the reader has finished. */
export type DataReader = (source: ByteSource, options: ReadOptions) => DataFile | Promise<DataFile>;
export type DataWriter = (dataset: Dataset, path: string, options: WriteOptions) => void | Promise<void>;

/** The file is encrypted, and no password was given or the wrong one. */
export class PasswordNeeded extends UserError {
  constructor(
    file: string,
    readonly wasWrong: boolean,
  ) {
    super(wasWrong ? `The password for "${file}" is wrong.` : `"${file}" is encrypted, and needs its password.`);
  }
}

/** Names a few things and counts the rest, for messages. */
export function listSome(names: readonly string[], most = 5): string {
  const rest = names.length - most;
  return rest > 1 ? `${names.slice(0, most).join(', ')} and ${rest} more` : names.join(', ');
}
