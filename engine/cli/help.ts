import { OUTPUT_FORMATS } from '../output/drivers/formats';
import { VERSION } from '../runtime/version';
import { describeFlags } from './flags';
import { FLAGS } from './options';

export function helpText(): string {
  return `Usage: ogive [OPTION]... [FILE]...
Runs SPSS syntax files. Without a FILE, or where FILE is -, it reads standard input,
with a prompt if that is a terminal. It exits with status 1 after any error.

${describeFlags(FLAGS)}

Output formats: ${OUTPUT_FORMATS.map((format) => format.name).join(', ')}
`;
}

export function versionText(program = 'ogive'): string {
  return `${program} ${VERSION}\nFree software under the MIT licence, without any warranty.\n`;
}
