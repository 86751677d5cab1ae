// CREATE and RMV, which make new variables from the order of the cases, separately in each split group.
import * as series from '../../numerics/series';
import { procedure, type ProcedureContext } from '../../runtime/procedure';
import type { Command } from '../../runtime/command';
import type { Cursor } from '../../syntax/cursor';
import type { CommandDescription } from '../../syntax/subcommands';
import { atVariables, parseNewNames, parseVariableItem } from '../../syntax/variable-lists';
import { foldName } from '../../values/names';
import { createVariable, isNumeric, type Variable } from '../../values/variable';

interface SeriesFunction {
  /** How many whole numbers may follow the variables. */
  readonly numbers: readonly [least: number, most: number];
  /** Whether two numbers are the first and last of a range, each of which makes a variable. */
  readonly takesRange?: boolean;
  readonly compute: (values: Float64Array, first: number, second: number) => Float64Array;
}

type SeriesFunctions = Readonly<Record<string, SeriesFunction | 'not implemented'>>;

interface Request {
  readonly source: Variable;
  readonly target: Variable;
  readonly description: string;
  readonly compute: (values: Float64Array) => Float64Array;
}

function parseRequests(cursor: Cursor, { dictionary }: ProcedureContext, functions: SeriesFunctions): Request[] {
  const start = cursor.position;
  const names = parseNewNames(cursor);
  cursor.expect('=');
  const name = cursor.keyword(Object.keys(functions));
  const definition = functions[name];
  if (definition === 'not implemented')
    cursor.fail(`The function ${name} is not implemented in Ogive.`, cursor.position - 1);
  const [sources, numbers] = cursor.parenthesized(() => {
    const variables: Variable[] = [];
    // After the variables, ALL is the span of a function whose span is optional.
    do {
      variables.push(...parseVariableItem(cursor, dictionary, { type: 'numeric' }));
      cursor.match(',');
    } while (!cursor.is('ALL') && atVariables(cursor, dictionary));
    const isWhole = definition.numbers[0] === 0 && definition.numbers[1] === 1 && cursor.match('ALL');
    return [variables, isWhole ? [] : cursor.numbers({ min: 1 })] as const;
  });
  const [least, most] = definition.numbers;
  if (numbers.length < least || numbers.length > most || !numbers.every(Number.isInteger)) {
    cursor.fail(
      `${name} takes ${least === most ? least : `${least} to ${most}`} whole numbers after its variables.`,
      start,
    );
  }
  const isRange = definition.takesRange && numbers.length === 2;
  const perSource = isRange ? numbers[1] - numbers[0] + 1 : 1;
  if (names.length !== sources.length * perSource)
    cursor.fail(`This makes ${sources.length * perSource} variables, but there are ${names.length} names.`, start);
  return names.map((targetName, i) => {
    const source = sources[Math.floor(i / perSource)];
    const args = isRange ? [numbers[0] + (i % perSource)] : numbers;
    const description = `${name}(${[source.name, ...args].join(',')})`;
    const existing = dictionary.lookup(targetName);
    if (existing && !isNumeric(existing)) cursor.fail(`"${existing.name}" is a string variable.`, start);
    const print = {
      ...source.print,
      ...(source.print.type === 'F' && {
        width: Math.min(40, source.print.width + 3),
        decimals: Math.max(2, source.print.decimals),
      }),
    };
    const target = existing ?? createVariable(targetName, 0, { label: description, print, measure: 'scale' });
    return { source, target, description, compute: (values) => definition.compute(values, args[0], args[1]) };
  });
}

function seriesCommand(description: CommandDescription, title: string, functions: SeriesFunctions): Command {
  return procedure({
    ...description,
    usage: 'names = function(var_list [, number ...]) [/...]',
    keywords: Object.keys(functions).filter((name) => functions[name] !== 'not implemented'),
    weighted: false,
    parse(cursor, context) {
      const requests: Request[] = [];
      cursor.match('/');
      do requests.push(...parseRequests(cursor, context, functions));
      while (cursor.match('/') && !cursor.atEnd);
      if (new Set(requests.map(({ target }) => foldName(target.name))).size < requests.length)
        cursor.fail('Two new variables have the same name.', 0);
      return requests;
    },
    compute: (cases, requests) =>
      requests.map(({ source, compute }) => {
        const { columns, rows } = cases.collect([source]);
        return { rows, values: compute(columns[0]) };
      }),
    save({ result }, requests, column) {
      result.forEach(({ rows, values }, i) => {
        const target = column(requests[i].target);
        rows.forEach((row, at) => (target[row] = Number.isFinite(values[at]) ? values[at] : NaN));
      });
    },
    present(result, requests, context) {
      const table = context.table(title);
      const column = table.columns('Attributes').addAll({
        valid: ['N of Valid Cases', 'integer'],
        missing: ['N of Missing Cases', 'integer'],
        how: 'Creating Function',
      });
      const rows = table.rows('Variable', { showName: true });
      result.forEach(({ values }, i) => {
        const row = rows.add(requests[i].target.name);
        const valid = values.filter(Number.isFinite).length;
        table.put([row, column.valid], valid);
        table.put([row, column.missing], values.length - valid);
        table.put([row, column.how], requests[i].description);
      });
      return [table.build()];
    },
  });
}

export const create = seriesCommand(
  {
    name: 'CREATE',
    summary:
      'Makes series from others: CSUM (cumulative sum), DIFF and SDIFF (differences of an order, SDIFF at a period), LAG, LEAD, MA and RMED (centred mean and median of a span), PMA (mean of the span before).',
    example: 'CREATE change = DIFF(sales, 1) /smooth = MA(sales, 5).',
  },
  'Created Series',
  {
    CSUM: { numbers: [0, 0], compute: series.cumulativeSum },
    DIFF: { numbers: [1, 1], compute: (values, order) => series.difference(values, order) },
    SDIFF: { numbers: [2, 2], compute: series.difference },
    LAG: { numbers: [1, 2], takesRange: true, compute: series.shift },
    LEAD: { numbers: [1, 2], takesRange: true, compute: (values, lead) => series.shift(values, -lead) },
    MA: { numbers: [1, 2], compute: (values, span, least) => series.centred(values, series.meanOf, span, least) },
    RMED: { numbers: [1, 2], compute: (values, span, least) => series.centred(values, series.medianOf, span, least) },
    PMA: { numbers: [1, 1], compute: series.priorMean },
    FFT: 'not implemented',
    IFFT: 'not implemented',
    T4253H: 'not implemented',
  },
);

export const rmv = seriesCommand(
  {
    name: 'RMV',
    summary:
      'Copies variables with their missing values replaced: by SMEAN (the mean), LINT (linear interpolation), TREND (the linear trend), or MEAN or MEDIAN of so many values on each side, by default of all.',
    example: 'RMV filled = SMEAN(income).',
  },
  'Result Variables',
  {
    SMEAN: { numbers: [0, 0], compute: series.fillWithMean },
    LINT: { numbers: [0, 0], compute: series.fillByInterpolation },
    TREND: { numbers: [0, 0], compute: series.fillByTrend },
    MEAN: { numbers: [0, 1], compute: (values, span) => series.fillFromNeighbours(values, series.meanOf, span) },
    MEDIAN: { numbers: [0, 1], compute: (values, span) => series.fillFromNeighbours(values, series.medianOf, span) },
  },
);
