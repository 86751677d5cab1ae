import { sortDataset, type SortKey } from '../../data/sort';
import { command } from '../../runtime/command';
import type { Cursor } from '../../syntax/cursor';
import { atVariables, parseVariables, type VariableLookup } from '../../syntax/variable-lists';

const DIRECTIONS = ['A', 'D', 'UP', 'DOWN', 'ASCENDING', 'DESCENDING'] as const;

/** `a b (D) c`: a direction applies to the variables since the last one. */
export function parseSortKeys(cursor: Cursor, dictionary: VariableLookup): SortKey[] {
  const keys: SortKey[] = [];
  do {
    const variables = parseVariables(cursor, dictionary, { scratch: false });
    const descending = cursor.is('(') && cursor.parenthesized(() => cursor.keyword(DIRECTIONS)).startsWith('D');
    for (const variable of variables) keys.push({ variable, descending });
    cursor.match(',');
  } while (atVariables(cursor, dictionary));
  return keys;
}

export const sortCases = command({
  name: 'SORT CASES',
  kind: 'procedure',
  summary: 'Sorts the cases by one or more variables. Equal cases keep their order.',
  usage: 'BY var_list [(A | D)] ...',
  keywords: DIRECTIONS,
  example: 'SORT CASES BY region income (D).',
  parse(cursor, session) {
    cursor.match('BY');
    const keys = parseSortKeys(cursor, session.dictionary);
    // As in PSPP, where it is an aid for testing, this is an error that does not stop the sort.
    const start = cursor.position;
    if (cursor.match('/ BUFFERS =') && cursor.integer({ min: 2 })) {
      session.error(
        'BUFFERS is not supported, so the sort goes ahead without it. SET WORKSPACE limits memory.',
        cursor.location(start),
      );
    }
    return keys;
  },
  execute(keys, session) {
    session.warnIfTemporary();
    session.replaceData(sortDataset(session.readData(), keys));
  },
});
