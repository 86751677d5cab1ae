import { newNameFault } from '../framework/faults';
import { custom, type CustomField } from '../framework/fields';

/** The one variable that a dialog assigns to. It may exist already. */
export interface Target {
  readonly name: string;
  readonly label: string;
}

export function target(label: string, type?: 'numeric'): CustomField<Target> {
  return custom<Target>(label, {
    initial: { name: '', label: '' },
    component: () => import('./TargetField.svelte'),
    // A label that has been given already would otherwise pass unnoticed to the next variable.
    restore: ({ name, label: text }, data) => ({ name, label: data.lookup(name) ? '' : text }),
    fault({ name }, data) {
      if (!name) return `Enter a name for “${label}”.`;
      return type && data.lookup(name)?.width
        ? `${name} is a string, and cannot hold numbers.`
        : newNameFault(name, data, true);
    },
  });
}
