// Writes an SPSS Viewer file: a zip archive with an XML member for each group, a binary member for each table, a
// picture of each chart, and our own member.
import { UserError } from '../../../values/user-error';
import { cellText } from '../../cell-text';
import {
  EMPTY_DOCUMENT,
  groupLabel,
  itemLabel,
  originLabel,
  type OutputDocument,
  type OutputEntry,
} from '../../document';
import { describeMessage, type Message, type OutputOrigin, type TextItem } from '../../item';
import { escapeMarkup, rounded } from '../../markup';
import { pageSize, type PageSetup } from '../../page-setup';
import { LOOK_NAMES, TABLE_LOOKS } from '../../table-look';
import { writeFileAtomically } from '../atomic-file';
import { ChartPictures } from '../chart-pictures';
import type { DriverContext, OutputDriver } from '../driver';
import { XML_DECLARATION, zipMembers } from '../office/package';
import { readPageSetup } from '../page-options';
import {
  MAX_MEMBER_BYTES,
  MAX_TOTAL_BYTES,
  OWN_MEMBER,
  OWN_VERSION,
  ownMemberJson,
  type StoredDocument,
  type StoredEntry,
} from './own-member';
import { writeLightTable } from './write-light-table';

const NAMESPACE = 'http://xml.spss.com/spss/viewer/viewer-';
const ROOT_ATTRIBUTES = `creator="Ogive" creator-version="21" xmlns="${NAMESPACE}tree" xmlns:vps="${NAMESPACE}pagesetup" xmlns:vtx="${NAMESPACE}text" xmlns:vtb="${NAMESPACE}table"`;
/** Viewers show a picture pixel for pixel. */
const SCREEN_RESOLUTION = 96;

function pageSetupXml(setup: PageSetup): string {
  const { width, height } = pageSize(setup);
  const lengths = [
    ...Object.entries(setup.margins).map(([side, points]) => [`margin-${side}`, points] as const),
    ['paper-width', width],
    ['paper-height', height],
  ] as const;
  const running = (name: string, text: string | false): string => {
    const html = `<html xmlns="${NAMESPACE}tree"><head></head><body><p style="text-align:center">${text}</p></body></html>`;
    return `<vps:${name}>${text ? `<vps:pageParagraph><vtx:text type="text">${escapeMarkup(html)}</vtx:text></vps:pageParagraph>` : ''}</vps:${name}>`;
  };
  return (
    `<vps:pageSetup initial-page-number="1" chart-size="as-is"${lengths.map(([name, points]) => ` ${name}="${rounded(points)}pt"`).join('')} ` +
    `reference-orientation="${setup.orientation === 'portrait' ? 0 : 90}deg" space-after="12pt">` +
    `${running('pageHeader', setup.headers && '&amp;[PageTitle]')}${running('pageFooter', setup.pageNumbers && 'Page &amp;[Page]')}</vps:pageSetup>`
  );
}

/** The element's text is an HTML document, so it is escaped twice. */
function textXml(item: TextItem | Message, command: string): string {
  const role = item.kind === 'text' ? item.role : 'log';
  const monospaced = role === 'log' || role === 'syntax';
  const type = monospaced ? 'log' : role.startsWith('page-') ? 'page-title' : 'text';
  const body = escapeMarkup(item.kind === 'text' ? item.text : describeMessage(item))
    .replace(/(?<=^|[ \n]) /g, '&#160;')
    .replaceAll('\n', '<br>');
  const html = `<head><style type="text/css">p{font-family:${monospaced ? 'Monospaced' : 'SansSerif'}}</style></head>${body}`;
  return `<vtx:text commandName="${command}" type="${type}"><html lang="en">${escapeMarkup(html)}</html></vtx:text>`;
}

class SpvWriter {
  private readonly members: [name: string, data: Uint8Array][] = [];
  private readonly pictures = new ChartPictures();
  private detailCount = 0;
  private structureCount = 0;
  private breakBeforeNext = false;

  constructor(private readonly document: OutputDocument) {}

