import path from 'node:path';
import type { FileFilter } from './protocol/files';

export type DocumentKind = 'dataset' | 'syntax' | 'output';

/** The formats that keep everything about a dataset. */
export const SYSTEM_FILES: readonly FileFilter[] = [
  { name: 'SPSS data', extensions: ['sav'] },
  { name: 'Compressed SPSS data', extensions: ['zsav'] },
];
export const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };
export const SYNTAX_FILES: FileFilter = { name: 'Syntax', extensions: ['sps'] };
export const OUTPUT_FILES: FileFilter = { name: 'Output', extensions: ['spv'] };

export function extensionOf(file: string): string {
  return path.extname(file).slice(1).toLowerCase();
}

export function matchesFilter(file: string, filters: readonly FileFilter[]): boolean {
  return filters.some(({ extensions }) => extensions.includes('*') || extensions.includes(extensionOf(file)));
}

/** Anything else is taken for data, whose format the engine tells from the content. */
export function kindOfFile(file: string): DocumentKind {
  if (matchesFilter(file, [SYNTAX_FILES])) return 'syntax';
  return matchesFilter(file, [OUTPUT_FILES]) ? 'output' : 'dataset';
}
