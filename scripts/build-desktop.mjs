import path from 'node:path';
import { build } from 'rolldown';
import { bundleForNode, ROOT } from './build-engine.mjs';

/** The oldest Chromium that the windows are tested in. */
const BROWSER_TARGET = 'chrome114';

/** A sandboxed preload can require nothing but Electron, and a page's script nothing at all, so each is one file. */
function bundleBridge(input, name, format) {
  const file = path.join(ROOT, 'dist', 'bridges', `${name}.js`);
  return build({
    cwd: ROOT,
    input,
    external: ['electron'],
    transform: { target: BROWSER_TARGET },
    output: { file, format },
  });
}

export async function buildMain() {
  await bundleForNode(
    {
      electron: 'main/electron/main.ts',
      'ogive-desktop': 'main/launcher/ogive-desktop.ts',
      'find-electron': 'main/launcher/find-electron.ts',
    },
    'main',
  );
  await bundleBridge('main/electron/preload.ts', 'preload', 'cjs');
  await bundleBridge('main/browser/page-bridge.ts', 'page-bridge', 'iife');
}

export async function buildRenderer() {
  const [vite, { svelte }] = await Promise.all([import('vite'), import('@sveltejs/vite-plugin-svelte')]);
  await vite.build({
    configFile: false,
    root: path.join(ROOT, 'renderer'),
    base: './',
    logLevel: 'warn',
    plugins: [svelte({ configFile: false, compilerOptions: { runes: true } })],
    build: {
      target: BROWSER_TARGET,
      outDir: path.join(ROOT, 'dist', 'renderer'),
      emptyOutDir: true,
      // The shells serve one flat folder, and the content security policy allows no inlined fonts.
      assetsDir: '',
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: {
        // Compiles only the widgets of bits-ui that are used.
        experimental: { lazyBarrel: true },
        checks: { pluginTimings: false },
      },
    },
  });
}