  write(warn: (text: string) => void): Uint8Array {
    const { look, pageSetup } = this.document;
    const groups = this.document.groups.map((group) => {
      const { origin, collapsed } = group;
      const command = escapeMarkup(origin ? originLabel({ ...origin, label: undefined }) : 'log');
      const written = group.entries.map((entry) => this.entry(entry, command));
      const containers = written.map(({ xml }) => xml).filter(Boolean);
      const start = `<heading commandName="${command}"${collapsed ? ' visibility="collapsed"' : ''}><label>${escapeMarkup(groupLabel(group))}</label>`;
      if (origin) this.addStructure(`${start}${containers.join('')}</heading>`, '_heading');
      else for (const container of containers) this.addStructure(container, '');
      return { origin, collapsed, entries: written.map(({ stored }) => stored) };
    });
    if (!this.structureCount) this.addStructure('<heading><label>Output</label></heading>', '_heading');
    const own: StoredDocument = { version: OWN_VERSION, look, pageSetup, groups };
    this.members.push(
      [OWN_MEMBER, Buffer.from(ownMemberJson(own))],
      ['META-INF/MANIFEST.MF', Buffer.from('allowPivoting=true')],
    );
    const sizes = this.members.map(([, data]) => data.length);
    if (sizes.some((size) => size > MAX_MEMBER_BYTES) || sizes.reduce((a, b) => a + b) > MAX_TOTAL_BYTES) {
      throw new UserError(
        'This output is too large for a viewer file that could be opened again. Delete its longest tables, or export it as CSV.',
      );
    }
    this.pictures.finish(warn);
    return zipMembers(this.members);
  }

  private addStructure(content: string, suffix: string): void {
    const setup = this.structureCount ? '' : pageSetupXml(this.document.pageSetup);
    const xml = `${XML_DECLARATION}<heading ${ROOT_ATTRIBUTES}><label>Output</label>${setup}${content}</heading>`;
    this.members.push([
      `outputViewer${String(this.structureCount++).padStart(10, '0')}${suffix}.xml`,
      Buffer.from(xml),
    ]);
  }

  private addDetail(suffix: string, data: Uint8Array): string {
    const name = `${String(++this.detailCount).padStart(11, '0')}_${suffix}`;
    this.members.push([name, data]);
    return name;
  }

  private entry({ item, hidden }: OutputEntry, command: string): { xml: string; stored: StoredEntry } {
    if (item.kind === 'page-break') {
      this.breakBeforeNext ||= !hidden;
      return { xml: '', stored: { hidden, item } };
    }
    const attributes = `visibility="${hidden ? 'hidden' : 'visible'}"${this.breakBeforeNext ? ' page-break-before="always"' : ''}`;
    const container = (content: string): string =>
      `<container ${attributes}><label>${escapeMarkup(itemLabel(item))}</label>${content}</container>`;
    this.breakBeforeNext = false;
    if (item.kind === 'chart') {
      const member = this.addDetail('Imagegeneric.png', this.pictures.png(item, undefined, SCREEN_RESOLUTION).png);
      return {
        xml: container(`<object commandName="${command}" type="unknown" uri="${member}"/>`),
        stored: { hidden, item },
      };
    }
    if (item.kind !== 'table') return { xml: container(textXml(item, command)), stored: { hidden, item } };
    const id = this.detailCount + 1;
    const member = this.addDetail(
      'lightTableData.bin',
      writeLightTable(item, TABLE_LOOKS[item.look ?? this.document.look], id, command),
    );
    const table =
      `<vtb:table commandName="${command}" type="table" tableId="${id}" subType="${escapeMarkup(cellText(item.title, item.display))}">` +
      `<vtb:tableStructure><vtb:dataPath>${member}</vtb:dataPath></vtb:tableStructure></vtb:table>`;
    return {
      xml: container(table),
      stored: { hidden, item: { kind: 'table', member, label: item.label, look: item.look } },
    };
  }
}

/** Returns any warnings. */
export function saveSpv(document: OutputDocument, file: string): string[] {
  const warnings: string[] = [];
  writeFileAtomically(
    file,
    new SpvWriter(document).write((text) => warnings.push(text)),
  );
  return warnings;
}

export function createSpvDriver(context: DriverContext): OutputDriver {
  const pageSetup = readPageSetup(context);
  const look = context.options.choice('look', LOOK_NAMES, context.look ?? 'default');
  const groups: { id: number; origin: OutputOrigin | undefined; entries: OutputEntry[] }[] = [];
  return {
    write(item, origin) {
      if (!groups.length || groups[groups.length - 1].origin !== origin) groups.push({ id: 0, origin, entries: [] });
      groups[groups.length - 1].entries.push({ id: 0, item });
    },
    close: async () =>
      context.output.write(new SpvWriter({ ...EMPTY_DOCUMENT, groups, pageSetup, look }).write(context.warn)),
  };
}
