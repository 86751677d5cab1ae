import type { SubcommandDescription, SubcommandReader } from '../../../syntax/subcommands';

export const MISSING_BY_ANALYSIS = {
  keywords: ['ANALYSIS', 'LISTWISE', 'EXCLUDE', 'INCLUDE'],
  summary: 'Whether a missing value drops a case from one analysis or from all, and whether user-missing values count.',
} as const satisfies SubcommandDescription;

export interface MissingOptions {
  listwise: boolean;
  includeUserMissing: boolean;
}

export function parseMissing(
  reader: SubcommandReader<(typeof MISSING_BY_ANALYSIS.keywords)[number]>,
  missing: MissingOptions,
): void {
  for (const keyword of reader.keywords()) {
    if (keyword === 'ANALYSIS' || keyword === 'LISTWISE') missing.listwise = keyword === 'LISTWISE';
    else missing.includeUserMissing = keyword === 'INCLUDE';
  }
}
