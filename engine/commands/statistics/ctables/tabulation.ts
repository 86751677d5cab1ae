// A planned table with the categories and the sections of one group of cases.
import type { Axis, TableDisplay } from '../../../output/pivot-table';
import { UserError } from '../../../values/user-error';
import type { Value } from '../../../values/value';
import { Categories, type Slot } from './categories';
import type { CtablesOptions, Subject, Summary } from './options';
import { AXES, type Nest, type TablePlan } from './plan';
import type { CaseReader } from './scan';
import { Section } from './section';
import { summarize } from './summarize';
import { ORDER_STATISTICS, usesValues } from './summary-functions';

export class Tabulation {
  /** By layer nest, then row nest, then column nest. */
  readonly sections: readonly Section[];
  private readonly categories = new Map<string, Categories>();
  private readonly sectionsByNest = new Map<Nest, Section[]>();

  constructor(
    readonly plan: TablePlan,
    readonly options: CtablesOptions,
    readonly display: TableDisplay,
    private readonly reader: CaseReader,
  ) {
    const { layers, rows, columns } = plan.nests;
    this.sections = layers.flatMap((layer) =>
      rows.flatMap((row) => columns.map((column) => this.newSection({ layers: layer, rows: row, columns: column }))),
    );
  }

  /** Takes the places of the nests in their stacks. */
  section(layer: number, row: number, column: number): Section {
    const { rows, columns } = this.plan.nests;
    return this.sections[(layer * rows.length + row) * columns.length + column];
  }

  sectionsOf(nest: Nest): readonly Section[] {
    return this.sectionsByNest.get(nest)!;
  }

  categoriesOf(subject: Subject): Categories {
    let categories = this.categories.get(subject.name);
    if (categories) return categories;
    const { request, nests } = this.plan;
    const isCompared = nests.columns.some(({ categorical }) => categorical.at(-1)?.subject.name === subject.name);
    const countsOverlaps = !!subject.set && isCompared && request.comparisons.some(({ includeSets }) => includeSets);
    const options = request.categories.get(subject.name) ?? {};
    categories = new Categories(subject, options, this.observed(subject), this.display, countsOverlaps);
    this.categories.set(subject.name, categories);
    return categories;
  }

  /** Call once the sections are filled. */
  arrangeCategories(): void {
    for (const categories of this.categories.values()) categories.arrange(this.sortKeyOf(categories));
  }

  /** Variables whose categories are moved share one set of headings, so each takes the values of them all. */
  private observed(subject: Subject): Value[] {
    const { move, nests } = this.plan;
    const moved = move ? nests[move.from].map((nest) => nest.moved!.subject) : [];
    const peers = moved.some(({ name }) => name === subject.name) ? moved : [subject];
    const isAlike = ({ variables, set }: Subject): boolean =>
      set?.type !== 'dichotomy' && !variables[0].width === !subject.variables[0].width;
    const variables = peers.filter(isAlike).flatMap((peer) => peer.variables);
    return variables.flatMap((variable) => this.reader.factor(variable).levels);
  }

  /** The statistic of a category over the whole of the first section that has it. A percentage sorts as its numerator. */
  private sortKeyOf(categories: Categories): (slot: Slot) => number {
    const { key } = categories.options;
    if (typeof key !== 'object') return () => NaN;
    const { summary, variable } = key;
    const candidates = this.sections.filter(({ design }) => design.variables.includes(categories));
    const section =
      candidates.find(
        ({ design, isScale }) => isScale && (variable ? design.measured!.id === variable.id : usesValues(summary)),
      ) ?? (usesValues(summary) ? undefined : candidates[0]);
    if (!section) {
      const needed = variable ? `"${variable.name}" as a scale variable` : 'a scale variable';
      const message = `To sort "${categories.subject.name}" by ${summary.name}, the table must cross or nest it with ${needed}.`;
      throw new UserError(message, summary.location);
    }
    const place = section.design.variables.indexOf(categories);
    return (slot) => summarize(section, section.margin(new Map([[place, slot]])), { ...summary, base: undefined }, NaN);
  }

  private newSection(nests: Record<Axis, Nest>): Section {
    const { request, summaryAxis, move } = this.plan;
    const terms = AXES.flatMap((axis) => nests[axis].categorical);
    const placesOf = (axis: Axis): number[] => {
      const first = AXES.slice(0, AXES.indexOf(axis)).reduce((sum, outer) => sum + nests[outer].categorical.length, 0);
      return nests[axis].categorical.map((_, i) => first + i);
    };
    const places = { layers: placesOf('layers'), rows: placesOf('rows'), columns: placesOf('columns') };
    if (move) places[move.to].push(terms.push(nests[move.from].moved!) - 1);
    const variables = terms.map(({ subject }) => this.categoriesOf(subject));

    const summaryNest = nests[summaryAxis];
    const { summarized, summaries } = summaryNest;
    const { isScale, subject } = summarized!;
    const keys = variables.flatMap(({ options: { key } }) => (isScale && typeof key === 'object' ? [key.summary] : []));
    const wanted = [...summaries.cells, ...summaries.totals, ...keys].filter(usesValues);
    const isOrder = ({ quantity }: Summary): boolean => ORDER_STATISTICS.includes(quantity);
    const ofMoments = wanted.filter((summary) => !isOrder(summary));
    const comparesMeans = isScale && request.comparisons.some(({ type }) => type === 'MEAN');
    const measured = isScale || wanted.length ? subject.variables[0] : undefined;
    const section = new Section({
      ...{ variables, places, summaryNest, measured },
      summarizedPlace: terms.indexOf(summarized!),
      needs: {
        moments: comparesMeans || ofMoments.some(({ weighting }) => weighting !== 'unweighted'),
        unweightedMoments: ofMoments.some(({ weighting }) => weighting === 'unweighted'),
        order: wanted.some(isOrder),
      },
      hasEffectiveBase: this.options.weight !== undefined,
      orderedCases: () => this.reader.orderedCases(measured!),
    });
    for (const axis of AXES) {
      if (!this.sectionsByNest.has(nests[axis])) this.sectionsByNest.set(nests[axis], []);
      this.sectionsByNest.get(nests[axis])!.push(section);
    }
    return section;
  }
}
