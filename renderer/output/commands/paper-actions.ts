// The commands that take output to paper and to files.
import type { Action } from '../../frame/actions.svelte';
import { showDialog } from '../../ui/overlays.svelte';
import type { Viewer } from '../model/viewer.svelte';
import { exportAs, saveChart } from '../paper/export';
import { EXPORT_FORMATS } from '../paper/export-formats';
import ExportDialog from '../paper/ExportDialog.svelte';
import { print } from '../paper/print';
import PrintDialog from '../paper/PrintDialog.svelte';
import { documentIn, selectedCount, type Scope } from '../paper/scope';
import { withLookOfAll } from './table-actions';

const PDF = EXPORT_FORMATS.find(({ name }) => name === 'pdf')!;

async function setUpPages(viewer: Viewer, prints: boolean): Promise<void> {
  const choice = await showDialog(PrintDialog, { viewer, prints });
  if (!choice) return;
  const { button, setup: pageSetup, scope } = choice;
  if (pageSetup !== viewer.document.pageSetup) viewer.history.commit('Page Setup', { ...viewer.document, pageSetup });
  if (button === 'print') await print(documentIn(scope, viewer));
  if (button === 'pdf') await exportAs(documentIn(scope, viewer), PDF);
}

async function chooseExport(viewer: Viewer, scope: Scope): Promise<void> {
  const onpagesetup = (): void => void setUpPages(viewer, false);
  const choice = await showDialog(ExportDialog, { scope, selected: selectedCount(viewer), onpagesetup });
  if (!choice) return;
  const document = documentIn(choice.scope, viewer);
  await exportAs(choice.look ? withLookOfAll(document, choice.look) : document, choice.format, choice.options);
}

export function paperActions(viewer: Viewer): Record<string, Action> {
  const hasOutput = (): boolean => viewer.rows.some(({ entry }) => entry && !entry.hidden);
  const hasSelection = (): boolean => selectedCount(viewer) > 0;
  return {
    'output.export': { enabled: hasOutput, run: () => chooseExport(viewer, 'all') },
    'output.exportSelection': { enabled: hasSelection, run: () => chooseExport(viewer, 'selection') },
    'output.exportPdf': { enabled: hasOutput, run: () => exportAs(viewer.document, PDF) },
    'output.pageSetup': { run: () => setUpPages(viewer, false) },
    'output.preview': { enabled: hasOutput, run: () => setUpPages(viewer, true) },
    'output.print': { enabled: hasOutput, run: () => print(viewer.document) },
    'output.printSelection': { enabled: hasSelection, run: () => print(documentIn('selection', viewer)) },
    'chart.save': {
      enabled: () => viewer.only?.entry?.item.kind === 'chart',
      run() {
        const item = viewer.only?.entry?.item;
        return item?.kind === 'chart' && saveChart(item);
      },
    },
  };
}
