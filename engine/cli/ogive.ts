#!/usr/bin/env node
import { loadCore } from './code-cache';

loadCore();
void import('./batch').then(async ({ runCommandLine }) => {
  process.exitCode = await runCommandLine(process.argv.slice(2));
});
