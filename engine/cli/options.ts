// The command line of `ogive`, which takes the flags of `pspp`.
import type { LookName } from '../output/pivot-table';
import type { Settings } from '../runtime/settings';
import { didYouMean } from '../syntax/keywords';
import { UserError } from '../values/user-error';

export interface OutputRequest {
  readonly file?: string;
  readonly options: Record<string, string>;
}

export interface CommandLine {
  /** '-' is standard input. */
  readonly files: string[];
  readonly outputs: OutputRequest[];
  readonly errorFiles: string[];
  readonly includePath: string[];
  readonly settings: { -readonly [Key in keyof Settings]?: Settings[Key] };
  readonly notes: string[];
  noOutput?: boolean;
  noStartupFile?: boolean;
  information?: 'help' | 'version';
}

interface Flag {
  readonly short?: string;
  readonly long?: string;
  /** The name of its argument, if it takes one. */
  readonly argument?: string;
  readonly help: string;
  apply(line: CommandLine, value: string): void;
}

function isCompatible(value: string): boolean {
  if (value !== 'compatible' && value !== 'enhanced')
    throw new UserError(`Expected compatible or enhanced, not "${value}".`);
  return value === 'compatible';
}

function setOutputOption({ outputs }: CommandLine, setting: string): void {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (!name) throw new UserError(`-O needs OPTION=VALUE, not "${setting}".`);
  if (!outputs.length) outputs.push({ options: {} });
  outputs.at(-1)!.options[name] = value;
}

function setLook(line: CommandLine, name: string): void {
  if (/^(default|compact|apa)$/i.test(name)) line.settings.look = name.toLowerCase() as LookName;
  else line.notes.push(`The TableLook file "${name}" was not read. Ogive's looks are default, compact and apa.`);
}

export const FLAGS: readonly Flag[] = [
  {
    short: 'o',
    long: 'output',
    argument: 'FILE',
    help: 'write output to FILE, in the format of its extension',
    apply: (line, file) => line.outputs.push({ file, options: {} }),
  },
  {
    short: 'O',
    argument: 'OPTION=VALUE',
    help: 'set format, device or another option of the last output',
    apply: setOutputOption,
  },
  { long: 'no-output', help: 'write no output unless -o or -O asks for it', apply: (line) => (line.noOutput = true) },
  { long: 'table-look', argument: 'LOOK', help: 'give tables the look default, compact or apa', apply: setLook },
  {
    short: 'e',
    long: 'error-file',
    argument: 'FILE',
    help: 'append messages to FILE, or to none',
    apply: (line, file) => line.errorFiles.push(file),
  },
  {
    short: 'I',
    long: 'include',
    argument: 'DIR',
    help: 'also look in DIR for inserted files',
    apply: (line, folder) => (folder === '-' ? line.includePath.splice(0) : line.includePath.push(folder)),
  },
  { long: 'no-include', help: 'empty the include path, as -I- does', apply: (line) => line.includePath.splice(0) },
  {
    short: 'b',
    long: 'batch',
    help: 'begin a command at every line that is not indented',
    apply: (line) => (line.settings.syntaxMode = 'batch'),
  },
  {
    short: 'i',
    long: 'interactive',
    help: 'end commands only at periods and blank lines',
    apply: (line) => (line.settings.syntaxMode = 'interactive'),
  },
  {
    short: 'r',
    long: 'no-statrc',
    help: 'do not first run the file "rc" from the include path',
    apply: (line) => (line.noStartupFile = true),
  },
  {
    short: 'a',
    long: 'algorithm',
    argument: 'MODE',
    help: "compatible prefers SPSS's methods; the default is enhanced",
    apply: (line, mode) => (line.settings.compatibleAlgorithms = isCompatible(mode)),
  },
  {
    short: 'x',
    long: 'syntax',
    argument: 'MODE',
    help: 'compatible refuses functions that SPSS lacks',
    apply: (line, mode) => (line.settings.compatibleSyntax = isCompatible(mode)),
  },
  {
    long: 'syntax-encoding',
    argument: 'NAME',
    help: 'read syntax files in this encoding',
    apply: (line, name) => (line.settings.syntaxEncoding = name),
  },
  {
    short: 's',
    long: 'safer',
    help: 'forbid HOST, ERASE, PERMISSIONS and pipes',
    apply: (line) => (line.settings.safer = true),
  },
  {
    long: 'testing-mode',
    help: 'accepted for scripts written for pspp',
    apply: (line) => line.notes.push('--testing-mode has no effect.'),
  },
  { short: 'h', long: 'help', help: 'show this help', apply: (line) => (line.information = 'help') },
  { short: 'V', long: 'version', help: 'show the version', apply: (line) => (line.information = 'version') },
];

function findLongFlag(name: string): Flag {
  const exact = FLAGS.find((flag) => flag.long === name);
  const begun = FLAGS.filter((flag) => flag.long?.startsWith(name));
  if (exact || begun.length === 1) return exact ?? begun[0];
  throw new UserError(
    `There is no option --${name}.${didYouMean(
      `--${name}`,
      FLAGS.map((flag) => `--${flag.long}`),
    )}`,
  );
}

export function parseCommandLine(args: readonly string[], includePath: readonly string[]): CommandLine {
  const line: CommandLine = {
    files: [],
    outputs: [],
    errorFiles: [],
    includePath: [...includePath],
    settings: {},
    notes: [],
  };
  const rest = [...args];
  const apply = (flag: Flag, typed: string, attached?: string): void => {
    const value = flag.argument ? (attached ?? rest.shift()) : '';
    if (value === undefined) throw new UserError(`${typed} needs ${flag.argument} after it.`);
    flag.apply(line, value);
  };
  for (let arg; (arg = rest.shift()) !== undefined;) {
    if (arg === '--') line.files.push(...rest.splice(0));
    else if (arg.startsWith('--')) {
      const [, name, attached] = /^--([^=]*)(?:=(.*))?$/s.exec(arg)!;
      apply(findLongFlag(name), `--${name}`, attached);
    } else if (arg.startsWith('-') && arg !== '-') {
      const [letter, attached] = [arg[1], arg.slice(2)];
      const flag = FLAGS.find(({ short }) => short === letter);
      if (!flag) throw new UserError(`There is no option -${letter}.`);
      apply(flag, `-${letter}`, attached || undefined);
      if (!flag.argument && attached) rest.unshift(`-${attached}`);
    } else line.files.push(arg);
  }
  return line;
}
