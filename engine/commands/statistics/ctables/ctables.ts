// CTABLES. Unlike other procedures it takes no notice of a layered split, whose variables belong in the table itself.
import type { PivotTable } from '../../../output/pivot-table';
import type { Cases } from '../../../runtime/cases/cases';
import { splitCases, splitValuesTable } from '../../../runtime/cases/split';
import { command } from '../../../runtime/command';
import type { Session } from '../../../runtime/session';
import { tableDisplayOf } from '../../../runtime/settings';
import { ColumnKeys, Comparison } from './comparisons';
import { checkCellCount, linesOf } from './lines';
import { mainTable } from './main-table';
import { SUBCOMMANDS, type CtablesOptions } from './options';
import { parseCtables } from './parse';
import { planTable, type TablePlan } from './plan';
import { CaseReader } from './scan';
import { SUMMARY_FUNCTIONS } from './summary-functions';
import { Tabulation } from './tabulation';
import { comparisonTable, independenceTable } from './test-tables';

const NEEDS_CATEGORIES = 'categorical variables in both the rows and the columns';
const NEEDS = { PROP: NEEDS_CATEGORIES, MEAN: 'a scale variable, and a categorical one in the columns' };

function present(tabulation: Tabulation, warn: (text: string) => void): PivotTable[] {
  const { request, move } = tabulation.plan;
  tabulation.arrangeCategories();
  const [layers, rows, columns] = (['layers', 'rows', 'columns'] as const).map((axis) => linesOf(tabulation, axis));
  const lines = { layers, rows, columns };
  checkCellCount(layers.length * rows.length * columns.length);
  if (move) {
    if (request.independence || request.comparisons.length)
      warn('No tests were done, because CLABELS moves categories.');
    return [mainTable(tabulation, lines, [])];
  }
  const keys = new ColumnKeys(tabulation, columns);
  const comparisons = request.comparisons.flatMap((options) => {
    const comparison = new Comparison(tabulation, lines, options, keys);
    if (!comparison.applies) warn(`COMPARETEST TYPE=${options.type} was not done: it needs ${NEEDS[options.type]}.`);
    return comparison.applies ? [comparison] : [];
  });
  const independence = request.independence && independenceTable(tabulation, lines, request.independence);
  if (request.independence && !independence) warn(`SIGTEST was not done: it needs ${NEEDS_CATEGORIES}.`);
  return [
    mainTable(
      tabulation,
      lines,
      comparisons.filter(({ options }) => options.merge),
    ),
    ...(independence ? [independence] : []),
    ...comparisons.filter(({ options }) => !options.merge).map((each) => comparisonTable(tabulation, lines, each)),
  ];
}

function tabulate(cases: Cases, plans: readonly TablePlan[], options: CtablesOptions, session: Session): Tabulation[] {
  const reader = new CaseReader(cases, options);
  const tabulations = plans.map((plan) => new Tabulation(plan, options, tableDisplayOf(session.settings), reader));
  const leftOut = reader.fill(tabulations.flatMap(({ sections }) => sections));
  if (leftOut) {
    const subject = leftOut === 1 ? '1 case was' : `${leftOut} cases were`;
    session.note(`${subject} left out for a value of "${options.weight!.name}" that is zero, negative or missing.`);
  }
  return tabulations;
}

function execute(options: CtablesOptions, session: Session): void {
  let dataset = session.readData();
  const { dictionary } = dataset;
  const plans = options.tables.map((request) => planTable(request, dictionary));
  if (dictionary.splits.length && dictionary.properties.splitLayout === 'layered') {
    session.note(
      'The tables cover all split groups together. Put the split variables in the table, or use SPLIT FILE SEPARATE.',
    );
    dataset = dataset.withDictionary(dictionary.with({ splitIds: [] }));
  }
  const warnings = new Set<string>();
  for (const cases of splitCases(dataset, session)) {
    const tables = tabulate(cases, plans, options, session).flatMap((each) =>
      present(each, (text) => warnings.add(text)),
    );
    if (cases.splitValues.length) session.emit(splitValuesTable(cases));
    for (const table of tables) session.emit(table);
  }
  for (const warning of warnings) session.warn(warning);
}

export const ctables = command<CtablesOptions>({
  kind: 'procedure',
  name: 'CTABLES',
  summary:
    'Builds tables of stacked and nested variables, with percentages, statistics, totals and significance tests.',
  subcommands: SUBCOMMANDS,
  keywords: [
    ...[...SUMMARY_FUNCTIONS].flatMap(([name, { precision, quantity }]) =>
      precision || quantity === 'ID' ? [] : [name],
    ),
    ...['TOTALS', 'SUBTOTAL', 'HSUBTOTAL', 'OTHERNM', 'EXPR'],
  ],
  example:
    'CTABLES\n  /TABLE (q1 + q2) [COLPCT] BY sex + region\n  /CATEGORIES VARIABLES=sex TOTAL=YES\n  /COMPARETEST TYPE=PROP.',
  parse: parseCtables,
  execute,
});
