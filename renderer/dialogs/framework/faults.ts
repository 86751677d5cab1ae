// What keeps one field's value from being used, in words for the user.
import { nameFault } from '../../../engine/values/names';
import type { Variable } from '../../../engine/values/variable';
import type { AnyState, Bounds, DataContext, Field, ListRules, NameField, SlotRules, ValueField } from './fields';
import { parseNumbers } from './syntax';

export function suits({ type }: SlotRules, variable: Variable): boolean {
  return !type || (type === 'string') === variable.width > 0;
}

/** The names in the value of a slot of either kind. */
export function namesIn(value: unknown): readonly string[] {
  if (typeof value === 'string') return value ? [value] : [];
  return value as readonly string[];
}

/** The variable whose values a field offers. */
export function variableOf({ of }: ValueField, state: AnyState, data: DataContext): Variable | undefined {
  return data.lookup(namesIn(state[of])[0] ?? '');
}

function isWithin(number: number, { min, max, above, below, integer }: Bounds): boolean {
  if (!(integer ? Number.isSafeInteger(number) : Number.isFinite(number))) return false;
  return (
    number >= (min ?? number) &&
    number <= (max ?? number) &&
    number > (above ?? -Infinity) &&
    number < (below ?? Infinity)
  );
}

function describeBounds({ min, max, above, below }: Bounds): string {
  if (min !== undefined && max !== undefined) return ` from ${min} to ${max}`;
  const limits = Object.entries({ 'of at least': min, above, 'of at most': max, below })
    .filter(([, limit]) => limit !== undefined)
    .map(([relation, limit]) => ` ${relation} ${limit}`);
  return limits.join(' and');
}

export function listFault(
  label: string,
  rules: ListRules,
  names: readonly string[],
  data: DataContext,
): string | undefined {
  const { min, max = Infinity, pairs, sameType, type } = rules;
  const found = names.map((name) => data.lookup(name));
  const unfit = found.findIndex((variable) => !variable || !suits(rules, variable));
  if (unfit >= 0) return `“${label}” cannot take ${names[unfit]}.`;
  if (pairs && names.length % 2) return `Add a second variable to the last pair in “${label}”.`;
  if (pairs && names.some((name, i) => i % 2 && name === names[i - 1])) return 'A pair needs two different variables.';
  if (names.length < min) {
    const noun = type ? `${type} variable` : 'variable';
    return `Add ${pairs ? `two ${noun}s` : min > 1 ? `at least ${min} ${noun}s` : `a ${noun}`} to “${label}”.`;
  }
  if (names.length > max) return `“${label}” takes at most ${max} variables.`;
  const isMixed = new Set(found.map((variable) => variable?.width === 0)).size > 1;
  return sameType && isMixed ? `The variables in “${label}” must be all numeric or all strings.` : undefined;
}

/** Why a text cannot name a new variable. */
export function newNameFault(name: string, data: DataContext, existing = false): string | undefined {
  if (name.startsWith('#')) return 'A name that begins with # is for a scratch variable, which is not kept.';
  if (name.endsWith('.')) return 'A name cannot end with a period.';
  return nameFault(name) ?? (!existing && data.lookup(name) ? `There is already a variable “${name}”.` : undefined);
}

function nameFieldFault({ label, optional, existing }: NameField, name: string, data: DataContext): string | undefined {
  if (name) return newNameFault(name, data, existing);
  return optional ? undefined : `Enter a name for “${label}”.`;
}

export function fieldFault(field: Field, value: unknown, state: AnyState, data: DataContext): string | undefined {
  const { label } = field;
  switch (field.kind) {
    case 'variables':
      return listFault(label, field, namesIn(value), data);
    case 'variable':
      return listFault(label, { ...field, min: field.optional ? 0 : 1 }, namesIn(value), data);
    case 'flags':
    case 'subset':
      return field.required && !(value as string[]).length ? `Choose at least one of “${label}”.` : undefined;
    case 'number':
      if (value === undefined ? field.optional : isWithin(value as number, field)) return undefined;
      return `“${label}” needs a ${field.integer ? 'whole ' : ''}number${describeBounds(field)}.`;
    case 'numbers': {
      const list = parseNumbers(value as string);
      if (list.length ? list.every((number) => isWithin(number, field)) : !field.required) return undefined;
      return `“${label}” needs ${field.integer ? 'whole ' : ''}numbers${describeBounds(field)}, with spaces between them.`;
    }
    case 'text':
      return field.required && !(value as string).trim() ? `Fill in “${label}”.` : undefined;
    case 'name':
      return nameFieldFault(field, value as string, data);
    case 'value': {
      const fits = variableOf(field, state, data)?.width ? typeof value === 'string' : Number.isFinite(value);
      return fits ? undefined : `Choose a value for “${label}”.`;
    }
    case 'custom':
      return field.fault?.(value, data);
    default:
      return undefined;
  }
}
