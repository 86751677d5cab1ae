// Opens an SPSS Viewer file. One item that cannot be read does not spoil the rest: a placeholder stands for it.
import { unzipSync, type UnzipFileInfo } from 'fflate';
import fs from 'node:fs';
import { UserError } from '../../../values/user-error';
import {
  EMPTY_DOCUMENT,
  itemLabel,
  originLabel,
  type OutputDocument,
  type OutputEntry,
  type OutputGroup,
} from '../../document';
import type { OutputItem, OutputOrigin, TextItem } from '../../item';
import { withFile } from '../file-fault';
import { MAX_MEMBER_BYTES, MAX_TOTAL_BYTES, OWN_MEMBER, parseOwnMember } from './own-member';
import { readLightTable } from './read-light-table';
import { descendant, htmlToText, pageSetupOf, parseXml, type XmlElement } from './structure';

const STRUCTURE_MEMBER = /^outputViewer\d+(_heading)?\.xml$/;
const FOREIGN_KINDS: Readonly<Record<string, string>> = {
  graph: 'chart',
  object: 'picture',
  image: 'picture',
  model: 'model view',
  tree: 'tree diagram',
};

type Members = Readonly<Record<string, Uint8Array | undefined>>;
type Content = Omit<OutputEntry, 'id'>;
type GroupContent = Omit<OutputGroup, 'id' | 'entries'> & { readonly entries: readonly Content[] };

export interface OpenedOutput {
  readonly document: OutputDocument;
  readonly warnings: readonly string[];
}

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function isRead({ name }: UnzipFileInfo): boolean {
  return STRUCTURE_MEMBER.test(name) || /light.*\.bin$/.test(name) || name === OWN_MEMBER;
}

/** A member inflates into an array of its declared size, so checking the declarations first bounds the memory. */
function checkSizes(bytes: Uint8Array, name: string): void {
  let total = 0;
  const filter = (member: UnzipFileInfo): boolean => {
    const size = isRead(member) ? Math.max(member.originalSize, member.size) : 0;
    if (size <= MAX_MEMBER_BYTES && (total += size) <= MAX_TOTAL_BYTES) return false;
    throw new UserError(
      `"${name}" is too large to open: its parts unpack to more than ${MAX_MEMBER_BYTES >> 20} MB each or ${MAX_TOTAL_BYTES >> 20} MB together.`,
    );
  };
  unzipSync(bytes, { filter });
}

function inflateMembers(bytes: Uint8Array, name: string): Members {
  if (decode(bytes.subarray(8, 17)) === 'ENCRYPTED') {
    throw new UserError(`"${name}" is protected by a password. Save a copy without one from SPSS, and open that.`);
  }
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new UserError(`"${name}" is not an SPSS Viewer (.spv) file.`);
  try {
    checkSizes(bytes, name);
    return unzipSync(bytes, { filter: isRead });
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`"${name}" is cut short or damaged: ${(error as Error).message}.`);
  }
}

function placeholder(label: string, kind: string, reason: string): TextItem {
  return { kind: 'text', role: 'placeholder', label, text: `The ${kind} "${label}" cannot be shown: ${reason}.` };
}

function reasonOf(error: unknown): string {
  if (error instanceof UserError) return error.message;
  throw error;
}

class SpvReader {
  private pageSetup = EMPTY_DOCUMENT.pageSetup;
  /** Entries may name one member many times; it is read once. */
  private readonly tables = new Map<Uint8Array, OutputItem>();

  constructor(private readonly members: Members) {}

  ownDocument(json: Uint8Array): OutputDocument {
    const { look, pageSetup, groups } = parseOwnMember(decode(json));
    const contents = groups.map((group) => ({
      ...group,
      entries: group.entries.map(({ hidden, item }): Content => {
        if (item.kind !== 'table') return { hidden, item };
        const table = this.table(item.member, item.label ?? 'Table');
        return { hidden, item: table.kind === 'table' ? { ...table, label: item.label, look: item.look } : table };
      }),
    }));
    return numbered(contents, { ...EMPTY_DOCUMENT, look, pageSetup });
  }

  foreignDocument(names: readonly string[]): OutputDocument {
    const groups = names.flatMap((name): GroupContent[] => {
      try {
        return parseXml(decode(this.members[name]!)).children.map((element) => this.group(element));
      } catch (error) {
        return [{ entries: [{ item: placeholder(name, 'part', reasonOf(error)) }] }];
      }
    });
    return numbered(
      groups.filter(({ entries }) => entries.length),
      { ...EMPTY_DOCUMENT, pageSetup: this.pageSetup },
    );
  }

