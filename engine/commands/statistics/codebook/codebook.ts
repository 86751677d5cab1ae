import type { MultipleResponseSet } from '../../../data/dictionary';
import { momentsOf } from '../../../numerics/moments';
import { Distribution } from '../../../numerics/percentiles';
import { valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Label, Leaf, TableBuilder } from '../../../output/table-builder';
import type { Cases } from '../../../runtime/cases/cases';
import { validTally, type NumberTally, type Tally } from '../../../runtime/cases/tally';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import { formatToString } from '../../../values/format-spec';
import { isMissing } from '../../../values/missing';
import { compareValues, type Value } from '../../../values/value';
import { isNumeric, type Attributes, type Variable } from '../../../values/variable';
import { whyUndefined } from '../describe/moment-statistics';
import { parseCodebook, SUBCOMMANDS, type CodebookOptions } from './options';

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** A table whose rows each have a value, a count and a percentage, any of which may be absent. */
class Page {
  readonly table: TableBuilder;
  readonly rows: Categories;
  private readonly column: Record<'value' | 'count' | 'percent', Leaf>;

  constructor(
    title: Label,
    private readonly totalWeight: number,
    private readonly options: CodebookOptions,
    context: ProcedureContext,
  ) {
    this.table = context.table(title);
    this.column = this.table
      .columns('Statistics')
      .addAll({ value: 'Value', count: ['Count', 'count'], percent: ['Percent', 'percent'] });
    this.rows = this.table.rows('Properties');
  }

  /** Each fact is its keyword, its heading and its value. */
  addFacts(
    heading: string,
    facts: readonly (readonly [string, string, Label | undefined])[],
    wanted: ReadonlySet<string>,
  ): void {
    const group = this.rows.group(heading);
    for (const [keyword, label, value] of facts) if (wanted.has(keyword)) this.put(group.add(label), value ?? '<none>');
  }

  addAttributes(attributes: Attributes, wanted: ReadonlySet<string>): void {
    const facts = [...attributes].map(
      ([name, values]) => [/^[@$]/.test(name) ? 'RESERVEDATTRIBUTES' : 'ATTRIBUTES', name, values.join('\n')] as const,
    );
    this.addFacts('Custom Attributes', facts, wanted);
  }

  put(row: Leaf, value: Label | number, note?: string): void {
    if (typeof value === 'number') this.table.putOrExplain([row, this.column.value], value, note ?? '');
    else this.table.put([row, this.column.value], value, note);
  }

  addCount(group: Categories, heading: Label, label: string | undefined, weight: number): void {
    const { statistics } = this.options;
    const row = group.add(heading);
    if (label) this.put(row, label);
    if (statistics.has('COUNT')) this.table.put([row, this.column.count], weight);
    if (statistics.has('PERCENT'))
      this.table.putOrExplain([row, this.column.percent], (100 * weight) / this.totalWeight, 'There are no cases.');
  }
}

function addScaleStatistics(page: Page, variable: Variable, tally: NumberTally, { statistics }: CodebookOptions): void {
  if (!['MEAN', 'STDDEV', 'QUARTILES'].some((keyword) => statistics.has(keyword))) return;
  const valid = validTally(tally, variable);
  const moments = momentsOf(valid.values, valid.weights);
  const count = page.rows.group('N').addAll({ valid: ['Valid', 'count'], missing: ['Missing', 'count'] });
  page.put(count.valid, moments.weight);
  page.put(
    count.missing,
    tally.weights.reduce((sum, weight, i) => sum + (isMissing(variable.missing, tally.values[i]) ? weight : 0), 0),
  );
  const group = page.rows.group('Central Tendency and Dispersion');
  const add = (label: string, value: number): void => page.put(group.add(label), value, whyUndefined(moments));
  if (statistics.has('MEAN')) add('Mean', moments.mean);
  if (statistics.has('STDDEV')) add('Standard Deviation', moments.standardDeviation);
  const distribution = new Distribution(valid);
  if (statistics.has('QUARTILES'))
    for (const percent of [25, 50, 75]) add(`Percentile ${percent}`, distribution.percentile(percent / 100));
}

/** Lists a scale's labelled and user-missing values, and all the values of a categorical variable. */
function addValues(
  page: Page,
  variable: Variable,
  tally: Tally,
  isScale: boolean,
  { variableFacts, maxCategories }: CodebookOptions,
): void {
  const { valueLabels, missing } = variable;
  const withLabels = variableFacts.has('VALUELABELS');
  const weights = new Map<Value, number>(
    [...(withLabels ? valueLabels.keys() : []), ...missing.values].map((value) => [value, 0]),
  );
  tally.weights.forEach((weight, i) => {
    const value = tally.values[i];
    if (!isScale || weights.has(value) || (value === value && isMissing(missing, value))) weights.set(value, weight);
  });
  if (weights.size > maxCategories) {
    page.table.caption = `The values are not listed, because there are more than ${maxCategories}.`;
    return;
  }
  const [valid, absent] = [
    page.rows.group(isScale ? 'Labeled Values' : 'Valid Values'),
    page.rows.group('Missing Values'),
  ];
  const values = [...weights.keys()].sort((a, b) => Number(a !== a) - Number(b !== b) || compareValues(a, b));
  for (const value of values) {
    const isAbsent = isMissing(missing, value);
    if (isAbsent && !variableFacts.has('MISSING')) continue;
    const heading = value === value ? valueCell(variable, value, 'value') : 'System';
    page.addCount(
      isAbsent ? absent : valid,
      heading,
      withLabels ? valueLabels.get(value) : undefined,
      weights.get(value)!,
    );
  }
}

