// Any state in which a dialog enables OK must give syntax that the engine accepts.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../../engine/commands/registry';
import { runSyntax } from '../../../engine/runtime/interpreter';
import { splitCommands } from '../../../engine/syntax/splitter';
import { UserError } from '../../../engine/values/user-error';
import { readDialog, startingState } from '../../../renderer/dialogs/framework/state';
import { DIALOGS } from '../../../renderer/dialogs/registry';
import { run, scratchFolder } from '../../support/run';
import { OTHER_DATASET } from './preparation-states';
import { DATA, dialogData, statesOf } from './sample-data';

const STATES = Number(process.env.OGIVE_DIALOG_STATES ?? 15);
const MOST_DRAWS = STATES * 200;

/** The errors of parsing, and Ogive's own faults. Other errors are about what these particular data allow. */
async function syntaxErrors(text: string, folder: string) {
  const result = await run(DATA + (text.includes('=other') ? OTHER_DATASET : ''), folder);
  const fromActing = new Set();
  const watch = (command) => ({
    ...command,
    async prepare(...given) {
      const execute = await command.prepare(...given);
      return async () => {
        const before = result.items.length;
        try {
          await execute();
        } catch (error) {
          if (error instanceof UserError) fromActing.add(error.message);
          throw error;
        } finally {
          for (const item of result.items.slice(before)) fromActing.add(item.text);
        }
      };
    },
  });
  const watched = Object.entries(COMMANDS).map(([name, load]) => [name, async () => watch(await load())]);
  await runSyntax(result.session, Object.fromEntries(watched), { text, file: 'dialog' });
  const errors = result.items.filter(({ severity }) => severity === 'error').map((error) => error.text);
  const skipped = result.warnings.filter((warning) => warning.includes('The chart was skipped'));
  return [...errors.filter((error) => !fromActing.has(error)), ...skipped];
}

test.each(Object.keys(DIALOGS))('%s writes valid syntax in any valid state', async (name) => {
  const { default: definition } = await DIALOGS[name]();
  const folder = scratchFolder();
  const data = await dialogData();
  const states = statesOf(name, definition, data);

  let tried = 0;
  for (let seed = 0; seed < MOST_DRAWS && tried < STATES; seed++) {
    const [entered] = fc.sample(states, { seed, numRuns: 1, unbiased: true });
    const { syntax, state } = readDialog(definition, entered, data);
    if (syntax === undefined) continue;
    tried++;
    const previewed = definition.preview?.(state, data) ?? definition.cases?.(state, data).syntax;
    for (const text of new Set([syntax, previewed ?? syntax])) {
      expect(await syntaxErrors(text, folder), text).toEqual([]);
      expect([...splitCommands(text, 'auto')].length, text).toBe([...splitCommands(text, 'interactive')].length);
    }
    if (definition.reopens) {
      const reopened = startingState(definition, data, JSON.parse(JSON.stringify(entered)));
      expect(readDialog(definition, reopened, data).syntax).toBe(syntax);
    }
  }
  expect(tried, 'valid states drawn').toBe(STATES);
});
