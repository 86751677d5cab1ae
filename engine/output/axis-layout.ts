// The headings along one axis of a pivot table. An axis nests its dimensions, so each combination of their leaves has
// a rank in reading order. The ranks that are shown are its entries: the rows or the columns of the grid. Headings lie
// in levels, outermost first.
import type { Cell } from './cell';
import { isGroup, type Category, type Dimension, type LeafCategory, type PivotTable } from './pivot-table';

/** A heading and the levels of its dimension that it covers. A shallow leaf reaches to the last. */
interface Heading {
  readonly label: Cell;
  readonly level: number;
  readonly levels: number;
}

export interface HeadingSpan extends Heading {
  readonly entry: number;
  readonly entries: number;
}

export interface AxisDimension {
  /** Its index in the table. */
  readonly index: number;
  readonly dimension: Dimension;
  /** In reading order. */
  readonly leaves: readonly LeafCategory[];
  /** The place in `leaves` of each leaf index. */
  readonly positions: Int32Array;
  readonly keyStride: number;
  readonly rankStride: number;
  readonly firstLevel: number;
  /** By level, then by place in `leaves`. */
  readonly headings: readonly (readonly Heading[])[];
}

function depthOf(categories: readonly Category[]): number {
  let depth = 0;
  for (const category of categories) {
    depth = Math.max(depth, isGroup(category) ? depthOf(category.children) + (category.hideLabel ? 0 : 1) : 1);
  }
  return depth;
}

function flatten(dimension: Dimension, withName: boolean): { leaves: LeafCategory[]; headings: Heading[][] } {
  const roots = withName ? [{ label: dimension.name, children: dimension.categories }] : dimension.categories;
  const depth = dimension.hideLabels ? 0 : depthOf(roots);
  const leaves: LeafCategory[] = [];
  const headings = Array.from({ length: depth }, (): Heading[] => []);
  const visit = (categories: readonly Category[], path: readonly Heading[]): void => {
    for (const category of categories) {
      const { label } = category;
      if (isGroup(category)) {
        visit(category.children, category.hideLabel ? path : [...path, { label, level: path.length, levels: 1 }]);
        continue;
      }
      leaves.push(category);
      const own = { label, level: path.length, levels: depth - path.length };
      for (let level = 0; level < depth; level++) headings[level].push(path[level] ?? own);
    }
  };
  visit(roots, []);
  return { leaves, headings };
}

/** What is common to an axis in every layer. */
export class AxisShape {
  readonly dimensions: AxisDimension[] = [];
  readonly levels: number = 0;
  /** The number of ranks. An axis without dimensions has one. */
  readonly extent: number;

  constructor(table: PivotTable, indexes: readonly number[], namesInCorner: boolean) {
    const product = (dimensions: readonly Dimension[]): number => dimensions.reduce((n, d) => n * d.leafCount, 1);
    const own = indexes.map((index) => table.dimensions[index]);
    this.extent = product(own);
    for (const [i, dimension] of own.entries()) {
      const { leaves, headings } = flatten(dimension, dimension.showName && !namesInCorner);
      const positions = new Int32Array(dimension.leafCount);
      leaves.forEach((leaf, position) => (positions[leaf.index] = position));
      const keyStride = product(table.dimensions.slice(indexes[i] + 1));
      const rankStride = product(own.slice(i + 1));
      const firstLevel = this.levels;
      this.dimensions.push({
        index: indexes[i],
        dimension,
        leaves,
        positions,
        keyStride,
        rankStride,
        firstLevel,
        headings,
      });
      this.levels += headings.length;
    }
  }

  rankOfKey(key: number): number {
    let rank = 0;
    for (const { positions, keyStride, rankStride } of this.dimensions) {
      rank += positions[Math.floor(key / keyStride) % positions.length] * rankStride;
    }
    return rank;
  }

  /** This axis's share of the keys of the cells at a rank. */
  keyOfRank(rank: number): number {
    let key = 0;
    for (const dimension of this.dimensions) key += leafAt(dimension, rank).index * dimension.keyStride;
    return key;
  }
}

function positionAt({ leaves, rankStride }: AxisDimension, rank: number): number {
  return Math.floor(rank / rankStride) % leaves.length;
}

export function leafAt(dimension: AxisDimension, rank: number): LeafCategory {
  return dimension.leaves[positionAt(dimension, rank)];
}

/** An axis with the entries that one layer shows. */
export class AxisLayout {
  readonly count: number;
  /** Each entry's share of its cells' keys. */
  readonly keys: Float64Array;
  /** The outermost level at which each entry's headings differ from those of the entry before. */
  readonly breaks: Int32Array;
  private readonly owners: AxisDimension[];
  private readonly runs: { starts: Int32Array; ends: Int32Array }[] = [];

  constructor(
    readonly shape: AxisShape,
    private readonly ranks: Float64Array,
  ) {
    this.count = ranks.length;
    this.keys = ranks.map((rank) => shape.keyOfRank(rank));
    this.owners = shape.dimensions.flatMap((dimension) => dimension.headings.map(() => dimension));
    this.breaks = new Int32Array(this.count);
    for (let entry = 1; entry < this.count; entry++) {
      let level = 0;
      while (level < shape.levels && this.heading(entry, level) === this.heading(entry - 1, level)) level++;
      this.breaks[entry] = level;
    }
  }

  /** The heading that covers an entry at a level. */
  span(entry: number, level: number): HeadingSpan {
    const heading = this.heading(entry, level);
    const { starts, ends } = (this.runs[level] ??= this.findRuns(level));
    return {
      label: heading.label,
      level: this.owners[level].firstLevel + heading.level,
      levels: heading.levels,
      entry: starts[entry],
      entries: ends[entry] - starts[entry],
    };
  }

  private heading(entry: number, level: number): Heading {
    const owner = this.owners[level];
    return owner.headings[level - owner.firstLevel][positionAt(owner, this.ranks[entry])];
  }

  private findRuns(level: number): { starts: Int32Array; ends: Int32Array } {
    const { count, breaks } = this;
    const starts = new Int32Array(count);
    const ends = new Int32Array(count).fill(count);
    for (let i = 1; i < count; i++) starts[i] = breaks[i] <= level ? i : starts[i - 1];
    for (let i = count - 2; i >= 0; i--) ends[i] = breaks[i + 1] <= level ? i + 1 : ends[i + 1];
    return { starts, ends };
  }
}
