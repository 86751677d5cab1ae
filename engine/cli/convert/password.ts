// Gets the password of an encrypted file: as given, from a list, by a search, or by asking.
import fs from 'node:fs';
import readline from 'node:readline/promises';
import { Writable } from 'node:stream';
import type { ByteSource } from '../../files/binary/byte-source';
import { MAX_PASSWORD_BYTES, passwordTester } from '../../files/encryption';
import { withFile } from '../../output/drivers/file-fault';
import { UserError } from '../../values/user-error';
import type { PasswordRequest } from './options';

function expandAlphabet(text: string): string[] {
  const expanded = text.replace(/(.)-(.)/g, (_, from: string, to: string) => {
    const length = to.charCodeAt(0) - from.charCodeAt(0) + 1;
    return Array.from({ length }, (__, i) => String.fromCharCode(from.charCodeAt(0) + i)).join('');
  });
  return [...new Set(expanded)];
}

/** Shorter ones first, and those of one length in the alphabet's order. */
function* searchOrder({ alphabet = '', maxLength = 0, password = '' }: PasswordRequest): Generator<string> {
  const letters = expandAlphabet(alphabet);
  if (!letters.length || !maxLength)
    throw new UserError('A search needs both --password-alphabet and --password-length.');
  const places = password ? [...password].map((letter) => letters.indexOf(letter)) : [0];
  if (places.includes(-1)) throw new UserError('The password to begin at has a character that is not in the alphabet.');
  while (places.length <= Math.min(maxLength, MAX_PASSWORD_BYTES)) {
    yield places.map((place) => letters[place]).join('');
    let i = places.length - 1;
    while (i >= 0 && ++places[i] === letters.length) places[i--] = 0;
    if (i < 0) places.push(0);
  }
}

async function ask(): Promise<string> {
  process.stderr.write('Password: ');
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = readline.createInterface({ input: process.stdin, output: unseen, terminal: true });
  try {
    return await terminal.question('');
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}

export async function findPassword(
  source: ByteSource,
  request: PasswordRequest,
  tell: (text: string) => void,
): Promise<string> {
  const { password, passwordList: list, alphabet, maxLength } = request;
  if (list === undefined && alphabet === undefined && maxLength === undefined) {
    if (password !== undefined) return password;
    if (process.stdin.isTTY) return ask();
    throw new UserError(`"${source.path}" is encrypted. Give its password with --password.`);
  }
  const lines = (file: string): string[] =>
    withFile('read', file, () => fs.readFileSync(file === '-' ? 0 : file, 'utf8')).split(/\r?\n/);
  const opens = passwordTester(source);
  for (const candidate of list === undefined ? searchOrder(request) : lines(list)) {
    if (!opens(candidate)) continue;
    tell(`The password is "${candidate}".`);
    return candidate;
  }
  throw new UserError(`None of those passwords opens "${source.path}".`);
}
