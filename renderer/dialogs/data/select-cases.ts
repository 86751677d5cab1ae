import { dialog } from '../framework/dialog';
import { choice, number, text, variable, type DataContext, type StateOf } from '../framework/fields';
import { command, commands, proportion, type Part } from '../framework/syntax';
import { expression, expressionSyntax, variablesIn } from '../preparation/expression';
import { datasetNameFault, EXECUTE, variableLabel } from '../preparation/new-names';
import { namesOfIds } from './current-names';

const FILTER = 'filter_$';
const WHOLE = { integer: true, min: 1 };

const fields = {
  mode: choice('Select', {
    all: 'All cases',
    condition: 'Cases that meet a condition',
    share: 'A random sample of about a percentage',
    exact: 'A random sample of an exact size',
    range: 'A range of case numbers',
    variable: 'Cases in which a filter variable is not 0 or missing',
  }),
  condition: expression('Condition', { placeholder: 'Such as age >= 18 AND region = 2' }),
  percent: number('Share of the cases', 10, { above: 0, below: 100, unit: '%' }),
  size: number('Cases in the sample', undefined, WHOLE),
  population: number('Drawn from the first', undefined, WHOLE),
  first: number('First case', 1, WHOLE),
  last: number('Last case', undefined, WHOLE),
  variable: variable('Filter variable', { type: 'numeric' }),
  output: choice(
    'Output',
    { filter: 'Filter out the others', copy: 'Copy to a new dataset', delete: 'Delete the others' },
    { menu: true },
  ),
  dataset: text('Name of the new dataset', {
    initial: 'Selection',
    required: true,
    hint: 'An open dataset of this name is replaced.',
  }),
};
type State = StateOf<typeof fields>;

/** The label of the filter variable, from which the dialog tells later what was chosen. */
function describe({ mode, condition, percent, size, population, first, last }: State): string {
  if (mode === 'share') return `Approximately ${percent}% of the cases (SAMPLE)`;
  if (mode === 'exact') return `${size} from the first ${population} cases (SAMPLE)`;
  return mode === 'range' ? `Cases ${first} to ${last} (RANGE)` : `${expressionSyntax(condition)} (FILTER)`;
}

function recognize(label: string): Partial<State> | undefined {
  const [a, b] = label.match(/\d[\d.]*/g)?.map(Number) ?? [];
  if (/^Approximately .*\(SAMPLE\)$/.test(label)) return { mode: 'share', percent: a };
  if (/ from the first .*\(SAMPLE\)$/.test(label)) return { mode: 'exact', size: a, population: b };
  if (label.endsWith(' (RANGE)')) return { mode: 'range', first: a, last: b };
  return label.endsWith(' (FILTER)') ? { mode: 'condition', condition: label.replace(/ \(FILTER\)$/, '') } : undefined;
}

function currentChoice(data: DataContext): Partial<State> {
  const [name] = namesOfIds([data.dictionary.properties.filterId], data);
  if (!name) return { mode: 'all' };
  return (name === FILTER && recognize(data.lookup(name)!.label ?? '')) || { mode: 'variable', variable: name };
}

/** Selection sampling: each case is taken with the chance wanted / left. */
function exactSample({ size, population }: State): Part {
  return [
    command(`IF ($CASENUM = 1) #wanted = ${size}`),
    command(`COMPUTE ${FILTER} = (UNIFORM(1) * (${population} + 1 - $CASENUM) < #wanted AND #wanted > 0)`),
    command(`COMPUTE #wanted = #wanted - ${FILTER}`),
  ];
}

function filtering(state: State): string {
  const { mode, condition, percent, first, last } = state;
  if (mode === 'variable') return command(['FILTER BY', state.variable]);
  const range = `RANGE($CASENUM, ${first}, ${last})`;
  const test =
    mode === 'share' ? `UNIFORM(1) < ${proportion(percent)}` : mode === 'range' ? range : expressionSyntax(condition);
  return commands(
    mode === 'exact' ? exactSample(state) : command(`COMPUTE ${FILTER} = (${test})`),
    command(`FILTER BY ${FILTER}`),
    variableLabel(FILTER, describe(state)),
    command(`VALUE LABELS ${FILTER} 0 'Not selected' 1 'Selected'`),
    command(`FORMATS ${FILTER} (F1.0)`),
    EXECUTE,
  );
}

function dropping({ mode, condition, percent, size, population, first, last, variable }: State): Part {
  if (mode === 'share') return command(['SAMPLE', proportion(percent)]);
  if (mode === 'exact') return command(['SAMPLE', size, 'FROM', population]);
  // $CASENUM would count only the cases that are kept.
  if (mode === 'range') return ['COMPUTE #case = #case + 1.', command(`SELECT IF (RANGE(#case, ${first}, ${last}))`)];
  return command(`SELECT IF (${mode === 'variable' ? `${variable} <> 0` : expressionSyntax(condition)})`);
}

function selecting(state: State): string {
  if (state.mode === 'all') return 'FILTER OFF.';
  return state.output === 'filter' ? filtering(state) : commands('FILTER OFF.', dropping(state), EXECUTE);
}

export default dialog({
  title: 'Select Cases',
  summary: 'Limits analyses to some of the cases.',
  command: 'FILTER',
  formWidth: 500,
  fields,
  when: {
    condition: ({ mode }) => mode === 'condition',
    percent: ({ mode }) => mode === 'share',
    size: ({ mode }) => mode === 'exact',
    population: ({ mode }) => mode === 'exact',
    first: ({ mode }) => mode === 'range',
    last: ({ mode }) => mode === 'range',
    variable: ({ mode }) => mode === 'variable',
    output: ({ mode }) => mode !== 'all',
    dataset: ({ output }) => output === 'copy',
  },
  // Deleting is never remembered: it must be chosen each time.
  current: (data) => ({
    output: 'filter' as const,
    population: data.caseCount,
    last: data.caseCount,
    ...currentChoice(data),
  }),
  fault({ mode, size, population, first, last, dataset }, { caseCount }) {
    if (mode === 'exact' && population > caseCount) return `There are only ${caseCount} cases to draw from.`;
    if (mode === 'exact' && size > population) return 'The sample is larger than the cases that it is drawn from.';
    return mode === 'range' && first > last ? 'The first case comes after the last.' : datasetNameFault(dataset);
  },
  syntax: (state) =>
    commands(
      state.output === 'copy' && [
        command(['DATASET COPY', state.dataset]),
        command(['DATASET ACTIVATE', state.dataset, 'WINDOW=FRONT']),
      ],
      selecting(state),
    ),
  cases(state, data) {
    const tested = variablesIn(`${state.condition}\n${state.variable}`, data);
    const leading = data.dictionary.variables.slice(0, 3).map(({ name }) => name);
    const makesFilter = state.output === 'filter' && !['all', 'variable'].includes(state.mode);
    return {
      syntax: selecting(state),
      sources: tested.length ? tested : leading,
      targets: makesFilter ? [FILTER] : [],
    };
  },
});
