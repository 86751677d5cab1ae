// Connects to PostgreSQL from a connection string in either of libpq's forms. No message ever quotes the string.
import fs from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import pg from 'pg';
import { withFile } from '../../output/drivers/file-fault';
import { UserError } from '../../values/user-error';

const KEYWORDS = [
  'host',
  'hostaddr',
  'port',
  'dbname',
  'user',
  'password',
  'passwd',
  'connect_timeout',
  'options',
  'application_name',
  'sslmode',
  'sslrootcert',
  'sslcert',
  'sslkey',
] as const;
const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const DEFAULT_TIMEOUT_SECONDS = 30;

export type Parameters = Partial<Record<(typeof KEYWORDS)[number], string>>;

function entriesOfUrl(text: string): [string, string][] {
  try {
    const url = new URL(text);
    const parts = {
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: url.port,
      dbname: url.pathname.slice(1),
      user: url.username,
      password: url.password,
    };
    return [
      ...Object.entries(parts).map(([key, value]): [string, string] => [key, decodeURIComponent(value)]),
      ...url.searchParams,
    ];
  } catch {
    throw new UserError('CONNECT is not a valid URL. Write special characters in it as %40 and the like.');
  }
}

function entriesOfKeywords(text: string): [string, string][] {
  const pair = /\s*(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|((?:[^\s\\]|\\.)*))\s*/y;
  const entries: [string, string][] = [];
  while (pair.lastIndex < text.length) {
    const match = pair.exec(text);
    if (!match)
      throw new UserError(
        "CONNECT must be pairs such as host=db.example.org dbname=survey. Put a value with spaces in 'quotes'.",
      );
    entries.push([match[1], (match[2] ?? match[3]).replace(/\\(.)/g, '$1')]);
  }
  return entries;
}

export function parseConnection(text: string): Parameters {
  const entries = /^postgres(ql)?:\/\//.test(text.trim()) ? entriesOfUrl(text.trim()) : entriesOfKeywords(text.trim());
  // An unknown keyword may be the tail of a password that has a space in it, so it is not quoted.
  const isKnown = entries.every(([key]) => (KEYWORDS as readonly string[]).includes(key));
  if (!isKnown) throw new UserError(`CONNECT has a keyword that is not one of ${KEYWORDS.join(', ')}.`);
  const parameters: Parameters = Object.fromEntries(entries.filter(([, value]) => value));
  const { sslmode = 'prefer', port = '1', connect_timeout: timeout = '0' } = parameters;
  if (!SSL_MODES.includes(sslmode)) throw new UserError(`The sslmode must be one of ${SSL_MODES.join(', ')}.`);
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new UserError('The port must be a number up to 65535.');
  if (!/^\d{1,6}$/.test(timeout)) throw new UserError('The connect_timeout must be a number of seconds.');
  return parameters;
}

/** As in libpq, the server's certificate is checked only when the mode or a root certificate asks for that. */
function tlsOptions({ sslmode = 'prefer', sslrootcert, sslcert, sslkey, host }: Parameters): ConnectionOptions {
  const read = (file?: string): Buffer | undefined =>
    file ? withFile('read', file, () => fs.readFileSync(file)) : undefined;
  return {
    ca: sslrootcert === 'system' ? undefined : read(sslrootcert),
    cert: read(sslcert),
    key: read(sslkey),
    host,
    rejectUnauthorized: sslmode.startsWith('verify') || sslrootcert !== undefined,
    ...(sslmode === 'verify-full' || sslrootcert === 'system' ? {} : { checkServerIdentity: () => undefined }),
  };
}

async function attempt(parameters: Parameters, ssl: ConnectionOptions | false): Promise<pg.Client> {
  const { host, hostaddr, port, dbname, user, password, passwd, options, application_name = 'Ogive' } = parameters;
  const client = new pg.Client({
    host: hostaddr ?? host,
    port: port ? Number(port) : undefined,
    database: dbname,
    user,
    password: password ?? passwd,
    options,
    application_name,
    connectionTimeoutMillis: Number(parameters.connect_timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
    ssl,
  });
  // A lost connection also fails the query in hand, and is reported there.
  client.on('error', () => {});
  try {
    await client.connect();
    return client;
  } catch (error) {
    void client.end().catch(() => {});
    throw error;
  }
}

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ECONNREFUSED' || code === 'ENOENT') return 'no server is listening at that host and port';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'there is no such host';
  return /password must be a/.test(message) ? 'the server asks for a password, and CONNECT has none' : message;
}

/** Nothing, not even the user's name, is sent without encryption unless that is allowed. */
export async function connect(parameters: Parameters, allowsUnencrypted: boolean): Promise<pg.Client> {
  const { sslmode = 'prefer', host = '' } = parameters;
  try {
    if (sslmode !== 'disable' && !host.startsWith('/')) {
      try {
        return await attempt(parameters, tlsOptions(parameters));
      } catch (error) {
        const isOptional = sslmode === 'prefer' || sslmode === 'allow';
        const { message } = error as Error;
        const isDeclined = /does not support SSL/.test(message) || (allowsUnencrypted && /pg_hba.*SSL/.test(message));
        if (!isOptional || !isDeclined) throw error;
      }
    }
    if (!allowsUnencrypted)
      throw new UserError('The connection to the database would not be encrypted. Add /UNENCRYPTED to allow that.');
    return await attempt(parameters, false);
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`Cannot connect to the database: ${causeOf(error)}.`);
  }
}
