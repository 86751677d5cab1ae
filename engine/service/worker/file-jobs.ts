// Reading and writing data files on the worker, where they can be stopped.
import { setProgressListener } from '../../data/progress';
import { PasswordNeeded, type DataFile, type Messages } from '../../files/data-file';
import { readDataFile, writeDataFile } from '../../files/registry';
import { withGuessedMeasures } from '../../runtime/guess-measure';
import type { FileMessage } from '../protocol/control';
import type { Link } from './link';
import type { WorkerRead, WorkerReadResult, WorkerWrite } from './protocol';

async function withMessages(
  link: Link,
  task: string,
  work: (messages: Messages) => Promise<void>,
): Promise<FileMessage[]> {
  const messages: FileMessage[] = [];
  setProgressListener((fraction) => link.progress(task, fraction));
  try {
    await work({
      warn: (text) => messages.push({ severity: 'warning', text }),
      note: (text) => messages.push({ severity: 'note', text }),
    });
    return messages;
  } finally {
    setProgressListener(undefined);
  }
}

export async function readJob({ path, scaleMinimum, ...options }: WorkerRead, link: Link): Promise<WorkerReadResult> {
  let result: Omit<WorkerReadResult, 'messages'> = {};
  const messages = await withMessages(link, 'Opening', async (messages) => {
    try {
      const onFirstBlock = (start: DataFile): void => link.channel.emit('glimpse', link.mirror.pack(start.dataset));
      const { dataset, facts } = await readDataFile(path, { ...options, ...messages, onFirstBlock });
      // Otherwise the first analysis would fill the levels in, and so count as an unsaved change.
      const measured = dataset.withDictionary(withGuessedMeasures(dataset, scaleMinimum));
      result = { dataset: link.mirror.pack(measured), facts };
    } catch (error) {
      if (!(error instanceof PasswordNeeded)) throw error;
    }
  });
  return { ...result, messages };
}

export function writeJob({ dataset, path, password }: WorkerWrite, link: Link): Promise<FileMessage[]> {
  const data = link.mirror.unpack(dataset);
  return withMessages(link, 'Saving', (messages) => writeDataFile(data, path, { password, ...messages }));
}
