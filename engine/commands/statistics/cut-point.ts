import { numberCell, type NumberCell } from '../../output/cell';
import { format } from '../../values/format';
import type { Variable } from '../../values/variable';

/** A point between a variable's values, in its format. Rounded to a whole number, 2.5 would read as another cut. */
export function cutPointCell({ print }: Variable, value: number): NumberCell {
  const needsDecimals = print.type === 'F' && print.decimals === 0 && !Number.isInteger(value);
  return numberCell(value, {
    format: format(print.type, print.type === 'F' ? 40 : print.width, needsDecimals ? 2 : print.decimals),
  });
}
