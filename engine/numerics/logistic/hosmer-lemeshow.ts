// The goodness-of-fit test of Hosmer and Lemeshow (1980), on up to ten groups of about equal weight in order of the
// predicted probability. Cases with equal probabilities stay together.
import { chiSquareTest, type ChiSquareTest } from '../significance';
import { sortOrder } from '../sort-order';

const GROUPS = 10;

export interface RiskGroup {
  total: number;
  observed: number;
  expected: number;
}

export interface HosmerLemeshow extends ChiSquareTest {
  readonly groups: readonly RiskGroup[];
}

export function hosmerLemeshow(
  probabilities: Float64Array,
  outcomes: Float64Array,
  weights: Float64Array,
): HosmerLemeshow {
  const order = sortOrder(probabilities);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const target = Math.floor(total / GROUPS + 0.5);
  let distinct = 0;
  for (let i = 0; i < order.length; i++) if (!i || probabilities[order[i]] !== probabilities[order[i - 1]]) distinct++;

  const groups: RiskGroup[] = [];
  for (let next = 0; next < order.length;) {
    const probability = probabilities[order[next]];
    let tied = 0;
    let observed = 0;
    for (; next < order.length && probabilities[order[next]] === probability; next++) {
      tied += weights[order[next]];
      observed += weights[order[next]] * outcomes[order[next]];
    }
    const size = groups.at(-1)?.total ?? Infinity;
    const isFull = distinct <= GROUPS || size >= target || size + Math.floor(tied / 2) > target;
    if (isFull && groups.length < GROUPS) groups.push({ total: 0, observed: 0, expected: 0 });
    const group = groups[groups.length - 1];
    group.total += tied;
    group.observed += observed;
    group.expected += tied * probability;
  }
  if (distinct > GROUPS && groups.length > 1 && groups.at(-1)!.total <= Math.floor(total / (2 * GROUPS))) {
    const last = groups.pop()!;
    for (const key of ['total', 'observed', 'expected'] as const) groups.at(-1)![key] += last[key];
  }
  const term = ({ total, observed, expected }: RiskGroup): number =>
    observed === expected ? 0 : (observed - expected) ** 2 / (expected * (1 - expected / total));
  return {
    ...chiSquareTest(
      groups.reduce((sum, group) => sum + term(group), 0),
      groups.length - 2,
    ),
    groups,
  };
}
