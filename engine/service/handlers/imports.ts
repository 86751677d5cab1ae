import fs from 'node:fs';
import type { Importer } from '../../files/import';
import type { ImportColumn, ImportOverrides } from '../../syntax/import-settings';
import { UserError } from '../../values/user-error';
import { count, flag, listOf, oneOf, optional, shape, text, type Check } from '../checks';
import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { ImportRequests, Inspection } from '../protocol/imports';
import { anyFormat } from './edit-checks';

const PREVIEW_CASES = 50;

/** A sheet is slow to read, so its importer is kept for as long as the file is unchanged. */
const open = new Map<string, { readonly importer: Importer; readonly changedAt: number | undefined }>();

function release(file: string): void {
  open.get(file)?.importer.close();
  open.delete(file);
}

async function importerOf(file: string): Promise<Importer> {
  const { Importer } = await import('../../files/import');
  const changedAt = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (open.get(file)?.changedAt !== changedAt) release(file);
  if (!open.has(file)) open.set(file, { importer: Importer.open(file), changedAt });
  return open.get(file)!.importer;
}

async function inspect(file: string, overrides: ImportOverrides): Promise<Inspection> {
  const importer = await importerOf(file);
  let outcome: Pick<Inspection, 'reading' | 'fault'>;
  try {
    const { settings, notes } = await importer.detect(overrides);
    outcome = { reading: { settings, notes, ...(await importer.preview(settings, PREVIEW_CASES)) } };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    outcome = { fault: error.message };
  }
  return { type: importer.type, sheets: await importer.sheets(), ...outcome };
}

const isColumn = optional(
  shape<Partial<ImportColumn>>({
    name: optional(text),
    label: optional(text),
    format: optional(anyFormat),
    display: optional(anyFormat),
    skip: optional(flag),
  }),
);

const areColumns: Check<ImportOverrides['columns']> = (value): value is ImportOverrides['columns'] =>
  value === undefined || (typeof value === 'object' && value !== null && Object.values(value).every(isColumn));

const areOverrides = shape<ImportOverrides>({
  encoding: optional(text),
  delimiters: optional(text),
  quotes: optional(text),
  sheet: optional(count),
  range: optional(text),
  skipHidden: optional(flag),
  headerRow: optional(count),
  firstCase: optional(count),
  decimal: optional(oneOf('.', ',')),
  dateOrder: optional(oneOf('DMY', 'MDY', 'YMD')),
  missingWords: optional(listOf(text)),
  skipEmptyRows: optional(flag),
  trimSpaces: optional(flag),
  columns: areColumns,
});

export const importHandlers: Handlers<ImportRequests, Engine> = {
  'import.inspect': {
    params: shape({ file: text, overrides: areOverrides }),
    handle: ({ file, overrides }) => inspect(file, overrides),
  },
  'import.release': { params: text, handle: release },
};
