// The counts that tests of categories work from.
import type { Categories } from './categories';
import type { TestOptions } from './options';
import type { Address, Section } from './section';
import { replaced } from './summarize';

export const ROUNDING_NOTE = 'Weighted counts were rounded to whole numbers for the tests.';
export const EFFECTIVE_BASE_NOTE = 'The tests use the effective base.';

/** The innermost variable of the rows or the columns, and its place in an address. */
export function innermost(
  { design }: Section,
  axis: 'rows' | 'columns',
): { place: number; categories: Categories } | undefined {
  const place = design.places[axis].at(-1);
  return place === undefined ? undefined : { place, categories: design.variables[place] };
}

export function isTestable(
  section: Section,
  { includeSets }: TestOptions,
  axes: readonly ('rows' | 'columns')[],
): boolean {
  return axes.every((axis) => {
    const variable = innermost(section, axis);
    return variable && (includeSets || !variable.categories.subject.set);
  });
}

/** Frequency weights stand for whole cases, so each category's count is rounded. Adjustment weights are not. */
export class TestCounts {
  wasRounded = false;

  at(section: Section, address: Address): number {
    const exact = section.cell(address).COUNT.adjusted;
    if (section.design.hasEffectiveBase) return exact;
    const { place, categories } = innermost(section, 'rows')!;
    if (address[place].kind !== 'level' && !categories.subject.set) {
      return categories
        .partsOf(address[place])
        .reduce((sum, part) => sum + this.at(section, replaced(address, place, part)), 0);
    }
    const rounded = Math.round(exact);
    if (Math.abs(rounded - exact) > 1e-9 * exact) this.wasRounded = true;
    return rounded;
  }
}
