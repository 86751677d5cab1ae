// Runs and previews, as the serving thread conducts them.
import type { Dataset } from '../data/dataset';
import type { Message } from '../output/item';
import { packItem } from '../output/packed-table';
import { commandNameOf, type SyntaxText } from '../syntax/script';
import { UserError } from '../values/user-error';
import { isAnalysisOnly } from './analysis-only';
import { describeFailure } from './channel';
import { Stopped, type CommandWorker } from './command-thread';
import type { Engine } from './engine';
import { shownData } from './history';
import type { RunJob, RunOutcome } from './protocol/control';
import type { RunItem } from './protocol/runs';
import { RunRecord, type SlotRecord } from './run-record';
import { depositDataset } from './snapshot';

const OUTPUT_BATCH_MS = 40;
const STOPPED_TEXT = 'Stopped. The data are as they were before the command that was running.';
const EDITED_TEXT = 'The data were edited while this ran, so its own changes to them were not kept. Run it again.';

/** Transformations that write files, which a preview must not set off. */
const WRITES_FILES = /^(XSAVE|XEXPORT|WRITE|PRINT)/;

/** Passes output on in batches, and keeps the errors and warnings. */
class OutputRelay {
  readonly messages: Message[] = [];
  private entries: RunItem[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly send: (entries: readonly RunItem[]) => void) {}

  add(entry: RunItem): void {
    if (entry.item.kind === 'message' && entry.item.severity !== 'note') this.messages.push(entry.item);
    this.entries.push({ ...entry, item: packItem(entry.item) });
    this.timer ??= setTimeout(() => this.flush(), OUTPUT_BATCH_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.entries.length > 0) this.send(this.entries);
    this.entries = [];
  }
}

function startRun(engine: Engine, worker: CommandWorker, job: Omit<RunJob, 'id'>): [RunRecord, Promise<boolean>] {
  const { dataset, pending } = engine.history.current;
  const commands = pending?.commands ?? [];
  const record = new RunRecord(worker.mirror, commands);
  // Even a preview must follow the checkpoints, to keep the two mirrors alike.
  worker.listener.checkpoint = (checkpoint) => record.note(checkpoint);
  const { syntax, self, others, directory } = job;
  const environment = { ...engine.environment, directory };
  const order = { syntax, self, others, environment, dataset: worker.mirror.pack(dataset), pending: commands };
  return [record, worker.channel.request('run', order)];
}

/** Stores the engine's own dataset as one step of its history, and readies the others for their windows. */
async function settle(engine: Engine, record: SlotRecord): Promise<RunOutcome['datasets'][number]> {
  const { slot, state, label, replacement, window, name, active, closed, show } = record;
  const fate = { window, name, active, closed, show };
  if (!state || (closed && window === undefined)) return fate;
  if (slot === 0) {
    engine.history.commit(label, state, replacement);
    return fate;
  }
  const folder = await depositDataset(state.dataset);
  const pending = state.pending && {
    commands: state.pending.commands,
    dictionary: state.pending.shown.dictionary.toData(),
  };
  return { ...fate, transfer: { folder, label, replacement, pending } };
}

/**
 * The data were edited during a run that looked like mere analysis. If it changed them after all, as a macro can make it
 * do, the edits win: syntax can be run again. Guessed measurement levels are dropped without a word.
 */
function yieldToEdits(record: RunRecord, before: Dataset, output: OutputRelay): void {
  const own = record.slots[0];
  if (!own?.state) return;
  const { dataset, pending } = own.state;
  if (pending || [...dataset.columns].some(([id, column]) => column !== before.columns.get(id))) {
    output.add({ item: { kind: 'message', severity: 'error', text: EDITED_TEXT } });
  }
  record.slots[0] = { ...own, state: undefined };
}

async function conductRun(
  engine: Engine,
  worker: CommandWorker,
  job: RunJob,
  isStopped: () => boolean,
): Promise<RunOutcome> {
  const { host } = engine;
  const output = new OutputRelay((entries) => host.emit('output', { run: job.id, entries }));
  worker.listener.output = (entry) => output.add(entry);
  worker.listener.confirm = (action) => host.request('confirm', { run: job.id, action });
  worker.listener.borrow = (window) => host.request('borrow', window);
  worker.listener.outputs = (call) => {
    output.flush();
    return host.request('outputs', { run: job.id, call });
  };
  const start = engine.history.current;
  const [record, ended] = startRun(engine, worker, job);
  const stopped = await ended.catch((error: unknown) => {
    const [severity, text] = isStopped()
      ? (['note', STOPPED_TEXT] as const)
      : (['error', describeFailure(error)] as const);
    output.add({ item: { kind: 'message', severity, text } });
    return isStopped();
  });
  if (engine.history.current !== start) yieldToEdits(record, start.dataset, output);
  output.flush();
  engine.environment = record.environment ?? engine.environment;
  const datasets = [];
  for (const slot of record.slots) datasets.push(await settle(engine, slot));
  const { messages } = output;
  const errors = messages.filter(({ severity }) => severity === 'error').length;
  return { errors, stopped, messages, datasets, environment: record.environment };
}

export async function runJob(engine: Engine, job: RunJob): Promise<RunOutcome> {
  try {
    const changesData = engine.history.current.pending !== undefined || !isAnalysisOnly(job.syntax);
    return await engine.task('Running', { changesData }, (worker, isStopped) =>
      conductRun(engine, worker, job, isStopped),
    );
  } catch (error) {
    if (error instanceof Stopped) return { errors: 0, stopped: true, messages: [], datasets: [] };
    throw error;
  }
}

export interface Rehearsal {
  readonly entries: RunItem[];
  /** As the syntax would leave it. */
  readonly dataset: Dataset;
}

/** Runs syntax on the current data, and keeps nothing of it. */
async function rehearse(engine: Engine, worker: CommandWorker, syntax: SyntaxText): Promise<Rehearsal> {
  if (engine.history.current.pending?.commands.some((command) => WRITES_FILES.test(commandNameOf(command) ?? ''))) {
    throw new UserError('There is no preview while transformations that write files are pending.');
  }
  const entries: RunItem[] = [];
  worker.listener.output = (entry) => entries.push(entry);
  const job = { syntax, self: { window: 0 }, others: [], directory: engine.environment.directory };
  const [record, stopped] = startRun(engine, worker, job);
  if (await stopped) throw new Stopped();
  return { entries, dataset: shownData(record.slots[0]?.state ?? engine.history.current) };
}

export async function preview(engine: Engine, text: string): Promise<Rehearsal | undefined> {
  engine.preview?.stop();
  const job = engine.thread.enqueue((worker) => rehearse(engine, worker, { text, file: 'Preview' }));
  engine.preview = job;
  try {
    return await job.result;
  } catch (error) {
    if (error instanceof Stopped) return undefined;
    throw error;
  }
}
