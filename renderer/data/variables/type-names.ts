// The kinds of type that Variable View names, and the formats of each.
import type { FormatType } from '../../../engine/values/format';

export interface TypeKind {
  readonly name: string;
  /** The first is the one that choosing the kind gives. */
  readonly types: readonly FormatType[];
}

export const TYPE_KINDS: readonly TypeKind[] = [
  { name: 'Numeric', types: ['F'] },
  { name: 'String', types: ['A', 'AHEX'] },
  {
    name: 'Date',
    types: ['DATE', 'SDATE', 'EDATE', 'ADATE', 'DATETIME', 'YMDHMS', 'MOYR', 'QYR', 'WKYR', 'JDATE', 'WKDAY', 'MONTH'],
  },
  { name: 'Time', types: ['TIME', 'MTIME', 'DTIME'] },
  { name: 'Comma', types: ['COMMA'] },
  { name: 'Dot', types: ['DOT'] },
  { name: 'Scientific', types: ['E'] },
  { name: 'Percent', types: ['PCT'] },
  { name: 'Dollar', types: ['DOLLAR'] },
  { name: 'Currency', types: ['CCA', 'CCB', 'CCC', 'CCD', 'CCE'] },
  { name: 'Leading zeros', types: ['N'] },
  { name: 'Other', types: ['Z', 'PIBHEX', 'RBHEX', 'P', 'PK', 'IB', 'PIB', 'RB'] },
];

export function kindOf(type: FormatType): TypeKind {
  return TYPE_KINDS.find(({ types }) => types.includes(type))!;
}
