import fs from 'node:fs';
import { fileFault } from '../output/drivers/file-fault';
import type { Session } from './session';

/** Appends to the journal, if it is on. One that cannot be written is turned off, with a note. */
export function writeJournal(session: Session, text: string): void {
  const { journal } = session.settings;
  if (!journal?.enabled) return;
  try {
    fs.appendFileSync(journal.file, `${text}\n`);
  } catch (error) {
    session.changeSettings({ journal: { ...journal, enabled: false } });
    session.note(`${(fileFault('write', journal.file, error) as Error).message} The journal is now off.`);
  }
}
