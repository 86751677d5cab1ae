// Draws states of a dialog from the declarations of its fields.
import fc from 'fast-check';
import { suits } from '../../../renderer/dialogs/framework/faults';
import type { DataContext, Field } from '../../../renderer/dialogs/framework/fields';

/** Text that would end a string or a command if it were not quoted. */
export const awkwardText = fc.oneof(
  fc.constantFrom("it's", 'a "b"', "x'.\nERASE FILE='y", 'end.', '/* open', 'größe\r\n', '!macro', 'a\n\nb'),
  fc.string({ maxLength: 20 }),
);

export function someNames(data: DataContext, rules: { type?; min?: number; max?: number } = {}) {
  const names = data.dictionary.variables.filter((variable) => suits(rules, variable)).map(({ name }) => name);
  const minLength = rules.min ?? 1;
  return fc.shuffledSubarray(names, { minLength, maxLength: Math.min(rules.max ?? 9, minLength + 2, names.length) });
}

function someNumber({ min, max, above, below, integer }) {
  const low = min ?? above ?? Math.min(-3, (max ?? below ?? 0) - 10);
  const high = max ?? below ?? low + 12;
  if (integer) return fc.integer({ min: low, max: Math.min(high, low + 12) });
  const inside = fc
    .integer({ min: 1, max: 99 })
    .map((step) => Number((low + ((high - low) * step) / 100).toPrecision(6)));
  return fc.oneof({ arbitrary: inside, weight: 4 }, fc.constantFrom(low, high));
}

function someValue(field: Field, data: DataContext): fc.Arbitrary<unknown> {
  const usually = (other) => fc.oneof(fc.constant(field.initial), other);
  switch (field.kind) {
    case 'variables':
      if (field.pairs)
        return fc
          .array(someNames(data, { ...field, min: 2, max: 2 }), { minLength: 1, maxLength: 3 })
          .map((pairs) => pairs.flat());
      return field.min ? someNames(data, field) : usually(someNames(data, field));
    case 'variable': {
      const name = someNames(data, { ...field, max: 1 }).map(([one]) => one);
      return field.optional ? usually(name) : name;
    }
    case 'flag':
      return fc.boolean();
    case 'flags':
      return fc.subarray(Object.keys(field.options), { minLength: field.required ? 1 : 0 });
    case 'subset':
      return fc.nat(2 ** 16);
    case 'choice':
      return fc.constantFrom(...Object.keys(field.options));
    case 'number':
      return field.initial === undefined && !field.optional ? someNumber(field) : usually(someNumber(field));
    case 'numbers':
      return usually(fc.array(someNumber(field), { minLength: 1, maxLength: 4 }).map((list) => list.join(' ')));
    case 'text':
      return usually(awkwardText);
    case 'name':
      return usually(fc.integer({ min: 1, max: 999 }).map((number) => `made_${number}`));
    case 'value':
      return fc.nat(11);
    case 'custom':
      throw new Error(`Add a generator for the custom field "${field.label}" to custom-states.ts.`);
  }
}

/** `own` has the generators of custom fields, and of any others that need their own. `column` gives a variable's data. */
export function someState(
  fields: Record<string, Field>,
  data: DataContext,
  own: Record<string, fc.Arbitrary<unknown>>,
  column,
) {
  const drawn = Object.entries(fields).map(([key, field]) => [key, own[key] ?? someValue(field, data)]);
  return fc.record(Object.fromEntries(drawn)).map((record: Record<string, unknown>) => {
    const state = { ...record };
    const taken = new Set();
    // Some fields were drawn as numbers, to be settled here by the fields before them.
    for (const [key, field] of Object.entries(fields).filter(([key]) => !own[key])) {
      const draw = state[key];
      if (field.kind === 'subset') state[key] = field.among(state, data).filter((_, i) => (draw >> (i % 16)) & 1);
      if (field.kind === 'value') state[key] = column([state[field.of]].flat()[0])?.[draw];
      if (field.kind.startsWith('variable') && !field.shared && !field.pairs) {
        const free = [draw].flat().filter((name) => !taken.has(name));
        free.forEach((name) => taken.add(name));
        state[key] = field.kind === 'variable' ? (free[0] ?? '') : free;
      }
    }
    return state;
  });
}
