// Runs a short job with the built `ogive`, and stores the bytecode of all that it needed. See engine/cli/code-cache.ts.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';

const require = createRequire(import.meta.url);
const { CACHE_FILE, loadCore } = require('../dist/engine/code-cache.js');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-'));
const inFolder = (name) => path.join(folder, name);
fs.writeFileSync(
  inFolder('job.sps'),
  `SET DECIMAL=DOT.
DATA LIST LIST /group score.
BEGIN DATA
1 2.5
2 4
END DATA.
SAVE OUTFILE='data.sav'.
GET FILE='data.sav'.
COMPUTE double = 2 * score.
DESCRIPTIVES ALL.
`,
);
process.chdir(folder);
process.argv.splice(2, Infinity, '--no-statrc', '-o', '-', '-o', inFolder('out.csv'), inFolder('job.sps'));
process.on('exit', () => {
  fs.writeFileSync(CACHE_FILE, loadCore().createCachedData());
  process.chdir(os.tmpdir());
  fs.rmSync(folder, { recursive: true });
});
require('../dist/engine/ogive.js');
