// Several datasets open at once, under names.
import { Dataset } from '../../data/dataset';
import { Dictionary } from '../../data/dictionary';
import { TableBuilder } from '../../output/table-builder';
import { activeDataset } from '../../runtime/active-dataset';
import { command, type Command } from '../../runtime/command';
import type { WindowRequest } from '../../runtime/dataset-directory';
import { matchDatasetName } from '../../runtime/file-reference';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { didYouMean } from '../../syntax/keywords';
import { foldName } from '../../values/names';
import { compareStrings } from '../../values/value';

const FOR_ACTIVE = ['ASIS', 'FRONT'] as const;
const FOR_NEW = ['MINIMIZED', 'HIDDEN', 'FRONT'] as const;

interface Target {
  /** As it was first declared, if it exists. */
  readonly name: string;
  readonly isActive: boolean;
  readonly isOther: boolean;
  readonly window: WindowRequest;
}

function parseOpenName(cursor: Cursor, session: Session): string {
  const name = matchDatasetName(cursor, session);
  if (name) return name;
  const start = cursor.position;
  const typed = cursor.name('the name of a dataset');
  cursor.fail(`There is no dataset "${typed}".${didYouMean(typed, session.datasets.names())}`, start);
}

function datasetCommand(
  name: string,
  summary: string,
  windows: typeof FOR_ACTIVE | typeof FOR_NEW,
  execute: (target: Target, session: Session) => void | Promise<void>,
  { mustExist = false } = {},
): Command {
  return command<Target>({
    name,
    kind: 'definition',
    summary,
    usage: `name [WINDOW=${windows.join(' | ')}]`,
    keywords: ['WINDOW', ...windows],
    parse(cursor, session) {
      const known = mustExist ? parseOpenName(cursor, session) : matchDatasetName(cursor, session);
      const named = known ?? cursor.name('a name for the dataset');
      let window: string = windows[0];
      if (cursor.match('WINDOW')) {
        cursor.match('=');
        window = cursor.keyword<string>(windows);
      }
      const isActive = known !== undefined && known === session.active.name;
      return {
        name: named,
        isActive,
        isOther: known !== undefined && !isActive,
        window: window.toLowerCase() as WindowRequest,
      };
    },
    execute,
  });
}

function rename(session: Session, name: string | undefined): void {
  session.active = { ...session.active, name };
}

const emptyDataset = ({ settings }: Session): Dataset =>
  new Dataset(Dictionary.of([], { encoding: settings.encoding }));

export const datasetName = datasetCommand(
  'DATASET NAME',
  'Names the active dataset, so that it stays open when another is opened. Another dataset of that name is closed.',
  FOR_ACTIVE,
  ({ name, isOther, window }, session) => {
    if (isOther) session.datasets.remove(name, 'closed');
    rename(session, name);
    session.datasets.showActive?.(window);
  },
);

export const datasetActivate = datasetCommand(
  'DATASET ACTIVATE',
  'Makes a named dataset the active one. The one before it is closed unless it has a name.',
  FOR_ACTIVE,
  async ({ name, isActive, window }, session) => {
    if (!isActive) {
      const dataset = await session.datasets.checkOut(name);
      const previous = session.active.source ? session.runPass().permanent : emptyDataset(session);
      if (session.active.name) session.datasets.checkIn(session.active.name, previous);
      session.datasets.remove(name, 'activated');
      session.active = activeDataset(
        dataset.dictionary,
        dataset.dictionary.variables.length ? dataset : undefined,
        name,
      );
    }
    session.datasets.showActive?.(window);
  },
  { mustExist: true },
);

export const datasetCopy = datasetCommand(
  'DATASET COPY',
  'Makes a named copy of the active dataset, which takes no memory until one of them changes.',
  FOR_NEW,
  ({ name, isActive, window }, session) => {
    const dataset = session.active.source ? session.readData() : emptyDataset(session);
    if (isActive) rename(session, undefined);
    session.datasets.checkIn(name, dataset, window);
  },
);

export const datasetDeclare = datasetCommand(
  'DATASET DECLARE',
  'Makes an empty named dataset, for a command such as AGGREGATE to write to.',
  FOR_NEW,
  ({ name, isActive, isOther, window }, session) => {
    if (!isActive && !isOther) session.datasets.checkIn(name, emptyDataset(session), window);
  },
);

export const datasetClose = command({
  name: 'DATASET CLOSE',
  kind: 'definition',
  summary: 'Closes named datasets. The active one just loses its name.',
  usage: 'name | * | ALL',
  keywords: ['ALL'],
  parse(cursor, session) {
    if (cursor.match('ALL')) return [session.active.name, ...session.datasets.names()];
    return [cursor.match('*') || cursor.atEnd ? session.active.name : parseOpenName(cursor, session)];
  },
  execute(names, session) {
    for (const name of names) {
      if (name === session.active.name) rename(session, undefined);
      else session.datasets.remove(name!, 'closed');
    }
  },
});

export const datasetDisplay = command({
  name: 'DATASET DISPLAY',
  kind: 'utility',
  summary: 'Lists the open datasets.',
  parse: () => undefined,
  execute(_, session) {
    const { name: active = '' } = session.active;
    const names = [active, ...session.datasets.names()].sort((a, b) => compareStrings(foldName(a), foldName(b)));
    const table = new TableBuilder('Datasets');
    const rows = table.rows('Dataset', { hideLabels: true });
    for (const name of names) {
      table.put([rows.add(name)], name === active ? `${name || 'unnamed dataset'} (active dataset)` : name);
    }
    session.emit(table.build());
  },
});
