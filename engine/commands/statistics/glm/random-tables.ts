// The tables of a model with /RANDOM factors, in which each term has an error of its own.
import type { Matrix } from '../../../numerics/linear-algebra/matrix';
import {
  errorMixOf,
  expectedMeanSquares,
  mixedError,
  type ErrorMix,
} from '../../../numerics/linear-model/random-effects';
import { meanSquare } from '../../../numerics/means/inference';
import type { PivotTable } from '../../../output/pivot-table';
import type { ProcedureContext } from '../../../runtime/procedure';
import { ModelTable, plainNumber } from '../models/model-table';
import type { GlmResult } from './compute';
import type { GlmOptions } from './options';
import { meanMix } from './responses';
import { addMeasures, TestTable } from './test-columns';

const NO_ERROR_TERM =
  'Cannot be computed, because the term has no degrees of freedom, or no combination of mean squares is a positive error for it.';

function randomTerms({ terms, randomFactors }: GlmOptions): boolean[] {
  return terms.map(({ factors }) => factors.some((factor) => randomFactors.includes(factor)));
}

/** `0.95 MS(a * b) + 0.05 MS(Error)`. */
function mixText(mix: ErrorMix, { terms }: GlmOptions): string {
  const parts = [...mix.terms].map(([term, multiple]) => ({ name: terms[term].name, multiple }));
  if (mix.residual) parts.push({ name: 'Error', multiple: mix.residual });
  const texts = parts.map(({ name, multiple }) => {
    const size = plainNumber(Math.abs(multiple), 4);
    return `${multiple < 0 ? '−' : '+'} ${size === '1' ? '' : `${size} `}MS(${name})`;
  });
  return texts.join(' ').replace(/^\+ /, '');
}

function testsTable(
  expected: Matrix,
  { model, effects }: GlmResult,
  options: GlmOptions,
  context: ProcedureContext,
): PivotTable {
  const table = new TestTable(context, 'Tests of Between-Subjects Effects', options);
  table.whyMissing = NO_ERROR_TERM;
  addMeasures(table, options, context);
  const sources = table.rows('Source', { showName: true });
  const side = table.rows('Role').addAll({ hypothesis: 'Hypothesis', error: 'Error' });
  const dependent = meanMix(options, 0);
  const sums = effects.map((effect) => model.sumOfSquares(effect, dependent));
  const isRandom = randomTerms(options);
  options.terms.forEach(({ name }, term) => {
    const row = sources.add(name);
    const mix = errorMixOf(term, expected, isRandom);
    const error = mix ? mixedError(mix, sums, model.errorOf(dependent)) : { sumOfSquares: NaN, df: NaN };
    table.putTest([row, side.hypothesis], sums[term], error);
    table.putTotal([row, side.error], error);
    table.putNumber([row, side.error, table.leaves.meanSquare], meanSquare(error), mix && mixText(mix, options));
  });
  return table.build();
}

function expectationsTable(expected: Matrix, options: GlmOptions, context: ProcedureContext): PivotTable {
  const { terms } = options;
  const table = new ModelTable(context, 'Expected Mean Squares');
  table.caption =
    'Each is the sum of these multiples of the variance components, and of a quadratic term in any fixed effects named';
  table.whyMissing = 'The term has no degrees of freedom.';
  const isRandom = randomTerms(options);
  const heads = table.columns('Variance Component', { showName: true });
  const components = terms.map(({ name }, term) => (isRandom[term] ? heads.add(`Var(${name})`) : undefined));
  const [error, quadratic] = [heads.add('Var(Error)'), heads.add('Quadratic Term')];
  const sources = table.rows('Source', { showName: true });
  terms.forEach(({ name }, term) => {
    const row = sources.add(name);
    components.forEach((column, other) => column && table.putNumber([row, column], expected.get(term, other)));
    table.putNumber([row, error], Number.isNaN(expected.get(term, term)) ? NaN : 1);
    const fixed = terms.filter((_, other) => !isRandom[other] && expected.get(term, other));
    if (fixed.length) table.put([row, quadratic], fixed.map((other) => other.name).join(', '));
  });
  const last = sources.add('Error');
  for (const column of [...components, error]) if (column) table.putNumber([last, column], Number(column === error));
  return table.build();
}

export function randomTables(result: GlmResult, options: GlmOptions, context: ProcedureContext): PivotTable[] {
  const expected = expectedMeanSquares(result.model, options.type);
  return [testsTable(expected, result, options, context), expectationsTable(expected, options, context)];
}
