// Builds datasets, and reads and writes them, for the tests of the file formats.
import fs from 'node:fs';
import path from 'node:path';
import type { Dataset } from '../../engine/data/dataset';
import { DatasetBuilder } from '../../engine/data/dataset-builder';
import { Dictionary, type DictionaryProperties } from '../../engine/data/dictionary';
import type { ReadOptions, WriteOptions } from '../../engine/files/data-file';
import { readDataFile, writeDataFile } from '../../engine/files/registry';
import type { Value } from '../../engine/values/value';
import type { Variable } from '../../engine/values/variable';
import { scratchFolder } from './run';

export function datasetOf(variables: Variable[], cases: Value[][], properties?: Partial<DictionaryProperties>) {
  const builder = new DatasetBuilder(Dictionary.of(variables, properties));
  for (const values of cases) builder.addCase(values);
  return builder.finish();
}

export function columnsOf(dataset: Dataset) {
  return Object.fromEntries(
    dataset.dictionary.variables.map((variable) => [variable.name, [...dataset.values(variable)]]),
  );
}

function collector() {
  const [warnings, notes]: string[][] = [[], []];
  return {
    warnings,
    notes,
    warn: (text: string) => void warnings.push(text),
    note: (text: string) => void notes.push(text),
  };
}

export async function readBytes(bytes: Uint8Array, options: Partial<ReadOptions> = {}) {
  const messages = collector();
  const { dataset, facts } = await readDataFile(path.join(scratchFolder({ data: bytes }), 'data'), {
    ...messages,
    ...options,
  });
  const variable = (name: string) => dataset.dictionary.lookup(name)!;
  return { ...messages, dataset, facts, variable, columns: columnsOf(dataset) };
}

export async function writeBytes(dataset: Dataset, format: string, options: Partial<WriteOptions> = {}) {
  const messages = collector();
  const file = path.join(scratchFolder(), 'data');
  await writeDataFile(dataset, file, { ...messages, format, ...options });
  return { ...messages, bytes: fs.readFileSync(file) };
}
