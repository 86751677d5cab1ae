import { analysis } from '../framework/dialog';
import { choice, flag, flags, number, numbers, section, variable, variables } from '../framework/fields';
import { call, command, parseNumbers, proportion, sub } from '../framework/syntax';
import {
  CONFIDENCE,
  LEVEL,
  MISSING_BY_ANALYSIS,
  missingSubcommand,
  POST_HOC_TESTS,
  postHocTests,
} from './shared-fields';

const COEFFICIENTS = { placeholder: 'one for each group: 1 1 -2' };

export default analysis({
  title: 'One-Way ANOVA',
  summary: 'Tests whether several groups have different means, and finds which differ.',
  command: 'ONEWAY',
  fields: {
    dependents: variables('Dependent variables', { type: 'numeric' }),
    factor: variable('Factor', { categorical: true }),
    ...section('Options', {
      statistics: flags(
        'Statistics',
        {
          DESCRIPTIVES: 'Descriptives',
          HOMOGENEITY: 'Levene’s test',
          WELCH: 'Welch',
          BROWNFORSYTHE: 'Brown-Forsythe',
          EFFECTS: 'Random effects',
        },
        ['DESCRIPTIVES'],
      ),
      effectSizes: flag('Effect sizes'),
      plot: flag('Plot of the means'),
      confidence: CONFIDENCE,
    }),
    ...section('Post hoc tests', { ...POST_HOC_TESTS, alpha: number('Significance level', 0.05, LEVEL) }),
    ...section('Contrasts', {
      degree: choice(
        'Trends up to',
        { 0: 'None', 1: 'Linear', 2: 'Quadratic', 3: 'Cubic', 4: 'Fourth degree', 5: 'Fifth degree' } as Record<
          string,
          string
        >,
        { menu: true },
      ),
      contrast1: numbers('Contrast 1', COEFFICIENTS),
      contrast2: numbers('Contrast 2', COEFFICIENTS),
      contrast3: numbers('Contrast 3', COEFFICIENTS),
      contrast4: numbers('Contrast 4', COEFFICIENTS),
    }),
    ...MISSING_BY_ANALYSIS,
  },
  when: {
    control: ({ dunnett }) => dunnett !== 'NONE',
    degree: ({ factor }, data) => !data.lookup(factor)?.width,
    contrast2: ({ contrast1 }) => contrast1 !== '',
    contrast3: ({ contrast2 }) => contrast2 !== '',
    contrast4: ({ contrast3 }) => contrast3 !== '',
  },
  syntax(state) {
    const contrasts = [state.contrast1, state.contrast2, state.contrast3, state.contrast4].map((list) =>
      sub('CONTRAST', parseNumbers(list)),
    );
    const tests = postHocTests(state);
    return command(
      ['ONEWAY', state.dependents, 'BY', state.factor],
      state.degree !== '0' && sub('POLYNOMIAL', state.degree),
      contrasts,
      state.effectSizes && sub('ES', 'OVERALL', contrasts.some(Boolean) && 'CONTRAST(POOLED)'),
      sub('STATISTICS', state.statistics),
      state.plot && 'PLOT=MEANS',
      tests && sub('POSTHOC', tests, call('ALPHA', state.alpha)),
      sub('CRITERIA', call('CILEVEL', proportion(state.confidence))),
      missingSubcommand(state),
    );
  },
});
