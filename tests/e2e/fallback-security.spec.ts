import http from 'node:http';
import WebSocket from 'ws';
import { startFallback } from './support/browser-driver';
import { expect, test } from './support/fixtures';

test('the fallback shell lets in only its own pages, and serves only its own files', async ({ ogive }) => {
  const { child, address } = await startFallback({ files: [], env: ogive.env, cwd: ogive.folder });
  const { hostname, port, pathname: secret, origin } = new URL(address);
  const status = (path, headers = {}) =>
    new Promise((resolve, reject) => {
      http
        .get({ hostname, port, path, headers, agent: false }, (response) => resolve(response.resume().statusCode))
        .on('error', reject);
    });
  const connects = (path, headers) =>
    new Promise((resolve) => {
      const socket = new WebSocket(`ws://${hostname}:${port}${path}?window=1`, { headers });
      socket.on('open', () => resolve(socket.close() ?? true)).on('error', () => resolve(false));
    });
  try {
    expect(hostname).toBe('127.0.0.1');
    expect(await status(`${secret}index.html`)).toBe(200);
    expect(await status('/index.html')).toBe(403);
    expect(await status(`/${'a'.repeat(secret.length - 2)}/index.html`)).toBe(403);
    expect(await status(`${secret}index.html`, { Origin: 'http://other.example' })).toBe(403);
    expect(await status(`${secret}index.html`, { Host: `other.example:${port}` })).toBe(403);
    for (const name of [
      '../main/electron.js',
      '..%2fmain%2felectron.js',
      '..\\main\\electron.js',
      '../../package.json',
    ]) {
      expect(await status(secret + name), name).toBe(404);
    }
    expect(await connects(`${secret}socket`, { Origin: origin })).toBe(true);
    expect(await connects(`${secret}socket`, { Origin: 'http://other.example' })).toBe(false);
    expect(await connects(`${secret}socket`, {})).toBe(false);
    expect(await connects('/socket', { Origin: origin })).toBe(false);
  } finally {
    child.kill('SIGKILL');
  }
});
