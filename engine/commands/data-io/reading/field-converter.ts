// Turns the bytes of one field into a variable's value, and warns of those that are not valid.
import type { Dictionary } from '../../../data/dictionary';
import { decodeText, fitString } from '../../../values/encoding';
import type { Format, FormatType } from '../../../values/format';
import type { FormatSettings } from '../../../values/format-settings';
import { formatFamily } from '../../../values/format-spec';
import { isParseFault, parseNumberFromBytes, parseValueFromBytes } from '../../../values/parse-value';
import type { Value } from '../../../values/value';
import { blankValue, type Variable } from '../../../values/variable';
import type { DataReader } from './data-reader';

export interface Field {
  readonly variable: Variable;
  readonly format: Format;
}

/** Where a case goes: field `i` is stored at `numbers[i][row]` or `strings[i][row]`. A `DatasetBuilder` is one. */
export interface CaseBuffers {
  readonly numbers: readonly Float64Array[];
  readonly strings: readonly string[][];
  readonly row: number;
}

/** Reads one case into the buffers, or returns false at the end of the file. */
export type CaseParser = () => boolean;

/** The formats in which plain digits with a sign and a decimal mark mean just that. */
const PLAIN_TYPES: readonly FormatType[] = ['F', 'COMMA', 'DOLLAR', 'PCT', 'E'];
const MAX_TEXT_QUOTED = 40;
const SPACE = 32;

export class FieldConverter {
  private readonly fields: readonly Field[];
  private readonly settings: FormatSettings;
  private readonly decimalByte: number;
  /** For each field, the implied decimals of a plain number, or -1 if it is of another kind. */
  private readonly plainDecimals: Int8Array;

  /** The dictionary gives the strings' widths and encoding. Decimals are implied in fixed columns only. */
  constructor(
    fields: readonly Field[],
    private readonly reader: DataReader,
    private readonly target: CaseBuffers,
    private readonly options: { readonly dictionary: Dictionary; readonly isFixed: boolean },
  ) {
    this.fields = fields.map(({ variable, format }) => ({ variable: options.dictionary.byId(variable.id)!, format }));
    this.settings = reader.session.settings.formats;
    this.decimalByte = this.settings.decimal.charCodeAt(0);
    this.plainDecimals = Int8Array.from(fields, ({ format }) =>
      !PLAIN_TYPES.includes(format.type) ? -1 : options.isFixed ? format.decimals : 0,
    );
  }

  /** Stores a field from part of the current record. */
  store(index: number, from: number, to: number): void {
    const { reader, target } = this;
    const decimals = this.plainDecimals[index];
    if (decimals >= 0 && reader.isAscii) {
      const value = parseNumberFromBytes(reader.bytes, from, to, this.decimalByte, decimals);
      if (value === value) {
        target.numbers[index][target.row] = value;
        return;
      }
    }
    this.storeBytes(index, reader.bytes, from, to);
  }

  /** Stores a field from any bytes, such as a copy without its quotes. */
  storeBytes(index: number, bytes: Uint8Array, from: number, to: number): void {
    const field = this.fields[index];
    if (this.reader.isAscii && formatFamily(field.format.type) !== 'binary')
      while (to > from && bytes[to - 1] === SPACE) to--;
    if (field.format.type === 'A') this.put(index, this.string(field.variable, bytes, from, to));
    else if (to <= from) this.put(index, field.variable.width ? '' : (this.settings.blanks ?? NaN));
    else this.put(index, this.parse(field, bytes, from, to));
  }

  storeMissing(index: number): void {
    this.put(index, blankValue(this.fields[index].variable));
  }

  private put(index: number, value: Value): void {
    const { numbers, strings, row } = this.target;
    if (typeof value === 'string') strings[index][row] = value;
    else numbers[index][row] = value;
  }

  private string({ name, width }: Variable, bytes: Uint8Array, from: number, to: number): string {
    const { reader, options } = this;
    const text = decodeText(bytes, reader.encoding, from, to);
    const value = fitString(text, width, options.dictionary.encoding);
    if (value.length < text.length && text.slice(value.length).trim() && reader.isFirst(`cut ${name}`)) {
      const message = `"${shortened(text.trimEnd())}" is too long for ${name}, which holds ${width} byte${width === 1 ? '' : 's'}, so it was cut short.`;
      reader.warn('variables with strings cut short', `${message} Others may be too. Give ${name} a wider format.`);
    }
    if (
      options.isFixed &&
      text.length < to - from &&
      !reader.records.isRecoded &&
      reader.encoding === 'UTF-8' &&
      reader.isFirst('bytes')
    ) {
      const message = `Columns count bytes, and "${shortened(text)}" has letters that take more than one each. Check the fields that follow it.`;
      if (this.fields.length > 1) reader.session.note(message, reader.location());
    }
    return value;
  }

  private parse({ variable, format }: Field, bytes: Uint8Array, from: number, to: number): Value {
    const { reader } = this;
    const { dictionary, isFixed } = this.options;
    const options = { encoding: dictionary.encoding, impliedDecimals: isFixed, width: variable.width };
    const result = parseValueFromBytes(bytes.subarray(from, to), reader.encoding, format, this.settings, options);
    if (!isParseFault(result)) return result;
    const isBinary = formatFamily(format.type) === 'binary';
    const subject = isBinary ? 'The field' : `"${shortened(decodeText(bytes, reader.encoding, from, to).trim())}"`;
    const message = `${subject} is not a valid ${format.type} value of ${variable.name}, which is left ${variable.width ? 'blank' : 'missing'}. ${result.fault}`;
    reader.warn(
      `invalid values of ${variable.name}`,
      message,
      bytes === reader.bytes ? reader.location(from, to) : reader.location(),
    );
    return blankValue(variable);
  }
}

function shortened(text: string): string {
  const printable = text.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
  return printable.length > MAX_TEXT_QUOTED ? `${printable.slice(0, MAX_TEXT_QUOTED)}…` : printable;
}
