// The tests of a model's terms, between and within subjects.
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { multivariateTests, sphericity, type Sphericity } from '../../../numerics/linear-model/multivariate';
import { meanSquare, type SumOfSquares } from '../../../numerics/means/inference';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { ModelTable } from '../models/model-table';
import type { GlmResult } from './compute';
import type { GlmOptions } from './options';
import { measureNames, orthonormalMixes, requestedMixes, requestedMixNames, sideBySide } from './responses';
import { addCaption, addMeasures, addMultivariate, TestTable } from './test-columns';

export type TableMaker = (result: GlmResult, options: GlmOptions, context: ProcedureContext) => PivotTable;

const CORRECTIONS = {
  none: 'Sphericity Assumed',
  greenhouseGeisser: 'Greenhouse-Geisser',
  huynhFeldt: 'Huynh-Feldt',
  lowerBound: 'Lower-bound',
} as const;

/** Whether the combinations of each term's levels have equal weights. */
function isBalanced({ model: { design } }: GlmResult): boolean {
  const weights = new Float64Array(design.parameters.length);
  design.table.cells.forEach(({ sums }, cell) =>
    design.cellColumns[cell].forEach((column) => (weights[column] += sums.get(0, 0))),
  );
  return design.termColumns.every((columns) =>
    columns.every((column) => Math.abs(weights[column] / weights[columns[0]] - 1) < 1e-9),
  );
}

export const betweenSubjectsTable: TableMaker = (result, options, context) => {
  const { model, effects } = result;
  const { hasIntercept, terms, form } = options;
  const isRepeated = options.within.length > 0;
  const table = new TestTable(context, 'Tests of Between-Subjects Effects', options);
  const sources = table.rows('Source', { showName: form === 'spss' });
  const whole = sources.add(hasIntercept ? 'Corrected Model' : 'Model');
  const termRows = terms.map(({ name }) => sources.add(name));
  const rows = sources.addAll({ error: 'Error', total: 'Total', corrected: 'Corrected Total' });
  const hidesIntercept = form === 'pspp' && hasIntercept && !isBalanced(result);
  const names = measureNames(options, context);
  addMeasures(table, options, context).forEach((at, measure) => {
    const mix = requestedMixes(options, measure, []);
    const error = model.errorOf(mix);
    effects.forEach((effect, term) => {
      if (term || !hidesIntercept) table.putTest([...at, termRows[term]], model.sumOfSquares(effect, mix), error);
    });
    table.putError([...at, rows.error], error);
    if (isRepeated) return;
    const total = { sumOfSquares: model.total.get(measure, measure), df: model.count };
    const corrected = { sumOfSquares: model.correctedTotal.get(measure, measure), df: Math.max(0, model.count - 1) };
    table.putTest([...at, whole], model.sumOfSquares(model.termsFrom(Number(hasIntercept)), mix), error);
    table.putTotal([...at, rows.total], total);
    if (hasIntercept) table.putTotal([...at, rows.corrected], corrected);
    const base = hasIntercept ? corrected : total;
    const [share, adjusted] = [1 - error.sumOfSquares / base.sumOfSquares, 1 - meanSquare(error) / meanSquare(base)];
    const owner = names.length > 1 ? `${names[measure]}: ` : '';
    if (form === 'spss' && Number.isFinite(adjusted))
      addCaption(table, `${owner}R Squared = ${share.toFixed(3)} (Adjusted R Squared = ${adjusted.toFixed(3)})`);
  });
  if (isRepeated) addCaption(table, 'Transformed Variable: Average');
  return table.build();
};

function withinName({ within }: GlmOptions, term: readonly number[]): string {
  return term.map((factor) => within[factor].name).join(' * ');
}

/** The names of a within-subjects term crossed with each term between subjects. */
function crossedNames(options: GlmOptions, term: readonly number[]): string[] {
  const own = withinName(options, term);
  return options.terms.map(({ name }, i) => (options.hasIntercept && !i ? own : `${own} * ${name}`));
}

function addWithinSources(
  sources: Categories,
  options: GlmOptions,
): { term: readonly number[]; effects: Leaf[]; error: Leaf }[] {
  return options.withinTerms.map((term) => ({
    term,
    effects: crossedNames(options, term).map((name) => sources.add(name)),
    error: sources.add(`Error(${withinName(options, term).replaceAll(' ', '')})`),
  }));
}

