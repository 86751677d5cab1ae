// The questions of MULT RESPONSE: sets that the dataset defines, and one put together in the dialog.
import {
  choice,
  flag,
  number,
  section,
  subset,
  text,
  variables,
  type DataContext,
  type StateOf,
} from '../framework/fields';
import { command, quote, sub, words, type Part } from '../framework/syntax';
import { makeValidName } from '../../../engine/values/names';
import { USER_MISSING } from './shared-fields';

const CODE = { integer: true, min: -50_000, max: 50_000, indent: true };

interface Question {
  readonly name: string;
  readonly label?: string;
  readonly variables: readonly string[];
  /** Undefined when the variables hold codes of answers. */
  readonly counted?: number;
}

/** The command counts whole numbers only. */
function definedSets({ dictionary }: DataContext): Question[] {
  return dictionary.properties.responseSets.flatMap(({ name, label, variables: ids, type, countedValue }) => {
    const members = ids.flatMap((id) => dictionary.variables.find((other) => other.id === id) ?? []);
    const counted = type === 'dichotomy' ? Number(countedValue) : undefined;
    const fits = members.every(({ width }) => width === 0) && Number.isInteger(counted ?? 0);
    return fits ? { name, label, variables: members.map((member) => member.name), counted } : [];
  });
}

export const QUESTIONS = {
  sets: subset('Defined sets', (_, data) => definedSets(data).map(({ name }) => name)),
  variables: variables('Variables of one question', { type: 'numeric', min: 0, rows: 4 }),
  label: text('Question', { placeholder: 'a title for the table' }),
  coding: choice('Variables hold', { dichotomies: 'Yes or no', categories: 'Codes of answers' }, { menu: true }),
  counted: number('Counted value', 1, CODE),
  low: number('Lowest code', 1, CODE),
  high: number('Highest code', 99, CODE),
};

export const RESPONSE_MISSING = section('Missing values', {
  listwise: flag('Exclude cases that lack any of the variables'),
  userMissing: USER_MISSING,
});

type State = StateOf<typeof QUESTIONS & typeof RESPONSE_MISSING>;

function questionsOf(state: State, data: DataContext): Question[] {
  const defined = definedSets(data);
  const isTaken = (name: string): boolean => defined.some((set) => set.name.toLowerCase() === `$${name}`);
  const own = {
    name: `$${makeValidName('answers', isTaken)}`,
    label: state.label,
    variables: state.variables,
    counted: state.coding === 'dichotomies' ? state.counted : undefined,
  };
  return [...defined.filter(({ name }) => state.sets.includes(name)), ...(own.variables.length > 0 ? [own] : [])];
}

const hasOwn = (state: State): boolean => state.variables.length > 0;
const hasCodes = (state: State, data: DataContext): boolean =>
  questionsOf(state, data).some(({ counted }) => counted === undefined);

export const QUESTION_CONDITIONS = {
  label: hasOwn,
  coding: hasOwn,
  counted: (state: State): boolean => hasOwn(state) && state.coding === 'dichotomies',
  low: hasCodes,
  high: hasCodes,
};

export function questionFault(state: State): string | false {
  if (state.sets.length === 0 && state.variables.length < 2)
    return 'Add at least two variables that hold the answers to one question.';
  return state.low > state.high && 'The lowest code is above the highest.';
}

/** `tables` makes the subcommands that count, from the names of the questions. */
export function multipleResponse(state: State, data: DataContext, tables: (names: string[]) => Part): string {
  const questions = questionsOf(state, data);
  const groups = questions.map(({ name, label, variables: members, counted }) =>
    words(name, label && quote(label), `(${words(members)} (${counted ?? `${state.low}, ${state.high}`}))`),
  );
  return command(
    ['MULT RESPONSE', sub('GROUPS', groups)],
    tables(questions.map(({ name }) => name)),
    sub('MISSING', state.listwise && 'MDGROUP MRGROUP', state.userMissing && 'INCLUDE'),
  );
}
