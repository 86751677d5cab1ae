// Describes a system file record by record.
import { isUtf8 } from 'node:buffer';
import { readFloat } from '../../values/floats';
import { formatTypeFromCode } from '../../values/format-spec';
import { UserError } from '../../values/user-error';
import { withoutFill } from '../binary/byte-reader';
import { readRange, type ByteSource } from '../binary/byte-source';
import { isSav, isZsav } from '../signatures';
import { EXTENSION } from './layout';
import { readSav } from './reader';
import {
  byteStringOf,
  readRecords,
  type ExtensionRecord,
  type SavHeader,
  type SavRecords,
  type VariableRecord,
} from './records';

type Print = (line: string) => void;
type Entry = readonly [offset: number, heading: string, details: readonly string[]];

const HEX_LINE_BYTES = 16;

/** Text that is not UTF-8 shows its bytes, since the encoding may be what is in question. */
function quoted(text: string): string {
  const bytes = Buffer.from(text, 'latin1');
  if (isUtf8(bytes)) return JSON.stringify(bytes.toString());
  return JSON.stringify(text).replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

const numberText = (value: number): string => (Number.isNaN(value) ? 'SYSMIS' : String(value));

function valueText(bytes: Buffer, isString: boolean, header: SavHeader): string {
  return isString
    ? quoted(withoutFill(byteStringOf(bytes, header)))
    : numberText(readFloat(bytes, 0, header.floatLayout));
}

function formatText(packed: number): string {
  const code = (packed >> 16) & 0xff;
  return `${formatTypeFromCode(code) ?? `(type ${code}) `}${(packed >> 8) & 0xff}.${packed & 0xff}`;
}

function headerEntry(header: SavHeader): Entry {
  const details = [
    `Product: ${quoted(header.product)}`,
    `Byte order: ${header.littleEndian ? 'little' : 'big'}-endian`,
    `Slots in a case: ${header.slotCount}`,
    `Compression: ${header.compression}, with bias ${header.bias}`,
    `Weight slot: ${header.weightSlot}`,
    `Cases: ${header.caseCount}`,
    `Created: ${quoted(header.created)}`,
    `File label: ${quoted(header.label)}`,
  ];
  return [0, 'File header record', details];
}

function variableEntry(record: VariableRecord, slot: number, header: SavHeader): Entry {
  const { offset, width, label, missing } = record;
  if (width < 0) return [offset, `Variable record ${slot}, continuing a string`, []];
  const details = [`Name: ${quoted(record.name)}`, `Width: ${width} (${width ? 'string' : 'numeric'})`];
  details.push(`Print format: ${formatText(record.print)}`, `Write format: ${formatText(record.write)}`);
  if (label !== undefined) details.push(`Label: ${quoted(label)}`);
  const values = missing.map((bytes) => valueText(bytes, width > 0, header));
  if (record.hasMissingRange) values.unshift(values.splice(0, 2).join(' THRU '));
  if (values.length) details.push(`Missing values: ${values.join(', ')}`);
  return [offset, `Variable record ${slot}`, details];
}

function extensionDetails({ subtype, size, data }: ExtensionRecord, header: SavHeader): string[] {
  const each = (read: (at: number) => number): string[] => [
    Array.from({ length: data.length / size }, (_, i) => numberText(read(i * size))).join(' '),
  ];
  const { littleEndian, floatLayout } = header;
  if (size === 4) return each((at) => (littleEndian ? data.readInt32LE(at) : data.readInt32BE(at)));
  if (size === 8 && subtype === EXTENSION.machineFloats) return each((at) => readFloat(data, at, floatLayout));
  if (size === 8) return each((at) => Number(littleEndian ? data.readBigInt64LE(at) : data.readBigInt64BE(at)));
  const text = byteStringOf(data, header);
  if (size === 1 && !text.includes('\0\0'))
    return text
      .split(/\t|(?<=\n\))\/|\n(?![)'])/)
      .filter(Boolean)
      .map(quoted);
  return Array.from({ length: Math.ceil(data.length / HEX_LINE_BYTES) }, (_, i) => {
    const line = data.subarray(i * HEX_LINE_BYTES, (i + 1) * HEX_LINE_BYTES);
    const digits = line
      .toString('hex')
      .replace(/../g, '$& ')
      .padEnd(HEX_LINE_BYTES * 3);
    return `${digits} ${line.toString('latin1').replace(/[^ -~]/g, '.')}`;
  });
}

function extensionEntry(record: ExtensionRecord, header: SavHeader): Entry {
  const [key = 'unknown'] = Object.entries(EXTENSION).find(([, subtype]) => subtype === record.subtype) ?? [];
  const name = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const heading = `Record 7, subtype ${record.subtype} (${name}), ${record.data.length} bytes`;
  return [record.offset, heading, record.data.length ? extensionDetails(record, header) : []];
}

function printRecords(records: SavRecords, print: Print): void {
  const { header, variables, documents, documentOffset, dataOffset } = records;
  const entries: Entry[] = [
    headerEntry(header),
    ...variables.map((record, i) => variableEntry(record, i + 1, header)),
    ...records.valueLabels.map(({ offset, labels, slots }): Entry => {
      const isString = variables[slots[0] - 1]?.width > 0;
      const details = labels.map(([value, label]) => `${valueText(value, isString, header)}: ${quoted(label)}`);
      return [offset, `Value labels record, for variable records ${slots.join(', ')}`, details];
    }),
    ...records.extensions.map((record) => extensionEntry(record, header)),
  ];
  if (documentOffset) entries.push([documentOffset, 'Document record', documents.map(quoted)]);
  if (dataOffset) entries.push([dataOffset - 8, 'End of the dictionary', []]);
  for (const [offset, heading, details] of entries.sort(([a], [b]) => a - b)) {
    print([`${String(offset).padStart(8)}  ${heading}`, ...details].join(`\n${' '.repeat(12)}`));
  }
}

function printCases(source: ByteSource, caseLimit: number, print: Print): void {
  const { dataset } = readSav(source, { caseLimit, note: print, warn: print });
  const { variables } = dataset.dictionary;
  dataset.blockLengths.forEach((length, block) => {
    const start = dataset.blockStarts[block];
    const columns = variables.map((variable) => dataset.values(variable, start, start + length));
    for (let row = 0; row < length; row++) {
      const values = columns.map((column) => column[row]);
      const texts = values.map((value) => (typeof value === 'string' ? JSON.stringify(value) : numberText(value)));
      print(`Case ${start + row + 1}: ${texts.join(' ')}`);
    }
  });
}

/** Prints the records before any damage, and then throws for the damage. */
export function dumpSav(source: ByteSource, caseLimit: number, print: Print): void {
  const head = readRange(source, 0, 4);
  if (!isSav(head) && !isZsav(head)) throw new UserError(`"${source.path}" is not an unencrypted SPSS system file.`);
  print(`Reading "${source.path}":`);
  let records: SavRecords | undefined;
  try {
    readRecords(source, (filling) => (records = filling));
  } finally {
    if (records) printRecords(records, print);
  }
  if (caseLimit) printCases(source, caseLimit, print);
}
