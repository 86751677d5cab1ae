// What the viewer exports: a whole document or a selection, its pages for preview and printing, or one chart.
import path from 'node:path';
import { UserError } from '../../values/user-error';
import { BlockStream } from '../blocks';
import type { Chart } from '../chart';
import { visibleItems, type OutputDocument } from '../document';
import { pageSetupFault } from '../page-setup';
import { writeFileAtomically } from './atomic-file';
import { DriverOptions } from './driver-options';
import { chooseFormat, openDriver } from './open-driver';

export type ChartFormat = 'png' | 'svg' | 'pdf';

/** The command line keeps PSPP's defaults, for scripts. An export from the viewer is for people, and loses nothing. */
const VIEWER_OPTIONS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  csv: { layers: 'all', 'guard-formulas': 'true' },
  png: { resolution: '200' },
  txt: { box: 'unicode' },
};

/** `format` is one of `OUTPUT_FORMATS`, or undefined to go by the file's extension. Returns any warnings. */
export async function exportDocument(
  document: OutputDocument,
  file: string,
  format?: string,
  options: Readonly<Record<string, string>> = {},
): Promise<string[]> {
  const warnings: string[] = [];
  const { name } = chooseFormat(file, format);
  if (name === 'spv') {
    new DriverOptions('spv', options).refuseUnknown();
    return (await import('./spv/write-spv')).saveSpv(document, file);
  }
  const { pageSetup, look } = document;
  const driver = await openDriver(
    { file, format, options: { ...VIEWER_OPTIONS[name], ...options }, pageSetup, look },
    (text) => warnings.push(text),
  );
  for (const [item, origin] of visibleItems(document)) driver.write(item, origin);
  await driver.close();
  return warnings;
}

class EnoughPages extends Error {}

/** The first pages of a PDF export, each as an `svg` element of the paper's size, for a preview and for printing. */
export async function documentPages(document: OutputDocument, most = Infinity): Promise<string[]> {
  const fault = pageSetupFault(document.pageSetup);
  if (fault) throw new UserError(fault);
  const { PageComposer } = await import('./pages/composer');
  const { FontBook } = await import('./pages/fonts');
  const { drawingToSvg } = await import('./pages/svg');
  const pages: string[] = [];
  const composer = new PageComposer({ setup: document.pageSetup, scale: 1, trim: false }, new FontBook(), (page) => {
    if (pages.push(drawingToSvg(page, { idPrefix: `page${pages.length + 1}-` })) >= most) throw new EnoughPages();
  });
  const stream = new BlockStream({ look: document.look, layers: 'all', headings: true }, (block) =>
    composer.add(block),
  );
  try {
    for (const [item, origin] of visibleItems(document)) stream.write(item, origin);
    stream.flush();
    composer.close();
  } catch (error) {
    if (!(error instanceof EnoughPages)) throw error;
  }
  return pages;
}

/** One chart at its own size, as the bytes of a file. */
async function chartBytes(chart: Chart, format: ChartFormat, warn: (text: string) => void): Promise<Uint8Array> {
  if (format === 'svg') return Buffer.from((await import('./pages/svg')).chartToSvg(chart));
  if (format === 'png') {
    const pictures = new (await import('./chart-pictures')).ChartPictures();
    const { png } = pictures.png(chart);
    pictures.finish(warn);
    return png;
  }
  const { drawChart } = await import('./pages/draw-chart');
  const fonts = new (await import('./pages/fonts')).FontBook();
  const chunks: Uint8Array[] = [];
  const writer = new (await import('./pages/pdf')).PdfWriter(
    { write: (data) => chunks.push(Buffer.from(data)) },
    false,
  );
  writer.add({ ...drawChart(chart, fonts), bookmarks: [] });
  await writer.close();
  const warning = fonts.warning();
  if (warning) warn(warning);
  return Buffer.concat(chunks);
}

/** Saves one chart. Without a format the file's extension decides. Returns any warnings. */
export async function exportChart(chart: Chart, file: string, format?: ChartFormat): Promise<string[]> {
  const chosen =
    format ?? (['png', 'svg', 'pdf'] as const).find((each) => path.extname(file).toLowerCase() === `.${each}`);
  if (!chosen) throw new UserError(`A chart is saved as .png, .svg or .pdf, and "${file}" is none of them.`);
  const warnings: string[] = [];
  writeFileAtomically(file, await chartBytes(chart, chosen, (text) => warnings.push(text)));
  return warnings;
}
