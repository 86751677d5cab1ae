import { analysis } from '../framework/dialog';
import { choice, flag, flags, number, optionalNumber, section, variables } from '../framework/fields';
import { call, command, sub } from '../framework/syntax';
import { missingSubcommand, USER_MISSING } from './shared-fields';

const ITERATIONS = { integer: true, min: 1, max: 10_000 };

export default analysis({
  title: 'Factor Analysis',
  summary: 'Finds a few components or factors behind many correlated variables.',
  command: 'FACTOR',
  fields: {
    variables: variables('Variables', { type: 'numeric', min: 2, rows: 5 }),
    ...section('Extraction and rotation', {
      extraction: choice(
        'Extraction',
        { PC: 'Principal components', PAF: 'Principal axis factoring', ML: 'Maximum likelihood' },
        { menu: true },
      ),
      matrix: choice('Analyze', { CORRELATION: 'Correlations', COVARIANCE: 'Covariances' }, { menu: true }),
      keep: choice('Keep', { eigenvalue: 'Factors by eigenvalue', count: 'A fixed number' }, { menu: true }),
      eigenvalue: number('Eigenvalues above', 1, { min: 0, indent: true }),
      count: number('Number of factors', 2, { integer: true, min: 1, indent: true }),
      rotation: choice(
        'Rotation',
        {
          NOROTATE: 'None',
          VARIMAX: 'Varimax',
          QUARTIMAX: 'Quartimax',
          EQUAMAX: 'Equamax',
          OBLIMIN: 'Direct oblimin',
          PROMAX: 'Promax',
        },
        { menu: true },
      ),
      delta: number('Delta', 0, { max: 0.8, indent: true }),
      kappa: number('Kappa', 4, { min: 1, max: 100, indent: true }),
      kaiser: flag('Kaiser normalization', true, { indent: true }),
      iterations: number('Most iterations', 25, ITERATIONS),
    }),
    ...section('Descriptives', {
      descriptives: flags('Descriptives', {
        UNIVARIATE: 'Means',
        KMO: 'KMO and Bartlett',
        CORRELATION: 'Correlations',
        SIG: 'Their significance',
        COVARIANCE: 'Covariances',
        DET: 'Determinant',
        INV: 'Inverse',
        AIC: 'Anti-image',
        REPR: 'Reproduced',
      }),
    }),
    ...section('Loadings and plots', {
      solutions: flags(
        'Solutions',
        { INITIAL: 'Initial', EXTRACTION: 'Unrotated', ROTATION: 'Rotated' },
        ['INITIAL', 'EXTRACTION', 'ROTATION'],
        { required: true },
      ),
      plots: flags('Plots', { EIGEN: 'Scree plot', ROTATION: 'Loading plot' }),
      sort: flag('Sort loadings by size'),
      blank: optionalNumber('Hide loadings below', { min: 0, max: 1 }),
    }),
    ...section('Scores', {
      scores: choice(
        'Save scores',
        { NONE: 'No', REG: 'By regression', BART: 'By Bartlett’s method', AR: 'By Anderson-Rubin' },
        { menu: true },
      ),
      scoreCoefficients: flag('Show the score coefficients'),
    }),
    ...section('Missing values', {
      missing: choice('Missing values', {
        LISTWISE: 'Exclude cases listwise',
        PAIRWISE: 'Exclude cases pairwise',
        MEANSUB: 'Replace with the mean',
      }),
      userMissing: USER_MISSING,
    }),
  },
  when: {
    matrix: ({ extraction }) => extraction !== 'ML',
    eigenvalue: ({ keep }) => keep === 'eigenvalue',
    count: ({ keep }) => keep === 'count',
    delta: ({ rotation }) => rotation === 'OBLIMIN',
    kappa: ({ rotation }) => rotation === 'PROMAX',
    kaiser: ({ rotation }) => rotation !== 'NOROTATE',
  },
  fault: (state) => state.count > state.variables.length && 'There cannot be more factors than variables.',
  syntax(state) {
    const { rotation } = state;
    const iterate = call('ITERATE', state.iterations);
    return command(
      'FACTOR',
      sub('VARIABLES', state.variables),
      missingSubcommand(state),
      sub('PRINT', state.descriptives, state.solutions, state.scoreCoefficients && 'FSCORE'),
      sub('FORMAT', state.sort && 'SORT', call('BLANK', state.blank)),
      sub('PLOT', state.plots),
      sub(
        'CRITERIA',
        state.keep === 'count' ? call('FACTORS', state.count) : call('MINEIGEN', state.eigenvalue),
        iterate,
      ),
      sub('EXTRACTION', state.extraction),
      rotation !== 'NOROTATE' &&
        sub(
          'CRITERIA',
          iterate,
          rotation === 'OBLIMIN' && call('DELTA', state.delta),
          state.kaiser ? 'KAISER' : 'NOKAISER',
        ),
      sub('ROTATION', rotation === 'PROMAX' ? call(rotation, state.kappa) : rotation),
      state.scores !== 'NONE' && sub('SAVE', call(state.scores, 'ALL')),
      sub('METHOD', state.matrix),
    );
  },
});
