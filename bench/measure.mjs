import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const GNU_TIME = '/usr/bin/time';
const hasGnuTime = spawnSync(GNU_TIME, ['--version']).status === 0;

export const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

/** Runs a whole process some times, and gives the run of median length. Peak memory needs GNU time. */
export function measure(command, cwd, runs = 1) {
  const memoryFile = path.join(cwd, 'peak-memory.txt');
  const [program, ...args] = hasGnuTime ? [GNU_TIME, '-f', '%M', '-o', memoryFile, ...command] : command;
  const results = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout.slice(0, 2000)}${stderr}`);
    return {
      seconds,
      output: stdout,
      megabytes: hasGnuTime ? Number(fs.readFileSync(memoryFile, 'utf8')) / 1024 : NaN,
    };
  });
  return results.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** The median time of each of some short commands. They take turns, so that a slow spell costs them alike. */
export function secondsInTurn(commands, cwd, runs) {
  const times = commands.map(() => []);
  for (let run = 0; run < runs; run++) {
    commands.forEach(([program, ...args], i) => {
      const start = performance.now();
      if (spawnSync(program, args, { cwd }).status !== 0) throw new Error(`${args.join(' ')} failed.`);
      times[i].push((performance.now() - start) / 1000);
    });
  }
  return times.map((seconds) => seconds.sort((a, b) => a - b)[runs >> 1]);
}
