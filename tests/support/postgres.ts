// A throwaway PostgreSQL server on loopback. PostgreSQL refuses to run as root, so root runs it as nobody.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';
const NOBODY = 65534;

function findPrograms() {
  const versions = fs.existsSync(DEBIAN_VERSIONS) ? fs.readdirSync(DEBIAN_VERSIONS) : [];
  const folders = [
    ...versions.map((version) => path.join(DEBIAN_VERSIONS, version, 'bin')),
    ...(process.env.PATH ?? '').split(path.delimiter),
  ];
  return folders.find((folder) => ['initdb', 'initdb.exe'].some((name) => fs.existsSync(path.join(folder, name))));
}

/** Whether tests that need a server can run. Where CI is set, they must. */
export function hasPostgres() {
  if (findPrograms()) return true;
  if (process.env.CI) throw new Error('PostgreSQL is not installed, and CI needs it: apt-get install postgresql');
  console.warn('PostgreSQL is not installed, so the tests of GET DATA /TYPE=PSQL are skipped.');
  return false;
}

async function freePort() {
  const server = net.createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as net.AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function startPostgres(user: string, password: string) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-postgres-'));
  const identity = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (identity) fs.chownSync(folder, identity.uid, identity.gid);
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, { cwd: folder, stdio: 'pipe', ...identity });
  const control = (...args: string[]) =>
    run(path.join(findPrograms()!, 'pg_ctl'), '-D', 'data', '-l', 'log', '-w', ...args);
  const configure = (text: string) => fs.appendFileSync(path.join(folder, 'data', 'postgresql.conf'), `${text}\n`);
  const port = await freePort();
  fs.writeFileSync(path.join(folder, 'password'), password, { mode: 0o644 });
  run(
    path.join(findPrograms()!, 'initdb'),
    '-D',
    'data',
    '-U',
    user,
    '--pwfile=password',
    '-A',
    'scram-sha-256',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
  );
  configure(
    `listen_addresses = '127.0.0.1'\nport = ${port}\nunix_socket_directories = ''\nfsync = off\ntimezone = 'Asia/Kolkata'`,
  );
  control('start');
  return {
    port,
    /** Restarts with a self-signed certificate for the name localhost, and gives that certificate's file. */
    enableTls() {
      run(
        'openssl',
        'req',
        '-x509',
        '-newkey',
        'rsa:2048',
        '-nodes',
        '-subj',
        '/CN=localhost',
        '-keyout',
        'data/server.key',
        '-out',
        'data/server.crt',
      );
      fs.chmodSync(path.join(folder, 'data', 'server.key'), 0o600);
      configure('ssl = on');
      control('restart', '-m', 'fast');
      return path.join(folder, 'data', 'server.crt');
    },
    stop() {
      control('stop', '-m', 'immediate');
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}
