import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { EngineRequests } from '../protocol/requests';
import { dataHandlers } from './data';
import { editHandlers } from './edits';
import { importHandlers } from './imports';
import { referenceHandlers } from './reference';
import { outputHandlers } from './output';
import { preparationHandlers } from './preparation';
import { runHandlers } from './runs';
import { valueHandlers } from './values';

export const WINDOW_HANDLERS: Handlers<EngineRequests, Engine> = {
  ...dataHandlers,
  ...editHandlers,
  ...importHandlers,
  ...referenceHandlers,
  ...outputHandlers,
  ...preparationHandlers,
  ...runHandlers,
  ...valueHandlers,
};
