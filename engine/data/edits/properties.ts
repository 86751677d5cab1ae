// Changes to the properties of variables. Any that is refused refuses them all.
import { format, isStringFormat, variableWidthOf, type Format, type FormatType } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import { fixFormat, formatFault, maxDecimals, sameFormat, takesDecimals, widthStep } from '../../values/format-spec';
import { NO_MISSING_VALUES } from '../../values/missing';
import { foldName, makeValidName } from '../../values/names';
import { UserError } from '../../values/user-error';
import { usualFormat } from '../../values/usual-formats';
import { MAX_STRING_WIDTH, type Variable } from '../../values/variable';
import {
  MAX_DISPLAY_WIDTH,
  missingFault,
  newNameFault,
  valuesFault,
  type VariableChange,
} from '../../values/variable-change';
import type { Dataset } from '../dataset';
import type { PlacedChange } from '../editor-types';
import type { Outcome } from './outcome';
import { longestText, retype } from './retype';
import { withVariablesUpTo } from './variables';

function refuseIf(fault: string | undefined | false): void {
  if (fault) throw new UserError(fault);
}

/** A string is made wide enough for every value. */
function formatOfType(dataset: Dataset, variable: Variable, type: FormatType, formats: FormatSettings): Format {
  const usual = usualFormat(type, variable.print);
  if (!isStringFormat(usual) || variable.width) return usual;
  const width = Math.max(variableWidthOf(usual), longestText(dataset, variable, formats));
  return format(type, Math.min(MAX_STRING_WIDTH, width) * widthStep(type));
}

function wantedFormat(dataset: Dataset, variable: Variable, change: VariableChange, formats: FormatSettings): Format {
  let print = change.format ?? (change.type ? formatOfType(dataset, variable, change.type, formats) : variable.print);
  const { type } = print;
  const { width, decimals } = change;
  if (width !== undefined) {
    print = format(type, width, Math.min(decimals ?? print.decimals, maxDecimals(type, width, 'output')));
  }
  if (decimals !== undefined && decimals !== print.decimals) {
    refuseIf(!takesDecimals(type) && `${variable.name} is of a type that has no decimals.`);
    print = { ...fixFormat({ ...print, decimals }), decimals };
  }
  refuseIf(print !== variable.print && formatFault(print, 'output'));
  return print;
}

function withProperties(variable: Variable, change: VariableChange, encoding: string): Variable {
  const { name, label, valueLabels, missing, displayWidth, alignment, measure, role } = change;
  if (name !== undefined && name !== variable.name) refuseIf(newNameFault(name));
  if (valueLabels) refuseIf(valuesFault([...valueLabels.keys()], variable, encoding));
  if (missing) refuseIf(missingFault(missing, variable, encoding));
  if (displayWidth !== undefined && !(displayWidth >= 1 && displayWidth <= MAX_DISPLAY_WIDTH)) {
    throw new UserError(`A column can be from 1 to ${MAX_DISPLAY_WIDTH} characters wide.`);
  }
  refuseIf(measure === 'scale' && variable.width > 0 && `${variable.name} is a string, which cannot be a scale.`);
  const given = Object.entries({ name, valueLabels, missing, displayWidth, alignment, measure, role });
  const changed = given.filter(([key, value]) => value !== undefined && value !== variable[key as keyof Variable]);
  const relabelled = label !== undefined && label !== (variable.label ?? '');
  if (!changed.length && !relabelled) return variable;
  return { ...variable, ...Object.fromEntries(changed), ...(relabelled ? { label: label || undefined } : {}) };
}

/** Labels and missing values that are about to be replaced are no loss. */
function withoutReplaced(variable: Variable, { valueLabels, missing }: VariableChange): Variable {
  return {
    ...variable,
    valueLabels: valueLabels ? new Map() : variable.valueLabels,
    missing: missing ? NO_MISSING_VALUES : variable.missing,
  };
}

export function changeVariables(before: Dataset, changes: readonly PlacedChange[], formats: FormatSettings): Outcome {
  const count = changes.reduce((most, { position }) => Math.max(most, position + 1), 0);
  let dataset = withVariablesUpTo(before, count);
  const losses: string[] = [];
  const updated: Variable[] = [];
  for (const change of changes) {
    let variable = dataset.dictionary.variables[change.position];
    const print = wantedFormat(dataset, variable, change, formats);
    if (variableWidthOf(print) !== variable.width) {
      const outcome = retype(dataset, withoutReplaced(variable, change), print, formats);
      losses.push(...(outcome.losses ?? []));
      ({ dataset } = outcome);
      variable = dataset.dictionary.variables[change.position];
    } else if (!sameFormat(print, variable.print)) variable = { ...variable, print, write: print };
    variable = withProperties(variable, change, dataset.dictionary.encoding);
    if (variable !== dataset.dictionary.variables[change.position]) updated.push(variable);
  }
  return { dataset: updated.length ? dataset.withDictionary(dataset.dictionary.update(updated)) : dataset, losses };
}

/** For pasted names: each that is invalid or taken gives way to the nearest free one. */
export function withFreeNames({ dictionary }: Dataset, changes: readonly PlacedChange[]): PlacedChange[] {
  const renamed = new Set(changes.filter(({ name }) => name !== undefined).map(({ position }) => position));
  const taken = new Set(dictionary.variables.filter((_, i) => !renamed.has(i)).map(({ name }) => foldName(name)));
  const isTaken = (name: string): boolean => taken.has(foldName(name));
  return changes.map((change) => {
    if (change.name === undefined) return change;
    const name = newNameFault(change.name) || isTaken(change.name) ? makeValidName(change.name, isTaken) : change.name;
    taken.add(foldName(name));
    return { ...change, name };
  });
}
