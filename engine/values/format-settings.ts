export type IntegerLayout = 'MSBFIRST' | 'LSBFIRST' | 'VAX';
export type FloatLayout = 'ISL' | 'ISB' | 'IDL' | 'IDB' | 'VF' | 'VD' | 'VG' | 'ZS' | 'ZL';
export type CurrencyType = 'CCA' | 'CCB' | 'CCC' | 'CCD' | 'CCE';

export interface Currency {
  readonly negativePrefix: string;
  readonly prefix: string;
  readonly suffix: string;
  readonly negativeSuffix: string;
  readonly decimal: '.' | ',';
}

/** The settings that change how values are read and written. */
export interface FormatSettings {
  readonly decimal: '.' | ',';
  /** The first year of the century that two-digit years fall in; undefined for 69 years ago. */
  readonly epoch: number | undefined;
  /** Whether 0.5 shows its zero (SET LEADZERO). */
  readonly leadingZero: boolean;
  /** What a blank numeric field reads as (SET BLANKS); undefined for the system-missing value. */
  readonly blanks: number | undefined;
  readonly currencies: Readonly<Partial<Record<CurrencyType, Currency>>>;
  readonly inputIntegers: IntegerLayout;
  readonly outputIntegers: IntegerLayout;
  readonly inputFloats: FloatLayout;
  readonly outputFloats: FloatLayout;
}

export const DEFAULT_FORMAT_SETTINGS: FormatSettings = {
  decimal: '.',
  epoch: undefined,
  leadingZero: false,
  blanks: undefined,
  currencies: {},
  inputIntegers: 'LSBFIRST',
  outputIntegers: 'LSBFIRST',
  inputFloats: 'IDL',
  outputFloats: 'IDL',
};
