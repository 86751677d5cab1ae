import {
  DISTRIBUTION_FUNCTIONS,
  type DistributionFamily,
  type DistributionKind,
} from '../../syntax/distribution-catalogue';
import type { Compiler, Emitter, Emitters } from '../compiler';
import { CONTINUOUS_FAMILIES } from '../functions/continuous-families';
import { DISCRETE_FAMILIES } from '../functions/discrete-families';
import type { Family } from '../functions/family';

const FAMILIES: Readonly<Record<DistributionFamily, Family>> = { ...CONTINUOUS_FAMILIES, ...DISCRETE_FAMILIES };

/** A missing argument, an impossible parameter or a value outside the family's support gives a missing result. */
function emit(compiler: Compiler, name: string, sources: readonly string[]): string {
  const [kind, familyName] = name.split('.') as [DistributionKind, DistributionFamily];
  const family = FAMILIES[familyName];
  const checked = compiler.bind(sources, (...values) => {
    const checks = values.map((value) => `${value} - ${value} === 0`);
    checks.push(compiler.invoke(family.allows, ...(kind === 'RV' ? values : values.slice(1))));
    if (kind === 'IDF') checks.push(`${values[0]} >= 0 && ${values[0]} <= 1`);
    else if (kind !== 'RV' && family.supports) checks.push(compiler.invoke(family.supports, ...values));
    const generator = kind === 'RV' ? [compiler.constant(compiler.context.random)] : [];
    return `${checks.join(' && ')} ? ${compiler.invoke(family[kind]!, ...generator, ...values)} : NaN`;
  });
  return compiler.finite(checked);
}

const member: Emitter = (call, compiler) => emit(compiler, call.name, compiler.values(call));

export const DISTRIBUTION_EMITTERS: Emitters = {
  ...Object.fromEntries(DISTRIBUTION_FUNCTIONS.map(({ name }) => [name, member])),
  CDFNORM: (call, compiler) => emit(compiler, 'CDF.NORMAL', [...compiler.values(call), '0', '1']),
  PROBIT: (call, compiler) => emit(compiler, 'IDF.NORMAL', [...compiler.values(call), '0', '1']),
  NORMAL: (call, compiler) => emit(compiler, 'RV.NORMAL', ['0', ...compiler.values(call)]),
  UNIFORM: (call, compiler) => emit(compiler, 'RV.UNIFORM', ['0', ...compiler.values(call)]),
};
