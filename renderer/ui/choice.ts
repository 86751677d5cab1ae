/** One option of a select, a radio group or a set of tabs. */
export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly disabled?: boolean;
}
