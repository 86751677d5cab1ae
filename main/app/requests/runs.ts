import path from 'node:path';
import { anything, count, either, oneOf, optional, shape, text } from '../../../engine/service/checks';
import type { Handlers } from '../../../engine/service/dispatch';
import { UserError, type SourceLocation } from '../../../engine/values/user-error';
import { openFiles } from '../open-files';
import type { ActionCall } from '../protocol/menus';
import type { EngineCall, RunOrder, RunRequests } from '../protocol/runs';
import type { WindowId } from '../protocol/windows';
import type { AppWindow } from '../windows/app-window';
import { DatasetWindow } from '../windows/dataset-window';
import { SyntaxWindow } from '../windows/syntax-window';

type Place = Omit<SourceLocation, 'expandedFrom'>;

const isPlace = shape<Place>({
  file: text,
  line: optional(count),
  column: optional(count),
  endLine: optional(count),
  endColumn: optional(count),
});

function callEngine({ name, params, engine }: EngineCall, sender: AppWindow): Promise<unknown> {
  const { application } = sender;
  if (engine === 'spare') return application.spareEngine().request('relay', { name, params });
  const fallback = sender instanceof DatasetWindow ? sender : application.activeDataset;
  const dataset = engine === undefined ? fallback : application.dataset(engine);
  if (!dataset) throw new UserError('Open a dataset first.');
  return dataset.engine.request('relay', { name, params });
}

function paste(syntax: string, { application }: AppWindow): void {
  const window = application.lastInFront(SyntaxWindow) ?? new SyntaxWindow(application);
  window.emit('syntax.append', syntax);
  window.bringToFront();
}

async function reveal(id: WindowId | undefined, location: Place, { application }: AppWindow): Promise<void> {
  const find = (): AppWindow | undefined => {
    const windows = application.windows.filter(({ kind }) => kind === 'syntax');
    const named = windows.find((window) => (window.path ?? window.title) === location.file);
    // A window that has been saved since the run has another name, but a file that it inserted is not that window.
    return named ?? (path.isAbsolute(location.file) ? undefined : windows.find((window) => window.id === id));
  };
  if (!find() && path.isAbsolute(location.file)) await openFiles(application, [location.file], { kind: 'syntax' });
  const window = find();
  if (!window) throw new UserError(`The syntax "${location.file}" is no longer open.`);
  window.emit('syntax.select', location);
  window.bringToFront();
}

export const runHandlers: Handlers<RunRequests, AppWindow> = {
  'syntax.run': {
    params: shape<RunOrder>({
      text,
      file: optional(text),
      line: optional(count),
      mode: optional(oneOf('auto', 'batch', 'interactive')),
      dataset: optional(count),
      reopen: optional(shape<ActionCall>({ action: text, argument: anything })),
      replaces: optional(text),
    }),
    handle: (order, sender) => sender.application.runner.run(sender, order),
  },
  'syntax.paste': { params: text, handle: paste },
  'syntax.reveal': {
    params: shape<{ window?: WindowId; location: Place }>({ window: optional(count), location: isPlace }),
    handle: ({ window, location }, sender) => reveal(window, location, sender),
  },
  'dataset.activate': {
    params: count,
    handle: (id, { application }) => application.activate(application.dataset(id)),
  },
  'engine.call': {
    params: shape<EngineCall>({ name: text, params: anything, engine: optional(either(count, oneOf('spare'))) }),
    handle: callEngine,
  },
};
