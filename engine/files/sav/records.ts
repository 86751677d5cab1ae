// Reads the records before a system file's cases, without interpreting them. Text is left as byte strings.
import { SEGMENT_BYTES } from '../../kernels/codes';
import { decodeText, encodeText } from '../../values/encoding';
import { readFloat } from '../../values/floats';
import type { FloatLayout } from '../../values/format-settings';
import { ByteReader, withoutFill } from '../binary/byte-reader';
import type { ByteSource } from '../binary/byte-source';
import type { Compression } from '../data-file';
import { EBCDIC_SAV_SIGNATURE } from '../signatures';
import { COMPRESSIONS, DOCUMENT_LINE_BYTES, RECORD } from './layout';

export interface SavHeader {
  readonly product: string;
  readonly isEbcdic: boolean;
  readonly littleEndian: boolean;
  readonly floatLayout: FloatLayout;
  readonly slotCount: number;
  readonly compression: Compression;
  /** Counted from 1; 0 for none. */
  readonly weightSlot: number;
  readonly caseCount: number;
  readonly bias: number;
  readonly created: string;
  readonly label: string;
}

export interface VariableRecord {
  readonly offset: number;
  /** -1 where the slot continues a string. */
  readonly width: number;
  readonly print: number;
  readonly write: number;
  readonly name: string;
  readonly label?: string;
  readonly hasMissingRange: boolean;
  readonly missing: readonly Buffer[];
}

export interface LabelRecord {
  readonly offset: number;
  readonly labels: readonly (readonly [value: Buffer, label: string])[];
  /** Counted from 1. */
  readonly slots: readonly number[];
}

export interface ExtensionRecord {
  readonly offset: number;
  readonly subtype: number;
  readonly size: number;
  readonly data: Buffer;
}

export interface SavRecords {
  readonly header: SavHeader;
  /** One for each slot. */
  readonly variables: VariableRecord[];
  readonly valueLabels: LabelRecord[];
  readonly documents: string[];
  readonly extensions: ExtensionRecord[];
  documentOffset?: number;
  dataOffset: number;
}

export const EBCDIC = 'IBM037';
const OTHER_FLOAT_LAYOUTS = ['IDL', 'IDB', 'VD', 'VG', 'ZL'] as const;

/** Bytes as a byte string. Those of an EBCDIC file are mapped one to one, so that its punctuation reads as ASCII. */
export function byteStringOf(bytes: Buffer, { isEbcdic }: Pick<SavHeader, 'isEbcdic'>): string {
  return isEbcdic ? decodeText(bytes, EBCDIC) : bytes.toString('latin1');
}

/** Undoes that mapping. */
export function originalByteString(text: string, { isEbcdic }: SavHeader): string {
  return isEbcdic ? Buffer.from(encodeText(text, EBCDIC)).toString('latin1') : text;
}

function readHeader(reader: ByteReader): SavHeader {
  const isEbcdic = reader.byteString(4) === EBCDIC_SAV_SIGNATURE;
  const text = (length: number): string => withoutFill(byteStringOf(reader.bytes(length), { isEbcdic }));
  const product = text(60);
  const layoutCode = reader.bytes(4);
  const littleEndian = (reader.littleEndian = [2, 3].includes(layoutCode.readInt32LE()));
  if (!littleEndian && ![2, 3].includes(layoutCode.readInt32BE())) reader.fail('its byte order is unknown', 64);
  const slotCount = reader.int32();
  const compression = COMPRESSIONS[reader.int32()] ?? reader.fail('its kind of compression is unknown', 72);
  const [weightSlot, caseCount, biasBytes] = [reader.int32(), reader.int32(), reader.bytes(8)];
  // The bias is nearly always 100, which shows how the file's numbers are laid out.
  const floatLayout =
    OTHER_FLOAT_LAYOUTS.find((layout) => readFloat(biasBytes, 0, layout) === 100) ?? (littleEndian ? 'IDL' : 'IDB');
  const bias = readFloat(biasBytes, 0, floatLayout);
  if (Number.isNaN(bias) && compression !== 'none') reader.fail('its compression bias is not a number', 84);
  const [created, label] = [`${text(9)} ${text(8)}`, text(64)];
  reader.skip(3);
  const layout = { isEbcdic, littleEndian, floatLayout, slotCount, compression, bias };
  return { ...layout, product, weightSlot, caseCount, created, label };
}

