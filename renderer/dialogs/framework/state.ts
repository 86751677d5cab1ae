// A dialog's state: where it starts, which of it is shown, and whether syntax can be made from it.
import type { DictionaryData } from '../../../engine/service/protocol/data';
import { foldName } from '../../../engine/values/names';
import type { DialogDefinition } from './dialog';
import { fieldFault, namesIn, suits, variableOf } from './faults';
import type { AnyState, DataContext, Field, SlotRules } from './fields';

export function dataContext(dictionary: DictionaryData, caseCount: number): DataContext {
  const byName = new Map(dictionary.variables.map((variable) => [foldName(variable.name), variable]));
  return { dictionary, caseCount, lookup: (name) => byName.get(foldName(name)) };
}

/** Those of some remembered names that still suit a slot, as they are spelt now. */
export function survivors(names: unknown, rules: SlotRules, data: DataContext): string[] {
  return (Array.isArray(names) ? names : [names]).flatMap((name) => {
    const variable = typeof name === 'string' ? data.lookup(name) : undefined;
    return variable && suits(rules, variable) ? variable.name : [];
  });
}

function restoreField(field: Field, stored: unknown, data: DataContext): unknown {
  switch (field.kind) {
    case 'variables':
      return survivors(stored, field, data);
    case 'variable':
      return survivors(stored, field, data)[0] ?? '';
    case 'flags':
      return Array.isArray(stored) ? Object.keys(field.options).filter((key) => stored.includes(key)) : field.initial;
    case 'subset':
      return Array.isArray(stored) ? stored.filter((name) => typeof name === 'string') : field.initial;
    case 'choice':
      return Object.keys(field.options).find((key) => key === stored) ?? field.initial;
    case 'number':
      return typeof stored === 'number' ? stored : field.initial;
    case 'value':
      return typeof stored === 'number' || typeof stored === 'string' ? stored : undefined;
    case 'custom':
      return field.restore ? field.restore(stored, data) : stored;
    default:
      return typeof stored === typeof field.initial ? stored : field.initial;
  }
}

/** Earlier choices may come from another version or from before the dictionary changed. What no longer fits is dropped. */
export function startingState(definition: DialogDefinition, data: DataContext, earlier: AnyState = {}): AnyState {
  const stored: AnyState = { ...earlier, ...definition.current?.(data) };
  return Object.fromEntries(
    Object.entries(definition.fields).map(([key, field]) => [
      key,
      stored[key] === undefined ? field.initial : restoreField(field, stored[key], data),
    ]),
  );
}

export interface Reading {
  /** The keys of the fields in view. */
  readonly shown: readonly string[];
  /** With hidden fields at their initial values. */
  readonly state: AnyState;
  /** Why OK must wait. */
  readonly fault?: string;
  /** Present when there is no fault. */
  readonly syntax?: string;
}

function overlapFault({ fields }: DialogDefinition, state: AnyState): string | undefined {
  const holders = new Map<string, Field>();
  for (const [key, field] of Object.entries(fields)) {
    if ((field.kind !== 'variable' && field.kind !== 'variables') || field.shared) continue;
    for (const name of namesIn(state[key])) {
      const other: Field = holders.get(name) ?? field;
      if (other !== field) return `${name} cannot be in both “${other.label}” and “${field.label}”.`;
      holders.set(name, field);
    }
  }
  return undefined;
}

export function readDialog(definition: DialogDefinition, entered: AnyState, data: DataContext): Reading {
  const state = { ...entered };
  const shown: string[] = [];
  let fault: string | undefined;
  for (const [key, field] of Object.entries(definition.fields)) {
    const offered = field.kind === 'subset' ? field.among(state, data) : undefined;
    const isIdle = offered?.length === 0 || (field.kind === 'value' && !variableOf(field, state, data));
    if (isIdle || definition.when?.[key]?.(state, data) === false) state[key] = field.initial;
    else {
      shown.push(key);
      if (offered) state[key] = offered.filter((name) => namesIn(entered[key]).includes(name));
      fault ??= fieldFault(field, state[key], state, data);
    }
  }
  fault ??= overlapFault(definition, state) ?? (definition.fault?.(state, data) || undefined);
  return { shown, state, fault, syntax: fault ? undefined : definition.syntax(state, data) };
}
