import { nothing, text } from '../checks';
import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { RunRequests } from '../protocol/runs';
import { preview } from '../runs';

export const runHandlers: Handlers<RunRequests, Engine> = {
  'run.stop': { params: nothing, handle: (_, engine) => engine.thread.stopAll() },
  'run.preview': { params: text, handle: async (syntax, engine) => (await preview(engine, syntax))?.entries },
};
