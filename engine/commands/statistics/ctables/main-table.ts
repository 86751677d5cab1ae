import { textCell, type Cell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { Axis, PivotTable } from '../../../output/pivot-table';
import { TableBuilder, type Leaf } from '../../../output/table-builder';
import type { Slot } from './categories';
import { cellContent } from './cell-content';
import type { Comparison } from './comparisons';
import { addAxis, AxisHeadings, checkCellCount, slotsOnShow, type Line, type Lines } from './lines';
import type { Summary } from './options';
import { AXES, type Nest } from './plan';
import { remembered } from './scan';
import type { Address, Section } from './section';
import { summarize } from './summarize';
import type { Area } from './summary-functions';
import type { Tabulation } from './tabulation';

/** Summaries of stacked variables share a heading where their labels are the same. */
interface HeadedSummary {
  readonly summary: Summary;
  readonly key: string;
  readonly label: Cell;
}

/** Numbers the areas of each kind in the order that they are met. */
class AreaNumbers {
  private readonly numbers = remembered<Area, Map<string, number>>(() => new Map());
  private readonly sections = new Map<Section, number>();

  of(section: Section, address: Address, area: Area): number {
    if (!this.sections.has(section)) this.sections.set(section, this.sections.size);
    const slots = section.areaOf(address, area).map(({ grouping, index }) => `${grouping.id}.${index}`);
    const key = `${this.sections.get(section)} ${slots.join()}`;
    const numbers = this.numbers(area);
    if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
    return numbers.get(key)!;
  }
}

function withKeywords(text: string, description: string): string {
  const now = new Date();
  const keywords: Record<string, string> = {
    DATE: now.toLocaleDateString(),
    TIME: now.toLocaleTimeString(),
    TABLE: description,
  };
  return text.replace(/\)(DATE|TIME|TABLE)/g, (_, keyword: string) => keywords[keyword]);
}

/** Joins lists of keys, each new key going after the one that it follows in its own list. */
function mergedOrder(lists: readonly (readonly string[])[]): string[] {
  const merged = [...lists[0]];
  for (const list of lists.slice(1)) {
    let at = list.some((key) => merged.includes(key)) ? 0 : merged.length;
    for (const key of list) {
      const known = merged[at] === key ? at : merged.indexOf(key);
      if (known < 0) merged.splice(at++, 0, key);
      else at = known + 1;
    }
  }
  return merged;
}

/** Tells equal texts apart by how many came before. */
function distinctKeys(texts: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return texts.map((text) => `${seen.set(text, (seen.get(text) ?? 0) + 1).get(text)} ${text}`);
}

class MainTable {
  private readonly table: TableBuilder;
  private readonly areaNumbers = new AreaNumbers();
  private readonly places = new Map<Line, Leaf[]>();
  /** The moved categories of each nest on the axis that they come from. */
  private readonly moved = new Map<Nest, { slot: Slot; leaf: Leaf }[]>();
  /** For each line of the summarized axis, where its summaries go, by key. */
  private readonly summaryLeaves = new Map<Line, ReadonlyMap<string, Leaf>>();

