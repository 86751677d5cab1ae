// Numbers as people and spreadsheets spell them: 1,234.5, 1 234,5, −3, $12.50, (12.50), 45 %.
import type { DecimalMark } from '../../syntax/import-settings';

export interface SpelledNumber {
  readonly value: number;
  readonly decimals: number;
  /** The character between thousands, if any. */
  readonly grouping: string;
  /** A currency or percent sign, if any. */
  readonly symbol: string;
  /** Whether the F format can read it. */
  readonly isBare: boolean;
  /** Whether a number would lose part of it: leading zeros, a telephone number's plus, or digits past the 16th. */
  readonly isIdentifier: boolean;
}

const MAX_LENGTH = 400;
const SHORTEST_TELEPHONE_NUMBER = 8;
const CURRENCY = '[$€£¥₹₩₽₺₪]';
const MINUS = '-\u2212\u2013';

function patternFor(decimal: DecimalMark): RegExp {
  const marks = `${decimal === '.' ? ',' : '.'} \u00a0\u202f\u2009'’`;
  const thousands = `[1-9]\\d{0,2}(?<grouping>[${marks}])\\d{3}(?:\\k<grouping>\\d{3})*`;
  const lakhs = decimal === '.' ? '|[1-9]\\d?(?<lakh>,)(?:\\d\\d,)+\\d{3}' : '';
  return new RegExp(
    `^(?<open>\\()?(?<sign>[${MINUS}+])?(?:(?<prefix>${CURRENCY})\\s?(?<innerSign>[${MINUS}])?)?` +
      `(?<whole>${thousands}${lakhs}|\\d*)(?:[${decimal}](?<fraction>\\d*))?(?:[eE](?<exponent>[-+]?\\d{1,3}))?` +
      `(?:\\s?(?<suffix>${CURRENCY}|%))?(?<close>\\))?$`,
  );
}

const PATTERNS = { '.': patternFor('.'), ',': patternFor(',') };

/** Replaces the full-width digits of East Asian keyboards, and moves a minus sign from the end to the front. */
function inUsualForm(text: string): string {
  const narrow = /[\uff01-\uff5e]/.test(text) ? text.normalize('NFKC') : text;
  return /^\d[\d.,]*[.,]\d+-$/.test(narrow) ? `-${narrow.slice(0, -1)}` : narrow;
}

/** Reads trimmed text. Marks between thousands must stand where thousands do, so 1,5 is never fifteen. */
export function readSpelledNumber(text: string, decimal: DecimalMark): SpelledNumber | undefined {
  const parts: Partial<Record<string, string>> | undefined =
    text.length > MAX_LENGTH ? undefined : PATTERNS[decimal].exec(inUsualForm(text))?.groups;
  if (!parts) return undefined;
  const { open, close, sign, innerSign, prefix, suffix, fraction, exponent } = parts;
  const grouping = parts.grouping ?? parts.lakh ?? '';
  const whole = grouping ? parts.whole!.replaceAll(grouping, '') : parts.whole!;
  const symbol = prefix ?? suffix ?? '';
  if ((!whole && !fraction) || (prefix && suffix) || (sign && innerSign) || !open !== !close) return undefined;
  // Accountants put losses in brackets, but (1) is more likely the code of an answer.
  if (open && (sign || innerSign || !(symbol || fraction || grouping))) return undefined;
  const magnitude = Number(`${whole}.${fraction ?? ''}e${exponent ?? 0}`);
  if (magnitude === Infinity) return undefined;
  const isNegative = Boolean(open || innerSign || (sign && sign !== '+'));
  const isWhole = fraction === undefined && exponent === undefined && !symbol;
  const isTelephone = sign === '+' && whole.length >= SHORTEST_TELEPHONE_NUMBER;
  return {
    value: isNegative ? 0 - magnitude : magnitude,
    decimals: Math.max(0, (fraction?.length ?? 0) - Number(exponent ?? 0)),
    grouping,
    symbol,
    isBare: !grouping && !symbol && !open,
    isIdentifier:
      (isWhole && (isTelephone || magnitude > Number.MAX_SAFE_INTEGER)) ||
      (fraction === undefined && !isNegative && /^0\d/.test(whole)),
  };
}
