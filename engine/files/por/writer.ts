import type { Dataset } from '../../data/dataset';
import { reportProgress } from '../../data/progress';
import { encodeText } from '../../values/encoding';
import type { Format } from '../../values/format';
import { formatTypeCode } from '../../values/format-spec';
import type { Value } from '../../values/value';
import type { Variable } from '../../values/variable';
import type { ByteSink } from '../binary/byte-source';
import type { Losses } from '../binary/losses';
import { withStorableText } from '../binary/storable-text';
import { asciiName, NameShortener } from '../binary/variable-names';
import { writeBinaryFile } from '../binary/write-file';
import { listSome, type WriteOptions } from '../data-file';
import { wrapDocuments } from '../sav/write-dictionary';
import { PORTABLE_LINE_LENGTH } from '../signatures';
import { MAX_DIGITS, toBase30 } from './base-30';
import { CHARACTER_TABLE, FIRST_TABLE_PLACE } from './input';

/** The format names no encoding, and this is the one that a reader can recognise. */
const ENCODING = 'UTF-8';
const MAX_STRING_BYTES = 255;
const PENDING_LENGTH = 1 << 16;
const MAX_DECIMAL_DIGITS = 17;

class PortableWriter {
  hasSpecialCharacters = false;
  private pending = '';

  constructor(
    private readonly output: ByteSink,
    private readonly losses: Losses,
  ) {}

  put(text: string): void {
    this.pending += text;
    if (this.pending.length >= PENDING_LENGTH) this.flush();
  }

  private flush(): void {
    let [lines, at] = ['', 0];
    for (; at + PORTABLE_LINE_LENGTH <= this.pending.length; at += PORTABLE_LINE_LENGTH) {
      lines += `${this.pending.slice(at, at + PORTABLE_LINE_LENGTH)}\r\n`;
    }
    this.pending = this.pending.slice(at);
    this.output.write(Buffer.from(lines, 'latin1'));
  }

  finish(): void {
    this.pending += 'Z'.repeat(PORTABLE_LINE_LENGTH - (this.pending.length % PORTABLE_LINE_LENGTH));
    this.flush();
  }

  /** `subject` is what to name if some of a string cannot be written. */
  value(value: Value, subject?: string): void {
    if (typeof value === 'number') return this.put(toBase30(value));
    let text = this.losses.cut(value, MAX_STRING_BYTES, ENCODING, 'Texts', subject);
    if (/[^ -~]/.test(text)) {
      if (/[\r\n]/.test(text)) this.losses.add('Line breaks became spaces', subject);
      text = Buffer.from(encodeText(text.replace(/[\r\n]/g, ' '), ENCODING)).toString('latin1');
      this.hasSpecialCharacters ||= /[^ -~]/.test(text);
    }
    // Some readers refuse a string of no characters, and a space means the same.
    this.put(toBase30(text.length || 1) + (text || ' '));
  }

  record(tag: string, values: readonly Value[], subject?: string): void {
    this.put(tag);
    for (const value of values) this.value(value, subject);
  }
}

function writeHeader(writer: PortableWriter): void {
  const now = new Date();
  const stamp = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().replace(/\D/g, '');
  writer.put('ASCII SPSS PORT FILE'.padEnd(40).repeat(5));
  writer.put(`${('0'.repeat(FIRST_TABLE_PLACE) + CHARACTER_TABLE).padEnd(256, '0')}SPSSPORT`);
  writer.record('A', [stamp.slice(0, 8), stamp.slice(8, 14)]);
  writer.record('1', ['Ogive']);
}

function writeVariable(writer: PortableWriter, variable: Variable, shortName: string): void {
  const { name, label, missing } = variable;
  const width = Math.min(variable.width, MAX_STRING_BYTES);
  const codes = (spec: Format): number[] =>
    spec.width > MAX_STRING_BYTES
      ? [formatTypeCode('A'), width, 0]
      : [formatTypeCode(spec.type), spec.width, spec.decimals];
  writer.record('7', [width, shortName, ...codes(variable.print), ...codes(variable.write)]);
  if (missing.range) {
    const [low, high] = missing.range;
    if (low === -Infinity) writer.record('9', [Math.min(high, Number.MAX_VALUE)]);
    else if (high === Infinity) writer.record('A', [low]);
    else writer.record('B', [low, high]);
  }
  for (const value of missing.values) writer.record('8', [value], name);
  if (label) writer.record('C', [label], name);
}

function writeDictionary(writer: PortableWriter, { dictionary }: Dataset, names: readonly string[]): void {
  const { variables, weight } = dictionary;
  writer.record('4', [variables.length]);
  writer.record('5', [MAX_DIGITS]);
  if (weight) writer.record('6', [names[dictionary.indexOf(weight)]]);
  variables.forEach((variable, i) => writeVariable(writer, variable, names[i]));
  variables.forEach(({ name, valueLabels }, i) => {
    if (valueLabels.size) writer.record('D', [1, names[i], valueLabels.size, ...[...valueLabels].flat()], name);
  });
  const lines = wrapDocuments(dictionary.properties.documents, ENCODING);
  if (lines.length) writer.record('E', [lines.length, ...lines]);
}

function writeCases(writer: PortableWriter, dataset: Dataset, digits = MAX_DECIMAL_DIGITS): void {
  const { variables } = dataset.dictionary;
  const rounded = (value: Value): Value =>
    typeof value === 'string' || digits >= MAX_DECIMAL_DIGITS || Number.isInteger(value)
      ? value
      : Number(value.toPrecision(digits));
  writer.put('F');
  dataset.blockLengths.forEach((length, block) => {
    reportProgress(block / dataset.blockLengths.length);
    const start = dataset.blockStarts[block];
    const columns = variables.map((variable) => dataset.values(variable, start, start + length));
    for (let row = 0; row < length; row++) {
      for (let i = 0; i < columns.length; i++) writer.value(rounded(columns[i][row]), variables[i].name);
    }
  });
}

export function writePortable(original: Dataset, path: string, options: WriteOptions): void {
  const dataset = withStorableText(original, options, ENCODING);
  const { variables, properties } = dataset.dictionary;
  const capitals = variables.map(({ name }) => name.toUpperCase());
  const names = new NameShortener(8, ENCODING).shortenAll(
    capitals.map((name) => (/[^!-~]/.test(name) ? asciiName(name) : name)),
  );
  writeBinaryFile(dataset, path, options, (file, losses) => {
    const writer = new PortableWriter(file, losses);
    writeHeader(writer);
    writeDictionary(writer, dataset, names);
    writeCases(writer, dataset, options.digits);
    writer.finish();
    if (writer.hasSpecialCharacters) {
      options.warn(
        `"${path}" has letters outside ASCII, in UTF-8. The format cannot say so, and other programs may misread them.`,
      );
    }
  });
  const changes = variables.flatMap(({ name }, i) => (names[i] === capitals[i] ? [] : [`${name} is ${names[i]}`]));
  if (changes.length)
    options.note(`Names in a portable file have at most 8 ASCII characters, so ${listSome(changes)}.`);
  const { attributes, responseSets, variableSets, fileLabel } = properties;
  const hasAttributes = attributes.size || variables.some((variable) => variable.attributes.size);
  if (hasAttributes || responseSets.length || variableSets.length || fileLabel) {
    options.note(
      'A portable file has no place for a file label, attributes or sets of variables, so those were left out.',
    );
  }
}
