import type { VariableId } from '../../../engine/values/variable';
import type { DataContext } from '../framework/fields';

/** The names of the variables that the dictionary's settings refer to. */
export function namesOfIds(ids: readonly (VariableId | undefined)[], { dictionary }: DataContext): string[] {
  return ids.flatMap((id) => dictionary.variables.find((variable) => variable.id === id)?.name ?? []);
}
