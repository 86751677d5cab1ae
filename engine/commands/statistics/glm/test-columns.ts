// The columns and dimensions that the tables of GLM share.
import type { MultivariateTests } from '../../../numerics/linear-model/multivariate';
import { observedPower } from '../../../numerics/means/effect-sizes';
import { fTest, meanSquare, type SumOfSquares } from '../../../numerics/means/inference';
import type { Categories, Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { addAnovaColumns, ModelTable } from '../models/model-table';
import type { GlmOptions } from './options';
import { measureNames } from './responses';

export const NO_TEST =
  'Cannot be computed, because the term or the error has no degrees of freedom, or the model fits perfectly.';

type SizeColumns = Partial<Record<'etaSquared' | 'noncentrality' | 'power', Leaf>>;

export function addSizeColumns(heads: Categories, { print }: GlmOptions): SizeColumns {
  return {
    ...(print.has('ETASQ') && { etaSquared: heads.add('Partial Eta Squared') }),
    ...(print.has('OPOWER') && heads.addAll({ noncentrality: 'Noncent. Parameter', power: 'Observed Power' })),
  };
}

export function powerOf(
  noncentrality: number,
  df: number,
  errorDf: number,
  { print, alpha }: GlmOptions,
): { noncentrality?: number; power?: number } {
  return print.has('OPOWER') ? { noncentrality, power: observedPower(noncentrality, df, errorDf, alpha) } : {};
}

/** A table of F tests. */
export class TestTable extends ModelTable {
  readonly leaves: ReturnType<typeof addAnovaColumns> & SizeColumns;

  constructor(
    context: ProcedureContext,
    title: string,
    private readonly glm: GlmOptions,
    isTyped = true,
  ) {
    super(context, title, glm.form);
    this.whyMissing = NO_TEST;
    const heads = this.columns('Statistics');
    const typed = `Type ${'I'.repeat(glm.type)} Sum ${glm.form === 'pspp' ? 'Of' : 'of'} Squares`;
    this.leaves = { ...addAnovaColumns(heads, isTyped ? typed : undefined), ...addSizeColumns(heads, glm) };
  }

  putTest(at: readonly Leaf[], effect: SumOfSquares, error: SumOfSquares): void {
    const test = fTest(effect, error);
    const etaSquared = effect.df > 0 ? effect.sumOfSquares / (effect.sumOfSquares + error.sumOfSquares) : NaN;
    this.putAll(at, this.leaves, {
      ...test,
      etaSquared,
      ...powerOf(test.f * effect.df, effect.df, error.df, this.glm),
    });
  }

  putError(at: readonly Leaf[], error: SumOfSquares): void {
    this.putAll(at, this.leaves, { ...error, meanSquare: meanSquare(error) });
  }

  putTotal(at: readonly Leaf[], total: SumOfSquares): void {
    this.putAll(at, this.leaves, total);
  }
}

const MULTIVARIATE_NAMES = {
  pillai: "Pillai's Trace",
  wilks: "Wilks' Lambda",
  hotelling: "Hotelling's Trace",
  roy: "Roy's Largest Root",
} as const;

/** Call it after the table's other dimensions are added. It gives the function that fills in one hypothesis. */
export function addMultivariate(
  table: ModelTable,
  options: GlmOptions,
): (at: readonly Leaf[], tests: MultivariateTests) => void {
  table.whyMissing =
    'Cannot be computed, because there are too few cases, the effect has no degrees of freedom, or the dependents are collinear.';
  const heads = table.columns('Statistics');
  const columns = {
    ...heads.addAll({
      value: 'Value',
      f: 'F',
      df: 'Hypothesis df',
      errorDf: 'Error df',
      significance: ['Sig.', 'significance'],
    }),
    ...addSizeColumns(heads, options),
  };
  const rows = table.rows('Test').addAll(MULTIVARIATE_NAMES);
  return (at, tests) => {
    for (const [name, test] of Object.entries(tests)) {
      const { f, significance, ...rest } = columns;
      const place = [...at, rows[name as keyof typeof rows]];
      const noncentrality = (test.errorDf * test.etaSquared) / (1 - test.etaSquared);
      const isBound = name === 'roy' && test.df !== tests.pillai.df;
      table.putAll(
        place,
        { ...rest, significance },
        { ...test, ...powerOf(noncentrality, test.df, test.errorDf, options) },
      );
      table.putNumber(
        [...place, f],
        test.f,
        isBound ? 'This F is an upper bound, so its significance is a lower bound.' : undefined,
      );
    }
  };
}

export function addCaption(table: ModelTable, sentence: string): void {
  table.caption = table.caption ? `${table.caption as string}. ${sentence}` : sentence;
}

/** Adds a dimension for several names. A single one goes in the caption, and needs no coordinate. */
export function addNames(table: ModelTable, heading: string, names: readonly string[]): Leaf[][] {
  if (names.length === 1) {
    addCaption(table, `${heading}: ${names[0]}`);
    return [[]];
  }
  const rows = table.rows(heading, { showName: true });
  return names.map((name) => [rows.add(name)]);
}

export function addMeasures(table: ModelTable, options: GlmOptions, context: ProcedureContext): Leaf[][] {
  if (options.form === 'pspp') return [[]];
  return addNames(table, options.measures.length ? 'Measure' : 'Dependent Variable', measureNames(options, context));
}
