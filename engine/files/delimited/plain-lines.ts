// The fast path: a kernel reads lines up to the first with anything unusual in it, which the splitter then reads.
import { DELIMITER } from '../../kernels/codes';
import type { CellMatrix } from '../binary/cell-matrix';
import type { Splitter } from './splitter';

/** A window with longer lines than fit in this is left to the splitter. */
const WINDOW_BYTES = 1 << 20;
/** The kernel stops when it has listed so many fields that are not plain numbers. */
const LISTED_FIELDS = 4096;
const FIELD_WORDS = 4;
/** The words of the kernel's state. */
const [POSITION, LIST_END] = [0, 1];

export interface PlainLayout {
  readonly delimiter: number;
  readonly decimalMark: number;
  /** For each column, 1 if digits with a sign and a decimal mark mean just that. */
  readonly isPlain: Uint8Array;
  readonly blank: number;
}

/** Takes a field of the splitter's window that the kernel left alone. */
export type FieldReader = (line: number, column: number, row: number, start: number, end: number) => void;

/** The one byte between fields, if the dialect is as simple as that. */
export function plainDelimiter({ kinds, dialect }: Splitter, decimal: string): number | undefined {
  const { delimiters, trimSpaces } = dialect;
  const isSimple = delimiters.length === 1 && !trimSpaces && !`0123456789-${decimal}`.includes(delimiters);
  return isSimple && kinds[delimiters.charCodeAt(0)] === DELIMITER ? delimiters.charCodeAt(0) : undefined;
}

const listBytes = (columns: number): number => (LISTED_FIELDS + columns) * FIELD_WORDS * 4;

export class PlainLines {
  private readonly text: number;
  private readonly list: number;
  private readonly kinds: number;
  private readonly isPlain: number;
  private readonly state: Int32Array;
  private copiedEdition = -1;

  /** What it reserves in the matrix's memory. */
  static bytesNeeded(columns: number): number {
    return WINDOW_BYTES + listBytes(columns) + columns;
  }

  constructor(
    private readonly splitter: Splitter,
    private readonly matrix: CellMatrix,
    private readonly layout: PlainLayout,
    private readonly readField: FieldReader,
  ) {
    const { memory, columns } = matrix;
    this.text = memory.reserve(WINDOW_BYTES);
    this.list = memory.reserve(listBytes(columns));
    this.kinds = memory.putBytes(splitter.kinds);
    this.isPlain = memory.putBytes(layout.isPlain);
    this.state = memory.wordsAt(memory.reserve(8), 2);
  }

  /** Reads lines of the window into the rows from `row` up to `lastRow`, and returns the row that it stopped at. */
  read(row: number, lastRow: number): number {
    const { splitter, text, list, state, kinds, isPlain } = this;
    const { window } = splitter;
    const { memory, columns, stride, codesAddress, literalsAddress } = this.matrix;
    const { delimiter, decimalMark, blank } = this.layout;
    if (window.limit > WINDOW_BYTES) return row;
    if (this.copiedEdition !== window.edition) {
      memory.bytes.set(window.bytes.subarray(0, window.limit), text);
      memory.bytes[text + window.limit] = 0;
      this.copiedEdition = window.edition;
    }
    const listLimit = list + LISTED_FIELDS * FIELD_WORDS * 4;
    state[POSITION] = text + window.position;
    do {
      state[LIST_END] = list;
      // prettier-ignore
      const next = memory.run.readPlainLines(
        state.byteOffset, text + window.limit, listLimit, row, lastRow, kinds, isPlain, columns,
        delimiter, decimalMark, blank, stride, codesAddress, literalsAddress,
      );
      this.readListed(splitter.nextLine - row);
      splitter.passLines(next - row, state[POSITION] - text);
      row = next;
    } while (state[LIST_END] >= listLimit);
    return row;
  }

  private readListed(lineOfFirstRow: number): void {
    const { text, readField } = this;
    const { words } = this.matrix.memory;
    for (let at = this.list / 4, end = this.state[LIST_END] / 4; at < end; at += FIELD_WORDS) {
      readField(lineOfFirstRow + words[at], words[at + 1], words[at], words[at + 2] - text, words[at + 3] - text);
    }
  }
}
