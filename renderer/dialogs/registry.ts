import { ANALYZE_DIALOGS } from './analyze/index';
import { DATA_DIALOGS } from './data/index';
import type { DialogDefinition } from './framework/dialog';
import { GRAPH_DIALOGS } from './graphs/index';
import { TRANSFORM_DIALOGS } from './transform/index';
import { UTILITY_DIALOGS } from './utilities/index';

export type DialogRegistry = Readonly<Record<string, () => Promise<{ default: DialogDefinition }>>>;

/** The dialog `name` is opened by the action `dialog.name`. Saved output refers to these names, so they never change. */
export const DIALOGS: DialogRegistry = {
  ...DATA_DIALOGS,
  ...TRANSFORM_DIALOGS,
  ...UTILITY_DIALOGS,
  ...ANALYZE_DIALOGS,
  ...GRAPH_DIALOGS,
};
