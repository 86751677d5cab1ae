// FACTOR's tables and charts about the factors.
import { columnSquares } from '../../../numerics/factor/extraction';
import type { Matrix } from '../../../numerics/linear-algebra/matrix';
import { solve } from '../../../numerics/linear-algebra/solve';
import { variableCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { XyChart } from '../../../output/chart';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import type { ProcedureContext } from '../../../runtime/procedure';
import { squareTable } from '../square-table';
import type { FactorAnalysis, Solution } from './analyse';
import type { FactorOptions } from './options';

const EXTRACTION_NAMES = {
  PC: 'principal components',
  PAF: 'principal axis factoring',
  ML: 'maximum likelihood',
  GLS: 'generalized least squares',
  ULS: 'unweighted least squares',
  ALPHA: 'alpha factoring',
  IMAGE: 'image factoring',
};
const NOTABLE_RESIDUAL = 0.05;

/**
 * The variables grouped by factor, highest loading first. SPSS files each under the factor of its largest loading. PSPP
 * goes down each factor in turn, until it meets a variable that loads higher on a later one.
 */
function sortedRows(loadings: Matrix, spssForm: boolean): number[] {
  const sizes = loadings.map(Math.abs).toRows();
  let left = [...sizes.keys()];
  const sorted: number[] = [];
  for (let j = 0; j < loadings.columns; j++) {
    left.sort((a, b) => sizes[b][j] - sizes[a][j]);
    const belongs = left.map((i) => sizes[i].slice(j).every((size) => size <= sizes[i][j]));
    const end = spssForm || !belongs.includes(false) ? left.length : belongs.indexOf(false);
    const taken = left.filter((_, k) => k < end && belongs[k]);
    sorted.push(...taken);
    left = left.filter((i) => !taken.includes(i));
  }
  return sorted;
}

export class SolutionTables {
  private readonly noun: string;

  constructor(
    private readonly analysis: FactorAnalysis,
    private readonly options: FactorOptions,
    private readonly context: ProcedureContext,
  ) {
    this.noun = options.extraction === 'PC' ? 'Component' : 'Factor';
  }

  *all(): Iterable<OutputItem> {
    const { initial, solution } = this.analysis;
    const { print, screePlot, loadingPlots = [], spssForm } = this.options;
    if (!initial) return;
    const [hasInitial, hasExtraction] = [print.has('INITIAL'), print.has('EXTRACTION') && solution];
    if (hasInitial || hasExtraction) yield this.communalities();
    if (hasInitial || hasExtraction || (print.has('ROTATION') && solution?.rotation)) yield this.variance();
    if (screePlot) yield this.screePlot(initial.eigenvalues);
    if (!solution) return;
    if (hasExtraction || !spssForm) {
      const note = solution.converged ? '' : ' The extraction did not converge.';
      yield this.loadings(
        `${this.noun} Matrix`,
        solution.loadings,
        `Extracted by ${EXTRACTION_NAMES[this.options.extraction]}.${note}`,
      );
    }
    if (solution.fit) yield this.goodnessOfFit(solution);
    if (print.has('REPR')) yield this.reproduced(solution);
    if (print.has('ROTATION') || !spssForm) yield* this.rotated(solution);
    for (const pair of loadingPlots) yield* this.loadingPlot(solution, pair);
    if (print.has('FSCORE') && solution.scoreCoefficients) yield* this.scores(solution.scoreCoefficients);
  }

  private communalities(): PivotTable {
    const { initial, solution } = this.analysis;
    const { print, analysed } = this.options;
    const table = this.context.table('Communalities');
    const column = table.columns('Statistics').addAll({ initial: 'Initial', extraction: 'Extraction' });
    const rows = table.rows('Variables');
    analysed.forEach((variable, i) => {
      const row = rows.add(variableCell(variable));
      if (print.has('INITIAL'))
        table.putOrExplain([row, column.initial], initial!.communalities[i], 'The matrix is not positive definite.');
      if (print.has('EXTRACTION') && solution) table.put([row, column.extraction], solution.communalities[i]);
    });
    return table.build();
  }

  private variance(): PivotTable {
    const { matrix, initial, solution } = this.analysis;
    const { print } = this.options;
    const table = this.context.table('Total Variance Explained');
    const stages = table.columns('Phase');
    const column = table
      .columns('Statistics')
      .addAll({ total: 'Total', share: ['% of Variance', 'percent'], cumulative: ['Cumulative %', 'percent'] });
    const rows = table.rows(this.noun, { showName: this.options.spssForm }).addNumbered(matrix.rows);
    const addStage = (label: string, amounts: Float64Array, overlap?: string): void => {
      const stage = stages.add(label);
      let cumulative = 0;
      amounts.forEach((amount, j) => {
        table.put([stage, rows[j], column.total], amount, overlap);
        if (overlap) return;
        table.put([stage, rows[j], column.share], (100 * amount) / matrix.trace());
        table.put([stage, rows[j], column.cumulative], (100 * (cumulative += amount)) / matrix.trace());
      });
    };
    if (print.has('INITIAL')) addStage('Initial Eigenvalues', initial!.eigenvalues);
    if (print.has('EXTRACTION') && solution)
      addStage('Extraction Sums of Squared Loadings', columnSquares(solution.loadings));
    if (print.has('ROTATION') && solution?.rotation) {
      const overlap =
        solution.rotation.correlations && 'Correlated factors share variance, so these do not add up to a total.';
      addStage('Rotation Sums of Squared Loadings', columnSquares(solution.structure), overlap);
    }
    return table.build();
  }

  private loadings(
    title: string,
    values: Matrix,
    caption?: string,
    { sort, blank } = this.options as { sort: boolean; blank: number },
  ): PivotTable {
    const { analysed, spssForm } = this.options;
    const table = this.context.table(title, { omitEmpty: false });
    table.caption = caption;
    const columns = table.columns(this.noun, { showName: true }).addNumbered(values.columns);
    const rows = table.rows('Variables');
    for (const i of sort ? sortedRows(values, spssForm) : analysed.keys()) {
      const row = rows.add(variableCell(analysed[i]));
      values.row(i).forEach((value, j) => {
        if (Math.abs(value) >= blank) table.put([row, columns[j]], value);
      });
    }
    return table.build();
  }

  private factorByFactor(title: string, values: Matrix): PivotTable {
    const table = this.context.table(title);
    const rows = table.rows(this.noun, { showName: true }).addNumbered(values.rows);
    const columns = table.columns(this.noun).addNumbered(values.columns);
    rows.forEach((row, i) => columns.forEach((column, j) => table.put([row, column], values.get(i, j))));
    return table.build();
  }

  private *rotated({ rotation, loadings, pattern, structure }: Solution): Iterable<PivotTable> {
    if (!rotation) return;
    const { spssForm, rotationLimits } = this.options;
    const method = `${this.options.rotation.toLowerCase()} with${rotationLimits.normalize ? '' : 'out'} Kaiser normalization`;
    const caption = `Rotated by ${method}.${rotation.converged ? '' : ' The rotation did not converge.'}`;
    if (rotation.correlations) {
      yield this.loadings('Pattern Matrix', pattern, caption);
      yield this.loadings('Structure Matrix', structure);
      yield this.factorByFactor(`${spssForm ? this.noun : 'Factor'} Correlation Matrix`, rotation.correlations);
      return;
    }
    yield this.loadings(`Rotated ${this.noun} Matrix`, pattern, caption);
    const transformation = spssForm && solve(loadings.transpose().times(loadings), loadings.transpose().times(pattern));
    if (transformation) yield this.factorByFactor(`${this.noun} Transformation Matrix`, transformation);
  }

  private goodnessOfFit({ fit }: Solution): PivotTable {
    const table = this.context.table('Goodness-of-fit Test');
    const column = table
      .columns('Statistics')
      .addAll({ chiSquare: 'Chi-Square', df: ['df', 'integer'], significance: ['Sig.', 'significance'] });
    for (const key of ['chiSquare', 'df', 'significance'] as const) {
      table.putOrExplain(
        [column[key]],
        fit![key],
        'The test needs fewer factors, or a larger and known number of cases.',
      );
    }
    return table.build();
  }

  private reproduced({ loadings }: Solution): PivotTable {
    const { analysed, covariance } = this.options;
    const what = covariance ? 'Covariance' : 'Correlation';
    const values = loadings.times(loadings.transpose());
    const residuals = this.analysis.matrix.minus(values);
    const table = squareTable(this.context.table(`Reproduced ${what}s`), analysed, [
      { label: `Reproduced ${what}`, values, diagonalNote: 'Reproduced communalities.' },
      { label: 'Residual', values: residuals, withoutDiagonal: true },
    ]);
    const notable = residuals
      .map((value, i, j) => Number(i > j && Math.abs(value) > NOTABLE_RESIDUAL))
      .data.filter(Boolean);
    const pairs = (analysed.length * (analysed.length - 1)) / 2;
    table.caption = `${notable.length} of the ${pairs} distinct residuals exceed ${NOTABLE_RESIDUAL} in absolute value.`;
    return table.build();
  }

  private *scores(coefficients: Matrix): Iterable<PivotTable> {
    const covariances = coefficients.transpose().times(this.analysis.data.correlations).times(coefficients);
    yield this.loadings(`${this.noun} Score Coefficient Matrix`, coefficients, undefined, { sort: false, blank: 0 });
    yield this.factorByFactor(
      `${this.noun} Score Covariance Matrix`,
      covariances.map((value) => (Math.abs(value) < 1e-12 ? 0 : value)),
    );
  }

  private screePlot(eigenvalues: Float64Array): XyChart {
    return {
      ...{
        kind: 'chart',
        type: 'xy',
        title: 'Scree Plot',
        x: { label: `${this.noun} Number` },
        y: { label: 'Eigenvalue' },
      },
      series: [{ name: 'Eigenvalue', x: eigenvalues.map((_, j) => j + 1), y: eigenvalues, draw: 'both' }],
    };
  }

  private *loadingPlot({ pattern, rotation }: Solution, pair: readonly number[]): Iterable<XyChart> {
    const { analysed, covariance } = this.options;
    if (Math.max(...pair) > pattern.columns)
      return this.context.note(`There is no factor ${Math.max(...pair)} to plot.`);
    const reach = Math.max(1, ...pattern.data.map(Math.abs));
    const [x, y] = pair.map((j) => ({
      label: `${this.noun} ${j}`,
      ...(covariance ? {} : { min: -reach, max: reach }),
    }));
    yield {
      ...{ kind: 'chart', type: 'xy', title: `${this.noun} Plot${rotation ? ' in Rotated Space' : ''}`, x, y },
      series: analysed.map((variable, i) => ({
        name: cellText(variableCell(variable), this.context.settings),
        x: [pattern.get(i, pair[0] - 1)],
        y: [pattern.get(i, pair[1] - 1)],
        draw: 'points',
      })),
    };
  }
}
