import path from 'node:path';
import type { Chart } from '../../output/chart';
import type { OutputDocument } from '../../output/document';
import { unpackGroup } from '../../output/packed-table';
import { anything, count, listOf, oneOf, optional, shape, text, type Check } from '../checks';
import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { OutputExport, OutputRequests } from '../protocol/output';

const exporter = (): Promise<typeof import('../../output/drivers/export-document')> =>
  import('../../output/drivers/export-document');

const unpacked = (document: OutputDocument): OutputDocument => ({
  ...document,
  groups: document.groups.map(unpackGroup),
});

// Only their outlines are checked: the content is only drawn, and a fault in it ends that one export.
const hasGroups = shape<{ groups: unknown }>({
  groups: listOf(shape<{ entries: unknown }>({ entries: listOf(anything) })),
});
const isDocument = hasGroups as Check<OutputDocument>;
const isChart = shape<{ kind: unknown; type: string }>({ kind: oneOf('chart'), type: text }) as Check<Chart>;
const isFile: Check<string> = (value): value is string => text(value) && path.isAbsolute(value);
const isOptions: Check<Record<string, string>> = (value): value is Record<string, string> =>
  typeof value === 'object' && value !== null && Object.values(value).every(text);

export const outputHandlers: Handlers<OutputRequests, Engine> = {
  'output.export': {
    params: shape<OutputExport>({
      document: isDocument,
      file: isFile,
      format: optional(text),
      options: optional(isOptions),
    }),
    handle: async ({ document, file, format, options }) =>
      (await exporter()).exportDocument(unpacked(document), file, format, options),
  },
  'output.exportChart': {
    params: shape({ chart: isChart, file: isFile }),
    handle: async ({ chart, file }) => (await exporter()).exportChart(chart, file),
  },
  'output.pages': {
    params: shape({ document: isDocument, most: count }),
    handle: async ({ document, most }) => (await exporter()).documentPages(unpacked(document), most),
  },
};
