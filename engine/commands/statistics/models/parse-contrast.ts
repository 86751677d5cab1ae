import type { Contrast, ContrastKind } from '../../../numerics/linear-model/contrasts';
import type { Cursor } from '../../../syntax/cursor';

export const CONTRAST_KINDS: readonly ContrastKind[] = [
  'DEVIATION',
  'SIMPLE',
  'DIFFERENCE',
  'HELMERT',
  'REPEATED',
  'POLYNOMIAL',
  'SPECIAL',
];

/** A kind of contrast, and then its reference category, metric or coefficients in parentheses. */
export function parseContrast(cursor: Cursor, kinds = CONTRAST_KINDS): Contrast {
  const kind = cursor.keyword(kinds);
  if (kind === 'SPECIAL' || (kind === 'POLYNOMIAL' && cursor.is('(')))
    return { kind, numbers: cursor.parenthesized(() => cursor.numbers()) };
  if (!cursor.is('(') || !['INDICATOR', 'DEVIATION', 'SIMPLE'].includes(kind)) return { kind };
  const position = (): number | undefined =>
    cursor.match('LAST') ? undefined : cursor.match('FIRST') ? 0 : cursor.integer({ min: 1 }) - 1;
  return { kind, reference: cursor.parenthesized(position) };
}
