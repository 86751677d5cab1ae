// Fields that many analyses have.
import {
  choice,
  flag,
  flags,
  number,
  section,
  value,
  variable,
  type ChoiceField,
  type StateOf,
} from '../framework/fields';
import { call, inPairs, sub, words } from '../framework/syntax';

export const USER_MISSING = flag('Count user-missing values as valid');

export const CONFIDENCE = number('Confidence level', 95, { min: 1, max: 99.99, unit: '%' });

export const LEVEL = { above: 0, below: 1 };

/** How cases with missing values are left out: under the command's own keyword for one at a time, or listwise. */
export function exclusion<Keyword extends string>(
  keyword: Keyword,
  label: string,
  initial: Keyword | 'LISTWISE' = keyword,
): ChoiceField<Keyword | 'LISTWISE'> {
  const options = { [keyword]: label, LISTWISE: 'Listwise' } as Record<Keyword | 'LISTWISE', string>;
  return choice('Exclude cases', options, { initial });
}

export const MISSING_BY_ANALYSIS = section('Missing values', {
  missing: exclusion('ANALYSIS', 'Test by test'),
  userMissing: USER_MISSING,
});

export function missingSubcommand({ missing, userMissing }: { missing?: string; userMissing: boolean }): string {
  return sub('MISSING', missing, userMissing && 'INCLUDE');
}

export const CELL_STATISTICS = {
  MEAN: 'Mean',
  COUNT: 'Number of cases',
  STDDEV: 'Standard deviation',
  MEDIAN: 'Median',
  SEMEAN: 'S.E. of the mean',
  SUM: 'Sum',
  MIN: 'Minimum',
  MAX: 'Maximum',
  RANGE: 'Range',
  VARIANCE: 'Variance',
  SKEW: 'Skewness',
  SESKEW: 'S.E. of skewness',
  KURT: 'Kurtosis',
  SEKURT: 'S.E. of kurtosis',
  FIRST: 'First',
  LAST: 'Last',
  HARMONIC: 'Harmonic mean',
  GEOMETRIC: 'Geometric mean',
  GMEDIAN: 'Grouped median',
  SPCT: '% of total sum',
  NPCT: '% of total cases',
};

export const POST_HOC_TESTS = {
  equalTests: flags('Equal variances assumed', {
    TUKEY: 'Tukey',
    BONFERRONI: 'Bonferroni',
    LSD: 'LSD',
    SIDAK: 'Šidák',
    SCHEFFE: 'Scheffé',
    SNK: 'S-N-K',
    BTUKEY: 'Tukey’s b',
    DUNCAN: 'Duncan',
    GT2: 'Hochberg’s GT2',
    GABRIEL: 'Gabriel',
    FREGW: 'R-E-G-W F',
    QREGW: 'R-E-G-W Q',
  }),
  unequalTests: flags('Equal variances not assumed', {
    GH: 'Games-Howell',
    T2: 'Tamhane’s T2',
    T3: 'Dunnett’s T3',
    C: 'Dunnett’s C',
  }),
  dunnett: choice(
    'Dunnett’s test',
    { NONE: 'None', DUNNETT: 'Two-sided', DUNNETTL: 'Below the control', DUNNETTR: 'Above the control' },
    { menu: true },
  ),
  control: choice('Control group', { LAST: 'Last', FIRST: 'First' }, { menu: true }),
};

export function postHocTests({ equalTests, unequalTests, dunnett, control }: StateOf<typeof POST_HOC_TESTS>): string {
  return words(equalTests, unequalTests, dunnett !== 'NONE' && (control === 'FIRST' ? call(dunnett, 1) : dunnett));
}

export const CONTRASTS = {
  DEVIATION: 'Deviation',
  SIMPLE: 'Simple',
  DIFFERENCE: 'Difference',
  HELMERT: 'Helmert',
  REPEATED: 'Repeated',
  POLYNOMIAL: 'Polynomial',
};

export const REFERENCE = choice('Reference category', { LAST: 'Last', FIRST: 'First' }, { menu: true });

export function hasReference(contrast: string): boolean {
  return ['INDICATOR', 'DEVIATION', 'SIMPLE'].includes(contrast);
}

export function contrastSyntax(contrast: string, reference: string): string {
  return reference === 'FIRST' ? call(contrast, 1) : contrast;
}

/** Two groups, picked from the values of a variable. */
export const TWO_GROUPS = {
  group: variable('Grouping variable', { categorical: true }),
  first: value('Group 1', { of: 'group', indent: true }),
  second: value('Group 2', { of: 'group', propose: 1, indent: true }),
};

export function sameGroupsFault({
  first,
  second,
}: Pick<StateOf<typeof TWO_GROUPS>, 'first' | 'second'>): string | false {
  return first !== undefined && first === second && 'Choose two different groups.';
}

/** `a b WITH c d (PAIRED)`. */
export function pairedLists(names: readonly string[], keyword = 'PAIRED'): string {
  const pairs = inPairs(names);
  return words(
    pairs.map(([first]) => first),
    'WITH',
    pairs.map(([, second]) => second),
    `(${keyword})`,
  );
}
