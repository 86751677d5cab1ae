// Printing. The pages are those of a PDF export, so paper and file look alike.
import type { OutputDocument } from '../../../engine/output/document';
import { pageSize, POINTS_PER_UNIT, type PageSetup } from '../../../engine/output/page-setup';
import { callEngine } from '../../frame/bridge';
import { printWindow } from '../../frame/native';
import { notify } from '../../ui/overlays.svelte';
import { packed } from '../model/parts';
import { working } from './work.svelte';

/** A window holds every page while it prints. More than this many are printed from a PDF file. */
const MOST_PRINTED_PAGES = 500;

let printing = false;

export function pagesOf(output: OutputDocument, most: number): Promise<readonly string[]> {
  return callEngine('output.pages', { document: packed(output), most }, 'spare');
}

function pageStyles(setup: PageSetup): HTMLStyleElement {
  const { width, height } = pageSize(setup);
  const style = document.createElement('style');
  // A drawing a hair shorter than its paper cannot spill onto a second sheet through rounding.
  style.textContent = `
    @page { size: ${width}pt ${height}pt; margin: 0 }
    @media screen { #paper { display: none } }
    #paper > svg { display: block; width: ${width}pt; height: ${height - 1}pt; break-inside: avoid }
    #paper > svg + svg { break-before: page }`;
  return style;
}

function sheetsOf(pages: readonly string[], setup: PageSetup): HTMLElement {
  const paper = Object.assign(document.createElement('div'), { id: 'paper' });
  const parser = new DOMParser();
  paper.append(pageStyles(setup));
  for (const page of pages) paper.append(parser.parseFromString(page, 'image/svg+xml').documentElement);
  return paper;
}

export async function print(output: OutputDocument): Promise<void> {
  if (printing) return;
  printing = true;
  let sheets: HTMLElement | undefined;
  try {
    const pages = await working('Preparing pages', pagesOf(output, MOST_PRINTED_PAGES + 1));
    if (pages.length > MOST_PRINTED_PAGES) {
      const advice = 'Print a selection, or export a PDF and print that.';
      return notify('warning', `Nothing was printed, since there are more than ${MOST_PRINTED_PAGES} pages. ${advice}`);
    }
    sheets = sheetsOf(pages, output.pageSetup);
    document.body.append(sheets);
    const { paper, orientation } = output.pageSetup;
    const { mm } = POINTS_PER_UNIT;
    await printWindow({
      landscape: orientation === 'landscape',
      paper: { width: paper.width / mm, height: paper.height / mm },
    });
  } finally {
    sheets?.remove();
    printing = false;
  }
}