  private readonly headed = remembered((summaries: readonly Summary[]): HeadedSummary[] => {
    const labels = summaries.map(({ label }) =>
      label.replace(/[)&]CILEVEL/g, `${this.tabulation.plan.request.confidence}%`),
    );
    return distinctKeys(labels).map((key, i) => ({ summary: summaries[i], key, label: textCell(labels[i]) }));
  });

  constructor(
    private readonly tabulation: Tabulation,
    private readonly lines: Lines,
    private readonly comparisons: readonly Comparison[],
  ) {
    const { request, summaryAxis, move } = tabulation.plan;
    const { titles, description, summaryPosition, showSummaryLabels } = request;
    const table = (this.table = new TableBuilder(withKeywords(titles.TITLE ?? 'Custom Tables', description)));
    const captions = [
      titles.CAPTION && withKeywords(titles.CAPTION, description),
      ...comparisons.map(({ caption }) => caption),
    ];
    table.caption = captions.filter(Boolean).join('\n') || undefined;
    table.corner = titles.CORNER && withKeywords(titles.CORNER, description);

    const nestsSummaries = summaryPosition === summaryAxis && showSummaryLabels && move?.to !== summaryAxis;
    for (const axis of AXES) {
      if (nestsSummaries && axis === summaryAxis) this.addAxisWithSummaries(axis);
      else
        addAxis(table, axis, tabulation, lines[axis], (line) => this.keyHeading(line)).forEach((at, line) =>
          this.places.set(line, at),
        );
    }
    if (move) this.addMovedCategories(move.from, move.to);
    if (!nestsSummaries) this.addSummaryDimension();
  }

  build(): PivotTable {
    const { layers, rows, columns } = this.lines;
    const { move, nests, summaryAxis } = this.tabulation.plan;
    const most = (counts: number[]): number => counts.reduce((a, b) => Math.max(a, b), 1);
    const summaryCount = most(nests[summaryAxis].map(({ summaries }) => summaries.cells.length));
    const movedCount = most([...this.moved.values()].map(({ length }) => length));
    checkCellCount(layers.length * rows.length * columns.length * movedCount * summaryCount);
    for (const layer of layers) {
      for (const row of rows) {
        for (const column of columns) {
          const lines = { layers: layer, rows: row, columns: column };
          const address = [...layer.slots, ...row.slots, ...column.slots];
          const at = AXES.flatMap((axis) => this.places.get(lines[axis]) ?? []);
          if (!move) this.fill(lines, address, at);
          else
            for (const { slot, leaf } of this.moved.get(lines[move.from].nest)!)
              this.fill(lines, [...address, slot], [...at, leaf]);
        }
      }
    }
    return this.table.build();
  }

  private keyHeading(line: Line): Cell[] {
    return this.comparisons.find(({ options }) => !options.apaStyle)?.keys.heading(line) ?? [];
  }

  private allSummariesOf({ summaries }: Nest): HeadedSummary[] {
    const all = [...this.headed(summaries.cells), ...this.headed(summaries.totals)];
    return all.filter(({ key }, i) => all.findIndex((other) => other.key === key) === i);
  }

  private addAxisWithSummaries(axis: Axis): void {
    const headings = new AxisHeadings(this.table, axis, this.tabulation, { hasSummaries: true });
    for (const line of this.lines[axis]) {
      const add = ({ key, label }: HeadedSummary): [string, Leaf] => [
        key,
        headings.add(line, [...this.keyHeading(line), label]),
      ];
      this.summaryLeaves.set(line, new Map(this.allSummariesOf(line.nest).map(add)));
    }
  }

  private addSummaryDimension(): void {
    const { request, nests, summaryAxis } = this.tabulation.plan;
    const dimension = this.table.dimension(request.summaryPosition, 'Statistics', {
      hideLabels: !request.showSummaryLabels,
    });
    const leaves = new Map<string, Leaf>();
    for (const { key, label } of nests[summaryAxis].flatMap((nest) => this.allSummariesOf(nest))) {
      if (!leaves.has(key)) leaves.set(key, dimension.add(label));
    }
    for (const line of this.lines[summaryAxis]) this.summaryLeaves.set(line, leaves);
  }

  /** Stacked variables share a heading only where it reads the same, so no number stands under another's label. */
  private addMovedCategories(from: Axis, to: Axis): void {
    const { tabulation } = this;
    const labels = new Map<string, Cell>();
    const own = tabulation.plan.nests[from].map((nest) => {
      const { shown } = tabulation.categoriesOf(nest.moved!.subject);
      const keys = distinctKeys(shown.map(({ label }) => cellText(label, tabulation.display)));
      keys.forEach((key, i) => labels.set(key, shown[i].label));
      return { nest, shown, keys };
    });
    const dimension = this.table.dimension(to, 'Categories');
    const leaves = new Map(
      mergedOrder(own.map(({ keys }) => keys)).map((key) => [key, dimension.add(labels.get(key)!)]),
    );
    for (const { nest, shown, keys } of own) {
      const onShow = new Set(slotsOnShow(tabulation, from, nest, nest.moved!, []));
      this.moved.set(
        nest,
        shown.map((slot, i) => ({ slot, leaf: leaves.get(keys[i])! })).filter(({ slot }) => onShow.has(slot)),
      );
    }
  }

  /** TOTALS[...] is for the totals of the summarized variable, or with a scale variable for those of any. */
  private summariesAt({ design, isScale }: Section, address: Address): HeadedSummary[] {
    const slots = isScale ? address : [address[design.summarizedPlace]];
    const isTotal = slots.some(({ kind }) => kind === 'total' || kind === 'subtotal');
    return this.headed(design.summaryNest.summaries[isTotal ? 'totals' : 'cells']);
  }

  /** Where every variable excludes its empty categories, so is a cell without cases, unless FORMAT says what it shows. */
  private isOmitted(section: Section, address: Address): boolean {
    if (this.tabulation.options.empty || !address.length || address.some(({ formula }) => formula)) return false;
    return (
      section.design.variables.every(({ options }) => options.excludeEmpty) && !section.cell(address).TOTALN.unweighted
    );
  }

  private fill(lines: Record<Axis, Line>, address: Address, at: readonly Leaf[]): void {
    const { tabulation, table } = this;
    const { summaryAxis, request } = tabulation.plan;
    const section = tabulation.section(lines.layers.stackPlace, lines.rows.stackPlace, lines.columns.stackPlace);
    if (this.isOmitted(section, address)) return;
    const leaves = this.summaryLeaves.get(lines[summaryAxis])!;
    const summaries = this.summariesAt(section, address);
    const comparison = this.comparisons.find((each) => each.outcomeAt(lines));
    const marked = comparison?.markedSummary(summaries.map(({ summary }) => summary));
    for (const { summary, key } of summaries) {
      const value =
        summary.quantity === 'ID'
          ? this.areaNumbers.of(section, address, summary.area!)
          : summarize(section, address, summary, request.confidence / 100);
      const cell = cellContent(tabulation, section, address, summary, value);
      const outcome = summary === marked ? comparison!.outcomeAt(lines) : undefined;
      table.put(
        [...at, leaves.get(key)!],
        outcome?.marks.length ? { ...cell, subscripts: outcome.marks } : cell,
        outcome?.excuse,
      );
    }
  }
}

/** `comparisons` are those whose results are marked in the table itself. */
export function mainTable(tabulation: Tabulation, lines: Lines, comparisons: readonly Comparison[]): PivotTable {
  return new MainTable(tabulation, lines, comparisons).build();
}
