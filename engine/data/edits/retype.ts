// A change of type or width in the data editor, with an account of everything that it would lose.
import { editText, quoted, readNumber } from '../../values/cell-text';
import { countOf } from '../../values/count-of';
import { byteLength } from '../../values/encoding';
import type { Format } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import type { Value } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';
import type { Dataset } from '../dataset';
import type { Dictionary } from '../dictionary';
import { Converter } from './converter';
import type { Outcome } from './outcome';

/** The bytes that a variable's longest value takes as a string. */
export function longestText(dataset: Dataset, variable: Variable, formats: FormatSettings): number {
  let longest = 0;
  const measure = (value: Value): void => {
    longest = Math.max(longest, byteLength(editText(value, variable.print, formats), dataset.dictionary.encoding));
  };
  [...variable.valueLabels.keys(), ...variable.missing.values].forEach(measure);
  dataset.blockLengths.forEach((length, block) => {
    const first = dataset.blockStarts[block];
    if (dataset.chunk(variable, block))
      new Set<Value>(dataset.values(variable, first, first + length)).forEach(measure);
  });
  return longest;
}

function valueLosses({ spoiled, firstSpoiled, target }: Converter): string[] {
  if (!firstSpoiled) return [];
  const fate = isNumeric(target) ? 'cannot be read in the new type and would be emptied' : 'would be cut short';
  const example = `${spoiled > 1 ? ', such as' : ':'} ${quoted(firstSpoiled.text)} in case ${firstSpoiled.row + 1}`;
  return [`${countOf(spoiled, 'value')} of ${target.name} ${fate}${example}.`];
}

function definitionLosses(source: Variable, target: Variable, formats: FormatSettings): string[] {
  const isCut = (value: Value, kept: readonly Value[]): boolean =>
    !isNumeric(target) && !kept.includes(editText(value, source.print, formats));
  const lost = (before: readonly Value[], after: readonly Value[]): number =>
    Math.max(before.length - new Set(after).size, before.filter((value) => isCut(value, after)).length);
  const labels = lost([...source.valueLabels.keys()], [...target.valueLabels.keys()]);
  const missing = lost(source.missing.values, target.missing.values);
  return [
    labels ? `${countOf(labels, 'value label')} of ${source.name} would be lost or moved to another value.` : '',
    missing ? `${countOf(missing, 'missing value')} of ${source.name} would be lost or cut short.` : '',
    source.missing.range && !target.missing.range ? `${source.name} would lose its range of missing values.` : '',
  ].filter(Boolean);
}

/** A variable that changes between number and string leaves whatever refers to it. */
function referenceLosses({ properties }: Dictionary, { id, name }: Variable): string[] {
  const sets = [...properties.responseSets, ...properties.variableSets].filter((set) => set.variables.includes(id));
  return [
    properties.weightId === id ? `${name} would no longer weight the cases.` : '',
    properties.filterId === id ? `${name} would no longer filter the cases.` : '',
    properties.splitIds.includes(id) ? `${name} would no longer split the file.` : '',
    ...sets.map((set) => `${name} would leave the set ${set.name}.`),
  ].filter(Boolean);
}

export function retype(dataset: Dataset, source: Variable, print: Format, formats: FormatSettings): Outcome {
  let inexact = 0;
  const spelling = {
    read: (text: string) => readNumber(text, print, formats),
    write(value: number) {
      const text = editText(value, source.print, formats);
      if (readNumber(text, source.print, formats) !== value) inexact++;
      return text;
    },
  };
  const converter = new Converter(source, print, spelling, dataset.dictionary.encoding);
  const { target } = converter;
  const converted = converter.applyTo(dataset);
  const losses = [
    ...valueLosses(converter),
    ...(inexact ? [`${countOf(inexact, 'value')} of ${source.name} cannot be written exactly in its format.`] : []),
    ...definitionLosses(source, target, formats),
    ...(target.id === source.id ? [] : referenceLosses(dataset.dictionary, source)),
  ];
  return { dataset: converted, losses };
}
