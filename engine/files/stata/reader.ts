import { Dictionary } from '../../data/dictionary';
import { nameFault } from '../../values/names';
import { createVariable, MAX_STRING_WIDTH, type Attributes, type Variable } from '../../values/variable';
import { assemble, type RawFile, type TextContext } from '../binary/assemble';
import { withoutFill } from '../binary/byte-reader';
import { streamOfRange, type ByteSource } from '../binary/byte-source';
import { readRows, type FieldReader, type Rows } from '../binary/fixed-rows';
import { noteLetteredMissing, withFittedDecimals } from '../binary/foreign-values';
import { acceptNames } from '../binary/variable-names';
import { listSome, type DataFile, type ReadOptions } from '../data-file';
import { readingOf } from './formats';
import { resolveLongStrings, type LongStrings } from './long-strings';
import { readStataRecords, type Column, type NumberType, type StataFile } from './records';

/** The missing value of each type. Those above it are .a to .z. */
export const MISSING: Readonly<Record<NumberType, number>> = {
  byte: 101,
  int: 32741,
  long: 2147483621,
  float: 2 ** 127,
  double: 2 ** 1023,
};

function missingValueOf(type: NumberType, release: number): number {
  if (type === 'double') return release <= 105 ? 2 ** 333 : MISSING.double;
  return release < 113 && type !== 'float' ? MISSING[type] + 26 : MISSING[type];
}

function storedNumber(type: NumberType, littleEndian: boolean): (rows: Rows, at: number) => number {
  if (type === 'byte') return ({ view }, at) => view.getInt8(at);
  if (type === 'int') return ({ view }, at) => view.getInt16(at, littleEndian);
  if (type === 'long') return ({ view }, at) => view.getInt32(at, littleEndian);
  if (type === 'float') return ({ view }, at) => view.getFloat32(at, littleEndian);
  return ({ view }, at) => view.getFloat64(at, littleEndian);
}

function fieldOf(
  file: StataFile,
  column: Column,
  longStrings: LongStrings,
  onLetteredMissing: () => void,
): FieldReader {
  const { type, offset, size } = column;
  if (type === 'alias') return { offset, number: () => NaN };
  if (type === 'string') {
    return {
      offset,
      text({ bytes }, at, into) {
        let end = at;
        while (end < at + size && bytes[end]) end++;
        into.add(bytes, at, end);
      },
    };
  }
  if (type === 'long-string') {
    return {
      offset,
      text({ bytes }, at, into) {
        const text = longStrings.find(bytes, at);
        into.add(text ?? bytes, 0, Math.min(text?.length ?? 0, MAX_STRING_WIDTH));
      },
    };
  }
  const [read, missing] = [storedNumber(type, file.littleEndian), missingValueOf(type, file.release)];
  const { convert } = readingOf(column.format);
  return {
    offset,
    number(rows, at) {
      const value = read(rows, at);
      if (value < missing && value > -Infinity) return convert ? convert(value) : value;
      if (value > missing) onLetteredMissing();
      return NaN;
    },
  };
}

/** Notes are the characteristics note1, note2 and so on, with their count in note0. */
function annotationsOf(
  file: StataFile,
  owner: string,
  { decode }: TextContext,
): { notes: string[]; others: Attributes } {
  const own = file.characteristics.filter((entry) => entry.owner === owner);
  const notes = own.filter(({ name }) => /^note[1-9]\d*$/.test(name));
  notes.sort((a, b) => Number(a.name.slice(4)) - Number(b.name.slice(4)));
  const others = own.filter(({ name }) => !/^note\d+$/.test(name) && !nameFault(decode(name)));
  return {
    notes: notes.map(({ content }) => decode(content)),
    others: new Map(others.map(({ name, content }) => [decode(name), [decode(content)]])),
  };
}

function variableOf(file: StataFile, column: Column, name: string, width: number, context: TextContext): Variable {
  const { notes, others } = annotationsOf(file, column.name, context);
  const common = {
    ...(column.label && { label: context.decode(withoutFill(column.label)) }),
    attributes: notes.length ? new Map([...others, ['Notes', notes]]) : others,
  };
  if (width > MAX_STRING_WIDTH) context.warn(`Values of ${name} were cut to the limit of ${MAX_STRING_WIDTH} bytes.`);
  if (width) return createVariable(name, Math.min(width, MAX_STRING_WIDTH), common);
  if (column.type === 'alias') context.warn(`${name} is an alias for a variable in another file, so it has no values.`);
  const { print, convert } = readingOf(column.format);
  const labels = [...(file.labelSets.get(column.labelSet) ?? [])].filter(([value]) => value < MISSING.long);
  return createVariable(name, 0, {
    ...common,
    print,
    measure: convert ? 'scale' : 'unknown',
    valueLabels: new Map(labels.map(([value, label]) => [convert?.(value) ?? value, context.decode(label)])),
  });
}

function dictionaryOf(file: StataFile, widths: ReadonlyMap<Column, number>, context: TextContext): Dictionary {
  const names = acceptNames(
    file.columns.map(({ name }) => context.decode(name)),
    context.warn,
  );
  const variables = file.columns.map((column, i) =>
    variableOf(file, column, names[i], widths.get(column) ?? (column.type === 'string' ? column.size : 0), context),
  );
  const { notes, others } = annotationsOf(file, '_dta', context);
  const documents = notes.flatMap((note) => note.split(/\r?\n/));
  return Dictionary.of(variables, {
    fileLabel: context.decode(file.label) || undefined,
    documents,
    attributes: others,
  });
}

function* textsOf({ label, columns, labelSets, characteristics }: StataFile): Generator<string> {
  yield label;
  for (const column of columns) yield* [column.name, column.label];
  for (const labels of labelSets.values()) yield* labels.values();
  for (const { content } of characteristics) yield content;
}

export function readStata(source: ByteSource, options: ReadOptions): DataFile {
  const file = readStataRecords(source);
  const { release, columns, caseCount, created, rowLength, dataOffset } = file;
  const longStrings = resolveLongStrings(source, file);
  const lettered = new Set<number>();
  const fields = columns.map((column, i) => fieldOf(file, column, longStrings, () => lettered.add(i)));
  const byteOrder = file.littleEndian ? 'little-endian' : 'big-endian';
  const raw: RawFile = {
    facts: { format: 'dta', product: `Stata, format ${release}`, created, caseCount, byteOrder },
    declaredEncoding: release > 117 ? 'UTF-8' : undefined,
    texts: () => textsOf(file),
    dictionary: (context) => dictionaryOf(file, longStrings.widths, context),
    blocks: (limit) => readRows(streamOfRange(source, dataOffset), rowLength, fields, limit),
  };
  const readings = columns.map(({ format, type }) => (type.endsWith('string') ? undefined : readingOf(format)));
  const result = withFittedDecimals(assemble(source, raw, options), (i) => readings[i]?.isGeneral === true);
  if (file.tailFault) {
    const lost = 'Value labels and long strings, which come after the cases, may be missing.';
    options.warn(result.facts.isCutShort ? `In "${source.path}": ${lost}` : `${file.tailFault} ${lost}`);
  } else if (longStrings.lostCount)
    options.warn(`In "${source.path}": ${longStrings.lostCount} long strings are missing, and were left blank.`);
  noteLetteredMissing(result, lettered, options.note);
  const periods = result.dataset.dictionary.variables.filter((_, i) => readings[i]?.isPeriod).map(({ name }) => name);
  if (periods.length)
    options.note(`These count weeks, months or other periods from 1960, as in Stata: ${listSome(periods)}.`);
  return result;
}
