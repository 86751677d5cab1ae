import http from 'node:http';
import WebSocket from 'ws';
import { startFallback } from './support/browser-driver';
import { expect, sample, sharedOgive, SHELL, test } from './support/fixtures';

test.describe('a window', () => {
  let data;
  const app = sharedOgive(async (ogive) => {
    await ogive.launch(sample('reading.sav'));
    data = await ogive.window('dataset');
  });

  test('has no Node, and runs no inline script', async () => {
    const found = await data.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      return [typeof window.require, typeof window.process, typeof window.ran];
    });
    expect(found).toEqual(['undefined', 'undefined', 'undefined']);
  });

  test('reaches no server', async () => {
    const asked = [];
    const server = http.createServer((request, response) => response.end(String(asked.push(request.url))));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const address = `http://127.0.0.1:${server.address().port}/`;
    const outcomes = await data.evaluate(
      (src) =>
        Promise.all([
          fetch(src, { mode: 'no-cors' }).then(
            () => 'loaded',
            () => 'refused',
          ),
          Object.assign(new Image(), { src })
            .decode()
            .then(
              () => 'loaded',
              () => 'refused',
            ),
        ]),
      address,
    );
    expect(outcomes).toEqual(['refused', 'refused']);
    if (SHELL === 'electron') {
      expect(await data.evaluate((address) => window.open(address), address)).toBeNull();
      await data.evaluate((address) => void (location.href = address), address);
      expect((await app().data(data)).id).toHaveLength(90);
    }
    server.close();
    expect(asked).toEqual([]);
  });

  test('is refused requests that are unknown, malformed or not its own', async () => {
    const refusal = (name, params) =>
      data.evaluate(
        ([name, params]) => window.ogive.request(name, params).catch((error) => error.message),
        [name, params],
      );
    expect(await refusal('constructor')).toContain('not known');
    expect(await refusal('syntax.run', { text: 7 })).toContain('malformed');
    expect(await refusal('preferences.set', { theme: 'pink' })).toContain('malformed');
    expect(await refusal('document.content')).toContain('Only syntax and output windows');
    expect(await refusal('engine.call', { name: 'data.page', params: { start: -1 } })).toContain('malformed');
    expect(await refusal('engine.call', { name: 'backUp', params: app().folder })).toContain('not known');
  });
});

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
