import { dialog } from '../framework/dialog';
import { choice, number } from '../framework/fields';
import { command } from '../framework/syntax';

export default dialog({
  title: 'Random Seed',
  summary: 'Sets where random numbers start, so that samples and simulations can be repeated exactly.',
  command: 'SET',
  fields: {
    start: choice('Starting point', {
      fixed: 'A fixed number, so that results repeat',
      random: 'Different every time',
    }),
    seed: number('Seed', 2_000_000, { integer: true, min: 0, max: 2 ** 32 - 1 }),
  },
  when: { seed: ({ start }) => start === 'fixed' },
  syntax: ({ start, seed }) => command(`SET SEED=${start === 'fixed' ? seed : 'RANDOM'}`),
});
