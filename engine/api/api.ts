// What `require('ogive')` and `import 'ogive'` give.
import { COMMANDS } from '../commands/registry';
import type { Messages } from '../files/data-file';
import { readDataFile, writeDataFile } from '../files/registry';
import { describeMessage, type OutputItem, type Routing } from '../output/item';
import { defaultEnvironment } from '../runtime/environment';
import { withGuessedMeasures } from '../runtime/guess-measure';
import { runSyntax as interpret } from '../runtime/interpreter';
import { Session } from '../runtime/session';
import { DEFAULT_SETTINGS } from '../runtime/settings';
import { engineDataset, publicData, publicTables } from './convert';
import type { Data, FileOptions, ReadOptions, RunOptions, RunResult } from './types';

export type * from './types';

function messagesFor({ onMessage }: FileOptions): Messages {
  return {
    warn: (text) => onMessage?.({ severity: 'warning', text }),
    note: (text) => onMessage?.({ severity: 'note', text }),
  };
}

/** Reads a data file of any format that Ogive opens. It throws an error that names the file and the cause. */
export async function readDataset(file: string, options: ReadOptions = {}): Promise<Data> {
  const { encoding, password } = options;
  return publicData((await readDataFile(file, { ...messagesFor(options), encoding, password })).dataset);
}

/** Writes a data file in the format of its extension. An earlier file is replaced only once the new one is whole. */
export async function writeDataset(data: Data, file: string, options: FileOptions = {}): Promise<void> {
  const dataset = engineDataset(data);
  const measured = dataset.withDictionary(withGuessedMeasures(dataset, DEFAULT_SETTINGS.scaleMinimum));
  await writeDataFile(measured, file, { ...messagesFor(options), password: options.password });
}

/** Runs syntax in a session of its own. Errors in the syntax are reported in the result, not thrown. */
export async function runSyntax(syntax: string, options: RunOptions = {}): Promise<RunResult> {
  const items: OutputItem[] = [];
  const write = (item: OutputItem, _: unknown, routing: Routing): void => void (routing !== 'none' && items.push(item));
  const session = new Session({ output: { write } }, defaultEnvironment(options.directory));
  session.changeSettings({ safer: options.safer ?? false });
  if (options.data) session.replaceData(engineDataset(options.data));
  const { errors } = await interpret(session, COMMANDS, { text: syntax, file: 'syntax' });
  return {
    ok: errors === 0,
    messages: items.flatMap((item) =>
      item.kind === 'message' ? [{ severity: item.severity, text: describeMessage(item) }] : [],
    ),
    tables: items.flatMap((item) => (item.kind === 'table' ? publicTables(item) : [])),
    text: items.flatMap((item) => (item.kind === 'text' && item.role === 'log' ? [item.text] : [])),
    data: () => (session.active.source ? publicData(session.runPass().permanent) : { variables: [] }),
  };
}
