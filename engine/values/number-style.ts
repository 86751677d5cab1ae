import type { FormatType } from './format';
import type { Currency, CurrencyType, FormatSettings } from './format-settings';

/** How the basic and custom currency formats dress a number. */
export interface NumberStyle extends Currency {
  /** The mark between groups of three digits, or '' for none. */
  readonly grouping: string;
}

function basicStyles(decimal: '.' | ','): Partial<Record<FormatType, NumberStyle>> {
  const other = decimal === '.' ? ',' : '.';
  const plain = { negativePrefix: '-', prefix: '', suffix: '', negativeSuffix: '', decimal, grouping: '' };
  return {
    F: plain,
    E: plain,
    COMMA: { ...plain, grouping: other },
    DOT: { ...plain, decimal: other, grouping: decimal },
    DOLLAR: { ...plain, prefix: '$', grouping: other },
    PCT: { ...plain, suffix: '%' },
  };
}

const BASIC_STYLES = { '.': basicStyles('.'), ',': basicStyles(',') };

export function numberStyle(type: FormatType, settings: FormatSettings): NumberStyle {
  const basic = BASIC_STYLES[settings.decimal][type];
  if (basic) return basic;
  const currency = settings.currencies[type as CurrencyType];
  return currency ? { ...currency, grouping: currency.decimal === '.' ? ',' : '.' } : BASIC_STYLES['.'].COMMA!;
}
