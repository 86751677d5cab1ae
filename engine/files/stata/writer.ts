// Writes release 118 of Stata's format, which Stata 14 and later read.
import type { Dataset } from '../../data/dataset';
import { encodeText } from '../../values/encoding';
import { UserError } from '../../values/user-error';
import type { Variable } from '../../values/variable';
import { ByteWriter } from '../binary/byte-writer';
import { writeRows, type FieldWriter } from '../binary/fixed-rows';
import { addLossesOfForeignFormat, EPOCH_1960, everyNumber, timeKindOf, toDays } from '../binary/foreign-values';
import type { Losses } from '../binary/losses';
import { withStorableText } from '../binary/storable-text';
import { foreignNames } from '../binary/variable-names';
import { writeBinaryFile } from '../binary/write-file';
import type { WriteOptions } from '../data-file';
import { MISSING } from './reader';
import {
  DOUBLE_CODE,
  fieldSizes,
  LONG_STRING_CODE,
  MAX_FIXED_STRING,
  NUMBER_SIZES,
  NUMBER_TYPES,
  type NumberType,
} from './records';

const RELEASE = 118;
const SIZES = fieldSizes(RELEASE);
const ENCODING = 'UTF-8';
const MAX_VARIABLES = 32767;
const MAX_LABEL_CHARACTERS = 80;
const TEXT_KIND = 130;
const RESERVED =
  /^(_all|_b|byte|_coef|_cons|double|float|if|in|int|long|_n|_N|_pi|_pred|_rc|_skip|str\d+|strL|using|with)$/;
const LOWEST_INTEGERS = { byte: -127, int: -32767, long: -2147483647 };

interface Plan {
  readonly code: number;
  readonly format: string;
  readonly field: FieldWriter;
  readonly labels: readonly (readonly [number, string])[];
}

const encode = (text: string): Uint8Array => encodeText(text, ENCODING);

function fitsInteger(value: number, type: keyof typeof LOWEST_INTEGERS): boolean {
  return Number.isInteger(value) && value >= LOWEST_INTEGERS[type] && value < MISSING[type];
}

function numberField(type: NumberType, convert: (value: number) => number, onOverflow: () => void): FieldWriter {
  return {
    size: NUMBER_SIZES[type],
    number({ view }, at, value) {
      const converted = convert(value);
      if (converted >= MISSING[type]) onOverflow();
      const stored = converted < MISSING[type] ? converted : MISSING[type];
      if (type === 'byte') view.setInt8(at, stored);
      else if (type === 'int') view.setInt16(at, stored, true);
      else if (type === 'long') view.setInt32(at, stored, true);
      else view.setFloat64(at, stored, true);
    },
  };
}

function displayOf(variable: Variable): [format: string, convert: (value: number) => number] {
  const kind = timeKindOf(variable);
  const { type, width, decimals } = variable.print;
  if (kind === 'date') return ['%td', toDays];
  if (kind === 'moment') return ['%tc', (value) => Math.round((value - EPOCH_1960) * 1e6) / 1e3];
  if (kind === 'duration') return ['%12.0g', (value) => value];
  return [
    `%${Math.max(width, decimals + 2)}.${decimals}${type === 'E' ? 'e' : type === 'COMMA' ? 'fc' : 'f'}`,
    (value) => value,
  ];
}

function planNumber(dataset: Dataset, variable: Variable, losses: Losses): Plan {
  const [format, convert] = displayOf(variable);
  const integers = ['byte', 'int', 'long'] as const;
  const type =
    integers.find((each) => everyNumber(dataset, variable, (value) => fitsInteger(convert(value), each))) ?? 'double';
  const all = [...variable.valueLabels].map(([value, label]) => [convert(Number(value)), label] as const);
  const labels = all.filter(([value]) => fitsInteger(value, 'long')).sort(([a], [b]) => a - b);
  if (labels.length < all.length)
    losses.add('Labels of values that are not whole numbers were left out', variable.name);
  const field = numberField(type, convert, () =>
    losses.add('Numbers too large for Stata became missing', variable.name),
  );
  return { code: DOUBLE_CODE + NUMBER_TYPES.indexOf(type), format, field, labels };
}

/** Long strings wait in `table` by case, since the file lists them in that order. */
function planString({ name, width, valueLabels }: Variable, index: number, table: ByteWriter[], losses: Losses): Plan {
  if (valueLabels.size) losses.add('Value labels of strings were left out', name);
  if (width <= MAX_FIXED_STRING) {
    const field: FieldWriter = { size: width, text: ({ bytes }, at, value) => bytes.set(value.subarray(0, width), at) };
    return { code: width, format: `%-${Math.min(width, 244)}s`, field, labels: [] };
  }
  const field: FieldWriter = {
    size: 8,
    text({ view }, at, value, row) {
      if (!value.length) return;
      view.setUint16(at, index + 1, true);
      view.setUint32(at + 2, row + 1, true);
      const entry = (table[row] ??= new ByteWriter())
        .bytes('GSO')
        .int32(index + 1)
        .integer(8, row + 1);
      entry
        .integer(1, TEXT_KIND)
        .int32(value.length + 1)
        .bytes(value, value.length + 1, 0);
    },
  };
  return { code: LONG_STRING_CODE, format: '%9s', field, labels: [] };
}

