// What a table shows in one place: a body cell, a heading, a title. Cells keep unrounded values; layout formats them.
import { format, type Format } from '../values/format';
import type { Value } from '../values/value';
import type { Variable } from '../values/variable';

/** Whether a variable or a value shows as itself, as its label, or as both. */
export type Show = 'value' | 'label' | 'both';

interface Annotated {
  /** Indexes into the table's footnotes. */
  readonly footnotes?: readonly number[];
  /** Marks set below the line, such as the letters of column tests. */
  readonly subscripts?: readonly string[];
  /** Set once the reader has chosen its decimals, so that a mean shown with none is not taken for a count. */
  readonly decimalsEdited?: boolean;
}

export interface TextCell extends Annotated {
  readonly type: 'text';
  readonly text: string;
}

/** A statistic. NaN shows as a period. Without a format it takes the table's default (SET FORMAT). */
export interface NumberCell extends Annotated {
  readonly type: 'number';
  readonly value: number;
  readonly format?: Format;
  /** Whether a magnitude below SET SMALL switches to scientific notation. */
  readonly honorSmall?: boolean;
  readonly class?: CellClass;
}

/** The kinds of statistic that OUTPUT MODIFY can give another format. */
export type CellClass = 'correlation' | 'significance' | 'percent' | 'residual' | 'count';

/** A value of a variable, with its label if it has one. */
export interface ValueCell extends Annotated {
  readonly type: 'value';
  readonly value: Value;
  readonly format: Format;
  readonly label?: string;
  readonly show?: Show;
}

export interface VariableCell extends Annotated {
  readonly type: 'variable';
  readonly name: string;
  readonly label?: string;
  readonly show?: Show;
}

export type Cell = TextCell | NumberCell | ValueCell | VariableCell;

/** How a kind of statistic is shown. */
export type NumberStyle = Pick<NumberCell, 'format' | 'honorSmall' | 'class'>;

export const NUMBER_STYLES = {
  other: { honorSmall: true },
  integer: { format: format('F', 40, 0) },
  correlation: { format: format('F', 40, 3), class: 'correlation' },
  significance: { format: format('F', 40, 3), class: 'significance' },
  percent: { format: format('PCT', 40, 1), class: 'percent' },
  residual: { format: format('F', 40, 2), class: 'residual' },
} as const satisfies Record<string, NumberStyle>;

/** 'count' follows the weight variable's format. */
export type NumberKind = keyof typeof NUMBER_STYLES | 'count';

export function textCell(text: string): TextCell {
  return { type: 'text', text };
}

/** An infinite result shows as missing, like any other that cannot be computed. */
export function numberCell(value: number, style: NumberStyle = NUMBER_STYLES.other): NumberCell {
  return { type: 'number', value: Number.isFinite(value) ? value : NaN, ...style };
}

export function valueCell(variable: Variable, value: Value, show?: Show): ValueCell {
  // A backslash and an n in a value label ask for a line break.
  const label = variable.valueLabels.get(value)?.replaceAll('\\n', '\n');
  return { type: 'value', value, format: variable.print, label, show };
}

export function variableCell({ name, label }: Variable, show?: Show): VariableCell {
  return { type: 'variable', name, label, show };
}

export function withFootnote<C extends Cell>(cell: C, footnote: number): C {
  return { ...cell, footnotes: [...(cell.footnotes ?? []), footnote] };
}
