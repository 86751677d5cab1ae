import { dialog } from '../framework/dialog';
import { command } from '../framework/syntax';
import { freeName, namesFault } from '../preparation/new-names';
import { namesOf, targetColumn, variableRows, type Row } from '../preparation/variable-rows';

const METHODS = {
  SMEAN: 'Mean of all cases',
  MEAN: 'Mean of nearby cases',
  MEDIAN: 'Median of nearby cases',
  LINT: 'Linear interpolation',
  TREND: 'Linear trend',
};

const takesSpan = ({ method }: Row<'method'>): boolean => method === 'MEAN' || method === 'MEDIAN';
const [name, nameOf] = targetColumn<never>(({ variable }, data) => freeName(`${variable}_1`, data), {
  startsLine: true,
});

export default dialog({
  title: 'Replace Missing Values',
  summary: 'Copies variables with estimates in place of their missing values.',
  command: 'RMV',
  formWidth: 480,
  height: 600,
  fields: {
    variables: variableRows('Variables', {
      rules: { type: 'numeric' },
      repeats: true,
      columns: {
        method: { label: 'Method', options: METHODS },
        span: { label: 'Cases on each side', width: 52, initial: '2', proposal: () => 'All', shown: takesSpan },
        name,
      },
      hint: 'Nearby cases, interpolation and the trend go by the order of the cases. The number says how many nearby cases count on each side.',
    }),
  },
  fault({ variables }, data) {
    const unfit = variables.find((row) => takesSpan(row) && !/^\s*([1-9]\d{0,8})?\s*$/.test(row.span));
    if (unfit) return `The number of nearby cases for ${unfit.variable} must be a whole number, or blank for all.`;
    return namesFault(
      variables.map((row) => nameOf(row, data)),
      data,
    );
  },
  syntax: ({ variables }, data) =>
    command(
      'RMV',
      variables.map((row) => {
        const span = takesSpan(row) && row.span.trim() ? `, ${row.span.trim()}` : '';
        return `${nameOf(row, data)}=${row.method}(${row.variable}${span})`;
      }),
    ),
  cases: ({ variables }) => ({ sources: [...new Set(namesOf(variables))] }),
});
