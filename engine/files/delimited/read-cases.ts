// Reads the cases of delimited text whose layout and formats are known.
import { Dataset } from '../../data/dataset';
import { DatasetBuilder } from '../../data/dataset-builder';
import type { Dictionary } from '../../data/dictionary';
import { format, isStringFormat, type FormatType } from '../../values/format';
import { parseNumberFromBytes } from '../../values/parse-number';
import { CellMatrix } from '../binary/cell-matrix';
import { cellReader, type CellOptions, type ColumnPlan } from '../table/cell-reader';
import { Faults, quoteCell } from '../table/faults';
import { Block } from './block';
import { plainDelimiter, PlainLines } from './plain-lines';
import { Splitter, type Dialect } from './splitter';
import type { TextFile } from './text-file';

export interface DelimitedLayout extends Dialect {
  readonly firstCase: number;
  readonly skipEmptyRows: boolean;
  /** Where cases pay no heed to lines: the number of fields in each. */
  readonly fieldsPerCase?: number;
}

export interface DelimitedPlan extends DelimitedLayout, CellOptions {
  readonly columns: readonly ColumnPlan[];
  readonly caseLimit?: number;
  readonly warn: (text: string) => void;
  readonly onFirstBlock?: (start: Dataset) => void;
}

const PLAIN_TYPES: readonly FormatType[] = ['F', 'COMMA', 'DOLLAR', 'PCT', 'E'];

/** How many of a record's fields count where cases run across lines. A delimiter at the end of a line adds none. */
export function fieldsInStream({ count, endsWithDelimiter }: Splitter): number {
  return endsWithDelimiter ? count - 1 : count;
}

class CaseReader {
  private readonly faults: Faults;
  private readonly splitter: Splitter;
  private readonly builder: DatasetBuilder;
  private readonly block: Block;
  private readonly isPlain: Uint8Array;
  private readonly plainLines?: PlainLines;
  private row = 0;
  /** Where cases run across lines: the next field of the current record. */
  private field = Infinity;

  constructor(
    private readonly file: TextFile,
    dictionary: Dictionary,
    private readonly plan: DelimitedPlan,
  ) {
    const { columns, formats, missingWords } = plan;
    this.faults = new Faults(plan.warn, (line) => file.placeOf(line));
    this.splitter = new Splitter(file, plan, this.faults);
    this.builder = new DatasetBuilder(dictionary);
    this.builder.progress = () => this.splitter.window.progress();
    const options = { formats, missingWords, countsCharacters: file.encoding !== 'UTF-8' };
    const readers = columns.map((column) => cellReader(column, options));
    const isString = columns.map((column) => isStringFormat(column.format));
    const matrix = new CellMatrix(columns.length, Infinity, () => PlainLines.bytesNeeded(columns.length));
    this.block = new Block(matrix, readers, isString, this.splitter);
    const hasNumericWords = missingWords.some((word) => /^[-+]?[\d.,]*\d[\d.,]*$/.test(word));
    this.isPlain = Uint8Array.from(columns, (column) =>
      Number(!hasNumericWords && PLAIN_TYPES.includes(column.format.type)),
    );
    const delimiter = plan.fieldsPerCase ? undefined : plainDelimiter(this.splitter, formats.decimal);
    if (delimiter !== undefined) {
      const [decimalMark, blank] = [formats.decimal.charCodeAt(0), formats.blanks ?? NaN];
      const layout = { delimiter, decimalMark, isPlain: this.isPlain, blank };
      this.plainLines = new PlainLines(this.splitter, matrix, layout, this.storeField.bind(this));
    }
  }

  read(): Dataset {
    const { builder, block, plan } = this;
    this.splitter.skipTo(plan.firstCase);
    for (let left = plan.caseLimit ?? Infinity, isFull = true; isFull && left > 0; left -= this.row) {
      isFull = this.fill(Math.min(left, block.matrix.rows));
      if (this.row) builder.addBlock(this.row, block.take(this.row));
      if (isFull && builder.caseCount === block.matrix.rows) plan.onFirstBlock?.(this.snapshot());
    }
    this.faults.finish();
    if (block.hasInvalidText) {
      plan.warn(
        `Some text in ${this.file.title} is not valid ${this.file.encoding}. Name its true encoding with ENCODING, such as 'windows-1252'.`,
      );
    }
    return this.withWidenedStrings(builder.finish());
  }

