import { analysis } from '../framework/dialog';
import { choice, flags, number, section, subset, variables } from '../framework/fields';
import { command, sub, words } from '../framework/syntax';

const VARIABLE_FACTS = {
  POSITION: 'Position',
  LABEL: 'Label',
  TYPE: 'Type',
  FORMAT: 'Format',
  MEASURE: 'Measurement level',
  ROLE: 'Role',
  VALUELABELS: 'Value labels',
  MISSING: 'Missing values',
  ATTRIBUTES: 'Attributes',
};
const STATISTICS = {
  COUNT: 'Counts',
  PERCENT: 'Percentages',
  MEAN: 'Mean',
  STDDEV: 'Standard deviation',
  QUARTILES: 'Quartiles',
};

export default analysis({
  title: 'Codebook',
  summary: 'Documents variables: their labels, formats and missing values, with counts or statistics.',
  command: 'CODEBOOK',
  fields: {
    variables: variables('Variables', { min: 0, rows: 4, hint: 'Leave it empty to document every variable.' }),
    sets: subset('Multiple response sets', (_, { dictionary }) =>
      dictionary.properties.responseSets.map(({ name }) => name),
    ),
    ...section('Output', {
      facts: flags(
        'About each variable',
        VARIABLE_FACTS,
        Object.keys(VARIABLE_FACTS) as (keyof typeof VARIABLE_FACTS)[],
        { required: true },
      ),
      statistics: flags('Statistics', STATISTICS, ['COUNT', 'PERCENT', 'MEAN', 'STDDEV', 'QUARTILES']),
      fileFacts: flags('About the file', {
        NAME: 'Name',
        LOCATION: 'Location',
        CASECOUNT: 'Number of cases',
        LABEL: 'Label',
        DOCUMENTS: 'Comments',
        WEIGHT: 'Weight',
        ATTRIBUTES: 'Attributes',
      }),
    }),
    ...section('Format', {
      order: choice(
        'Order by',
        { VARLIST: 'Variable list', FILE: 'File order', ALPHA: 'Name', MEASURE: 'Measurement level' },
        { menu: true },
      ),
      direction: choice('Direction', { ASCENDING: 'Ascending', DESCENDING: 'Descending' }),
      categories: number('Most categories listed', 200, { integer: true, min: 1 }),
    }),
  },
  syntax: (state) =>
    command(
      ['CODEBOOK', state.variables, state.sets],
      sub('VARINFO', state.facts),
      sub('FILEINFO', state.fileFacts),
      words('OPTIONS', sub('VARORDER', state.order), sub('SORT', state.direction), sub('MAXCATS', state.categories)),
      sub('STATISTICS', words(state.statistics) || 'NONE'),
    ),
});
