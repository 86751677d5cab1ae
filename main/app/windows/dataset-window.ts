// A dataset window and its engine. The data live in the engine alone.
import type { DatasetStatus, OpenJob, OpenOutcome, SaveJob } from '../../../engine/service/protocol/control';
import type { Progress } from '../../../engine/service/protocol/runs';
import { UserError } from '../../../engine/values/user-error';
import type { Application } from '../application';
import { EngineClient } from '../engine-client';
import { SYSTEM_FILES } from '../file-kinds';
import type { Backup, BackupDescription } from '../recovery/backup-store';
import { DocumentWindow, stampOf, type WindowOptions } from './document-window';

export interface DatasetOptions extends WindowOptions {
  /** Its name in syntax. Null leaves it without one; by default it gets the next free one. */
  readonly name?: string | null;
}

export class DatasetWindow extends DocumentWindow {
  protected readonly saveFilters = SYSTEM_FILES;
  name: string | undefined;
  engine: EngineClient;
  /** Called when an empty window gets something to show. */
  onFirstData?: () => void;
  status: DatasetStatus = { version: 0, dirty: false, untouched: true, pending: false, locked: false };
  progress: Progress | undefined;
  /** Whether it has unsaved changes that rerunning a syntax window would not make again. */
  hasHandwork = false;
  /** From its engine's crash until its data are back. */
  private crashed = false;
  /** How its file was last read. Doing so again restores unchanged data, which have no backup, after a crash. */
  private source: OpenJob | undefined;

  constructor(application: Application, options: DatasetOptions = {}) {
    super(application, 'dataset', 'Untitled', options);
    this.name = options.name === null ? undefined : (options.name ?? application.newDatasetName());
    this.engine = this.startEngine();
  }

  override get title(): string {
    return this.name ? `${this.fileName} [${this.name}]` : this.fileName;
  }

  override get path(): string | undefined {
    return this.status.path;
  }

  override get dirty(): boolean {
    return this.status.dirty;
  }

  /** Data that came from an encrypted file are saved encrypted. */
  get password(): string | undefined {
    return this.path === this.source?.path ? this.source?.password : undefined;
  }

  async read(job: OpenJob): Promise<OpenOutcome> {
    const stamp = stampOf(job.path);
    // The engine says so too, but it may still be starting.
    if (this.engine.alive) this.progress ??= { task: 'Opening' };
    this.application.refresh();
    const outcome = await this.engine.request('open', job);
    if (outcome.result === 'opened') {
      this.source = job;
      this.stamps.set(job.path, stamp);
    }
    return outcome;
  }

  private startEngine(): EngineClient {
    const { shell, runner } = this.application;
    const engine = new EngineClient(shell, {
      status: (status) => this.noteStatus(status),
      progress: (progress) => {
        this.progress = progress;
        this.application.refresh();
      },
      output: ({ run, entries }) => runner.deliver(run, entries),
      confirm: ({ run, action }) => runner.confirm(run, action),
      borrow: (window) => runner.borrow(window),
      outputs: ({ run, call }) => runner.callOutputs(run, call),
      crashed: () => this.noteCrash(),
    });
    this.attempt(() => engine.request('setEnvironment', runner.environment));
    return engine;
  }

  private noteStatus(status: DatasetStatus): void {
    const before = this.status;
    // A new engine is empty until it is restored, which must not pass for the data having been saved.
    if (this.crashed && status.untouched) return;
    this.status = status;
    if (before.untouched && !status.untouched) this.onFirstData?.();
    if (status.path && !this.stamps.has(status.path)) this.stamps.set(status.path, stampOf(status.path));
    const isChange = !status.untouched && (status.version !== before.version || status.dirty !== before.dirty);
    if (isChange) this.backup.changed();
    if (!status.dirty) this.hasHandwork = false;
    else if (isChange && !status.locked) this.noteHandwork();
    for (const window of this.application.windows) window.emit('dataset.changed', this.id);
    this.application.refresh();
  }

