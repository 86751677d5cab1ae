const MAX_STEPS = 300;

/**
 * Where an increasing function crosses zero. It is bracketed by doubling steps from the guess, then found to nearly
 * full precision. The result is infinite if there is no crossing within `limit` of zero. Infinite values are allowed.
 */
export function solveIncreasing(f: (x: number) => number, guess: number, step = 1, limit = 1e300): number {
  let near = guess;
  let atNear = f(near);
  if (atNear === 0) return near;
  const direction = atNear < 0 ? 1 : -1;
  for (; atNear === atNear; step *= 2) {
    if (near * direction >= limit) return direction * Infinity;
    const far = direction * Math.min(limit, direction * near + step);
    const atFar = f(far);
    if (atFar * direction >= 0) return narrow(f, near, atNear, far, atFar, step);
    near = far;
    atNear = atFar;
  }
  return NaN;
}

/** Chandrupatla's method (1997): inverse quadratic interpolation where it is safe, else bisection. */
function narrow(f: (x: number) => number, a: number, fa: number, b: number, fb: number, scale: number): number {
  let fraction = 0.5;
  for (let step = 0; step < MAX_STEPS && fa !== 0 && fb !== 0; step++) {
    const x = a + fraction * (b - a);
    const fx = f(x);
    if (fx !== fx) return NaN;
    const sameSide = fx < 0 === fa < 0;
    const c = sameSide ? a : b;
    const fc = sameSide ? fa : fb;
    if (!sameSide) {
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const least = (Number.EPSILON * (Math.abs(a) + Math.min(scale, 1))) / Math.abs(b - a);
    if (least > 0.5) break;
    const position = (a - b) / (c - b);
    const height = (fa - fb) / (fc - fb);
    const isSmooth = height * height < position && (1 - height) ** 2 < 1 - position;
    fraction = isSmooth
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
    fraction = Math.min(1 - least, Math.max(least, fraction));
  }
  return Math.abs(fa) < Math.abs(fb) ? a : b;
}

/** The logarithm of the largest ratio to the guess that is searched. */
const LOG_RANGE = 700;

/**
 * The positive x at which a distribution's lower (or upper) tail is p. It works on the logarithms of x and of the
 * smaller tail, where the function is nearly straight and tiny probabilities keep their digits.
 */
export function invertTail(
  tail: (x: number, upper: boolean) => number,
  p: number,
  upper: boolean,
  guess: number,
  spread = 1,
): number {
  if (!(p >= 0 && p <= 1)) return NaN;
  if (p > 0.5) return invertTail(tail, 1 - p, !upper, guess, spread);
  if (p === 0) return upper ? Infinity : 0;
  const excess = (logRatio: number): number => (upper ? -1 : 1) * Math.log(tail(guess * Math.exp(logRatio), upper) / p);
  return guess * Math.exp(solveIncreasing(excess, 0, spread, LOG_RANGE));
}
