import type { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import { isMissing } from '../../values/missing';
import { UserError } from '../../values/user-error';
import { count, listOf, nothing, optional, shape } from '../checks';
import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { DataRequests, DataSummary, Page, PageRequest } from '../protocol/data';

export const MAX_PAGE_CELLS = 5_000_000;

const dictionaryVersions = new WeakMap<Dictionary, number>();

function summarize({ history, dataset, environment }: Engine, knownDictionary?: number): DataSummary {
  const { dictionary, caseCount } = dataset;
  const version = history.current.id;
  // A dictionary is numbered by the first version that was seen with it.
  const dictionaryVersion = dictionaryVersions.get(dictionary) ?? version;
  dictionaryVersions.set(dictionary, dictionaryVersion);
  return {
    version,
    dictionaryVersion,
    dictionary: knownDictionary === dictionaryVersion ? undefined : dictionary.toData(),
    caseCount,
    pending: history.current.pending !== undefined,
    undo: history.undoLabel,
    redo: history.redoLabel,
    formats: environment.settings.formats,
  };
}

export function filteredOut(dataset: Dataset, start: number, end: number): Uint8Array | undefined {
  const { filterId } = dataset.dictionary.properties;
  const filter = filterId === undefined ? undefined : dataset.dictionary.byId(filterId);
  if (!filter) return undefined;
  return Uint8Array.from(dataset.numbers(filter, start, end), (value) =>
    Number(value === 0 || isMissing(filter.missing, value)),
  );
}

function readPage({ history, dataset }: Engine, request: PageRequest): Page {
  const start = Math.min(request.start, dataset.caseCount);
  const end = Math.min(start + request.count, dataset.caseCount);
  if ((end - start) * request.variables.length > MAX_PAGE_CELLS) {
    throw new UserError(`At most ${MAX_PAGE_CELLS.toLocaleString('en')} cells can be fetched at once.`);
  }
  const columns = request.variables.map((id) => {
    const variable = dataset.dictionary.byId(id);
    return variable && dataset.values(variable, start, end);
  });
  const version = history.current.id;
  return { version, start, count: end - start, columns, filteredOut: filteredOut(dataset, start, end) };
}

function step(engine: Engine, direction: -1 | 1): void {
  engine.requireIdle();
  engine.history.step(direction);
}

function discardPending(engine: Engine): void {
  engine.requireIdle();
  const { dataset, pending } = engine.history.current;
  if (pending) engine.history.commit('Discard Pending Transforms', { dataset });
}

export const dataHandlers: Handlers<DataRequests, Engine> = {
  'data.summary': {
    params: shape({ knownDictionary: optional(count) }),
    handle: ({ knownDictionary }, engine) => summarize(engine, knownDictionary),
  },
  'data.page': {
    params: shape({ start: count, count, variables: listOf(count) }),
    handle: (request, engine) => readPage(engine, request),
  },
  'data.undo': { params: nothing, handle: (_, engine) => step(engine, -1) },
  'data.redo': { params: nothing, handle: (_, engine) => step(engine, 1) },
  'data.discardPending': { params: nothing, handle: (_, engine) => discardPending(engine) },
};
