// Weighted sums of the dependent variables. Every test is of some such sums: one dependent, the average of repeated
// measures, or their contrasts. The dependents go measure by measure, and the last within-subjects factor varies fastest.
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { contrastMatrix, contrastName } from '../../../numerics/linear-model/contrasts';
import { combinations, range } from '../../../numerics/lists';
import type { ProcedureContext } from '../../../runtime/procedure';
import { variableText } from '../describe/labels';
import type { GlmOptions, WithinFactor } from './options';

/** Every choice of one level of each of some factors, the last varying fastest. */
export function levelCombinations(counts: readonly number[]): number[][] {
  return combinations(counts.map((count) => range(0, count)));
}

/** Without repeated measures, each dependent is a measure. */
export function measureNames({ measures, dependents }: GlmOptions, context: ProcedureContext): readonly string[] {
  return measures.length ? measures : dependents.map((variable) => variableText(variable, context));
}

/** One column for each choice of a row from every factor's weights, which have a column for each of its levels. */
function mixesOf(
  { within, dependents }: GlmOptions,
  measure: number,
  weightsOf: (factor: WithinFactor, index: number) => Matrix,
): Matrix {
  const weights = within.map(weightsOf);
  const places = levelCombinations(within.map((factor) => factor.levelCount));
  const choices = levelCombinations(weights.map(({ rows }) => rows));
  return Matrix.from(dependents.length, choices.length, (dependent, choice) => {
    const levels = places[dependent - measure * places.length];
    return levels ? weights.reduce((product, own, i) => product * own.get(choices[choice][i], levels[i]), 1) : 0;
  });
}

/** The mean of a measure at some levels, over all those of the factors that have none. */
export function meanMix(options: GlmOptions, measure: number, fixed: readonly (number | undefined)[] = []): Matrix {
  return mixesOf(options, measure, ({ levelCount }, i) =>
    Matrix.from(1, levelCount, (_, level) => (fixed[i] === undefined ? 1 / levelCount : Number(level === fixed[i]))),
  );
}

/** Orthonormal contrasts of a within-subjects term. */
export function orthonormalMixes(options: GlmOptions, measure: number, term: readonly number[]): Matrix {
  return mixesOf(options, measure, ({ levelCount }, i) =>
    term.includes(i)
      ? contrastMatrix({ kind: 'POLYNOMIAL' }, levelCount)
      : Matrix.from(1, levelCount, () => levelCount ** -0.5),
  );
}

/** The contrasts that /WSFACTOR asks for. With an empty term, the average that the between-subjects tests use. */
export function requestedMixes(options: GlmOptions, measure: number, term: readonly number[]): Matrix {
  return mixesOf(options, measure, ({ levelCount, contrast }, i) =>
    term.includes(i)
      ? contrastMatrix(contrast, levelCount)
      : Matrix.from(1, levelCount, () => levelCount ** (contrast.kind === 'POLYNOMIAL' ? -0.5 : -1)),
  );
}

/** What each column of `requestedMixes` compares. */
export function requestedMixNames({ within }: GlmOptions, term: readonly number[]): string[] {
  const factors = within.filter((_, i) => term.includes(i));
  return levelCombinations(factors.map(({ levelCount }) => levelCount - 1)).map((rows) =>
    rows.map((row, i) => contrastName(factors[i].contrast, factors[i].levelCount, row)).join(' * '),
  );
}

export function sideBySide(parts: readonly Matrix[]): Matrix {
  return Matrix.fromRows(parts.flatMap((part) => part.transpose().toRows())).transpose();
}
