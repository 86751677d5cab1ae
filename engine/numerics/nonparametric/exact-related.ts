// Exact tests of related samples, conditional on the ties: every order of a case's own values is equally likely.
import { sumOf } from '../lists';
import { midranks } from '../ranks';
import { Enumeration, requireWhole, tooLarge, type Tick } from './enumeration';
import { tailsOf, type Tails } from './exact-independent';

const MAX_SIGNED_RANKS = 2000;
const MAX_ORDERS = 50_000;
const MAX_CASES = 5000;

/** For the sum of the positive ranks. `ties` are the sizes of the blocks of equal absolute differences. */
export function exactSignedRanks(ties: Float64Array, positiveSum: number, tick: Tick): Tails {
  requireWhole(ties);
  const n = sumOf(ties);
  if (n > MAX_SIGNED_RANKS) tooLarge();
  const chances = new Float64Array(n * (n + 1) + 1);
  chances[0] = 1;
  let highest = 0;
  midranks(ties).forEach((rank, block) => {
    const step = 2 * rank;
    for (let copy = 0; copy < ties[block]; copy++) {
      tick();
      highest += step;
      for (let sum = highest; sum >= 0; sum--)
        chances[sum] = (chances[sum] + (sum >= step ? chances[sum - step] : 0)) / 2;
    }
  });
  return tailsOf(chances, 2 * positiveSum, (n * (n + 1)) / 2);
}

function distinctOrders(values: readonly number[]): number[][] {
  if (values.length < 2) return [[...values]];
  const orders: number[][] = [];
  values.forEach((value, i) => {
    if (values.indexOf(value) < i) return;
    for (const rest of distinctOrders(values.filter((_, j) => j !== i))) orders.push([value, ...rest]);
    if (orders.length > MAX_ORDERS) tooLarge();
  });
  return orders;
}

/** For the spread of the variables' rank sums: Friedman's, Kendall's and Cochran's tests. */
export function exactRankSpread(ranks: readonly Float64Array[], weights: Float64Array, tick: Tick): number {
  requireWhole(weights);
  if (sumOf(weights) > MAX_CASES) tooLarge();
  const middle = (ranks.length + 1) / 2;
  const enumeration = new Enumeration(
    ranks.map(() => 0),
    tick,
  );
  const observed = ranks.map(() => 0);
  weights.forEach((weight, row) => {
    const own = ranks.map((column) => column[row] - middle);
    own.forEach((rank, j) => (observed[j] += weight * rank));
    const orders = distinctOrders(own);
    for (let copy = 0; copy < weight; copy++) {
      enumeration.step((sums, emit) => {
        for (const order of orders)
          emit(
            sums.map((sum, j) => sum + order[j]).sort((a, b) => a - b),
            1 / orders.length,
          );
      });
    }
  });
  const spread = (sums: readonly number[]): number => sumOf(sums.map((sum) => sum * sum));
  return enumeration.upperTail(spread, spread(observed));
}
