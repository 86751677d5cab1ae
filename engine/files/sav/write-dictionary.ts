// Makes the records that come before a system file's cases.
import type { Dictionary, MultipleResponseSet } from '../../data/dictionary';
import { BYTE_BIAS, SEGMENT_BYTES } from '../../kernels/codes';
import { MONTH_NAMES } from '../../values/dates';
import { byteLength, canEncode, cutString, encodeText } from '../../values/encoding';
import { encodingOfCodePage } from '../../values/encoding-names';
import { format, type Format } from '../../values/format';
import type { Value } from '../../values/value';
import type { Attributes, Variable, VariableId } from '../../values/variable';
import { ByteWriter } from '../binary/byte-writer';
import type { Losses } from '../binary/losses';
import { NameShortener } from '../binary/variable-names';
import type { Compression } from '../data-file';
import {
  ALIGNMENTS,
  COMPRESSIONS,
  DOCUMENT_LINE_BYTES,
  EXTENSION,
  LOWEST,
  MEASURES,
  packFormat,
  RECORD,
  ROLE_ATTRIBUTE,
  ROLES,
  segmentWidths,
  slotsOfSegment,
} from './layout';
import { slotsOfVariable } from './write-cases';

export interface DictionaryWriting {
  readonly caseCount: number;
  readonly compression: Compression;
  readonly version: 2 | 3;
  readonly losses: Losses;
}

/** The release of SPSS whose layout the records follow. */
const LAYOUT_RELEASE = [20, 0, 0];
const UNKNOWN_CODE_PAGE = 3;
const CODE_PAGES = [65001, 874, 932, 936, 949, 950, 10000, 20866, 21866, 51932, 54936, 437, 850, 852, 866];

function codePageOf(encoding: string): number {
  const [, family, number] = /^(windows|ISO-8859)-(\d+)$/.exec(encoding) ?? [];
  if (family) return Number(number) + (family === 'windows' ? 0 : 28590);
  return CODE_PAGES.find((page) => encodingOfCodePage(page) === encoding) ?? UNKNOWN_CODE_PAGE;
}

function dateAndTime(now: Date): string {
  const two = (value: number): string => String(value).padStart(2, '0');
  const month = MONTH_NAMES[now.getMonth()];
  const date = `${two(now.getDate())} ${month[0]}${month.slice(1, 3).toLowerCase()} ${two(now.getFullYear() % 100)}`;
  return date + [now.getHours(), now.getMinutes(), now.getSeconds()].map(two).join(':');
}

/** A line too long for its field goes on in the next. */
export function wrapDocuments(lines: readonly string[], encoding: string): string[] {
  return lines.flatMap((line) => {
    const parts: string[] = [];
    let rest = line;
    do {
      parts.push(cutString(rest, DOCUMENT_LINE_BYTES, encoding));
      rest = rest.slice(parts.at(-1)!.length);
    } while (rest);
    return parts;
  });
}

