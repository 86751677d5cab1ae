import type { CommandDescription } from '../../../engine/syntax/subcommands';
import type { FunctionEntry } from './lexicon';

export const MATRIX_STATEMENT_ENTRIES: readonly CommandDescription[] = [];
export const MATRIX_FUNCTION_ENTRIES: readonly FunctionEntry[] = [];
