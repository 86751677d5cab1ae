import { dialog } from '../framework/dialog';
import {
  choice,
  custom,
  flag,
  newName,
  section,
  text,
  variables,
  type DataContext,
  type StateOf,
} from '../framework/fields';
import { command, commands, literal, quote, sub, words } from '../framework/syntax';
import { datasetNameFault, freeName, namesFault, quotedLabel } from '../preparation/new-names';
import { typedValue, valueFault } from '../preparation/typed-values';
import { namesOf, targetColumn, variableRows, type Row } from '../preparation/variable-rows';

const SHARES = Object.entries({ P: 'Percentage', F: 'Fraction', C: 'Count' }).flatMap(([prefix, share]) =>
  Object.entries({ GT: 'above', LT: 'below', IN: 'inside', OUT: 'outside' }).map(([suffix, where]) => [
    prefix + suffix,
    `${share} ${where}`,
  ]),
);
export const SUMMARY_FUNCTIONS: Readonly<Record<string, string>> = {
  MEAN: 'Mean',
  MEDIAN: 'Median',
  SUM: 'Sum',
  SD: 'Standard deviation',
  MIN: 'Minimum',
  MAX: 'Maximum',
  FIRST: 'First value',
  LAST: 'Last value',
  N: 'Valid cases',
  NU: 'Valid cases, unweighted',
  NMISS: 'Missing cases',
  NUMISS: 'Missing cases, unweighted',
  ...Object.fromEntries(SHARES),
};
const FOR_NUMBERS = ['MEAN', 'MEDIAN', 'SUM', 'SD'];

function boundCount(row: Row<'function'>): number {
  return /^[PFC](IN|OUT)$/.test(row.function) ? 2 : Number(/^[PFC][GL]T$/.test(row.function));
}

const boundsOf = (row: Row<'function' | 'low' | 'high'>): string[] => [row.low, row.high].slice(0, boundCount(row));

const [name, nameOf] = targetColumn<'function'>(
  (row, data) => freeName(`${row.variable}_${row.function.toLowerCase()}`, data),
  { startsLine: true, width: 150 },
);

const fields = {
  groups: variables('Break variables', { min: 0, rows: 2, categorical: true }),
  summaries: variableRows('Summaries', {
    optional: true,
    repeats: true,
    columns: {
      function: { label: 'Function', options: SUMMARY_FUNCTIONS },
      low: { label: 'Value', width: 56, shown: (row) => boundCount(row) > 0 },
      high: { label: 'High', width: 56, shown: (row) => boundCount(row) > 1 },
      name,
      label: { label: 'Label' },
    },
  }),
  counts: flag('Count the cases in each group'),
  countName: newName('Name of the count', { initial: 'N_BREAK', existing: true, indent: true }),
  ...section('Save', {
    destination: choice('Save', {
      add: 'Add the summaries to this dataset',
      dataset: 'Make a new dataset with a case for each group',
      file: 'Write a data file with a case for each group',
      replace: 'Replace this dataset by a case for each group',
    }),
    overwrite: flag('Replace variables that have the same names'),
    dataset: text('Name of the new dataset', {
      initial: 'Aggregated',
      required: true,
      hint: 'An open dataset of this name is replaced.',
    }),
    file: custom('File', {
      initial: '',
      component: () => import('./SaveFileField.svelte'),
      fault: (path) => (path ? undefined : 'Choose the file to write.'),
    }),
  }),
  ...section('Options', {
    descending: flag('Put the groups in descending order'),
    presorted: flag('Take each run of equal cases as a group, without sorting'),
    columnwise: flag('Make a summary missing if any of its cases is'),
    userMissing: flag('Treat user-missing values as valid'),
    documents: flag('Keep the data file comments'),
  }),
};
type State = StateOf<typeof fields>;

function summaryFault(row: State['summaries'][number], data: DataContext): string | undefined {
  const source = data.lookup(row.variable)!;
  if (source.width && FOR_NUMBERS.includes(row.function))
    return `${source.name} is a string, so choose another function for it.`;
  const [low, high = low] = boundsOf(row).map((bound) => typedValue(bound, source));
  const fault = boundsOf(row)
    .map((bound) => valueFault(bound, source))
    .find(Boolean);
  return fault ?? (low! > high! ? `The range for ${source.name} runs backwards.` : undefined);
}

function targetsOf({ summaries, counts, countName }: State, data: DataContext): string[] {
  return [...summaries.map((row) => nameOf(row, data)), ...(counts ? [countName] : [])];
}

function aggregating(state: State, outfile: string, data: DataContext): string {
  const summaries = state.summaries.map((row) => {
    const bounds = boundsOf(row).map((bound) => literal(typedValue(bound, data.lookup(row.variable)!)));
    const summary = `${row.function}${state.userMissing ? '.' : ''}(${[row.variable, ...bounds].join(', ')})`;
    return `${words(nameOf(row, data), quotedLabel(row.label))}=${summary}`;
  });
  return command(
    'AGGREGATE',
    sub('OUTFILE', outfile, state.destination === 'add' && 'MODE=ADDVARIABLES', state.overwrite && 'OVERWRITE=YES'),
    state.columnwise && 'MISSING=COLUMNWISE',
    state.documents && 'DOCUMENT',
    state.presorted && 'PRESORTED',
    sub('BREAK', state.groups, state.descending && '(D)'),
    summaries,
    state.counts && `${state.countName}=N`,
  );
}

export default dialog({
  title: 'Aggregate',
  summary: 'Summarises groups of cases, such as the mean score of each school.',
  command: 'AGGREGATE',
  formWidth: 520,
  fields,
  when: {
    countName: ({ counts }) => counts,
    overwrite: ({ destination }) => destination === 'add',
    dataset: ({ destination }) => destination === 'dataset',
    file: ({ destination }) => destination === 'file',
    descending: ({ destination, groups }) => destination !== 'add' && groups.length > 0,
    documents: ({ destination }) => destination !== 'add',
  },
  fault(state, data) {
    const targets = targetsOf(state, data);
    if (targets.length === 0) return 'Add a variable to “Summaries”, or count the cases.';
    const grouping = targets.find((target) => state.groups.includes(data.lookup(target)?.name ?? ''));
    if (grouping) return `${grouping} is a break variable, so a summary needs another name.`;
    return (
      state.summaries.map((row) => summaryFault(row, data)).find(Boolean) ??
      namesFault(targets, data, state.destination !== 'add' || state.overwrite) ??
      datasetNameFault(state.dataset)
    );
  },
  syntax(state, data) {
    const { destination, dataset, file } = state;
    if (destination !== 'dataset') return aggregating(state, destination === 'file' ? quote(file) : '*', data);
    return commands(command(['DATASET DECLARE', dataset, 'WINDOW=FRONT']), aggregating(state, dataset, data));
  },
  cases: (state, data) => ({
    syntax: aggregating(state, '*', data),
    sources: state.destination === 'add' ? [...new Set([...state.groups, ...namesOf(state.summaries)])] : undefined,
    targets: targetsOf(state, data),
  }),
});
