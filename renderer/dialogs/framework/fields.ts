// The kinds of field that a dialog is declared with. Their values are plain data, with variables by name, because they
// are kept with the output so that an analysis can be reopened.
import type { Component } from 'svelte';
import type { DictionaryData } from '../../../engine/service/protocol/data';
import type { Value } from '../../../engine/values/value';
import type { Variable } from '../../../engine/values/variable';

/** What a dialog knows of its dataset. */
export interface DataContext {
  readonly dictionary: DictionaryData;
  readonly caseCount: number;
  /** By name, in any case. */
  lookup(name: string): Variable | undefined;
}

export type AnyState = Readonly<Record<string, unknown>>;

export interface Appearance {
  readonly hint?: string;
  /** Sets it in, as a detail of the field before it. */
  readonly indent?: boolean;
}

interface Base<Kind, Held> extends Appearance {
  readonly kind: Kind;
  readonly label: string;
  readonly initial: Held;
  /** The title of the section that folds it away. */
  readonly section?: string;
}

export interface SlotRules {
  readonly type?: 'numeric' | 'string';
  /** A double-click sends nominal variables here first, and scale variables last. */
  readonly categorical?: boolean;
  /** Lets it hold variables that are in other slots too. Otherwise a variable moves from one to the other. */
  readonly shared?: boolean;
}

export interface ListRules extends SlotRules {
  readonly min: number;
  readonly max?: number;
  /** Whether its variables must be all numeric or all strings. */
  readonly sameType?: boolean;
  /** Reads the list two at a time, and lets a variable be in several pairs. */
  readonly pairs?: boolean;
  /** Once it has a variable, a double-click goes on to the next slot that needs one. */
  readonly usuallyOne?: boolean;
  /** How many lines it shows while it is empty. */
  readonly rows?: number;
}

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  readonly integer?: boolean;
}

/** The label of each keyword, in the order shown. */
export type Labels<Key extends string> = Readonly<Record<Key, string>>;

export type VariablesField = Base<'variables', readonly string[]> & ListRules;
/** Holds a name, or '' while it is empty. */
export type VariableField = Base<'variable', string> & SlotRules & { readonly optional?: boolean };
export type FlagField = Base<'flag', boolean>;
export interface FlagsField<Key extends string = string> extends Base<'flags', readonly Key[]> {
  readonly options: Labels<Key>;
  readonly required?: boolean;
  readonly hideLabel?: boolean;
}
export interface SubsetField extends Base<'subset', readonly string[]> {
  among(state: AnyState, data: DataContext): readonly string[];
  readonly required?: boolean;
}
export interface ChoiceField<Key extends string = string> extends Base<'choice', Key> {
  readonly options: Labels<Key>;
  /** A drop-down list in place of radio buttons. */
  readonly menu?: boolean;
}
export interface NumberField<Held extends number | undefined = number | undefined>
  extends Base<'number', Held>, Bounds {
  readonly optional?: boolean;
  readonly unit?: string;
}
/** Holds the text as typed. `parseNumbers` reads it. */
export interface NumbersField extends Base<'numbers', string>, Bounds {
  readonly required?: boolean;
  readonly placeholder?: string;
}
export interface TextField extends Base<'text', string> {
  readonly required?: boolean;
  readonly multiline?: boolean;
  readonly placeholder?: string;
}
export interface NameField extends Base<'name', string> {
  readonly optional?: boolean;
  /** Whether it may name a variable that exists. */
  readonly existing?: boolean;
}
export interface ValueField extends Base<'value', Value | undefined> {
  /** The key of the field that holds the variable. Of a list, the first variable counts. */
  readonly of: string;
  /** Which of the variable's values is proposed; a negative number counts from the end. */
  readonly propose?: number;
}

export interface CustomProps<Held, State = AnyState> {
  label: string;
  value: Held;
  onchange: (value: Held) => void;
  /** All the dialog's fields. */
  form: State;
  data: DataContext;
}

