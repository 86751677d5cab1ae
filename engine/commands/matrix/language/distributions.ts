// The distribution functions of ordinary expressions, applied element by element.
import { CONTINUOUS_FAMILIES } from '../../../expressions/functions/continuous-families';
import { DISCRETE_FAMILIES } from '../../../expressions/functions/discrete-families';
import type { Family } from '../../../expressions/functions/family';
import { reportProgress } from '../../../data/progress';
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import type { DistributionKind } from '../../../syntax/distribution-catalogue';
import { UserError } from '../../../values/user-error';
import type { MatrixFunction } from './functions';
import { toMatrix } from './operand';
import { commonShape } from './operators';

const FAMILIES: Readonly<Record<string, Family>> = { ...CONTINUOUS_FAMILIES, ...DISCRETE_FAMILIES };
const ELEMENTS_BETWEEN_REPORTS = 4096;

/** The full name, and the parameters that the short one implies. */
const SHORTHANDS: Readonly<Partial<Record<string, readonly [string, ...number[]]>>> = {
  CDFNORM: ['CDF.NORMAL', 0, 1],
  PROBIT: ['IDF.NORMAL', 0, 1],
  CHICDF: ['CDF.CHISQ'],
  FCDF: ['CDF.F'],
  TCDF: ['CDF.T'],
};

export function distributionFunction(name: string): MatrixFunction {
  const [fullName, ...implied] = SHORTHANDS[name] ?? [name];
  const [kind, familyName] = fullName.split('.') as [Exclude<DistributionKind, 'RV'>, string];
  const { allows, supports, [kind]: compute } = FAMILIES[familyName];
  return (given) => {
    const operands = [...given, ...implied].map(toMatrix);
    const { rows, columns } = commonShape(operands, name);
    const result = new Matrix(rows, columns);
    const values = operands.map(() => 0);
    for (let i = 0; i < result.data.length; i++) {
      for (let k = 0; k < values.length; k++) values[k] = operands[k].data[operands[k].data.length === 1 ? 0 : i];
      if (!values.every(Number.isFinite)) throw new UserError(`An argument of ${name} is missing or too large.`);
      const [x, a, b, c] = values;
      const isInRange = kind === 'IDF' ? x >= 0 && x <= 1 : (supports?.(x, a, b, c) ?? true);
      result.data[i] = allows(a, b, c) && isInRange ? compute!(x, a, b, c) : NaN;
      if (!Number.isFinite(result.data[i])) {
        throw new UserError(`${name}(${values.slice(0, given.length).join(', ')}) has no value.`);
      }
      if ((i + 1) % ELEMENTS_BETWEEN_REPORTS === 0) reportProgress();
    }
    return result;
  };
}
