import type { CrossProducts } from '../../../numerics/cross-products';
import { Regression } from '../../../numerics/linear-model/regression';
import { selectionSteps, type Step } from '../../../numerics/linear-model/selection';
import { CONSTANT, listwiseSums, pairwiseSums, type CaseSource } from '../../../numerics/linear-model/sums';
import { SweepMatrix } from '../../../numerics/linear-model/sweep';
import type { Cases } from '../../../runtime/cases/cases';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Variable } from '../../../values/variable';
import { diagnose, type CaseResults } from './diagnose';
import type { RegressionOptions } from './options';
import { Sample } from './sample';

export interface Equation {
  readonly dependent: Variable;
  /** Each changes the model. There is at least one. */
  readonly steps: readonly Step[];
  /** With every predictor that can enter, for Mallows' Cp. */
  readonly full?: Regression;
  /** Of the last model. */
  readonly cases?: CaseResults;
}

export interface RegressionResult {
  readonly sample: Sample;
  /** Absent when there are no cases. */
  readonly crossProducts?: CrossProducts;
  readonly count: number;
  readonly equations: readonly Equation[];
}

/** Pairwise sums come from doubles, so a variable with less than this share of its variance left is redundant. */
const PAIRWISE_NOISE = 1e-11;

function warnOfRefusals(steps: readonly Step[], { variables }: RegressionOptions, context: ProcedureContext): void {
  for (const { refused, model } of steps) {
    for (const column of refused) {
      const isConstant = !(model.hasConstant ? model.centred : model.raw).canEnter(column);
      const reason = isConstant
        ? 'it does not vary'
        : model.canEnter(column)
          ? 'it is nearly a combination of other predictors. A lower /CRITERIA=TOLERANCE would admit it'
          : 'it is a combination of other predictors';
      context.warn(`"${variables[column - 1].name}" was left out of the model, because ${reason}.`);
    }
  }
}

function fitEquation(
  empty: Regression,
  options: RegressionOptions,
  context: ProcedureContext,
): Omit<Equation, 'cases'> | undefined {
  const { variables, criteria } = options;
  const dependent = variables[empty.dependent - 1];
  if (!(empty.total.sumOfSquares > 0)) {
    context.warn(`There is no model for "${dependent.name}", because it does not vary.`);
    return undefined;
  }
  const blocks = options.blocks.map(({ method, variables: own }) => ({
    method,
    columns: own.map((variable) => variables.indexOf(variable) + 1),
  }));
  const attempts = selectionSteps(empty, blocks, criteria);
  warnOfRefusals(attempts, options, context);
  const steps = attempts.filter(({ entered, removed }) => entered.length || removed.length);
  if (!steps.length) {
    context.warn(`There is no model for "${dependent.name}", because no predictor met the criteria to enter.`);
    return undefined;
  }
  if (steps.some(({ model }) => Number.isNaN(model.residual.sumOfSquares)))
    context.warn(
      'The pairwise correlations contradict one another, so some statistics are missing. Use /MISSING=LISTWISE.',
    );
  if (!options.statistics.has('SELECTION')) return { dependent, steps };
  const columns = [...new Set(blocks.flatMap((block) => block.columns))];
  return { dependent, steps, full: selectionSteps(empty, [{ method: 'ENTER', columns }], criteria)[0].model };
}

export function computeRegression(
  cases: Cases,
  options: RegressionOptions,
  context: ProcedureContext,
): RegressionResult {
  const sample = new Sample(cases, options);
  const isPairwise = options.missing === 'PAIRWISE';
  let count = 0;
  const source: CaseSource = (visit) => (count = sample.scanFitted(visit));
  const { sums, crossProducts } = (isPairwise ? pairwiseSums : listwiseSums)(source, options.variables.length);
  if (isPairwise) count = sums.get(CONSTANT, CONSTANT);
  if (!(count > 0)) {
    context.warn('There is no model, because no case has valid values of the variables.');
    return { sample, count, equations: [] };
  }
  const noise = (column: number): number =>
    isPairwise && column ? PAIRWISE_NOISE * crossProducts.products.get(column - 1, column - 1) : 0;
  const raw = SweepMatrix.of(sums, noise);
  const equations = options.dependents.flatMap((_, i) => {
    const equation = fitEquation(Regression.empty(raw, i + 1, options.hasConstant, count), options, context);
    return equation ? [{ ...equation, cases: diagnose(cases, sample, equation.steps.at(-1)!.model, options) }] : [];
  });
  return { sample, crossProducts, count, equations };
}
