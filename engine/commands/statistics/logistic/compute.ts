import { LogisticModel, type LogisticFit } from '../../../numerics/logistic/model';
import { LogisticSelection, type LogisticStep } from '../../../numerics/logistic/selection';
import type { ChiSquareTest } from '../../../numerics/significance';
import type { Cases } from '../../../runtime/cases/cases';
import type { ProcedureContext } from '../../../runtime/procedure';
import { presentFactors } from '../models/present-factors';
import { assess, listCases, type Assessment, type ListedCase } from './assess';
import { LogisticDesign } from './design';
import type { LogisticOptions } from './options';

export interface ShownStep extends LogisticStep, Assessment {
  readonly number: number;
  readonly previous: LogisticFit;
}

export interface BlockResult {
  readonly title: string;
  /** The model before the block. */
  readonly start: LogisticFit;
  readonly steps: readonly ShownStep[];
  /** In the beginning block, the score test of each parameter of a categorical term. */
  readonly columnScores?: ReadonlyMap<number, ChiSquareTest>;
}

export interface LogisticResult {
  readonly design: LogisticDesign;
  readonly model: LogisticModel;
  /** Unweighted. */
  readonly counts: Readonly<Record<'included' | 'unselected' | 'total', number>>;
  /** Absent in PSPP's form. */
  readonly beginning?: BlockResult;
  readonly blocks: readonly BlockResult[];
  readonly final: LogisticFit;
  readonly listed: readonly ListedCase[];
}

const TEST_NAMES = { COND: 'Conditional', LR: 'Likelihood Ratio', WALD: 'Wald' } as const;

function faultsOf({ terms, fit }: LogisticStep, design: LogisticDesign): string[] {
  const names = (columns: readonly number[]): string =>
    columns.map((column) => `"${design.columns[column].name}"`).join(', ');
  const redundant = terms
    .flatMap((term) => design.terms[term].columns)
    .filter((column) => !fit.columns.includes(column));
  const faults = [
    redundant.length > 0 && `Left out for being constant or a combination of other predictors: ${names(redundant)}.`,
    fit.outcome === 'separated' &&
      'The predictors separate the two outcomes perfectly, so the coefficients have no finite estimates.',
    fit.outcome === 'quasi-separated' &&
      `The outcome of some cases is predicted perfectly, as when a category has only one outcome. There is no finite estimate for ${names(fit.diverging)}.`,
    fit.outcome === 'unconverged' &&
      `The estimates had not converged at iteration ${fit.history.length - 1}, and cannot be trusted. Raise /CRITERIA=ITERATE, and check whether the predictors separate the outcomes.`,
  ];
  return faults.filter((fault) => fault !== false);
}

function prepare(
  cases: Cases,
  options: LogisticOptions,
  context: ProcedureContext,
): Pick<LogisticResult, 'design' | 'counts'> | undefined {
  const { dependent, contrasts, selector, includeUserMissing } = options;
  const predictors = [...new Set(options.terms.flat())];
  const categorical = predictors.filter((variable) => contrasts.has(variable));
  const others = [
    ...predictors.filter((variable) => !contrasts.has(variable)),
    ...(selector ? [selector.variable] : []),
  ];
  const {
    factors: [outcome, ...factors],
    count,
  } = presentFactors(cases, [dependent, ...categorical], others, options, selector?.accepts);
  const outcomes = outcome.factor.levels.length;
  if (outcomes !== 2) {
    const reason = count
      ? `"${dependent.name}" must have two values among the valid cases, but has ${outcomes}`
      : 'no case has valid values of all the variables';
    context.warn(`There is no model, because ${reason}.`);
    return undefined;
  }
  for (const { factor } of factors)
    if (factor.levels.length < 2)
      context.warn(`"${factor.variable.name}" has only one category, so it adds nothing to the model.`);
  let unselected = 0;
  if (selector)
    cases.scan(
      [selector.variable],
      { includeUserMissing },
      ({ columns }) => (unselected += columns[0].filter((value) => !selector.accepts(value)).length),
    );
  return {
    design: new LogisticDesign(cases, outcome, factors, options, context),
    counts: { included: count, unselected, total: cases.count },
  };
}

export function computeLogistic(
  cases: Cases,
  options: LogisticOptions,
  context: ProcedureContext,
): LogisticResult | undefined {
  const prepared = prepare(cases, options, context);
  if (!prepared) return undefined;
  const { design, counts } = prepared;
  const model = new LogisticModel(
    design.scanFitted.bind(design),
    design.columns.length - 1,
    options.hasConstant,
    design.outcome.frequencies,
    options.convergence,
  );
  const selection = new LogisticSelection(
    model,
    design.terms.map(({ columns }) => columns),
    options.thresholds,
  );

  const faults = new Set<string>();
  let terms: readonly number[] = [];
  const blocks = options.blocks.map((block, i): BlockResult => {
    const start = selection.fit(terms);
    const steps = selection.run(terms, block);
    terms = steps.at(-1)?.terms ?? terms;
    for (const fault of steps.flatMap((step) => faultsOf(step, design))) faults.add(fault);
    if (!steps.length) faults.add(`No term of block ${i + 1} met the criterion to enter.`);
    const method =
      block.method === 'ENTER'
        ? 'Enter'
        : `${block.method === 'FSTEP' ? 'Forward' : 'Backward'} Stepwise (${TEST_NAMES[block.test]})`;
    const numbered = steps.map((step, k) => ({ ...step, number: k + 1, previous: steps[k - 1]?.fit ?? start }));
    const shown = numbered.slice(options.print.has('SUMMARY') ? -1 : 0).map((step) => ({
      ...step,
      ...assess(design, step.fit, counts.included, options.print.has('GOODFIT'), options),
    }));
    return { title: `Block ${i + 1}: Method = ${method}`, start, steps: shown };
  });
  for (const fault of faults) context.warn(fault);

  const final = selection.fit(terms);
  const beginning = options.form === 'spss' ? beginningBlock(prepared, model, blocks[0].start, options) : undefined;
  return { design, model, counts, beginning, blocks, final, listed: listCases(cases, design, final, options) };
}

/** The model without predictors, and what those of the first block would add to it. */
function beginningBlock(
  { design, counts }: Pick<LogisticResult, 'design' | 'counts'>,
  model: LogisticModel,
  fit: LogisticFit,
  options: LogisticOptions,
): BlockResult {
  const score = model.scoreTests(fit);
  const waiting = options.blocks[0].terms;
  const columns = waiting.flatMap((term) => design.terms[term].columns);
  const step: ShownStep = {
    ...{ number: 0, terms: [], fit, previous: fit, removals: new Map() },
    scores: new Map(waiting.map((term) => [term, score(design.terms[term].columns)])),
    overallScore: score(columns),
    ...assess(design, fit, counts.included, false, options),
  };
  const columnScores = new Map(columns.map((column) => [column, score([column])]));
  return { title: 'Block 0: Beginning Block', start: fit, steps: [step], columnScores };
}
