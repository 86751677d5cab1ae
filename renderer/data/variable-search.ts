import type { Variable } from '../../engine/values/variable';

/** Whether every word of a search is in a variable's name or label. */
export function variableTest(search: string): (variable: Variable) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return ({ name, label = '' }) => {
    const text = words.length ? `${name} ${label}`.toLowerCase() : '';
    return words.every((word) => text.includes(word));
  };
}
