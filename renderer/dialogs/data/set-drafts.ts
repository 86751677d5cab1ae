// Multiple response sets while they are edited, with their variables by name.
import { nameFault } from '../../../engine/values/names';
import { listFault } from '../framework/faults';
import type { DataContext, ListRules } from '../framework/fields';
import { literal, sub, words } from '../framework/syntax';
import { quotedLabel } from '../preparation/new-names';
import { typedNumber } from '../preparation/typed-values';
import { byteLength } from '../../../engine/values/encoding';
import { namesOfIds } from './current-names';

export interface SetDraft {
  /** Without its `$`. */
  readonly name: string;
  readonly label: string;
  readonly type: 'dichotomy' | 'category';
  readonly variables: readonly string[];
  readonly counted: string;
  readonly categoryLabels: 'variable-labels' | 'counted-values';
  readonly labelFromVariable: boolean;
}

export const SET_RULES: ListRules = { min: 2, sameType: true };

export const BLANK_SET: SetDraft = {
  name: '',
  label: '',
  type: 'dichotomy',
  variables: [],
  counted: '1',
  categoryLabels: 'variable-labels',
  labelFromVariable: false,
};

export function isBlankSet({ name, label, variables }: SetDraft): boolean {
  return !name && !label && variables.length === 0;
}

export function draftsOf(data: DataContext): SetDraft[] {
  return data.dictionary.properties.responseSets.map((set) => ({
    name: set.name.slice(1),
    label: set.labelFromVariable ? '' : (set.label ?? ''),
    type: set.type,
    variables: namesOfIds(set.variables, data),
    counted: `${set.countedValue ?? 1}`,
    categoryLabels: set.categoryLabels ?? 'variable-labels',
    labelFromVariable: set.labelFromVariable ?? false,
  }));
}

function countedFault({ name, variables, counted }: SetDraft, data: DataContext): string | undefined {
  const width = Math.min(...variables.map((variable) => data.lookup(variable)!.width));
  if (!width)
    return Number.isSafeInteger(typedNumber(counted))
      ? undefined
      : `The counted value of $${name} must be a whole number.`;
  return byteLength(counted, data.dictionary.properties.encoding) > width
    ? `The counted value does not fit in the variables of $${name}.`
    : undefined;
}

export function setFault(set: SetDraft, data: DataContext): string | undefined {
  const fault = listFault(set.name ? `$${set.name}` : 'Variables in the set', SET_RULES, set.variables, data);
  if (fault || !set.name) return fault ?? 'Enter a name for the set.';
  if (set.name.endsWith('.')) return 'A name cannot end with a period.';
  return nameFault(`s${set.name}`)
    ? `“${set.name}” cannot name a set. Use letters, digits and underscores.`
    : set.type === 'dichotomy'
      ? countedFault(set, data)
      : undefined;
}

export function setSyntax(set: SetDraft, data: DataContext): string {
  const head = [`NAME=$${set.name}`, sub('LABEL', quotedLabel(set.label))];
  const members = sub('VARIABLES', set.variables);
  if (set.type === 'category') return words('MCGROUP', head, members);
  const byValues = set.categoryLabels === 'counted-values';
  return words(
    'MDGROUP',
    head,
    sub('VALUE', literal(data.lookup(set.variables[0])?.width ? set.counted : typedNumber(set.counted))),
    byValues && ['CATEGORYLABELS=COUNTEDVALUES', set.labelFromVariable && !set.label.trim() && 'LABELSOURCE=VARLABEL'],
    members,
  );
}