export interface CustomField<Held = unknown> extends Base<'custom', Held> {
  /** Gives a Svelte component that takes `CustomProps`. */
  component(): Promise<{ default: Component<never> }>;
  /** Further properties of the component. */
  readonly props?: Readonly<Record<string, unknown>>;
  /** Why OK must wait. */
  fault?(value: Held, data: DataContext): string | undefined;
  /** Fits a remembered value to the dataset as it is now. */
  restore?(value: Held, data: DataContext): Held;
}

export type Field =
  | VariablesField
  | VariableField
  | FlagField
  | FlagsField
  | SubsetField
  | ChoiceField
  | NumberField
  | NumbersField
  | TextField
  | NameField
  | ValueField
  | CustomField;

export type Fields = Readonly<Record<string, Field>>;
export type StateOf<Declared extends Fields> = { readonly [Key in keyof Declared]: Declared[Key]['initial'] };

type Settings<Of extends Field> = Partial<Omit<Of, 'kind' | 'label' | 'options' | 'section'>>;

export function variables(label: string, settings?: Settings<VariablesField>): VariablesField {
  return { kind: 'variables', label, initial: [], min: 1, ...settings };
}

export function variable(label: string, settings?: Settings<VariableField>): VariableField {
  return { kind: 'variable', label, initial: '', ...settings };
}

export function flag(label: string, initial = false, appearance?: Appearance): FlagField {
  return { kind: 'flag', label, initial, ...appearance };
}

/** A set of check boxes. Its value lists the checked keywords in the order of the options. */
export function flags<Key extends string>(
  label: string,
  options: Labels<Key>,
  initial: readonly NoInfer<Key>[] = [],
  settings?: Omit<Settings<FlagsField>, 'initial'>,
): FlagsField<Key> {
  return { kind: 'flags', label, options, initial, ...settings };
}

/** Check boxes for names that follow from earlier fields or from the dataset. It is hidden while there are none. */
export function subset<State>(
  label: string,
  among: (state: State, data: DataContext) => readonly string[],
  settings?: Settings<SubsetField>,
): SubsetField {
  return { kind: 'subset', label, among: (state, data) => among(state as State, data), initial: [], ...settings };
}

/** The first option is the default, unless `initial` names another. */
export function choice<Key extends string>(
  label: string,
  options: Labels<Key>,
  settings?: Settings<ChoiceField<NoInfer<Key>>>,
): ChoiceField<Key> {
  return { kind: 'choice', label, options, initial: Object.keys(options)[0] as Key, ...settings };
}

type NumberSettings = Omit<Settings<NumberField>, 'initial' | 'optional'>;

/** A number that must be given. Without a default it starts empty. */
export function number(label: string, initial?: number, settings?: NumberSettings): NumberField<number> {
  // Syntax is made only from states without a fault, in which it is filled.
  return { kind: 'number', label, initial: initial as number, ...settings };
}

export function optionalNumber(label: string, settings?: NumberSettings): NumberField {
  return { kind: 'number', label, initial: undefined, optional: true, ...settings };
}

export function numbers(label: string, settings?: Settings<NumbersField>): NumbersField {
  return { kind: 'numbers', label, initial: '', ...settings };
}

/** Any text. It must reach syntax through `quote`. */
export function text(label: string, settings?: Settings<TextField>): TextField {
  return { kind: 'text', label, initial: '', ...settings };
}

/** The name of a variable to be made. */
export function newName(label: string, settings?: Settings<NameField>): NameField {
  return { kind: 'name', label, initial: '', ...settings };
}

/** One of the values that a variable has in the data. It must reach syntax through `literal`. */
export function value(label: string, settings: Settings<ValueField> & Pick<ValueField, 'of'>): ValueField {
  return { kind: 'value', label, initial: undefined, ...settings };
}

export function custom<Held>(label: string, settings: Omit<CustomField<Held>, 'kind' | 'label'>): CustomField<Held> {
  return { kind: 'custom', label, ...settings };
}

/** Spread into a dialog's fields, it folds some of them under a title. The first section starts open. */
export function section<Declared extends Fields>(title: string, fields: Declared): Declared {
  const entries = Object.entries(fields).map(([key, field]) => [key, { ...field, section: title }]);
  return Object.fromEntries(entries) as Declared;
}
