import { CrossProductAccumulator } from '../../../numerics/cross-products';
import { LeveneAccumulator, type LeveneTest } from '../../../numerics/levene';
import {
  cohensD,
  hedgesCorrection,
  restandardize,
  type StandardizedEffect,
} from '../../../numerics/means/effect-sizes';
import { meanSquare, positiveDf, testEstimate, type TestedEstimate } from '../../../numerics/means/inference';
import { contrastOfMeans, oneWayAnova } from '../../../numerics/means/oneway';
import { GroupedMoments, Moments } from '../../../numerics/moments';
import type { Batch, Cases } from '../../../runtime/cases/cases';
import { Factor } from '../../../runtime/cases/factor';
import { isUserMissing } from '../../../values/missing';
import type { Pair } from '../variable-pairs';
import type { Grouping, TTestOptions } from './parse';

export type Effects = Partial<Record<'cohen' | 'hedges' | 'glass', StandardizedEffect>>;

/** The results for one variable or one pair. */
export interface TTestResult {
  /** The one sample, the two groups, or the two variables of the pair. */
  readonly samples: readonly Moments[];
  readonly test: TestedEstimate;
  readonly effects: Effects;
  /** Independent groups only. */
  readonly unequal?: TestedEstimate;
  readonly levene?: LeveneTest;
  /** Pairs only. */
  readonly differences?: Moments;
  readonly correlation?: TestedEstimate;
}

/** Differences that vary by less than this share of the values do so through rounding alone, as 0.3 − 0.2 and 0.2 − 0.1. */
const ROUNDING_SHARE = 4 * Number.EPSILON;

function testMean(
  sample: Moments,
  testValue: number,
  options: TTestOptions,
  standardizer = sample.standardDeviation,
): Pick<TTestResult, 'test' | 'effects'> {
  const { confidence } = options;
  const [value, df] = [sample.mean - testValue, positiveDf(sample.weight - 1)];
  const test = testEstimate({ value, standardError: sample.standardError, df }, confidence);
  if (!options.effectSizes) return { test, effects: {} };
  const cohen = restandardize(
    cohensD(value, sample.standardDeviation, sample.weight ** -0.5, df, confidence),
    standardizer,
  );
  return { test, effects: { cohen, hedges: hedgesCorrection(cohen, df) } };
}

function oneSample(cases: Cases, testValue: number, options: TTestOptions): TTestResult[] {
  const samples = options.variables.map(() => new Moments());
  cases.scan(options.variables, options.missing, ({ columns, weights }) =>
    samples.forEach((sample, i) => sample.add(columns[i], weights)),
  );
  return samples.map((sample) => ({ samples: [sample], ...testMean(sample, testValue, options) }));
}

function independentEffects(groups: readonly Moments[], confidence: number): Effects {
  const [first, second] = groups;
  const { within } = oneWayAnova(groups);
  const errorFactor = Math.sqrt(1 / first.weight + 1 / second.weight);
  const difference = first.meanMinus(second);
  const cohen = cohensD(difference, Math.sqrt(meanSquare(within)), errorFactor, within.df, confidence);
  const glass = cohensD(difference, second.standardDeviation, errorFactor, second.weight - 1, confidence);
  return { cohen, hedges: hedgesCorrection(cohen, within.df), glass };
}

function independent(cases: Cases, { variable, values }: Grouping, options: TTestOptions): TTestResult[] {
  const { variables, missing, confidence } = options;
  const cut = values.length === 1 ? (values[0] as number) : undefined;
  // No case holds an infinity, so the group of a user-missing value stays empty.
  const levels = values.map((value) =>
    !missing.includeUserMissing && isUserMissing(variable.missing, value) ? Infinity : value,
  );
  const inputs = [...variables, cut === undefined ? new Factor(variable, levels) : variable];
  const scan = (accumulators: readonly (GroupedMoments | LeveneAccumulator)[]): void =>
    cases.scan(inputs, missing, ({ length, columns, weights }) => {
      const groups = columns[variables.length];
      if (cut !== undefined)
        for (let i = 0; i < length; i++) groups[i] = groups[i] >= cut ? 0 : groups[i] < cut ? 1 : NaN;
      accumulators.forEach((accumulator, i) => accumulator.add(columns[i], groups, weights));
    });
  const moments = variables.map(() => new GroupedMoments(2));
  scan(moments);
  const levenes = moments.map(({ groups }) => new LeveneAccumulator(groups.map((group) => group.mean)));
  scan(levenes);
  return moments.map(({ groups }, i) => {
    const { pooled, separate } = contrastOfMeans(groups, [1, -1], oneWayAnova(groups).within);
    return {
      samples: groups,
      levene: levenes[i].result(),
      test: testEstimate(pooled, confidence),
      unequal: testEstimate(separate, confidence),
      effects: options.effectSizes ? independentEffects(groups, confidence) : {},
    };
  });
}

class PairAccumulator {
  private readonly samples = [new Moments(), new Moments(), new Moments()];
  private readonly products = new CrossProductAccumulator(2);

  /** `scratch` is three arrays at least as long as the batch. */
  add(first: Float64Array, second: Float64Array, { length, weights }: Batch, scratch: readonly Float64Array[]): void {
    const [left, right, differences] = scratch;
    for (let i = 0; i < length; i++) {
      const isComplete = first[i] === first[i] && second[i] === second[i];
      left[i] = isComplete ? first[i] : NaN;
      right[i] = isComplete ? second[i] : NaN;
      differences[i] = first[i] - second[i];
    }
    this.samples.forEach((sample, i) => sample.add(scratch[i], weights, length));
    this.products.add({ length, columns: [left, right], weights });
  }

  result(options: TTestOptions): TTestResult {
    const [first, second, differences] = this.samples;
    const size = Math.max(-first.minimum, first.maximum, -second.minimum, second.maximum);
    if (differences.range <= ROUNDING_SHARE * size) differences.sumOfSquares = 0;
    const r = this.products.result().correlation(0, 1);
    const df = positiveDf(first.weight - 2);
    const tested = testEstimate({ value: r, standardError: Math.sqrt((1 - r * r) / df), df }, options.confidence);
    const standardizer = {
      SD: differences.standardDeviation,
      CORRECTED_SD: differences.standardDeviation / Math.sqrt(2 * (1 - r)),
      AVERAGE: Math.sqrt((first.variance + second.variance) / 2),
    }[options.standardizer];
    const correlation = tested.standardError === 0 ? { ...tested, significance: 0 } : tested;
    return { samples: [first, second], differences, correlation, ...testMean(differences, 0, options, standardizer) };
  }
}

function paired(cases: Cases, pairs: readonly Pair[], options: TTestOptions): TTestResult[] {
  const { variables } = options;
  const accumulators = pairs.map(() => new PairAccumulator());
  const places = pairs.map((pair) => pair.map((variable) => variables.indexOf(variable)));
  let scratch = [new Float64Array(0)];
  cases.scan(variables, options.missing, (batch) => {
    if (scratch[0].length < batch.length) scratch = [0, 1, 2].map(() => new Float64Array(batch.length));
    places.forEach(([a, b], i) => accumulators[i].add(batch.columns[a], batch.columns[b], batch, scratch));
  });
  return accumulators.map((accumulator) => accumulator.result(options));
}

export function computeTTest(cases: Cases, options: TTestOptions): TTestResult[] {
  const { design } = options;
  if (design.mode === 'one-sample') return oneSample(cases, design.testValue, options);
  return design.mode === 'paired' ? paired(cases, design.pairs, options) : independent(cases, design.grouping, options);
}