  private group(element: XmlElement): GroupContent {
    if (element.name === 'pageSetup') this.pageSetup = pageSetupOf(element);
    if (element.name !== 'heading') return { entries: this.entries(element, '') };
    const label = descendant(element, 'label')?.text ?? '';
    const origin: OutputOrigin = { command: (element.attributes.commandName ?? label).toUpperCase(), syntax: '' };
    return {
      origin: originLabel(origin) === label ? origin : { ...origin, label },
      collapsed: element.attributes.visibility === 'collapsed' || undefined,
      entries: this.entries(element, label),
    };
  }

  /** Our outline has two levels, so the items under deeper headings join their analysis. */
  private entries(element: XmlElement, heading: string): Content[] {
    if (element.name === 'heading') return element.children.flatMap((child) => this.entries(child, heading));
    const content = element.children.find(({ name }) => name !== 'label');
    if (element.name !== 'container' || !content) return [];
    const label = descendant(element, 'label')?.text ?? '';
    const item = this.item(content, label);
    // We print an analysis's heading ourselves.
    const repeatsHeading = content.attributes.type === 'title' && item.kind === 'text' && item.text.trim() === heading;
    const hidden = element.attributes.visibility === 'hidden' || repeatsHeading || undefined;
    const entry = { hidden, item: label && label !== itemLabel(item) ? { ...item, label } : item };
    return element.attributes['page-break-before'] === 'always' ? [{ item: { kind: 'page-break' } }, entry] : [entry];
  }

  private item(element: XmlElement, label: string): OutputItem {
    if (element.name === 'text') {
      const { type } = element.attributes;
      const text = htmlToText(descendant(element, 'html')?.text ?? '');
      return { kind: 'text', role: type === 'log' || type === 'page-title' ? type : 'note', text };
    }
    if (element.name !== 'table') {
      const kind = Object.hasOwn(FOREIGN_KINDS, element.name) ? FOREIGN_KINDS[element.name] : 'item';
      return placeholder(label, kind, 'it is in a form that only the program that made it can draw');
    }
    if (descendant(element, 'path')) return placeholder(label, 'table', 'it is in the older table format of SPSS');
    return this.table(descendant(element, 'dataPath')?.text.trim() ?? '', label);
  }

  private table(member: string, label: string): OutputItem {
    const bytes = Object.hasOwn(this.members, member) ? this.members[member] : undefined;
    if (!bytes) return placeholder(label, 'table', 'its part of the file is missing');
    try {
      if (!this.tables.has(bytes)) this.tables.set(bytes, readLightTable(bytes));
      return this.tables.get(bytes)!;
    } catch (error) {
      return placeholder(label, 'table', reasonOf(error));
    }
  }
}

function numbered(contents: readonly GroupContent[], document: OutputDocument): OutputDocument {
  let nextId = 1;
  const groups = contents.map((group) => ({
    ...group,
    id: nextId++,
    entries: group.entries.map((entry) => ({ ...entry, id: nextId++ })),
  }));
  return { ...document, groups, nextId };
}

/** `name` is for messages. */
export function parseSpv(bytes: Uint8Array, name: string): OpenedOutput {
  const members = inflateMembers(bytes, name);
  const structure = Object.keys(members)
    .filter((member) => STRUCTURE_MEMBER.test(member))
    .sort();
  if (!structure.length) throw new UserError(`"${name}" is not an SPSS Viewer (.spv) file, or holds no output.`);
  const reader = new SpvReader(members);
  const warnings: string[] = [];
  const own = members[OWN_MEMBER];
  try {
    if (own) return { document: reader.ownDocument(own), warnings };
  } catch (error) {
    warnings.push(`The part of "${name}" that holds its charts and syntax cannot be read: ${reasonOf(error)}.`);
  }
  const document = reader.foreignDocument(structure);
  const lost = document.groups
    .flatMap(({ entries }) => entries)
    .filter(({ item }) => item.kind === 'text' && item.role === 'placeholder');
  if (lost.length) {
    const count = lost.length === 1 ? 'One item' : `${lost.length} items`;
    warnings.push(
      `${count} of "${name}" cannot be shown. Saving keeps only a placeholder for each, so save under another name.`,
    );
  }
  return { document, warnings };
}

export function openSpv(file: string): OpenedOutput {
  return parseSpv(
    withFile('read', file, () => fs.readFileSync(file)),
    file,
  );
}
