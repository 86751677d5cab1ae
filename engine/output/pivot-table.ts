// A pivot table: cells addressed by one leaf category of each dimension, and an assignment of the dimensions to rows,
// columns and layers. It is plain data, so moving a dimension changes `axes` and nothing else.
import { DEFAULT_FORMAT, type Format } from '../values/format';
import { DEFAULT_FORMAT_SETTINGS, type FormatSettings } from '../values/format-settings';
import type { Cell, Show } from './cell';

export interface LeafCategory {
  readonly label: Cell;
  /** Its coordinate along its dimension. */
  readonly index: number;
}

export interface GroupCategory {
  readonly label: Cell;
  readonly children: readonly Category[];
  /** A group without a heading only holds its children together. */
  readonly hideLabel?: boolean;
}

export type Category = LeafCategory | GroupCategory;

export interface Dimension {
  readonly name: Cell;
  /** Whether the name heads its categories. */
  readonly showName: boolean;
  /** Whether the dimension takes no headings at all. */
  readonly hideLabels: boolean;
  readonly categories: readonly Category[];
  readonly leafCount: number;
}

export type LookName = 'default' | 'compact' | 'apa';

export type Axis = 'rows' | 'columns' | 'layers';

/** The settings in force when a table was made, which decide how its cells read. */
export interface TableDisplay {
  readonly formats: FormatSettings;
  readonly defaultFormat: Format;
  readonly small: number;
  readonly showValues: Show;
  readonly showVariables: Show;
  /** The width in characters of plain text output (SET WIDTH). */
  readonly pageWidth?: number;
}

export const DEFAULT_TABLE_DISPLAY: TableDisplay = {
  formats: DEFAULT_FORMAT_SETTINGS,
  defaultFormat: DEFAULT_FORMAT,
  small: 0.0001,
  showValues: 'label',
  showVariables: 'label',
};

export interface PivotTable {
  readonly kind: 'table';
  readonly title: Cell;
  readonly caption?: Cell;
  readonly corner?: Cell;
  readonly dimensions: readonly Dimension[];
  /** Indexes into `dimensions`, outermost first. */
  readonly axes: Readonly<Record<Axis, readonly number[]>>;
  /** Keyed by `cellKey`. */
  readonly cells: ReadonlyMap<number, Cell>;
  readonly footnotes: readonly string[];
  /** Whether rows and columns without any cell are left out. */
  readonly omitEmpty: boolean;
  /** Whether the names of row dimensions stand in the corner above their headings, or in a column before them. */
  readonly rowNamesInCorner: boolean;
  readonly display: TableDisplay;
  /** The layer on show: a leaf index under each layer dimension's index. Unless given, it is the first with cells. */
  readonly currentLayer?: Readonly<Record<number, number>>;
  /** Whether every layer shows, even where output has only the current one by default. */
  readonly allLayers?: boolean;
  /** Unless given, the table takes the look of the document or of the export. */
  readonly look?: LookName;
  /** Its name in the outline, where that is not its title. */
  readonly label?: string;
}

export function isGroup(category: Category): category is GroupCategory {
  return 'children' in category;
}

/** The key of the cell at one leaf index per dimension, in the order of `dimensions`. */
export function cellKey(dimensions: readonly Dimension[], indexes: ArrayLike<number>): number {
  let key = 0;
  for (let i = 0; i < dimensions.length; i++) key = key * dimensions[i].leafCount + indexes[i];
  return key;
}
