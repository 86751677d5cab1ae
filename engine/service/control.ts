// Answers main. Its requests need no checks, since what windows send arrives only through `relay`.
import { Dictionary } from '../data/dictionary';
import { dispatch } from './dispatch';
import type { Engine } from './engine';
import { openData, saveData } from './files';
import { WINDOW_HANDLERS } from './handlers/registry';
import { shownData } from './history';
import type { ParamsOf, ResultOf } from './protocol/call';
import type { ControlRequests, Transfer } from './protocol/control';
import { runJob } from './runs';
import { collectDataset, depositDataset, Snapshot } from './snapshot';

type Control = {
  readonly [Name in keyof ControlRequests]: (
    engine: Engine,
    params: ParamsOf<ControlRequests[Name]>,
  ) => ResultOf<ControlRequests[Name]> | Promise<ResultOf<ControlRequests[Name]>>;
};

function receive(engine: Engine, { folder, label, pending, replacement }: Transfer): Promise<void> {
  return engine.task('Receiving data', { changesData: true }, async () => {
    const dataset = await collectDataset(folder);
    const shown = pending && dataset.withDictionary(Dictionary.fromData(pending.dictionary));
    const state = { dataset, pending: shown && { commands: pending.commands, shown } };
    if (engine.history.untouched && replacement) engine.history.reset(state, replacement);
    else engine.history.commit(label, state, replacement);
  });
}

export const CONTROL: Control = {
  relay: (engine, { name, params }) => dispatch(WINDOW_HANDLERS, name, params, engine),
  setEnvironment(engine, environment) {
    engine.environment = environment;
    engine.announce();
  },
  open: openData,
  save: saveData,
  openOutput: async (_, file) => (await import('./output-file')).openOutput(file),
  saveOutput: async (_, { path, document }) =>
    (await import('../output/drivers/export-document')).exportDocument(document, path, 'spv'),
  run: runJob,
  lend: (engine) => depositDataset(engine.dataset),
  receive,
  backUp(engine, folder) {
    if (engine.backup?.folder !== folder) engine.backup = new Snapshot(folder);
    const { current } = engine.history;
    return engine.backup.write(shownData(current), current.pending !== undefined);
  },
  async restore(engine, { folder, path }) {
    engine.backup = new Snapshot(folder);
    const { dataset, hadPending } = await engine.backup.read();
    engine.history.reset({ dataset }, { path, changed: true });
    return hadPending;
  },
};
