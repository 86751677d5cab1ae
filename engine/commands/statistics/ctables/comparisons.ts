// COMPARETEST: in each row of each subtable, every column against every other.
import {
  adjustSignificances,
  meansSignificance,
  pooledVariance,
  proportionsSignificance,
  type MeanSample,
  type ProportionSample,
} from '../../../numerics/contingency/column-tests';
import { letterGroups } from '../../../numerics/letter-groups';
import { effectiveSize } from '../../../numerics/survey-precision';
import { textCell, type Cell } from '../../../output/cell';
import type { Axis } from '../../../output/pivot-table';
import { UserError } from '../../../values/user-error';
import type { Slot } from './categories';
import { subtablesOf, type Line, type Lines } from './lines';
import type { ComparisonOptions, Summary } from './options';
import { remembered } from './scan';
import type { Address, Section } from './section';
import { replaced } from './summarize';
import type { Tabulation } from './tabulation';
import { EFFECTIVE_BASE_NOTE, innermost, isTestable, ROUNDING_NOTE, TestCounts } from './test-counts';

const MAX_COMPARED_COLUMNS = 200;
const LEAST_CASES = 2 - 1e-9;
const TOO_FEW = 'This column is not compared, because it has fewer than two cases.';
const ALL_OR_NONE = 'This column is not compared in this row, because its proportion is zero or one.';
const ADJUSTED_BY = { BONFERRONI: 'the Bonferroni correction', BH: 'the Benjamini-Hochberg method' };

export interface Outcome {
  /** The keys of the columns that are significantly lower, or in APA style the letters of this column's groups. */
  readonly marks: string[];
  /** Adjusted, for each key. */
  readonly significances: number[];
  /** Why the column was left out. */
  readonly excuse?: string;
}

/** The columns of one row, ready to be compared. */
interface Contest {
  readonly estimates: readonly number[];
  readonly excuses: readonly (string | undefined)[];
  significance(first: number, second: number): number;
}

function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

function comparedColumns(
  tabulation: Tabulation,
  subtable: readonly Line[],
  { useSubtotals, includeSets }: ComparisonOptions,
): Line[] {
  const subject = subtable[0].nest.categorical.at(-1)?.subject;
  if (!subject || (subject.set && !includeSets)) return [];
  const tested = new Set(tabulation.categoriesOf(subject).tested(useSubtotals));
  const columns = subtable.filter(({ slots }) => tested.has(slots.at(-1)!) && !slots.some(({ formula }) => formula));
  if (columns.length <= MAX_COMPARED_COLUMNS) return columns;
  throw new UserError(
    `"${subject.name}" has ${columns.length} columns, and at most ${MAX_COMPARED_COLUMNS} can be compared.`,
  );
}

/** The letters of the columns, which start again in each subtable. */
export class ColumnKeys {
  private readonly keys = new Map<Line, string>();
  private readonly headings = new Map<Line, Cell[]>();

  constructor(tabulation: Tabulation, columns: readonly Line[]) {
    for (const subtable of subtablesOf(columns)) {
      const compared = new Set(
        tabulation.plan.request.comparisons.flatMap((test) => comparedColumns(tabulation, subtable, test)),
      );
      subtable.filter((line) => compared.has(line)).forEach((line, i) => this.keys.set(line, letters(i)));
    }
    for (const line of columns) this.headings.set(line, [textCell(this.keys.has(line) ? `(${this.of(line)})` : '')]);
  }

  of(column: Line): string {
    return this.keys.get(column)!;
  }

  /** Nothing for a row or a layer. */
  heading(line: Line): Cell[] {
    return this.headings.get(line) ?? [];
  }
}

export class Comparison {
  /** By layer, row and column. */
  private readonly outcomes = remembered<Line, (row: Line) => Map<Line, Outcome>>(() => remembered(() => new Map()));
  private readonly counts = new TestCounts();
  /** Whether any part of the table has the variables that the test needs. */
  readonly applies: boolean;

  constructor(
    private readonly tabulation: Tabulation,
    lines: Lines,
    readonly options: ComparisonOptions,
    readonly keys: ColumnKeys,
  ) {
    const fits = (section: Section): boolean =>
      options.type === 'MEAN'
        ? section.isScale && isTestable(section, options, ['columns'])
        : !section.isScale && isTestable(section, options, ['rows', 'columns']);
    this.applies = tabulation.sections.some(fits);
    for (const subtable of subtablesOf(lines.columns)) {
      const columns = comparedColumns(tabulation, subtable, options);
      for (const layer of columns.length ? lines.layers : []) {
        for (const row of lines.rows) {
          const section = tabulation.section(layer.stackPlace, row.stackPlace, columns[0].stackPlace);
          const outer = [...layer.slots, ...row.slots];
          if (!fits(section) || outer.some(({ formula }) => formula)) continue;
          if (options.type === 'PROP' && row.slots.at(-1)!.kind === 'total') continue;
          const addresses = columns.map(({ slots }) => [...outer, ...slots]);
          const contest =
            options.type === 'PROP' ? this.proportions(section, addresses) : this.means(section, addresses);
          this.judge(contest, columns).forEach((outcome, i) => this.outcomes(layer)(row).set(columns[i], outcome));
        }
      }
    }
  }

