// The lines of an axis, which are its rows, columns or layers before summaries are added, and their headings.
import { textCell, type Cell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { Axis } from '../../../output/pivot-table';
import type { Categories as Headings, Leaf, TableBuilder } from '../../../output/table-builder';
import { UserError } from '../../../values/user-error';
import type { Categories, Slot } from './categories';
import type { Nest, Term } from './plan';
import { remembered } from './scan';
import type { Tabulation } from './tabulation';

const MAX_CELLS = 2_000_000;
const SHOWN_AS = { DEFAULT: undefined, NAME: 'value', LABEL: 'label', BOTH: 'both' } as const;

export interface Line {
  readonly nest: Nest;
  /** The place of the nest in its stack. */
  readonly stackPlace: number;
  /** One for each of the nest's categorical terms. */
  readonly slots: readonly Slot[];
}

export type Lines = Readonly<Record<Axis, readonly Line[]>>;

export function checkCellCount(count: number): void {
  if (count <= MAX_CELLS) return;
  const limit = MAX_CELLS.toLocaleString('en');
  throw new UserError(`The table would have more than ${limit} cells. Use fewer categories, or EMPTY=EXCLUDE.`);
}

/** As in PSPP, EMPTY=EXCLUDE is the default in a nest with a scale variable. */
function excludesEmpty({ options }: Categories, nest: Nest): boolean {
  return options.excludeEmpty ?? Boolean(!options.list && nest.summarized?.isScale);
}

/** The slots of a term that show beneath some outer ones. EMPTY=EXCLUDE drops those that have no cases there. */
export function slotsOnShow(
  tabulation: Tabulation,
  axis: Axis,
  nest: Nest,
  term: Term,
  outer: readonly Slot[],
): readonly Slot[] {
  const categories = tabulation.categoriesOf(term.subject);
  if (!excludesEmpty(categories, nest)) return categories.shown;
  const hasCases = (slot: Slot): boolean =>
    tabulation.sectionsOf(nest).some((section) => {
      const { places, variables } = section.design;
      const own = term === nest.moved ? [variables.length - 1] : places[axis];
      const address = section.margin(new Map([...outer, slot].map((each, i) => [own[i], each])));
      return section.cell(address).COUNT.unweighted > 0;
    });
  return categories.shown.filter((slot) => slot.kind === 'total' || slot.kind === 'computed' || hasCases(slot));
}

export function linesOf(tabulation: Tabulation, axis: Axis): Line[] {
  return tabulation.plan.nests[axis].flatMap((nest, stackPlace) => {
    const whole = nest.categorical
      .map(({ subject }) => tabulation.categoriesOf(subject))
      .filter((each) => !excludesEmpty(each, nest));
    checkCellCount(whole.reduce((product, { shown }) => product * shown.length, 1));
    let paths: Slot[][] = [[]];
    for (const term of nest.categorical) {
      let count = 0;
      paths = paths.flatMap((outer) => {
        const slots = slotsOnShow(tabulation, axis, nest, term, outer);
        checkCellCount((count += slots.length));
        return slots.map((slot) => [...outer, slot]);
      });
    }
    return paths.map((slots) => ({ nest, stackPlace, slots }));
  });
}

/** Splits lines into the runs that differ only in their innermost category. */
export function subtablesOf(lines: readonly Line[]): Line[][] {
  const runs: Line[][] = [];
  lines.forEach((line, i) => {
    const before = lines[i - 1];
    const goesOn = before?.nest === line.nest && line.slots.slice(0, -1).every((slot, k) => slot === before.slots[k]);
    if (goesOn) runs.at(-1)!.push(line);
    else runs.push([line]);
  });
  return runs;
}

/** One dimension of an output table, which gets its headings a line at a time. Lines share the groups that they can. */
export class AxisHeadings {
  private readonly root: Headings;
  private open: { label: Cell; group: Headings }[] = [];
  private nest?: Nest;
  /** A layer shows only its last heading, so with several variables that one has to say everything. */
  private readonly joinsHeadings: boolean;

  private readonly headingOf = remembered(({ subject }: Term): Cell | undefined => {
    const display = this.tabulation.options.headings.get(subject.name) ?? 'DEFAULT';
    if (display === 'NONE') return undefined;
    return { type: 'variable', name: subject.name, label: subject.label, show: SHOWN_AS[display] };
  });

  constructor(
    table: TableBuilder,
    axis: Axis,
    private readonly tabulation: Tabulation,
    { hasSummaries = false } = {},
  ) {
    const nests = tabulation.plan.nests[axis];
    const terms = nests.flatMap((nest) => nest.terms);
    const hideLabels = !hasSummaries && terms.length === 1 && terms[0].isScale && !this.headingOf(terms[0]);
    const name = { rows: 'Rows', columns: 'Columns', layers: 'Layers' }[axis];
    const only = axis === 'layers' && terms.length === 1 && !terms[0].isScale ? this.headingOf(terms[0]) : undefined;
    this.root = table.dimension(axis, only ?? name, { hideLabels });
    this.joinsHeadings = axis === 'layers' && terms.length + Number(hasSummaries) > 1;
  }

  /** Adds a line, with further headings beneath its own. One that lacks its last slot ends at that variable. */
  add({ nest, slots }: Line, beneath: readonly Cell[] = []): Leaf {
    const own = nest.terms.flatMap((term) => [this.headingOf(term), slots[nest.categorical.indexOf(term)]?.label]);
    const path = [...own.filter((label) => label !== undefined), ...beneath];
    if (!path.length) path.push(textCell(nest.terms.at(-1)!.subject.name));
    if (this.joinsHeadings)
      return this.root.add(path.map((label) => cellText(label, this.tabulation.display)).join(' > '));
    if (nest !== this.nest) this.open = [];
    this.nest = nest;
    const leaf = path.pop()!;
    path.forEach((label, depth) => {
      if (this.open[depth]?.label === label) return;
      this.open.length = depth;
      this.open.push({ label, group: (this.open.at(-1)?.group ?? this.root).group(label) });
    });
    this.open.length = path.length;
    return (this.open.at(-1)?.group ?? this.root).add(leaf);
  }
}

/** Adds an axis to a table, unless it has no variables, and returns where each line lies. */
export function addAxis(
  table: TableBuilder,
  axis: Axis,
  tabulation: Tabulation,
  lines: readonly Line[],
  beneath: (line: Line) => readonly Cell[] = () => [],
): Map<Line, Leaf[]> {
  const headings = tabulation.plan.request.axes[axis] && new AxisHeadings(table, axis, tabulation);
  return new Map(lines.map((line) => [line, headings ? [headings.add(line, beneath(line))] : []]));
}
