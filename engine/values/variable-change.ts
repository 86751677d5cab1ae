// What Variable View can change about a variable, and the checks that both it and the engine make.
import { quoted } from './cell-text';
import { byteLength } from './encoding';
import type { Format, FormatType } from './format';
import type { MissingValues } from './missing';
import { nameFault } from './names';
import type { Value } from './value';
import type { Alignment, Measure, Role, Variable } from './variable';

export interface VariableChange {
  readonly name?: string;
  readonly format?: Format;
  /** These three change one part of the format, and the rest follows as needed. */
  readonly type?: FormatType;
  readonly width?: number;
  readonly decimals?: number;
  /** Empty for none. */
  readonly label?: string;
  readonly valueLabels?: ReadonlyMap<Value, string>;
  readonly missing?: MissingValues;
  readonly displayWidth?: number;
  readonly alignment?: Alignment;
  readonly measure?: Measure;
  readonly role?: Role;
}

export const MAX_DISPLAY_WIDTH = 255;
/** The most of a missing string that a .sav file holds. */
export const MAX_MISSING_BYTES = 8;

export function newNameFault(name: string): string | undefined {
  if (name.startsWith('#')) return 'A name cannot begin with "#", which marks the scratch variables of syntax.';
  if (name.endsWith('.')) return 'A name cannot end with a period, which would end a command.';
  return nameFault(name);
}

/** Why a variable cannot have some values among its labels or missing values. */
export function valuesFault(values: readonly Value[], { name, width }: Variable, encoding: string): string | undefined {
  for (const value of values) {
    if (value !== value) return 'The system-missing value cannot be given here.';
    if (typeof value === 'number' && width) return `${name} is a string variable, but ${value} is a number.`;
    if (typeof value === 'number') continue;
    if (!width) return `${name} is a numeric variable, but ${quoted(value)} is a string.`;
    if (byteLength(value, encoding) > width) return `${quoted(value)} is longer than the width of ${name}, ${width}.`;
  }
  return undefined;
}

export function missingFault(
  { values, range }: MissingValues,
  variable: Variable,
  encoding: string,
): string | undefined {
  if (values.length > (range ? 1 : 3))
    return 'A variable can have up to three missing values, or a range and one value.';
  if (range && variable.width) return `${variable.name} is a string variable, which cannot have a missing range.`;
  if (range && !(range[0] <= range[1])) return 'The low end of the range must not be above its high end.';
  if (values.some((value) => typeof value === 'string' && byteLength(value, encoding) > MAX_MISSING_BYTES)) {
    return `A missing string can have at most ${MAX_MISSING_BYTES} bytes.`;
  }
  return valuesFault(values, variable, encoding);
}
