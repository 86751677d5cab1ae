// Text whose values stand in fixed columns. A field runs from its start, counted from 0, to the start of the next.
import type { ImportColumn, TextSettings } from '../../engine/syntax/import-settings';
import { quoteString } from '../../engine/syntax/lexer';
import { byteLength } from '../../engine/values/encoding';
import { codeUnitSize } from '../../engine/values/encoding-names';
import { formatToString } from '../../engine/values/format-spec';

const TAB_WIDTH = 4;
/** Stands for each byte of a character after its first. */
export const FILLER = '·';

export interface FixedField extends Pick<ImportColumn, 'name' | 'display'> {
  readonly start: number;
  readonly end: number;
  /** A format's type, or AUTO. */
  readonly type: string;
}

/** What stands in each column of a line, as GET DATA counts them. A character's later bytes are empty. */
export function columnsIn(line: string, encoding: string): string[] {
  const countsBytes = codeUnitSize(encoding) === 1;
  const columns: string[] = [];
  for (const character of line) {
    if (character === '\t') columns.push(...' '.repeat(TAB_WIDTH - (columns.length % TAB_WIDTH)));
    else columns.push(character, ...Array<string>(countsBytes ? byteLength(character, encoding) - 1 : 0).fill(''));
  }
  return columns;
}

/** Fields are parted by columns that are blank in every line. Numbers grow to the left into those, and text to the right. */
export function proposeStarts(lines: readonly (readonly string[])[]): number[] {
  const isFilled: boolean[] = [];
  for (const line of lines) line.forEach((column, at) => (isFilled[at] ||= column !== ' '));
  const runs = [...isFilled.map(Number).join('').matchAll(/1+/g)].map(({ index, 0: run }) => [
    index,
    index + run.length,
  ]);
  // The first line may hold headings.
  const body = lines.slice(1);
  const isNumbers = (run: number[]): boolean => body.every((line) => /^[-+\d., ]*$/.test(line.slice(...run).join('')));
  const isFlushRight = ([, end]: number[]): boolean => body.every((line) => line[end - 1] !== ' ');
  const later = runs
    .slice(1)
    .map((run, i) => (isNumbers(run) && (isNumbers(runs[i]) || isFlushRight(runs[i])) ? runs[i][1] : run[0]));
  return [0, ...later];
}

/** Each field's start, and the column after its last. */
export function spansOf(starts: readonly number[], length: number): [number, number][] {
  const inside = starts.filter((start) => start < length);
  return inside.map((start, i) => [start, inside[i + 1] ?? length]);
}

/** Words above numbers are headings. */
export function startsWithHeadings([first, second]: readonly (readonly string[])[]): boolean {
  const isWord = (cell: string): boolean => /^\p{L}/u.test(cell);
  return second !== undefined && first.every(isWord) && !second.every(isWord);
}

export function fixedSyntax(
  { file, encoding, firstCase, decimal }: Pick<TextSettings, 'file' | 'encoding' | 'firstCase' | 'decimal'>,
  fields: readonly FixedField[],
): string {
  const subcommands = [
    'TYPE=TXT',
    `FILE=${quoteString(file)}`,
    `ENCODING=${quoteString(encoding)}`,
    'ARRANGEMENT=FIXED',
    `FIRSTCASE=${firstCase}`,
    `DECIMAL=${decimal === '.' ? 'DOT' : 'COMMA'}`,
    `VARIABLES=${fields.map(({ name, start, end, type }) => `\n    ${name} ${start}-${end - 1} ${type}`).join('')}`,
  ];
  const formats = fields.flatMap(({ name, display }) =>
    display ? `FORMATS ${name} (${formatToString(display)}).\n` : [],
  );
  return `GET DATA\n  /${subcommands.join('\n  /')}.\n${formats.join('')}`;
}
