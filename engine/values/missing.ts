import type { Value } from './value';

/** A variable's user-missing values: up to three values, or a range and one value. LO and HI are infinities. */
export interface MissingValues {
  readonly values: readonly Value[];
  readonly range?: readonly [low: number, high: number];
}

export const NO_MISSING_VALUES: MissingValues = { values: [] };

export function hasMissingValues(missing: MissingValues): boolean {
  return missing.values.length > 0 || missing.range !== undefined;
}

export function isUserMissing({ values, range }: MissingValues, value: Value): boolean {
  if (range && typeof value === 'number' && value >= range[0] && value <= range[1]) return true;
  return values.includes(value);
}

/** Whether a value is system-missing or user-missing. */
export function isMissing(missing: MissingValues, value: Value): boolean {
  return value !== value || isUserMissing(missing, value);
}
