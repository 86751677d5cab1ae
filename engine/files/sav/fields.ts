// Works out which slots make up each variable of a system file.
import { SEGMENT_BYTES } from '../../kernels/codes';
import { MAX_STRING_WIDTH } from '../../values/variable';
import { damagedFile } from '../binary/byte-reader';
import type { ByteSource } from '../binary/byte-source';
import { EXTENSION, segmentWidths, slotsOfSegment } from './layout';
import { extensionPairs, shortNameKey, type SavRecords, type VariableRecord } from './records';

export interface Field {
  readonly record: VariableRecord;
  readonly width: number;
  /** The first of its slots, and of its segments, each counted from 0. */
  readonly slot: number;
  readonly segment: number;
}

export interface CaseLayout {
  readonly fields: readonly Field[];
  readonly slotCount: number;
  readonly segmentCount: number;
  readonly faults: readonly string[];
}

function segmentsOf(source: ByteSource, { variables }: SavRecords): Field[] {
  const segments: Field[] = [];
  for (let slot = 0; slot < variables.length;) {
    const record = variables[slot];
    if (record.width < 0) throw damagedFile(source, record.offset, 'a record continues a string that has ended');
    const end = slot + slotsOfSegment(record.width);
    segments.push({ record, width: record.width, slot, segment: segments.length });
    while (++slot < end) {
      if (variables[slot]?.width === -1) continue;
      throw damagedFile(source, record.offset, `the string ${record.name} lacks records for its width`);
    }
  }
  return segments;
}

function segmentsFit(segments: readonly Field[], first: number, width: number): boolean {
  if (!(Number.isInteger(width) && width > SEGMENT_BYTES && width <= MAX_STRING_WIDTH)) return false;
  return segmentWidths(width).every((wanted, i) => {
    const actual = segments[first + i]?.width;
    return actual > 0 && slotsOfSegment(actual) === slotsOfSegment(wanted);
  });
}

export function caseLayoutOf(source: ByteSource, records: SavRecords): CaseLayout {
  const segments = segmentsOf(source, records);
  const longWidths = extensionPairs(records, EXTENSION.veryLongStrings);
  const fields: Field[] = [];
  const faults: string[] = [];
  for (let i = 0; i < segments.length; i++) {
    const segment = segments[i];
    const stated = segment.width ? longWidths.get(shortNameKey(segment.record.name))?.shift() : undefined;
    const width = Number(stated);
    if (segmentsFit(segments, i, width)) {
      fields.push({ ...segment, width });
      i += segmentWidths(width).length - 1;
      continue;
    }
    if (stated !== undefined && !(width <= SEGMENT_BYTES)) {
      faults.push(`The parts of the long string ${segment.record.name} do not fit its width, so they stay separate.`);
    }
    fields.push(segment);
  }
  return { fields, slotCount: records.variables.length, segmentCount: segments.length, faults };
}
