#!/usr/bin/env node
import { runCommandLine } from './batch';

void runCommandLine(process.argv.slice(2)).then((status) => (process.exitCode = status));
