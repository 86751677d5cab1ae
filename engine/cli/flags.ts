// Command lines in the GNU manner, for all our programs. `Line` is what a program's flags fill in.
import fs from 'node:fs';
import { didYouMean } from '../syntax/keywords';
import { UserError } from '../values/user-error';

export interface Flag<Line> {
  readonly short?: string;
  readonly long?: string;
  /** The name of its argument, if it takes one. */
  readonly argument?: string;
  /** Whether the argument may be left out, in which case it counts only when it is attached. */
  readonly isOptional?: boolean;
  readonly help: string;
  apply(line: Line, value: string): void;
}

function findLongFlag<Line>(flags: readonly Flag<Line>[], name: string): Flag<Line> {
  const exact = flags.find((flag) => flag.long === name);
  const begun = flags.filter((flag) => flag.long?.startsWith(name));
  if (exact || begun.length === 1) return exact ?? begun[0];
  const known = flags.map((flag) => `--${flag.long}`);
  throw new UserError(`There is no option --${name}.${didYouMean(`--${name}`, known)}`);
}

/** Applies the flags among some arguments, and returns the others. */
export function applyFlags<Line>(flags: readonly Flag<Line>[], args: readonly string[], line: Line): string[] {
  const rest = [...args];
  const operands: string[] = [];
  const apply = (flag: Flag<Line>, typed: string, attached?: string): void => {
    const value = flag.argument ? (attached ?? (flag.isOptional ? '' : rest.shift())) : '';
    if (value === undefined) throw new UserError(`${typed} needs ${flag.argument} after it.`);
    flag.apply(line, value);
  };
  for (let arg; (arg = rest.shift()) !== undefined;) {
    if (arg === '--') operands.push(...rest.splice(0));
    else if (arg.startsWith('--')) {
      const [, name, attached] = /^--([^=]*)(?:=(.*))?$/s.exec(arg)!;
      apply(findLongFlag(flags, name), `--${name}`, attached);
    } else if (arg.startsWith('-') && arg !== '-') {
      const [letter, attached] = [arg[1], arg.slice(2)];
      const flag = flags.find(({ short }) => short === letter);
      if (!flag) throw new UserError(`There is no option -${letter}.`);
      apply(flag, `-${letter}`, attached || undefined);
      if (!flag.argument && attached) rest.unshift(`-${attached}`);
    } else operands.push(arg);
  }
  return operands;
}

export function describeFlags<Line>(flags: readonly Flag<Line>[], column = 26): string {
  const lines = flags.map(({ short, long, argument, isOptional, help }) => {
    const names = [short && `-${short}`, long && `--${long}`].filter(Boolean).join(', ');
    const value = argument ? `${long ? '=' : ' '}${argument}` : '';
    return `  ${`${names}${isOptional ? `[${value}]` : value}`.padEnd(column)}${help}`;
  });
  return lines.join('\n');
}

export function parseCount(text: string, flag: string): number {
  if (!/^\d+$/.test(text)) throw new UserError(`${flag} needs a whole number, not "${text}".`);
  return Number(text);
}

export function complainAs(program: string, fault: unknown): void {
  if (process.env.OGIVE_DEBUG) console.error(fault);
  fs.writeSync(2, `${program}: ${fault instanceof Error ? fault.message : String(fault)}\n`);
}
