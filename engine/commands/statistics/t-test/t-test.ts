import { procedure } from '../../../runtime/procedure';
import { computeTTest } from './compute';
import { parseTTest, SUBCOMMANDS } from './parse';
import { tTestTables } from './tables';

export const tTest = procedure({
  name: 'T-TEST',
  summary: 'Compares a mean with a value, the means of two groups, or the means of paired variables.',
  subcommands: SUBCOMMANDS,
  example: 'T-TEST GROUPS=sex(1, 2) /VARIABLES=income /ES DISPLAY(TRUE).',
  parse: parseTTest,
  compute: computeTTest,
  present: tTestTables,
});
