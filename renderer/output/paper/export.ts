// Writing output to files. The spare engine does the work, so no window waits for it.
import type { Chart } from '../../../engine/output/chart';
import { itemLabel, type OutputDocument } from '../../../engine/output/document';
import type { FileFilter } from '../../../main/app/protocol/files';
import { callEngine, request } from '../../frame/bridge';
import { windowState } from '../../frame/window-state.svelte';
import { notify } from '../../ui/overlays.svelte';
import { fileNameOf } from '../../ui/text';
import { packed } from '../model/parts';
import type { ExportFormat } from './export-formats';
import { working } from './work.svelte';

export const CHART_FORMATS = ['png', 'svg', 'pdf'] as const;

async function write(
  title: string,
  filters: readonly FileFilter[],
  stem: string,
  work: (file: string) => Promise<readonly string[]>,
): Promise<void> {
  const suggestion = `${stem}.${filters[0].extensions[0]}`;
  const file = await request('files.choose', { mode: 'save', title, filters, suggestion });
  if (!file) return;
  const warnings = await working(`Writing ${fileNameOf(file)}`, work(file));
  notify('success', `Wrote ${fileNameOf(file)}.`);
  for (const warning of warnings) notify('warning', warning);
}

export function exportAs(
  document: OutputDocument,
  { name: format, label, extensions }: ExportFormat,
  options: Readonly<Record<string, string>> = {},
): Promise<void> {
  const stem = (windowState.path ?? windowState.title).replace(/\.spv$/i, '');
  return write('Export', [{ name: label, extensions }], stem, (file) =>
    callEngine('output.export', { document: packed(document), file, format, options }, 'spare'),
  );
}

/** Without a format, the name that the user gives decides. */
export function saveChart(chart: Chart, format?: (typeof CHART_FORMATS)[number]): Promise<void> {
  const filters = (format ? [format] : CHART_FORMATS).map((each) => ({ name: each.toUpperCase(), extensions: [each] }));
  const stem =
    itemLabel(chart)
      .replace(/[^\p{L}\p{N}()-]+/gu, ' ')
      .slice(0, 60)
      .trim() || 'Chart';
  return write('Save Chart', filters, stem, (file) => callEngine('output.exportChart', { chart, file }, 'spare'));
}
