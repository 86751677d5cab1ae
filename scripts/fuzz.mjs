// Bundles the fuzzer with the engine and runs it. `npm run fuzz -- --help` lists its options.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleForNode, ROOT } from './build-engine.mjs';

// Outside dist/, which is published.
await bundleForNode({ supervisor: 'tests/fuzz/supervisor.ts', worker: 'tests/fuzz/worker.ts' }, '../test-results/fuzz');
await import(pathToFileURL(path.join(ROOT, 'test-results/fuzz/supervisor.js')).href);