  /** GET replaces a dataset that has no name, so one that the user has worked on gets a name. */
  noteHandwork(): void {
    this.hasHandwork = true;
    this.name ??= this.application.newDatasetName();
  }

  private noteCrash(): void {
    this.crashed = true;
    this.progress = undefined;
    const source = this.dirty ? 'their backup' : this.path || this.source ? this.fileName : undefined;
    this.fault = {
      message: `The engine behind this window has stopped.${source ? ` The data can be restored from ${source}.` : ''}`,
      remedy: { label: source ? 'Restore' : 'Restart', action: 'dataset.restore' },
    };
    this.application.refresh();
  }

  /** Gives a crashed window a new engine, with the data from the backup or else from their file. */
  async revive(): Promise<void> {
    if (!this.engine.alive) this.engine = this.startEngine();
    const { dirty, path } = this;
    const backup = dirty ? this.application.backups.read(this.backup.id) : undefined;
    const missedChanges = dirty && (this.backup.behind || !backup);
    if (backup) await this.restore(backup);
    else if (path && path !== this.source?.path) await this.read({ path });
    else if (this.source) await this.read(this.source);
    if (missedChanges) this.notify('warning', 'The last moment’s changes were not backed up yet. Please check them.');
    this.crashed = false;
    this.fault = undefined;
    this.backup.changed();
    await this.engine.request('setEnvironment', this.application.runner.environment);
  }

  async restore({ path, title }: Backup): Promise<void> {
    if (!path) this.untitled = title;
    if (await this.engine.request('restore', { folder: this.backup.folder, path })) {
      this.notify('warning', 'Transformations were pending when these data were backed up. Run them again.');
    }
  }

  override describeBackup(): BackupDescription {
    return { ...super.describeBackup(), name: this.name };
  }

  async writeBackup(folder: string): Promise<void> {
    // A new engine would write its emptiness over the backup that it is about to read.
    if (this.crashed) throw new UserError('The engine has stopped.');
    await this.engine.request('backUp', folder);
  }

  /** What is saved, exported or lent must have the transformations in it. */
  async runPending(): Promise<void> {
    if (!this.status.pending) return;
    const { messages } = await this.application.runner.runNow(this, this, { text: 'EXECUTE.' });
    if (!this.status.pending) return;
    throw new UserError(`The pending transformations of ${this.title} could not be run. ${messages[0]?.text ?? ''}`);
  }

  private async writeFile(job: SaveJob): Promise<void> {
    if (this.crashed) throw new UserError('The engine has stopped. Restore the data first.');
    await this.runPending();
    for (const { severity, text } of await this.engine.request('save', job)) this.notify(severity, text);
  }

  async export(path: string): Promise<void> {
    await this.settle();
    await this.writeFile({ path, adopt: false });
  }

  protected async write(path: string): Promise<void> {
    const { password } = this;
    await this.writeFile({ path, adopt: true, password });
    this.source = { path, password };
  }

  protected override async mayClose(): Promise<boolean> {
    // Nothing can be saved without an engine, so the backup stays.
    if (this.crashed) await this.destroy('keep');
    else if (this.progress && !(await this.mayStop())) return false;
    return this.closed || super.mayClose();
  }

  private async mayStop(): Promise<boolean> {
    this.bringToFront();
    const answer = await this.ask('ask.confirm', {
      title: `${this.title} is still at work`,
      message: 'Closing the window stops what it is doing.',
      buttons: [{ id: 'stop', label: 'Stop and Close', variant: 'danger' }],
    });
    if (answer) await this.stop();
    return answer !== undefined;
  }

  async stop(): Promise<void> {
    await this.engine.request('relay', { name: 'run.stop', params: undefined });
  }

  protected override async release(backup: 'keep' | 'discard'): Promise<void> {
    try {
      await super.release(backup);
    } finally {
      this.engine.kill();
    }
  }
}
