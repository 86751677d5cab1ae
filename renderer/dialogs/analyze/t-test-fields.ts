import { flag, section, type StateOf } from '../framework/fields';
import { call, proportion, sub, words, type Part } from '../framework/syntax';
import { CONFIDENCE, missingSubcommand, MISSING_BY_ANALYSIS } from './shared-fields';

export const T_TEST_OPTIONS = section('Options', { confidence: CONFIDENCE, effectSizes: flag('Effect sizes', true) });

export function tTestOptions(
  state: StateOf<typeof T_TEST_OPTIONS & typeof MISSING_BY_ANALYSIS>,
  standardizer?: string,
): Part {
  return [
    words('ES', call('DISPLAY', state.effectSizes ? 'TRUE' : 'FALSE'), call('STANDARDIZER', standardizer)),
    sub('CRITERIA', call('CI', proportion(state.confidence))),
    missingSubcommand(state),
  ];
}
