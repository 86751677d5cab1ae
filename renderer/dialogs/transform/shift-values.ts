import { dialog } from '../framework/dialog';
import { command } from '../framework/syntax';
import { freeName, namesFault } from '../preparation/new-names';
import { namesOf, targetColumn, variableRows } from '../preparation/variable-rows';

const [name, nameOf] = targetColumn<'direction' | 'distance'>(
  ({ variable, direction, distance }, data) =>
    freeName(`${variable}_${direction.toLowerCase()}${distance.trim()}`, data),
  { startsLine: true },
);

export default dialog({
  title: 'Shift Values',
  summary: 'Makes variables that hold the values of earlier or later cases.',
  command: 'SHIFT VALUES',
  formWidth: 480,
  height: 600,
  fields: {
    variables: variableRows('Variables', {
      repeats: true,
      columns: {
        distance: { label: 'Number of cases', width: 52, initial: '1' },
        direction: { label: 'Direction', options: { LAG: 'Back (lag)', LEAD: 'Ahead (lead)' } },
        name,
      },
      hint: 'The number says how many cases back or ahead. Values do not cross from one Split File group to the next.',
    }),
  },
  fault({ variables }, data) {
    const unfit = variables.find(({ distance }) => !/^\s*\d{1,9}\s*$/.test(distance));
    if (unfit) return `The number of cases for ${unfit.variable} must be a whole number.`;
    return namesFault(
      variables.map((row) => nameOf(row, data)),
      data,
    );
  },
  syntax: ({ variables }, data) =>
    command(
      'SHIFT VALUES',
      variables.map(
        (row) => `VARIABLE=${row.variable} RESULT=${nameOf(row, data)} ${row.direction}=${row.distance.trim()}`,
      ),
    ),
  cases: ({ variables }) => ({ sources: [...new Set(namesOf(variables))] }),
});
