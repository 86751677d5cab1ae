import { dialog } from '../framework/dialog';
import { choice, newName } from '../framework/fields';
import { command } from '../framework/syntax';

export default dialog({
  title: 'Sort Variables',
  summary: 'Puts the variables in the order of one of their properties. Equal variables keep their order.',
  command: 'SORT VARIABLES',
  fields: {
    property: choice(
      'Sort by',
      {
        NAME: 'Name',
        TYPE: 'Type and width',
        FORMAT: 'Format',
        LABEL: 'Label',
        VALUES: 'Having value labels',
        MISSING: 'Having missing values',
        MEASURE: 'Measurement level',
        ROLE: 'Role',
        COLUMNS: 'Column width',
        ALIGNMENT: 'Alignment',
        ATTRIBUTE: 'A custom attribute',
      },
      { menu: true },
    ),
    attribute: newName('Attribute', { existing: true }),
    order: choice('Order', { A: 'Ascending', D: 'Descending' }),
  },
  when: { attribute: ({ property }) => property === 'ATTRIBUTE' },
  syntax: ({ property, attribute, order }) => command(['SORT VARIABLES BY', property, attribute, `(${order})`]),
});
