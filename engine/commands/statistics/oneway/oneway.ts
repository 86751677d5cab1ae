import { procedure } from '../../../runtime/procedure';
import { computeOneway } from './compute';
import { parseOneway, SUBCOMMANDS } from './parse';
import { onewayOutput } from './tables';

export const oneway = procedure({
  name: 'ONEWAY',
  summary: 'Compares the means of several groups by analysis of variance, with contrasts and post hoc tests.',
  usage: 'var_list BY var',
  subcommands: SUBCOMMANDS,
  example: 'ONEWAY score BY group /STATISTICS=DESCRIPTIVES HOMOGENEITY /POSTHOC=TUKEY.',
  parse: parseOneway,
  compute: computeOneway,
  present: onewayOutput,
});
