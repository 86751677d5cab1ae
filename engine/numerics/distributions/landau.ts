import { integrate } from '../special/quadrature';

/** Zolotarev's form: a Landau variable is this function of a uniform angle, less the logarithm of an exponential. */
export function landauCentre(angle: number): number {
  return Math.log(angle / Math.sin(angle)) - angle / Math.tan(angle);
}

/** Landau's own integral oscillates for negative x, and Zolotarev's has a narrow spike for large x. */
export function landauPdf(x: number): number {
  if (x >= 0) {
    const laplaceForm = (t: number): number => Math.exp(-t * (Math.log(t) + x)) * Math.sin(Math.PI * t);
    return integrate(laplaceForm, 0, 60 / (x + 3)) / Math.PI;
  }
  const angularForm = (angle: number): number => {
    const exponent = landauCentre(angle) - x;
    return Math.exp(exponent - Math.exp(exponent));
  };
  return integrate(angularForm, 0, Math.PI) / Math.PI;
}
