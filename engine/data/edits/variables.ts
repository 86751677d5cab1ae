// Inserting, deleting and moving variables, which touches no values.
import { countOf } from '../../values/count-of';
import { UserError } from '../../values/user-error';
import { createVariable, type Variable, type VariableId } from '../../values/variable';
import { Dataset } from '../dataset';
import type { Dictionary } from '../dictionary';
import { spansAfterMove } from './cases';

export const MAX_NEW_VARIABLES = 100_000;

/** Numeric variables with the first names from VAR00001 on that are free. */
export function newVariables(dictionary: Dictionary, count: number): Variable[] {
  if (count > MAX_NEW_VARIABLES) {
    throw new UserError(`At most ${countOf(MAX_NEW_VARIABLES, 'variable')} can be added at once.`);
  }
  const variables: Variable[] = [];
  for (let number = 1; variables.length < count; number++) {
    const name = `VAR${`${number}`.padStart(5, '0')}`;
    if (!dictionary.lookup(name)) variables.push(createVariable(name));
  }
  return variables;
}

export function insertVariables(dataset: Dataset, before: number, count: number): Dataset {
  if (count <= 0) return dataset;
  const { dictionary } = dataset;
  const { variables } = dictionary;
  const all = variables.slice(0, before).concat(newVariables(dictionary, count), variables.slice(before));
  return dataset.withDictionary(dictionary.withVariables(all));
}

export function withVariablesUpTo(dataset: Dataset, variableCount: number): Dataset {
  const { length } = dataset.dictionary.variables;
  return insertVariables(dataset, length, variableCount - length);
}

/** The cases go with the last variable. */
export function deleteVariables(dataset: Dataset, ids: readonly VariableId[]): Dataset {
  const dictionary = dataset.dictionary.remove(ids.flatMap((id) => dataset.dictionary.byId(id) ?? []));
  return dictionary.variables.length || !ids.length ? dataset.withDictionary(dictionary) : new Dataset(dictionary);
}

export function moveVariables(dataset: Dataset, start: number, end: number, before: number): Dataset {
  const { dictionary } = dataset;
  const spans = spansAfterMove(dictionary.variables.length, start, end, before);
  if (spans.length === 1) return dataset;
  return dataset.withDictionary(dictionary.withVariables(spans.flatMap((span) => dictionary.variables.slice(...span))));
}
