// GGRAPH's /GRAPHDATASET: the variables and summaries that its GPL refers to by name.
import type { Cursor } from '../../../syntax/cursor';
import { parseVariable, parseVariables, type VariableLookup } from '../../../syntax/variable-lists';
import { foldName } from '../../../values/names';
import type { Variable } from '../../../values/variable';
import { UnsupportedGpl } from './gpl-syntax';
import { FUNCTION_NAMES, parameterFault, type FunctionName, type Measure } from './measures';
import type { Interval } from './request';

export type Column =
  | { readonly kind: 'variable'; readonly variable: Variable }
  /** Several measures once VARSTOCASES has stacked them, and then the index column tells them apart. */
  | {
      readonly kind: 'measures';
      readonly measures: readonly Measure[];
      readonly interval?: Interval;
      readonly cumulative?: boolean;
    }
  | { readonly kind: 'index' | 'case-number' | 'bound' };

export interface GraphDataset {
  /** By folded name. */
  readonly columns: Map<string, Column>;
  listwise: boolean;
  reportMissing: boolean;
}

const INTERVALS: Readonly<Record<string, Interval['kind']>> = { MEANCI: 'CI', MEANSD: 'STDDEV', MEANSE: 'STERROR' };
const SETTINGS = ['NAME', 'DATASET', 'VARIABLES', 'MISSING', 'REPORTMISSING', 'TRANSFORM', 'CASELIMIT'] as const;

/** `key=value` pairs up to a closing mark. */
function parsePairs(cursor: Cursor, closer: string): Map<string, string> {
  const pairs = new Map<string, string>();
  for (; !cursor.match(closer); cursor.match(',')) {
    const key = cursor.name().toUpperCase();
    cursor.expect('=');
    pairs.set(key, cursor.isString() ? cursor.string() : cursor.name());
  }
  return pairs;
}

/** The column, and the name that it has unless given another. */
function parseSummary(cursor: Cursor, dictionary: VariableLookup): [Column, string] {
  const start = cursor.position;
  const word = cursor.name().toUpperCase();
  cursor.expect('(');
  if (word === 'COUNT' || word === 'CUMCOUNT') {
    cursor.expect(')');
    return [{ kind: 'measures', measures: ['COUNT'], cumulative: word === 'CUMCOUNT' }, word];
  }
  const name = (
    word in INTERVALS ? 'MEAN' : word === 'VALIDN' ? 'N' : word === 'CUMSUM' ? 'SUM' : word
  ) as FunctionName;
  if (!FUNCTION_NAMES.includes(name)) throw new UnsupportedGpl(`the summary function ${word}`);
  const variable = parseVariable(cursor, dictionary, { type: 'numeric' });
  cursor.match(',');
  const kind = INTERVALS[word] as Interval['kind'] | undefined;
  const interval = kind && { kind, size: cursor.number({ above: 0, below: kind === 'CI' ? 100 : undefined }) };
  const parameters = cursor.numbers();
  cursor.expect(')');
  const fault = parameterFault(name, parameters);
  if (fault) cursor.fail(fault, start);
  return [
    { kind: 'measures', measures: [{ name, variable, parameters }], interval, cumulative: word === 'CUMSUM' },
    `${word}_${variable.name}`,
  ];
}

function parseColumns(cursor: Cursor, dictionary: VariableLookup, columns: Map<string, Column>): void {
  for (; !cursor.atSlashOrEnd && !cursor.is('=', 1); cursor.match(',')) {
    let added: [Column, string][];
    if (cursor.is('(', 1)) added = [parseSummary(cursor, dictionary)];
    else if (cursor.match('$CASENUM')) added = [[{ kind: 'case-number' }, '$CASENUM']];
    else {
      const variables =
        cursor.is('TO', 1) || cursor.is('ALL')
          ? parseVariables(cursor, dictionary)
          : [parseVariable(cursor, dictionary)];
      added = variables.map((variable) => [{ kind: 'variable', variable }, variable.name]);
    }
    const qualifiers = cursor.match('[') ? parsePairs(cursor, ']') : new Map<string, string>();
    for (const [column, name] of added) columns.set(foldName(qualifiers.get('NAME') ?? name), column);
    for (const key of ['LOW', 'HIGH'])
      if (qualifiers.has(key)) columns.set(foldName(qualifiers.get(key)!), { kind: 'bound' });
  }
}

function stackSummaries(names: ReadonlyMap<string, string>, columns: Map<string, Column>): void {
  const summaries = [...columns.values()].filter((column) => column.kind === 'measures');
  const nameOf = (key: string): string => foldName(names.get(key) ?? `#${key}`);
  if (!summaries.length) throw new UnsupportedGpl('VARSTOCASES without summaries');
  columns.set(nameOf('SUMMARY'), { ...summaries[0], measures: summaries.flatMap(({ measures }) => measures) });
  columns.set(nameOf('INDEX'), { kind: 'index' });
  for (const key of ['LOW', 'HIGH']) columns.set(nameOf(key), { kind: 'bound' });
}

export function parseGraphDataset(cursor: Cursor, dictionary: VariableLookup): GraphDataset {
  const columns = new Map<string, Column>([[foldName('$CASENUM'), { kind: 'case-number' }]]);
  const dataset = { columns, listwise: true, reportMissing: false };
  while (!cursor.atSlashOrEnd) {
    const setting = cursor.keyword(SETTINGS);
    cursor.match('=');
    if (setting === 'VARIABLES') parseColumns(cursor, dictionary, columns);
    else if (setting === 'MISSING') dataset.listwise = cursor.keyword(['LISTWISE', 'VARIABLEWISE']) === 'LISTWISE';
    else if (setting === 'REPORTMISSING') dataset.reportMissing = cursor.keyword(['YES', 'NO']) === 'YES';
    else if (setting === 'TRANSFORM') {
      if (cursor.keyword(['NO', 'VARSTOCASES']) !== 'NO')
        stackSummaries(cursor.match('(') ? parsePairs(cursor, ')') : new Map(), columns);
    } else if (setting === 'NAME') cursor.next();
    else if (setting === 'CASELIMIT' || !cursor.match('*')) throw new UnsupportedGpl(`the ${setting} setting`);
  }
  return dataset;
}