function labelSet(out: ByteWriter, name: string, labels: Plan['labels']): void {
  const texts = labels.map(([, label]) => encode(`${label}\0`));
  const textLength = texts.reduce((total, { length }) => total + length, 0);
  out
    .bytes('<lbl>')
    .int32(8 + labels.length * 8 + textLength)
    .bytes(encode(name), SIZES.name + 3, 0);
  out.int32(labels.length, textLength);
  let start = 0;
  for (const { length } of texts) out.int32((start += length) - length);
  for (const [value] of labels) out.int32(value);
  for (const text of texts) out.bytes(text);
  out.bytes('</lbl>');
}

function notes(out: ByteWriter, lines: readonly string[]): void {
  if (!lines.length) return;
  [String(lines.length), ...lines].forEach((line, i) => {
    const content = encode(`${line}\0`);
    out
      .bytes('<ch>')
      .int32(2 * SIZES.name + content.length)
      .bytes('_dta', SIZES.name, 0);
    out.bytes(`note${i}`, SIZES.name, 0).bytes(content).bytes('</ch>');
  });
}

/** Everything up to the cases, and the offset of each of its sections for the map. */
function head(
  { dictionary, caseCount }: Dataset,
  names: readonly string[],
  plans: readonly Plan[],
  losses: Losses,
): [Buffer, number[]] {
  const out = new ByteWriter();
  const offsets = [0];
  const section = (name: string, write: () => void): void => {
    offsets.push(out.length);
    out.bytes(`<${name}>`);
    write();
    out.bytes(`</${name}>`);
  };
  const texts = (values: readonly string[], size: number) => () =>
    values.forEach((text) => out.bytes(encode(text), size, 0));
  const label = (text = '', subject?: string): string => {
    if ([...text].length > MAX_LABEL_CHARACTERS)
      losses.add(`Labels were cut to ${MAX_LABEL_CHARACTERS} characters`, subject);
    return [...text].slice(0, MAX_LABEL_CHARACTERS).join('');
  };
  const fileLabel = encode(label(dictionary.properties.fileLabel));
  const [, month, day, year, time] = new Date().toString().split(' ');
  out.bytes(`<stata_dta><header><release>${RELEASE}</release><byteorder>LSF</byteorder><K>`).integer(2, plans.length);
  out.bytes('</K><N>').integer(8, caseCount).bytes('</N><label>').integer(2, fileLabel.length).bytes(fileLabel);
  out
    .bytes('</label><timestamp>')
    .integer(1, 17)
    .bytes(`${day} ${month} ${year} ${time}`, 17)
    .bytes('</timestamp></header>');
  section('map', () => out.bytes('', 14 * 8, 0));
  section('variable_types', () => plans.forEach(({ code }) => out.integer(2, code)));
  section('varnames', texts(names, SIZES.name));
  section('sortlist', () => out.bytes('', (plans.length + 1) * 2, 0));
  section(
    'formats',
    texts(
      plans.map(({ format }) => format),
      SIZES.format,
    ),
  );
  section(
    'value_label_names',
    texts(
      plans.map(({ labels }, i) => (labels.length ? names[i] : '')),
      SIZES.name,
    ),
  );
  section(
    'variable_labels',
    texts(
      dictionary.variables.map((variable) => label(variable.label, variable.name)),
      SIZES.label,
    ),
  );
  section('characteristics', () => notes(out, dictionary.properties.documents.filter(Boolean)));
  return [out.finish(), offsets];
}

export function writeStata(original: Dataset, path: string, options: WriteOptions): void {
  const dataset = withStorableText(original, options, ENCODING);
  const { variables } = dataset.dictionary;
  if (variables.length > MAX_VARIABLES)
    throw new UserError(`Cannot write "${path}": it can hold ${MAX_VARIABLES} variables.`);
  const valid = (name: string): string => (RESERVED.test(name) ? `${name}_` : name.replace(/[^\p{L}\d_]/gu, '_'));
  const names = foreignNames(variables, valid, options.note);
  writeBinaryFile(dataset, path, options, (file, losses) => {
    addLossesOfForeignFormat(dataset, losses);
    const longStrings: ByteWriter[] = [];
    const plans = variables.map((variable, i) =>
      variable.width ? planString(variable, i, longStrings, losses) : planNumber(dataset, variable, losses),
    );
    const [bytes, offsets] = head(dataset, names, plans, losses);
    const section = (name: string, write: () => void): void => {
      offsets.push(file.position);
      file.write(`<${name}>`);
      write();
      file.write(`</${name}>`);
    };
    const labels = new ByteWriter();
    plans.forEach((plan, i) => plan.labels.length && labelSet(labels, names[i], plan.labels));
    file.write(bytes);
    section('data', () =>
      writeRows(
        dataset,
        file,
        plans.map(({ field }) => field),
        0,
      ),
    );
    section('strls', () => longStrings.forEach((entries) => file.write(entries.finish())));
    section('value_labels', () => file.write(labels.finish()));
    offsets.push(file.position);
    file.write('</stata_dta>');
    const map = new ByteWriter();
    for (const offset of [...offsets, file.position]) map.integer(8, offset);
    file.writeAt(offsets[1] + '<map>'.length, map.finish());
  });
}
