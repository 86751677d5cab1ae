import type { DataContext, ListRules } from '../framework/fields';
import { freeName } from '../preparation/new-names';

/** Variables that become one when wide data are made long. */
export interface Stack {
  readonly name: string;
  readonly label: string;
  readonly variables: readonly string[];
}

export const STACK_RULES: ListRules = { min: 2, sameType: true };

/** Without a typed name, what the variables' names begin with: `score` for score_1 and score_2. */
export function stackName({ name, variables }: Stack, data: DataContext): string {
  let [stem = ''] = variables;
  for (const other of variables) while (!other.startsWith(stem)) stem = stem.slice(0, -1);
  return name.trim() || freeName(stem.replace(/[\d._]+$/, '') || 'value', data);
}
