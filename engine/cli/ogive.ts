#!/usr/bin/env node
import fs from 'node:fs';
import { COMMANDS } from '../commands/registry';
import { openDriver } from '../output/drivers/open-driver';
import { runSyntax } from '../runtime/interpreter';
import { Session } from '../runtime/session';

async function main(args: string[]): Promise<number> {
  const format = args.find((arg) => arg.startsWith('format='))?.slice(7) ?? 'txt';
  const driver = await openDriver({ file: undefined, format, options: {} }, console.error);
  const session = new Session({
    output: { write: (item, origin, routing) => routing === 'none' || driver.write(item, origin) },
  });
  const file = args.at(-1)!;
  const { errors } = await runSyntax(session, COMMANDS, { text: fs.readFileSync(file, 'utf8'), file });
  await driver.close();
  return errors ? 1 : 0;
}

void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
