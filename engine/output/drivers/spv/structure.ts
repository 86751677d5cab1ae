// Reads the XML members that give a viewer file's outline. Namespaces vary between writers, so prefixes are dropped.
import { SaxesParser } from 'saxes';
import { UserError } from '../../../values/user-error';
import { DEFAULT_PAGE_SETUP, pageSetupFault, POINTS_PER_UNIT, type PageSetup } from '../../page-setup';

const MAX_NESTING = 100;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
/** SPSS writes units in the user's language. */
const LOCAL_UNITS: Readonly<Record<string, keyof typeof POINTS_PER_UNIT>> = {
  인치: 'in',
  'pol.': 'in',
  cala: 'in',
  cali: 'in',
  пт: 'pt',
  см: 'cm',
};

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  text: string;
}

/** A fault is a `UserError` whose message is a clause. */
export function parseXml(xml: string): XmlElement {
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('error', (error) => {
    throw new UserError(`its XML is damaged at ${error.message.replace(/\.$/, '')}`);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_NESTING) throw new UserError('its XML is nested too deeply');
    const element = { name: name.replace(/.*:/, ''), attributes, children: [], text: '' };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => void open.pop());
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => void (open[open.length - 1].text += text));
  parser.write(xml).close();
  return open[0].children[0];
}

/** The first element of a name at any depth. */
export function descendant({ children }: XmlElement, name: string): XmlElement | undefined {
  for (const child of children) {
    const found = child.name === name ? child : descendant(child, name);
    if (found) return found;
  }
  return undefined;
}

function decodeEntity(entity: string, name: string): string {
  if (name[0] !== '#') return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
  const codePoint = /^#x/i.test(name) ? parseInt(name.slice(2), 16) : Number(name.slice(1));
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : entity;
}

/** The text of a text item. PSPP writes it without escapes, so only the tags that SPSS uses count as tags. */
export function htmlToText(html: string): string {
  const headEnd = /^\s*(<html[^<>]*>\s*)?<head>/i.test(html) ? html.search(/<\/head>/i) : -1;
  return (headEnd < 0 ? html : html.slice(headEnd).replace(/^<\/head>\s*<br>/i, ''))
    .replace(/<br\s*\/?>\r?\n?|<\/p>\s*/gi, '\n')
    .replace(/<\/?(html|head|body|p|b|i|u|font|span)(\s[^<>]*)?>/gi, '')
    .replace(/&(#\d+|#x[\da-f]+|\w+);/gi, decodeEntity)
    .replaceAll('\u00a0', ' ')
    .replace(/\r\n?/g, '\n')
    .trimEnd();
}

function lengthOf(text: string | undefined, otherwise: number): number {
  const [, digits, name] = /^\s*(\d+(?:[.,]\d*)?)\s*(\S*)\s*$/.exec(text ?? '') ?? [];
  const unit = POINTS_PER_UNIT[LOCAL_UNITS[name] ?? (name || 'pt')];
  return digits && typeof unit === 'number' ? Number(digits.replace(',', '.')) * unit : otherwise;
}

export function pageSetupOf(element: XmlElement): PageSetup {
  const { attributes } = element;
  const { paper, margins } = DEFAULT_PAGE_SETUP;
  const sides = [lengthOf(attributes['paper-width'], paper.width), lengthOf(attributes['paper-height'], paper.height)];
  const margin = (side: keyof typeof margins): number => lengthOf(attributes[`margin-${side}`], margins[side]);
  const setup: PageSetup = {
    ...DEFAULT_PAGE_SETUP,
    paper: { width: Math.min(...sides), height: Math.max(...sides) },
    orientation: attributes['reference-orientation'] === '90deg' || sides[0] > sides[1] ? 'landscape' : 'portrait',
    margins: { top: margin('top'), right: margin('right'), bottom: margin('bottom'), left: margin('left') },
  };
  return pageSetupFault(setup) ? DEFAULT_PAGE_SETUP : setup;
}
