import { Dictionary } from '../../../data/dictionary';
import { correlationDataOf, selectVariables, type CorrelationData } from '../../../numerics/correlation';
import { CrossProducts } from '../../../numerics/cross-products';
import type { OutputItem } from '../../../output/item';
import type { Cases } from '../../../runtime/cases/cases';
import { crossProductsOf } from '../../../runtime/cases/cross-products';
import { splitValuesTable } from '../../../runtime/cases/split';
import type { Command } from '../../../runtime/command';
import { procedure, procedureContext, type ProcedureContext } from '../../../runtime/procedure';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import { UserError } from '../../../values/user-error';
import { openMatrices, readCorrelations, writeCorrelations } from '../matrix-files';
import { analyseFactors, type FactorAnalysis } from './analyse';
import { matrixTables } from './matrix-tables';
import { parseFactor, parseMatrixSpecification, SUBCOMMANDS, type FactorOptions } from './options';
import { saveScores } from './save-scores';
import { SolutionTables } from './solution-tables';

/** The sums that pairwise ones would be if each missing value were its variable's mean. */
function withMeansSubstituted(sums: CrossProducts, totalWeight: number): CrossProducts {
  const { weights, means, products } = sums;
  const shift = (i: number, j: number): number => means.get(i, j) - sums.mean(i);
  const filled = products.map((sum, i, j) =>
    weights.get(i, j) ? sum + weights.get(i, j) * shift(i, j) * shift(j, i) : 0,
  );
  return new CrossProducts(
    weights.map(() => totalWeight),
    means.map((_, i) => sums.mean(i)),
    filled.map((_, i) => filled.get(i, i)),
    filled,
  );
}

function correlate(cases: Cases, { variables, analysed, missing, includeUserMissing }: FactorOptions): CorrelationData {
  const sums = crossProductsOf(cases, variables, { includeUserMissing, listwise: missing === 'LISTWISE' });
  const data = correlationDataOf(missing === 'MEANSUB' ? withMeansSubstituted(sums, cases.totalWeight) : sums);
  return selectVariables(
    data,
    analysed.map((variable) => variables.indexOf(variable)),
  );
}

function* presentFactor(
  analysis: FactorAnalysis,
  options: FactorOptions,
  context: ProcedureContext,
): Iterable<OutputItem> {
  yield* matrixTables(analysis, options, context);
  yield* new SolutionTables(analysis, options, context).all();
}

const fromCases = procedure<FactorOptions, FactorAnalysis>({
  name: 'FACTOR',
  summary: 'Finds the components or common factors of some variables, from their cases or from a matrix.',
  subcommands: SUBCOMMANDS,
  example: 'FACTOR VARIABLES=q1 TO q12 /CRITERIA=FACTORS(3) /EXTRACTION=PAF /ROTATION=OBLIMIN.',
  parse: parseFactor,
  compute: (cases, options, { warn }) => analyseFactors(correlate(cases, options), options, warn),
  present: presentFactor,
  save: saveScores,
  async conclude(groups, { matrixOut, analysed }, context) {
    const saved = groups.map(({ cases, result }) => ({ splitValues: cases.splitValues, data: result.data }));
    if (matrixOut) await writeCorrelations(matrixOut, analysed, saved, context);
  },
});

async function prepareFromMatrix(cursor: Cursor, session: Session): Promise<() => void> {
  const input = await openMatrices(parseMatrixSpecification(cursor, { session }, 'read'), session);
  const { splits, continuous } = input.layout;
  const dictionary = input.dataset.dictionary.with({ weightId: undefined, splitIds: splits.map(({ id }) => id) });
  const context = procedureContext(session, dictionary);
  const options = parseFactor(cursor, context, Dictionary.of(continuous));
  return () => {
    for (const { splitValues, data } of readCorrelations(input, options.analysed)) {
      if (splits.length) session.emit(splitValuesTable({ dictionary, splitValues }));
      for (const item of presentFactor(analyseFactors(data, options, context.warn), options, context))
        session.emit(item);
    }
  };
}

/** A matrix file can be factored without any active data, so this is not of the kind that demands them. */
export const factor: Command = {
  ...fromCases,
  kind: 'definition',
  prepare(cursor, session) {
    cursor.match('/');
    if (cursor.match('MATRIX IN') || cursor.match('MATRIX = IN')) return prepareFromMatrix(cursor, session);
    if (!session.active.source) throw new UserError('There are no data yet. Open a file, or give /MATRIX IN first.');
    cursor.position -= Number(cursor.is('/', -1));
    return fromCases.prepare(cursor, session);
  },
};
