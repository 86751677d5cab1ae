// Checks on the shape of what another process sent. The compiler holds each one to the type that it guards.

export type Check<T> = (value: unknown) => value is T;

export const text: Check<string> = (value) => typeof value === 'string';
export const flag: Check<boolean> = (value) => typeof value === 'boolean';
export const number: Check<number> = (value) => typeof value === 'number';
export const count: Check<number> = (value): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
export const nothing: Check<void> = (value): value is void => value === undefined;

/** For data that the receiver only stores or passes on. */
export const anything: Check<unknown> = (_value): _value is unknown => true;

export function oneOf<const T>(...choices: readonly T[]): Check<T> {
  return (value): value is T => choices.includes(value as T);
}

export function optional<T>(check: Check<T>): Check<T | undefined> {
  return (value): value is T | undefined => value === undefined || check(value);
}

export function either<T extends unknown[]>(...checks: { [I in keyof T]: Check<T[I]> }): Check<T[number]> {
  return (value): value is T[number] => checks.some((check) => check(value));
}

export function listOf<T>(check: Check<T>): Check<readonly T[]> {
  return (value): value is readonly T[] => Array.isArray(value) && value.every((element) => check(element));
}

export function mapOf<K, V>(key: Check<K>, entry: Check<V>): Check<ReadonlyMap<K, V>> {
  return (value): value is ReadonlyMap<K, V> =>
    value instanceof Map && [...value].every(([k, v]) => key(k) && entry(v));
}

export type FieldChecks<T> = { readonly [K in keyof Required<T>]: Check<T[K]> };

export function shape<T>(fields: FieldChecks<T>): Check<T> {
  const checks = Object.entries<Check<unknown>>(fields);
  return (value): value is T =>
    typeof value === 'object' &&
    value !== null &&
    checks.every(([name, check]) => check((value as Record<string, unknown>)[name]));
}
