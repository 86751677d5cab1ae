// Entering terms into a logistic model: all at once, or stepwise. Terms enter by their score tests, and leave by a
// Wald, likelihood-ratio or conditional test.
import { chiSquareTest, type ChiSquareTest } from '../significance';
import { waldTest, type LogisticFit, type LogisticModel } from './model';

export type RemovalTest = 'COND' | 'LR' | 'WALD';

export interface LogisticBlock {
  readonly method: 'ENTER' | 'FSTEP' | 'BSTEP';
  readonly test: RemovalTest;
  /** Positions in the list of terms. */
  readonly terms: readonly number[];
}

export interface LogisticStep {
  readonly terms: readonly number[];
  readonly fit: LogisticFit;
  /** Of the block's terms that are out, singly and together. */
  readonly scores: ReadonlyMap<number, ChiSquareTest>;
  readonly overallScore?: ChiSquareTest;
  /** Of the block's terms that are in. */
  readonly removals: ReadonlyMap<number, ChiSquareTest>;
}

export interface Thresholds {
  readonly entry: number;
  readonly removal: number;
}

/** Orders tests from the most significant. Significances too small for a double are told apart by the statistic. */
function ranked(tests: ReadonlyMap<number, ChiSquareTest>): [number, ChiSquareTest][] {
  return [...tests]
    .filter(([, test]) => test.significance >= 0)
    .sort(([, a], [, b]) => a.significance - b.significance || b.chiSquare - a.chiSquare);
}

export class LogisticSelection {
  private readonly fits = new Map<string, LogisticFit>();

  constructor(
    private readonly model: LogisticModel,
    private readonly termColumns: readonly (readonly number[])[],
    private readonly thresholds: Thresholds,
  ) {}

  fit(terms: readonly number[]): LogisticFit {
    const key = terms.join();
    if (!this.fits.has(key)) this.fits.set(key, this.model.fit(terms.flatMap((term) => this.termColumns[term])));
    return this.fits.get(key)!;
  }

  private removalTest(terms: readonly number[], term: number, test: RemovalTest): ChiSquareTest {
    const fit = this.fit(terms);
    const wald = waldTest(fit, this.termColumns[term]);
    if (test === 'WALD') return wald;
    // The conditional estimates need finite coefficients.
    if (test === 'COND' && !fit.diverging.length)
      return chiSquareTest(
        Math.max(0, this.model.conditionalDeviance(fit, this.termColumns[term]) - fit.deviance),
        wald.df,
      );
    const reduced = this.fit(terms.filter((other) => other !== term));
    return chiSquareTest(Math.max(0, reduced.deviance - fit.deviance), fit.columns.length - reduced.columns.length);
  }

  private step(terms: readonly number[], block: LogisticBlock): LogisticStep {
    const fit = this.fit(terms);
    const out = block.terms.filter((term) => !terms.includes(term));
    const score = out.length ? this.model.scoreTests(fit) : undefined;
    const removable = block.method === 'ENTER' ? [] : terms.filter((term) => block.terms.includes(term));
    return {
      terms,
      fit,
      scores: new Map(out.map((term) => [term, score!(this.termColumns[term])])),
      overallScore: score?.(out.flatMap((term) => this.termColumns[term])),
      removals: new Map(removable.map((term) => [term, this.removalTest(terms, term, block.test)])),
    };
  }

  /** The terms after the next step, if there is one. */
  private next({ terms, scores, removals }: LogisticStep, seen: ReadonlySet<string>): number[] | undefined {
    const [worst, best] = [ranked(removals).at(-1), ranked(scores).at(0)];
    const choices = [
      worst && worst[1].significance > this.thresholds.removal ? terms.filter((term) => term !== worst[0]) : undefined,
      best && best[1].significance < this.thresholds.entry ? [...terms, best[0]].sort((a, b) => a - b) : undefined,
    ];
    const choice = choices.find(Boolean);
    return choice && !seen.has(choice.join()) ? choice : undefined;
  }

  /** The steps of a block that follows a model with some terms. It stops before it would repeat a model. */
  run(before: readonly number[], block: LogisticBlock): LogisticStep[] {
    const isForward = block.method === 'FSTEP';
    const steps = [
      this.step(isForward ? before : [...new Set([...before, ...block.terms])].sort((a, b) => a - b), block),
    ];
    const seen = new Set<string>();
    for (let terms: readonly number[] | undefined = steps[0].terms; terms;) {
      seen.add(terms.join());
      terms = block.method === 'ENTER' ? undefined : this.next(steps.at(-1)!, seen);
      if (terms) steps.push(this.step(terms, block));
    }
    return isForward ? steps.slice(1) : steps;
  }
}
