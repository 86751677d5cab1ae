import type { Choice } from '../../ui/choice';
import type { Labels } from '../framework/fields';

export function choicesOf<Key extends string>(labels: Labels<Key>): Choice<Key>[] {
  return Object.entries<string>(labels).map(([value, label]) => ({ value: value as Key, label }));
}
