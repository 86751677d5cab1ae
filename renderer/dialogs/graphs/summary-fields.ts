// What bar and line charts share: a count or a statistic for each category.
import { choice, number, variable, variables, type StateOf } from '../framework/fields';
import { after, call, sub, type Part } from '../framework/syntax';
import { INTERVAL_CONDITIONS, INTERVAL_KINDS, INTERVAL_SIZES, intervalSize } from './chart-fields';

export const SUMMARY = {
  category: variable('Category axis', { optional: true, categorical: true }),
  measured: variables('Variables to summarise', { type: 'numeric', min: 0, hint: 'Leave it empty to count cases.' }),
  series: variable('Colour by', { optional: true, categorical: true }),
  count: choice(
    'Show',
    {
      COUNT: 'Number of cases',
      PCT: 'Percentage of cases',
      CUFREQ: 'Cumulative number',
      CUPCT: 'Cumulative percentage',
    },
    { menu: true },
  ),
  statistic: choice(
    'Statistic',
    {
      MEAN: 'Mean',
      MEDIAN: 'Median',
      MODE: 'Mode',
      SUM: 'Sum',
      CUSUM: 'Cumulative sum',
      MINIMUM: 'Minimum',
      MAXIMUM: 'Maximum',
      STDDEV: 'Standard deviation',
      VARIANCE: 'Variance',
      N: 'Number of valid cases',
      PTILE: 'Percentile',
      PGT: 'Percentage above',
      PLT: 'Percentage below',
      NGT: 'Number above',
      NLT: 'Number below',
      VALUE: 'Each case’s value',
    },
    { menu: true },
  ),
  percentile: number('Percentile', 50, { above: 0, below: 100, indent: true }),
  limit: number('Value', undefined, { indent: true }),
  interval: choice('Error bars', { NONE: 'None', ...INTERVAL_KINDS }, { menu: true }),
  ...INTERVAL_SIZES,
};

type Summary = StateOf<typeof SUMMARY>;

const isMeasuring = ({ measured }: Summary): boolean => measured.length > 0;

export const SUMMARY_CONDITIONS = {
  count: (state: Summary): boolean => !isMeasuring(state),
  statistic: isMeasuring,
  percentile: ({ statistic }: Summary): boolean => statistic === 'PTILE',
  limit: ({ statistic }: Summary): boolean => /^[PN][GL]T$/.test(statistic),
  interval: (state: Summary): boolean => isMeasuring(state) && state.statistic === 'MEAN',
  ...INTERVAL_CONDITIONS,
};

export function breakdownFault({
  category,
  measured,
  series,
}: Pick<Summary, 'category' | 'measured' | 'series'>): string | false {
  if (!category && (series || measured.length === 0)) return 'Add a variable to “Category axis”.';
  return measured.length > 1 && series !== '' && 'Several variables take the colours, so leave “Colour by” empty.';
}

export function summaryFault(state: Summary): string | false {
  return (
    breakdownFault(state) ||
    (state.statistic === 'VALUE' && state.series !== '' && 'Single cases cannot be coloured by a variable.')
  );
}

export function hasSeries({ category, measured, series }: Summary): boolean {
  return series !== '' || (category !== '' && measured.length > 1);
}

export function summarySubcommands(chart: string, state: Summary): Part {
  const { statistic, interval } = state;
  const parameter = statistic === 'PTILE' ? state.percentile : state.limit;
  const summary = call(call(statistic, parameter) || statistic, state.measured) || state.count;
  return [
    sub(chart, summary, after('BY', state.category), after('BY', state.series)),
    interval !== 'NONE' && sub('INTERVAL', call(interval, intervalSize(state))),
  ];
}
