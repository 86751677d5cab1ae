import { dialog } from '../framework/dialog';
import { choice, variable } from '../framework/fields';
import { command } from '../framework/syntax';
import { namesOfIds } from './current-names';

export default dialog({
  title: 'Weight Cases',
  summary: 'Makes each case count as many times as a variable says, until you turn it off.',
  command: 'WEIGHT',
  formWidth: 500,
  fields: {
    mode: choice('Weighting', { off: 'Do not weight cases', on: 'Weight cases by a variable' }),
    weight: variable('Frequency variable', {
      type: 'numeric',
      hint: 'Cases whose weight is zero, negative or missing are left out.',
    }),
  },
  when: { weight: ({ mode }) => mode === 'on' },
  current(data) {
    const [weight] = namesOfIds([data.dictionary.properties.weightId], data);
    return weight ? { mode: 'on' as const, weight } : { mode: 'off' as const };
  },
  syntax: ({ weight }) => command(['WEIGHT', weight ? `BY ${weight}` : 'OFF']),
});
