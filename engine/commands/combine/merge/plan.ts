// Works out which input cases make each output case of ADD FILES, MATCH FILES and UPDATE. The inputs are thought of as
// stacked, one below another, and rows are numbered down the whole stack.
import { NO_ROW } from '../../../data/gather';
import type { RowGroups } from '../../../data/groups';

export interface PlanInput {
  /** Its rows in the stack, the end not included. */
  readonly start: number;
  readonly end: number;
  readonly isTable: boolean;
}

export interface MergePlan {
  readonly caseCount: number;
  /** For each input, the row that it gives to each output case, or NO_ROW. */
  readonly rows: readonly Uint32Array[];
  /** The BY group of each output case. */
  readonly groups: Uint32Array;
  /** How many groups have several cases in an input that should have one. */
  readonly duplicates: number;
}

class PlanBuilder {
  duplicates = 0;
  private count = 0;
  private readonly rows: Uint32Array[];
  private readonly groups: Uint32Array;

  constructor(inputs: readonly PlanInput[]) {
    const most = inputs.reduce((sum, { start, end, isTable }) => sum + (isTable ? 0 : end - start), 0);
    this.rows = inputs.map(() => new Uint32Array(most).fill(NO_ROW));
    this.groups = new Uint32Array(most);
  }

  set(input: number, row: number): void {
    this.rows[input][this.count] = row;
  }

  endCase(group: number): void {
    this.groups[this.count++] = group;
  }

  finish(): MergePlan {
    const { count: caseCount, duplicates } = this;
    return {
      caseCount,
      duplicates,
      rows: this.rows.map((rows) => rows.subarray(0, caseCount)),
      groups: this.groups.subarray(0, caseCount),
    };
  }
}

/** Each input's cases in one group are `order` from `bounds[input]` up to `bounds[input + 1]`. */
type GroupPlanner = (
  plan: PlanBuilder,
  group: number,
  order: Uint32Array,
  bounds: Uint32Array,
  inputs: readonly PlanInput[],
) => void;

const add: GroupPlanner = (plan, group, order, bounds, inputs) => {
  for (let input = 0; input < inputs.length; input++) {
    for (let i = bounds[input]; i < bounds[input + 1]; i++) {
      plan.set(input, order[i]);
      plan.endCase(group);
    }
  }
};

/** The n-th cases of the files go together, and each gets the first case of every table. */
const match: GroupPlanner = (plan, group, order, bounds, inputs) => {
  let [length, files, duplicated] = [0, 0, false];
  for (let input = 0; input < inputs.length; input++) {
    const size = bounds[input + 1] - bounds[input];
    if (inputs[input].isTable) duplicated ||= size > 1;
    else [length, files] = [Math.max(length, size), files + Math.min(size, 1)];
  }
  if (length && (duplicated || (length > 1 && files > 1))) plan.duplicates++;
  for (let n = 0; n < length; n++) {
    for (let input = 0; input < inputs.length; input++) {
      const i = bounds[input] + (inputs[input].isTable ? 0 : n);
      if (i < bounds[input + 1]) plan.set(input, order[i]);
    }
    plan.endCase(group);
  }
};

/** One updated case, and then any further cases of the master as they are. */
const update: GroupPlanner = (plan, group, order, bounds, inputs) => {
  for (let input = 0; input < inputs.length; input++)
    if (bounds[input] < bounds[input + 1]) plan.set(input, order[bounds[input]]);
  plan.endCase(group);
  if (bounds[1] - bounds[0] > 1) plan.duplicates++;
  for (let i = bounds[0] + 1; i < bounds[1]; i++) {
    plan.set(0, order[i]);
    plan.endCase(group);
  }
};

const PLANNERS = { add, match, update };
export type MergeKind = keyof typeof PLANNERS;

export function planMerge(
  kind: MergeKind,
  inputs: readonly PlanInput[],
  { order, starts, count }: RowGroups,
): MergePlan {
  const plan = new PlanBuilder(inputs);
  const bounds = new Uint32Array(inputs.length + 1);
  for (let group = 0; group < count; group++) {
    let i = (bounds[0] = starts[group]);
    for (let input = 0; input < inputs.length; input++) {
      while (i < starts[group + 1] && order[i] < inputs[input].end) i++;
      bounds[input + 1] = i;
    }
    PLANNERS[kind](plan, group, order, bounds, inputs);
  }
  return plan.finish();
}
