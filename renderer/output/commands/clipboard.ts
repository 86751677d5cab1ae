// Cut, Copy and Paste. Other programs get formatted HTML and tab-separated text, or a lone chart as a picture.
import type { Chart } from '../../../engine/output/chart';
import { describeChart } from '../../../engine/output/chart-config';
import { chartSize } from '../../../engine/output/charts/theme';
import { copyTable } from '../../../engine/output/clipboard';
import { groupLabel, type OutputGroup } from '../../../engine/output/document';
import { HTML_FONT, textHtml } from '../../../engine/output/html';
import { describeMessage, type OutputItem } from '../../../engine/output/item';
import { escapeMarkup } from '../../../engine/output/markup';
import type { LookName } from '../../../engine/output/pivot-table';
import { countOf } from '../../../engine/values/count-of';
import { isTextField } from '../../frame/keyboard';
import { isDialogOpen, notify } from '../../ui/overlays.svelte';
import { pieceOf, piecesOf } from '../model/arrange';
import type { Viewer } from '../model/viewer.svelte';
import { deleteSelection } from './edit-actions';

/** Formatted HTML takes some 250 bytes for each cell. Past this many, only the text is copied. */
const MOST_FORMATTED_CELLS = 100_000;
const MOST_CHARTS = 100;

interface Clip {
  readonly html: string;
  readonly text: string;
}

type Draw = (chart: Chart) => HTMLCanvasElement;

/** What this window last copied, and how to know it again, so that pasting it here keeps it editable. */
let copied: { readonly pieces: readonly OutputGroup[]; readonly mark: string } | undefined;

const textMark = (text: string): string => text.replace(/\r/g, '');
const pictureMark = ({ width, height }: { width: number; height: number }): string => `picture ${width} × ${height}`;

function itemClip(item: OutputItem, look: LookName, formatted: boolean, draw?: Draw): Clip {
  if (item.kind === 'table') return copyTable(item, look, formatted);
  if (item.kind === 'page-break') return { html: '<br style="page-break-before:always">', text: '\n' };
  if (item.kind === 'chart') {
    const { width, height } = chartSize(item);
    const text = describeChart(item);
    const source = draw?.(item).toDataURL('image/png');
    return {
      html: `<p><img width="${width}" height="${height}" alt="${escapeMarkup(text)}" src="${source}"></p>`,
      text: `${text}\n`,
    };
  }
  const text = item.kind === 'message' ? describeMessage(item) : item.text;
  const isLog = item.kind === 'text' && (item.role === 'log' || item.role === 'syntax');
  return {
    html: textHtml(text, item.kind === 'message' ? item.severity : isLog ? 'preformatted' : 'prose'),
    text: `${text}\n`,
  };
}

function headingClip(piece: OutputGroup): Clip {
  const text = groupLabel(piece);
  return { html: `<h2 style="font-family:${HTML_FONT};font-size:13pt">${escapeMarkup(text)}</h2>`, text: `${text}\n` };
}

/** A hidden item is copied only when it was chosen by itself. */
function itemsOf({ origin, entries }: OutputGroup): OutputItem[] {
  return entries.filter(({ hidden }) => !hidden || !origin).map(({ item }) => item);
}

function clipOf(pieces: readonly OutputGroup[], look: LookName, draw?: Draw): Clip {
  const cells = pieces.flatMap(itemsOf).reduce((sum, item) => sum + (item.kind === 'table' ? item.cells.size : 0), 0);
  const formatted = cells <= MOST_FORMATTED_CELLS;
  const clips = pieces.flatMap((piece) => [
    ...(piece.origin ? [headingClip(piece)] : []),
    ...itemsOf(piece).map((item) => itemClip(item, look, formatted, draw)),
  ]);
  const html = formatted ? `<meta charset="utf-8">${clips.map((clip) => clip.html).join('')}` : '';
  return { html, text: clips.map((clip) => clip.text).join('\n') };
}

const formatsOf = ({ html, text }: Clip): [string, string][] => [
  ['text/plain', text],
  ...(html ? [['text/html', html] as [string, string]] : []),
];

/** Charts need Chart.js, which may have to be loaded, so they cannot be handed over within the event. */
async function writeWithCharts(
  pieces: readonly OutputGroup[],
  look: LookName,
  lone: Chart | undefined,
): Promise<Clip | undefined> {
  const { chartPicture } = await import('../items/draw-chart');
  if (lone) {
    const picture = chartPicture(lone);
    const png = new Promise<Blob>((resolve) => picture.toBlob((blob) => resolve(blob!)));
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    copied = { pieces, mark: pictureMark(picture) };
    return undefined;
  }
  const clip = clipOf(pieces, look, chartPicture);
  const blobs = formatsOf(clip).map(([type, content]) => [type, new Blob([content], { type })] as const);
  await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  return clip;
}

const isOurs = (event: ClipboardEvent): boolean =>
  !isDialogOpen() && !isTextField(document.activeElement) && !event.defaultPrevented;

export async function copySelection(event: ClipboardEvent, viewer: Viewer): Promise<void> {
  if (!isOurs(event) || (event.type === 'copy' && getSelection()?.toString())) return;
  event.preventDefault();
  const { document: output, selection } = viewer;
  const pieces = piecesOf(output, selection);
  const items = pieces.flatMap(itemsOf);
  const charts = items.filter((item) => item.kind === 'chart');
  if (pieces.length === 0) return notify('note', 'Select a table, a chart or an analysis first.');
  if (charts.length > MOST_CHARTS)
    return notify('warning', `At most ${MOST_CHARTS} charts can be copied at once. Export them instead.`);
  const isLone = items.length === 1 && !pieces[0].origin;
  let clip: Clip | undefined;
  if (charts.length > 0) clip = await writeWithCharts(pieces, output.look, isLone ? charts[0] : undefined);
  else
    for (const [type, content] of formatsOf((clip = clipOf(pieces, output.look))))
      event.clipboardData?.setData(type, content);
  if (clip) copied = { pieces, mark: textMark(clip.text) };

  const what = isLone ? `the ${items[0].kind.replace('-', ' ')}` : countOf(items.length, 'item');
  if (event.type === 'cut' && selection === viewer.selection) deleteSelection(viewer, 'Cut');
  else if (clip?.html === '') notify('note', `Copied ${what} as plain text, since there are too many cells to format.`);
  else notify('success', `Copied ${what}.`);
}

/** What was copied here comes back as it was. Any other text becomes a note. */
export async function paste(event: ClipboardEvent, viewer: Viewer): Promise<void> {
  if (!isOurs(event)) return;
  event.preventDefault();
  const text = textMark(event.clipboardData?.getData('text/plain') ?? '');
  const file = event.clipboardData?.files[0];
  const mark = text || (file && (await createImageBitmap(file).then(pictureMark, () => undefined)));
  if (copied && mark === copied.mark) viewer.insert('Paste', copied.pieces);
  else if (text.trim()) viewer.insert('Paste', [pieceOf({ kind: 'text', role: 'note', text: text.trimEnd() })]);
  else notify('note', 'Only text, and what was copied in this window, can be pasted here.');
}
