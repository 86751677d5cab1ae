import { valueCell, variableCell } from '../../output/cell';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import type { Cases } from '../../runtime/cases/cases';
import { procedure, type ProcedureContext } from '../../runtime/procedure';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands } from '../../syntax/subcommands';
import { parseVariables } from '../../syntax/variable-lists';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import type { Variable } from '../../values/variable';

/** A table holds each cell as an object, so a longer listing would exhaust the memory. */
const MAX_LISTED_VALUES = 2_000_000;

const SUBCOMMANDS = {
  VARIABLES: { summary: 'The variables to list. By default, all.', usage: 'var_list' },
  CASES: { summary: 'The cases to list, counted within each split group.', usage: '[FROM n] [TO n] [BY n]' },
  FORMAT: {
    summary:
      'NUMBERED shows case numbers. WRAP and SINGLE are the same: the output format decides how a wide table breaks.',
    keywords: ['NUMBERED', 'UNNUMBERED', 'WRAP', 'SINGLE'],
  },
} as const;

interface ListOptions {
  variables: readonly Variable[];
  first: number;
  last: number;
  step: number;
  isNumbered: boolean;
}

interface ListedCase {
  readonly number: number;
  readonly values: readonly Value[];
}

function parseCases(cursor: Cursor, options: ListOptions): void {
  const start = cursor.position;
  const count = (): number => {
    cursor.match('=');
    return cursor.integer({ min: 1 });
  };
  if (cursor.match('FROM') || (cursor.isNumber() && cursor.is('TO', 1))) options.first = count();
  if (cursor.match('TO') || cursor.isNumber()) options.last = count();
  if (cursor.match('BY')) options.step = count();
  if (options.last < options.first)
    cursor.fail(`The cases run backwards. Write FROM ${options.last} TO ${options.first}.`, start);
}

function parseList(cursor: Cursor, { dictionary, note }: ProcedureContext): ListOptions {
  const options: ListOptions = {
    variables: dictionary.variables,
    first: 1,
    last: Infinity,
    step: 1,
    isNumbered: false,
  };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES: () => (options.variables = parseVariables(cursor, dictionary, { duplicates: 'keep' })),
      CASES: () => parseCases(cursor, options),
      FORMAT(reader) {
        for (const keyword of reader.keywords()) {
          if (keyword === 'SINGLE') note('SINGLE has no effect: the output format decides how a wide table breaks.');
          else if (keyword !== 'WRAP') options.isNumbered = keyword === 'NUMBERED';
        }
      },
    },
    { implicit: 'VARIABLES', dictionary },
  );
  if (!options.variables.length) throw new UserError('The dataset has no variables to list.');
  return options;
}

function collectCases(cases: Cases, { variables, first, last, step }: ListOptions): ListedCase[] {
  const count = Math.floor((Math.min(last, cases.count) - first) / step) + 1;
  if (count * variables.length > MAX_LISTED_VALUES) {
    throw new UserError(
      `A listing can have at most ${MAX_LISTED_VALUES} values, and this one would have ${count * variables.length}. ` +
        'Name fewer variables, limit the cases with /CASES, or write a file with SAVE TRANSLATE.',
    );
  }
  const listed: ListedCase[] = [];
  let number = 0;
  cases.scanValues(variables, ({ length, columns }) => {
    for (let i = 0; i < length && number < last; i++) {
      if (++number >= first && (number - first) % step === 0)
        listed.push({ number, values: columns.map((column) => column[i]) });
    }
  });
  return listed;
}

function listTable(listed: readonly ListedCase[], { variables, isNumbered }: ListOptions): PivotTable[] {
  const table = new TableBuilder('Data List', { omitEmpty: false });
  const headings = table.columns('Variables');
  const columns = variables.map((variable) => headings.add(variableCell(variable, 'value')));
  const rows = table.rows('Case Number', { showName: isNumbered, hideLabels: !isNumbered });
  for (const { number, values } of listed) {
    const row = rows.add(String(number));
    variables.forEach((variable, i) => table.put([row, columns[i]], valueCell(variable, values[i], 'value')));
  }
  return [table.build()];
}

export const list = procedure({
  name: 'LIST',
  summary: 'Shows the values of some variables, case by case.',
  subcommands: SUBCOMMANDS,
  example: 'LIST name height /CASES=FROM 1 TO 20 /FORMAT=NUMBERED.',
  weighted: false,
  parse: parseList,
  compute: collectCases,
  present: listTable,
});
