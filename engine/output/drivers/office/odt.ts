// OpenDocument text. It has no direct formatting: every variation is an automatic style, numbered as it is first used.
import { sum } from '../../column-widths';
import type { GridCell, TableGrid } from '../../layout';
import { escapeMarkup, rounded } from '../../markup';
import { pageSize, type PageSetup } from '../../page-setup';
import { isInHead, SIDES } from '../../table-look';
import type { Picture } from '../chart-pictures';
import type { DriverFactory } from '../driver';
import { panelRows, type FittedPanel } from '../fitted-table';
import { StyleList } from '../style-list';
import { TextBuffer } from '../text-buffer';
import { MANIFEST_PART, manifestXml, namespaces } from './open-document';
import { OFFICE_FONT, OFFICE_MONO_FONT, XML_DECLARATION, zipMembers } from './package';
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

const MEDIA_TYPE = 'application/vnd.oasis.opendocument.text';
const NAMESPACES = [
  namespaces('office', 'style', 'text', 'table', 'draw', 'fo', 'svg'),
  'xmlns:xlink="http://www.w3.org/1999/xlink" office:version="1.2"',
].join(' ');
const ALIGNMENTS = { left: 'start', center: 'center', right: 'end' } as const;

const points = (length: number): string => `${rounded(length)}pt`;

/** Readers collapse white space unless it is spelt out. */
function textXml(text: string): string {
  return escapeMarkup(text)
    .replace(/(?<=^|[\n\t ]) +/g, (spaces) => `<text:s text:c="${spaces.length}"/>`)
    .replaceAll('\n', '<text:line-break/>')
    .replaceAll('\t', '<text:tab/>');
}

function textProperties({ emphasis, color, size, script }: Omit<Span, 'text'>): string {
  return (
    (emphasis === 'bold' ? ' fo:font-weight="bold"' : emphasis === 'italic' ? ' fo:font-style="italic"' : '') +
    (color ? ` fo:color="${color}"` : '') +
    (size
      ? ` fo:font-size="${points(size)}" style:font-size-asian="${points(size)}" style:font-size-complex="${points(size)}"`
      : '') +
    (script ? ` style:text-position="${script === 'raised' ? 'super' : 'sub'} 70%"` : '')
  );
}

function styleXml([id, style]: [string, ParagraphStyle]): string {
  return (
    `<style:style style:name="${id}" style:display-name="${style.name}" style:family="paragraph">` +
    `<style:paragraph-properties fo:margin-top="${points(style.spaceBefore)}" fo:margin-bottom="${style.spaceAfter ?? 0}pt"` +
    `${style.keepWithNext ? ' fo:keep-with-next="always"' : ''}${style.centered ? ' fo:text-align="center"' : ''}/>` +
    `<style:text-properties fo:font-family="'${style.mono ? OFFICE_MONO_FONT : OFFICE_FONT}'"` +
    `${textProperties(style)}/></style:style>`
  );
}

class AutomaticStyles {
  private readonly list = new StyleList();

  constructor(private readonly prefix: string) {}

  name(family: string, content: string, parent?: StyleId): string {
    return (
      this.prefix +
      this.list.number(`style:family="${family}"${parent ? ` style:parent-style-name="${parent}"` : ''}>${content}`)
    );
  }

  spans(spans: readonly Span[]): string {
    const write = (span: Span): string => {
      const properties = textProperties(span);
      if (!properties) return textXml(span.text);
      return `<text:span text:style-name="${this.name('text', `<style:text-properties${properties}/>`)}">${textXml(span.text)}</text:span>`;
    };
    return spans.map(write).join('');
  }

  xml(more = ''): string {
    const styles = this.list.join((style, i) => `<style:style style:name="${this.prefix}${i}" ${style}</style:style>`);
    return `<office:automatic-styles>${styles}${more}</office:automatic-styles>`;
  }
}

class OdtFile implements WordProcessorFile {
  private readonly body = new TextBuffer();
  private readonly styles = new AutomaticStyles('A');
  private readonly pictures: [name: string, png: Uint8Array][] = [];
  private tableCount = 0;
  private breakBeforeNext = false;

  constructor(private readonly setup: PageSetup) {}

  paragraph(style: StyleId, spans: readonly Span[]): void {
    this.addParagraph(style, this.styles.spans(spans));
  }

  table(grid: TableGrid, panel: FittedPanel): void {
    const { body, styles } = this;
    const splits = !keepsWithNext(grid, grid.headingRows + 2) && grid.rowCount > grid.headingRows + 3;
    const properties = `style:width="${points(sum(panel.widths))}" table:align="left" table:border-model="collapsing" style:may-break-between-rows="${splits}"`;
    body.add(
      `<table:table table:name="Table${++this.tableCount}" table:style-name="${styles.name('table', `<style:table-properties ${properties}/>`)}">`,
    );
    for (const width of panel.widths) {
      body.add(
        `<table:table-column table:style-name="${styles.name('table-column', `<style:table-column-properties style:column-width="${points(width)}"/>`)}"/>`,
      );
    }
    for (const [row, cells] of panelRows(panel, grid.rowCount)) {
      const repeats = grid.headingRows > 0 && grid.headingRows < grid.rowCount;
      if (repeats && row === 0) body.add('<table:table-header-rows>');
      if (repeats && row === grid.headingRows) body.add('</table:table-header-rows>');
      const place = (cell: GridCell): string =>
        (cell.row === row ? this.cell(cell, panel) : '') +
        '<table:covered-table-cell/>'.repeat(cell.columnSpan - (cell.row === row ? 1 : 0));
      body.add(`<table:table-row>${cells.map(place).join('')}</table:table-row>`);
    }
    body.add('</table:table>');
  }

