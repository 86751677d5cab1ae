import type { Variable } from '../../../engine/values/variable';
import type { VariableChange } from '../../../engine/values/variable-change';

export interface PropertyDialogProps {
  /** The variable whose property it starts from. */
  variable: Variable;
  /** Names all the variables that it changes. */
  subject: string;
  /** Gives whether the change was made. */
  apply: (change: VariableChange) => Promise<boolean>;
  onclose: () => void;
}
