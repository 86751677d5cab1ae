// `ogive-dump-sav` prints the records of system files as they are stored, to find out what is wrong with one.
import { openFile } from '../files/binary/byte-source';
import { dumpSav } from '../files/sav/dump';
import { writeFully } from '../output/drivers/atomic-file';
import { errorCode } from '../output/drivers/file-fault';
import { UserError } from '../values/user-error';
import { applyFlags, complainAs, describeFlags, parseCount, type Flag } from './flags';
import { versionText } from './help';

const PROGRAM = 'ogive-dump-sav';

interface DumpLine {
  caseLimit: number;
  information?: 'help' | 'version';
}

const FLAGS: readonly Flag<DumpLine>[] = [
  {
    short: 'd',
    long: 'data',
    argument: 'N',
    isOptional: true,
    help: 'also print the cases, or the first N',
    apply: (line, count) => (line.caseLimit = count ? parseCount(count, '--data') : Infinity),
  },
  { short: 'h', long: 'help', help: 'show this help', apply: (line) => (line.information = 'help') },
  { short: 'v', long: 'version', help: 'show the version', apply: (line) => (line.information = 'version') },
];

const HELP = `Usage: ${PROGRAM} [OPTION]... FILE...
Prints the records of SPSS system files (.sav and .zsav) with their offsets, up to any damage.

${describeFlags(FLAGS)}`;

const printLine = (text: string): void => writeFully(1, Buffer.from(`${text}\n`));

/** Gives the exit status. */
export function runDump(args: readonly string[], print = printLine): number {
  try {
    const line: DumpLine = { caseLimit: 0 };
    const files = applyFlags(FLAGS, args, line);
    if (line.information) print(line.information === 'help' ? HELP : versionText(PROGRAM).trimEnd());
    else if (!files.length) throw new UserError('Name a system file. --help lists the options.');
    for (const file of line.information ? [] : files) {
      const source = openFile(file);
      try {
        dumpSav(source, line.caseLimit, print);
      } finally {
        source.close();
      }
    }
    return 0;
  } catch (error) {
    if (errorCode(error) === 'EPIPE') return 0;
    complainAs(PROGRAM, error);
    return 1;
  }
}
