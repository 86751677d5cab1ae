import { CrossProductAccumulator, type CrossProducts } from '../../numerics/cross-products';
import { UserError } from '../../values/user-error';
import type { Cases, Input, ScanOptions } from './cases';

/** Ten matrices of this side take 720 MB. */
const MAX_CROSS_PRODUCT_VARIABLES = 3000;

/** The cross-products of some variables in one pass: pairwise, unless the options say listwise. */
export function crossProductsOf(cases: Cases, inputs: readonly Input[], options: ScanOptions): CrossProducts {
  if (inputs.length > MAX_CROSS_PRODUCT_VARIABLES) {
    throw new UserError(`At most ${MAX_CROSS_PRODUCT_VARIABLES} variables can be correlated at once.`);
  }
  const accumulator = new CrossProductAccumulator(inputs.length);
  cases.scan(inputs, options, (batch) => accumulator.add(batch));
  return accumulator.result();
}
