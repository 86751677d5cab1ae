import { analysis } from '../framework/dialog';
import {
  choice,
  flag,
  flags,
  number,
  numbers,
  optionalNumber,
  section,
  variable,
  variables,
} from '../framework/fields';
import { after, call, command, parseNumbers, sub, words } from '../framework/syntax';
import { CONFIDENCE, exclusion, USER_MISSING } from './shared-fields';

export default analysis({
  title: 'Explore',
  summary: 'Describes distributions, overall or in groups, with outliers, plots and tests of normality.',
  command: 'EXAMINE',
  fields: {
    dependents: variables('Dependent variables', { type: 'numeric' }),
    factors: variables('Factors', { min: 0, categorical: true }),
    id: variable('Label cases by', { optional: true, categorical: true }),
    ...section('Plots', {
      plots: flags(
        'Plots',
        {
          BOXPLOT: 'Boxplots',
          HISTOGRAM: 'Histogram',
          STEMLEAF: 'Stem-and-leaf',
          NPPLOT: 'Normality plots with tests',
          SPREADLEVEL: 'Spread against level, with Levene’s test',
        },
        ['BOXPLOT'],
      ),
      power: optionalNumber('Raise the data to the power', { indent: true }),
      together: flag('All dependents in one boxplot'),
    }),
    ...section('Statistics', {
      descriptives: flag('Descriptives', true),
      confidence: { ...CONFIDENCE, indent: true },
      outliers: flag('Extreme values'),
      extremes: number('How many at each end', 5, { integer: true, min: 1, max: 100, indent: true }),
      estimators: flag('M-estimators'),
      percentiles: flag('Percentiles'),
      points: numbers('At', { initial: '5 10 25 50 75 90 95', min: 0, max: 100, required: true, indent: true }),
      method: choice(
        'Method',
        {
          HAVERAGE: 'Weighted, at (n + 1)p',
          WAVERAGE: 'Weighted, at np',
          ROUND: 'Closest to np',
          EMPIRICAL: 'Empirical',
          AEMPIRICAL: 'Empirical, averaged',
        },
        { menu: true, indent: true },
      ),
    }),
    ...section('Groups', { crossed: flag('Cross the factors'), total: flag('Also show all cases together') }),
    ...section('Missing values', {
      missing: exclusion('PAIRWISE', 'Pairwise', 'LISTWISE'),
      report: flag('Make groups of missing factor values'),
      userMissing: USER_MISSING,
    }),
  },
  when: {
    power: ({ plots }) => plots.includes('SPREADLEVEL'),
    together: ({ plots, dependents }) => plots.includes('BOXPLOT') && dependents.length > 1,
    confidence: ({ descriptives }) => descriptives,
    extremes: ({ outliers }) => outliers,
    points: ({ percentiles }) => percentiles,
    method: ({ percentiles }) => percentiles,
    crossed: ({ factors }) => factors.length > 1,
    total: ({ factors }) => factors.length > 0,
  },
  syntax(state) {
    const { factors, descriptives } = state;
    const plots = state.plots.map((plot) => (plot === 'SPREADLEVEL' && call(plot, state.power)) || plot);
    return command(
      ['EXAMINE', sub('VARIABLES', state.dependents, after('BY', factors.join(state.crossed ? ' BY ' : ' ')))],
      sub('ID', state.id),
      sub('PLOT', words(plots) || 'NONE'),
      state.together && 'COMPARE=VARIABLES',
      sub(
        'STATISTICS',
        words(descriptives && 'DESCRIPTIVES', state.outliers && call('EXTREME', state.extremes)) || 'NONE',
      ),
      descriptives && sub('CINTERVAL', state.confidence),
      state.percentiles && words(call('PERCENTILES', parseNumbers(state.points)), state.method),
      state.estimators && 'MESTIMATORS=ALL',
      sub('MISSING', state.missing, state.report && 'REPORT', state.userMissing && 'INCLUDE'),
      factors.length > 0 && (state.total ? 'TOTAL' : 'NOTOTAL'),
    );
  },
});
