// The special functions in this folder are our own because @stdlib's fell short when measured against R 4.2: its upper
// incomplete gamma of 50,500 with shape 50,000 had 2 correct digits and its inverse at 1e-100 had 6, and the four
// incomplete gamma and beta packages made a bundle of 730 kB that took 60 ms to load.

export const LOG_SQRT_TWO_PI = 0.9189385332046728;
const EULER = 0.5772156649015329;
const STIRLING_FROM = 15;

/** (ζ(k) − 1) / k for k = 2, 3, … */
const ZETA_TERMS = [
  0.3224670334241132, 0.0673523010531981, 0.020580808427784546, 0.007385551028673986, 0.0028905103307415234,
  0.001192753911703261, 0.0005096695247430425, 0.00022315475845357939, 9.945751278180853e-5, 4.492623673813314e-5,
  2.050721277567069e-5, 9.439488275268397e-6, 4.374866789907488e-6, 2.039215753801366e-6, 9.55141213040742e-7,
  4.492469198764566e-7, 2.1207184805554665e-7, 1.0043224823968099e-7, 4.7698101693639804e-8, 2.2711094608943164e-8,
  1.0838659214896955e-8, 5.183475041970047e-9, 2.4836745438024785e-9, 1.1921401405860912e-9, 5.731367241678862e-10,
  2.7595228851242334e-10, 1.330476437424449e-10,
];

/** ln Γ(2 + x) for |x| ≤ 1/2 (Abramowitz and Stegun 6.1.33). */
function logGammaNearTwo(x: number): number {
  let sum = 0;
  for (let k = ZETA_TERMS.length - 1; k >= 0; k--) sum = ZETA_TERMS[k] - x * sum;
  return x * (1 - EULER + x * sum);
}

/** ln Γ(1 + x), which keeps its digits for tiny x. */
export function logFactorial(x: number): number {
  return Math.abs(x) <= 0.5 ? logGammaNearTwo(x) - Math.log1p(x) : logGamma(x + 1);
}

/** ln |Γ(x)|. Infinite at zero and the negative integers. */
export function logGamma(x: number): number {
  if (x !== x || x === Infinity) return x;
  if (x <= 0) return Math.log(Math.PI / Math.abs(Math.sin(Math.PI * (x - Math.round(x))))) - logGamma(1 - x);
  if (x < 0.5) return logFactorial(x) - Math.log(x);
  if (x <= 1.5) return logFactorial(x - 1);
  if (x >= STIRLING_FROM) return (x - 0.5) * Math.log(x) - x + LOG_SQRT_TWO_PI + stirlingError(x);
  let product = 1;
  while (x > 2.5) product *= --x;
  return logGammaNearTwo(x - 2) + Math.log(product);
}

/** What Stirling's formula leaves out of ln x!. */
export function stirlingError(x: number): number {
  if (x < STIRLING_FROM) return logFactorial(x) - (x + 0.5) * Math.log(x) + x - LOG_SQRT_TWO_PI;
  const r = 1 / (x * x);
  return (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r * (1 / 1188 - (r * 691) / 360360))))) / x;
}

/** ln B(a, b), without the cancellation of three large logarithms. */
export function logBeta(a: number, b: number): number {
  const sum = a + b;
  const errors = stirlingError(a) + stirlingError(b) - stirlingError(sum);
  const powers = (a - 0.5) * Math.log1p(b / a) + (b - 0.5) * Math.log1p(a / b);
  return LOG_SQRT_TWO_PI + errors - powers - 0.5 * Math.log(sum);
}

/** The logarithm of the number of ways to choose k of n. */
export function logChoose(n: number, k: number): number {
  if (k < 0 || k > n) return -Infinity;
  return k === 0 || k === n ? 0 : -Math.log(n + 1) - logBeta(n - k + 1, k + 1);
}