  /** The builder goes on adding to its lists, so an early dataset gets copies of them. */
  private snapshot(): Dataset {
    const { dictionary, blockLengths, columns } = this.builder.finish();
    const firstChunks = new Map([...columns].map(([id, column]) => [id, column.slice(0, 1)]));
    return new Dataset(dictionary, blockLengths.slice(0, 1), firstChunks);
  }

  /** False if the file ends first. */
  private fill(rows: number): boolean {
    const { splitter, plainLines, plan } = this;
    for (this.row = 0; this.row < rows;) {
      if (plan.fieldsPerCase) {
        if (!this.readAcrossLines(plan.fieldsPerCase)) return false;
        continue;
      }
      if (plainLines) this.row = plainLines.read(this.row, rows);
      if (this.row === rows) break;
      if (!splitter.next()) return false;
      if (!plan.skipEmptyRows || !splitter.isEmpty()) this.storeRecord();
    }
    return true;
  }

  private store(column: number, field: number): void {
    const { splitter, block, row } = this;
    const start = splitter.starts[field];
    const end = splitter.ends[field];
    const decimalMark = this.plan.formats.decimal.charCodeAt(0);
    const value = this.isPlain[column] ? parseNumberFromBytes(splitter.window.bytes, start, end, decimalMark) : NaN;
    if (value === value) block.putNumber(column, row, value);
    else this.storeField(splitter.line, column, row, start, end);
  }

  private storeField(line: number, column: number, row: number, start: number, end: number): void {
    const fault = this.block.putField(column, row, start, end);
    if (fault && !this.plan.columns[column].skip) this.faults.add(line, fault.kind, fault.message);
  }

  private storeRecord(): void {
    const { splitter, faults } = this;
    const { columns } = this.plan;
    const { count, line } = splitter;
    for (let column = 0; column < columns.length; column++) {
      if (column < count) this.store(column, column);
      else this.block.putMissing(column, this.row);
    }
    this.row++;
    if (count < columns.length) {
      const message = splitter.isEmpty()
        ? 'The line is empty, so its case is all missing. /EMPTYROWS=SKIP leaves such lines out.'
        : `It has ${count} of the ${columns.length} fields, so those from ${columns[count].name} on are missing.`;
      faults.add(line, 'lines with too few fields', message);
    }
    for (let field = columns.length; field < count; field++) {
      const text = splitter.text(field);
      if (!text.trim()) continue;
      const message = `It has more fields than the ${columns.length} variables, so those from ${quoteCell(text)} on are left out.`;
      return faults.add(line, 'lines with too many fields', message);
    }
  }

  private readAcrossLines(fieldsPerCase: number): boolean {
    const { splitter } = this;
    for (let column = 0; column < fieldsPerCase; column++) {
      while (this.field >= fieldsInStream(splitter)) {
        if (!splitter.next()) {
          const message = `The data end before the last case has a value for ${this.plan.columns[column].name}, so that case is left out.`;
          if (column) this.faults.add(splitter.line, 'unfinished cases', message);
          return false;
        }
        this.field = this.plan.skipEmptyRows && splitter.isEmpty() ? Infinity : 0;
      }
      this.store(column, this.field++);
    }
    this.row++;
    return true;
  }

  /** Text that fitted its width in the file's encoding may take more bytes in UTF-8. */
  private withWidenedStrings(dataset: Dataset): Dataset {
    if (this.file.encoding === 'UTF-8') return dataset;
    const widened = dataset.dictionary.variables.flatMap((variable, i) => {
      const width = this.block.longest[i];
      return width > variable.width
        ? [{ ...variable, width, print: format('A', width), write: format('A', width) }]
        : [];
    });
    return widened.length ? dataset.withDictionary(dataset.dictionary.update(widened)) : dataset;
  }
}

/** The dictionary has a variable for each of the plan's columns. */
export function readDelimitedCases(file: TextFile, dictionary: Dictionary, plan: DelimitedPlan): Dataset {
  return new CaseReader(file, dictionary, plan).read();
}
