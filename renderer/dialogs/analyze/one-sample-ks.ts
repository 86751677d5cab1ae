import { analysis } from '../framework/dialog';
import { choice, flag, number } from '../framework/fields';
import { call, sub } from '../framework/syntax';
import {
  NONPARAMETRIC_CONDITIONS,
  NONPARAMETRIC_OPTIONS,
  nonparametricTests,
  TEST_VARIABLES,
} from './nonparametric-fields';

export default analysis({
  title: 'One-Sample Kolmogorov-Smirnov Test',
  summary: 'Tests whether a variable follows a given distribution.',
  command: 'NPAR TESTS',
  fields: {
    variables: TEST_VARIABLES,
    distribution: choice(
      'Distribution',
      { NORMAL: 'Normal', UNIFORM: 'Uniform', POISSON: 'Poisson', EXPONENTIAL: 'Exponential' },
      { menu: true },
    ),
    estimated: flag('Estimate its parameters from the data', true),
    lilliefors: flag('Lilliefors’s correction', true, { indent: true }),
    mean: number('Mean', 1, { indent: true }),
    deviation: number('Standard deviation', 1, { above: 0, indent: true }),
    minimum: number('Minimum', 0, { indent: true }),
    maximum: number('Maximum', 1, { indent: true }),
    ...NONPARAMETRIC_OPTIONS,
  },
  when: {
    ...NONPARAMETRIC_CONDITIONS,
    lilliefors: ({ estimated, distribution }) => estimated && distribution === 'NORMAL',
    mean: ({ estimated, distribution }) => !estimated && distribution !== 'UNIFORM',
    deviation: ({ estimated, distribution }) => !estimated && distribution === 'NORMAL',
    minimum: ({ estimated, distribution }) => !estimated && distribution === 'UNIFORM',
    maximum: ({ estimated, distribution }) => !estimated && distribution === 'UNIFORM',
  },
  fault({ distribution, mean, minimum, maximum }) {
    if (minimum >= maximum) return 'The maximum must be above the minimum.';
    return distribution !== 'NORMAL' && mean <= 0 && 'The mean of this distribution must be above 0.';
  },
  syntax(state) {
    const { distribution, estimated, mean } = state;
    const given = {
      NORMAL: [mean, state.deviation],
      UNIFORM: [state.minimum, state.maximum],
      POISSON: [mean],
      EXPONENTIAL: [mean],
    };
    return nonparametricTests(
      state,
      sub(call('K-S', [distribution, ...(estimated ? [] : given[distribution])].join(', ')), state.variables),
      estimated && distribution === 'NORMAL' && state.lilliefors && 'KS_SIM',
    );
  },
});
