import { Dataset } from '../../data/dataset';
import { activeDataset } from '../../runtime/active-dataset';
import { command, immediate, type Command } from '../../runtime/command';

const MAX_PRESERVED = 100;

function finishCommand(name: string): Command {
  return command({
    name,
    kind: 'utility',
    summary: 'Stops running syntax. At the command line it ends the program.',
    parse: () => undefined,
    execute: (_, session) => void (session.finished = true),
  });
}

export const finish = finishCommand('FINISH');
export const exit = finishCommand('EXIT');
export const quit = finishCommand('QUIT');

export const cache = immediate({
  name: 'CACHE',
  kind: 'utility',
  summary: 'Asks that the data be read only once, which Ogive always does.',
  run: () => {},
});

export const use = immediate({
  name: 'USE',
  kind: 'utility',
  summary: 'USE ALL makes every case available again by turning off the filter. Ranges of cases are not supported.',
  usage: 'ALL',
  keywords: ['ALL'],
  run(cursor, session) {
    if (!cursor.match('ALL')) cursor.fail('Only USE ALL is implemented. To use a range of cases, filter by $CASENUM.');
    session.dictionary = session.dictionary.with({ filterId: undefined });
  },
});

export const preserve = immediate({
  name: 'PRESERVE',
  kind: 'utility',
  summary: 'Saves the settings, so that RESTORE can bring them back.',
  run(cursor, session) {
    const { preserved, settings } = session.environment;
    if (preserved.length >= MAX_PRESERVED) cursor.fail(`PRESERVE was used ${MAX_PRESERVED} times without RESTORE.`, 0);
    session.environment = { ...session.environment, preserved: [...preserved, settings] };
  },
});

export const restore = immediate({
  name: 'RESTORE',
  kind: 'utility',
  summary: 'Brings back the settings that the last PRESERVE saved. SAFER stays on.',
  run(cursor, session) {
    const { preserved, settings } = session.environment;
    const saved = preserved.at(-1) ?? cursor.fail('There is no PRESERVE to go back to.', 0);
    session.environment = {
      ...session.environment,
      preserved: preserved.slice(0, -1),
      settings: { ...saved, safer: settings.safer },
    };
  },
});

export const clearTransformations = immediate({
  name: 'CLEAR TRANSFORMATIONS',
  kind: 'restricted',
  summary: 'Discards the transformations that have not run yet, with the variables that they would have made.',
  run(_, session) {
    const { name, source, permanent, dictionary: current } = session.active;
    const dictionary = permanent?.dictionary ?? current;
    const known = source instanceof Dataset ? source.dictionary : dictionary;
    const unmade = dictionary.variables.filter((variable) => !known.byId(variable.id));
    session.active = activeDataset(dictionary.remove(unmade).with({ vectors: [] }), source, name);
  },
});
