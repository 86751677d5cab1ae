// Writes CSV and tab-separated text.
import type { Dataset } from '../../data/dataset';
import { canEncode, encodeText } from '../../values/encoding';
import { DEFAULT_FORMAT_SETTINGS } from '../../values/format-settings';
import { displayValue } from '../../values/format-value';
import { UserError } from '../../values/user-error';
import type { Variable } from '../../values/variable';
import { timeKindOf } from '../binary/foreign-values';
import type { Losses } from '../binary/losses';
import { writeBinaryFile } from '../binary/write-file';
import { listSome, type TableOptions, type WriteOptions } from '../data-file';
import { clockText, isCalendarDate, splitDate, twoDigits } from '../table/date-text';
import { exportedValue, exportsAsIs, headingsOf, rowPieces, type ColumnWriter } from '../table/row-writer';
import '../text/code-pages';

/** What spreadsheet programs run as a formula, unless it is merely a signed number. */
const FORMULA = /^(?![-+][\d.,]*$)(?:[\t\r]|\s*[-+=@])./s;

/** The shortest text that reads back as the number, with an exponent where C's %g would use one. */
function plainNumber(value: number): string {
  const magnitude = Math.abs(value);
  if (!magnitude || (magnitude >= 1e-4 && magnitude < 1e17)) return `${value}`;
  return value.toExponential().replace(/e([-+])(\d)$/, 'e$10$2');
}

function plainDate(value: number, hasClock: boolean): string {
  const { year, month, day, seconds } = splitDate(value);
  const date = `${twoDigits(month)}/${twoDigits(day)}/${year}`;
  return hasClock || seconds ? `${date} ${clockText(seconds)}` : date;
}

class TextLayout {
  /** The variables in which some text was guarded. */
  readonly guarded = new Set<string>();
  private readonly decimal: '.' | ',';
  private readonly delimiter: string;
  private readonly quote: string;

  constructor(
    private readonly dataset: Dataset,
    private readonly options: TableOptions,
    private readonly losses: Losses,
  ) {
    this.decimal = options.decimal ?? options.formats?.decimal ?? '.';
    this.delimiter = options.delimiter ?? (this.decimal === '.' ? ',' : ';');
    this.quote = options.qualifier ?? '"';
    if (this.delimiter === this.quote) throw new UserError('The delimiter and the qualifier must differ.');
  }

  header(): string {
    const fields = headingsOf(this.dataset, this.options).map((heading) =>
      this.field(this.guard(heading, 'the headings')),
    );
    return `${fields.join(this.delimiter)}\n`;
  }

  column(variable: Variable, isLast: boolean): ColumnWriter {
    const { options, decimal, delimiter } = this;
    const after = isLast ? '\n' : delimiter;
    const needsNoQuotes =
      /^[\t -,/:-~]+$/.test(delimiter) && delimiter !== decimal && !`0123456789-${decimal}`.includes(this.quote);
    const isPlain =
      needsNoQuotes && exportsAsIs(variable, options) && !options.usePrintFormats && !timeKindOf(variable);
    return {
      cell: (stored) => {
        const value = exportedValue(variable, stored, options);
        const text = typeof value === 'string' ? this.guard(value, variable.name) : this.number(variable, value);
        return this.field(text) + after;
      },
      plain: isPlain ? { before: '', after, decimal } : undefined,
    };
  }

  private number(variable: Variable, value: number): string {
    if (value !== value) return ' ';
    const { usePrintFormats, formats = DEFAULT_FORMAT_SETTINGS } = this.options;
    const shown = usePrintFormats
      ? displayValue(value, variable.print, { ...formats, decimal: this.decimal }).trim()
      : '*';
    if (!shown.startsWith('*')) return shown;
    const kind = timeKindOf(variable);
    const isDate = kind && isCalendarDate(value);
    const text =
      kind === 'duration' && Math.abs(value) < 1e15
        ? clockText(value)
        : isDate
          ? plainDate(value, kind === 'moment')
          : plainNumber(value);
    return this.decimal === '.' ? text : text.replace('.', ',');
  }

  private guard(text: string, place: string): string {
    const { encoding, keepFormulas } = this.options;
    if (encoding && !canEncode(text, encoding))
      this.losses.add(`Characters that ${encoding} lacks became question marks`, place);
    if (keepFormulas || !FORMULA.test(text)) return text;
    this.guarded.add(place);
    return `'${text}`;
  }

  private field(text: string): string {
    const { quote } = this;
    const needsQuotes = text.includes(this.delimiter) || text.includes(quote) || /[\n\r]/.test(text);
    return needsQuotes ? quote + text.replaceAll(quote, quote + quote) + quote : text;
  }
}

export function writeCsv(dataset: Dataset, path: string, options: WriteOptions): void {
  const { table = {} } = options;
  const {
    fieldNames = true,
    encoding = 'UTF-8',
    byteOrderMark = encoding.startsWith('UTF-') && encoding !== 'UTF-8',
  } = table;
  const { variables } = dataset.dictionary;
  let guarded: string[] = [];
  writeBinaryFile(dataset, path, options, (file, losses) => {
    const layout = new TextLayout(dataset, table, losses);
    const write = (piece: string | Buffer): void =>
      file.write(encoding === 'UTF-8' ? piece : encodeText(piece.toString(), encoding));
    if (byteOrderMark && encoding.startsWith('UTF-')) write('\ufeff');
    if (fieldNames) write(layout.header());
    const writers = variables.map((variable, i) => layout.column(variable, i === variables.length - 1));
    for (const piece of rowPieces(dataset, writers)) write(piece);
    guarded = [...layout.guarded];
  });
  if (!guarded.length) return;
  options.note(
    `Text that a spreadsheet would run as a formula was written with an apostrophe before it, in ${listSome(guarded)}. SAVE TRANSLATE /TEXTOPTIONS FORMULAS=KEEP writes it as it is.`,
  );
}

export function writeTsv(dataset: Dataset, path: string, options: WriteOptions): void {
  writeCsv(dataset, path, { ...options, table: { delimiter: '\t', ...options.table } });
}
