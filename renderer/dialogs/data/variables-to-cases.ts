import { dialog } from '../framework/dialog';
import { listFault } from '../framework/faults';
import { choice, custom, flag, newName, number, section, variables, type DataContext } from '../framework/fields';
import { survivors } from '../framework/state';
import { command, sub, words } from '../framework/syntax';
import { namesFault, quotedLabel } from '../preparation/new-names';
import { stackName, STACK_RULES, type Stack } from './stacks';

function stacksFault(stacks: readonly Stack[], data: DataContext): string | undefined {
  const fault = stacks
    .map((stack) => listFault('Variables to stack', STACK_RULES, stack.variables, data))
    .find(Boolean);
  const isUneven = stacks.some((stack) => stack.variables.length !== stacks[0].variables.length);
  return fault ?? (isUneven ? 'Each group needs the same number of variables.' : undefined);
}

export default dialog({
  title: 'Restructure: Variables to Cases',
  summary: 'From wide to long: repeated measures in several variables become one variable in several cases.',
  command: 'VARSTOCASES',
  formWidth: 440,
  fields: {
    stacks: custom<readonly Stack[]>('Variables to stack', {
      initial: [{ name: '', label: '', variables: [] }],
      component: () => import('./StacksField.svelte'),
      fault: stacksFault,
      restore: (stacks, data) => stacks.map((stack) => ({ ...stack, variables: survivors(stack.variables, {}, data) })),
    }),
    ...section('Index and identifier', {
      indexing: choice(
        'Index',
        { numbers: 'Numbers 1, 2, 3…', names: 'The old variable names', two: 'Two crossed indexes', none: 'None' },
        { menu: true },
      ),
      index: newName('Name of the index', { initial: 'index', existing: true }),
      inner: newName('Name of the second index', { initial: 'index2', existing: true }),
      levels: number('Levels of the second, which changes fastest', 2, { integer: true, min: 1 }),
      id: newName('Old case number (optional)', { optional: true, existing: true }),
      count: newName('Count of new cases (optional)', { optional: true, existing: true }),
    }),
    ...section('Other variables and empty cases', {
      keepEmpty: flag('Keep new cases in which all stacked values are empty', true),
      kept: variables('Keep only these variables', {
        min: 0,
        hint: 'By default, all the other variables are copied to each new case.',
      }),
    }),
  },
  when: {
    index: ({ indexing }) => indexing !== 'none',
    inner: ({ indexing }) => indexing === 'two',
    levels: ({ indexing }) => indexing === 'two',
  },
  fault({ stacks, indexing, index, inner, levels, id, count, kept }, data) {
    const { length } = stacks[0].variables;
    if (indexing === 'two' && length % levels) return `${length} variables cannot be divided among ${levels} levels.`;
    const made = [
      ...stacks.map((stack) => stackName(stack, data)),
      indexing === 'none' ? '' : index,
      indexing === 'two' ? inner : '',
      id,
      count,
    ];
    const stacked = new Set(stacks.flatMap((stack) => stack.variables));
    const stays = (name: string): boolean => (kept.length ? kept.includes(name) : !stacked.has(name));
    const taken = made.map((name) => data.lookup(name)?.name).find((name) => name && stays(name));
    return taken ? `There is already a variable “${taken}”.` : namesFault(made, data, true);
  },
  syntax({ stacks, indexing, index, inner, levels, id, count, keepEmpty, kept }, data) {
    const indexes = {
      numbers: index,
      names: `${index}(${stackName(stacks[0], data)})`,
      two: `${index}(${stacks[0].variables.length / levels}) ${inner}(${levels})`,
      none: '',
    };
    return command(
      'VARSTOCASES',
      sub('ID', id),
      stacks.map((stack) => words('MAKE', stackName(stack, data), quotedLabel(stack.label), 'FROM', stack.variables)),
      sub('INDEX', indexes[indexing]),
      sub('KEEP', kept),
      sub('NULL', keepEmpty ? 'KEEP' : 'DROP'),
      sub('COUNT', count),
    );
  },
  cases: ({ stacks, kept }, { dictionary }) => ({
    sources: kept.length ? kept : dictionary.variables.slice(0, 2).map(({ name }) => name),
    targets: stacks.map(({ name }) => name),
  }),
});
