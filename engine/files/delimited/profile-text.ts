// The detector's pass over delimited text. Plain numbers are judged on their bytes, and other fields once for each text.
import { reportProgress } from '../../data/progress';
import { UserError } from '../../values/user-error';
import { MAX_COLUMNS, type TableProfile } from '../table/detect-table';
import { AMBIGUOUS, ANY_NUMBER, ColumnProfile, READING, type CellClass } from '../table/profile';
import { FieldTable } from './field-table';
import { fieldsInStream, type DelimitedLayout } from './read-cases';
import { Splitter } from './splitter';
import type { TextFile } from './text-file';

const MAX_FIELDS_REMEMBERED = 4096;
const ROWS_BETWEEN_REPORTS = 16384;
const MAX_DIGITS = 15;
const [COMMA, MINUS, POINT, ZERO, NINE] = [44, 45, 46, 48, 57];

class ColumnScanner {
  readonly profile: ColumnProfile;
  private readonly table = new FieldTable();
  private classes: (CellClass | undefined)[] = [];

  constructor(private readonly missingWords: readonly string[] | undefined) {
    this.profile = new ColumnProfile(missingWords);
  }

  add(splitter: Splitter, bytes: Uint8Array, start: number, end: number): void {
    if (start === end || (!this.missingWords && this.addPlainNumber(bytes, start, end))) return;
    const code = this.table.add(bytes, start, end);
    if (code < this.classes.length) {
      const cells = this.classes[code];
      if (cells) cells.count++;
    } else if (
      this.classes.push(this.profile.addText(splitter.textBetween(start, end), splitter.line)) > MAX_FIELDS_REMEMBERED
    ) {
      this.table.clear();
      this.classes = [];
    }
  }

  /** Does what `addText` would, for digits with a sign and one mark, once their class has its example. */
  private addPlainNumber(bytes: Uint8Array, start: number, end: number): boolean {
    const { profile } = this;
    const wholeNumbers = profile.classes[ANY_NUMBER];
    if (wholeNumbers && end - start === 1 && bytes[start] >= ZERO && bytes[start] <= NINE) {
      wholeNumbers.count++;
      return true;
    }
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    while (at < end && bytes[at] >= ZERO && bytes[at] <= NINE) at++;
    const digits = at - first;
    if (!digits || digits > MAX_DIGITS || (bytes[first] === ZERO && (digits > 1 || first > start))) return false;
    const whole = at - start;
    const mark = at < end ? bytes[at++] : 0;
    const decimals = end - at;
    if (mark && ((mark !== POINT && mark !== COMMA) || !decimals)) return false;
    for (; at < end; at++) if (bytes[at] < ZERO || bytes[at] > NINE) return false;
    const mayBeThousands = decimals === 3 && digits <= 3 && bytes[first] !== ZERO;
    const readings = !mark
      ? ANY_NUMBER
      : mayBeThousands
        ? ANY_NUMBER | AMBIGUOUS
        : mark === POINT
          ? READING['.']
          : READING[','];
    const cells = profile.classes[readings];
    const { '.': point, ',': comma } = profile.shapes;
    const other = mark === POINT ? comma : point;
    if (!cells || (mayBeThousands && other.isBare)) return false;
    cells.count++;
    if (end - start > profile.longest) profile.longest = end - start;
    (mark === POINT ? point : comma).fit(whole, decimals);
    if (!mark || mayBeThousands) other.fit(whole + decimals, 0);
    return true;
  }
}

export function profileText(file: TextFile, layout: DelimitedLayout, missingWords?: readonly string[]): TableProfile {
  const { fieldsPerCase } = layout;
  const splitter = new Splitter(file, layout);
  const scanners: ColumnScanner[] = [];
  let [rows, emptyRows, innerEmptyRows, column] = [0, 0, 0, 0];
  splitter.skipTo(layout.firstCase);
  while (splitter.next()) {
    if (++rows % ROWS_BETWEEN_REPORTS === 0) reportProgress(splitter.window.progress());
    if (!splitter.isEmpty()) innerEmptyRows = emptyRows;
    else if (++emptyRows && layout.skipEmptyRows) continue;
    const count = fieldsInStream(splitter);
    const width = fieldsPerCase ?? count;
    if (width > MAX_COLUMNS) throw new UserError(`${file.placeOf(splitter.line)} has more than ${MAX_COLUMNS} fields.`);
    while (scanners.length < width) scanners.push(new ColumnScanner(missingWords));
    const { starts, ends } = splitter;
    const { bytes } = splitter.window;
    for (let field = 0; field < count; field++) {
      scanners[column].add(splitter, bytes, starts[field], ends[field]);
      if (++column === width) column = 0;
    }
  }
  return { columns: scanners.map(({ profile }) => profile), innerEmptyRows };
}
