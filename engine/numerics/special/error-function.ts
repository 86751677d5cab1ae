const SQRT_PI = 1.772453850905516;
const SERIES_BELOW = 0.5;
const STEP = 0.5;
const NODES = Float64Array.from({ length: 13 }, (_, i) => ((i + 1) * STEP) ** 2);
const WEIGHTS = NODES.map((node) => Math.exp(-node));

export function erf(x: number): number {
  if (!(Math.abs(x) < SERIES_BELOW)) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let term = x;
  let sum = x;
  for (let n = 1; n < 14; n++) {
    term *= (-x * x) / n;
    sum += term / (2 * n + 1);
  }
  return (2 / SQRT_PI) * sum;
}

/** 1 − erf(x), by the trapezoidal sum of Chiarella and Reichel (1968), whose error is exp(−π² / step²). */
export function erfc(x: number): number {
  if (x < 0) return 2 - erfc(-x);
  if (x < SERIES_BELOW) return 1 - erf(x);
  if (x > 28) return 0;
  const square = x * x;
  let sum = 0;
  for (let i = NODES.length - 1; i >= 0; i--) sum += WEIGHTS[i] / (NODES[i] + square);
  const pole = x < Math.PI / STEP ? 2 / Math.expm1((2 * Math.PI * x) / STEP) : 0;
  return ((2 * STEP * x) / Math.PI) * (sum + 0.5 / square) * Math.exp(-square) - pole;
}
