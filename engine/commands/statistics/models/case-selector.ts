// /SELECT, which fits a model to some of the cases and still saves predictions for all.
import type { Cursor } from '../../../syntax/cursor';
import { parseVariable, type VariableLookup } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';

export const SELECT_SUBCOMMAND = {
  usage: 'var {EQ | NE | LT | LE | GT | GE} number',
  summary: 'Fits the model to these cases only. Predictions are saved for the others too.',
} as const;

export interface CaseSelector {
  readonly variable: Variable;
  readonly text: string;
  /** False for NaN. */
  accepts(value: number): boolean;
}

const RELATIONS: Record<string, (a: number, b: number) => boolean> = {
  EQ: (a, b) => a === b,
  NE: (a, b) => a < b || a > b,
  LT: (a, b) => a < b,
  LE: (a, b) => a <= b,
  GT: (a, b) => a > b,
  GE: (a, b) => a >= b,
};
const SYMBOLS: Record<string, string> = {
  '=': 'EQ',
  '~=': 'NE',
  '<>': 'NE',
  '<': 'LT',
  '<=': 'LE',
  '>': 'GT',
  '>=': 'GE',
};

export function parseCaseSelector(cursor: Cursor, dictionary: VariableLookup): CaseSelector {
  const start = cursor.position;
  const variable = parseVariable(cursor, dictionary, { type: 'numeric' });
  const word = cursor.token.text.toUpperCase();
  const relation = RELATIONS[SYMBOLS[word] ?? word] ?? cursor.expected('EQ, NE, LT, LE, GT or GE');
  cursor.next();
  const bound = cursor.number();
  return { variable, text: cursor.textFrom(start), accepts: (value) => relation(value, bound) };
}
