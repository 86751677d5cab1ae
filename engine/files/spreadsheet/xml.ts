import { SaxesParser } from 'saxes';
import { reportProgress } from '../../data/progress';
import { UserError } from '../../values/user-error';

const MAX_DEPTH = 256;
/** No tag or text is this long, pictures in a flat file aside. */
const MAX_TOKEN_BYTES = 1 << 27;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their prefixes. Attributes keep theirs. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

export interface XmlPart {
  readonly file: string;
  readonly name: string;
  readonly pieces: AsyncIterable<Buffer> | Iterable<Buffer>;
  /** For the progress bar, if known. */
  readonly size?: number;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function encodingOf(head: Buffer): string {
  if (head[0] === 0xff || head[0] === 0xfe) return head[0] === 0xff ? 'utf-16le' : 'utf-16be';
  return /^<\?xml[^>]*encoding=["'](?:iso-8859-1|windows-1252)/i.test(head.toString('latin1', 0, 80))
    ? 'latin1'
    : 'utf-8';
}

/** Entities that a document declares are not expanded, so it cannot grow or reach other files. */
export async function visitXml({ file, name, pieces, size }: XmlPart, visitor: XmlVisitor): Promise<void> {
  const parser = new SaxesParser();
  let [depth, done, sinceTag] = [0, 0, 0];
  const fail = (cause: string): never => {
    throw new UserError(`"${file}" is damaged: in ${name}, ${cause.replace(/\.$/, '')}.`);
  };
  parser.on('error', (error) => fail(`at ${error.message.replace('undefined entity', 'an unknown entity')}`));
  parser.on('opentag', (tag) => {
    if (++depth > MAX_DEPTH) fail(`elements are nested more than ${MAX_DEPTH} deep`);
    sinceTag = 0;
    visitor.open(localName(tag.name), tag.attributes);
  });
  parser.on('closetag', (tag) => {
    depth--;
    visitor.close?.(localName(tag.name));
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const piece of pieces) {
    if ((sinceTag += piece.length) > MAX_TOKEN_BYTES) fail(`a text is longer than ${MAX_TOKEN_BYTES >> 20} MB`);
    decoder ??= new TextDecoder(encodingOf(piece));
    parser.write(decoder.decode(piece, { stream: true }));
    done += piece.length;
    reportProgress(size && done / size);
  }
  parser.close();
}
