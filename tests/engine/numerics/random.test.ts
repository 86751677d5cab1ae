import { expect, it } from 'vitest';
import { Random } from '../../../engine/numerics/random';

it('gives the 10,000th word that the C++ standard requires of MT19937', () => {
  const random = new Random(5489);
  for (let i = 1; i < 10000; i++) random.uniform();
  expect(random.uniform() * 2 ** 32).toBe(4123659995);
});

it('carries on from a saved state, which later draws leave alone', () => {
  const random = new Random(7);
  for (let i = 0; i < 600; i++) random.uniform();
  const state = random.state();
  const expected = Array.from({ length: 100 }, () => random.normal());
  const restored = Random.restore(state);
  expect(Array.from({ length: 100 }, () => restored.normal())).toEqual(expected);
});
