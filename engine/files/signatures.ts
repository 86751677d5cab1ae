// How the binary formats begin. These are apart from the readers so that telling a file's format loads none of them.

/** How much of a file these tests look at. */
export const HEAD_BYTES = 4096;

const has = (head: Buffer, text: string, offset = 0): boolean =>
  head.toString('latin1', offset, offset + text.length) === text;

export const EBCDIC_SAV_SIGNATURE = '\x5b\xc6\xd3\xf2';

export function isSav(head: Buffer): boolean {
  return has(head, '$FL2') || has(head, EBCDIC_SAV_SIGNATURE);
}

export function isZsav(head: Buffer): boolean {
  return has(head, '$FL3');
}

/** A system, syntax or viewer file in SPSS's password wrapper. */
export function isEncrypted(head: Buffer): boolean {
  return head[0] === 0x1c && has(head, 'ENCRYPTED', 8);
}

export function isPcPlus(head: Buffer): boolean {
  return has(head, '\x02\0\0\0\0\0\0\0') && has(head, 'SPSS', 0x104);
}

export const PORTABLE_TABLE_OFFSET = 200;
export const PORTABLE_HEADER_LENGTH = 464;
export const PORTABLE_LINE_LENGTH = 80;
/** Where the capital letters begin in a portable file's table of its own characters. */
const PORTABLE_CAPITALS = PORTABLE_TABLE_OFFSET + 74;

/** The header ends with SPSSPORT, spelt in the characters of the table before it. */
export function isPortable(head: Buffer): boolean {
  const lines = head.toString('latin1').replaceAll('\r', '').split('\n', 7);
  const text = lines.map((line) => line.padEnd(PORTABLE_LINE_LENGTH)).join('');
  const tag = [...'SPSSPORT'].map((letter) => text[PORTABLE_CAPITALS + letter.charCodeAt(0) - 65]).join('');
  return new Set(tag).size === 5 && text.startsWith(tag, PORTABLE_HEADER_LENGTH - tag.length);
}

/** Before release 117 a file begins with its release, its byte order and a 1. */
export function isStata(head: Buffer): boolean {
  return has(head, '<stata_dta>') || (head[0] >= 102 && head[0] <= 115 && head[1] <= 2 && head[2] === 1);
}

const SAS_SIGNATURE_END = '\xb3\x14\x11\xcf\xbd\x92\x08\0\x09\xc7\x31\x8c\x18\x1f\x10\x11';

export function isSasData(head: Buffer): boolean {
  return has(head, `\xc2\xea\x81\x60${SAS_SIGNATURE_END}`, 12);
}

export function isSasCatalog(head: Buffer): boolean {
  return has(head, `\xc2\xea\x81\x63${SAS_SIGNATURE_END}`, 12);
}

export function isSasTransport(head: Buffer): boolean {
  return has(head, 'HEADER RECORD*******LIB') || has(head, '**COMPRESSED**');
}

export function isZip(head: Buffer): boolean {
  return has(head, 'PK\x03\x04');
}

export function isGzip(head: Buffer): boolean {
  return has(head, '\x1f\x8b');
}

/** HTML or XML, after any byte-order mark. The zeros are those of UTF-16. */
export function isMarkup(head: Buffer): boolean {
  return /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*</.test(head.toString('latin1', 0, 200).replaceAll('\0', ''));
}

export function isOds(head: Buffer, extension: string): boolean {
  if (!isZip(head)) return isMarkup(head) && (extension === 'fods' || head.includes('<office:document '));
  return head.includes('opendocument.spreadsheet') || (extension === 'ods' && !isXlsx(head, ''));
}

export function isXlsx(head: Buffer, extension: string): boolean {
  return (
    isZip(head) &&
    (head.includes('[Content_Types].xml') || head.includes('xl/worksheets/') || extension.startsWith('xls'))
  );
}

/** Many programs save a table of HTML or XML and call it .xls. */
export function isXls(head: Buffer, extension: string): boolean {
  const isEarlyVersion = head[0] === 9 && head[1] <= 8 && head[3] === 0;
  return has(head, '\xd0\xcf\x11\xe0') || (extension === 'xls' && (isMarkup(head) || isEarlyVersion));
}

export function isGnumeric(head: Buffer, extension: string): boolean {
  return isGzip(head)
    ? extension === 'gnumeric' || extension === 'gnm'
    : isMarkup(head) && /<g(nm|mr):Workbook/.test(head.toString('latin1'));
}

/** Text has few control characters, apart from the zeros in UTF-16 and UTF-32. */
export function isText(head: Buffer): boolean {
  if (has(head, '\xff\xfe') || has(head, '\xfe\xff')) return true;
  const controls = head.filter((byte) => byte > 0 && byte < 32 && !(byte >= 9 && byte <= 13) && byte < 26).length;
  return controls * 50 <= head.length && !head.includes('\0\0\0\0') && !isZip(head) && !isGzip(head);
}
