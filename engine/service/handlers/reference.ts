import { nothing } from '../checks';
import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { ReferenceRequests } from '../protocol/reference';

export const referenceHandlers: Handlers<ReferenceRequests, Engine> = {
  'reference.commands': {
    params: nothing,
    handle: async () => (await import('../../commands/catalogue')).describeCommands(),
  },
};
