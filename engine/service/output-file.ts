import fs from 'node:fs';
import { PasswordNeeded } from '../files/data-file';
import { decryptFile } from '../files/encryption';
import { isEncrypted } from '../files/signatures';
import { withFile } from '../output/drivers/file-fault';
import { parseSpv } from '../output/drivers/spv/read-spv';
import type { ParamsOf, ResultOf } from './protocol/call';
import type { ControlRequests } from './protocol/control';

type OpenOutput = ControlRequests['openOutput'];

export function openOutput({ path, password }: ParamsOf<OpenOutput>): ResultOf<OpenOutput> {
  const bytes = withFile('read', path, () => fs.readFileSync(path));
  try {
    const { document, warnings } = parseSpv(isEncrypted(bytes) ? decryptFile(bytes, path, password) : bytes, path);
    return { document, messages: warnings.map((text) => ({ severity: 'warning', text })) };
  } catch (error) {
    if (error instanceof PasswordNeeded) return undefined;
    throw error;
  }
}
