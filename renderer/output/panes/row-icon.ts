import ChartBox from '@lucide/svelte/icons/chart-candlestick';
import ChartColumn from '@lucide/svelte/icons/chart-column';
import ChartLine from '@lucide/svelte/icons/chart-line';
import ChartPie from '@lucide/svelte/icons/chart-pie';
import ChartScatter from '@lucide/svelte/icons/chart-scatter';
import Code from '@lucide/svelte/icons/code';
import Heading from '@lucide/svelte/icons/heading';
import ImageOff from '@lucide/svelte/icons/image-off';
import Log from '@lucide/svelte/icons/logs';
import PageBreak from '@lucide/svelte/icons/separator-horizontal';
import Note from '@lucide/svelte/icons/sticky-note';
import Table from '@lucide/svelte/icons/table-2';
import type { Chart } from '../../../engine/output/chart';
import type { OutputItem, TextItem } from '../../../engine/output/item';
import type { Icon } from '../../ui/icon';
import { SEVERITY_ICONS } from '../../ui/severity-icons';

const CHARTS: Partial<Record<Chart['type'], Icon>> = {
  line: ChartLine,
  'error-bar': ChartBox,
  box: ChartBox,
  pie: ChartPie,
  xy: ChartScatter,
  'scatter-matrix': ChartScatter,
};
const TEXTS: Record<TextItem['role'], Icon> = {
  log: Log,
  syntax: Code,
  'page-title': Heading,
  'page-subtitle': Heading,
  note: Note,
  placeholder: ImageOff,
};

export function iconOf(item: OutputItem): Icon {
  if (item.kind === 'table') return Table;
  if (item.kind === 'chart') return CHARTS[item.type] ?? ChartColumn;
  if (item.kind === 'message') return SEVERITY_ICONS[item.severity];
  return item.kind === 'text' ? TEXTS[item.role] : PageBreak;
}
