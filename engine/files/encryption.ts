// The wrapper that SPSS puts around password-protected files: a header, then the file in AES-256 ECB.
import { UserError } from '../values/user-error';
import { memorySource, readRange, type ByteSink, type ByteSource } from './binary/byte-source';
import { builtIn } from './built-ins';
import { PasswordNeeded } from './data-file';

const HEADER_BYTES = 36;
const BLOCK = 16;
export const MAX_PASSWORD_BYTES = 10;

/** The message that the password signs to make the key. */
const KEY_MESSAGE = Buffer.from(
  '00000001352713cc53a7788987532211d65b3158dcfe2e7e94da2f00cc1571800a6c63530038c338ac22f363620ece85' +
    '3fb8074c4e2b77c721f51a801d67fbe1e18307d80d00000100',
  'hex',
);

/** How the wrapped data, syntax and viewer files begin. */
const PLAIN_START = /^(\$FL[23]@\(#\)|(\xef\xbb\xbf)?\* Encoding|PK\cC\cD)/;

const NIBBLES_BY_GROUPS = [3, 2, 6, 7, 1, 0, 4, 5, 9, 8, 12, 13, 11, 10, 14, 15];

function doubled(block: Buffer): Buffer {
  const result = Buffer.from(block.map((byte, i) => (byte << 1) | ((block[i + 1] ?? 0) >> 7)));
  if (block[0] & 0x80) result[BLOCK - 1] ^= 0x87;
  return result;
}

/** The CMAC (NIST SP 800-38B) of the fixed message under the password, twice over. */
function keyOf(password: Uint8Array): Buffer {
  const secret = Buffer.alloc(32);
  secret.set(password.subarray(0, MAX_PASSWORD_BYTES));
  const zeros = Buffer.alloc(BLOCK);
  const subkey = doubled(doubled(builtIn('crypto').createCipheriv('aes-256-ecb', secret, null).update(zeros)));
  const message = Buffer.alloc(Math.ceil(KEY_MESSAGE.length / BLOCK) * BLOCK);
  message[KEY_MESSAGE.copy(message)] = 0x80;
  for (let i = 0; i < BLOCK; i++) message[message.length - BLOCK + i] ^= subkey[i];
  const code = builtIn('crypto').createCipheriv('aes-256-cbc', secret, zeros).update(message).subarray(-BLOCK);
  return Buffer.concat([code, code]);
}

function decrypt(key: Buffer, blocks: Uint8Array): Buffer {
  return builtIn('crypto').createDecipheriv('aes-256-ecb', key, null).setAutoPadding(false).update(blocks);
}

/** Undoes the scrambling that SPSS applies to passwords in pasted syntax: two characters for each byte. */
export function unscramblePassword(text: string): Uint8Array | undefined {
  if (!/^([!-~]{2}){1,10}$/.test(text)) return undefined;
  // Each half of a character falls in one of four groups, and the two characters' groups pick the half of the byte.
  const [highGroup, lowGroup] = ['..012332', '1001233223321001'];
  const half = (groups: string, a: number, b: number): number =>
    NIBBLES_BY_GROUPS[Number(groups[a]) * 4 + Number(groups[b])];
  return Uint8Array.from({ length: text.length / 2 }, (_, i) => {
    const [a, b] = [text.charCodeAt(2 * i), text.charCodeAt(2 * i + 1)];
    return (half(highGroup, a >> 4, b >> 4) << 4) | half(lowGroup, a & 15, b & 15);
  });
}

/** Makes a test that gives the key if a password, plain or scrambled, opens an encrypted file. */
export function passwordTester(source: ByteSource): (password: string) => Buffer | undefined {
  const first = readRange(source, HEADER_BYTES, BLOCK);
  if (first.length < BLOCK) {
    throw new UserError(`"${source.path}" is cut short at offset ${source.size}: it ends before its encrypted part.`);
  }
  return (password) => {
    for (const bytes of [Buffer.from(password), unscramblePassword(password)]) {
      const key = bytes && keyOf(bytes);
      if (key && PLAIN_START.test(decrypt(key, first).toString('latin1'))) return key;
    }
    return undefined;
  };
}

/** The file inside the wrapper. Each block decrypts alone, so any part can be read without the rest. */
export function decryptedSource(source: ByteSource, password: string | undefined): ByteSource {
  const key = password === undefined ? undefined : passwordTester(source)(password);
  if (!key) throw new PasswordNeeded(source.path, password !== undefined);
  const padded = Math.floor((source.size - HEADER_BYTES) / BLOCK) * BLOCK;
  const last = decrypt(key, readRange(source, HEADER_BYTES + padded - BLOCK, BLOCK));
  const padding = last[BLOCK - 1];
  const isPadded = padding >= 1 && padding <= BLOCK && last.subarray(-padding).every((byte) => byte === padding);
  const size = isPadded ? padded - padding : padded;
  return {
    path: source.path,
    size,
    read(target, position) {
      const end = Math.min(size, position + target.length);
      if (end <= position) return 0;
      const start = position - (position % BLOCK);
      const blocks = readRange(source, HEADER_BYTES + start, Math.ceil((end - start) / BLOCK) * BLOCK);
      return decrypt(key, blocks).copy(target, 0, position - start, end - start);
    },
  };
}

/** The content of an encrypted file that is small enough to hold whole, such as syntax. `file` is for messages. */
export function decryptFile(bytes: Uint8Array, file: string, password: string | undefined): Buffer {
  const source = decryptedSource(memorySource(bytes, file), password);
  return readRange(source, 0, source.size);
}

/** Wraps what is written to it. Call `finish` after the last write. */
export function encryptingSink(output: ByteSink, kind: 'SAV' | 'SPS', password: string): ByteSink & { finish(): void } {
  output.write(Buffer.from(`\x1c${'\0'.repeat(7)}ENCRYPTED${kind}\x15`.padEnd(HEADER_BYTES, '\0'), 'latin1'));
  const cipher = builtIn('crypto').createCipheriv('aes-256-ecb', keyOf(Buffer.from(password)), null);
  return { write: (bytes) => output.write(cipher.update(bytes)), finish: () => output.write(cipher.final()) };
}
