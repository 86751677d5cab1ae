// Commands that decide which cases procedures see, and how much each counts.
import { immediate } from '../../runtime/command';
import type { Cursor } from '../../syntax/cursor';
import { parseVariable, parseVariables, type VariableLookup } from '../../syntax/variable-lists';
import type { VariableId } from '../../values/variable';

function parseByOrOff(cursor: Cursor, dictionary: VariableLookup): VariableId | undefined {
  if (cursor.match('OFF')) return undefined;
  cursor.match('BY');
  return parseVariable(cursor, dictionary, { type: 'numeric', scratch: false }).id;
}

export const filter = immediate({
  name: 'FILTER',
  kind: 'restricted',
  summary: 'Hides from procedures the cases in which a variable is zero or missing, without deleting them.',
  usage: 'BY variable | OFF',
  keywords: ['BY', 'OFF'],
  example: 'FILTER BY adult.',
  run(cursor, session) {
    session.dictionary = session.dictionary.with({ filterId: parseByOrOff(cursor, session.dictionary) });
  },
});

export const weight = immediate({
  name: 'WEIGHT',
  kind: 'transformation',
  summary: 'Counts each case as many times as a variable says. Cases without a positive weight are left out.',
  usage: 'BY variable | OFF',
  keywords: ['BY', 'OFF'],
  example: 'WEIGHT BY wt.',
  run(cursor, session) {
    session.dictionary = session.dictionary.with({ weightId: parseByOrOff(cursor, session.dictionary) });
  },
});

const SPLIT_KEYWORDS = ['LAYERED', 'SEPARATE', 'OFF'] as const;

export const splitFile = immediate({
  name: 'SPLIT FILE',
  kind: 'transformation',
  summary: 'Repeats each procedure for every run of cases with equal values. Sort the cases by those variables first.',
  usage: '[LAYERED | SEPARATE] BY var_list | OFF',
  keywords: SPLIT_KEYWORDS,
  example: 'SORT CASES BY region.\nSPLIT FILE BY region.',
  run(cursor, session) {
    const { dictionary } = session;
    const keyword = cursor.matchKeyword(SPLIT_KEYWORDS);
    if (keyword !== 'OFF') cursor.match('BY');
    const variables =
      keyword === 'OFF' ? [] : parseVariables(cursor, dictionary, { scratch: false, duplicates: 'refuse' });
    session.dictionary = dictionary.with({
      splitIds: variables.map((variable) => variable.id),
      splitLayout: keyword === 'SEPARATE' ? 'separate' : 'layered',
    });
  },
});

export const nOfCases = immediate({
  name: 'N OF CASES',
  kind: 'utility',
  summary: 'Keeps only the first so many cases. With ESTIMATED the number is just a hint, and nothing is dropped.',
  usage: 'count [ESTIMATED]',
  keywords: ['ESTIMATED'],
  example: 'N OF CASES 100.',
  run(cursor, session) {
    const caseLimit = cursor.integer({ min: 1 });
    if (!cursor.match('ESTIMATED')) session.dictionary = session.dictionary.with({ caseLimit });
  },
});

export const temporary = immediate({
  name: 'TEMPORARY',
  kind: 'procedure',
  summary: 'Makes the transformations and dictionary changes that follow last only through the next procedure.',
  example: 'TEMPORARY.\nSELECT IF age >= 18.\nFREQUENCIES vote.',
  run(cursor, session) {
    const { active } = session;
    if (active.permanent) cursor.fail('TEMPORARY is already in effect until the next procedure.', 0);
    const block = active.blocks.at(-1);
    if (block)
      cursor.fail(`TEMPORARY cannot stand inside ${block.command}. Put it before, or after ${block.closer}.`, 0);
    const permanent = { dictionary: active.dictionary, transformationCount: active.transformations.length };
    session.active = { ...active, permanent };
  },
});
