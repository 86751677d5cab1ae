// Runs syntax: picks the engine, sends its output to the output window, and afterwards makes the windows match the
// datasets that the run has left.
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { defaultEnvironment, type Environment } from '../../engine/runtime/environment';
import { callOutputs, type OutputCall } from '../../engine/runtime/output-directory';
import type { RunOutcome } from '../../engine/service/protocol/control';
import type { RunItem, RunResult } from '../../engine/service/protocol/runs';
import { UserError } from '../../engine/values/user-error';
import type { Application } from './application';
import { workingFolder } from './installation';
import type { RunInfo, RunOrder } from './protocol/runs';
import type { WindowId } from './protocol/windows';
import { WindowOutputs } from './window-outputs';
import type { AppWindow } from './windows/app-window';
import { DatasetWindow } from './windows/dataset-window';
import { OutputWindow } from './windows/output-window';

interface ActiveRun {
  readonly info: RunInfo;
  readonly sender: AppWindow;
  /** Where its output goes, once it has any. */
  output?: OutputWindow;
  /** Echoed syntax and page titles, which alone are no reason to open a window. */
  held: RunItem[];
}

const NOT_RUN: RunResult = { errors: 0, stopped: true, messages: [] };

const isResult = ({ item }: RunItem): boolean => item.kind !== 'text' || item.role === 'log';

export class Runner {
  /** Settings, macros and file handles, which all datasets share. */
  environment: Environment = defaultEnvironment();
  /** Set by CD. Until then, relative names start from the folder of the syntax or of the data. */
  private chosenDirectory: string | undefined;
  private readonly runs = new Map<string, ActiveRun>();
  private readonly queues = new Map<AppWindow, Promise<RunResult>>();
  private titles: RunItem[] = [];

  constructor(private readonly application: Application) {}

  /**
   * A window's runs wait for each other, since each may change which dataset is active for the next. Stopping one drops
   * those behind it.
   */
  async run(sender: AppWindow, order: RunOrder): Promise<RunResult> {
    const start = async (earlier?: RunResult): Promise<RunResult> =>
      earlier?.stopped ? NOT_RUN : this.runNow(sender, this.chooseDataset(sender, order), order);
    const result = Promise.resolve(this.queues.get(sender)).then(start, () => start());
    this.queues.set(sender, result);
    try {
      return await result;
    } finally {
      if (this.queues.get(sender) === result) this.queues.delete(sender);
    }
  }

  private chooseDataset(sender: AppWindow, { dataset }: RunOrder): DatasetWindow {
    const { application } = this;
    if (dataset !== undefined) return application.dataset(dataset);
    if (sender instanceof DatasetWindow) return sender;
    return application.activeDataset ?? new DatasetWindow(application, { place: 'behind', name: null });
  }

  async runNow(sender: AppWindow, dataset: DatasetWindow, order: RunOrder): Promise<RunResult> {
    const { text, line, mode, reopen, replaces } = order;
    const syntaxWindow = sender.kind === 'syntax' ? sender : undefined;
    const id = randomUUID();
    const info = {
      id,
      dataset: dataset.id,
      datasetTitle: dataset.title,
      syntaxWindow: syntaxWindow?.id,
      reopen,
      replaces,
    };
    const file = order.file ?? (syntaxWindow ? (syntaxWindow.path ?? syntaxWindow.title) : 'Dialog');
    const nearbyFile = syntaxWindow?.path ?? dataset.path;
    const directory = this.chosenDirectory ?? (nearbyFile ? path.dirname(nearbyFile) : workingFolder());
    const others = this.application.datasets.filter((other) => other !== dataset && other.name !== undefined);
    const { version } = dataset.status;
    const run: ActiveRun = { info, sender, held: [] };
    this.runs.set(id, run);
    try {
      const { environment, datasets, ...result } = await dataset.engine.request('run', {
        id,
        syntax: { text, file, line, mode },
        directory,
        self: { window: dataset.id, name: dataset.name },
        others: others.map(({ id: window, name }) => ({ window, name })),
      });
      if (environment) this.adopt(environment, directory);
      await this.arrangeWindows(datasets, dataset);
      if (!syntaxWindow && dataset.dirty && !dataset.closed && dataset.status.version !== version)
        dataset.noteHandwork();
      if (this.application.preferences.current.raiseOutput && !datasets.some(({ show }) => show === 'front')) {
        run.output?.bringToFront();
      }
      return result;
    } finally {
      this.titles.push(...run.held.filter(({ item }) => item.kind === 'text' && item.role !== 'syntax'));
      this.runs.delete(id);
    }
  }

  private adopt(environment: Environment, directoryAtStart: string): void {
    if (environment.directory !== directoryAtStart) this.chosenDirectory = environment.directory;
    this.environment = environment;
    for (const window of this.application.datasets) {
      if (window.engine.alive) window.attempt(() => window.engine.request('setEnvironment', environment));
    }
  }

  private async arrangeWindows(fates: RunOutcome['datasets'], ranIn: DatasetWindow): Promise<void> {
    const { application } = this;
    for (const { window: id, name, closed, active, show, transfer } of fates) {
      let window = application.datasets.find((other) => other.id === id);
      if (!window && (closed || (!transfer && !active))) continue;
      const place = !active && (show === 'minimized' || show === 'hidden') ? show : 'behind';
      window ??= new DatasetWindow(application, { place, name: null });
      window.name = name;
      if (transfer) await window.engine.request('receive', transfer);
      if (active && window !== ranIn) application.activate(window);
      if (closed) this.closeDataset(window);
      else if (show === 'front') window.bringToFront();
    }
    application.refresh();
  }

  /** Syntax that is run again and again closes its own datasets each time, which needs no question. */
  private closeDataset(window: DatasetWindow): void {
    window.attempt(() => (window.hasHandwork ? window.close() : window.destroy('discard')));
  }

  deliver(id: string, entries: readonly RunItem[]): void {
    const run = this.runs.get(id);
    if (!run) return;
    if (run.output?.closed) run.output = undefined;
    run.held = run.held.concat(entries);
    const open = run.output ?? this.application.lastInFront(OutputWindow);
    if (!open && !entries.some(isResult)) return;
    const output = open ?? new OutputWindow(this.application, { place: 'behind' });
    if (entries.some(isResult)) run.output = output;
    output.emit('output.append', { run: run.info, entries: [...this.titles.splice(0), ...run.held.splice(0)] });
  }

  callOutputs(id: string, call: OutputCall): Promise<unknown> {
    return callOutputs(new WindowOutputs(this.application, this.runs.get(id) ?? {}), call);
  }

  async confirm(id: string, action: string): Promise<boolean> {
    const sender = this.runs.get(id)?.sender;
    sender?.bringToFront();
    const answer = await sender?.ask('ask.confirm', {
      title: 'Allow this syntax to act on your computer?',
      message: 'Allow it only if you wrote this syntax or trust who did. It asks to:',
      detail: action,
      buttons: [{ id: 'allow', label: 'Allow', variant: 'danger' }],
    });
    return answer === 'allow';
  }

  async borrow(id: WindowId): Promise<string> {
    const owner = this.application.dataset(id);
    if (owner.progress) throw new UserError(`${owner.title} is busy. Wait until it is done, and run this again.`);
    await owner.runPending();
    return owner.engine.request('lend', undefined);
  }
}