function readVariable(reader: ByteReader, header: SavHeader, offset: number): VariableRecord {
  reader.part = 'a variable';
  const [width, hasLabel, missingCode] = [reader.int32(), reader.int32(), reader.int32()];
  if (width < -1 || width > SEGMENT_BYTES) reader.fail(`a variable has the impossible width ${width}`, offset + 4);
  if (hasLabel !== 0 && hasLabel !== 1) reader.fail(`a variable's label flag is ${hasLabel}, not 0 or 1`, offset + 8);
  if (Math.abs(missingCode) > 3 || missingCode === -1) {
    reader.fail(`a variable has an impossible count of missing values (${missingCode})`, offset + 12);
  }
  const [print, write] = [reader.int32(), reader.int32()];
  const name = withoutFill(byteStringOf(reader.bytes(8), header));
  let label: string | undefined;
  if (hasLabel) {
    reader.part = 'a variable label';
    const length = reader.count(1);
    // The label has its own length, so spaces at its end belong to it, as they do in PSPP.
    const text = byteStringOf(reader.bytes(length), header);
    if (length) label = withoutFill(text) && text.replace(/\0[\0 ]*$/, '');
    reader.skip(-length & 3);
  }
  const missing = Array.from({ length: Math.abs(missingCode) }, () => reader.bytes(8));
  return { offset, width, print, write, name, label, hasMissingRange: missingCode < 0, missing };
}

function readValueLabels(reader: ByteReader, header: SavHeader, offset: number): LabelRecord {
  reader.part = 'a set of value labels';
  const labels = Array.from({ length: reader.count(16) }, () => {
    const value = reader.bytes(8);
    const length = reader.unsigned(1);
    const label = withoutFill(byteStringOf(reader.bytes(length), header));
    reader.skip(-(length + 1) & 7);
    return [value, label] as const;
  });
  if (reader.int32() !== RECORD.labelledVariables) {
    reader.fail('a set of value labels is not followed by its variables', reader.position - 4);
  }
  return { offset, labels, slots: Array.from({ length: reader.count(4) }, () => reader.int32()) };
}

function readExtension(reader: ByteReader, offset: number): ExtensionRecord {
  reader.part = 'an extension record';
  const [subtype, size] = [reader.int32(), reader.unsigned(4)];
  return { offset, subtype, size, data: reader.bytes(size * reader.count(size)) };
}

/** `onHeader` is given the records while they are still empty, so that a caller can use those before a fault. */
export function readRecords(source: ByteSource, onHeader?: (records: SavRecords) => void): SavRecords {
  const reader = new ByteReader(source);
  const header = readHeader(reader);
  const records: SavRecords = { header, variables: [], valueLabels: [], documents: [], extensions: [], dataOffset: 0 };
  onHeader?.(records);
  for (;;) {
    reader.part = 'its dictionary';
    const offset = reader.position;
    const type = reader.int32();
    if (type === RECORD.end) break;
    if (type === RECORD.variable) records.variables.push(readVariable(reader, header, offset));
    else if (type === RECORD.valueLabels) records.valueLabels.push(readValueLabels(reader, header, offset));
    else if (type === RECORD.extension) records.extensions.push(readExtension(reader, offset));
    else if (type === RECORD.document) {
      reader.part = 'its documents';
      records.documentOffset ??= offset;
      for (let lines = reader.count(DOCUMENT_LINE_BYTES); lines > 0; lines--) {
        records.documents.push(withoutFill(byteStringOf(reader.bytes(DOCUMENT_LINE_BYTES), header)));
      }
    } else reader.fail(`there is no kind of record numbered ${type}`, offset);
  }
  reader.skip(4);
  records.dataOffset = reader.position;
  return records;
}

export function extensionsOf({ extensions }: SavRecords, subtype: number): Buffer[] {
  return extensions.filter((record) => record.subtype === subtype).map(({ data }) => data);
}

/** The content of the text records of a subtype, as byte strings. */
export function extensionTexts(records: SavRecords, subtype: number): string[] {
  return extensionsOf(records, subtype).map((data) => byteStringOf(data, records.header));
}

export function extensionIntegers(records: SavRecords, subtype: number): number[] {
  const [data = Buffer.alloc(0)] = extensionsOf(records, subtype);
  const { littleEndian } = records.header;
  return Array.from({ length: data.length >> 2 }, (_, i) =>
    littleEndian ? data.readInt32LE(i * 4) : data.readInt32BE(i * 4),
  );
}

/** The `NAME=value` pairs of the records of a subtype. A name may have several values, in order. */
export function extensionPairs(records: SavRecords, subtype: number): Map<string, string[]> {
  const pairs = new Map<string, string[]>();
  for (const pair of extensionTexts(records, subtype).flatMap((text) => text.split(/[\t\0]/))) {
    const equals = pair.indexOf('=');
    if (equals < 0) continue;
    const key = shortNameKey(pair.slice(0, equals));
    pairs.set(key, [...(pairs.get(key) ?? []), pair.slice(equals + 1)]);
  }
  return pairs;
}

/** Short names are matched as bytes, since one may end in the middle of a character. */
export function shortNameKey(name: string): string {
  const trimmed = withoutFill(name);
  return /[\x80-\xff]/.test(trimmed) ? trimmed : trimmed.toUpperCase();
}
