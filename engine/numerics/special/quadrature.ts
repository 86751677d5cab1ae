const MAX_HALVINGS = 12;
const REACH = 3.5;

/**
 * The integral of a smooth function over a finite interval, by the tanh-sinh rule (Takahasi and Mori, 1974). Its points
 * crowd towards the ends, so it suits integrands that peak there.
 */
export function integrate(f: (x: number) => number, from: number, to: number): number {
  const width = to - from;
  const pair = (t: number): number => {
    const edge = 1 / (1 + Math.exp(Math.PI * Math.sinh(t)));
    return Math.PI * Math.cosh(t) * edge * (1 - edge) * (f(from + width * edge) + f(to - width * edge));
  };
  let sum = pair(0) / 2;
  let step = 0.5;
  for (let t = step; t <= REACH; t += step) sum += pair(t);
  for (let halving = 1; halving <= MAX_HALVINGS; halving++) {
    const before = sum;
    for (let t = step / 2; t <= REACH; t += step) sum += pair(t);
    step /= 2;
    if (halving > 2 && Math.abs(sum - 2 * before) <= 1e-13 * Math.abs(sum)) break;
  }
  return sum * step * width;
}
