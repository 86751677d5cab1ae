// Word's format, written as text. Word is strict about the order of elements within properties.
import { sum } from '../../column-widths';
import type { GridCell, TableGrid } from '../../layout';
import { escapeMarkup } from '../../markup';
import { pageSize, type PageSetup } from '../../page-setup';
import { isInHead, SIDES } from '../../table-look';
import type { Picture } from '../chart-pictures';
import type { DriverFactory } from '../driver';
import { panelRows, type FittedPanel } from '../fitted-table';
import { TextBuffer } from '../text-buffer';
import {
  OFFICE_FONT,
  OFFICE_MONO_FONT,
  OfficePackage,
  OPEN_XML,
  pictureShape,
  RELATIONSHIPS,
  toEmu,
  XML_DECLARATION,
  zipMembers,
} from './package';
import {
  keepsWithNext,
  PARAGRAPH_STYLES,
  spansOf,
  wordProcessorDriver,
  type ParagraphStyle,
  type Span,
  type StyleId,
  type WordProcessorFile,
} from './word-processor';

const DOCUMENT = 'word/document.xml';
const NAMESPACES =
  `xmlns:w="${OPEN_XML}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIPS}" xmlns:a="${OPEN_XML}/drawingml/2006/main" ` +
  `xmlns:wp="${OPEN_XML}/drawingml/2006/wordprocessingDrawing" xmlns:pic="${OPEN_XML}/drawingml/2006/picture"`;

const twips = (points: number): number => Math.round(points * 20);
const fonts = (name: string): string => `<w:rFonts w:ascii="${name}" w:hAnsi="${name}" w:cs="${name}"/>`;
const part = (root: string, content: string): string =>
  `${XML_DECLARATION}<w:${root} ${NAMESPACES}>${content}</w:${root}>`;

function runProperties({ emphasis, color, size, script }: Omit<Span, 'text'>): string {
  return (
    (emphasis ? `<w:${emphasis[0]}/>` : '') +
    (color ? `<w:color w:val="${color.slice(1)}"/>` : '') +
    (size ? `<w:sz w:val="${Math.round(size * 2)}"/>` : '') +
    (script ? `<w:vertAlign w:val="${script === 'raised' ? 'superscript' : 'subscript'}"/>` : '')
  );
}

function run(span: Span): string {
  if (!span.text) return '';
  const properties = runProperties(span);
  const text = escapeMarkup(span.text).replace(
    /[\n\t]/g,
    (each) => `</w:t><w:${each === '\n' ? 'br' : 'tab'}/><w:t xml:space="preserve">`,
  );
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${text}</w:t></w:r>`;
}

function paragraph(style: StyleId, runs: string, properties = ''): string {
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/>${properties}</w:pPr>${runs}</w:p>`;
}

function styleXml([id, style]: [string, ParagraphStyle]): string {
  const after = id === 'Header' ? 6 : (style.spaceAfter ?? 0);
  return (
    `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${style.name}"/><w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>` +
    `${style.keepWithNext ? '<w:keepNext/>' : ''}<w:spacing w:before="${twips(style.spaceBefore)}" w:after="${twips(after)}" w:line="240" w:lineRule="auto"/>` +
    `${style.centered ? '<w:jc w:val="center"/>' : ''}${id === 'Heading1' ? '<w:outlineLvl w:val="0"/>' : ''}</w:pPr>` +
    `<w:rPr>${fonts(style.mono ? OFFICE_MONO_FONT : OFFICE_FONT)}${runProperties(style)}</w:rPr></w:style>`
  );
}

function cellXml(cell: GridCell, row: number, keep: boolean, panel: FittedPanel): string {
  const { look } = panel;
  const borders = panel.borders(cell);
  const lines = SIDES.map((side) => {
    const stroke = borders[side];
    return stroke
      ? `<w:${side} w:val="single" w:sz="${Math.round(stroke.width * 8)}" w:color="${stroke.color.slice(1)}"/>`
      : '';
  }).join('');
  const properties =
    `<w:tcW w:w="${twips(sum(panel.widths, cell.column, cell.column + cell.columnSpan))}" w:type="dxa"/>` +
    (cell.columnSpan > 1 ? `<w:gridSpan w:val="${cell.columnSpan}"/>` : '') +
    (cell.rowSpan > 1 ? `<w:vMerge${row === cell.row ? ' w:val="restart"' : ''}/>` : '') +
    (lines && `<w:tcBorders>${lines}</w:tcBorders>`) +
    (isInHead(cell) && look.headingFill
      ? `<w:shd w:val="clear" w:color="auto" w:fill="${look.headingFill.slice(1)}"/>`
      : '') +
    (isInHead(cell) ? '<w:vAlign w:val="bottom"/>' : '');
  const size = look.fontSize === PARAGRAPH_STYLES.TableText.size ? undefined : look.fontSize;
  const runs = row === cell.row ? spansOf(cell, { size }).map(run).join('') : '';
  const layout = `${keep ? '<w:keepNext/>' : ''}<w:jc w:val="${cell.align}"/>${size ? `<w:rPr>${runProperties({ size })}</w:rPr>` : ''}`;
  return `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph('TableText', runs, layout)}</w:tc>`;
}

