import { analysis } from '../framework/dialog';
import { flag, variable, variables, type StateOf } from '../framework/fields';
import { after, command, commands, sub } from '../framework/syntax';
import { CHART_OPTIONS } from './chart-fields';
import { ggraph } from './gpl';

const FIELDS = {
  variables: variables('Variables', { type: 'numeric' }),
  category: variable('Category axis', { optional: true, categorical: true }),
  cluster: variable('Cluster by', { optional: true, categorical: true }),
  id: variable('Label outliers by', { optional: true, categorical: true }),
  together: flag('All variables in one chart'),
  ...CHART_OPTIONS,
};

type State = StateOf<typeof FIELDS>;

const isApart = ({ together }: State): boolean => !together;

function boxesOf(y: string, state: State): string {
  const { category, cluster, id } = state;
  const position = cluster ? 'cluster*y*category' : category ? 'category*y' : 'y';
  return ggraph(state, {
    scales: { y },
    categories: { category, cluster, id },
    statements: (panels) => [
      cluster ? 'COORD: rect(dim(1,2), cluster(3,0))' : !category && 'COORD: rect(dim(1), transpose())',
      `ELEMENT: schema(position(bin.quantile.letter(${position}${panels}))${cluster && ', color(cluster)'}${id && ', label(id)'})`,
    ],
  });
}

/** Only EXAMINE draws several variables side by side. */
function sideBySide(state: State): string {
  return command(
    ['EXAMINE', sub('VARIABLES', state.variables, after('BY', state.category), after('BY', state.cluster))],
    'PLOT=BOXPLOT',
    'STATISTICS=NONE',
    'COMPARE=VARIABLES',
    state.category && 'NOTOTAL',
    sub('ID', state.id),
    sub(
      'MISSING',
      state.byVariable ? 'PAIRWISE' : 'LISTWISE',
      state.report && 'REPORT',
      state.userMissing && 'INCLUDE',
    ),
  );
}

export default analysis({
  title: 'Boxplot',
  summary: 'Shows medians, quartiles and outliers, overall or in groups.',
  command: 'GGRAPH',
  fields: FIELDS,
  when: {
    together: (state) => state.variables.length > 1,
    title: isApart,
    subtitle: isApart,
    footnote: isApart,
    panels: isApart,
    byVariable: ({ together }) => together,
    userMissing: ({ together }) => together,
  },
  fault: ({ category, cluster }) => cluster !== '' && category === '' && 'Add a variable to “Category axis”.',
  syntax: (state) =>
    state.together ? sideBySide(state) : commands(state.variables.map((name) => boxesOf(name, state))),
});
