// How the value of a summary is shown.
import { numberCell, textCell, type Cell } from '../../../output/cell';
import { format, type Format } from '../../../values/format';
import { formatFamily, maxWidth } from '../../../values/format-spec';
import { displayValue } from '../../../values/format-value';
import type { Variable } from '../../../values/variable';
import type { Summary, SummaryFormat } from './options';
import type { Address, Section } from './section';
import { CASE_COUNTS, type Quantity } from './summary-functions';
import type { Tabulation } from './tabulation';

const WHOLE = format('F', 40);
const DECIMAL = format('F', 40, 2);
const SPREADS: readonly Quantity[] = ['STDDEV', 'SEMEAN', 'RANGE'];

/** A table has room for any number, so a format never costs it digits. */
function widened(given: Format): Format {
  const isNumber =
    ['F', 'COMMA', 'DOT', 'DOLLAR', 'PCT'].includes(given.type) || formatFamily(given.type) === 'currency';
  return isNumber ? { ...given, width: maxWidth(given.type) } : given;
}

function defaultFormat({ quantity, base, precision }: Summary, { print }: Variable): Format {
  if (base) return format('PCT', 40, 1);
  if ([...CASE_COUNTS, 'RESPONSES', 'ID'].includes(quantity)) return precision === 'SE' ? DECIMAL : WHOLE;
  if (quantity === 'MISSING') return print.type === 'F' ? print : WHOLE;
  const family = formatFamily(print.type);
  if (!['date', 'time', 'date-part'].includes(family)) return print;
  if (quantity === 'VARIANCE' || (quantity === 'SUM' && family !== 'time')) return DECIMAL;
  if (family === 'time' || !(SPREADS.includes(quantity) || precision === 'SE')) return print;
  return family === 'date' ? format('DTIME', 20) : DECIMAL;
}

function dressed(text: string, special: NonNullable<SummaryFormat['special']>): string {
  if (special === 'NEGPAREN') return text.startsWith('-') ? `(${text.slice(1)})` : text;
  return { NEQUAL: `N=${text}`, PAREN: `(${text})`, PCTPAREN: `(${text}%)` }[special];
}

export function cellContent(
  { options, display }: Tabulation,
  section: Section,
  address: Address,
  summary: Summary,
  value: number,
): Cell {
  const { smallCount, empty, missingText } = options;
  const postcompute = address.find(({ formula }) => formula)?.formula?.postcompute;
  const ownFormat = postcompute?.formats.find(
    ({ name, percentile }) => name === summary.name && percentile === summary.percentile,
  )?.shownAs;
  const isCount = ['COUNT', 'RESPONSES'].includes(summary.quantity) && !summary.base && !summary.precision;
  if (smallCount && isCount && value < smallCount && ownFormat?.format.type !== 'PCT')
    return textCell(`<${smallCount}`);
  if (!Number.isFinite(value)) return missingText === undefined ? numberCell(NaN) : textCell(missingText);
  if (value === 0 && typeof empty === 'object' && !postcompute && !section.cell(address).COUNT.unweighted) {
    return textCell(empty.text);
  }
  const {
    format: chosen = defaultFormat(summary, section.design.summaryNest.summarized!.subject.variables[0]),
    special,
  } = ownFormat ?? summary.shownAs ?? {};
  const shown = widened(chosen);
  if (!special) return numberCell(value, { format: shown });
  return {
    type: 'value',
    value,
    format: shown,
    label: dressed(displayValue(value, shown, display.formats), special),
    show: 'label',
  };
}
