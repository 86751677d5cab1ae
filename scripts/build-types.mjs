import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './build-engine.mjs';

/** Writes the declarations of the package's API. Its two public files declare every type, so each stands alone. */
export async function buildTypes() {
  const { default: typescript } = await import('typescript');
  const folder = path.join(ROOT, 'dist/types');
  fs.mkdirSync(folder, { recursive: true });
  for (const name of ['api', 'types']) {
    const source = fs.readFileSync(path.join(ROOT, `engine/api/${name}.ts`), 'utf8');
    fs.writeFileSync(path.join(folder, `${name}.d.ts`), typescript.transpileDeclaration(source, {}).outputText);
  }
}
