// Reads cases whose fields stand in fixed columns of one or more records.
import type { Dictionary } from '../../../data/dictionary';
import type { DataReader } from './data-reader';
import { FieldConverter, type CaseBuffers, type CaseParser, type Field } from './field-converter';

/** Records and columns count from 1. */
export interface FixedField extends Field {
  readonly record: number;
  readonly column: number;
}

export interface FixedLayout {
  /** In the order of their records. */
  readonly fields: readonly FixedField[];
  readonly recordCount: number;
}

/** Returns a function that reads the fields from `first` up to `last`, with column 1 at `origin` in the record. */
export function columnReader(
  fields: readonly FixedField[],
  reader: DataReader,
  target: CaseBuffers,
  dictionary: Dictionary,
): (origin: number, first: number, last: number) => void {
  const converter = new FieldConverter(fields, reader, target, { dictionary, isFixed: true });
  const offsets = Int32Array.from(fields, (field) => field.column - 1);
  const widths = Int32Array.from(fields, (field) => field.format.width);
  return (origin, first, last) => {
    const { end } = reader;
    const countsBytes = !reader.records.isRecoded || reader.bytes.subarray(origin, end).every((byte) => byte < 0x80);
    for (let i = first; i < last; i++) {
      const from = countsBytes ? origin + offsets[i] : reader.offsetOf(origin, offsets[i]);
      const to = countsBytes ? from + widths[i] : reader.offsetOf(from, widths[i]);
      converter.store(i, from < end ? from : end, to < end ? to : end);
    }
  };
}

export function fixedParser(
  { fields, recordCount }: FixedLayout,
  reader: DataReader,
  target: CaseBuffers,
  dictionary: Dictionary,
): CaseParser {
  const readColumns = columnReader(fields, reader, target, dictionary);
  const endOfRecord = new Map(fields.map((field, i) => [field.record, i + 1]));
  return () => {
    for (let record = 1, first = 0; record <= recordCount; record++) {
      if (!reader.ready()) {
        const message = `The data end after ${record - 1} of the last case's ${recordCount} records, so that case is left out.`;
        if (record > 1) reader.session.warn(message, reader.location());
        return false;
      }
      const last = endOfRecord.get(record) ?? first;
      reader.expandTabs();
      readColumns(reader.position, first, last);
      reader.finishRecord();
      first = last;
    }
    return true;
  };
}
