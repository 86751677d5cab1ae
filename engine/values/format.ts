// Input and output formats such as F8.2 or DATE11, as plain data.

export type FormatType =
  | 'F'
  | 'COMMA'
  | 'DOT'
  | 'DOLLAR'
  | 'PCT'
  | 'E'
  | 'CCA'
  | 'CCB'
  | 'CCC'
  | 'CCD'
  | 'CCE'
  | 'N'
  | 'Z'
  | 'P'
  | 'PK'
  | 'IB'
  | 'PIB'
  | 'PIBHEX'
  | 'RB'
  | 'RBHEX'
  | 'DATE'
  | 'ADATE'
  | 'EDATE'
  | 'JDATE'
  | 'SDATE'
  | 'QYR'
  | 'MOYR'
  | 'WKYR'
  | 'DATETIME'
  | 'YMDHMS'
  | 'MTIME'
  | 'TIME'
  | 'DTIME'
  | 'WKDAY'
  | 'MONTH'
  | 'A'
  | 'AHEX';

export interface Format {
  readonly type: FormatType;
  readonly width: number;
  readonly decimals: number;
}

export function format(type: FormatType, width: number, decimals = 0): Format {
  return { type, width, decimals };
}

export const DEFAULT_FORMAT = format('F', 8, 2);

export function isStringFormat({ type }: Format): boolean {
  return type === 'A' || type === 'AHEX';
}

/** The width of the variable that a format suits: 0 for a number, else the bytes of a string. */
export function variableWidthOf({ type, width }: Format): number {
  return type === 'A' ? width : type === 'AHEX' ? width / 2 : 0;
}
