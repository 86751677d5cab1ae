import fs from 'node:fs';
import { withFile } from '../output/drivers/file-fault';
import { canonicalEncoding } from '../values/encoding';
import { UserError } from '../values/user-error';
import { isEncrypted } from './signatures';
import { decodeTextFile, parseEncodingRequest } from './text/detect-encoding';

export interface SyntaxFileOptions {
  /** As ENCODING takes it: a name, "Locale", "Auto" or "Auto,NAME". */
  readonly encoding?: string;
  readonly localeEncoding?: string;
  readonly password?: string;
}

export interface SyntaxFile {
  readonly text: string;
  readonly encoding: string;
  /** What to tell the user, when the encoding had to be guessed. */
  readonly note?: string;
}

/** Just under the longest string that JavaScript can hold. */
const MAX_SYNTAX_BYTES = 500 * 2 ** 20;

/** SPSS begins the files that it saves with such a comment. */
const DECLARATION = /^\*\s*Encoding:\s*([\w-]+)/i;

/** A byte-order mark decides, then the encoding asked for, then valid UTF-8, then the one declared in the first line. */
export function decodeSyntax(bytes: Uint8Array, name: string, options: SyntaxFileOptions = {}): SyntaxFile {
  if (bytes.length > MAX_SYNTAX_BYTES)
    throw new UserError(
      `"${name}" is over ${MAX_SYNTAX_BYTES >> 20} MB, too long for syntax. Keep data in a file of their own.`,
    );
  const request = parseEncodingRequest(options.encoding, options.localeEncoding);
  const head = Buffer.from(bytes.subarray(0, 80)).toString('latin1');
  const declared = request.isAutomatic ? canonicalEncoding(DECLARATION.exec(head)?.[1] ?? '') : undefined;
  const { text, encoding, isGuess } = decodeTextFile(bytes, declared ? { ...request, encoding: declared } : request);
  const note = `"${name}" is not Unicode, so it was read as ${encoding}. If letters look wrong, name its encoding.`;
  return { text, encoding, note: isGuess ? note : undefined };
}

export async function readSyntaxFile(file: string, options: SyntaxFileOptions = {}): Promise<SyntaxFile> {
  const bytes = withFile('read', file, () => fs.readFileSync(file));
  const plain = isEncrypted(bytes) ? (await import('./encryption')).decryptFile(bytes, file, options.password) : bytes;
  return decodeSyntax(plain, file, options);
}
