// A small file of ours in the user-data folder. Each names its format's version, and keeps fields that it does not
// know, so that going back to an older release loses nothing.
import fs from 'node:fs';
import path from 'node:path';
import { writeFileAtomically } from '../../engine/output/drivers/atomic-file';
import { parsePlainData, stringifyPlainData } from '../../engine/service/plain-data';

export type StoredFields = Readonly<Record<string, unknown>>;

/** A file that is missing or damaged reads as undefined. */
export function readStoredFile(file: string): StoredFields | undefined {
  try {
    const content = parsePlainData(fs.readFileSync(file, 'utf8'));
    return typeof content === 'object' && content !== null ? (content as StoredFields) : undefined;
  } catch {
    return undefined;
  }
}

export function writeStoredFile(file: string, version: number, fields: object): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  } catch {
    // The write then fails too, and says why.
  }
  writeFileAtomically(file, stringifyPlainData({ ...fields, version }));
}
