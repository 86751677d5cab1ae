// Finds the groups of REPEATING DATA in the current record and in those that continue it.
import { format } from '../../../values/format';
import { displayValue } from '../../../values/format-value';
import { parseValueFromBytes } from '../../../values/parse-value';
import { sameValue, type Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import type { DataReader } from './data-reader';

type Columns = readonly [first: number, last: number];

/** The numbers for one record, some of which may come from its own data. */
export interface GroupLayout {
  readonly starts: Columns;
  readonly continued?: Columns;
  readonly occurs: number;
  readonly length: number;
  readonly idValue: Value;
}

export interface IdColumns {
  readonly first: number;
  readonly last: number;
  readonly variable: Variable;
}

function layoutFault({ starts, continued, occurs, length }: GroupLayout): string | undefined {
  const shown = (value: number): string => (value === value ? String(value) : 'missing');
  const isCount = (value: number): boolean => Number.isInteger(value) && value > 0;
  if (occurs === 0) return undefined;
  if (!isCount(occurs)) return `OCCURS is ${shown(occurs)}`;
  if (!isCount(length)) return `LENGTH is ${shown(length)}`;
  const bad = [...starts, ...(continued ?? [])].find((column) => !isCount(column));
  if (bad !== undefined) return `A column on STARTS or CONTINUED is ${shown(bad)}`;
  return continued && continued[0] + length - 1 > continued[1]
    ? 'The columns on CONTINUED are too few for one group'
    : undefined;
}

function checkId(reader: DataReader, { first, last, variable }: IdColumns, expected: Value): void {
  const [from, to] = [first - 1, last].map((columns) => Math.min(reader.end, reader.offsetOf(reader.start, columns)));
  const { formats } = reader.session.settings;
  const spec = format(variable.width ? 'A' : 'F', last - first + 1);
  const found = parseValueFromBytes(reader.bytes.subarray(from, to), reader.encoding, spec, formats);
  if (typeof found !== 'object' && sameValue(found, expected)) return;
  const message = `This record should continue the one whose ${variable.name} is ${displayValue(expected, variable.print, formats)}, but its ID differs.`;
  reader.warn('records with the wrong ID', message, reader.location(from, to));
}

/** Yields the place in the reader's current record at which each group starts. */
export function* groupOrigins(reader: DataReader, layout: GroupLayout, id?: IdColumns): Generator<number> {
  const { occurs, length, continued } = layout;
  const warn = (message: string): void => reader.warn('records with faulty groups', message);
  if (!reader.ready()) return;
  reader.expandTabs();
  reader.finishRecord();
  const fault = layoutFault(layout);
  if (fault) return warn(`${fault}, so this record makes no cases.`);
  let [column, last] = layout.starts;
  for (let group = 0; group < occurs; group++, column += length) {
    if (column + length - 1 > last) {
      if (!continued)
        return warn(`Only ${group} of the ${occurs} groups fit in this record. Use CONTINUED if the rest follow it.`);
      if (!reader.ready()) return warn(`The data end after ${group} of this record's ${occurs} groups.`);
      reader.expandTabs();
      reader.finishRecord();
      if (id) checkId(reader, id, layout.idValue);
      [column, last] = continued;
    }
    yield reader.offsetOf(reader.start, column - 1);
  }
}
