import { analysis } from '../framework/dialog';
import { choice, flag, variable, variables, type StateOf } from '../framework/fields';
import { after, call, command, commands, sub, words, type Part } from '../framework/syntax';
import { pairedLists } from '../analyze/shared-fields';
import { CHART_OPTIONS, graph } from './chart-fields';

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

/** GPL escapes with backslashes. With its line breaks escaped, no text can end the block. */
function gplString(content: string): string {
  return `"${content.replace(/[\\"]/g, '\\$&').replace(/\r\n?|[\n\u2028\u2029]/g, '\\n')}"`;
}

/** GRAPH has no fit lines, so these charts are written as Chart Builder writes them. */
function withFitLines(state: State): string {
  const { x, y, series, panels } = state;
  const column = (id: string, name: string, isCategory: boolean): string =>
    `DATA: ${id}=col(source(s), name(${gplString(name)})${isCategory ? ', unit.category()' : ''})`;
  const guide = (kind: string, content: string): Part => content && `GUIDE: text.${kind}(label(${gplString(content)}))`;
  const position = ['x', 'y', ...panels.map((_, i) => `panel${i + 1}`)].join('*');
  const yesOrNo = (on: boolean): string => (on ? 'YES' : 'NO');
  const statements = commands(
    'SOURCE: s=userSource(id("graphdataset"))',
    column('x', x, false),
    column('y', y, false),
    series && column('colour', series, true),
    panels.map((name, i) => column(`panel${i + 1}`, name, true)),
    guide('title', state.title),
    guide('subtitle', state.subtitle),
    guide('footnote', state.footnote),
    `ELEMENT: point(position(${position})${series && ', color.interior(colour)'})`,
  );
  return commands(
    command(
      'GGRAPH',
      words(
        'GRAPHDATASET NAME="graphdataset"',
        sub('VARIABLES', x, y, series, panels),
        'MISSING=LISTWISE',
        sub('REPORTMISSING', yesOrNo(state.report)),
      ),
      'GRAPHSPEC SOURCE=INLINE',
      words('FITLINE', sub('TOTAL', yesOrNo(state.fitTotal)), sub('SUBGROUP', yesOrNo(state.fitGroups))),
    ),
    'BEGIN GPL',
    statements.replace(/^/gm, '  '),
    'END GPL.',
  );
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
