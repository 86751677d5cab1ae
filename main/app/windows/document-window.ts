// A window with content that can be lost: what saving, backing up and closing have in common for all three kinds.
import fs from 'node:fs';
import path from 'node:path';
import { describeFailure } from '../../../engine/service/channel';
import type { Application } from '../application';
import { chooseFile } from '../choose-file';
import { matchesFilter, type DocumentKind } from '../file-kinds';
import type { FileFilter } from '../protocol/files';
import { BackupKeeper, type BackedUpDocument } from '../recovery/backup-keeper';
import type { Backup, BackupDescription } from '../recovery/backup-store';
import type { Placement } from '../shell';
import { AppWindow } from './app-window';

/** Differs whenever a file has been written. */
export function stampOf(file: string): string | undefined {
  try {
    const { mtimeMs, size } = fs.statSync(file);
    return `${mtimeMs}:${size}`;
  } catch {
    return undefined;
  }
}

export abstract class DocumentWindow extends AppWindow implements BackedUpDocument {
  declare readonly kind: DocumentKind;
  readonly backup: BackupKeeper;
  /** How each of its files stood when it was last read or written here. */
  protected readonly stamps = new Map<string, string | undefined>();
  private backupFailed = false;

  /** The formats that keep all of the content. The first is the usual one. */
  protected abstract readonly saveFilters: readonly FileFilter[];
  /** Writes the content and makes the file its own. */
  protected abstract write(file: string): Promise<void>;
  abstract writeBackup(folder: string): void | Promise<void>;
  abstract restore(backup: Backup): Promise<void>;

  constructor(
    application: Application,
    kind: DocumentKind,
    /** What it is called until it has a file. */
    public untitled: string,
    { place, backup }: WindowOptions = {},
  ) {
    super(application, kind, place);
    this.backup = new BackupKeeper(application.backups, this, backup?.id);
    if (backup?.path) this.stamps.set(backup.path, backup.stamp);
  }

  get fileName(): string {
    return this.path ? path.basename(this.path) : this.untitled;
  }

  get title(): string {
    return this.fileName;
  }

  describeBackup(): BackupDescription {
    return { kind: this.kind, title: this.fileName, path: this.path, stamp: this.path && this.stamps.get(this.path) };
  }

  backupEnded(failure?: unknown): void {
    if (failure === undefined && !this.backupFailed) return;
    this.backupFailed = failure !== undefined;
    if (this.fault?.remedy && this.fault.remedy.action !== 'file.save') return;
    this.fault = this.backupFailed
      ? {
          message: `Your changes are not being backed up. ${describeFailure(failure)}`,
          remedy: { label: 'Save', action: 'file.save' },
        }
      : undefined;
    this.application.refresh();
  }

  protected async settle(): Promise<void> {
    if (this.ready) await this.ask('window.settle', undefined);
  }

  /** Gives false if the user cancels. */
  async save(): Promise<boolean> {
    await this.settle();
    const file = this.path;
    if (!file || !matchesFilter(file, this.saveFilters)) return this.saveAs();
    const stamp = stampOf(file);
    if (stamp !== undefined && stamp !== this.stamps.get(file)) {
      const answer = await this.ask('ask.confirm', {
        title: `${this.fileName} has changed on disk`,
        message: 'It was written after this window read it. Replacing it loses those changes.',
        detail: file,
        buttons: [
          { id: 'replace', label: 'Replace', variant: 'danger' },
          { id: 'other', label: 'Save As…', variant: 'primary' },
        ],
      });
      if (answer !== 'replace') return answer === 'other' && this.saveAs();
    }
    await this.saveTo(file);
    return true;
  }

  /** The window's file, or a name for one, with another extension. */
  suggestFile(extension: string): string {
    const { dir, name } = path.parse(this.path ?? this.untitled);
    return path.format({ dir, name, ext: `.${extension}` });
  }

  async saveAs(): Promise<boolean> {
    await this.settle();
    const filters = this.saveFilters;
    const suggestion =
      this.path && matchesFilter(this.path, filters) ? this.path : this.suggestFile(filters[0].extensions[0]);
    const file = await chooseFile(this, { mode: 'save', title: 'Save As', filters, suggestion });
    if (file) await this.saveTo(file);
    return file !== undefined;
  }

  protected async saveTo(file: string): Promise<void> {
    await this.write(file);
    this.stamps.set(file, stampOf(file));
    this.application.recentFiles.add(file);
    this.backup.changed();
    this.application.refresh();
    await this.backup.flush();
  }

  protected override async mayClose(): Promise<boolean> {
    await this.settle();
    if (!this.dirty) return true;
    this.bringToFront();
    const answer = await this.ask('ask.confirm', {
      title: `Save the changes to ${this.fileName}?`,
      message: 'They will be lost if you close without saving.',
      buttons: [
        { id: 'discard', label: 'Don’t Save', variant: 'danger' },
        { id: 'save', label: 'Save', variant: 'primary' },
      ],
    });
    // What arrives during the save, such as more output, is asked about in turn.
    return answer === 'discard' || (answer === 'save' && (await this.save()) && this.mayClose());
  }

  protected override release(backup: 'keep' | 'discard'): Promise<void> {
    return this.backup.end(backup);
  }
}

export interface WindowOptions {
  readonly place?: Placement;
  /** The backup that the window takes over. */
  readonly backup?: Backup;
}
