import { RegressionCase } from '../../../numerics/linear-model/influence';
import type { Regression } from '../../../numerics/linear-model/regression';
import { CONSTANT } from '../../../numerics/linear-model/sums';
import type { GroupResult, NewColumn } from '../../../runtime/procedure';
import { DEFAULT_FORMAT } from '../../../values/format';
import { percentText } from '../models/model-table';
import type { SavedDescription, SaveRequest } from '../models/saved-variables';
import type { RegressionResult } from './compute';
import { loadCase } from './diagnose';
import { MEASURES, SAVE_KEYWORDS, type Measure, type SaveKeyword } from './measures';
import type { RegressionOptions } from './options';

interface Target extends Pick<Measure, 'of' | 'needsLeverage'> {
  readonly description: SavedDescription;
}

const FIT_MEASURES = ['DFFIT', 'SDFIT', 'DFBETA', 'SDBETA', 'COVRATIO'] as const;

function coefficientTargets(
  { keyword, name }: SaveRequest<SaveKeyword>,
  model: Regression,
  options: RegressionOptions,
): Target[] {
  const isStandardized = keyword === 'SDBETA';
  return model.parameters.map((column) => {
    const position = model.predictors.indexOf(column) + 1;
    const number = column && column - options.dependents.length;
    const term = column === CONSTANT ? 'Intercept' : options.variables[column - 1].name;
    return {
      description: {
        prefix: `${isStandardized ? 'SDB' : 'DFB'}${number}_`,
        name: name && name + number,
        label: `${isStandardized ? 'Standardized ' : ''}DFBETA ${term}`,
      },
      needsLeverage: true,
      of: (fit) => (isStandardized ? fit.standardizedCoefficientChange(position) : fit.coefficientChange(position)),
    };
  });
}

function intervalTargets({ keyword, name }: SaveRequest<SaveKeyword>, dependent: string, confidence: number): Target[] {
  const isMean = keyword === 'MCIN';
  return ['L', 'U'].map((side) => ({
    description: {
      prefix: `${side}${isMean ? 'M' : 'I'}CI_`,
      name: name && side + name,
      label: `${percentText(confidence)} ${side} CI for ${dependent} ${isMean ? 'mean' : 'individual'}`,
    },
    needsLeverage: true,
    of: (fit) => fit.predicted + (side === 'L' ? -1 : 1) * (isMean ? fit.meanMargin : fit.individualMargin),
  }));
}

/** Without a model, only the variables whose number does not depend on one. */
function targetsOf(
  request: SaveRequest<SaveKeyword>,
  dependent: string,
  model: Regression | undefined,
  options: RegressionOptions,
): Target[] {
  const { keyword, name } = request;
  if (keyword === 'FITS') return FIT_MEASURES.flatMap((keyword) => targetsOf({ keyword }, dependent, model, options));
  if (keyword === 'DFBETA' || keyword === 'SDBETA') return model ? coefficientTargets(request, model, options) : [];
  if (keyword === 'MCIN' || keyword === 'ICIN') return intervalTargets(request, dependent, options.savedConfidence);
  const { prefix, label, ...measure } = MEASURES[keyword];
  const description =
    options.form === 'pspp'
      ? { prefix: keyword === 'PRED' ? 'PRED' : 'RES', print: DEFAULT_FORMAT }
      : { prefix, name, label: options.dependents.length > 1 ? `${label} of ${dependent}` : label };
  return [{ ...measure, description }];
}

export function saveRegression(
  { result }: GroupResult<RegressionResult>,
  options: RegressionOptions,
  column: NewColumn,
): void {
  if (!options.saves.length) return;
  const direction = options.form === 'pspp' ? -1 : 1;
  const requests = [...options.saves].sort(
    (a, b) => direction * (SAVE_KEYWORDS.indexOf(a.keyword) - SAVE_KEYWORDS.indexOf(b.keyword)),
  );
  const equations = options.dependents.map((dependent) => ({
    name: dependent.name,
    model: result.equations.find((equation) => equation.dependent === dependent)?.steps.at(-1)!.model,
    targets: [] as (Target & { values: Float64Array })[],
  }));
  for (const request of requests) {
    for (const { name, model, targets } of equations) {
      for (const target of targetsOf(request, name, model, options))
        targets.push({ ...target, values: column(options.saved.get(target.description, name)) });
    }
  }
  for (const { model, targets } of equations) {
    if (!model) continue;
    const fit = new RegressionCase(model, options.savedConfidence);
    const withLeverage = targets.some((target) => target.needsLeverage);
    result.sample.scan([], (batch) => {
      for (let i = 0; i < batch.length; i++) {
        loadCase(fit, batch, i, withLeverage);
        for (const target of targets) {
          const value = target.of(fit);
          target.values[batch.rows[i]] = Number.isFinite(value) ? value : NaN;
        }
      }
    });
  }
}
