// Fields that many analyses have.
import { choice, flag, number } from '../framework/fields';

export const USER_MISSING = flag('Count user-missing values as valid');

export const CONFIDENCE = number('Confidence level', 95, { min: 1, max: 99.99, unit: '%' });

/** How cases with missing values are left out: under the command's own keyword for one at a time, or listwise. */
export function exclusion<Keyword extends string>(
  keyword: Keyword,
  label: string,
): ReturnType<typeof choice<Keyword | 'LISTWISE'>> {
  return choice('Exclude cases', { [keyword]: label, LISTWISE: 'Listwise' } as Record<Keyword | 'LISTWISE', string>);
}
