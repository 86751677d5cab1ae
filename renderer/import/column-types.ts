// The types that a column can be given, in users' words, and the formats that read them.
import type { ImportColumn } from '../../engine/syntax/import-settings';
import type { Format, FormatType } from '../../engine/values/format';
import { formatFamily } from '../../engine/values/format-spec';

const format = (type: FormatType, width: number, decimals = 0): Format => ({ type, width, decimals });

export const COLUMN_TYPES = {
  // COMMA also reads currency signs and marks between thousands.
  Number: { format: format('COMMA', 10, 2), display: format('F', 10, 2) },
  Text: { format: format('A', 0) },
  'Date, day first': { format: format('EDATE', 10) },
  'Date, month first': { format: format('ADATE', 10) },
  'Date, year first': { format: format('SDATE', 10) },
  'Date and time': { format: format('YMDHMS', 19) },
  Time: { format: format('TIME', 8) },
} satisfies Record<string, Pick<ImportColumn, 'format' | 'display'>>;

export type ColumnType = keyof typeof COLUMN_TYPES;

export function columnTypeOf({ type }: Format): ColumnType {
  if (type === 'A') return 'Text';
  if (type === 'ADATE') return 'Date, month first';
  if (type === 'SDATE') return 'Date, year first';
  if (type === 'DATETIME' || type === 'YMDHMS') return 'Date and time';
  const family = formatFamily(type);
  return family === 'date' ? 'Date, day first' : family === 'time' ? 'Time' : 'Number';
}