class DocxFile implements WordProcessorFile {
  private readonly parts = new OfficePackage();
  private readonly body = new TextBuffer();
  private pictureCount = 0;

  constructor(private readonly setup: PageSetup) {}

  paragraph(style: StyleId, spans: readonly Span[]): void {
    this.body.add(paragraph(style, spans.map(run).join('')));
  }

  table(grid: TableGrid, panel: FittedPanel): void {
    const { body } = this;
    const { padding } = panel.look;
    const margins = SIDES.map((side, i) => `<w:${side} w:w="${twips(i % 2 ? padding.x : padding.y)}" w:type="dxa"/>`);
    body.add(
      `<w:tbl><w:tblPr><w:tblW w:w="${twips(sum(panel.widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>` +
        `<w:tblCellMar>${margins.join('')}</w:tblCellMar><w:tblCaption w:val="${escapeMarkup(panel.title.text)}"/></w:tblPr>` +
        `<w:tblGrid>${panel.widths.map((width) => `<w:gridCol w:w="${twips(width)}"/>`).join('')}</w:tblGrid>`,
    );
    for (const [row, cells] of panelRows(panel, grid.rowCount)) {
      const keep = keepsWithNext(grid, row);
      const repeats = row < grid.headingRows ? '<w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>' : '';
      body.add(`<w:tr>${repeats}${cells.map((cell) => cellXml(cell, row, keep, panel)).join('')}</w:tr>`);
    }
    body.add('</w:tbl>');
  }

  picture(picture: Picture): void {
    const id = ++this.pictureCount;
    this.parts.add(`word/media/chart${id}.png`, picture.png);
    const relationship = this.parts.relate(DOCUMENT, 'image', `media/chart${id}.png`);
    const drawing =
      `<w:drawing><wp:inline><wp:extent cx="${toEmu(picture.width)}" cy="${toEmu(picture.height)}"/>` +
      `<wp:docPr id="${id}" name="Chart ${id}" descr="${escapeMarkup(picture.description)}"/>` +
      `<a:graphic><a:graphicData uri="${OPEN_XML}/drawingml/2006/picture"><pic:pic>` +
      `<pic:nvPicPr><pic:cNvPr id="${id}" name="chart${id}.png"/><pic:cNvPicPr/></pic:nvPicPr>${pictureShape('pic', relationship, picture)}` +
      '</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>';
    this.body.add(paragraph('Picture', `<w:r>${drawing}</w:r>`));
  }

  pageBreak(): void {
    this.body.add(paragraph('TableText', '<w:r><w:br w:type="page"/></w:r>'));
  }

  finish(header: readonly Span[]): Uint8Array {
    const { parts, setup } = this;
    const attach = (name: string, root: string, content: string): string => {
      parts.add(`word/${name}.xml`, part(root, content), `wordprocessingml.${name}`);
      return parts.relate(DOCUMENT, name, `${name}.xml`);
    };
    const running = (name: string, root: string, content: string): string =>
      `<w:${name}Reference w:type="default" r:id="${attach(name, root, content)}"/>`;
    const normal = `<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:rPr>${fonts(OFFICE_FONT)}<w:sz w:val="20"/></w:rPr></w:style>`;
    attach('styles', 'styles', normal + Object.entries(PARAGRAPH_STYLES).map(styleXml).join(''));
    attach(
      'settings',
      'settings',
      '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>',
    );
    const pageNumber = `${run({ text: 'Page ' })}<w:fldSimple w:instr="PAGE">${run({ text: '1' })}</w:fldSimple>`;
    const { width, height } = pageSize(setup);
    const margins = { ...setup.margins, header: setup.margins.top, footer: setup.margins.bottom, gutter: 0 };
    const section =
      (header.length ? running('header', 'hdr', paragraph('Header', header.map(run).join(''))) : '') +
      (setup.pageNumbers ? running('footer', 'ftr', paragraph('Footer', pageNumber)) : '') +
      `<w:pgSz w:w="${twips(width)}" w:h="${twips(height)}" w:orient="${setup.orientation}"/>` +
      `<w:pgMar ${Object.entries(margins)
        .map(([side, points]) => `w:${side}="${twips(points)}"`)
        .join(' ')}/>`;
    const end = `${paragraph('TableText', '')}<w:sectPr>${section}</w:sectPr></w:body></w:document>`;
    parts.add(
      DOCUMENT,
      this.body.bytes(`${XML_DECLARATION}<w:document ${NAMESPACES}><w:body>`, end),
      'wordprocessingml.document.main',
    );
    parts.relate('', 'officeDocument', DOCUMENT);
    return zipMembers(parts.members());
  }
}

export const createDocxDriver: DriverFactory = (context) => wordProcessorDriver(context, DocxFile);
