import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { buildKernels } from './build-kernels.mjs';

export const ROOT = path.resolve(import.meta.dirname, '..');

const ENTRIES = {
  api: 'engine/api/api.ts',
  'code-cache': 'engine/cli/code-cache.ts',
  ogive: 'engine/cli/ogive.ts',
  'ogive-convert': 'engine/cli/ogive-convert.ts',
  'ogive-dump-sav': 'engine/cli/ogive-dump-sav.ts',
  service: 'engine/service/main.ts',
  worker: 'engine/service/worker/main.ts',
};

/** These and all that they import go in core.js: one file loads far sooner than sixty. */
const CORE = [
  'cli/batch',
  'commands/data-io/begin-data',
  'commands/data-io/data-list',
  'commands/statistics/descriptives',
  'output/drivers/csv',
  'output/drivers/text',
].map((name) => path.join(ROOT, 'engine', `${name}.ts`));

/** These are or need ES modules, which Node 18 cannot require(). */
const ALWAYS_BUNDLED = ['pdfkit', 'fontkit'];

/** Under Node, fontkit's table of characters is a file beside its module. The browser's form has it inline. */
const inlineCharacterTable = {
  name: 'inline-character-table',
  resolveId: {
    filter: { id: /^#binary-trie$/ },
    handler: (_id, importer) => path.join(path.dirname(importer), 'binaryTrie.browser.js'),
  },
};

/** Bundles for Node as CommonJS. `import()` splits the bundle, so a job loads only the commands that it runs. */
export async function bundleForNode(entries, folder, output = {}) {
  await buildKernels();
  const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const unbundled = ['electron', ...Object.keys(manifest.dependencies)].filter(
    (name) => !ALWAYS_BUNDLED.includes(name),
  );
  const dir = path.join(ROOT, 'dist', folder);
  fs.rmSync(dir, { recursive: true, force: true });
  await build({
    cwd: ROOT,
    input: entries,
    platform: 'node',
    external: (id) => unbundled.some((name) => id === name || id.startsWith(`${name}/`)),
    plugins: [inlineCharacterTable],
    transform: { target: 'es2022' },
    // Electron cannot import() out of its archive, so lazy loading becomes require().
    output: {
      dir,
      format: 'cjs',
      strict: true,
      dynamicImportInCjs: false,
      chunkFileNames: '[name]-[hash].js',
      ...output,
    },
  });
  for (const name of Object.keys(entries)) fs.chmodSync(path.join(dir, `${name}.js`), 0o755);
}

export async function buildEngine() {
  await bundleForNode(ENTRIES, 'engine', {
    comments: { jsdoc: false },
    codeSplitting: { groups: [{ name: 'core', test: (id) => CORE.includes(path.normalize(id)) }] },
    chunkFileNames: ({ name }) => (name === 'core' ? 'core.js' : '[name]-[hash].js'),
  });
  execFileSync(process.execPath, [path.join(ROOT, 'scripts/warm-code-cache.mjs')]);
}
