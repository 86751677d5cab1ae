import path from 'node:path';
import { chartSize } from '../../output/charts/theme';
import { visibleItems, type OutputDocument, type OutputEntry } from '../../output/document';
import { exportChart, exportDocument } from '../../output/drivers/export-document';
import { pageSetupFault, type PageSetup } from '../../output/page-setup';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import { UserError } from '../../values/user-error';
import { nameOrActive } from './output-documents';
import { parseExport, SUBCOMMANDS, type ExportPlan } from './output-export-options';

/** Office programs refuse a file whose extension is that of another of their formats. */
const OTHER_OFFICE_EXTENSIONS = /\.(doc|rtf|xls|xlsm)$/i;

function pageSetupOf(own: PageSetup, { paper, margins }: ExportPlan): PageSetup {
  const setup = { ...own, margins: { ...own.margins, ...margins } };
  if (!paper) return setup;
  if (paper.width <= paper.height) return { ...setup, paper, orientation: 'portrait' };
  return { ...setup, paper: { width: paper.height, height: paper.width }, orientation: 'landscape' };
}

function prepared(document: OutputDocument, plan: ExportPlan): OutputDocument {
  const pageSetup = pageSetupOf(document.pageSetup, plan);
  const fault = pageSetupFault(pageSetup);
  if (fault) throw new UserError(fault);
  const prepare = ({ id, item, hidden }: OutputEntry): OutputEntry => ({
    id,
    item: item.kind === 'table' && !plan.notesAndCaptions ? { ...item, caption: undefined, footnotes: [] } : item,
    hidden: hidden && !plan.hiddenToo,
  });
  const groups = document.groups.map((group) => ({ ...group, entries: group.entries.map(prepare) }));
  return { ...document, pageSetup, groups };
}

function fileName(named: string, extension: string, session: Session): string {
  if (!path.extname(named)) return `${named}.${extension}`;
  const file = /^(docx|xlsx)$/.test(extension) ? named.replace(OTHER_OFFICE_EXTENSIONS, `.${extension}`) : named;
  if (file !== named) session.note(`Ogive writes the ${extension.toUpperCase()} format, so the file is "${file}".`);
  return file;
}

async function writePictures(
  document: OutputDocument,
  { stem, scale }: NonNullable<ExportPlan['pictures']>,
): Promise<string[]> {
  const root = stem.replace(/\.(png|jpe?g|bmp|tiff?|emf|eps)$/i, '');
  const charts = [...visibleItems(document)].flatMap(([item]) => (item.kind === 'chart' ? item : []));
  const warnings = charts.length > 0 ? [] : ['The output has no charts, so no pictures were written.'];
  for (const [index, chart] of charts.entries()) {
    const { width, height } = chartSize(chart);
    const size = { width: width * scale, height: height * scale };
    warnings.push(...(await exportChart({ ...chart, size }, `${root}${index + 1}.png`)));
  }
  return warnings;
}

export const outputExport = command<ExportPlan>({
  name: 'OUTPUT EXPORT',
  kind: 'utility',
  summary: 'Writes an output document as PDF, Word, Excel, HTML or text, or its charts as pictures.',
  subcommands: SUBCOMMANDS,
  example: "OUTPUT EXPORT /CONTENTS EXPORT=VISIBLE /DOCX DOCUMENTFILE='results.docx'.",
  parse: parseExport,
  async execute(plan, session) {
    const document = prepared(await session.outputs.read(await nameOrActive(session, plan.name)), plan);
    const warnings = plan.pictures ? await writePictures(document, plan.pictures) : [];
    if (plan.document?.file) {
      const { file, format, extension } = plan.document;
      const options = { ...plan.options, layers: plan.layers, ...(format === 'txt' && { box: 'ascii' }) };
      warnings.push(...(await exportDocument(document, fileName(file, extension, session), format, options)));
    }
    for (const warning of new Set(warnings)) session.warn(warning);
    if (plan.unheeded.length > 0) session.note(`These options were not applied: ${plan.unheeded.join(', ')}.`);
  },
});
