import { criticalT } from '../../../numerics/means/inference';
import { mergeMoments } from '../../../numerics/moments';
import { cellText } from '../../../output/cell-text';
import type { CategorySeries, Chart } from '../../../output/chart';
import type { ProcedureContext } from '../../../runtime/procedure';
import { variableText } from '../describe/labels';
import { percentText, plainNumber } from '../models/model-table';
import type { GlmResult } from './compute';
import { MarginalMeans } from './marginal-means';
import { covariatesText } from './means-tables';
import type { GlmOptions, MeansRequest } from './options';
import { measureNames } from './responses';

/** The first factor runs along the axis, the second gives the series, and the third gives separate charts. */
function* profilePlots(
  request: MeansRequest,
  result: GlmResult,
  options: GlmOptions,
  context: ProcedureContext,
): Iterable<Chart> {
  const { type, errorBars, meanReference, fromZero } = options.plots;
  const means = new MarginalMeans(request, result, options);
  const [across, lines, panels] = means.factors.map(({ name, levels }) => ({
    name: cellText(name, context.settings),
    levels: levels.map((level) => cellText(level, context.settings)),
  }));
  const reach = errorBars === 'CI' ? criticalT(options.alpha, result.model.errorDf) : errorBars;
  const barsText =
    errorBars &&
    `Error bars: ${errorBars === 'CI' ? `${percentText(1 - options.alpha)} CI` : `± ${plainNumber(errorBars)} SE`}`;
  for (const [measure, subject] of measureNames(options, context).entries()) {
    for (const [panel, panelName] of (panels?.levels ?? ['']).entries()) {
      const series = (lines?.levels ?? [subject]).map((name, line): CategorySeries => {
        const estimates = across.levels.map((_, level) => means.estimate(means.at(measure, [level, line, panel])));
        return {
          name,
          values: estimates.map(({ value }) => value),
          errorBars: reach
            ? estimates.map(({ value, standardError }) => [
                value - reach * standardError,
                value + reach * standardError,
              ])
            : undefined,
        };
      });
      const grandMean = meanReference ? mergeMoments(result.measureCells[measure]).mean : undefined;
      if (grandMean !== undefined && type === 'line')
        series.push({ name: 'Observed Grand Mean', values: across.levels.map(() => grandMean) });
      const meanText = grandMean !== undefined && type === 'bar' && `Observed grand mean: ${plainNumber(grandMean, 6)}`;
      yield {
        kind: 'chart',
        type,
        title: `Estimated Marginal Means of ${subject}`,
        subtitle: panels && `at ${panels.name} = ${panelName}`,
        footnote: [covariatesText(means, options, context), barsText, meanText].filter(Boolean).join('. ') || undefined,
        x: { label: across.name },
        y: {
          label: 'Estimated Marginal Means',
          min: fromZero && series.every(({ values }) => !values.some((value) => value < 0)) ? 0 : undefined,
        },
        legendTitle: lines?.name,
        categories: across.levels,
        series,
      };
    }
  }
}

export function* glmCharts(result: GlmResult, options: GlmOptions, context: ProcedureContext): Iterable<Chart> {
  const names = options.dependents.map((variable) => variableText(variable, context));
  for (const [i, all] of options.plots.spreadLevel ? result.dependentCells.entries() : []) {
    const cells = all.filter(({ variance }) => variance >= 0);
    yield {
      kind: 'chart',
      type: 'xy',
      title: `Spread vs. Level Plot of ${names[i]}`,
      x: { label: 'Level (Mean)' },
      y: { label: 'Spread (Standard Deviation)' },
      series: [
        {
          name: names[i],
          x: cells.map(({ mean }) => mean),
          y: cells.map((cell) => cell.standardDeviation),
          draw: 'points',
        },
      ],
    };
  }
  for (const [i, values] of result.residuals.entries()) {
    const variables = ['Observed', 'Predicted', 'Std. Residual'];
    yield {
      kind: 'chart',
      type: 'scatter-matrix',
      title: `Residual Plot of ${names[i]}`,
      variables,
      groups: [{ name: names[i], values }],
    };
  }
  for (const request of options.plots.profiles) yield* profilePlots(request, result, options, context);
}
