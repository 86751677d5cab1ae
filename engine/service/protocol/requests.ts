import type { DataRequests } from './data';
import type { EditRequests } from './edits';
import type { ImportRequests } from './imports';
import type { ReferenceRequests } from './reference';
import type { OutputRequests } from './output';
import type { PreparationRequests } from './preparation';
import type { RunRequests } from './runs';
import type { ValueRequests } from './values';

/** Every request that a window may make of an engine. Each topic has a file here and one in ../handlers. */
export interface EngineRequests
  extends
    DataRequests,
    EditRequests,
    OutputRequests,
    PreparationRequests,
    ImportRequests,
    ReferenceRequests,
    RunRequests,
    ValueRequests {}
