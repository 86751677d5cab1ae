// The statistics that MEANS and SUMMARIZE show for each group.
import { numberCell, valueCell, type Cell } from '../../../output/cell';
import type { Leaf, TableBuilder } from '../../../output/table-builder';
import type { Cursor } from '../../../syntax/cursor';
import { format, type Format } from '../../../values/format';
import type { Variable } from '../../../values/variable';
import { MOMENT_STATISTICS, whyUndefined } from '../describe/moment-statistics';
import type { Summary } from '../describe/summary';

interface CellStatistic {
  readonly label: string;
  /** `whole` summarises all the groups together. */
  readonly of: (summary: Summary, whole: Summary) => number;
  /** An observed value, an average of values, or a number of another kind. */
  readonly scale: 'value' | 'average' | 'other' | 'integer' | 'percent';
  readonly needsCases?: boolean;
  /** Why it is missing although there are cases. */
  readonly condition?: string;
}

function fromMoments(keyword: keyof typeof MOMENT_STATISTICS, scale: CellStatistic['scale']): CellStatistic {
  const { label, of } = MOMENT_STATISTICS[keyword];
  return { label, scale, of: ({ moments }) => of(moments) };
}

/** Those that ALL stands for, in its order. */
const BASIC_STATISTICS = {
  MEAN: fromMoments('MEAN', 'average'),
  COUNT: { label: 'N', scale: 'integer', of: ({ moments }) => moments.weight },
  STDDEV: { ...fromMoments('STDDEV', 'average'), label: 'Std. Deviation' },
  SEMEAN: fromMoments('SEMEAN', 'average'),
  SUM: fromMoments('SUM', 'value'),
  MINIMUM: fromMoments('MINIMUM', 'value'),
  MAXIMUM: fromMoments('MAXIMUM', 'value'),
  RANGE: fromMoments('RANGE', 'value'),
  VARIANCE: fromMoments('VARIANCE', 'other'),
  KURTOSIS: fromMoments('KURTOSIS', 'other'),
  SEKURTOSIS: fromMoments('SEKURTOSIS', 'other'),
  SKEWNESS: fromMoments('SKEWNESS', 'other'),
  SESKEWNESS: fromMoments('SESKEWNESS', 'other'),
  FIRST: { label: 'First', scale: 'value', needsCases: true, of: (summary) => summary.first },
  LAST: { label: 'Last', scale: 'value', needsCases: true, of: (summary) => summary.last },
  HARMONIC: {
    label: 'Harmonic Mean',
    scale: 'average',
    needsCases: true,
    condition: 'The harmonic mean needs values that are all positive or all negative.',
    of: (summary) =>
      summary.moments.minimum > 0 || summary.moments.maximum < 0 ? 1 / summary.meanOf((value) => 1 / value) : NaN,
  },
  GEOMETRIC: {
    label: 'Geom. Mean',
    scale: 'average',
    needsCases: true,
    condition: 'The geometric mean needs values that are not negative.',
    of: (summary) => Math.exp(summary.meanOf(Math.log)),
  },
} satisfies Record<string, CellStatistic>;

const SPSS_STATISTICS = {
  MEDIAN: { label: 'Median', scale: 'average', needsCases: true, of: ({ distribution }) => distribution.median },
  GMEDIAN: {
    label: 'Grouped Median',
    scale: 'average',
    needsCases: true,
    of: ({ distribution }) => distribution.groupedPercentile(0.5),
  },
  SPCT: {
    label: '% of Total Sum',
    scale: 'percent',
    condition: 'The total sum is zero.',
    of: ({ moments }, whole) => (100 * moments.sum) / whole.moments.sum,
  },
  NPCT: {
    label: '% of Total N',
    scale: 'percent',
    of: ({ moments }, whole) => (100 * moments.weight) / whole.moments.weight,
  },
} satisfies Record<string, CellStatistic>;

export type CellKeyword = keyof typeof BASIC_STATISTICS | keyof typeof SPSS_STATISTICS;

export const CELL_STATISTICS: Record<CellKeyword, CellStatistic> = { ...BASIC_STATISTICS, ...SPSS_STATISTICS };
export const CELL_KEYWORDS = [...(Object.keys(CELL_STATISTICS) as CellKeyword[]), 'DEFAULT', 'ALL', 'NONE'] as const;
export const DEFAULT_CELLS: readonly CellKeyword[] = ['MEAN', 'COUNT', 'STDDEV'];

export function isSpssStatistic(keyword: CellKeyword): boolean {
  return keyword in SPSS_STATISTICS;
}

/** In the order given. */
export function parseCells(cursor: Cursor): readonly CellKeyword[] {
  const keywords = cursor.keywords(CELL_KEYWORDS);
  if (!keywords.length) return DEFAULT_CELLS;
  const expanded = keywords.slice(keywords.lastIndexOf('NONE') + 1).flatMap((keyword) => {
    if (keyword === 'ALL') return Object.keys(BASIC_STATISTICS) as CellKeyword[];
    return keyword === 'DEFAULT' ? DEFAULT_CELLS : keyword === 'NONE' ? [] : [keyword];
  });
  return [...new Set(expanded)];
}

/** A variable's format with room for sums, and for plain numbers some more decimals. */
function widened(print: Format, extraDecimals: number): Format {
  if (!['F', 'COMMA', 'DOT', 'DOLLAR', 'PCT'].includes(print.type)) return print;
  return format(
    print.type,
    extraDecimals ? 40 : Math.max(8, print.width),
    Math.min(16, print.decimals + extraDecimals),
  );
}

export interface CellSubject {
  readonly variable: Variable;
  readonly summary: Summary;
  readonly whole: Summary;
  /** How many more decimals an average has than the variable. */
  readonly extraDecimals: number;
  /** For a string variable, the values that the summary's numbers stand for. */
  readonly levels?: readonly (string | number)[];
}

function stringCell(keyword: CellKeyword, value: number, { variable, levels }: CellSubject): Cell | undefined {
  const isLevel = ['MINIMUM', 'MAXIMUM', 'FIRST', 'LAST'].includes(keyword) && !Number.isNaN(value);
  return isLevel ? valueCell(variable, levels![value]) : undefined;
}

export function putCellStatistic(
  table: TableBuilder,
  at: readonly Leaf[],
  keyword: CellKeyword,
  subject: CellSubject,
): void {
  const { of, scale, condition } = CELL_STATISTICS[keyword];
  const { variable, summary, whole, extraDecimals } = subject;
  const value = of(summary, whole);
  if (subject.levels && keyword !== 'COUNT' && keyword !== 'NPCT') {
    const cell = stringCell(keyword, value, subject);
    return cell && table.put(at, cell);
  }
  const style =
    scale === 'value' || scale === 'average' ? widened(variable.print, scale === 'average' ? extraDecimals : 0) : scale;
  const reason = (summary.moments.weight && condition) || whyUndefined(summary.moments);
  table.put(at, numberCell(value, table.style(style)), Number.isFinite(value) ? undefined : reason);
}
