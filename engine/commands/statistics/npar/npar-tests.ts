import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { isNumeric } from '../../../values/variable';
import { MISSING_BY_ANALYSIS, parseMissing } from '../models/missing-option';
import { parseBinomial } from './binomial';
import { parseChiSquare } from './chi-square';
import { parseJonckheereTerpstra, parseKruskalWallis, parseMannWhitney } from './independent-samples';
import { parseKolmogorovSmirnov } from './kolmogorov-smirnov';
import { parseMedian } from './median';
import { parseMcNemar, parseSign, parseWilcoxon } from './paired-samples';
import { parseCochran, parseFriedman } from './related-samples';
import { parseRuns } from './runs';
import { summaryOf } from './summary';
import { Sample, type NparTest, type SampleOptions } from './test';

const PAIRS = 'var_list [WITH var_list [(PAIRED)]]';
const TWO_GROUPS = 'var_list BY variable(a, b)';
const GROUP_RANGE = 'var_list BY variable(low, high)';
const DISTRIBUTIONS = `(NORMAL [mean, sd] | UNIFORM [min, max] | POISSON [mean] | EXPONENTIAL [mean]) = var_list`;
const DEFAULT_MINUTES = 5;

const SUBCOMMANDS = {
  BINOMIAL: {
    usage: '[(p)] = var_list [(cut) | (a, b)]',
    summary: 'Compares the share of one of two categories with p.',
  },
  CHISQUARE: { usage: 'var_list [(low, high)]', summary: 'Compares the counts of categories with expected counts.' },
  EXPECTED: { usage: 'EQUAL | [n*]share...', summary: 'The proportions that the CHISQUARE before it expects.' },
  COCHRAN: { usage: 'var_list', summary: "Cochran's Q for related variables with two values." },
  FRIEDMAN: { usage: 'var_list', summary: "Friedman's test of related variables." },
  KENDALL: { usage: 'var_list', summary: "Kendall's coefficient of concordance, W." },
  'KOLMOGOROV-SMIRNOV': {
    usage: `${DISTRIBUTIONS} | ${TWO_GROUPS}`,
    summary: 'Compares a sample with a distribution, or two samples with each other.',
  },
  'K-S': { usage: `${DISTRIBUTIONS} | ${TWO_GROUPS}`, summary: 'Short for KOLMOGOROV-SMIRNOV.' },
  'KRUSKAL-WALLIS': { usage: GROUP_RANGE, summary: 'Compares the ranks of several groups.' },
  'K-W': { usage: GROUP_RANGE, summary: 'Short for KRUSKAL-WALLIS.' },
  'JONCKHEERE-TERPSTRA': { usage: GROUP_RANGE, summary: 'Tests for a trend across ordered groups.' },
  'J-T': { usage: GROUP_RANGE, summary: 'Short for JONCKHEERE-TERPSTRA.' },
  'MANN-WHITNEY': { usage: TWO_GROUPS, summary: 'Compares the ranks of two groups.' },
  'M-W': { usage: TWO_GROUPS, summary: 'Short for MANN-WHITNEY.' },
  MCNEMAR: { usage: PAIRS, summary: 'Tests for change in paired variables with two values.' },
  MEDIAN: { usage: `[(median)] = ${GROUP_RANGE}`, summary: 'Compares the shares of groups above a common median.' },
  RUNS: { usage: '(MEAN | MEDIAN | MODE | cut) = var_list', summary: 'Tests whether the cases are in random order.' },
  SIGN: { usage: PAIRS, summary: 'Compares the numbers of positive and negative differences.' },
  WILCOXON: { usage: PAIRS, summary: 'Compares the ranks of positive and negative differences.' },
  STATISTICS: { keywords: ['DESCRIPTIVES', 'QUARTILES', 'ALL'], summary: 'Summarises the variables.' },
  MISSING: MISSING_BY_ANALYSIS,
  METHOD: { usage: 'EXACT [TIMER(minutes)]', keywords: ['EXACT', 'MC'], summary: 'Adds exact significances.' },
  KS_SIM: {
    usage: '[CIN(n)] [SAMPLES(n)] [NONORMAL]',
    summary: 'Applies the Lilliefors correction to K-S(NORMAL), without simulation.',
  },
} as const satisfies Subcommands;