class DictionaryWriter {
  private readonly out = new ByteWriter();
  private readonly encoding: string;
  private readonly variables: readonly Variable[];
  private readonly shortener: NameShortener;
  private readonly shortNames = new Map<VariableId, string>();
  /** Counted from 1. */
  private readonly slots = new Map<VariableId, number>();
  private slotCount = 0;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly writing: DictionaryWriting,
  ) {
    const { variables, encoding } = dictionary;
    [this.variables, this.encoding] = [variables, encoding];
    this.shortener = new NameShortener(8, encoding);
    const capitals = variables.map(({ name }) => (canEncode(name.toUpperCase(), encoding) ? name.toUpperCase() : name));
    this.shortener.shortenAll(capitals).forEach((name, i) => this.shortNames.set(variables[i].id, name));
    for (const { id, width } of variables) {
      this.slots.set(id, this.slotCount + 1);
      this.slotCount += slotsOfVariable(width);
    }
  }

  write(): Buffer {
    this.header();
    for (const variable of this.variables) this.variable(variable);
    for (const variable of this.variables) if (variable.width <= 8) this.valueLabels(variable);
    this.documents();
    this.extensions();
    return this.out.int32(RECORD.end, 0).finish();
  }

  private encode(text: string): Uint8Array {
    return encodeText(text, this.encoding);
  }

  private cut(text: string, maxBytes: number, kind: string, subject?: string): Uint8Array {
    return this.encode(this.writing.losses.cut(text, maxBytes, this.encoding, kind, subject));
  }

  private shortName(id: VariableId): string {
    return this.shortNames.get(id)!;
  }

  /** The name that the later records know a variable by. */
  private name({ id, name }: Variable): string {
    return this.writing.version === 2 ? this.shortName(id) : name;
  }

  private header(): void {
    const { compression, caseCount } = this.writing;
    const { weightId, fileLabel = '' } = this.dictionary.properties;
    const weightSlot = weightId === undefined ? 0 : (this.slots.get(weightId) ?? 0);
    this.out
      .bytes(compression === 'zlib' ? '$FL3' : '$FL2')
      .bytes('@(#) SPSS DATA FILE Ogive', 60)
      .int32(2, this.slotCount, COMPRESSIONS.indexOf(compression), weightSlot, caseCount < 2 ** 31 ? caseCount : -1)
      .float64(BYTE_BIAS)
      .bytes(dateAndTime(new Date()))
      .bytes(this.cut(fileLabel, 64, 'File labels'), 64)
      .bytes('', 3, 0);
  }

  private value(value: Value): void {
    if (typeof value === 'string') this.out.bytes(this.encode(value), 8);
    else this.out.float64(value === value ? Math.min(Number.MAX_VALUE, Math.max(LOWEST, value)) : -Number.MAX_VALUE);
  }

  /** A file has eight bytes for each. Cutting a longer one would make another value missing. */
  private missingValues({ name, missing }: Variable): Value[] {
    const fitting = missing.values.filter(
      (value) => typeof value !== 'string' || byteLength(value, this.encoding) <= 8,
    );
    if (fitting.length < missing.values.length)
      this.writing.losses.add('Missing values over 8 bytes were left out', name);
    return fitting;
  }

  private variable(variable: Variable): void {
    const { out } = this;
    const { id, label, print, write } = variable;
    segmentWidths(variable.width).forEach((width, segment) => {
      const range = variable.missing.range ?? [];
      const values = segment ? [] : this.missingValues(variable);
      // A long string's go in a later record. PSPP before version 2 misreads several there, and finds them here.
      const missing = width > 8 && values.length < 2 ? [] : [...range, ...values];
      const pack = (spec: Format): number => packFormat(spec.width > SEGMENT_BYTES ? format('A', width) : spec);
      const labelBytes = label !== undefined && !segment ? this.encode(label || ' ') : undefined;
      out.int32(RECORD.variable, width, labelBytes ? 1 : 0, range.length ? -missing.length : missing.length);
      out.int32(pack(print), pack(write));
      out.bytes(this.encode(segment ? this.shortener.shorten(this.shortName(id)) : this.shortName(id)), 8);
      if (labelBytes) out.counted(labelBytes).bytes('', -labelBytes.length & 3);
      for (const value of missing) this.value(value);
      for (let slot = 1; slot < slotsOfSegment(width); slot++) out.int32(RECORD.variable, -1, 0, 0, 0, 0).bytes('', 8);
    });
  }

  private valueLabels({ id, name, valueLabels }: Variable): void {
    if (!valueLabels.size) return;
    this.out.int32(RECORD.valueLabels, valueLabels.size);
    for (const [value, label] of valueLabels) {
      const bytes = this.cut(label, 255, 'Value labels', name);
      this.value(value);
      this.out.integer(1, bytes.length).bytes(bytes, bytes.length + (-(bytes.length + 1) & 7));
    }
    this.out.int32(RECORD.labelledVariables, 1, this.slots.get(id)!);
  }

  private documents(): void {
    const lines = wrapDocuments(this.dictionary.properties.documents, this.encoding);
    if (lines.length) this.out.int32(RECORD.document, lines.length);
    for (const line of lines) this.out.bytes(this.encode(line), DOCUMENT_LINE_BYTES);
  }

  private extension(subtype: number, size: number, content: ByteWriter | string): void {
    const bytes = typeof content === 'string' ? this.encode(content) : content.finish();
    if (bytes.length) this.out.int32(RECORD.extension, subtype, size, bytes.length / size).bytes(bytes);
  }

  private extensions(): void {
    const { variables, encoding } = this;
    const { attributes, responseSets } = this.dictionary.properties;
    const machine = new ByteWriter().int32(...LAYOUT_RELEASE, -1, 1, 1, 2, codePageOf(encoding));
    const floats = new ByteWriter().float64(-Number.MAX_VALUE).float64(Number.MAX_VALUE).float64(LOWEST);
    const sets = (areCounted: boolean): string =>
      responseSets
        .filter((set) => (set.type === 'dichotomy' && set.categoryLabels === 'counted-values') === areCounted)
        .map((set) => this.responseSet(set))
        .join('');
    const longNames = variables.map(({ id, name }) => `${this.shortName(id)}=${name}`);
    const longWidths = variables
      .filter(({ width }) => width > SEGMENT_BYTES)
      .map(({ id, width }) => `${this.shortName(id)}=${String(width).padStart(5, '0')}\0\t`);
    this.extension(EXTENSION.machineIntegers, 4, machine);
    this.extension(EXTENSION.machineFloats, 8, floats);
    this.extension(EXTENSION.variableSets, 1, this.variableSets());
    this.extension(EXTENSION.responseSets, 1, sets(false));
    this.extension(EXTENSION.display, 4, this.display());
    this.extension(EXTENSION.longNames, 1, this.writing.version === 2 ? '' : longNames.join('\t'));
    this.extension(EXTENSION.veryLongStrings, 1, longWidths.join(''));
    this.extension(EXTENSION.caseCount, 8, new ByteWriter().integer(8, 1).integer(8, this.writing.caseCount));
    this.extension(EXTENSION.fileAttributes, 1, this.attributes(attributes));
    this.extension(EXTENSION.variableAttributes, 1, this.variableAttributes());
    this.extension(EXTENSION.countedResponseSets, 1, sets(true));
    this.extension(EXTENSION.encoding, 1, encoding);
    this.extension(EXTENSION.longStringLabels, 1, this.longStringLabels());
    this.extension(EXTENSION.longStringMissing, 1, this.longStringMissing());
  }

  private display(): ByteWriter {
    const out = new ByteWriter();
    for (const { width, measure, displayWidth, alignment } of this.variables) {
      segmentWidths(width).forEach(() =>
        out.int32(MEASURES.indexOf(measure), displayWidth, ALIGNMENTS.indexOf(alignment)),
      );
    }
    return out;
  }

  private variableSets(): string {
    const names = (ids: readonly VariableId[]): string[] =>
      this.dictionary.resolve(ids).map((member) => this.name(member));
    return this.dictionary.properties.variableSets
      .map((set) => `${set.name}= ${names(set.variables).join(' ')}\n`)
      .join('');
  }

  private responseSet(set: MultipleResponseSet): string {
    const counted = (text: string): string => `${byteLength(text, this.encoding)} ${text}`;
    const value = counted(String(set.countedValue));
    const dichotomy =
      set.categoryLabels === 'counted-values' ? `E ${set.labelFromVariable ? 11 : 1} ${value}` : `D${value}`;
    const members = set.variables.map((id) => this.shortName(id).replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
    return `${set.name}=${set.type === 'category' ? 'C' : dichotomy} ${counted(set.label ?? '')} ${members.join(' ')}\n`;
  }

  private attributes(attributes: Attributes): string {
    let text = '';
    for (const [name, values] of attributes) {
      if (values.some((value) => value.includes('\n'))) {
        this.writing.losses.add('Line breaks in attributes became spaces', name);
      }
      if (values.length) text += `${name}(${values.map((value) => `'${value.replaceAll('\n', ' ')}'\n`).join('')})`;
    }
    return text;
  }

  private variableAttributes(): string {
    const entries = this.variables.flatMap((variable) => {
      const attributes = new Map(variable.attributes);
      if (variable.role !== 'input') {
        attributes.set(ROLE_ATTRIBUTE, [String(ROLES.indexOf(variable.role))]);
      }
      return attributes.size ? [`${this.name(variable)}:${this.attributes(attributes)}`] : [];
    });
    return entries.join('/');
  }

  private longStringLabels(): ByteWriter {
    const out = new ByteWriter();
    for (const variable of this.variables) {
      const { width, valueLabels } = variable;
      if (width <= 8 || !valueLabels.size) continue;
      out.counted(this.encode(this.name(variable))).int32(width, valueLabels.size);
      for (const [value, label] of valueLabels) {
        out.int32(width).bytes(this.encode(String(value)), width);
        out.counted(this.encode(label));
      }
    }
    return out;
  }

  private longStringMissing(): ByteWriter {
    const out = new ByteWriter();
    const entries = this.variables.map((variable) => ({
      variable,
      values: variable.width > 8 ? this.missingValues(variable) : [],
    }));
    // Those with one value come first, before that old PSPP gives up on the record.
    for (const { variable, values } of entries.sort((a, b) => a.values.length - b.values.length)) {
      if (!values.length) continue;
      out
        .counted(this.encode(this.name(variable)))
        .integer(1, values.length)
        .int32(8);
      for (const value of values) out.bytes(this.encode(String(value)), 8);
    }
    return out;
  }
}

export function dictionaryRecords(dictionary: Dictionary, writing: DictionaryWriting): Buffer {
  return new DictionaryWriter(dictionary, writing).write();
}
