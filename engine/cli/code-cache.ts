// Compiling the engine takes longer than a short job does. So the build puts what most jobs need in one file, core.js,
// and stores V8's bytecode for it. Any other version of V8 rejects that bytecode, and compiles the file as usual.
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import vm from 'node:vm';

export const CACHE_FILE = path.join(__dirname, 'core.cache');

let script: vm.Script | undefined;

function readCache(): Buffer | undefined {
  try {
    return fs.readFileSync(CACHE_FILE);
  } catch {
    return undefined;
  }
}

/** Loads core.js as `require` would, and gives its script. */
export function loadCore(): vm.Script {
  if (script) return script;
  const filename = path.join(__dirname, 'core.js');
  script = new vm.Script(Module.wrap(fs.readFileSync(filename, 'utf8')), { filename, cachedData: readCache() });
  const core = (require.cache[filename] = new Module(filename));
  script.runInThisContext()(core.exports, require, core, filename, __dirname);
  core.loaded = true;
  return script;
}
