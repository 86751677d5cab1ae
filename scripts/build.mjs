// Builds dist/. `node scripts/build.mjs engine` builds one part alone.
import { buildMain, buildRenderer } from './build-desktop.mjs';
import { buildEngine } from './build-engine.mjs';
import { buildTypes } from './build-types.mjs';

const PARTS = { engine: buildEngine, main: buildMain, renderer: buildRenderer, types: buildTypes };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const name of names) await PARTS[name]();
