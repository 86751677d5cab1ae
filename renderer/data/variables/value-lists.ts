// Value labels and missing values as the one line of text that their cells show and take.
import { editText, quoted, readCell, type CellContext } from '../../../engine/values/cell-text';
import type { FormatSettings } from '../../../engine/values/format-settings';
import { numberStyle } from '../../../engine/values/number-style';
import type { MissingValues } from '../../../engine/values/missing';
import { isParseFault } from '../../../engine/values/parse-fault';
import { UserError } from '../../../engine/values/user-error';
import { compareValues, type Value } from '../../../engine/values/value';
import type { Variable } from '../../../engine/values/variable';
import { missingFault } from '../../../engine/values/variable-change';

const ENDS: Readonly<Record<string, number | undefined>> = {
  LO: -Infinity,
  LOWEST: -Infinity,
  HI: Infinity,
  HIGHEST: Infinity,
};

/** A value that can be labelled or declared missing. Throws the reason if the text is not one. */
export function readValue(text: string, variable: Variable, context: CellContext): Value {
  const value = readCell(text, { ...variable, valueLabels: new Map() }, context);
  if (isParseFault(value)) throw new UserError(value.fault);
  if (value !== value) throw new UserError('A value is needed here.');
  return value;
}

/** The end of a range, which may be LO or HI. */
export function readEnd(text: string, variable: Variable, context: CellContext): number {
  return ENDS[text.trim().toUpperCase()] ?? (readValue(text, variable, context) as number);
}

export function endText(end: number, { print }: Variable, formats: FormatSettings): string {
  return Number.isFinite(end) ? editText(end, print, formats) : end < 0 ? 'LO' : 'HI';
}

export function sortedLabels({ valueLabels }: Variable): [Value, string][] {
  return [...valueLabels].sort(([a], [b]) => compareValues(a, b));
}

export function labelsText(variable: Variable, formats: FormatSettings): string {
  return sortedLabels(variable)
    .map(([value, label]) => `${editText(value, variable.print, formats)} = ${label}`)
    .join('; ');
}

export function readLabels(text: string, variable: Variable, context: CellContext): Map<Value, string> {
  const labels = new Map<Value, string>();
  for (const entry of text.trim() ? text.split(/[;\n](?=[^;=\n]*=)/) : []) {
    const [, written, label] = /^\s*(.*?)\s*=\s*(\S.*?)[\s;]*$/s.exec(entry) ?? [];
    if (!label) throw new UserError(`${quoted(entry.trim())} is not a value label. Write them as in: 1 = Yes; 2 = No`);
    const value = readValue(written, variable, context);
    if (labels.has(value)) throw new UserError(`${quoted(written)} has two labels.`);
    labels.set(value, label);
  }
  return labels;
}

const separatorFor = ({ print }: Variable, formats: FormatSettings): string =>
  numberStyle(print.type, formats).decimal === ',' ? ';' : ',';

export function missingText(variable: Variable, formats: FormatSettings): string {
  const { values, range } = variable.missing;
  const texts = values.map((value) =>
    typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : editText(value, variable.print, formats),
  );
  const ranges = range ? [range.map((end) => endText(end, variable, formats)).join(' thru ')] : [];
  return [...ranges, ...texts].join(`${separatorFor(variable, formats)} `);
}

export function checkedMissing(missing: MissingValues, variable: Variable, { encoding }: CellContext): MissingValues {
  const fault = missingFault(missing, variable, encoding);
  if (fault) throw new UserError(fault);
  return missing;
}

export function readMissing(text: string, variable: Variable, context: CellContext): MissingValues {
  const separators = `;${separatorFor(variable, context.formats)}`;
  const items = text.match(new RegExp(`"(?:[^"]|"")*"|[^${separators}\\s][^${separators}]*`, 'g')) ?? [];
  const values: Value[] = [];
  let range: [number, number] | undefined;
  for (const item of items) {
    const ends = variable.width ? [] : item.split(/\s+thru\s+/i);
    if (ends.length === 2 && !range) range = [readEnd(ends[0], variable, context), readEnd(ends[1], variable, context)];
    else
      values.push(readValue(/^".*"$/s.test(item) ? item.slice(1, -1).replaceAll('""', '"') : item, variable, context));
  }
  return checkedMissing({ values, range }, variable, context);
}