export const multivariateTable: TableMaker = ({ model, effects }, options, context) => {
  const table = new ModelTable(context, 'Multivariate Tests');
  table.caption = `Design: ${options.terms.map(({ name }) => name).join(' + ')}`;
  const rows = table.rows('Effect', { showName: true });
  const put = addMultivariate(table, options);
  const measures = measureNames(options, context);
  for (const term of [...(measures.length > 1 ? [[]] : []), ...options.withinTerms]) {
    const mixes = sideBySide(measures.map((_, measure) => orthonormalMixes(options, measure, term)));
    const error = model.errorProducts(mixes);
    const names = term.length ? crossedNames(options, term) : options.terms.map(({ name }) => name);
    effects.forEach((effect, i) =>
      put([rows.add(names[i])], multivariateTests(effect.times(mixes), error, model.errorDf)),
    );
  }
  return table.build();
};

function sphericityOf({ model }: GlmResult, mixes: Matrix): Sphericity {
  return sphericity(model.errorProducts(mixes), model.errorDf, model.count);
}

export const mauchlyTable: TableMaker = (result, options, context) => {
  const table = new ModelTable(context, "Mauchly's Test of Sphericity");
  table.whyMissing = 'Cannot be computed, because there are too few cases or the repeated measures are collinear.';
  const heads = table.columns('Statistics');
  const { greenhouseGeisser, huynhFeldt, lowerBound } = CORRECTIONS;
  const columns = {
    ...heads.addAll({
      w: "Mauchly's W",
      chiSquare: 'Approx. Chi-Square',
      df: ['df', 'integer'],
      significance: ['Sig.', 'significance'],
    }),
    ...heads.group('Epsilon').addAll({ greenhouseGeisser, huynhFeldt, lowerBound }),
  };
  const effects = table.rows('Within Subjects Effect', { showName: true });
  const rows = options.withinTerms.map((term) => effects.add(withinName(options, term)));
  addMeasures(table, options, context).forEach((at, measure) =>
    options.withinTerms.forEach((term, i) => {
      const test = sphericityOf(result, orthonormalMixes(options, measure, term));
      table.putAll([...at, rows[i]], columns, test);
      if (!test.df) table.put([...at, rows[i], columns.significance], NaN, 'With two levels, sphericity always holds.');
    }),
  );
  return table.build();
};

export const withinEffectsTable: TableMaker = (result, options, context) => {
  const { model } = result;
  const table = new TestTable(context, 'Tests of Within-Subjects Effects', options);
  const sources = addWithinSources(table.rows('Source', { showName: true }), options);
  const measures = addMeasures(table, options, context);
  const corrections = table.rows('Correction').addAll(CORRECTIONS);
  measures.forEach((at, measure) => {
    for (const { term, effects, error } of sources) {
      const mixes = orthonormalMixes(options, measure, term);
      const epsilons = { ...sphericityOf(result, mixes), none: 1 };
      for (const kind of Object.keys(CORRECTIONS) as (keyof typeof CORRECTIONS)[]) {
        const corrected = ({ sumOfSquares, df }: SumOfSquares): SumOfSquares => ({
          sumOfSquares,
          df: df * epsilons[kind],
        });
        const residual = corrected(model.errorOf(mixes));
        result.effects.forEach((effect, i) =>
          table.putTest([...at, effects[i], corrections[kind]], corrected(model.sumOfSquares(effect, mixes)), residual),
        );
        table.putError([...at, error, corrections[kind]], residual);
      }
    }
  });
  return table.build();
};

export const withinContrastsTable: TableMaker = (result, options, context) => {
  const { model } = result;
  const table = new TestTable(context, 'Tests of Within-Subjects Contrasts', options);
  const sources = addWithinSources(table.rows('Source', { showName: true }), options);
  const measures = addMeasures(table, options, context);
  const contrasts = table.rows('Contrast', { showName: true });
  for (const { term, effects, error } of sources) {
    const rows = requestedMixNames(options, term).map((name) => contrasts.add(name));
    measures.forEach((at, measure) => {
      const mixes = requestedMixes(options, measure, term);
      rows.forEach((row, column) => {
        const mix = Matrix.columnVector(mixes.column(column));
        const residual = model.errorOf(mix);
        result.effects.forEach((effect, i) =>
          table.putTest([...at, effects[i], row], model.sumOfSquares(effect, mix), residual),
        );
        table.putError([...at, error, row], residual);
      });
    });
  }
  return table.build();
};
