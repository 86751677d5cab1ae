// The fallback shell's web server. It listens on loopback only. Every address starts with a secret made at launch, and
// a request must name this server as its Host and, if it has one, as its Origin.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import fs from 'node:fs/promises';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { PAGE_BRIDGE_SCRIPT, pageHeaders, readPageFile } from '../app/installation';

const LOOPBACK = '127.0.0.1';
const BRIDGE_NAME = 'page-bridge.js';
const MAX_MESSAGE_BYTES = 500 * 2 ** 20;

export interface Site {
  /** The window that a visitor to the printed address gets. */
  entryWindow(): number;
  connect(window: number, socket: WebSocket): void;
}

interface Gate {
  readonly host: string;
  readonly secret: string;
}

/** The name that a request asks for and its query, or undefined if it is not let in. */
function admit({ headers, url = '' }: http.IncomingMessage, gate: Gate): [string, URLSearchParams] | undefined {
  if (headers.host !== gate.host) return undefined;
  if (headers.origin !== undefined && headers.origin !== `http://${gate.host}`) return undefined;
  const [, secret = '', name = '', query = ''] = /^\/([^/]*)\/([^?]*)\??(.*)$/.exec(url) ?? [];
  const given = Buffer.from(secret);
  const expected = Buffer.from(gate.secret);
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
  return [name, new URLSearchParams(query)];
}

async function readServedFile(name: string): Promise<Buffer | string | undefined> {
  if (name === BRIDGE_NAME) return fs.readFile(PAGE_BRIDGE_SCRIPT);
  const content = await readPageFile(name);
  if (name !== 'index.html') return content;
  return content?.toString().replace('<script', `<script defer src="${BRIDGE_NAME}"></script><script`);
}

async function serve(
  request: http.IncomingMessage,
  response: http.ServerResponse,
  gate: Gate,
  site: Site,
): Promise<void> {
  const [name] = admit(request, gate) ?? [];
  if (name === undefined) return void response.writeHead(403).end('Open the address that Ogive printed.\n');
  if (request.method !== 'GET') return void response.writeHead(405).end();
  if (name === '') return void response.writeHead(303, { Location: `index.html?window=${site.entryWindow()}` }).end();
  const content = await readServedFile(name);
  if (content === undefined) return void response.writeHead(404).end();
  response.writeHead(200, pageHeaders(name, `ws://${gate.host}`)).end(content);
}

/** Gives the address to open, with its secret. */
export async function startServer(site: Site): Promise<string> {
  const server = http.createServer();
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(0, LOOPBACK, resolve));
  const gate = {
    host: `${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    secret: randomBytes(24).toString('base64url'),
  };
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on(
    'request',
    (request, response) => void serve(request, response, gate, site).catch(() => response.destroy()),
  );
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    const [name, query] = admit(request, gate) ?? [];
    if (name !== 'socket' || !request.headers.origin) return void stream.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    sockets.handleUpgrade(request, stream, head, (socket) => site.connect(Number(query?.get('window')), socket));
  });
  return `http://${gate.host}/${gate.secret}/`;
}
