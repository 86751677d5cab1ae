// What the tests of NPAR TESTS share: how they read cases, and how they get an exact significance.
import { reportProgress } from '../../../data/progress';
import { NoExactResult, type Tick } from '../../../numerics/nonparametric/enumeration';
import type { OutputItem } from '../../../output/item';
import type { Leaf, TableBuilder } from '../../../output/table-builder';
import type { Batch, Cases, Input } from '../../../runtime/cases/cases';
import type { Factor } from '../../../runtime/cases/factor';
import { tallyNumbers, validTally, type NumberTally } from '../../../runtime/cases/tally';
import type { ProcedureContext } from '../../../runtime/procedure';
import { isNumeric, type Variable } from '../../../values/variable';

export interface NparTest<Result = unknown> {
  /** All that it reads, a grouping variable included. */
  readonly variables: readonly Variable[];
  compute(sample: Sample): Result;
  present(result: Result, context: ProcedureContext): Iterable<OutputItem>;
}

export interface SampleOptions {
  readonly includeUserMissing: boolean;
  /** The variables that every case must have: all those of the command under LISTWISE, and otherwise none. */
  readonly required: readonly Variable[];
  /** The time allowed for each exact significance, if they are wanted. */
  readonly exactMinutes?: number;
  /** Whether a test of normality allows for its parameters being estimated. */
  readonly lilliefors: boolean;
}

/** An exact result, or the reason that there is none. Undefined when none was asked for. */
export type Exact<Value = number> = { readonly value?: Value; readonly reason?: string } | undefined;

export class Sample {
  private readonly required: readonly Input[];

  constructor(
    private readonly cases: Cases,
    readonly options: SampleOptions,
    readonly context: ProcedureContext,
  ) {
    this.required = options.required.map((variable) => (isNumeric(variable) ? variable : this.factor(variable)));
  }

  factor(variable: Variable): Factor {
    return this.cases.factor(variable, this.options);
  }

  /** The cases that have all the inputs. */
  collect(inputs: readonly Input[]): Batch {
    const batch = this.cases.collect([...inputs, ...this.required], { ...this.options, listwise: true });
    return { ...batch, columns: batch.columns.slice(0, inputs.length) };
  }

  tally(variable: Variable): NumberTally {
    if (!this.required.length) {
      return validTally(this.cases.numberTally(variable), variable, this.options.includeUserMissing);
    }
    const { columns, weights } = this.collect([variable]);
    return tallyNumbers(columns[0], weights);
  }

  /** The exact counterpart of an asymptotic statistic, if that could be computed. */
  exact<Value>(statistic: number, compute: (tick: Tick) => Value): Exact<Value> {
    const { exactMinutes } = this.options;
    if (exactMinutes === undefined) return undefined;
    if (!Number.isFinite(statistic)) return { reason: 'There is no test statistic.' };
    const deadline = Date.now() + exactMinutes * 60_000;
    const tick = (): void => {
      reportProgress();
      if (Date.now() > deadline) throw new NoExactResult('The exact significance took longer than TIMER allows.');
    };
    try {
      return { value: compute(tick) };
    } catch (error) {
      if (!(error instanceof NoExactResult)) throw error;
      this.context.warn(error.message);
      return { reason: error.message };
    }
  }
}

export const CHI_SQUARE_STATISTICS = {
  chiSquare: 'Chi-Square',
  df: ['df', 'integer'],
  significance: ['Asymp. Sig.', 'significance'],
  exact: ['Exact Sig.', 'significance'],
} as const;

export const TWO_TAILED_STATISTICS = {
  significance: ['Asymp. Sig. (2-tailed)', 'significance'],
  exact: ['Exact Sig. (2-tailed)', 'significance'],
} as const;

export function putExact(table: TableBuilder, at: readonly Leaf[], exact: Exact): void {
  if (exact) table.put(at, exact.value ?? NaN, exact.reason);
}

/** One number of an exact result that has several. */
export function partOf<Key extends string>(exact: Exact<Record<Key, number>>, key: Key): Exact {
  return exact && { value: exact.value?.[key], reason: exact.reason };
}
