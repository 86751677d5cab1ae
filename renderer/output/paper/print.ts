// Printing. The pages are those of a PDF export, so paper and file look alike.
import type { OutputDocument } from '../../../engine/output/document';
import { pageSize, POINTS_PER_UNIT, type PageSetup } from '../../../engine/output/page-setup';
import { callEngine } from '../../frame/bridge';
import { printWindow } from '../../frame/native';
import { working } from './work.svelte';

let printing = false;

export function pagesOf(output: OutputDocument): Promise<readonly string[]> {
  return callEngine('output.pages', output, 'spare');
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
    sheets = sheetsOf(await working('Preparing pages', pagesOf(output)), output.pageSetup);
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
