// The command line of `ogive`, which takes the flags of `pspp`.
import type { LookName } from '../output/pivot-table';
import type { Settings } from '../runtime/settings';
import { UserError } from '../values/user-error';
import { applyFlags, type Flag } from './flags';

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

export const FLAGS: readonly Flag<CommandLine>[] = [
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

export function parseCommandLine(args: readonly string[], includePath: readonly string[]): CommandLine {
  const line: CommandLine = {
    files: [],
    outputs: [],
    errorFiles: [],
    includePath: [...includePath],
    settings: {},
    notes: [],
  };
  line.files.push(...applyFlags(FLAGS, args, line));
  return line;
}
