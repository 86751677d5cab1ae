// A dialog is a declaration of fields and a pure function from their values to syntax.
import type { CasesRequest } from '../../../engine/service/protocol/preparation';
import type { DataContext, Fields, StateOf } from './fields';

export interface DialogDefinition<Declared extends Fields = Fields> {
  readonly title: string;
  /** One sentence on what it is for. */
  readonly summary: string;
  /** The command that Help opens. */
  readonly command: string;
  readonly fields: Declared;
  /** Shows a field only while its condition holds. A hidden field counts as having its initial value. */
  readonly when?: NoInfer<{ readonly [Key in keyof Declared]?: Condition<StateOf<Declared>> }>;
  /** Starting values that depend on the dataset. They take the place of remembered choices. */
  current?(data: DataContext): Partial<StateOf<Declared>>;
  /** Why OK must wait, once each field is valid by itself. */
  fault?(state: NoInfer<StateOf<Declared>>, data: DataContext): string | false | undefined;
  /** Called only with a state that has no fault. */
  syntax(state: NoInfer<StateOf<Declared>>, data: DataContext): string;
  /** Syntax whose output is shown beside the fields. It changes no data, but must write no file. */
  preview?(state: NoInfer<StateOf<Declared>>, data: DataContext): string;
  /** Shows the first cases as its syntax, or other syntax that writes no file, would leave them. An error holds OK back. */
  cases?(state: StateOf<Declared>, data: DataContext): Partial<CasesRequest>;
  /** The key of a field that takes the place of a preview. The summary stands there while it is hidden. */
  readonly aside?: string;
  /** In pixels, for a dialog without a preview. */
  readonly height?: number;
  /** Whether its output can be reopened in the dialog. */
  readonly reopens?: boolean;
  /** The title of the section that starts open, if not the first. */
  readonly openSection?: string;
  /** The width of the column of fields, in pixels. */
  readonly formWidth?: number;
  /** By default the variable list is shown if there is a slot or a custom field. */
  readonly variableList?: boolean;
}

// Declared as a method, so that a definition with particular fields fits the general type.
type Condition<State> = { holds(state: State, data: DataContext): boolean }['holds'];

export function dialog<Declared extends Fields>(definition: DialogDefinition<Declared>): DialogDefinition {
  return definition as unknown as DialogDefinition;
}

/** A dialog that previews its own results and can be reopened from them. */
export function analysis<Declared extends Fields>(definition: DialogDefinition<Declared>): DialogDefinition {
  return dialog({ preview: definition.syntax, reopens: true, ...definition });
}
