import { CONSTANT } from '../../../numerics/linear-model/sums';
import { LogisticCase } from '../../../numerics/logistic/influence';
import type { GroupResult, NewColumn } from '../../../runtime/procedure';
import { format } from '../../../values/format';
import { isNumeric } from '../../../values/variable';
import type { SavedDescription, SaveRequest } from '../models/saved-variables';
import { predictedGroup, scanLogits } from './assess';
import type { LogisticResult } from './compute';
import { MEASURES, SAVE_KEYWORDS, type LogisticOptions, type SaveKeyword } from './options';

interface Target {
  readonly description: SavedDescription;
  of(fit: LogisticCase): number;
}

/** The group is the outcome's own value. That of a string outcome is its internal value, labelled with the string. */
function groupTarget(name: string | undefined, result: LogisticResult | undefined, options: LogisticOptions): Target {
  const { dependent } = options;
  const levels = result?.design.outcome.factor.levels ?? [];
  const values = isNumeric(dependent) ? (levels as readonly number[]) : [0, 1];
  const look = isNumeric(dependent)
    ? { print: dependent.print, valueLabels: dependent.valueLabels }
    : { print: format('F', 1), valueLabels: new Map(levels.map((level, i) => [i, `${level}`])) };
  return {
    description: { prefix: 'PGR_', name, label: 'Predicted group', measure: 'nominal', ...look },
    of: ({ probability }) => (probability === probability ? values[predictedGroup(probability, options)] : NaN),
  };
}

function targetsOf(
  { keyword, name }: SaveRequest<SaveKeyword>,
  result: LogisticResult | undefined,
  options: LogisticOptions,
): Target[] {
  if (keyword === 'PGROUP') return [groupTarget(name, result, options)];
  if (keyword !== 'DFBETA') {
    const [prefix, label, , of] = MEASURES[keyword];
    return [{ description: { prefix, name, label }, of }];
  }
  return (result?.final.columns ?? []).map((column, position) => ({
    description: {
      prefix: `DFB${column}_`,
      name: name && name + column,
      label: `DFBETA for ${column === CONSTANT ? 'constant' : result!.design.columns[column].name}`,
    },
    of: (fit) => (result!.final.diverging.includes(column) ? NaN : fit.coefficientChange(position)),
  }));
}

export function saveLogistic(
  { result }: GroupResult<LogisticResult | undefined>,
  options: LogisticOptions,
  column: NewColumn,
): void {
  const targets = [...options.saves]
    .sort((a, b) => SAVE_KEYWORDS.indexOf(a.keyword) - SAVE_KEYWORDS.indexOf(b.keyword))
    .flatMap((request) => targetsOf(request, result, options))
    .map(({ description, of }) => ({ of, values: column(options.saved.get(description)) }));
  if (!result || !targets.length) return;
  const fit = new LogisticCase(result.final);
  const write = (isComplete: boolean): void =>
    scanLogits(result.design, result.final, isComplete, ({ length, columns, outcomes, rows, selected }, logits) => {
      for (let i = 0; i < length; i++) {
        fit.load(logits[i], outcomes[i]);
        if (isComplete && selected?.[i] !== 0) fit.measureLeverage(columns, i);
        for (const { of, values } of targets) {
          const value = of(fit);
          values[rows[i]] = Number.isFinite(value) ? value : NaN;
        }
      }
    });
  // Any case with the last model's predictors gets a prediction. Only those that were fitted have influence.
  write(false);
  if (options.saves.some(({ keyword }) => ['COOK', 'LEVER', 'SRESID', 'DFBETA'].includes(keyword))) write(true);
}
