import path from 'node:path';
import type { DocumentContent, DocumentUpdate } from '../protocol/documents';
import type { Backup } from '../recovery/backup-store';
import { ContentStore } from '../recovery/content-store';
import { DocumentWindow, stampOf } from './document-window';

/** A window whose page holds the content: syntax or output. */
export abstract class ContentWindow extends DocumentWindow {
  readonly store = new ContentStore();
  private file: string | undefined;
  private revision = 0;
  private savedRevision = 0;
  private empty = true;

  protected abstract writeContent(file: string, content: DocumentContent | undefined): void | Promise<void>;

  override get path(): string | undefined {
    return this.file;
  }

  override get dirty(): boolean {
    return this.revision !== this.savedRevision && !(this.empty && this.file === undefined);
  }

  /** Call before the page has loaded. Content that is `detached` is not saved over its file, which holds more than it. */
  protected load(file: string, content: DocumentContent, detached: boolean): void {
    this.store.load(content);
    if (detached) return void (this.untitled = `Copy of ${path.basename(file)}`);
    this.file = file;
    this.stamps.set(file, stampOf(file));
  }

  async restore(backup: Backup): Promise<void> {
    this.store.readBackup(this.backup.folder);
    this.file = backup.path;
    if (!backup.path) this.untitled = backup.title;
    this.empty = false;
    this.revision++;
    this.backup.changed();
  }

  update(update: DocumentUpdate): void {
    this.store.update(update);
    this.empty = update.empty;
    this.revision++;
    this.backup.changed();
    this.application.refresh();
  }

  protected async write(file: string): Promise<void> {
    const { revision } = this;
    await this.writeContent(file, this.store.content);
    this.savedRevision = revision;
    this.file = file;
  }

  writeBackup(folder: string): void {
    this.store.writeBackup(folder);
  }
}
