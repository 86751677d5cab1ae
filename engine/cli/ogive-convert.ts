#!/usr/bin/env node
import { runConvert } from './convert/convert';

void runConvert(process.argv.slice(2)).then((status) => (process.exitCode = status));