interface Options extends SampleOptions {
  readonly tests: readonly NparTest[];
}

function skipSimulationOptions(cursor: Cursor): void {
  while (cursor.matchKeyword(['CIN', 'SAMPLES', 'NONORMAL']))
    if (cursor.is('(')) cursor.parenthesized(() => cursor.number());
}

/** TIMER(0) means no limit. */
function parseTimer(cursor: Cursor): number {
  if (!cursor.match('TIMER') || !cursor.is('(')) return DEFAULT_MINUTES;
  return cursor.parenthesized(() => cursor.number({ min: 0 })) || Infinity;
}

function parseNparTests(cursor: Cursor, context: ProcedureContext): Options {
  const tests: NparTest[] = [];
  const add = (parse: (cursor: Cursor, context: ProcedureContext) => NparTest) => (): void => {
    tests.push(parse(cursor, context));
  };
  const summary = { descriptives: false, quartiles: false };
  const missing = { listwise: false, includeUserMissing: false };
  let lilliefors = false;
  let exactMinutes: number | undefined;
  parseSubcommands(cursor, SUBCOMMANDS, {
    BINOMIAL: add(parseBinomial),
    CHISQUARE: add(parseChiSquare),
    EXPECTED: () => cursor.fail('EXPECTED must come directly after a CHISQUARE subcommand.'),
    COCHRAN: add(parseCochran),
    FRIEDMAN: add(parseFriedman),
    KENDALL: add(() => parseFriedman(cursor, context, true)),
    'KOLMOGOROV-SMIRNOV': add(parseKolmogorovSmirnov),
    'K-S': add(parseKolmogorovSmirnov),
    'KRUSKAL-WALLIS': add(parseKruskalWallis),
    'K-W': add(parseKruskalWallis),
    'JONCKHEERE-TERPSTRA': add(parseJonckheereTerpstra),
    'J-T': add(parseJonckheereTerpstra),
    'MANN-WHITNEY': add(parseMannWhitney),
    'M-W': add(parseMannWhitney),
    MCNEMAR: add(parseMcNemar),
    MEDIAN: add(parseMedian),
    RUNS: add(parseRuns),
    SIGN: add(parseSign),
    WILCOXON: add(parseWilcoxon),
    STATISTICS({ keywords }) {
      const wanted = keywords();
      summary.descriptives ||= !wanted.length || wanted.some((keyword) => keyword !== 'QUARTILES');
      summary.quartiles ||= wanted.some((keyword) => keyword !== 'DESCRIPTIVES');
    },
    MISSING: (reader) => parseMissing(reader, missing),
    METHOD({ keyword }) {
      if (keyword() === 'MC') {
        skipSimulationOptions(cursor);
        context.note('Monte Carlo estimates are not computed. Exact significances are given where they can be.');
      }
      exactMinutes = parseTimer(cursor);
    },
    KS_SIM() {
      skipSimulationOptions(cursor);
      lilliefors = true;
      context.note("Nothing is simulated. A test of normality with estimated parameters uses Lilliefors's correction.");
    },
  });
  if (!tests.length) cursor.fail('Name at least one test, such as /CHISQUARE or /M-W.');
  const used = new Set(tests.flatMap((test) => test.variables));
  const variables = context.dictionary.variables.filter((variable) => used.has(variable));
  if (summary.descriptives || summary.quartiles) tests.push(summaryOf(variables.filter(isNumeric), summary));
  const { listwise, includeUserMissing } = missing;
  return { tests, includeUserMissing, required: listwise ? variables : [], exactMinutes, lilliefors };
}

export const nparTests = procedure({
  name: 'NPAR TESTS',
  summary: 'Runs tests that make few assumptions about how the data are distributed.',
  subcommands: SUBCOMMANDS,
  example: 'NPAR TESTS /M-W=score BY sex(1, 2) /METHOD=EXACT.',
  parse: parseNparTests,
  compute(cases, options, context) {
    const sample = new Sample(cases, options, context);
    return options.tests.map((test) => test.compute(sample));
  },
  present: (results, { tests }, context) => tests.flatMap((test, i) => [...test.present(results[i], context)]),
});
