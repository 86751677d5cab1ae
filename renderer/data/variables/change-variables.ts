import type { PlacedChange } from '../../../engine/service/protocol/edits';
import { edit, editAtCost } from '../edits';

/** Asks first if something would be lost. Gives whether the change was made. */
export async function changeVariables(
  label: string,
  changes: readonly PlacedChange[],
  mendNames = false,
): Promise<boolean> {
  const result = await editAtCost((accept) => edit('edit.variables', { label, changes, mendNames, accept }), {
    title: 'This change would lose information',
    button: 'Change Anyway',
  });
  return result !== undefined;
}
