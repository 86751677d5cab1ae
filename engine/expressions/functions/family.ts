import type { Random } from '../../numerics/random';
import type { DistributionKind } from '../../syntax/distribution-catalogue';

/** The functions of one distribution, with the parameters that the catalogue declares. Their arguments are finite. */
export interface Family extends Readonly<
  Partial<Record<Exclude<DistributionKind, 'RV'>, (x: number, a: number, b: number, c: number) => number>>
> {
  /** Whether the parameters are possible. */
  readonly allows: (a: number, b: number, c: number) => boolean;
  /** Whether the density and the tails are defined at x. Without it they are defined everywhere. */
  readonly supports?: (x: number, a: number, b: number, c: number) => boolean;
  readonly RV?: (random: Random, a: number, b: number, c: number) => number;
}