function variableTable(
  cases: Cases,
  { variable, level }: CodebookOptions['variables'][number],
  options: CodebookOptions,
  context: ProcedureContext,
): PivotTable {
  const { dictionary } = context;
  const page = new Page(variable.name, cases.totalWeight, options, context);
  // The level of a new variable is settled only when the data are read.
  const { measure } = dictionary.byId(variable.id) ?? variable;
  const { range } = variable.missing;
  const facts = [
    ['POSITION', 'Position', String(dictionary.indexOf(variable) + 1)],
    ['LABEL', 'Label', variable.label],
    ['TYPE', 'Type', isNumeric(variable) ? 'Numeric' : 'String'],
    ['FORMAT', 'Format', formatToString(variable.print)],
    ['MEASURE', 'Measurement', capitalised(measure)],
    ['ROLE', 'Role', capitalised(variable.role)],
    [
      range ? 'MISSING' : '',
      'Missing Range',
      range?.join(' THRU ').replace('-Infinity', 'LOWEST').replace('Infinity', 'HIGHEST'),
    ],
  ] as const;
  page.addFacts('Standard Attributes', facts, options.variableFacts);
  page.addAttributes(variable.attributes, options.variableFacts);
  const scale = (level ?? measure) === 'scale' && isNumeric(variable) ? cases.numberTally(variable) : undefined;
  if (scale) addScaleStatistics(page, variable, scale, options);
  addValues(page, variable, scale ?? cases.tally(variable), scale !== undefined, options);
  return page.table.build();
}

/** The weight of the cases that give each answer in any of some variables. */
function countAnswers(cases: Cases, variables: readonly Variable[]): Map<Value, number> {
  const weights = new Map<Value, number>();
  cases.scanValues(variables, (batch) => {
    for (let i = 0; i < batch.length; i++) {
      for (let k = 0; k < variables.length; k++) {
        const value = batch.columns[k][i];
        let earlier = 0;
        while (earlier < k && batch.columns[earlier][i] !== value) earlier++;
        if (earlier === k && !isMissing(variables[k].missing, value))
          weights.set(value, (weights.get(value) ?? 0) + batch.weights[i]);
      }
    }
  });
  return weights;
}

function setTable(
  cases: Cases,
  set: MultipleResponseSet,
  options: CodebookOptions,
  context: ProcedureContext,
): PivotTable {
  const variables = context.dictionary.resolve(set.variables);
  const page = new Page(set.name, cases.totalWeight, options, context);
  const type =
    set.type === 'dichotomy' ? `Multiple Dichotomy Set, counting ${set.countedValue}` : 'Multiple Category Set';
  const facts = [
    ['LABEL', 'Label', set.label],
    ['TYPE', 'Type', type],
    ['TYPE', 'Variables', variables.map(({ name }) => name).join(' ')],
  ] as const;
  page.addFacts('Standard Attributes', facts, options.variableFacts);
  const group = page.rows.group('Responses');
  if (set.type === 'dichotomy') {
    for (const variable of variables) {
      const { values, weights } = cases.tally(variable);
      page.addCount(
        group,
        variableCell(variable, 'value'),
        variable.label,
        weights[Array.from(values).indexOf(set.countedValue!)] ?? 0,
      );
    }
    return page.table.build();
  }
  const answers = [...countAnswers(cases, variables)].sort(([a], [b]) => compareValues(a, b));
  if (answers.length > options.maxCategories)
    page.table.caption = `The values are not listed, because there are more than ${options.maxCategories}.`;
  else
    for (const [value, weight] of answers)
      page.addCount(group, valueCell(variables[0], value, 'value'), variables[0].valueLabels.get(value), weight);
  return page.table.build();
}

function fileTable(cases: Cases, options: CodebookOptions, context: ProcedureContext): PivotTable {
  const { fileFacts } = options;
  const { properties, weight } = context.dictionary;
  const page = new Page('File Information', cases.totalWeight, options, context);
  if (fileFacts.has('LOCATION'))
    page.table.caption = 'A dataset does not record the file that it was read from, so its location is not shown.';
  const facts = [
    ['NAME', 'Name', context.session.active.name],
    ['LABEL', 'Label', properties.fileLabel],
    ['DOCUMENTS', 'Documents', properties.documents.join('\n') || undefined],
    ['WEIGHT', 'Weight Variable', weight?.name],
  ] as const;
  page.addFacts('Dataset', facts, fileFacts);
  if (fileFacts.has('CASECOUNT')) {
    const count = page.rows
      .group('Number of Cases')
      .addAll({ plain: ['Unweighted', 'integer'], weighted: ['Weighted', 'count'] });
    page.put(count.plain, cases.count);
    page.put(count.weighted, cases.totalWeight);
  }
  page.addAttributes(properties.attributes, fileFacts);
  return page.table.build();
}

export const codebook = procedure<CodebookOptions, PivotTable[]>({
  name: 'CODEBOOK',
  summary: 'Documents variables: their labels, formats and missing values, with counts or summary statistics.',
  example: 'CODEBOOK region [N] income [S].',
  subcommands: SUBCOMMANDS,
  parse: parseCodebook,
  // Each variable's tally is let go as soon as its table is made.
  compute: (cases, options, context) => [
    ...(options.fileFacts.size ? [fileTable(cases, options, context)] : []),
    ...options.variables.map((entry) => variableTable(cases, entry, options, context)),
    ...options.sets.map((set) => setTable(cases, set, options, context)),
  ],
  present: (tables) => tables,
});
