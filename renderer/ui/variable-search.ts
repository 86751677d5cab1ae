import type { Variable } from '../../engine/values/variable';

/** Whether every word of a search is in a variable's name or label. */
export function variableTest(search: string): (variable: Variable) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return ({ name, label = '' }) => {
    const text = words.length ? `${name} ${label}`.toLowerCase() : '';
    return words.every((word) => text.includes(word));
  };
}

/** The exact name comes first, then names that begin so, then the rest. */
export function byCloseness(search: string): (a: { name: string }, b: { name: string }) => number {
  const typed = search.trim().toLowerCase();
  const rank = (name: string): number => (name === typed ? 0 : name.startsWith(typed) ? 1 : 2);
  return (a, b) => rank(a.name.toLowerCase()) - rank(b.name.toLowerCase());
}
