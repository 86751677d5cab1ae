import fs from 'node:fs';
import { withFile } from '../../../engine/output/drivers/file-fault';
import type { BackupDescription, BackupStore } from './backup-store';

/** Counted from the first change that is not backed up, so steady typing cannot put the backup off. */
const BACKUP_DELAY_MS = 400;
const RETRY_DELAY_MS = 5000;

export interface BackedUpDocument {
  readonly dirty: boolean;
  describeBackup(): BackupDescription;
  writeBackup(folder: string): void | Promise<void>;
  /** Called after each attempt, with the error if it failed. */
  backupEnded(failure?: unknown): void;
}

/** Keeps one document's backup in step with it: written while it has unsaved changes, and removed when it has none. */
export class BackupKeeper {
  id: string;
  /** Whether there are changes that the backup lacks. */
  behind = false;
  private timer?: NodeJS.Timeout;
  private tail: Promise<void> = Promise.resolve();
  private ended = false;

  constructor(
    private readonly store: BackupStore,
    private readonly document: BackedUpDocument,
    restored?: string,
  ) {
    this.id = store.hold(restored);
  }

  get folder(): string {
    return this.store.folderOf(this.id);
  }

  changed(delay = BACKUP_DELAY_MS): void {
    this.behind = true;
    if (!this.ended) this.timer ??= setTimeout(() => void this.flush(), delay);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.tail = this.tail.then(() => this.update()));
  }

  private async update(): Promise<void> {
    if (this.ended || !this.behind) return;
    this.behind = false;
    try {
      if (this.document.dirty) {
        const description = this.document.describeBackup();
        withFile('write', this.folder, () => fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 }));
        await this.document.writeBackup(this.folder);
        this.store.describe(this.id, description);
      } else if (fs.existsSync(this.folder)) {
        this.store.remove(this.id);
        // Writers remember what a folder holds, so a removed one is never used again.
        this.store.release(this.id);
        this.id = this.store.hold();
      }
      this.document.backupEnded();
    } catch (error) {
      this.changed(RETRY_DELAY_MS);
      if (!this.ended) this.document.backupEnded(error);
    }
  }

  /** A backup that is kept is offered on the start window. */
  async end(fate: 'keep' | 'discard'): Promise<void> {
    if (fate === 'keep') await this.flush();
    this.ended = true;
    await this.flush();
    if (fate === 'discard') this.store.remove(this.id);
    this.store.release(this.id);
  }
}
