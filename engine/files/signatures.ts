// How the binary formats begin. These are apart from the readers so that telling a file's format loads none of them.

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
