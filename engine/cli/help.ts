import { OUTPUT_FORMATS } from '../output/drivers/formats';
import { VERSION } from '../runtime/version';
import { FLAGS } from './options';

export function helpText(): string {
  const flags = FLAGS.map(({ short, long, argument, help }) => {
    const names = [short && `-${short}`, long && `--${long}`].filter(Boolean).join(', ');
    return `  ${`${names}${argument ? `${long ? '=' : ' '}${argument}` : ''}`.padEnd(26)}${help}`;
  });
  return `Usage: ogive [OPTION]... [FILE]...
Runs SPSS syntax files. Without a FILE, or where FILE is -, it reads standard input,
with a prompt if that is a terminal. It exits with status 1 after any error.

${flags.join('\n')}

Output formats: ${OUTPUT_FORMATS.map((format) => format.name).join(', ')}
`;
}

export function versionText(): string {
  return `ogive ${VERSION}\nFree software under the MIT licence, without any warranty.\n`;
}
