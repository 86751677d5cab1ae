import { analysis } from '../framework/dialog';
import { choice, flag, flags, numbers, optionalNumber, section, variables } from '../framework/fields';
import { call, command, parseNumbers, sub, words } from '../framework/syntax';
import { USER_MISSING } from './shared-fields';

export default analysis({
  title: 'Frequencies',
  summary: 'Counts how often each value occurs, with statistics and charts if you like.',
  command: 'FREQUENCIES',
  fields: {
    variables: variables('Variables', { rows: 4 }),
    tables: flag('Frequency tables', true),
    ...section('Statistics', {
      centre: flags('Central tendency', { MEAN: 'Mean', MEDIAN: 'Median', MODE: 'Mode', SUM: 'Sum' }),
      spread: flags('Dispersion', {
        STDDEV: 'Standard deviation',
        VARIANCE: 'Variance',
        MINIMUM: 'Minimum',
        MAXIMUM: 'Maximum',
        RANGE: 'Range',
        SEMEAN: 'S.E. of the mean',
      }),
      shape: flags('Distribution', { SKEWNESS: 'Skewness', KURTOSIS: 'Kurtosis' }),
    }),
    ...section('Percentiles', {
      quartiles: flag('Quartiles'),
      groups: optionalNumber('Cut points for equal groups', { integer: true, min: 2, max: 100 }),
      percentiles: numbers('Percentiles', { min: 0, max: 100, placeholder: 'such as 5 50 95' }),
      algorithm: choice(
        'Position',
        { COMPATIBLE: '(n + 1)p, as in SPSS', ENHANCED: '(n − 1)p + 1, as in R' },
        { menu: true },
      ),
      grouped: flag('Values are midpoints of classes'),
    }),
    ...section('Charts', {
      charts: flags('Charts', { BARCHART: 'Bar chart', PIECHART: 'Pie chart', HISTOGRAM: 'Histogram' }),
      normal: flag('Normal curve on the histogram'),
      missingSlices: flag('Slices for missing values'),
      scale: choice('Chart values', { FREQUENCY: 'Frequencies', PERCENT: 'Percentages' }),
      minimum: optionalNumber('Lowest value charted'),
      maximum: optionalNumber('Highest value charted'),
    }),
    ...section('Format', {
      order: choice(
        'Order by',
        {
          AVALUE: 'Ascending values',
          DVALUE: 'Descending values',
          AFREQ: 'Ascending counts',
          DFREQ: 'Descending counts',
        },
        { menu: true },
      ),
      limit: optionalNumber('Most categories in a table', { integer: true, min: 1 }),
      byVariable: flag('A statistics table for each variable'),
      userMissing: USER_MISSING,
    }),
  },
  when: {
    normal: ({ charts }) => charts.includes('HISTOGRAM'),
    missingSlices: ({ charts }) => charts.includes('PIECHART'),
    scale: ({ charts }) => charts.length > 0,
    minimum: ({ charts }) => charts.some((chart) => chart !== 'BARCHART'),
    maximum: ({ charts }) => charts.some((chart) => chart !== 'BARCHART'),
    limit: ({ tables }) => tables,
  },
  fault: ({ minimum = -Infinity, maximum = Infinity }) =>
    minimum > maximum && 'The lowest value charted is above the highest.',
  syntax(state, data) {
    const { charts, scale } = state;
    const shape = state.shape.flatMap((keyword) => [keyword, `SE${keyword}`]);
    const percentiles = words(state.quartiles && '25 50 75', parseNumbers(state.percentiles));
    const range = [call('MINIMUM', state.minimum), call('MAXIMUM', state.maximum)];
    const numeric = state.variables.filter((name) => !data.lookup(name)?.width);
    return command(
      ['FREQUENCIES', sub('VARIABLES', state.variables)],
      sub('FORMAT', state.order !== 'AVALUE' && state.order, !state.tables && 'NOTABLE', call('LIMIT', state.limit)),
      sub('STATISTICS', words(state.centre, state.spread, shape) || 'NONE'),
      sub('PERCENTILES', percentiles),
      sub('NTILES', state.groups),
      Boolean(percentiles || state.groups) && sub('ALGORITHM', state.algorithm),
      state.grouped && sub('GROUPED', numeric),
      charts.includes('BARCHART') && sub('BARCHART', scale),
      charts.includes('PIECHART') && sub('PIECHART', scale, range, state.missingSlices ? 'MISSING' : 'NOMISSING'),
      charts.includes('HISTOGRAM') && sub('HISTOGRAM', scale, range, state.normal && 'NORMAL'),
      state.userMissing && 'MISSING=INCLUDE',
      state.byVariable && 'ORDER=VARIABLE',
    );
  },
});
