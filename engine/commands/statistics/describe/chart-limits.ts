import type { ProcedureContext } from '../../../runtime/procedure';

export const MAX_BARS = 2000;
export const MAX_SLICES = 100;

/** Whether a chart has something to draw and is not too crowded to read. Otherwise it warns. */
export function isDrawable(chart: string, parts: number, limit: number, context: ProcedureContext): boolean {
  if (!parts) context.warn(`The ${chart} was not drawn, because it has no valid cases.`);
  else if (parts > limit)
    context.warn(`The ${chart} was not drawn: it has ${parts} categories, and ${limit} is the most.`);
  return parts > 0 && parts <= limit;
}
