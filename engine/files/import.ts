// Delimited text and spreadsheets behind one interface, for the import assistant and for opening such a file outright.
import path from 'node:path';
import type { Dataset } from '../data/dataset';
import type {
  ImportNote,
  ImportOverrides,
  ImportPreview,
  ImportSettings,
  SheetSettings,
  SheetType,
  TextSettings,
} from '../syntax/import-settings';
import { DEFAULT_FORMAT_SETTINGS, type FormatSettings } from '../values/format-settings';
import { UserError } from '../values/user-error';
import { openFile, readRange, type ByteSource } from './binary/byte-source';
import { listSome, type DataFile, type ReadOptions } from './data-file';
import { detectText, sampleRows } from './delimited/detect-text';
import { readDelimitedCases } from './delimited/read-cases';
import { TextFile } from './delimited/text-file';
import { HEAD_BYTES, isText } from './signatures';
import type { SheetInfo } from './spreadsheet/sheet';
import { SheetTable } from './spreadsheet/sheet-table';
import { listSheets, readLikeliestSheet, readSheet, sheetTypeOf, type ChosenSheet } from './spreadsheet/workbook';
import { dictionaryOf, withoutSkipped } from './table/cell-reader';
import { detectTable } from './table/detect-table';
import { parseEncodingRequest } from './text/detect-encoding';

export interface Detection {
  readonly settings: ImportSettings;
  readonly notes: readonly ImportNote[];
  readonly isEncodingGuessed: boolean;
}

type Reading = Pick<ReadOptions, 'warn' | 'caseLimit'> & { readonly onFirstBlock?: (start: Dataset) => void };

const FORMAT_IDS = { TXT: 'csv', ODS: 'ods', XLSX: 'xlsx', XLS: 'xls', GNM: 'gnumeric' };

/** Methods give plain data, apart from `read`, and throw `UserError`. The sheet last used stays in memory. */
export class Importer {
  readonly type: 'TXT' | SheetType;
  private chosen?: ChosenSheet;

  /** `formats` supplies SET EPOCH and SET BLANKS. */
  constructor(
    private readonly source: ByteSource & { close?(): void },
    private readonly formats: FormatSettings = DEFAULT_FORMAT_SETTINGS,
  ) {
    const type = sheetTypeOf(source, path.extname(source.path).slice(1).toLowerCase());
    if (!source.size) throw new UserError(`"${source.path}" is empty.`);
    if (!type && !isText(readRange(source, 0, HEAD_BYTES)))
      throw new UserError(`"${source.path}" is neither text nor a spreadsheet.`);
    this.type = type ?? 'TXT';
  }

  /** The caller closes it. */
  static open(file: string, formats?: FormatSettings): Importer {
    const source = openFile(file);
    try {
      return new Importer(source, formats);
    } catch (error) {
      source.close();
      throw error;
    }
  }

  close(): void {
    this.source.close?.();
  }

  /** None for text. */
  async sheets(): Promise<readonly SheetInfo[]> {
    return this.type === 'TXT' ? [] : (this.chosen?.sheets ?? listSheets(this.source, this.type));
  }

  /** Looks at every cell of the file. */
  async detect(overrides: ImportOverrides = {}): Promise<Detection> {
    const { type, source, formats } = this;
    if (type === 'TXT') {
      const text = this.text(overrides.encoding);
      return { ...detectText(text, overrides, formats), isEncodingGuessed: text.isEncodingGuessed };
    }
    const { sheet, sheets, number } = await this.sheet(type, overrides.sheet);
    const table = new SheetTable(sheet, overrides);
    const { notes, ...findings } = detectTable(table, overrides, { formats, rowWord: 'row' });
    const { range, skipHidden = false, trimSpaces = false } = overrides;
    const settings = { type, file: source.path, sheet: number, range, skipHidden, trimSpaces, ...findings };
    const others = listSome(sheets.filter((_, i) => i + 1 !== number).map(({ name }) => `"${name}"`));
    const choice = `The sheet "${sheet.name}" was read. The import assistant and GET DATA /SHEET can read the others: ${others}.`;
    const choices: ImportNote[] = others && overrides.sheet === undefined ? [{ topic: 'layout', text: choice }] : [];
    return { settings, notes: [...choices, ...notes, ...table.notes()], isEncodingGuessed: false };
  }

  async preview(settings: ImportSettings, caseLimit = 100): Promise<ImportPreview> {
    const warnings: string[] = [];
    const dataset = await this.readAllColumns(settings, { caseLimit, warn: (text) => warnings.push(text) });
    const { variables } = dataset.dictionary;
    const columns = variables.map((variable) => dataset.values(variable));
    const rows =
      settings.type === 'TXT'
        ? sampleRows(this.text(settings.encoding), settings)
        : (await this.table(settings)).sample(1);
    return {
      cells: rows.map(({ number, cells }) => ({ number, cells })),
      variables,
      cases: Array.from({ length: dataset.caseCount }, (_, row) => columns.map((values) => values[row])),
      warnings,
    };
  }

  /** The dataset that `importSyntax(settings)` gives. */
  async read(settings: ImportSettings, reading: Reading): Promise<Dataset> {
    const { onFirstBlock } = reading;
    const early = onFirstBlock && ((start: Dataset): void => onFirstBlock(withoutSkipped(start, settings.columns)));
    return withoutSkipped(await this.readAllColumns(settings, { ...reading, onFirstBlock: early }), settings.columns);
  }

  /** The name is as ENCODING takes it. */
  private text(encoding?: TextSettings['encoding']): TextFile {
    return new TextFile(this.source, parseEncodingRequest(encoding));
  }

  async sheet(type: SheetType, wanted?: number | string): Promise<ChosenSheet> {
    if (this.chosen && this.chosen.number === wanted) return this.chosen;
    return (this.chosen = await (wanted === undefined
      ? readLikeliestSheet(this.source, type)
      : readSheet(this.source, type, wanted)));
  }

  private async table(settings: SheetSettings): Promise<SheetTable> {
    return new SheetTable((await this.sheet(settings.type, settings.sheet)).sheet, settings);
  }

  private async readAllColumns(settings: ImportSettings, reading: Reading): Promise<Dataset> {
    const options = { ...reading, formats: { ...this.formats, decimal: settings.decimal } };
    if (settings.type !== 'TXT') return (await this.table(settings)).read({ ...settings, ...options });
    return readDelimitedCases(this.text(settings.encoding), dictionaryOf(settings.columns), {
      ...settings,
      ...options,
    });
  }
}

/** Reads a file with the settings that are detected for it. `member` names a sheet. */
export async function readDetected(source: ByteSource, options: ReadOptions): Promise<DataFile> {
  const importer = new Importer(source);
  const { type } = importer;
  const { member, fallbackEncoding, warn, caseLimit, onFirstBlock } = options;
  const sheet = type === 'TXT' || member === undefined ? undefined : (await importer.sheet(type, member)).number;
  const encoding = options.encoding ?? (fallbackEncoding && `Auto,${fallbackEncoding}`);
  const { settings, notes, isEncodingGuessed } = await importer.detect({ encoding, sheet, ...options.overrides });
  for (const { text } of notes) options.note(text);
  const facts = {
    format: FORMAT_IDS[type],
    encoding: settings.type === 'TXT' ? settings.encoding : 'UTF-8',
    isEncodingGuessed,
    settings,
  };
  const early = onFirstBlock && ((dataset: Dataset): void => onFirstBlock({ dataset, facts }));
  return { dataset: await importer.read(settings, { warn, caseLimit, onFirstBlock: early }), facts };
}
