// The running application: its windows, and the services that they share.
import { DefaultNames } from '../../engine/runtime/output-directory';
import { describeFailure } from '../../engine/service/channel';
import { foldName } from '../../engine/values/names';
import { UserError } from '../../engine/values/user-error';
import { runAction } from './actions/run-action';
import { EngineClient } from './engine-client';
import { openFiles } from './open-files';
import { PreferenceStore } from './preferences';
import type { Preferences } from './protocol/preferences';
import type { WindowId } from './protocol/windows';
import { RecentFiles } from './recent-files';
import { BackupStore, type Backup } from './recovery/backup-store';
import { answerRequest } from './requests/registry';
import { Runner } from './runner';
import type { Shell } from './shell';
import type { AppWindow } from './windows/app-window';
import { DatasetWindow } from './windows/dataset-window';
import { StartWindow } from './windows/start-window';
import { windowState } from './windows/window-state';

export class Application {
  // Windows reach these through the application, since they need every kind of window to be defined first.
  readonly answerRequest = answerRequest;
  readonly runAction = runAction;
  readonly windowState = windowState;

  readonly preferences: PreferenceStore;
  readonly recentFiles: RecentFiles;
  readonly backups: BackupStore;
  readonly runner = new Runner(this);
  readonly outputNames = new DefaultNames();
  /** In the order in which they were opened. */
  readonly windows: AppWindow[] = [];
  abandonedBackups: readonly Backup[];
  /** The same windows, with the one last in front first. */
  private byFocus: AppWindow[] = [];
  private activated: DatasetWindow | undefined;
  private readonly nameCounts = new Map<string, number>();
  private spare: EngineClient | undefined;
  private refreshing = false;

  constructor(readonly shell: Shell) {
    this.preferences = new PreferenceStore(shell.userDataFolder);
    this.recentFiles = new RecentFiles(shell.userDataFolder);
    this.backups = new BackupStore(shell.userDataFolder);
    this.abandonedBackups = this.backups.abandoned();
    shell.applyPreferences?.(this.preferences.current);
  }

  /** Called at the start, and for each later launch that hands over to this one. */
  async launch(files: readonly string[]): Promise<void> {
    const isFirst = this.windows.length === 0;
    if (!isFirst && files.length === 0) return this.byFocus[0].bringToFront();
    const opening = openFiles(this, files);
    if (isFirst && (files.length === 0 || this.abandonedBackups.length > 0)) this.showStart();
    await opening;
  }

  showStart(): AppWindow {
    this.findBackups();
    const start = this.lastInFront(StartWindow) ?? new StartWindow(this);
    start.bringToFront();
    return start;
  }

  /** The start window gives way to the work that it opened, unless it still has backups to offer. */
  dismissStartFor(window: AppWindow): void {
    const start = this.lastInFront(StartWindow);
    // In a browser it is the start page that opens the new tab, so it stays until that has loaded.
    start?.attempt(async () => {
      await window.whenReady();
      if (!window.closed && this.abandonedBackups.length === 0) await start.close();
    });
  }

  /** A window in which the user will see a message or a question. */
  visibleWindow(): AppWindow {
    return this.byFocus.find((window) => !window.closed && !window.hidden) ?? this.showStart();
  }

  findBackups(): void {
    this.abandonedBackups = this.backups.abandoned();
    this.refresh();
  }

  get frontWindow(): AppWindow | undefined {
    return this.byFocus.find((window) => !window.closed);
  }

  lastInFront<Kind extends AppWindow>(kind: abstract new (...parameters: never[]) => Kind): Kind | undefined {
    return this.byFocus.find((window): window is Kind => window instanceof kind && !window.closed);
  }

  get datasets(): DatasetWindow[] {
    return this.windows.filter((window): window is DatasetWindow => window instanceof DatasetWindow && !window.closed);
  }

  get activeDataset(): DatasetWindow | undefined {
    return this.activated?.closed === false ? this.activated : this.lastInFront(DatasetWindow);
  }

  dataset(id: WindowId): DatasetWindow {
    const window = this.datasets.find((dataset) => dataset.id === id);
    if (!window) throw new UserError('That dataset has been closed.');
    return window;
  }

  datasetNamed(name: string): DatasetWindow | undefined {
    return this.datasets.find((dataset) => foldName(dataset.name ?? '') === foldName(name));
  }

  activate(dataset: DatasetWindow): void {
    this.activated = dataset;
    this.refresh();
  }

  /** Syntax1, Syntax2 and so on. */
  newName(stem: string): string {
    const count = (this.nameCounts.get(stem) ?? 0) + 1;
    this.nameCounts.set(stem, count);
    return `${stem}${count}`;
  }

  newDatasetName(): string {
    for (let count = 1; ; count++) if (!this.datasetNamed(`DataSet${count}`)) return `DataSet${count}`;
  }

  /** An engine without data, for exports and other work on files. */
  spareEngine(): EngineClient {
    return this.spare?.alive ? this.spare : (this.spare = new EngineClient(this.shell, {}));
  }

  changePreferences(changes: Partial<Preferences>): void {
    try {
      this.preferences.change(changes);
    } finally {
      this.shell.applyPreferences?.(this.preferences.current);
      this.refresh();
    }
  }

  add(window: AppWindow, inFront: boolean): void {
    this.windows.push(window);
    this.byFocus.push(window);
    if (inFront) this.noteFocus(window);
    this.refresh();
  }

  noteFocus(window: AppWindow): void {
    if (window.closed || !this.windows.includes(window)) return;
    this.byFocus = [window, ...this.byFocus.filter((other) => other !== window)];
    if (window instanceof DatasetWindow) this.activate(window);
  }

  remove(window: AppWindow): void {
    this.windows.splice(this.windows.indexOf(window), 1);
    this.byFocus = this.byFocus.filter((other) => other !== window);
    if (this.windows.length === 0) {
      this.spare?.kill();
      return this.shell.exit();
    }
    if (this.windows.every((other) => other.hidden)) this.byFocus[0].bringToFront();
    this.findBackups();
  }

  /** Closes every window, each asking about its unsaved work. Cancelling one leaves the rest open. */
  async quit(): Promise<void> {
    for (let window; (window = this.windows.find((open) => open.dirty && !open.closed) ?? this.frontWindow);) {
      if (!(await window.close())) return;
    }
  }

  /** Brings every window's state up to date, once for all the changes made in this turn. */
  refresh(): void {
    if (this.refreshing) return;
    this.refreshing = true;
    setImmediate(() => {
      this.refreshing = false;
      for (const window of this.windows) window.sendState();
    });
  }

  /** Shows a failure that belongs to no one window. */
  report(error: unknown): void {
    this.visibleWindow().notify('error', describeFailure(error));
  }
}
