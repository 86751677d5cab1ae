// The methods that enter predictors into a regression and remove them. Each step gives one model.
import type { FTest } from '../means/inference';
import type { Regression } from './regression';

export const SELECTION_METHODS = ['ENTER', 'REMOVE', 'FORWARD', 'BACKWARD', 'STEPWISE'] as const;
export type SelectionMethod = (typeof SELECTION_METHODS)[number];

export interface Block {
  readonly method: SelectionMethod;
  readonly columns: readonly number[];
}

/** A threshold on the significance of F, or on F itself. */
export interface Threshold {
  readonly on: 'significance' | 'f';
  readonly value: number;
}

export interface SelectionCriteria {
  readonly entry: Threshold;
  readonly removal: Threshold;
  /** With 0, only exact combinations are kept out, and variables enter in the order given. */
  readonly tolerance: number;
  readonly maxSteps?: number;
}

export interface Step {
  readonly method: SelectionMethod;
  readonly entered: readonly number[];
  readonly removed: readonly number[];
  /** The variables that ENTER could not enter. */
  readonly refused: readonly number[];
  readonly previous: Regression;
  readonly model: Regression;
}

/** Tolerances that agree this closely are tied, so that rounding does not decide which variable stays out. */
const TIE = 1e-9;

function isEligible(model: Regression, column: number, { tolerance }: SelectionCriteria): boolean {
  return model.canEnter(column) && (!tolerance || model.minimumTolerance(column) >= tolerance);
}

/** Enters the variables in order of decreasing tolerance, the later of two that are tied first. */
function enterAll(previous: Regression, columns: readonly number[], criteria: SelectionCriteria): Step {
  let model = previous;
  const waiting = columns.filter((column) => !model.has(column));
  const entered: number[] = [];
  const refused: number[] = [];
  while (waiting.length) {
    const tolerances = waiting.map((column) => model.tolerance(column));
    const highest = Math.max(...tolerances);
    const next = criteria.tolerance ? tolerances.map((value) => value >= highest * (1 - TIE)).lastIndexOf(true) : 0;
    const [column] = waiting.splice(next, 1);
    if (isEligible(model, column, criteria)) {
      model = model.toggle(column);
      entered.push(column);
    } else refused.push(column);
  }
  return { method: 'ENTER', entered: entered.sort((a, b) => a - b), removed: [], refused, previous, model };
}

function extreme(
  model: Regression,
  columns: readonly number[],
  sign: 1 | -1,
): { column: number; test: FTest } | undefined {
  const tests = columns.map((column) => ({ column, test: model.testOf(column) })).filter(({ test }) => test.f >= 0);
  return tests.sort((a, b) => sign * (b.test.f - a.test.f) || 0)[0];
}

function nextToEnter(model: Regression, columns: readonly number[], criteria: SelectionCriteria): number | undefined {
  const { on, value } = criteria.entry;
  const best = extreme(
    model,
    columns.filter((column) => isEligible(model, column, criteria)),
    1,
  );
  return best && (on === 'f' ? best.test.f >= value : best.test.significance <= value) ? best.column : undefined;
}

function nextToRemove(model: Regression, columns: readonly number[], criteria: SelectionCriteria): number | undefined {
  const { on, value } = criteria.removal;
  const worst = extreme(
    model,
    columns.filter((column) => model.has(column)),
    -1,
  );
  return worst && (on === 'f' ? worst.test.f <= value : worst.test.significance >= value) ? worst.column : undefined;
}

function* blockSteps(start: Regression, { method, columns }: Block, criteria: SelectionCriteria): Iterable<Step> {
  let model = start;
  if (method === 'REMOVE') {
    const removed = columns.filter((column) => model.has(column));
    for (const column of removed) model = model.toggle(column);
    yield { method, entered: [], removed, refused: [], previous: start, model };
    return;
  }
  if (method === 'ENTER' || method === 'BACKWARD') {
    const step = enterAll(model, columns, criteria);
    yield step;
    if (method === 'ENTER') return;
    model = step.model;
  }
  for (let left = criteria.maxSteps ?? 2 * columns.length; left > 0; left--) {
    const leaving = method === 'FORWARD' ? undefined : nextToRemove(model, columns, criteria);
    const column = leaving ?? (method === 'BACKWARD' ? undefined : nextToEnter(model, columns, criteria));
    if (column === undefined) return;
    const previous = model;
    model = model.toggle(column);
    yield { method, entered: leaving ? [] : [column], removed: leaving ? [column] : [], refused: [], previous, model };
  }
}

/** The steps of each block in turn. An ENTER or REMOVE that changes nothing still gives a step. */
export function selectionSteps(empty: Regression, blocks: readonly Block[], criteria: SelectionCriteria): Step[] {
  const steps: Step[] = [];
  for (const block of blocks) steps.push(...blockSteps(steps.at(-1)?.model ?? empty, block, criteria));
  return steps;
}
