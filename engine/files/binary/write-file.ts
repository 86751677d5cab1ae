import type { Dataset } from '../../data/dataset';
import { AtomicFile } from '../../output/drivers/atomic-file';
import { UserError } from '../../values/user-error';
import type { WriteOptions } from '../data-file';
import { Losses } from './losses';

const READ_ONLY_MODE = 0o444;

/** Runs a writer on a file that takes the place of any earlier one only on success, then warns of what it left out. */
export function writeBinaryFile(
  dataset: Dataset,
  path: string,
  options: WriteOptions,
  write: (file: AtomicFile, losses: Losses) => void,
): void {
  if (!dataset.dictionary.variables.length) throw new UserError(`Cannot write "${path}": there are no variables.`);
  const losses = new Losses();
  const file = new AtomicFile(path, { mode: options.readOnly ? READ_ONLY_MODE : undefined });
  try {
    write(file, losses);
    file.commit();
  } finally {
    file.abort();
  }
  losses.report(path, options.warn);
}
