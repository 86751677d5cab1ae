// The tables of LOGISTIC REGRESSION that describe its cases.
import { valueCell, variableCell } from '../../../output/cell';
import type { Chart } from '../../../output/chart';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { valueText, variableText } from '../describe/labels';
import { ModelTable, plainNumber } from '../models/model-table';
import { MAX_LISTED_CASES, PLOT_BINS, predictedGroup } from './assess';
import type { LogisticResult, ShownStep } from './compute';
import { MEASURES, type LogisticOptions } from './options';

type TableMaker = (result: LogisticResult, options: LogisticOptions, context: ProcedureContext) => PivotTable;

export const encodingTable: TableMaker = ({ design }, { dependent, form }, context) => {
  const table = new ModelTable(context, 'Dependent Variable Encoding', form);
  const column = table.columns('Mapping').add('Internal Value', form === 'spss' ? 'integer' : undefined);
  const rows = table.rows('Original Value', { showName: true });
  design.outcome.factor.levels.forEach((level, i) => table.put([rows.add(valueCell(dependent, level)), column], i));
  return table.build();
};

export const casesTable: TableMaker = ({ counts: { included, unselected, total } }, { form, selector }, context) => {
  const table = new ModelTable(context, 'Case Processing Summary', form);
  const columns = table.columns('Statistics').addAll({ count: ['N', 'integer'], percent: ['Percent', 'percent'] });
  const rows = table.rows('Unweighted Cases', { showName: true });
  const put = (row: Leaf, count: number): void =>
    table.putAll([row], columns, { count, percent: (100 * count) / total });
  const selected = form === 'spss' ? rows.group('Selected Cases') : rows;
  put(selected.add('Included in Analysis'), included);
  put(selected.add('Missing Cases'), total - unselected - included);
  put(selected.add('Total'), total - unselected);
  if (form === 'spss') {
    put(rows.add('Unselected Cases'), unselected);
    put(rows.add('Total'), total);
  }
  if (selector) table.caption = `Selected cases are those for which ${selector.text}`;
  return table.build();
};

export const codingsTable: TableMaker = ({ design }, { form }, context) => {
  const table = new ModelTable(context, `Categorical Variables${form === 'pspp' ? "'" : ''} Codings`, form);
  const heads = table.columns('Codings');
  const frequency = heads.add('Frequency', 'count');
  const parameters = heads.group('Parameter coding');
  const columns: Leaf[] = [];
  const rows = table.rows('Categories');
  for (const { factor, frequencies, coding } of design.factors) {
    const group = rows.group(variableCell(factor.variable));
    factor.levels.forEach((level, i) => {
      const row = group.add(valueCell(factor.variable, level));
      table.putNumber([row, frequency], frequencies[i]);
      coding
        .row(i)
        .forEach((code, j) =>
          table.putNumber(
            [row, (columns[j] ??= parameters.add(`(${j + 1})`, form === 'pspp' ? 'integer' : undefined))],
            code,
          ),
        );
    });
  }
  return table.build();
};

export const casewiseTable: TableMaker = ({ design, listed }, options, context) => {
  const { dependent, id, selector, casewise } = options;
  const { levels } = design.outcome.factor;
  const table = new ModelTable(context, 'Casewise List');
  table.whyMissing = 'Not defined for a case that is unselected or fitted perfectly.';
  if (casewise!.cutoff) table.caption = `Cases with studentized residuals beyond ${plainNumber(casewise!.cutoff)}`;
  const heads = table.columns('Statistics');
  const [idColumn, status] = [heads.add(id ? variableCell(id) : 'ID'), heads.add('Selected Status')];
  const observed = heads.group('Observed').add(variableCell(dependent));
  const [predicted, group] = [heads.add('Predicted'), heads.add('Predicted Group')];
  const temporary = heads.group('Temporary Variable');
  const columns = casewise!.measures.map((name) => temporary.add(MEASURES[name][2]));
  const rows = table.rows('Case', { showName: true });
  for (const found of listed.slice(0, MAX_LISTED_CASES)) {
    const row = rows.add(`${found.row + 1}`);
    const guess = predictedGroup(found.probability, options);
    if (id) table.put([row, idColumn], valueCell(id, found.id!));
    if (selector) table.put([row, status], found.isSelected ? 'Selected' : 'Unselected');
    table.put(
      [row, observed],
      valueCell(dependent, levels[found.outcome]),
      guess === found.outcome ? undefined : 'Misclassified.',
    );
    table.putNumber([row, predicted], found.probability);
    table.put([row, group], valueCell(dependent, levels[guess]));
    found.values.forEach((value, i) => table.putNumber([row, columns[i]], value));
  }
  if (listed.length > MAX_LISTED_CASES)
    context.warn(`Only the first ${MAX_LISTED_CASES} cases are listed. Use /SAVE for all of them.`);
  return table.build();
};

export function classificationPlot(
  { histogram, number }: ShownStep,
  title: string,
  { design }: LogisticResult,
  { dependent, cut }: LogisticOptions,
  context: ProcedureContext,
): Chart {
  const names = design.outcome.factor.levels.map((level) => valueText(dependent, level, context));
  return {
    kind: 'chart',
    type: 'bar',
    title: 'Observed Groups and Predicted Probabilities',
    subtitle: `${title}, step ${number}`,
    footnote: `Each bar covers ${1 / PLOT_BINS} of probability, from its label upwards. The cut value is ${plainNumber(cut)}.`,
    x: { label: `Predicted probability of ${variableText(dependent, context)} = ${names[1]}` },
    y: { label: 'Frequency' },
    legendTitle: 'Observed',
    categories: Array.from({ length: PLOT_BINS }, (_, bin) => (bin / PLOT_BINS).toFixed(2).slice(1)),
    series: names.map((name, group) => ({
      name,
      values: [...histogram.subarray(group * PLOT_BINS, (group + 1) * PLOT_BINS)],
    })),
    stacked: true,
  };
}
