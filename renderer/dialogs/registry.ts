import { ANALYZE_DIALOGS } from './analyze/index';
import type { DialogDefinition } from './framework/dialog';
import { GRAPH_DIALOGS } from './graphs/index';

export type DialogRegistry = Readonly<Record<string, () => Promise<{ default: DialogDefinition }>>>;

/** The dialog `name` is opened by the action `dialog.name`. Saved output refers to these names, so they never change. */
export const DIALOGS: DialogRegistry = {
  ...ANALYZE_DIALOGS,
  ...GRAPH_DIALOGS,
};
