// Two standard normal variables with correlation rho.

import { integrate } from '../special/quadrature';
import { normalCdf, normalPdf } from './normal';

export function bivariateNormalPdf(x: number, y: number, rho: number): number {
  const spread = Math.sqrt((1 - rho) * (1 + rho));
  return (normalPdf(x) * normalPdf((y - rho * x) / spread)) / spread;
}

/**
 * Plackett's identity (1954): the derivative by rho is the density. Integrating from rho = 0, or from −1 when rho is
 * negative, adds only positive terms. The variable of integration is the angle whose sine is rho.
 */
export function bivariateNormalCdf(x: number, y: number, rho: number): number {
  const lesser = Math.min(x, y);
  if (rho === 1) return normalCdf(lesser);
  const slope = (angle: number): number => normalPdf(x) * normalPdf((y - Math.sin(angle) * x) / Math.cos(angle));
  const start = rho >= 0 ? normalCdf(x) * normalCdf(y) : Math.max(0, normalCdf(lesser) - normalCdf(-Math.max(x, y)));
  return Math.min(1, start + integrate(slope, rho >= 0 ? 0 : -Math.PI / 2, Math.asin(rho)));
}
