import { analysis } from '../framework/dialog';
import { choice, flag, flags, section, value, variable, variables } from '../framework/fields';
import { call, command, literal, sub } from '../framework/syntax';
import { CONFIDENCE, USER_MISSING } from './shared-fields';

export default analysis({
  title: 'ROC Curve',
  summary: 'Shows how well a score tells two states apart.',
  command: 'ROC',
  fields: {
    variables: variables('Test variables', { type: 'numeric' }),
    state: variable('State variable', { categorical: true }),
    positive: value('Positive state', { of: 'state', propose: -1, indent: true }),
    ...section('Display', {
      curve: flag('ROC curve', true),
      reference: flag('With the diagonal', true, { indent: true }),
      print: flags(
        'Tables',
        { SE: 'Standard error and confidence interval', COORDINATES: 'Coordinates of the curve' },
        ['SE'],
      ),
    }),
    ...section('Options', {
      direction: choice('Positive scores are', { LARGE: 'Larger', SMALL: 'Smaller' }, { menu: true }),
      cutoff: choice('The cutoff itself is', { INCLUDE: 'Positive', EXCLUDE: 'Negative' }, { menu: true }),
      distribution: choice(
        'Distribution',
        { FREE: 'Nonparametric', NEGEXPO: 'Bi-negative exponential' },
        { menu: true },
      ),
      confidence: CONFIDENCE,
      userMissing: USER_MISSING,
    }),
  },
  when: { reference: ({ curve }) => curve },
  syntax: (state) =>
    command(
      ['ROC', state.variables, 'BY', call(state.state, literal(state.positive))],
      sub('PLOT', state.curve ? `CURVE${state.reference ? '(REFERENCE)' : ''}` : 'NONE'),
      sub('PRINT', state.print),
      sub(
        'CRITERIA',
        call('CUTOFF', state.cutoff),
        call('TESTPOS', state.direction),
        call('DISTRIBUTION', state.distribution),
        call('CI', state.confidence),
      ),
      state.userMissing && 'MISSING=INCLUDE',
    ),
});
