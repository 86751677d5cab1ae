// SPSS/PC+ system files, from the DOS version of SPSS. They hold at most 65,535 cases.
import { Dictionary } from '../../data/dictionary';
import { fitString } from '../../values/encoding';
import { formatTypeCode } from '../../values/format-spec';
import type { Value } from '../../values/value';
import { createVariable, type Variable } from '../../values/variable';
import { assemble, type RawFile, type TextContext } from '../binary/assemble';
import { ByteReader, withoutFill } from '../binary/byte-reader';
import { streamOfPieces, streamOfRange, type ByteSource } from '../binary/byte-source';
import { paddedText, readRows, type FieldReader } from '../binary/fixed-rows';
import { acceptNames } from '../binary/variable-names';
import type { DataFile, ReadOptions } from '../data-file';
import { slotsOfSegment, unpackFormat } from '../sav/layout';

const SYSTEM_MISSING = Buffer.from('f51e26028a8cedff', 'hex');
const MISSING_NUMBER = SYSTEM_MISSING.readDoubleLE();
/** Pointers into the record of labels fall short by this much. */
const LABEL_SHIFT = 7;
const [MISSING_CODE, LITERAL_CODE, BIAS] = [0, 1, 100];

interface Entry {
  readonly slot: number;
  readonly width: number;
  readonly packedFormat: number;
  readonly name: string;
  readonly label: string;
  readonly missing: Buffer;
  readonly labels: readonly (readonly [Buffer, string])[];
}

function readEntries(reader: ByteReader, slotCount: number, labelsOffset: number): Entry[] {
  const labelReader = new ByteReader(reader.source);
  [reader.part, labelReader.part] = ['its variables', 'its labels'];
  const seek = (pointer: number): number => (labelReader.position = labelsOffset + pointer + LABEL_SHIFT);
  const text = (): string => withoutFill(labelReader.byteString(labelReader.unsigned(1)));
  const entries: Entry[] = [];
  for (let slot = 0; slot < slotCount;) {
    const [labelsStart, labelsEnd, labelPointer, packedFormat] = [4, 4, 4, 4].map((size) => reader.unsigned(size));
    const [name, missing] = [withoutFill(reader.byteString(8)), reader.bytes(8)];
    const width = packedFormat >> 16 === formatTypeCode('A') ? (packedFormat >> 8) & 0xff : 0;
    const labels: [Buffer, string][] = [];
    const end = seek(labelsEnd);
    for (seek(labelsStart); labelReader.position + 8 < end;) labels.push([labelReader.bytes(8), text()]);
    seek(labelPointer);
    entries.push({ slot, width, packedFormat, name, label: labelPointer ? text() : '', missing, labels });
    slot += slotsOfSegment(width);
    if (slot > slotCount) reader.fail(`the string ${name} runs past the end of a case`);
    reader.skip((slotsOfSegment(width) - 1) * 32);
  }
  return entries;
}

function variableOf(entry: Entry, name: string, { decode, encoding }: TextContext): Variable {
  const { width, missing, label } = entry;
  const value = (bytes: Buffer): Value =>
    width ? fitString(decode(withoutFill(bytes.toString('latin1'))), width, encoding) : bytes.readDoubleLE();
  const isValue = (bytes: Buffer): boolean => width > 0 || Number.isFinite(bytes.readDoubleLE());
  const hasMissingValue = isValue(missing) && !missing.equals(SYSTEM_MISSING) && width <= 8;
  const labels = entry.labels.filter(([bytes]) => isValue(bytes));
  const print = unpackFormat(entry.packedFormat, width);
  return createVariable(name, width, {
    ...(print && { print }),
    ...(label && { label: decode(label) }),
    missing: { values: hasMissingValue ? [value(missing)] : [] },
    valueLabels: new Map(labels.map(([bytes, text]) => [value(bytes), decode(text)])),
  });
}

function* expandedSlots(reader: ByteReader): Generator<Uint8Array> {
  const number = Buffer.alloc(8);
  while (reader.remaining >= 8) {
    for (const code of reader.bytes(8)) {
      if (code === LITERAL_CODE && reader.remaining < 8) return;
      number.writeDoubleLE(code === MISSING_CODE ? MISSING_NUMBER : code - BIAS);
      yield code === LITERAL_CODE ? reader.bytes(8) : number;
    }
  }
}

function fieldOf({ slot, width }: Entry): FieldReader {
  if (width) return paddedText(slot * 8, width);
  return {
    offset: slot * 8,
    number({ view }, at) {
      const value = view.getFloat64(at, true);
      return value !== MISSING_NUMBER && Number.isFinite(value) ? value : NaN;
    },
  };
}

function rawPcPlus(source: ByteSource): RawFile {
  const reader = new ByteReader(source, 8);
  const [header, variables, labels, data] = Array.from(
    { length: 4 },
    () => [reader.unsigned(4), reader.unsigned(4)][0],
  );
  reader.position = header + 2;
  const product = withoutFill(reader.byteString(62));
  reader.skip(18);
  const [isCompressed, slotCount, caseCount, weightSlot] = [2, 2, 2, 2].map((size) => reader.unsigned(size));
  reader.skip(6);
  const created = `${reader.byteString(8).trim()} ${reader.byteString(8).trim()}`;
  const fileLabel = withoutFill(reader.byteString(64));
  reader.position = variables;
  const entries = readEntries(reader, slotCount, labels);
  return {
    facts: { format: 'pc-plus', product, created, caseCount, compression: isCompressed ? 'bytecode' : 'none' },
    isFromDos: true,
    texts: () => [
      fileLabel,
      ...entries.flatMap((entry) => [entry.name, entry.label, ...entry.labels.map(([, text]) => text)]),
    ],
    dictionary(context) {
      // $CASENUM, $DATE and $WEIGHT become ordinary variables.
      const names = acceptNames(
        entries.map(({ name }) => context.decode(name).replace(/^\$(.*)/, '$1_')),
        context.warn,
      );
      const made = entries.map((entry, i) => variableOf(entry, names[i], context));
      const weight = made.find(({ width }, i) => !width && entries[i].slot + 1 === weightSlot);
      return Dictionary.of(made, { weightId: weight?.id, fileLabel: context.decode(fileLabel) || undefined });
    },
    blocks(limit) {
      const stream = isCompressed
        ? streamOfPieces(expandedSlots(new ByteReader(source, data)))
        : streamOfRange(source, data);
      return readRows(stream, slotCount * 8, entries.map(fieldOf), limit);
    },
  };
}

export function readPcPlus(source: ByteSource, options: ReadOptions): DataFile {
  return assemble(source, rawPcPlus(source), options);
}
