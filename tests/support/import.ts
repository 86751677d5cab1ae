import path from 'node:path';
import { expect } from 'vitest';
import type { Dataset } from '../../engine/data/dataset';
import { Importer } from '../../engine/files/import';
import { importSyntax, type ImportOverrides } from '../../engine/syntax/import-settings';
import { columnsOf } from './data-files';
import { run, scratchFolder } from './run';

const described = ({ dictionary }: Dataset) =>
  dictionary.variables.map(({ name, label, width, print, write }) => ({ name, label, width, print, write }));

/** Opens a file through the detector, and checks that the syntax for its settings gives the same dataset. */
export async function detected(content: string | Uint8Array, overrides?: ImportOverrides, name = 'data.csv') {
  const importer = Importer.open(path.join(scratchFolder({ [name]: content }), name));
  try {
    const { settings, notes } = await importer.detect(overrides);
    const warnings: string[] = [];
    const dataset = await importer.read(settings, { warn: (text) => warnings.push(text) });
    const again = (await run(importSyntax(settings))).session.readData();
    expect(columnsOf(again)).toEqual(columnsOf(dataset));
    expect(described(again)).toEqual(described(dataset));
    const [sheets, preview] = [await importer.sheets(), await importer.preview(settings, 2)];
    return {
      data: columnsOf(dataset),
      dataset,
      settings,
      sheets,
      preview,
      warnings,
      notes: notes.map(({ text }) => text).join('\n'),
    };
  } finally {
    importer.close();
  }
}
