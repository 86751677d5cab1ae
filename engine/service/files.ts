// Opening and saving, as the serving thread conducts them.
import path from 'node:path';
import { UserError } from '../values/user-error';
import { Stopped } from './command-thread';
import type { Engine } from './engine';
import type { FileMessage, OpenJob, OpenOutcome, SaveJob } from './protocol/control';

export async function openData(engine: Engine, { detached, ...file }: OpenJob): Promise<OpenOutcome> {
  const { history, environment } = engine;
  try {
    return await engine.task('Opening', { changesData: true }, async (worker) => {
      const { channel, mirror } = worker;
      const { untouched, current: before } = history;
      // An empty window shows the first cases meanwhile. They belong to no file, and go if the rest cannot be read.
      worker.listener.glimpse = (patch) => {
        const dataset = mirror.unpack(patch);
        if (untouched) history.reset({ dataset }, { changed: false });
      };
      const read = await channel
        .request('read', { ...file, scaleMinimum: environment.settings.scaleMinimum })
        .catch((error: unknown) => {
          if (history.current !== before) history.reset(before, { changed: false });
          throw error;
        });
      if (!read.facts) return { result: 'locked', messages: [] };
      const state = { dataset: mirror.unpack(read.dataset) };
      const replacement = { path: detached ? undefined : file.path, changed: false };
      if (untouched) history.reset(state, replacement);
      else history.commit(`Open ${path.basename(file.path)}`, state, replacement);
      return { result: 'opened', facts: read.facts, messages: read.messages };
    });
  } catch (error) {
    if (error instanceof Stopped) return { result: 'stopped', messages: [] };
    throw error;
  }
}

export async function saveData(engine: Engine, { adopt, ...file }: SaveJob): Promise<readonly FileMessage[]> {
  try {
    return await engine.task('Saving', { changesData: false }, async (worker) => {
      const version = engine.history.current;
      if (version.pending) throw new UserError('Transformations are pending. Run or discard them, and save again.');
      // Stop waits for the writer to notice, so that it removes its unfinished file.
      worker.mayBeKilled = false;
      const messages = await worker.channel.request('write', { ...file, dataset: worker.mirror.pack(version.dataset) });
      if (adopt) engine.history.markSaved(version, file.path);
      return messages;
    });
  } catch (error) {
    throw error instanceof Stopped ? new UserError(`Saving was stopped. "${file.path}" is as it was.`) : error;
  }
}
