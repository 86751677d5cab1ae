import { analysis } from '../framework/dialog';
import { choice, flags, number, numbers, section, variable, variables } from '../framework/fields';
import { call, command, parseNumbers, sub, words } from '../framework/syntax';
import { exclusion, missingSubcommand, USER_MISSING } from './shared-fields';

export default analysis({
  title: 'K-Means Cluster Analysis',
  summary: 'Sorts cases into a given number of groups whose members are alike.',
  command: 'QUICK CLUSTER',
  fields: {
    variables: variables('Variables', { type: 'numeric', rows: 4 }),
    clusters: number('Number of clusters', 2, { integer: true, min: 2, max: 1000 }),
    ...section('Output', {
      print: flags('Show', {
        INITIAL: 'Initial centers',
        ANOVA: 'ANOVA table',
        DISTANCE: 'Distances of centers',
        CLUSTER: 'Each case’s cluster',
      }),
      id: variable('Label cases by', { optional: true, shared: true, categorical: true }),
      save: flags('Save as variables', { CLUSTER: 'Cluster membership', DISTANCE: 'Distance from center' }),
    }),
    ...section('Method', {
      method: choice('Method', { KMEANS: 'Iterate and classify', CLASSIFY: 'Classify only' }, { menu: true }),
      iterations: number('Most iterations', 10, { integer: true, min: 1, max: 100_000 }),
      convergence: number('Convergence criterion', 0, { min: 0, max: 1 }),
      initial: numbers('Initial centers', {
        placeholder: 'chosen from the data',
        hint: 'A value for each variable, one cluster after another.',
      }),
    }),
    ...section('Missing values', { missing: exclusion('PAIRWISE', 'Pairwise', 'LISTWISE'), userMissing: USER_MISSING }),
  },
  when: {
    id: ({ print }) => print.includes('CLUSTER'),
    iterations: ({ method }) => method === 'KMEANS',
    convergence: ({ method }) => method === 'KMEANS',
  },
  fault(state) {
    const [given, needed] = [parseNumbers(state.initial).length, state.clusters * state.variables.length];
    return given > 0 && given !== needed && `“Initial centers” needs ${needed} numbers, but has ${given}.`;
  },
  syntax(state) {
    const initial = words(parseNumbers(state.initial));
    return command(
      ['QUICK CLUSTER', state.variables],
      missingSubcommand(state),
      sub(
        'CRITERIA',
        call('CLUSTERS', state.clusters),
        call('MXITER', state.iterations),
        call('CONVERGE', state.convergence),
      ),
      sub('METHOD', state.method),
      initial && `INITIAL=(${initial})`,
      sub('SAVE', state.save),
      sub('PRINT', state.print, call('ID', state.id)),
    );
  },
});
