// Reads fixed columns for the assistant by previewing the GET DATA that would import them.
import type { Inspection } from '../../engine/service/protocol/imports';
import type { PreviewColumn } from '../../engine/service/protocol/preparation';
import type { ImportColumn, ImportOverrides, TextSettings } from '../../engine/syntax/import-settings';
import { format } from '../../engine/values/format';
import { formatFault } from '../../engine/values/format-spec';
import { foldName, makeValidName } from '../../engine/values/names';
import { callEngine } from '../frame/bridge';
import { columnsIn, fixedSyntax, proposeStarts, spansOf, startsWithHeadings, type FixedField } from './fixed-columns';

/** The most variables that one preview gives. */
const FIELDS_AT_A_TIME = 30;
const WHOLE_LINES = { delimiters: '', quotes: '', trimSpaces: false, headerRow: 0, firstCase: 1 };

export interface FixedLayout {
  /** The first lines, a column at a time. */
  readonly lines: readonly (readonly string[])[];
  /** Of the file's longest line. */
  readonly length: number;
  readonly starts: readonly number[];
  readonly syntax: string;
}

export type FixedInspection = Inspection & { readonly fixed?: FixedLayout };

function fieldsOf(
  spans: readonly [number, number][],
  headings: readonly string[],
  chosen: ImportOverrides['columns'],
  warn: (text: string) => void,
): FixedField[] {
  const taken = new Set<string>();
  return spans.map(([start, end], i) => {
    const { name: given, format: wanted, display } = chosen?.[i] ?? {};
    const proposal = given || headings[i] || `VAR${`${i + 1}`.padStart(3, '0')}`;
    const name = makeValidName(proposal, (other) => taken.has(foldName(other)));
    taken.add(foldName(name));
    const fault = wanted && formatFault(format(wanted.type, end - start), 'input');
    if (fault) warn(`The type of ${name} was detected instead. ${fault}`);
    return wanted && !fault ? { name, start, end, type: wanted.type, display } : { name, start, end, type: 'AUTO' };
  });
}

async function readFields(
  settings: TextSettings,
  fields: readonly FixedField[],
  warn: (text: string) => void,
): Promise<PreviewColumn[]> {
  const columns: PreviewColumn[] = [];
  for (let first = 0; first < fields.length; first += FIELDS_AT_A_TIME) {
    const syntax = fixedSyntax(settings, fields.slice(first, first + FIELDS_AT_A_TIME));
    const preview = await callEngine('preparation.cases', { syntax: `${syntax}EXECUTE.` }, 'spare');
    if (!preview) throw new Error('The preview gave way to that of another window. Change a setting to see it again.');
    for (const { severity, text } of preview.messages) {
      if (severity === 'error') throw new Error(text);
      warn(text);
    }
    columns.push(...preview.columns);
  }
  return columns;
}

/** Without any starts, they are proposed from the blanks between values. */
export async function inspectFixed(
  file: string,
  overrides: ImportOverrides,
  given: readonly number[],
): Promise<FixedInspection> {
  const asText = { ...WHOLE_LINES, encoding: overrides.encoding, columns: { 0: { format: format('A', 0) } } };
  const whole = await callEngine('import.inspect', { file, overrides: asText }, 'spare');
  if (!whole.reading) return whole;
  const detected = whole.reading.settings as TextSettings;
  const lines = whole.reading.cells.map(({ cells }) => columnsIn(cells[0], detected.encoding));
  const length = Math.max(detected.columns[0].format.width, ...lines.map((line) => line.length));
  const starts =
    given.length > 0 ? given : proposeStarts(lines.slice((overrides.headerRow || overrides.firstCase || 1) - 1));
  const spans = spansOf(starts, length);
  const rows = lines.map((line) =>
    spans.map((span) =>
      line
        .slice(...span)
        .join('')
        .trim(),
    ),
  );
  const { headerRow = Number(startsWithHeadings(rows)), firstCase = headerRow + 1, decimal = '.' } = overrides;
  const layout = { ...detected, headerRow, firstCase, decimal };

  const warnings: string[] = [];
  const warn = (text: string): void => void warnings.push(text);
  const fields = fieldsOf(spans, rows[headerRow - 1] ?? [], overrides.columns, warn);
  const read = await readFields(layout, fields, warn);
  const columns = read.map(({ variable }, i): ImportColumn => ({
    name: variable.name,
    format: variable.print,
    skip: overrides.columns?.[i]?.skip,
  }));
  const syntax = fixedSyntax(
    layout,
    fields.filter((_, i) => !columns[i].skip),
  );
  const reading = {
    settings: { ...layout, columns },
    cells: rows.map((cells, i) => ({ number: i + 1, cells })),
    variables: read.map(({ variable }) => variable),
    cases: read[0].values.map((_, row) => read.map(({ values }) => values[row])),
    notes: whole.reading.notes.filter(({ topic }) => topic === 'encoding'),
    warnings,
  };
  return { ...whole, reading, fixed: { lines, length, starts: spans.map(([start]) => start), syntax } };
}
