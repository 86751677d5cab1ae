// Modules of Node that take milliseconds to load, and that most jobs never use.
import type childProcess from 'node:child_process';
import type crypto from 'node:crypto';
import { createRequire } from 'node:module';
import type zlib from 'node:zlib';

interface BuiltIns {
  child_process: typeof childProcess;
  crypto: typeof crypto;
  zlib: typeof zlib;
}

export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  return createRequire(__filename)(`node:${name}`) as BuiltIns[Name];
}
