import { LeveneAccumulator, leveneTests, type LeveneBasis, type LeveneTest } from '../../../numerics/levene';
import { sumOver } from '../../../numerics/lists';
import { oneWayAnova, type OneWayAnova } from '../../../numerics/means/oneway';
import { GroupedMoments, type Moments } from '../../../numerics/moments';
import type { Cases } from '../../../runtime/cases/cases';
import type { Factor } from '../../../runtime/cases/factor';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import { groupDistributions } from '../models/group-distributions';
import type { OnewayOptions } from './parse';

type LeveneTests = Partial<Record<LeveneBasis, LeveneTest>>;

export interface Analysis {
  readonly variable: Variable;
  /** One for each level. Some may be empty. */
  readonly groups: readonly Moments[];
  readonly anova: OneWayAnova;
  readonly levene: LeveneTests;
}

export interface OnewayResult {
  /** The values of the factor for which some variable has cases. */
  readonly levels: readonly Value[];
  readonly analyses: readonly Analysis[];
  /** Those that have a coefficient for each level. */
  readonly contrasts: readonly (readonly number[])[];
}

function feed(
  cases: Cases,
  factor: Factor,
  { variables, missing }: OnewayOptions,
  accumulators: readonly (GroupedMoments | LeveneAccumulator)[],
): void {
  cases.scan([...variables, factor], missing, ({ columns, weights }) =>
    accumulators.forEach((accumulator, i) => accumulator.add(columns[i], columns[variables.length], weights)),
  );
}

function homogeneity(
  cases: Cases,
  factor: Factor,
  moments: readonly GroupedMoments[],
  options: OnewayOptions,
): LeveneTests[] {
  const { variables, missing } = options;
  if (!options.statistics.has('HOMOGENEITY')) return variables.map(() => ({}));
  if (options.form === 'spss') {
    const { columns, weights } = cases.collect([...variables, factor], missing);
    const groups = columns[variables.length];
    return variables.map((_, i) => leveneTests(groupDistributions(columns[i], groups, weights, factor.levels.length)));
  }
  const accumulators = moments.map(({ groups }) => new LeveneAccumulator(groups.map((group) => group.mean)));
  feed(cases, factor, options, accumulators);
  return accumulators.map((accumulator) => ({ mean: accumulator.result() }));
}

function usableContrasts(contrasts: readonly number[][], groupCount: number, context: ProcedureContext): number[][] {
  return contrasts.filter((coefficients, i) => {
    if (coefficients.length !== groupCount) {
      context.warn(
        `Contrast ${i + 1} was left out: it has ${coefficients.length} coefficients for ${groupCount} groups.`,
      );
      return false;
    }
    if (Math.abs(sumOver(coefficients, Number)) > 1e-9 * sumOver(coefficients, Math.abs))
      context.warn(`The coefficients of contrast ${i + 1} do not add up to zero.`);
    return true;
  });
}

export function computeOneway(cases: Cases, options: OnewayOptions, context: ProcedureContext): OnewayResult {
  const factor = cases.factor(options.factor, options.missing);
  const moments = options.variables.map(() => new GroupedMoments(factor.levels.length));
  feed(cases, factor, options, moments);
  const levenes = homogeneity(cases, factor, moments, options);
  const isUsed = (_: unknown, level: number): boolean => moments.some(({ groups }) => groups[level].weight > 0);
  const levels = factor.levels.filter(isUsed);
  const analyses = options.variables.map((variable, i) => {
    const groups = moments[i].groups.filter(isUsed);
    const anova = oneWayAnova(groups);
    if (!(anova.between.df > 0))
      context.warn(`"${variable.name}" has valid cases in fewer than two groups of "${options.factor.name}".`);
    return { variable, groups, anova, levene: levenes[i] };
  });
  return { levels, analyses, contrasts: usableContrasts(options.contrasts, levels.length, context) };
}
