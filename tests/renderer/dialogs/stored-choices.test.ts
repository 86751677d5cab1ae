// Saved output holds the choices of its dialogs, and a preview runs at once. So no stored value may become syntax.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scan } from '../../../engine/syntax/lexer';
import { readDialog, startingState } from '../../../renderer/dialogs/framework/state';
import { DIALOGS } from '../../../renderer/dialogs/registry';
import { dialogData, statesOf } from './sample-data';

const STATES = 4;
const INTRUDER = 'x/INTRUDER';

/** Copies of a value, each with the intruder in another place. */
function* tampered(value) {
  yield INTRUDER;
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) yield [...value, INTRUDER];
  for (const key of Object.keys(value)) {
    for (const inner of tampered(value[key])) yield Object.assign(structuredClone(value), { [key]: inner });
  }
}

test('what a saved analysis holds reaches syntax only in quotes', async () => {
  const data = await dialogData();
  let quoted = 0;
  for (const [name, load] of Object.entries(DIALOGS)) {
    const { default: definition } = await load();
    if (!definition.reopens) continue;
    const valid = statesOf(name, definition, data).filter((state) => !readDialog(definition, state, data).fault);
    for (const state of fc.sample(valid, { seed: 1, numRuns: STATES, unbiased: true })) {
      for (const stored of tampered(state)) {
        const { syntax = '' } = readDialog(definition, startingState(definition, data, stored), data);
        if (!syntax.includes('INTRUDER')) continue;
        quoted++;
        const bare = scan(syntax).filter(({ type, text }) => type !== 'string' && text.includes('INTRUDER'));
        expect(bare, syntax).toEqual([]);
      }
    }
  }
  expect(quoted).toBeGreaterThan(0);
});
