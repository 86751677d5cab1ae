import { format, type Format } from '../values/format';
import { NUMBER_STYLES, numberCell, textCell, type Cell, type NumberKind, type NumberStyle } from './cell';
import {
  cellKey,
  DEFAULT_TABLE_DISPLAY,
  type Axis,
  type Category,
  type Dimension,
  type PivotTable,
} from './pivot-table';

export type Label = string | Cell;

/** A handle on a leaf category, for addressing cells. Its style is how plain numbers under it are shown. */
export interface Leaf {
  readonly dimension: number;
  readonly index: number;
  readonly style?: NumberKind | Format;
}

export interface TableOptions {
  /** The format of 'count' cells: the weight variable's, when there is one. */
  readonly countFormat?: Format;
  readonly omitEmpty?: boolean;
  readonly rowNamesInCorner?: boolean;
  /** Whether CSV output has every layer, not just the current one. */
  readonly allLayers?: boolean;
}

export interface DimensionOptions {
  readonly showName?: boolean;
  readonly hideLabels?: boolean;
}

const toCell = (label: Label): Cell => (typeof label === 'string' ? textCell(label) : label);

/** A dimension, or a group within one, that categories can be added to. */
export class Categories {
  constructor(
    private readonly dimension: number,
    private readonly counter: { leafCount: number },
    private readonly children: Category[],
  ) {}

  add(label: Label, style?: NumberKind | Format): Leaf {
    const index = this.counter.leafCount++;
    this.children.push({ label: toCell(label), index });
    return { dimension: this.dimension, index, style };
  }

  /** Adds a leaf for each entry, `key: label` or `key: [label, style]`, and returns the leaves under the same keys. */
  addAll<Key extends string>(entries: Record<Key, string | readonly [Label, NumberKind | Format]>): Record<Key, Leaf> {
    const leaves = {} as Record<Key, Leaf>;
    for (const key of Object.keys(entries) as Key[]) {
      const entry: string | readonly [Label, NumberKind | Format] = entries[key];
      leaves[key] = typeof entry === 'string' ? this.add(entry) : this.add(...entry);
    }
    return leaves;
  }

  /** Adds leaves labelled 1, 2, 3 and so on. */
  addNumbered(count: number): Leaf[] {
    return Array.from({ length: count }, (_, i) => this.add(`${i + 1}`));
  }

  group(label: Label, { hideLabel = false } = {}): Categories {
    const children: Category[] = [];
    this.children.push({ label: toCell(label), children, hideLabel });
    return new Categories(this.dimension, this.counter, children);
  }
}

/**
 * Builds a pivot table. On each axis the dimension added first is outermost. Categories may be added at any time.
 *
 *     const table = new TableBuilder('Ranks');
 *     const column = table.columns('Statistics').addAll({ n: ['N', 'count'], mean: 'Mean Rank' });
 *     const row = table.rows('Variables').add(variableCell(income));
 *     table.put([row, column.mean], 12.5);
 */
export class TableBuilder {
  caption?: Label;
  corner?: Label;
  private readonly dimensions: Dimension[] = [];
  private readonly axes: Record<Axis, number[]> = { rows: [], columns: [], layers: [] };
  private readonly coordinates: number[] = [];
  private readonly cells: Cell[] = [];
  private readonly footnotes: string[] = [];

  constructor(
    private readonly title: Label,
    private readonly options: TableOptions = {},
  ) {}

  rows(name: Label, options?: DimensionOptions): Categories {
    return this.dimension('rows', name, options);
  }

  columns(name: Label, options?: DimensionOptions): Categories {
    return this.dimension('columns', name, options);
  }

  layers(name: Label, options?: DimensionOptions): Categories {
    return this.dimension('layers', name, options);
  }

  dimension(axis: Axis, name: Label, { showName = false, hideLabels = false }: DimensionOptions = {}): Categories {
    if (this.cells.length) throw new Error('A dimension was added to a table that has cells.');
    const dimension = { name: toCell(name), showName, hideLabels, categories: [] as Category[], leafCount: 0 };
    const index = this.dimensions.push(dimension) - 1;
    this.axes[axis].push(index);
    return new Categories(index, dimension, dimension.categories);
  }

  /** Returns the footnote's index, for `put` and `withFootnote`. Equal texts share one footnote. */
  footnote(text: string): number {
    const known = this.footnotes.indexOf(text);
    return known >= 0 ? known : this.footnotes.push(text) - 1;
  }

  /** Sets the cell at one leaf of each dimension, given in any order. A number takes the first style among them. */
  put(at: readonly Leaf[], content: number | Label, footnote?: string): void {
    const count = this.dimensions.length;
    if (at.length !== count) throw new Error(`A cell was given ${at.length} of ${count} coordinates.`);
    const start = this.cells.length * count;
    for (const leaf of at) this.coordinates[start + leaf.dimension] = leaf.index;
    let cell =
      typeof content === 'number'
        ? numberCell(content, this.style(at.find((leaf) => leaf.style)?.style))
        : toCell(content);
    if (footnote) cell = { ...cell, footnotes: [...(cell.footnotes ?? []), this.footnote(footnote)] };
    this.cells.push(cell);
  }

  /** Sets a statistic. One that could not be computed is missing, with a footnote that gives the reason. */
  putOrExplain(at: readonly Leaf[], value: number, reason: string): void {
    this.put(at, value, Number.isFinite(value) ? undefined : reason);
  }

  /** Sets several statistics in that way, each under the leaf of its own key. */
  putEach<Key extends string>(
    at: readonly Leaf[],
    leaves: Record<NoInfer<Key>, Leaf>,
    values: Record<Key, number>,
    reason: string,
  ): void {
    for (const key of Object.keys(values) as Key[]) this.putOrExplain([...at, leaves[key]], values[key], reason);
  }

  style(style: NumberKind | Format = 'other'): NumberStyle {
    if (style === 'count')
      return { format: { ...(this.options.countFormat ?? format('F', 40)), width: 40 }, class: 'count' };
    return typeof style === 'string' ? NUMBER_STYLES[style] : { format: style };
  }

  build(): PivotTable {
    const { dimensions, coordinates } = this;
    const cells = new Map<number, Cell>();
    this.cells.forEach((cell, i) => {
      cells.set(cellKey(dimensions, coordinates.slice(i * dimensions.length, (i + 1) * dimensions.length)), cell);
    });
    return {
      kind: 'table',
      title: toCell(this.title),
      caption: this.caption === undefined ? undefined : toCell(this.caption),
      corner: this.corner === undefined ? undefined : toCell(this.corner),
      dimensions,
      axes: this.axes,
      cells,
      footnotes: this.footnotes,
      omitEmpty: this.options.omitEmpty ?? true,
      rowNamesInCorner: this.options.rowNamesInCorner ?? true,
      display: DEFAULT_TABLE_DISPLAY,
      allLayers: this.options.allLayers,
    };
  }
}
