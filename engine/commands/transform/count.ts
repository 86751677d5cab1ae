import { transformation } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseVariables, type VariableLookup } from '../../syntax/variable-lists';
import type { Variable } from '../../values/variable';
import { parseNumericTarget } from './targets';
import { parseValueTest, VALUE_KEYWORDS, type ValueTest } from './value-tests';

interface Tally {
  readonly target: Variable;
  readonly criteria: readonly { readonly variables: readonly Variable[]; readonly test: ValueTest }[];
}

function parseTally(cursor: Cursor, session: Session, sources: VariableLookup): Tally {
  const target = parseNumericTarget(cursor, session);
  cursor.expect('=');
  const criteria: Tally['criteria'][number][] = [];
  do {
    const variables = parseVariables(cursor, sources, { type: 'same', duplicates: 'keep' });
    criteria.push({ variables, test: cursor.parenthesized(() => parseValueTest(cursor, variables[0], ')')) });
    cursor.match(',');
  } while (!cursor.atSlashOrEnd);
  return { target, criteria };
}

export const count = transformation({
  name: 'COUNT',
  summary: 'Counts, in each case, how many of some variables have any of some values.',
  usage: 'variable = var_list (value_list) [var_list (value_list)]... [/variable = ...]...',
  keywords: VALUE_KEYWORDS,
  example: 'COUNT agreed = q1 TO q10 (4 THRU 5) /skipped = q1 TO q10 (MISSING).',
  parse(cursor, session) {
    // The variables that are searched must exist before the command, so ALL and TO never take in a new target.
    const sources = session.dictionary;
    const tallies: Tally[] = [];
    do tallies.push(parseTally(cursor, session, sources));
    while (cursor.match('/') && !cursor.atEnd);
    return (program) => {
      for (const { target, criteria } of tallies) {
        const terms = criteria.flatMap(({ variables, test }) =>
          variables.map((variable) => `+(${test(program, variable)})`),
        );
        program.add(`${program.write(target)} = ${terms.join(' + ')};`);
      }
    };
  },
});