  picture({ png, width, height, description }: Picture): void {
    const number = this.pictures.length + 1;
    const name = `Pictures/chart${number}.png`;
    this.pictures.push([name, png]);
    this.addParagraph(
      'Picture',
      `<draw:frame draw:name="Chart ${number}" text:anchor-type="as-char" svg:width="${points(width)}" svg:height="${points(height)}">` +
        `<draw:image xlink:href="${name}" xlink:type="simple" xlink:show="embed" xlink:actuate="onLoad"/>` +
        `<svg:desc>${escapeMarkup(description)}</svg:desc></draw:frame>`,
    );
  }

  pageBreak(): void {
    this.breakBeforeNext = true;
  }

  finish(header: readonly Span[]): Uint8Array {
    const start = `${XML_DECLARATION}<office:document-content ${NAMESPACES}>${this.styles.xml()}<office:body><office:text>`;
    const pictureNames = this.pictures.map(([name]) => name);
    return zipMembers([
      ['mimetype', MEDIA_TYPE],
      ['content.xml', this.body.bytes(start, '</office:text></office:body></office:document-content>')],
      ['styles.xml', this.stylesXml(header)],
      ...this.pictures,
      [MANIFEST_PART, manifestXml(MEDIA_TYPE, pictureNames)],
    ]);
  }

  private addParagraph(style: StyleId, content: string): void {
    const name = this.breakBeforeNext
      ? this.styles.name('paragraph', '<style:paragraph-properties fo:break-before="page"/>', style)
      : style;
    const [tag, level] = style === 'Heading1' ? ['h', ' text:outline-level="1"'] : ['p', ''];
    this.breakBeforeNext = false;
    this.body.add(`<text:${tag} text:style-name="${name}"${level}>${content}</text:${tag}>`);
  }

  private cell(cell: GridCell, panel: FittedPanel): string {
    const { styles } = this;
    const { padding, headingFill, fontSize } = panel.look;
    const borders = panel.borders(cell);
    const sides = SIDES.map((side, i) => {
      const stroke = borders[side];
      return ` fo:padding-${side}="${points(i % 2 ? padding.x : padding.y)}" fo:border-${side}="${stroke ? `${points(stroke.width)} solid ${stroke.color}` : 'none'}"`;
    });
    const head = isInHead(cell)
      ? ` style:vertical-align="bottom"${headingFill ? ` fo:background-color="${headingFill}"` : ''}`
      : '';
    const cellStyle = styles.name('table-cell', `<style:table-cell-properties${sides.join('')}${head}/>`);
    const textStyle = styles.name(
      'paragraph',
      `<style:paragraph-properties fo:text-align="${ALIGNMENTS[cell.align]}"/><style:text-properties${textProperties({ size: fontSize })}/>`,
      'TableText',
    );
    const spans =
      (cell.columnSpan > 1 ? ` table:number-columns-spanned="${cell.columnSpan}"` : '') +
      (cell.rowSpan > 1 ? ` table:number-rows-spanned="${cell.rowSpan}"` : '');
    return `<table:table-cell table:style-name="${cellStyle}" office:value-type="string"${spans}><text:p text:style-name="${textStyle}">${styles.spans(spansOf(cell))}</text:p></table:table-cell>`;
  }

  private stylesXml(header: readonly Span[]): string {
    const { setup } = this;
    const { width, height } = pageSize(setup);
    const styles = new AutomaticStyles('M');
    const running =
      (header.length
        ? `<style:header><text:p text:style-name="Header">${styles.spans(header)}</text:p></style:header>`
        : '') +
      (setup.pageNumbers
        ? '<style:footer><text:p text:style-name="Footer">Page <text:page-number text:select-page="current">1</text:page-number></text:p></style:footer>'
        : '');
    const margins = SIDES.map((side) => ` fo:margin-${side}="${points(setup.margins[side])}"`).join('');
    const layout =
      `<style:page-layout style:name="Page"><style:page-layout-properties fo:page-width="${points(width)}" fo:page-height="${points(height)}" style:print-orientation="${setup.orientation}"${margins}/>` +
      '<style:header-style><style:header-footer-properties fo:min-height="0pt" fo:margin-bottom="8pt"/></style:header-style>' +
      '<style:footer-style><style:header-footer-properties fo:min-height="0pt" fo:margin-top="8pt"/></style:footer-style></style:page-layout>';
    return (
      `${XML_DECLARATION}<office:document-styles ${NAMESPACES}><office:styles>${Object.entries(PARAGRAPH_STYLES).map(styleXml).join('')}</office:styles>` +
      `${styles.xml(layout)}<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="Page">${running}</style:master-page>` +
      '</office:master-styles></office:document-styles>'
    );
  }
}

export const createOdtDriver: DriverFactory = (context) => wordProcessorDriver(context, OdtFile);