  get caption(): string {
    const { type, apaStyle, alphas, adjustment } = this.options;
    const [what, test] = type === 'PROP' ? ['proportion', 'z tests'] : ['mean', 't tests with equal variances'];
    const level =
      alphas.length > 1 ? `${alphas[0]} level for capitals and ${alphas[1]} for small letters` : `${alphas[0]} level`;
    return [
      apaStyle
        ? `In each row of a subtable, ${what}s that share no subscript differ at the ${level} (two-sided ${test}).`
        : `A letter names a column of the same subtable whose ${what} is lower at the ${level} (two-sided ${test}).`,
      adjustment !== 'NONE' && `The pairs in each row are adjusted by ${ADJUSTED_BY[adjustment]}.`,
      this.counts.wasRounded && ROUNDING_NOTE,
      this.tabulation.options.weight && EFFECTIVE_BASE_NOTE,
    ]
      .filter(Boolean)
      .join(' ');
  }

  outcomeAt({ layers, rows, columns }: Record<Axis, Line>): Outcome | undefined {
    return this.outcomes(layers)(rows).get(columns);
  }

  /** Of a cell's summaries, the one that is nearest to what was tested. */
  markedSummary(summaries: readonly Summary[]): Summary {
    const plain = summaries.filter(({ precision, weighting }) => !precision && weighting !== 'unweighted');
    const wanted =
      this.options.type === 'MEAN'
        ? plain.find(({ quantity }) => quantity === 'MEAN')
        : (plain.find(({ area, base }) => base && area === 'COL') ?? plain.find(({ base }) => !base));
    return wanted ?? summaries[0];
  }

  /** Only the columns of a multiple response set have cases in common. */
  private overlapOf(section: Section, first: Address, second: Address): Address | undefined {
    const { place, categories } = innermost(section, 'columns')!;
    const both: Slot | undefined = categories.subject.set && categories.overlap(first[place], second[place]);
    return both && replaced(first, place, both);
  }

  private proportions(section: Section, addresses: readonly Address[]): Contest {
    const sampleAt = (address: Address): ProportionSample => {
      const column = section.areaOf(address, 'COL');
      const weight = this.counts.at(section, column);
      const squares = section.design.hasEffectiveBase ? section.cell(column).COUNT.squares : weight;
      return { count: this.counts.at(section, address), weight, squares };
    };
    const samples = addresses.map(sampleAt);
    return {
      estimates: samples.map(({ count, weight }) => count / weight),
      excuses: samples.map(({ count, weight, squares }) => {
        if (!(effectiveSize(weight, squares) >= LEAST_CASES)) return TOO_FEW;
        return count <= 0 || count >= weight * (1 - 1e-12) ? ALL_OR_NONE : undefined;
      }),
      significance: (first, second) => {
        const both = this.overlapOf(section, addresses[first], addresses[second]);
        return proportionsSignificance(samples[first], samples[second], both && sampleAt(both));
      },
    };
  }

  private means(section: Section, addresses: readonly Address[]): Contest {
    const sampleAt = (address: Address): MeanSample => {
      const { moments, VALIDN } = section.cell(address);
      const { mean, sumOfSquares } = moments;
      return { mean, sumOfSquares, weight: VALIDN.adjusted, squares: section.squaresOf(VALIDN) };
    };
    const samples = addresses.map(sampleAt);
    const excuses = samples.map(({ weight, squares }) =>
      effectiveSize(weight, squares) >= LEAST_CASES ? undefined : TOO_FEW,
    );
    const ofAll = this.options.poolAllColumns ? pooledVariance(samples.filter((_, i) => !excuses[i])) : undefined;
    return {
      estimates: samples.map(({ mean }) => mean),
      excuses,
      significance: (first, second) => {
        const both = this.overlapOf(section, addresses[first], addresses[second]);
        return meansSignificance(samples[first], samples[second], both ? { both: sampleAt(both) } : { pooled: ofAll });
      },
    };
  }

  private judge({ estimates, excuses, significance }: Contest, columns: readonly Line[]): Outcome[] {
    const { alphas, adjustment, apaStyle } = this.options;
    const outcomes = excuses.map((excuse): Outcome => ({ marks: [], significances: [], excuse }));
    const usable = columns.flatMap((_, i) => (excuses[i] ? [] : [i]));
    const pairs = usable.flatMap((first, i) => usable.slice(i + 1).map((second) => [first, second]));
    const adjusted = adjustSignificances(
      pairs.map(([first, second]) => significance(first, second)),
      adjustment,
    );
    const differing = pairs.map((pair, i) => ({ pair, p: adjusted[i] })).filter(({ p }) => p < alphas.at(-1)!);
    if (apaStyle) {
      const differs = new Set(differing.map(({ pair }) => pair.join()));
      const groups = letterGroups(usable.length, (a, b) => differs.has(`${usable[a]},${usable[b]}`));
      groups.forEach((group, i) =>
        group.forEach((member) => outcomes[usable[member]].marks.push(letters(i).toLowerCase())),
      );
      return outcomes;
    }
    for (const { pair, p } of differing) {
      const [higher, lower] = estimates[pair[0]] > estimates[pair[1]] ? pair : [pair[1], pair[0]];
      const key = this.keys.of(columns[lower]);
      outcomes[higher].marks.push(p < alphas[0] ? key : key.toLowerCase());
      outcomes[higher].significances.push(p);
    }
    return outcomes;
  }
}
