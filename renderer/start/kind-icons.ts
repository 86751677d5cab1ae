import ChartColumn from '@lucide/svelte/icons/chart-column';
import FileCode from '@lucide/svelte/icons/file-code';
import Table from '@lucide/svelte/icons/table';

export const KIND_ICONS = { dataset: Table, syntax: FileCode, output: ChartColumn };
