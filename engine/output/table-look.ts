// How tables are drawn, for the viewer and every format alike. Lengths are in points.
import type { GridCell, Rule, TableGrid } from './layout';
import type { LookName } from './pivot-table';

export interface Stroke {
  readonly width: number;
  readonly color: string;
}

export interface TableLook {
  readonly name: LookName;
  readonly label: string;
  readonly fontSize: number;
  readonly padding: { readonly x: number; readonly y: number };
  readonly title: 'bold' | 'italic';
  /** What leads a caption. It is set in italics. */
  readonly captionLead?: string;
  /** The shade behind column headings. */
  readonly headingFill?: string;
  readonly horizontal: Readonly<Partial<Record<Rule, Stroke>>>;
  readonly vertical: Readonly<Partial<Record<Rule, Stroke>>>;
}

const STRONG: Stroke = { width: 1, color: '#33404d' };
const MEDIUM: Stroke = { width: 0.5, color: '#8d98a3' };
const FAINT: Stroke = { width: 0.5, color: '#dde2e7' };
const BLACK: Stroke = { width: 0.75, color: '#000000' };

export const TABLE_LOOKS: Readonly<Record<LookName, TableLook>> = {
  default: {
    name: 'default',
    label: 'Default',
    fontSize: 9,
    padding: { x: 6, y: 3 },
    title: 'bold',
    headingFill: '#f1f4f7',
    horizontal: { frame: STRONG, heading: { ...STRONG, width: 0.5 }, spanner: MEDIUM, group: MEDIUM, cell: FAINT },
    vertical: { heading: FAINT, group: FAINT },
  },
  compact: {
    name: 'compact',
    label: 'Compact',
    fontSize: 8,
    padding: { x: 3.5, y: 1 },
    title: 'bold',
    horizontal: { frame: { ...STRONG, width: 0.75 }, heading: MEDIUM, spanner: MEDIUM, group: FAINT },
    vertical: { heading: FAINT, group: FAINT },
  },
  apa: {
    name: 'apa',
    label: 'APA 7',
    fontSize: 10,
    padding: { x: 6, y: 3 },
    title: 'italic',
    captionLead: 'Note. ',
    horizontal: { frame: BLACK, heading: { ...BLACK, width: 0.5 }, spanner: { ...BLACK, width: 0.5 } },
    vertical: {},
  },
};

export const LOOK_NAMES = Object.keys(TABLE_LOOKS) as readonly LookName[];

export const SIDES = ['top', 'left', 'bottom', 'right'] as const;
export type Borders = Readonly<Record<(typeof SIDES)[number], Stroke | undefined>>;

/** The lines around a cell, for formats in which cells have borders. */
export function cellBorders(grid: TableGrid, cell: GridCell, look: TableLook): Borders {
  const { row, column } = cell;
  return {
    top: look.horizontal[grid.ruleAbove(row, column)],
    left: look.vertical[grid.ruleBefore(row, column)],
    bottom: look.horizontal[grid.ruleAbove(row + cell.rowSpan, column)],
    right: look.vertical[grid.ruleBefore(row, column + cell.columnSpan)],
  };
}

/** Whether a cell is above the body. Such cells take the heading shade, and their text sits at the bottom. */
export function isInHead({ region }: GridCell): boolean {
  return region === 'corner' || region === 'column-heading';
}
