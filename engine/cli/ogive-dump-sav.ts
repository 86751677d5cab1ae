#!/usr/bin/env node
import { runDump } from './dump-sav';

process.exitCode = runDump(process.argv.slice(2));
