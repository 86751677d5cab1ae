// The names of the variables and datasets that a dialog makes.
import { foldName, makeValidName, nameFault } from '../../../engine/values/names';
import { newNameFault } from '../framework/faults';
import type { DataContext } from '../framework/fields';
import { command, quote } from '../framework/syntax';

export const EXECUTE = 'EXECUTE.';

/** The valid name nearest to a text that no variable has. */
export function freeName(text: string, data: DataContext): string {
  return makeValidName(text, (name) => data.lookup(name) !== undefined);
}

/** Why some names cannot all be given. Empty ones are passed over. */
export function namesFault(names: readonly string[], data: DataContext, existing = false): string | undefined {
  const seen = new Set<string>();
  for (const name of names.filter(Boolean)) {
    if (seen.has(foldName(name))) return `Two variables would be named “${name}”.`;
    seen.add(foldName(name));
    const fault = newNameFault(name, data, existing);
    if (fault) return fault;
  }
  return undefined;
}

export function datasetNameFault(name: string): string | undefined {
  return name.endsWith('.') ? 'A name cannot end with a period.' : nameFault(name);
}

/** A label in quotes, or nothing if it is blank. */
export function quotedLabel(label: string): string {
  return label.trim() && quote(label.trim());
}

export function variableLabel(name: string, label: string): string {
  return label.trim() && command(['VARIABLE LABELS', name, quotedLabel(label)]);
}
