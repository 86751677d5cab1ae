import { analysis } from '../framework/dialog';
import { choice, flag, variable, variables, type StateOf } from '../framework/fields';
import { after, call, sub, words } from '../framework/syntax';
import { pairedLists } from '../analyze/shared-fields';
import { CHART_OPTIONS, graph } from './chart-fields';
import { ggraph, yesOrNo } from './gpl';

const MAX_VARIABLES = 20;

const FIELDS = {
  kind: choice('Kind', { BIVARIATE: 'Simple', MATRIX: 'Matrix', OVERLAY: 'Overlay' }),
  y: variable('Y axis', { type: 'numeric' }),
  x: variable('X axis', { type: 'numeric' }),
  matrix: variables('Variables', { type: 'numeric', min: 2, max: MAX_VARIABLES, rows: 4 }),
  pairs: variables('Pairs of X and Y', { type: 'numeric', pairs: true, max: 2 * MAX_VARIABLES }),
  series: variable('Colour by', { optional: true, categorical: true }),
  fitTotal: flag('Fit line'),
  fitGroups: flag('Fit line for each colour'),
  ...CHART_OPTIONS,
};

type State = StateOf<typeof FIELDS>;

const isSimple = ({ kind }: State): boolean => kind === 'BIVARIATE';
const hasFit = (state: State): boolean => state.fitTotal || state.fitGroups;

function withFitLines(state: State): string {
  const { x, y, series } = state;
  return ggraph(state, {
    scales: { x, y },
    categories: { colour: series },
    subcommands: words('FITLINE', sub('TOTAL', yesOrNo(state.fitTotal)), sub('SUBGROUP', yesOrNo(state.fitGroups))),
    statements: (panels) => `ELEMENT: point(position(x*y${panels})${series && ', color.interior(colour)'})`,
  });
}

export default analysis({
  title: 'Scatter Plot',
  summary: 'Plots each case as a point, to show how variables go together.',
  command: 'GRAPH',
  fields: FIELDS,
  when: {
    y: isSimple,
    x: isSimple,
    matrix: ({ kind }) => kind === 'MATRIX',
    pairs: ({ kind }) => kind === 'OVERLAY',
    series: ({ kind }) => kind !== 'OVERLAY',
    fitTotal: isSimple,
    fitGroups: (state) => isSimple(state) && state.series !== '',
    byVariable: (state) => !isSimple(state),
    userMissing: (state) => !hasFit(state),
  },
  syntax(state) {
    if (hasFit(state)) return withFitLines(state);
    const lists = {
      BIVARIATE: [state.x, 'WITH', state.y],
      MATRIX: state.matrix,
      OVERLAY: pairedLists(state.pairs, 'PAIR'),
    };
    return graph(state, sub(call('SCATTERPLOT', state.kind), lists[state.kind], after('BY', state.series)));
  },
});
