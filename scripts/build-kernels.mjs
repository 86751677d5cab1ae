// Compiles engine/kernels/assembly to WebAssembly, and writes the bytes and their types to engine/kernels/compiled.ts.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const FOLDER = path.resolve(import.meta.dirname, '../engine/kernels');
const TARGET = path.join(FOLDER, 'compiled.ts');
const OPTIONS = '-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --bindings raw'.split(' ');

function hashOfSources() {
  const assembly = fs.readdirSync(path.join(FOLDER, 'assembly')).map((name) => path.join(FOLDER, 'assembly', name));
  const hash = createHash('sha256');
  for (const file of [import.meta.filename, path.join(FOLDER, 'codes.ts'), ...assembly.sort()]) {
    hash.update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

/** The compiler takes seconds, so it runs only when a source has changed. */
export async function buildKernels() {
  const heading = `// Written by scripts/build-kernels.mjs from the sources with the hash ${hashOfSources()}.\n`;
  if (fs.existsSync(TARGET) && fs.readFileSync(TARGET, 'utf8').startsWith(heading)) return;
  const { default: compiler } = await import('assemblyscript/asc');
  const outputs = {};
  const { error } = await compiler.main(['assembly/index.ts', '--baseDir', FOLDER, '-o', 'kernels.wasm', ...OPTIONS], {
    stderr: process.stderr,
    writeFile: (name, contents) => void (outputs[path.basename(name)] = contents),
  });
  if (error) throw new Error('The kernels did not compile.');
  const signatures = [...outputs['kernels.d.ts'].matchAll(/^ +export function (.*)$/gm)].map(
    ([, text]) => `  ${text}\n`,
  );
  fs.writeFileSync(
    TARGET,
    `${heading}export interface Kernels {\n${signatures.join('')}}\n\n` +
      `export function moduleBytes(): Uint8Array {\n  return Buffer.from('${Buffer.from(outputs['kernels.wasm']).toString('base64')}', 'base64');\n}\n`,
  );
}

export { buildKernels as setup };
