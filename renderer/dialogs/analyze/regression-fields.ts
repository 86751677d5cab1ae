// What the linear and the logistic regression share.
import {
  choice,
  custom,
  number,
  section,
  variable,
  type CustomField,
  type SlotRules,
  type StateOf,
} from '../framework/fields';
import { sub, type Part } from '../framework/syntax';
import { listFault } from '../framework/faults';
import { survivors } from '../framework/state';
import { LEVEL } from './shared-fields';

/** Predictors that enter a model together. */
export interface Block {
  readonly variables: readonly string[];
  readonly method: string;
}

export interface BlockSettings {
  readonly methods: Readonly<Record<string, string>>;
  readonly type?: SlotRules['type'];
}

export function blocks(label: string, settings: BlockSettings): CustomField<readonly Block[]> {
  const { methods, type } = settings;
  const initial: readonly Block[] = [{ variables: [], method: 'ENTER' }];
  return custom(label, {
    initial,
    component: () => import('./BlocksField.svelte'),
    props: { ...settings },
    fault: (list, data) =>
      list
        .map(({ variables }, i) => listFault(blockLabel(label, i, list.length), { min: 1, type }, variables, data))
        .find(Boolean),
    restore(stored, data) {
      const kept = (Array.isArray(stored) ? (stored as (Partial<Block> | null)[]) : [])
        .map((block) => ({
          variables: survivors(block?.variables, { type }, data),
          method: Object.keys(methods).find((method) => method === block?.method) ?? 'ENTER',
        }))
        .filter((block) => block.variables.length > 0);
      return kept.length > 0 ? kept : initial;
    },
  });
}

export function blockLabel(label: string, index: number, count: number): string {
  return count > 1 ? `Block ${index + 1}` : label;
}

export function predictorsOf(list: readonly Block[]): string[] {
  return [...new Set(list.flatMap((block) => block.variables))];
}

export const STEPPING = {
  entry: number('Probability to enter', 0.05, LEVEL),
  removal: number('Probability to remove', 0.1, LEVEL),
};

export const SELECTION = section('Select cases', {
  selector: variable('Selection variable', {
    type: 'numeric',
    optional: true,
    shared: true,
    hint: 'The model is fitted to the cases that meet the rule.',
  }),
  relation: choice(
    'Rule',
    { EQ: 'Equal to', NE: 'Not equal to', LT: 'Less than', LE: 'At most', GT: 'Greater than', GE: 'At least' },
    { menu: true },
  ),
  bound: number('Value'),
});

interface Model extends StateOf<typeof STEPPING & typeof SELECTION> {
  readonly dependent: string;
  readonly blocks: readonly Block[];
}

const isStepping = (model: Model): boolean =>
  model.blocks.some(({ method }) => method !== 'ENTER' && method !== 'REMOVE');
const isSelecting = ({ selector }: Model): boolean => selector !== '';

export const MODEL_CONDITIONS = { entry: isStepping, removal: isStepping, relation: isSelecting, bound: isSelecting };

export function modelFault(model: Model): string | false {
  if (predictorsOf(model.blocks).includes(model.dependent)) return `${model.dependent} cannot predict itself.`;
  return model.entry >= model.removal && 'The probability to enter must be below that to remove.';
}

export function selectSubcommand({ selector, relation, bound }: Model): Part {
  return selector && sub('SELECT', selector, relation, bound);
}
