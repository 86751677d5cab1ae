// The command line of `ogive-convert`, which takes the flags of `pspp-convert`.
import { DATA_FORMATS } from '../../files/registry';
import { describeFlags, parseCount, type Flag } from '../flags';
import { TABLE_FLAGS, type TableLine } from './table-flags';

export interface PasswordRequest {
  password?: string;
  alphabet?: string;
  maxLength?: number;
  passwordList?: string;
}

export interface ConvertLine extends PasswordRequest, TableLine {
  format?: string;
  caseLimit?: number;
  encoding?: string;
  keep?: string;
  drop?: string;
  information?: 'help' | 'version';
}

type TextKey = 'format' | 'encoding' | 'keep' | 'drop' | 'password' | 'alphabet' | 'passwordList';

function textFlag(names: string, argument: string, key: TextKey, help: string): Flag<ConvertLine> {
  const [long, short] = names.split(' ');
  return { short, long, argument, help, apply: (line, value) => (line[key] = value) };
}

export const CONVERT_FLAGS: readonly Flag<ConvertLine>[] = [
  textFlag('output-format O', 'FORMAT', 'format', "write this format, whatever OUTPUT's extension"),
  {
    short: 'c',
    long: 'cases',
    argument: 'N',
    help: 'copy only the first N cases',
    apply: (line, count) => (line.caseLimit = parseCount(count, '--cases')),
  },
  textFlag('encoding e', 'NAME', 'encoding', "read INPUT's text in this encoding"),
  textFlag('keep k', 'VARIABLES', 'keep', 'copy only these variables, in this order'),
  textFlag('drop d', 'VARIABLES', 'drop', 'leave these variables out'),
  ...TABLE_FLAGS,
  textFlag('password p', 'PASSWORD', 'password', 'decrypt with this, or begin the search here'),
  textFlag('password-alphabet a', 'CHARS', 'alphabet', 'search for a lost password among these, as in a-z0-9'),
  {
    short: 'l',
    long: 'password-length',
    argument: 'N',
    help: 'search up to this length',
    apply: (line, count) => (line.maxLength = parseCount(count, '--password-length')),
  },
  textFlag('password-list', 'FILE', 'passwordList', 'try each line of FILE, or of standard input for -'),
  { short: 'h', long: 'help', help: 'show this help', apply: (line) => (line.information = 'help') },
  { short: 'v', long: 'version', help: 'show the version', apply: (line) => (line.information = 'version') },
];

export function convertHelp(): string {
  const extensions = (ability: 'loadReader' | 'loadWriter'): string =>
    [...new Set(DATA_FORMATS.filter((format) => format[ability]).map((format) => format.extensions[0]))].join(', ');
  return `Usage: ogive-convert [OPTION]... INPUT OUTPUT
Copies a data file to another format, or decrypts an encrypted data, syntax or output file.
INPUT's content tells its format, and OUTPUT's extension.

${describeFlags(CONVERT_FLAGS, 32)}

Reads: ${extensions('loadReader')}
Writes: ${extensions('loadWriter')}
`;
}
