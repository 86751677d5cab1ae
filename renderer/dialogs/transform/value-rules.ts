// The values that Count looks for, and the old and new values of Recode.
import { byteLength } from '../../../engine/values/encoding';
import type { Value } from '../../../engine/values/value';
import type { Variable } from '../../../engine/values/variable';
import { custom, type CustomField, type DataContext } from '../framework/fields';
import { listing, literal, type Part } from '../framework/syntax';
import { quotedLabel } from '../preparation/new-names';
import { typedNumber, typedValue, valueFault } from '../preparation/typed-values';

export const OLD_KINDS = {
  value: 'Value',
  range: 'Range',
  lowest: 'Up to',
  highest: 'At least',
  sysmis: 'System-missing',
  missing: 'Any missing',
  else: 'All other values',
};
export const NEW_KINDS = { value: 'Value', sysmis: 'Missing', copy: 'Copy' };

export interface Rule {
  readonly from: keyof typeof OLD_KINDS;
  readonly low: string;
  /** The end of a range. */
  readonly high: string;
  readonly to: keyof typeof NEW_KINDS;
  readonly value: string;
  readonly label: string;
}

export const BLANK_RULE: Rule = { from: 'value', low: '', high: '', to: 'value', value: '', label: '' };

export interface RulesLook {
  /** Without it, the rules only pick values out. */
  readonly recodes?: boolean;
}

/** The dialog's field `variables` holds the variables that the rules are for. */
export function valueRules(label: string, look: RulesLook = {}): CustomField<readonly Rule[]> {
  return custom<readonly Rule[]>(label, {
    initial: [BLANK_RULE],
    component: () => import('./RulesField.svelte'),
    props: { ...look },
  });
}

/** How many values a kind of rule is given. */
export function valueCount({ from }: Rule): number {
  return from === 'range' ? 2 : Number(['value', 'lowest', 'highest'].includes(from));
}

export function suitsStrings(from: Rule['from']): boolean {
  return ['value', 'missing', 'else'].includes(from);
}

export function isBlank(rule: Rule): boolean {
  return JSON.stringify({ ...BLANK_RULE, ...rule, high: '' }) === JSON.stringify(BLANK_RULE);
}

/** Without the rows that were never filled in. The first rule that fits is used, so "all other values" goes last. */
function rulesInUse(rules: readonly Rule[]): Rule[] {
  return rules.filter((rule) => !isBlank(rule)).sort((a, b) => Number(a.from === 'else') - Number(b.from === 'else'));
}

function oldFault(rule: Rule, example: Variable): string | undefined {
  if (example.width && !suitsStrings(rule.from)) return `“${OLD_KINDS[rule.from]}” does not suit a string variable.`;
  const texts = [rule.low, rule.high].slice(0, valueCount(rule));
  const [low, high = low] = texts.map((text) => typedValue(text, example));
  return (
    texts.map((text) => valueFault(text, example)).find(Boolean) ??
    (low! > high! ? `The range from ${rule.low} to ${rule.high} runs backwards.` : undefined)
  );
}

function oldSyntax({ from, low, high }: Rule, example: Variable): string {
  const [first, last] = [low, high].map((text) => literal(typedValue(text, example)));
  const ranges: Partial<Record<Rule['from'], string>> = {
    value: first,
    range: `${first} THRU ${last}`,
    lowest: `LO THRU ${first}`,
    highest: `${first} THRU HI`,
  };
  return ranges[from] ?? from.toUpperCase();
}

export function valueListFault(rules: readonly Rule[], example: Variable): string | undefined {
  const used = rulesInUse(rules);
  return used.length ? used.map((rule) => oldFault(rule, example)).find(Boolean) : 'Enter at least one value.';
}

export function valueListSyntax(rules: readonly Rule[], example: Variable): string {
  return `(${rulesInUse(rules)
    .map((rule) => oldSyntax(rule, example))
    .join(', ')})`;
}

/** What the old values are like, and where the new ones go. */
export interface Recoding {
  readonly rules: readonly Rule[];
  readonly example: Variable;
  /** The width of the narrowest target: 0 for numbers. */
  readonly width: number;
  /** Set when the targets are the sources, so that dates may be typed. */
  readonly inPlace?: boolean;
}

function newValue({ value }: Rule, { example, width, inPlace }: Recoding): Value | undefined {
  return inPlace ? typedValue(value, example) : width ? value : typedNumber(value);
}

function newFault(rule: Rule, recoding: Recoding, data: DataContext): string | undefined {
  const { width, example } = recoding;
  if (rule.to === 'copy')
    return width > 0 === example.width > 0 ? undefined : 'Values cannot be copied between numbers and strings.';
  if (rule.to === 'sysmis') return undefined;
  const value = newValue(rule, recoding);
  if (value === undefined)
    return rule.value.trim() ? `The new value “${rule.value}” is not a number.` : 'Enter the new value of each rule.';
  const isTooLong =
    typeof value === 'string' && byteLength(value.trimEnd(), data.dictionary.properties.encoding) > width;
  return isTooLong ? `“${value}” does not fit in a string of width ${width}.` : undefined;
}

export function recodingFault(recoding: Recoding, data: DataContext): string | undefined {
  const faults = rulesInUse(recoding.rules).map((rule) => newFault(rule, recoding, data));
  return valueListFault(recoding.rules, recoding.example) ?? faults.find(Boolean);
}

export function mappingsSyntax(recoding: Recoding): string[] {
  return rulesInUse(recoding.rules).map((rule) => {
    const result = { value: literal(newValue(rule, recoding)), sysmis: recoding.width ? "''" : 'SYSMIS', copy: 'COPY' };
    return `(${oldSyntax(rule, recoding.example)}=${result[rule.to]})`;
  });
}

export function labelsSyntax(targets: readonly string[], recoding: Recoding): Part {
  const labelled = rulesInUse(recoding.rules).filter(({ to, label }) => to === 'value' && label.trim());
  const labels = new Map(labelled.map((rule) => [literal(newValue(rule, recoding)), quotedLabel(rule.label)]));
  return (
    labels.size > 0 &&
    listing(
      ['ADD VALUE LABELS', targets],
      [...labels].map((pair) => pair.join(' ')),
    )
  );
}

/** Whether every value that the rules can give is a whole number. */
export function givesWholeNumbers(recoding: Recoding): boolean {
  return rulesInUse(recoding.rules).every(
    (rule) => rule.to === 'sysmis' || (rule.to === 'value' && Number.isInteger(newValue(rule, recoding))),
  );
}
